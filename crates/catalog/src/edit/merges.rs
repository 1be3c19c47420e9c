//! Merges and moves records, and takes a merge or a move back.
//!
//! Both leave a redirect at the old address. The history tells them apart: the target of a move was not
//! live before.

use std::collections::HashMap;

use bmj_model::{
    Clash, ClassId, EntityKind, Message, Record, RecordId, RecordStatus, StoredRecord, carry_over,
    limits,
};
use serde_json::json;

use super::records::existing;
use super::{classes, volumes};
use crate::Result;
use crate::error::refusal;
use crate::records::{self, decode};
use crate::writer::Writer;

/// Returns the record at another address. A class that the other volume lacks is left out.
pub fn readdressed(writer: &mut Writer, record: &Record, id: RecordId) -> Result<Record> {
    let mut moved = Record {
        volume: id.volume,
        number: id.number,
        printed_number: String::new(),
        ..record.clone()
    };
    if id.volume != record.volume {
        let authorities = writer.authorities()?;
        for code in std::mem::take(&mut moved.classes) {
            let class = ClassId {
                volume: record.volume,
                code,
            };
            let code = match authorities.class(class.volume, &class.code) {
                Some(_) => authorities.code_in_volume(&class, id.volume),
                // A code that names no class is kept as it was printed, unless it would name one now.
                None => Some(&class.code).filter(|code| {
                    let key = format!("{}/{code}", id.volume);
                    authorities.class(id.volume, code).is_none()
                        && writer
                            .labels
                            .last_departure(EntityKind::Class, &key)
                            .is_none()
                }),
            };
            moved
                .classes
                .extend(code.filter(|code| !moved.classes.contains(code)).cloned());
        }
    }
    Ok(moved)
}

/// Like [`readdressed`], but the other volume first gets the classes that it lacks.
async fn transferred(writer: &mut Writer, record: &Record, id: RecordId) -> Result<Record> {
    for code in record.classes.iter().filter(|_| id.volume != record.volume) {
        classes::copy_to(
            writer,
            ClassId {
                volume: record.volume,
                code: code.clone(),
            },
            id.volume,
        )
        .await?;
    }
    readdressed(writer, record, id)
}

/// Applies to `own` the changes that lead from `base` to `other`. Also returns the names of the fields
/// in which `own` conflicts with them.
pub fn with_changes(own: &Record, base: &Record, other: &Record) -> Result<(Record, Vec<String>)> {
    let mut merged = json!(own);
    let clashes = carry_over(&json!(base), &json!(other), &mut merged);
    Ok((serde_json::from_value(merged)?, clashes))
}

fn warn_of_draft(
    writer: &mut Writer,
    mut sources: impl Iterator<Item = RecordId>,
    volume: u32,
) -> Result<()> {
    let authorities = writer.authorities()?;
    let caution = Message::new("caution-into-a-draft").with("volume", volume);
    if authorities.is_draft(volume)
        && sources.any(|id| !authorities.is_draft(id.volume))
        && !writer.cautions.contains(&caution)
    {
        writer.cautions.push(caution);
    }
    Ok(())
}

/// Merges the record `merged` into `kept`, which takes over its data and its chapters.
pub async fn merge(writer: &mut Writer, kept: RecordId, merged: RecordId) -> Result<Message> {
    if kept == merged {
        return refusal(Message::new("error-merge-with-itself"), "kept");
    }
    let target = existing(writer, kept, "kept").await?;
    let source = existing(writer, merged, "merged").await?;
    let mut absorbed = transferred(writer, &source.record, kept).await?;
    absorbed.collection = absorbed.collection.filter(|id| *id != merged);
    let own = Record {
        collection: target.record.collection.filter(|id| *id != merged),
        ..target.record.clone()
    };
    writer.correct(&target, own.merged_with(&absorbed));
    writer.put_record(StoredRecord {
        standing: RecordStatus::MergedInto(kept),
        ..source
    });
    warn_of_draft(writer, [merged].into_iter(), kept.volume)?;
    Ok(Message::new("action-merge-records")
        .with("merged", merged)
        .with("kept", kept))
}

/// Merges each pair in turn. A record that an earlier pair merged away is replaced by the record
/// that it was merged into.
pub async fn merge_pairs(writer: &mut Writer, pairs: Vec<[RecordId; 2]>) -> Result<Message> {
    let mut merges: HashMap<RecordId, RecordId> = HashMap::new();
    for pair in pairs {
        let [kept, merged] = pair.map(|id| {
            std::iter::successors(Some(id), |id| merges.get(id).copied())
                .last()
                .unwrap_or(id)
        });
        if kept != merged {
            merge(writer, kept, merged).await?;
            merges.insert(merged, kept);
        }
    }
    Ok(Message::new("action-merge-pairs").with("count", merges.len()))
}

