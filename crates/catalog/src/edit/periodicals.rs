//! Saves and merges periodicals, and renames them in the records.

use std::collections::{BTreeMap, BTreeSet};

use bmj_model::{EntityKind, Message, Periodical};

use super::relabel::{self, Relabel};
use crate::error::refusal;
use crate::writer::Writer;
use crate::{Result, links};

async fn is_used(writer: &mut Writer, name: &str) -> Result<bool> {
    Ok(!writer
        .users_of(&[links::periodical(name)].into())
        .await?
        .is_empty())
}

fn merging(merged: &str, kept: &str) -> Relabel {
    Relabel::removing(
        EntityKind::Periodical,
        merged.to_owned(),
        Some(kept.to_owned()),
    )
}

/// Adds a periodical, or changes the one called `old`. Its records follow a new abbreviation.
pub async fn save(
    writer: &mut Writer,
    old: Option<String>,
    periodical: Periodical,
) -> Result<Message> {
    let name = &periodical.abbreviation;
    if old.as_ref() != Some(name) {
        if writer.authorities()?.periodicals.contains_key(name) {
            return refusal(
                Message::new("error-periodical-taken").with("name", name),
                "abbreviation",
            );
        } else if let Some(old) = &old {
            // Records that already have the new abbreviation make this a merge.
            let change = if is_used(writer, name).await? {
                merging(old, name)
            } else {
                Relabel::moving(EntityKind::Periodical, old.clone(), name.clone(), None)
            };
            relabel::apply(writer, vec![change]).await?;
        }
    }
    if old.is_some() {
        writer.put(&periodical).await?
    } else {
        writer.create(&periodical).await?
    }
    Ok(Message::new(if old.is_some() {
        "action-save-periodical"
    } else {
        "action-add-periodical"
    })
    .with("name", name))
}

/// Copies the title and the ISSN of `merged` to `kept`, where `kept` has none.
async fn copy_missing_details(writer: &mut Writer, merged: &str, kept: &str) -> Result<()> {
    let mut periodicals = writer.authorities()?.periodicals.clone();
    let Some(old) = periodicals.remove(merged) else {
        return Ok(());
    };
    let own = periodicals.remove(kept).unwrap_or_default();
    let either = |own: String, old: String| if own.is_empty() { old } else { own };
    writer
        .put(&Periodical {
            abbreviation: kept.to_owned(),
            title: either(own.title, old.title),
            issn: either(own.issn, old.issn),
        })
        .await
}

/// Merges two periodicals. All records and reviews that named `merged` then name `kept`.
pub async fn merge(writer: &mut Writer, merged: String, kept: String) -> Result<Message> {
    if merged == kept {
        return refusal(Message::new("error-merge-with-itself"), "into");
    }
    if !writer.authorities()?.periodicals.contains_key(&kept) && !is_used(writer, &kept).await? {
        writer
            .cautions
            .push(Message::new("caution-unknown-periodical").with("name", &kept));
    }
    copy_missing_details(writer, &merged, &kept).await?;
    relabel::apply(writer, vec![merging(&merged, &kept)]).await?;
    Ok(Message::new("action-merge-periodical")
        .with("merged", merged)
        .with("kept", kept))
}

/// Updates the list of periodicals after a bulk change of their spellings in records. An old
/// spelling is removed once no record uses it.
pub async fn follow_respelling(
    writer: &mut Writer,
    spellings: &BTreeMap<String, String>,
) -> Result<()> {
    let old_links = spellings.keys().map(|old| links::periodical(old)).collect();
    let used = BTreeSet::from_iter(
        writer
            .users_of(&old_links)
            .await?
            .into_iter()
            .map(|(_, link)| link),
    );
    let mut merged = Vec::new();
    for (old, new) in spellings.iter().filter(|(old, new)| old != new) {
        if writer.get(EntityKind::Periodical, old).await?.is_some() {
            copy_missing_details(writer, old, new).await?;
        }
        merged.extend((!used.contains(&links::periodical(old))).then(|| merging(old, new)));
    }
    relabel::apply(writer, merged).await
}
