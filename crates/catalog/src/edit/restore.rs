//! Restores one earlier version, as a new action.

use bmj_model::{Class, ClassId, EntityKind, Message, Periodical, RecordStatus, StoredRecord};
use serde_json::Value;

use super::{classes, merges, periodicals, persons, volumes};
use crate::Result;
use crate::writer::Writer;

async fn restore_record(
    writer: &mut Writer,
    version: StoredRecord,
    is_removal: bool,
) -> Result<()> {
    let id = version.record.id();
    if let Some(gone) = writer.stored(id).await?.filter(|it| !it.is_live()) {
        merges::bring_back(writer, gone).await?;
        // A moved record comes back with its later corrections, which its last version here lacks.
        if is_removal {
            return Ok(());
        }
    }
    // The record keeps its latest imported version, because the next import is compared with that.
    let current = writer.stored(id).await?;
    let mut stored = current
        .as_ref()
        .unwrap_or(&version)
        .corrected(version.record.clone());
    (stored.standing, stored.record.verbatim) = (RecordStatus::Live, version.record.verbatim);
    volumes::ensure(writer, id.volume).await?;
    if current.as_ref() != Some(&stored) {
        writer.put_record(stored);
    }
    Ok(())
}

/// Restores the version to the class or periodical that had it, whatever its label is now.
async fn restore_labelled(
    writer: &mut Writer,
    subject: EntityKind,
    key: &str,
    version: Value,
    since: i64,
) -> Result<Message> {
    let own_key = writer.labels.own_key(subject, key, since);
    if subject == EntityKind::Periodical {
        let periodical: Periodical = serde_json::from_value(version)?;
        let is_listed = writer.authorities()?.periodicals.contains_key(key);
        return periodicals::save(
            writer,
            own_key.or(is_listed.then(|| key.to_owned())),
            periodical,
        )
        .await;
    }
    let class: Class = serde_json::from_value(version)?;
    let code = writer
        .labels
        .under_same_parent(class.volume, &class.code, since);
    let class = Class {
        code: code.unwrap_or(class.code),
        ..class
    };
    let authorities = writer.authorities()?;
    let id = own_key.and_then(|key| key.parse::<ClassId>().ok());
    match id.filter(|id| authorities.class(id.volume, &id.code).is_some()) {
        Some(id) => classes::save(writer, id, class).await,
        None => classes::add(writer, class).await,
    }
}

/// Restores one entity to its version after `action`, or to its version before `action` if that
/// action removed it.
pub async fn restore(
    writer: &mut Writer,
    subject: EntityKind,
    key: String,
    action: i64,
) -> Result<Message> {
    let row = sqlx::query!(
        r#"SELECT coalesce(after, before) AS "version!", after IS NULL AS "is_removal!" FROM revisions
           WHERE (action, subject, key) = ($1, $2, $3) AND subject NOT IN ('account', 'numbering')"#,
        action,
        subject.word(),
        key,
    );
    let row = row.fetch_optional(writer.connection()).await?;
    let row = row.ok_or(Message::new("error-no-such-version"))?;
    let (mut version, since) = (row.version, action - i64::from(row.is_removal));
    match subject {
        EntityKind::Record => {
            let version = writer
                .labels
                .updated(serde_json::from_value(version)?, since);
            let is_removal = !version.is_live();
            restore_record(writer, version, is_removal).await?;
        }
        EntityKind::Class | EntityKind::Periodical => {
            restore_labelled(writer, subject, &key, version, since).await?;
        }
        _ => {
            // An old description of a volume neither publishes it nor withdraws it.
            if let (EntityKind::Volume, Some(current)) = (subject, writer.get(subject, &key).await?)
            {
                version["is_draft"] = current["is_draft"].clone();
            }
            writer.set(subject, &key, Some(version)).await?;
            persons::check_forms(writer)?;
        }
    }
    Ok(Message::new("action-restore")
        .with("key", key)
        .with("number", action))
}
