//! Changes, moves and deletes many records as one action.

use std::collections::HashMap;

use bmj_model::{
    Bulk, ClassCode, Message, Record, RecordField, RecordId, RecordStatus, StoredRecord, limits,
};

use super::records::class_in_volume;
use super::{periodicals, volumes};
use crate::blocking::run_blocking;
use crate::error::refusal;
use crate::writer::Writer;
use crate::{Result, records};

async fn chosen(writer: &mut Writer, ids: &[RecordId]) -> Result<Vec<StoredRecord>> {
    match ids.len() {
        0 => Err(Message::new("error-nothing-ticked").into()),
        1..=limits::BULK_RECORDS => records::live_at(writer.connection(), ids).await,
        _ => Err(Message::new("error-too-many-for-bulk")
            .with("limit", limits::BULK_RECORDS)
            .into()),
    }
}

/// Applies one change to each record. The summary counts the records that really changed.
pub async fn change(writer: &mut Writer, ids: &[RecordId], bulk: Bulk) -> Result<Message> {
    if let Bulk::Set(RecordField::Collection, values) = &bulk
        && let Some(id) = values.collection
    {
        super::records::existing(writer, id, "value").await?;
    }
    let (all, authorities, own) = (
        chosen(writer, ids).await?,
        writer.authorities().await?,
        bulk.clone(),
    );
    let summary = bulk.summary(&authorities);
    let changed = run_blocking(move || {
        let mut changed = Vec::new();
        for stored in all {
            let mut record = stored.record.clone();
            own.apply(&mut record, &authorities);
            record.settle();
            if record == stored.record {
                continue;
            } else if record.title.is_empty() && !stored.record.title.is_empty() {
                return Err(Message::new("error-bulk-no-title")
                    .with("id", record.id())
                    .into());
            } else if !record.is_within_limit() {
                return Err(Message::new("error-bulk-too-large")
                    .with("id", record.id())
                    .into());
            }
            changed.push(stored.corrected(record));
        }
        Ok(changed)
    })
    .await?;
    writer.put_records(&changed).await?;
    if let Bulk::Respell(RecordField::Source, spellings) = &bulk {
        periodicals::follow_respelling(writer, spellings).await?;
    }
    Ok(summary.with("count", changed.len()))
}

/// Marks the records as deleted. Their numbers stay taken.
pub async fn delete(writer: &mut Writer, ids: &[RecordId]) -> Result<Message> {
    let mut all = chosen(writer, ids).await?;
    all.iter_mut()
        .for_each(|stored| stored.standing = RecordStatus::Deleted);
    writer.put_records(&all).await?;
    Ok(Message::new("action-bulk-delete").with("count", all.len()))
}

/// Moves the records to the next free numbers of another volume, and to that volume's corresponding
/// classes. Chapters are updated with their collections' new addresses.
pub async fn move_to(writer: &mut Writer, ids: &[RecordId], volume: u32) -> Result<Message> {
    let mut all = chosen(writer, ids).await?;
    all.retain(|stored| stored.record.volume != volume);
    let first = records::next_number(writer.connection(), volume).await?;
    if first as usize + all.len() > limits::NUMBER as usize {
        return refusal(
            Message::new("error-number-too-large").with("limit", limits::NUMBER),
            "to",
        );
    }
    volumes::ensure(writer, volume).await?;
    let moves: HashMap<RecordId, RecordId> = all
        .iter()
        .zip(first..)
        .map(|(stored, number)| (stored.record.id(), RecordId { volume, number }))
        .collect();
    let followed = |record: &Record| {
        record
            .collection
            .map(|id| moves.get(&id).copied().unwrap_or(id))
    };
    let staying = sqlx::query_scalar!(
        "SELECT stored::text FROM records WHERE collection = ANY($1)",
        &Vec::from_iter(moves.keys().map(RecordId::to_string))
    );
    let mut changed = records::decode_all(staying.fetch_all(writer.connection()).await?)?;
    changed.retain(|chapter| !moves.contains_key(&chapter.record.id()));
    for chapter in &mut changed {
        *chapter = chapter.corrected(Record {
            collection: followed(&chapter.record),
            ..chapter.record.clone()
        });
    }
    let mut codes: HashMap<(u32, ClassCode), ClassCode> = HashMap::new();
    for stored in all {
        let (old, new) = (&stored.record, moves[&stored.record.id()]);
        let mut record = Record {
            volume,
            number: new.number,
            printed_number: String::new(),
            collection: followed(old),
            classes: Vec::new(),
            ..old.clone()
        };
        for code in &old.classes {
            let key = (old.volume, code.clone());
            if !codes.contains_key(&key) {
                codes.insert(
                    key.clone(),
                    class_in_volume(writer, code, old.volume, volume).await?,
                );
            }
            record
                .classes
                .extend(Some(codes[&key].clone()).filter(|code| !record.classes.contains(code)));
        }
        // The moved record counts as typed by an editor, because no file of its new volume contains
        // it.
        changed.push(StoredRecord::typed(Record {
            verbatim: false,
            ..record
        }));
        changed.push(StoredRecord {
            standing: RecordStatus::MergedInto(new),
            ..stored
        });
    }
    writer.put_records(&changed).await?;
    Ok(Message::new("action-bulk-move")
        .with("count", moves.len())
        .with("volume", volume))
}
