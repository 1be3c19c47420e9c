//! Undoes a whole action, or restores one earlier version. Each is a new action, so no history is
//! lost.

use std::collections::HashSet;

use bmj_model::{
    Clash, EntityKind, Message, RecordId, RecordStatus, Revision, StoredRecord, carry_over,
};
use sqlx::types::Json;

use super::{addresses, volumes};
use crate::history::RevisionRow;
use crate::writer::Writer;
use crate::{Result, authority, history, links, records};

type Version = Option<Json<StoredRecord>>;

/// Reverts an action's changes. Those that later edits keep from being reverted are added to
/// `clashes`.
pub async fn undo(writer: &mut Writer, action: i64, clashes: &mut Vec<Clash>) -> Result<Message> {
    history::action(writer.connection(), action)
        .await?
        .ok_or(Message::new("error-no-such-version"))?;
    let renumbered = sqlx::query_scalar!(
        "SELECT key FROM revisions WHERE action = $1 AND subject = 'numbering'",
        action
    );
    for volume in renumbered
        .fetch_all(writer.connection())
        .await?
        .iter()
        .filter_map(|key| key.parse().ok())
    {
        addresses::undo(writer, volume, action).await?;
    }
    undo_records(writer, action, clashes).await?;
    let rows = sqlx::query_as!(
        RevisionRow,
        "SELECT subject, key, before, after FROM revisions
         WHERE action = $1 AND subject NOT IN ('record', 'numbering') ORDER BY subject, key",
        action,
    );
    let revisions = history::revisions_of(rows.fetch_all(writer.connection()).await?);
    let added_classes = revisions
        .iter()
        .filter(|revision| revision.subject == EntityKind::Class && revision.before.is_none());
    let added_classes = added_classes
        .filter_map(|revision| revision.key.parse().ok())
        .map(|id| links::class(&id));
    let used = links_in_use(writer, action, added_classes.collect()).await?;
    for Revision {
        subject,
        key,
        before,
        after,
    } in revisions
    {
        if subject == EntityKind::Account {
            return Err(Message::new("error-accounts-are-not-undone").into());
        }
        let current = authority::get(writer.connection(), subject, &key).await?;
        let is_needed = before.is_none() && is_needed(writer, subject, &key, &used).await?;
        let fields = match (before, after, current) {
            (before, _, current) if before == current => None,
            (before, after, current) if after == current && !is_needed => {
                writer.set(subject, &key, before).await.map(|()| None)?
            }
            (Some(before), Some(after), Some(mut current)) => {
                let fields = carry_over(&after, &before, &mut current);
                writer.set(subject, &key, Some(current)).await?;
                Some(fields).filter(|fields| !fields.is_empty())
            }
            _ => Some(Vec::new()),
        };
        clashes.extend(fields.map(|fields| Clash {
            subject,
            key,
            fields,
        }));
    }
    check_persons(writer).await?;
    Ok(Message::new("action-undo").with("number", action))
}

/// Of these links, those that a record has now and did not have before the action.
async fn links_in_use(
    writer: &mut Writer,
    action: i64,
    wanted: Vec<String>,
) -> Result<HashSet<String>> {
    // Unlike `&&`, this looks the links up by hash.
    let rows = sqlx::query!(
        r#"SELECT links, (
               SELECT after FROM revisions r
               WHERE key = volume || '/' || number AND subject = 'record' AND r.action < $2
               ORDER BY r.action DESC LIMIT 1
           ) AS "earlier: Json<StoredRecord>"
           FROM records WHERE cardinality($1::text[]) > 0 AND EXISTS (
               SELECT FROM unnest(links) link WHERE (link IN (SELECT unnest($1))) IS TRUE
           )"#,
        &wanted,
        action,
    );
    let mut gained = HashSet::new();
    for row in rows.fetch_all(writer.connection()).await? {
        let earlier = row
            .earlier
            .map(|earlier| links::of(&earlier.record))
            .unwrap_or_default();
        gained.extend(row.links.into_iter().filter(|link| !earlier.contains(link)));
    }
    Ok(gained)
}

/// Whether a class or a volume still has contents, in which case an undo must not remove it.
async fn is_needed(
    writer: &mut Writer,
    subject: EntityKind,
    key: &str,
    used: &HashSet<String>,
) -> Result<bool> {
    Ok(match subject {
        EntityKind::Class => key
            .parse()
            .is_ok_and(|id| used.contains(&links::class(&id))),
        EntityKind::Volume => {
            let query = sqlx::query_scalar!(
                r#"SELECT EXISTS (SELECT FROM records WHERE volume = $1::text::int AND live)
                       OR EXISTS (SELECT FROM classes WHERE volume = $1::text::int) AS "is_needed!""#,
                key,
            );
            query.fetch_one(writer.connection()).await?
        }
        _ => false,
    })
}

/// A record that the action being undone changed. `after` and `current` are loaded only if the
/// record has changed again since, that is, if `is_as_left` is false.
struct Changed {
    key: String,
    before: Version,
    is_as_left: bool,
    after: Version,
    current: Version,
}

async fn next_changed(writer: &mut Writer, action: i64, last_key: &str) -> Result<Vec<Changed>> {
    let query = sqlx::query_as!(
        Changed,
        r#"SELECT key AS "key!", before AS "before: _", is_as_left AS "is_as_left!",
                  CASE WHEN NOT is_as_left THEN after END AS "after: _",
                  CASE WHEN NOT is_as_left THEN stored END AS "current: _"
           FROM (
               SELECT * FROM revisions WHERE action = $1 AND subject = 'record' AND key > $2
               ORDER BY key LIMIT 2000
           ) revision, LATERAL (
               SELECT stored, stored IS NOT DISTINCT FROM after AS is_as_left FROM records
               WHERE volume = split_part(key, '/', 1)::int AND number = split_part(key, '/', 2)::int
               LIMIT 1
           ) record
           ORDER BY key"#,
        action,
        last_key,
    );
    // A cached query plan from a small action would be slow for an import.
    sqlx::query!("SET LOCAL plan_cache_mode = force_custom_plan")
        .execute(writer.connection())
        .await?;
    let changed = query.fetch_all(writer.connection()).await?;
    sqlx::query!("SET LOCAL plan_cache_mode = auto")
        .execute(writer.connection())
        .await?;
    Ok(changed)
}