/// Moves the records to the next free numbers of another volume, and to that volume's classes.
pub async fn move_to(
    writer: &mut Writer,
    mut all: Vec<StoredRecord>,
    volume: u32,
) -> Result<Message> {
    all.retain(|stored| stored.record.volume != volume);
    let (first, count) = (
        records::next_number(writer.connection(), volume).await?,
        all.len(),
    );
    if first as usize + count > limits::NUMBER as usize {
        return refusal(
            Message::new("error-number-too-large").with("limit", limits::NUMBER),
            "to",
        );
    }
    volumes::ensure_for_editor(writer, volume).await?;
    warn_of_draft(writer, all.iter().map(|it| it.record.id()), volume)?;
    for (stored, number) in all.into_iter().zip(first..) {
        let id = RecordId { volume, number };
        let record = transferred(writer, &stored.record, id).await?;
        // The moved record counts as typed by an editor, because no file of its new volume has it.
        writer.put_record(StoredRecord::typed(Record {
            verbatim: false,
            ..record
        }));
        writer.put_record(StoredRecord {
            standing: RecordStatus::MergedInto(id),
            ..stored
        });
    }
    Ok(Message::new("action-bulk-move")
        .with("count", count)
        .with("volume", volume))
}

/// One merge or move that is still in force.
pub struct Hop {
    pub target: RecordId,
    /// The target's record just before a merge. It is `None` for a move.
    pub target_before: Option<Record>,
}

/// Returns the last action that changed the status of the record at this address.
async fn last_change_of_status(writer: &mut Writer, id: RecordId) -> Result<i64> {
    let query = sqlx::query_scalar!(
        "SELECT max(action) FROM revisions WHERE key = $1 AND subject = 'record'
         AND (before IS NULL OR after IS NULL OR before->'standing' IS DISTINCT FROM after->'standing')",
        id.to_string(),
    );
    Ok(query.fetch_one(writer.connection()).await?.unwrap_or(0))
}

/// Returns where the record at this address has gone, if it is merged or moved.
pub async fn hop(writer: &mut Writer, id: RecordId) -> Result<Option<Hop>> {
    let Some(RecordStatus::MergedInto(target)) = writer.stored(id).await?.map(|it| it.standing)
    else {
        return Ok(None);
    };
    let action = last_change_of_status(writer, id).await?;
    let before = writer
        .stored_at(target, action - 1)
        .await?
        .filter(StoredRecord::is_live);
    Ok(Some(Hop {
        target,
        target_before: before.map(|it| it.record),
    }))
}

/// Follows a record's moves, but not a merge.
pub async fn after_moves(writer: &mut Writer, id: RecordId) -> Result<RecordId> {
    let mut path = vec![id];
    while let Some(Hop {
        target,
        target_before: None,
    }) = hop(writer, path[path.len() - 1]).await?
        && !path.contains(&target)
    {
        path.push(target);
    }
    Ok(path[path.len() - 1])
}

/// Returns the records that have been merged into this one, the first merged first.
pub async fn merged_into(writer: &mut Writer, target: RecordId) -> Result<Vec<Record>> {
    let mut all = Vec::new();
    for id in records::redirects_to(writer.connection(), target).await? {
        if hop(writer, id)
            .await?
            .is_some_and(|it| it.target_before.is_some())
        {
            all.extend(writer.stored(id).await?.map(|it| it.record));
        }
    }
    Ok(all)
}

/// Returns what merging the records into the first of them gives at this address.
pub fn combined<'a>(
    writer: &mut Writer,
    id: RecordId,
    records: impl Iterator<Item = &'a Record>,
) -> Result<Option<Record>> {
    let mut all: Option<Record> = None;
    for record in records {
        let record = if record.id() == id {
            record.clone()
        } else {
            readdressed(writer, record, id)?
        };
        all = Some(all.map_or_else(|| record.clone(), |all| all.merged_with(&record)));
    }
    Ok(all)
}

