//! Works out, from the history before schema 6, which class or periodical became which. That history
//! has only the removal of one key and the creation of another.

use bmj_model::{ClassId, EntityKind, Message, Revision};
use sqlx::PgConnection;
use sqlx::types::Json;

use crate::Result;
use crate::history::{RevisionRow, revisions_of};
use crate::labels::{LabelChange, Labels};

fn argument<'a>(summary: &'a Message, name: &str) -> Option<&'a str> {
    let found = summary.args.iter().find(|(own, _)| own == name);
    found.map(|(_, value)| value.as_str())
}

/// Returns the key of the thing that took the records of those that the action removed.
fn heir(summary: &Message) -> Option<String> {
    let class = || {
        let code = argument(summary, "class")?.split(' ').next()?;
        format!("{}/{code}", argument(summary, "volume")?)
            .parse::<ClassId>()
            .ok()
    };
    match &*summary.key {
        "action-merge-periodical" => argument(summary, "kept").map(str::to_owned),
        "action-merge-class" => class().map(|id| id.to_string()),
        "action-delete-class" => {
            class().and_then(|id| Some(format!("{}/{}", id.volume, id.code.parent()?)))
        }
        _ => None,
    }
}

/// Returns each removed key with its new key, and the created keys that are left over.
fn pairs<'a>(
    revisions: &[&'a Revision],
    is_a_move: bool,
) -> (Vec<(&'a str, Option<&'a str>)>, Vec<&'a str>) {
    let mut created = Vec::from_iter(revisions.iter().filter(|it| it.before.is_none()));
    let name = |version: &Option<serde_json::Value>| {
        version.as_ref().map(|it| {
            [
                it["name"].clone(),
                it["title"].clone(),
                it["volume"].clone(),
            ]
        })
    };
    let mut pairs = Vec::new();
    for removed in revisions.iter().filter(|it| it.after.is_none()) {
        let same = created
            .iter()
            .position(|it| name(&it.after) == name(&removed.before));
        pairs.push((
            removed.key.as_str(),
            same.map(|at| created.remove(at).key.as_str()),
        ));
    }
    // The thing that was moved may have been renamed in the same form.
    if let Some(unpaired) = pairs.iter_mut().find(|(_, new)| is_a_move && new.is_none()) {
        unpaired.1 = created.pop().map(|it| it.key.as_str());
    }
    (
        pairs,
        created.into_iter().map(|it| it.key.as_str()).collect(),
    )
}

/// Fills the table of label changes, and returns it.
pub async fn infer_from_history(connection: &mut PgConnection) -> Result<Labels> {
    let actions = sqlx::query!(
        r#"SELECT id, summary AS "summary: Json<Message>", undoes FROM actions
           WHERE id IN (SELECT action FROM revisions WHERE subject IN ('class', 'periodical')) ORDER BY id"#
    );
    let mut labels = Labels::default();
    for action in actions.fetch_all(&mut *connection).await? {
        let rows = sqlx::query_as!(
            RevisionRow,
            "SELECT subject, key, before, after FROM revisions
             WHERE action = $1 AND subject IN ('class', 'periodical') ORDER BY length(key), key",
            action.id,
        );
        let revisions = revisions_of(rows.fetch_all(&mut *connection).await?);
        let heir = heir(&action.summary);
        let is_a_move = action.summary.key.starts_with("action-save-") || action.undoes.is_some();
        let mut changes: Vec<LabelChange> = Vec::new();
        for subject in [EntityKind::Class, EntityKind::Periodical] {
            let own = revisions
                .iter()
                .filter(|it| it.subject == subject && Some(&it.key) != heir.as_ref());
            let (pairs, created) = pairs(&Vec::from_iter(own), is_a_move);
            let change = |identity, old_key: Option<&str>, new_key: Option<&str>| LabelChange {
                action: action.id,
                subject,
                identity,
                old_key: old_key.map(str::to_owned),
                new_key: new_key.map(str::to_owned),
                heir: heir.clone().filter(|_| new_key.is_none()),
                is_by_undo: action.undoes.is_some(),
            };
            // A periodical that only leaves the list stays in its records, so its label does not change.
            let changes_label =
                |new: &Option<_>| subject == EntityKind::Class || new.is_some() || heir.is_some();
            let pairs = pairs.into_iter().filter(|(_, new)| changes_label(new));
            changes.extend(pairs.map(|(old, new)| change(0, Some(old), new)));
            for key in created {
                let last = labels
                    .last_departure(subject, key)
                    .map(|it| labels.latest_of(it));
                let removal =
                    last.filter(|it| it.new_key.is_none() && it.old_key.as_deref() == Some(key));
                changes.extend(removal.map(|it| change(it.identity, None, Some(key))));
            }
        }
        labels.add(changes);
        labels.store(connection, action.id).await?;
    }
    Ok(labels)
}