/// Whether the action removed the record at this address, so that undoing it restores the record.
async fn comes_back(writer: &mut Writer, action: i64, id: RecordId) -> Result<bool> {
    let query = sqlx::query_scalar!(
        r#"SELECT EXISTS (SELECT FROM revisions WHERE (action, subject, key) = ($1, 'record', $2) AND after IS NULL) AS "comes_back!""#,
        action,
        id.to_string(),
    );
    Ok(query.fetch_one(writer.connection()).await?)
}

async fn undo_records(writer: &mut Writer, action: i64, clashes: &mut Vec<Clash>) -> Result<()> {
    let mut last_key = String::new();
    loop {
        let rows = next_changed(writer, action, &last_key).await?;
        let Some(last) = rows.last() else {
            return Ok(());
        };
        last_key = last.key.clone();
        let mut restored: Vec<(RecordId, Option<StoredRecord>)> = Vec::new();
        for Changed {
            key,
            before,
            is_as_left,
            after,
            current,
        } in rows
        {
            let Ok(id) = key.parse() else { continue };
            let leads_nowhere = match before.as_ref().map(|before| before.standing) {
                Some(RecordStatus::MergedInto(other)) => {
                    !comes_back(writer, action, other).await?
                        && records::live(writer.connection(), other).await?.is_none()
                }
                _ => false,
            };
            let fields = match [before, after, current].map(|version| version.map(|json| json.0)) {
                _ if leads_nowhere => Some(Vec::new()),
                [before, ..] if is_as_left => {
                    restored.push((id, before));
                    None
                }
                [before, _, current] if before == current => None,
                [Some(before), Some(after), Some(current)] => {
                    let (stored, fields) = reverted(&before, &after, &current)?;
                    restored.push((id, Some(stored)));
                    Some(fields).filter(|fields| !fields.is_empty())
                }
                _ => Some(Vec::new()),
            };
            clashes.extend(fields.map(|fields| Clash {
                subject: EntityKind::Record,
                key,
                fields,
            }));
        }
        writer
            .set_records(
                &restored
                    .iter()
                    .map(|(id, stored)| (*id, stored.as_ref()))
                    .collect::<Vec<_>>(),
            )
            .await?;
    }
}

/// Reverts the fields that nobody has changed since the action. Also returns the names of the
/// fields that could not be reverted.
fn reverted(
    before: &StoredRecord,
    after: &StoredRecord,
    current: &StoredRecord,
) -> Result<(StoredRecord, Vec<String>)> {
    let mut fields = serde_json::to_value(&current.record)?;
    let mut clashes = carry_over(
        &serde_json::to_value(&after.record)?,
        &serde_json::to_value(&before.record)?,
        &mut fields,
    );
    if before.standing != after.standing
        && ![before.standing, after.standing].contains(&current.standing)
    {
        clashes.push("standing".to_owned());
    }
    let standing = if current.standing == after.standing {
        before.standing
    } else {
        current.standing
    };
    let origin = if current.as_imported() == after.as_imported() {
        before
    } else {
        current
    };
    Ok((
        StoredRecord {
            standing,
            ..origin.corrected(serde_json::from_value(fields)?)
        },
        clashes,
    ))
}

/// Refuses an undo or a restore that would give one name form to two persons.
async fn check_persons(writer: &mut Writer) -> Result<()> {
    let shared = sqlx::query_scalar!(
        r#"SELECT form AS "form!" FROM persons, unnest(aliases || name) form
           GROUP BY form HAVING count(*) > 1 LIMIT 1"#
    );
    let shared = shared.fetch_optional(writer.connection()).await?;
    shared.map_or(Ok(()), |form| {
        Err(Message::new("error-form-taken").with("name", form).into())
    })
}

/// Restores one entity to its version after `action`, or to its version before `action` if that
/// action removed it.
pub async fn restore(
    writer: &mut Writer,
    subject: EntityKind,
    key: String,
    action: i64,
) -> Result<Message> {
    let version = sqlx::query_scalar!(
        "SELECT coalesce(after, before) FROM revisions
         WHERE (action, subject, key) = ($1, $2, $3) AND subject NOT IN ('account', 'numbering')",
        action,
        subject.word(),
        key,
    );
    let version = version.fetch_optional(writer.connection()).await?.flatten();
    let version = version.ok_or(Message::new("error-no-such-version"))?;
    if subject == EntityKind::Record {
        let version: StoredRecord = serde_json::from_value(version)?;
        // The record keeps its latest imported version, because the next import is compared with
        // that.
        let current = records::find(writer.connection(), version.record.id())
            .await?
            .and_then(|found| found.stored);
        let mut stored = current
            .as_ref()
            .unwrap_or(&version)
            .corrected(version.record.clone());
        (stored.standing, stored.record.verbatim) = (RecordStatus::Live, version.record.verbatim);
        volumes::ensure(writer, stored.record.volume).await?;
        writer.put_records(&[stored]).await?;
    } else {
        writer.set(subject, &key, Some(version)).await?;
        check_persons(writer).await?;
    }
    Ok(Message::new("action-restore")
        .with("key", key)
        .with("number", action))
}
