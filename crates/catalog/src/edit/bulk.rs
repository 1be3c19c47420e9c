//! Changes and deletes many records as one action.

use bmj_model::{
    Bulk, Dismissal, Message, Record, RecordField, RecordId, RecordStatus, StoredRecord, limits,
};

use super::{cautions, periodicals};
use crate::Result;
use crate::blocking::run_blocking;
use crate::writer::Writer;

/// Reads the live records among those that the editor has chosen.
pub async fn chosen(writer: &mut Writer, ids: &[RecordId]) -> Result<Vec<StoredRecord>> {
    match ids.len() {
        0 => Err(Message::new("error-nothing-ticked").into()),
        1..=limits::BULK_RECORDS => writer.live_at(ids).await,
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
        writer.authorities()?,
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
    let count = changed.len();
    changed
        .into_iter()
        .for_each(|stored| writer.put_record(stored));
    match &bulk {
        Bulk::Respell(RecordField::Source, spellings) => {
            periodicals::follow_respelling(writer, spellings).await?
        }
        Bulk::Set(_, values) => writer
            .cautions
            .extend(cautions::about_record(values, &Record::default())),
        // The two names are alike, so they would be suggested as one person at once.
        Bulk::Namesake { old, new } if count > 0 => writer.put(&Dismissal::of(old, new)).await?,
        _ => {}
    }
    Ok(summary.with("count", count))
}

/// Marks the records as deleted. Their numbers stay taken.
pub async fn delete(writer: &mut Writer, ids: &[RecordId]) -> Result<Message> {
    let all = chosen(writer, ids).await?;
    let count = all.len();
    for stored in all {
        writer.put_record(StoredRecord {
            standing: RecordStatus::Deleted,
            ..stored
        });
    }
    Ok(Message::new("action-bulk-delete").with("count", count))
}
