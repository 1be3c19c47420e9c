//! Saves and merges periodicals, and renames them in the records.

use std::collections::BTreeMap;

use bmj_model::{EntityKind, Message, Periodical};

use crate::error::refusal;
use crate::writer::Writer;
use crate::{Result, links};

async fn rename_in_records(writer: &mut Writer, old: &str, new: &str) -> Result<()> {
    writer.set(EntityKind::Periodical, old, None).await?;
    let correct = |record: &mut bmj_model::Record| {
        let own = (record.periodical() == Some(old)).then_some(&mut record.source);
        let sources = record
            .reviews
            .iter_mut()
            .map(|review| &mut review.source)
            .chain(own);
        sources
            .filter(|source| *source == old)
            .for_each(|source| new.clone_into(source));
    };
    writer
        .correct_linked(vec![links::periodical(old)], correct)
        .await
}

/// Adds a periodical, or changes the one called `old`. Its records follow a new abbreviation.
pub async fn save(
    writer: &mut Writer,
    old: Option<String>,
    periodical: Periodical,
) -> Result<Message> {
    let name = &periodical.abbreviation;
    if old.as_ref() != Some(name) {
        if writer.authorities().await?.periodicals.contains_key(name) {
            return refusal(
                Message::new("error-periodical-taken").with("name", name),
                "abbreviation",
            );
        } else if let Some(old) = &old {
            rename_in_records(writer, old, name).await?;
        }
    }
    writer.put(&periodical).await?;
    Ok(Message::new(if old.is_some() {
        "action-save-periodical"
    } else {
        "action-add-periodical"
    })
    .with("name", name))
}

/// Copies the title and the ISSN of `merged` to `kept`, where `kept` has none.
async fn copy_missing_details(writer: &mut Writer, merged: &str, kept: &str) -> Result<()> {
    let mut periodicals = writer.authorities().await?.periodicals;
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
    copy_missing_details(writer, &merged, &kept).await?;
    rename_in_records(writer, &merged, &kept).await?;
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
    let listed = writer.authorities().await?.periodicals;
    for (old, new) in spellings
        .iter()
        .filter(|(old, new)| old != new && listed.contains_key(*old))
    {
        copy_missing_details(writer, old, new).await?;
        let is_used = sqlx::query_scalar!(
            r#"SELECT EXISTS (SELECT FROM records WHERE $1 = ANY(links)) AS "is_used!""#,
            links::periodical(old)
        );
        if !is_used.fetch_one(writer.connection()).await? {
            writer.set(EntityKind::Periodical, old, None).await?;
        }
    }
    Ok(())
}
