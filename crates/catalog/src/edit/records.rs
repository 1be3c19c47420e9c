//! Adds, saves, deletes and merges records.

use std::collections::HashMap;

use bmj_model::{
    Class, ClassCode, Done, Message, Record, RecordId, RecordStatus, StoredRecord, limits,
};

use super::volumes;
use crate::error::refusal;
use crate::writer::Writer;
use crate::{Result, records};

/// The live record at this address. If there is none, the edit is refused at the form's `field`.
pub async fn existing(writer: &mut Writer, id: RecordId, field: &str) -> Result<StoredRecord> {
    records::live(writer.connection(), id).await?.map_or_else(
        || refusal(Message::new("error-no-live-record").with("id", id), field),
        Ok,
    )
}

async fn check(writer: &mut Writer, record: &Record, before: &Record) -> Result<()> {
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
    volumes::ensure(writer, id.volume).await?;
    writer.put_records(&[StoredRecord::typed(record)]).await?;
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
    writer.put_records(&[stored.corrected(record)]).await?;
    Ok(Message::new("action-save-record").with("id", id))
}

/// Clears the warnings of a record that an editor has found right.
pub async fn accept(writer: &mut Writer, id: RecordId) -> Result<Message> {
    let stored = existing(writer, id, "title").await?;
    writer
        .put_records(&[stored.corrected(Record {
            warnings: Vec::new(),
            ..stored.record.clone()
        })])
        .await?;
    Ok(Message::new("action-accept-record").with("id", id))
}

/// Marks a record as deleted. Its number stays taken.
pub async fn delete(writer: &mut Writer, id: RecordId) -> Result<Message> {
    let stored = existing(writer, id, "title").await?;
    writer
        .put_records(&[StoredRecord {
            standing: RecordStatus::Deleted,
            ..stored
        }])
        .await?;
    Ok(Message::new("action-delete-record").with("id", id))
}

/// Merges the record `merged` into `kept`, which takes over its data and its chapters. The address
/// of `merged` then redirects to `kept`.
pub async fn merge(writer: &mut Writer, kept: RecordId, merged: RecordId) -> Result<Message> {
    if kept == merged {
        return refusal(Message::new("error-merge-with-itself"), "kept");
    }
    let (target, source) = (
        existing(writer, kept, "kept").await?,
        existing(writer, merged, "merged").await?,
    );
    let mut absorbed = source.record.clone();
    for code in &mut absorbed.classes {
        *code = class_in_volume(writer, code, merged.volume, kept.volume).await?;
    }
    let mut changed = records::chapters(writer.connection(), merged).await?;
    changed.retain(|chapter| ![kept, merged].contains(&chapter.record.id()));
    for chapter in &mut changed {
        *chapter = chapter.corrected(Record {
            collection: Some(kept),
            ..chapter.record.clone()
        });
    }
    changed.push(target.corrected(target.record.merged_with(&absorbed)));
    changed.push(StoredRecord {
        standing: RecordStatus::MergedInto(kept),
        ..source
    });
    writer.put_records(&changed).await?;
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

/// The code in volume `to` that corresponds to the class `code` of volume `from`. If `to` has no
/// corresponding class, the class is copied there.
pub async fn class_in_volume(
    writer: &mut Writer,
    code: &ClassCode,
    from: u32,
    to: u32,
) -> Result<ClassCode> {
    let authorities = writer.authorities().await?;
    let Some(class) = authorities.class(from, code).filter(|_| from != to) else {
        return Ok(code.clone());
    };
    if let Some(code) = authorities.code_in_volume(&class.id(), to) {
        return Ok(code.clone());
    }
    let code =
        super::classes::first_free(code.clone(), |code| authorities.class(to, code).is_some());
    writer
        .put(&Class {
            volume: to,
            code: code.clone(),
            ..class.clone()
        })
        .await?;
    Ok(code)
}
