//! Adds, saves and deletes single records.

use bmj_model::{Done, Message, Record, RecordId, RecordStatus, StoredRecord, limits};

use super::{cautions, volumes};
use crate::error::refusal;
use crate::writer::Writer;
use crate::{Result, records};

/// The live record at this address. If there is none, the edit is refused at the form's `field`.
pub async fn existing(writer: &mut Writer, id: RecordId, field: &str) -> Result<StoredRecord> {
    writer.live(id).await?.map_or_else(
        || refusal(Message::new("error-no-live-record").with("id", id), field),
        Ok,
    )
}

/// Checks the values that an editor has changed since `before`.
async fn check(writer: &mut Writer, record: &Record, before: &Record) -> Result<()> {
    let authorities = writer.authorities()?;
    let unknown = record.classes.iter().zip(1..).find(|(code, _)| {
        !before.classes.contains(code) && authorities.class(record.volume, code).is_none()
    });
    if let Some((code, row)) = unknown {
        return refusal(
            Message::new("error-no-such-class").with("code", code),
            &format!("class-{row}"),
        );
    }
    writer
        .cautions
        .extend(cautions::about_record(record, before));
    match record
        .collection
        .filter(|_| record.collection != before.collection)
    {
        _ if !record.is_within_limit() => refusal(Message::new("error-record-too-large"), "title"),
        Some(id) if id == record.id() => {
            refusal(Message::new("error-own-collection"), "collection")
        }
        Some(id) => existing(writer, id, "collection").await.map(drop),
        None => Ok(()),
    }
}

/// Stores a record that an editor has typed. A record numbered 0 gets the volume's next number.
pub async fn add(writer: &mut Writer, mut record: Record, done: &mut Done) -> Result<Message> {
    if record.number == 0 {
        record.number = records::next_number(writer.connection(), record.volume).await?;
    }
    let id = record.id();
    if id.number > limits::NUMBER {
        return refusal(
            Message::new("error-number-too-large").with("limit", limits::NUMBER),
            "number",
        );
    } else if records::find(writer.connection(), id).await?.is_some() {
        return refusal(Message::new("error-number-taken").with("id", id), "number");
    }
    check(writer, &record, &Record::default()).await?;
    volumes::ensure_for_editor(writer, id.volume).await?;
    writer.put_record(StoredRecord::typed(record));
    done.added = Some(id);
    Ok(Message::new("action-add-record").with("id", id))
}

/// Stores an editor's corrections to a record, and keeps its original line.
pub async fn save(writer: &mut Writer, mut record: Record) -> Result<Message> {
    let id = record.id();
    let stored = existing(writer, id, "title").await?;
    record.text.clone_from(&stored.record.text);
    record.keep_responsibility_true(&stored.record);
    check(writer, &record, &stored.record).await?;
    writer.correct(&stored, record);
    Ok(Message::new("action-save-record").with("id", id))
}

/// Clears the warnings of a record that an editor has found right.
pub async fn accept(writer: &mut Writer, id: RecordId) -> Result<Message> {
    let stored = existing(writer, id, "title").await?;
    writer.correct(
        &stored,
        Record {
            warnings: Vec::new(),
            ..stored.record.clone()
        },
    );
    Ok(Message::new("action-accept-record").with("id", id))
}

/// Marks a record as deleted. Its number stays taken.
pub async fn delete(writer: &mut Writer, id: RecordId) -> Result<Message> {
    let stored = existing(writer, id, "title").await?;
    writer.put_record(StoredRecord {
        standing: RecordStatus::Deleted,
        ..stored
    });
    Ok(Message::new("action-delete-record").with("id", id))
}