/// Passes a change of a merged or moved record on to the records that hold its data now. The record has
/// changed from `old` to `new`, and `None` takes all its data out again.
pub async fn pass_on(
    writer: &mut Writer,
    mut old: Record,
    mut new: Option<Record>,
) -> Result<Vec<Clash>> {
    let (mut clashes, mut visited) = (Vec::new(), Vec::new());
    while Some(&old) != new.as_ref()
        && let Some(Hop {
            target,
            target_before,
        }) = hop(writer, old.id()).await?
        && !visited.contains(&target)
        && let Some(stored) = writer.stored(target).await?
    {
        visited.push(target);
        let mut others = merged_into(writer, target).await?;
        others.retain(|other| other.id() != old.id());
        if let Some(new) = &new {
            transferred(writer, new, target).await?;
        }
        let mut merge_with = |own| {
            combined(
                writer,
                target,
                target_before.iter().chain(own).chain(&others),
            )
        };
        let Some((with_old, with_new)) = merge_with(Some(&old))?.zip(merge_with(new.as_ref())?)
        else {
            break;
        };
        let (record, fields) = with_changes(&stored.record, &with_old, &with_new)?;
        if !fields.is_empty() {
            clashes.push(Clash {
                subject: EntityKind::Record,
                key: target.to_string(),
                fields,
            });
        }
        writer.correct(&stored, record.clone());
        (old, new) = (stored.record, Some(record));
    }
    Ok(clashes)
}

/// Makes `home` the address of the work that is now `current`, with all that has been corrected in the
/// meantime. `home` holds the record as it was when it left.
pub async fn move_back(
    writer: &mut Writer,
    current: StoredRecord,
    home: StoredRecord,
) -> Result<()> {
    let (id, home_id) = (current.record.id(), home.record.id());
    let has_same_classes = readdressed(writer, &home.record, id)?.classes == current.record.classes;
    let mut record = current.record.clone();
    if has_same_classes {
        record.classes.clear();
    }
    record = transferred(writer, &record, home_id).await?;
    if has_same_classes {
        record.classes.clone_from(&home.record.classes);
    }
    record
        .printed_number
        .clone_from(&home.record.printed_number);
    volumes::ensure(writer, home_id.volume).await?;
    writer.put_record(StoredRecord {
        standing: RecordStatus::Live,
        ..home.corrected(record)
    });

    // A work that returns to its draft leaves no redirect, because readers would then keep it.
    let authorities = writer.authorities()?;
    let is_withdrawn = authorities.is_draft(home_id.volume)
        && !authorities.is_draft(id.volume)
        && !records::was_published(writer.connection(), home_id).await?
        && records::redirects_to(writer.connection(), id).await? == [home_id];
    if is_withdrawn {
        writer.forwards.insert(id, home_id);
        writer.set_record(id, None);
    } else {
        writer.put_record(StoredRecord {
            standing: RecordStatus::MergedInto(home_id),
            ..current
        });
    }
    Ok(())
}

/// Gives a collection that comes back the chapters which lost it when it went.
pub async fn relink_chapters(writer: &mut Writer, collection: RecordId) -> Result<()> {
    let since = last_change_of_status(writer, collection).await?;
    // A published chapter loses a collection that has gone into a draft only at the publication.
    let rows = sqlx::query!(
        "SELECT action, before::text, after::text FROM revisions JOIN actions ON id = action
         WHERE (id = $1 OR (id > $1 AND summary->>'key' = 'action-publish-volume')) AND subject = 'record'
             AND before #>> '{record,collection}' = $2 AND after #>> '{record,collection}' IS DISTINCT FROM $2",
        since,
        collection.to_string(),
    );
    for row in rows.fetch_all(writer.connection()).await? {
        let Some((before, after)) = decode(row.before)?.zip(decode(row.after)?) else {
            continue;
        };
        if let Some(stored) = writer.live(after.record.id()).await? {
            let [before, after] = [(before, row.action - 1), (after, row.action)]
                .map(|(it, since)| writer.labels.updated(it, since));
            writer.correct(
                &stored,
                with_changes(&stored.record, &after.record, &before.record)?.0,
            );
        }
    }
    Ok(())
}

/// Makes a deleted, merged or moved record live again, with its chapters. The record that it was merged
/// into loses the data that came from it.
pub async fn bring_back(writer: &mut Writer, stored: StoredRecord) -> Result<()> {
    let id = stored.record.id();
    let last_id = after_moves(writer, id).await?;
    let last = writer
        .stored(last_id)
        .await?
        .unwrap_or_else(|| stored.clone());
    pass_on(writer, last.record.clone(), None).await?;
    relink_chapters(writer, last_id).await?;
    if last.record.id() == id {
        volumes::ensure(writer, id.volume).await?;
        writer.put_record(StoredRecord {
            standing: RecordStatus::Live,
            ..stored
        });
        Ok(())
    } else {
        move_back(writer, last, stored).await
    }
}
