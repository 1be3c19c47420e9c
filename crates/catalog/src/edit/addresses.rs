//! Changes the addresses of a draft's records when it is renumbered. Their revisions move with
//! them, so that every earlier action can still be undone. The renumbering's own revision lists the
//! moves.

use std::collections::{BTreeMap, BTreeSet};

use bmj_model::{Dismissal, EntityKind, Message, Record, RecordId, RecordStatus, StoredRecord};
use serde_json::json;
use sqlx::types::Json;

use crate::Result;
use crate::authority::{self, Authority};
use crate::records::{decode, id_of};
use crate::writer::Writer;

/// A map from each moved record's old number to its new number.
type Moves = BTreeMap<u32, u32>;

struct Renumbering {
    volume: u32,
    moves: Moves,
}

impl Renumbering {
    fn address(&self, id: RecordId) -> RecordId {
        let moved = self
            .moves
            .get(&id.number)
            .filter(|_| id.volume == self.volume);
        RecordId {
            number: moved.copied().unwrap_or(id.number),
            ..id
        }
    }

    /// Renumbers one version of a record. Its imported version keeps the file's number as its
    /// printed number, so that importing the same file again changes nothing.
    fn version(&self, stored: StoredRecord) -> StoredRecord {
        let (own, number) = (&stored.record, self.address(stored.record.id()).number);
        let collection = own.collection.map(|id| self.address(id));
        let standing = match stored.standing {
            RecordStatus::MergedInto(other) => RecordStatus::MergedInto(self.address(other)),
            other => other,
        };
        if (number, collection) == (own.number, own.collection) {
            return StoredRecord { standing, ..stored };
        }
        let mut imported = stored.as_imported().clone();
        if imported.number > 0 {
            imported.printed_number = imported.printed_number().into_owned();
            imported.number = number;
            imported.settle();
        }
        let record = Record {
            number,
            collection,
            ..own.clone()
        };
        StoredRecord {
            standing,
            imported: Some(Box::new(imported)),
            ..stored
        }
        .corrected(record)
    }

    fn json(&self, version: Option<String>) -> Result<Option<String>> {
        Ok(decode(version)?
            .map(|stored| serde_json::to_string(&self.version(stored)))
            .transpose()?)
    }
}

/// Whether the public has ever seen an address of this volume.
pub async fn were_published(writer: &mut Writer, volume: u32) -> Result<bool> {
    let query = sqlx::query_scalar!(
        r#"SELECT EXISTS (SELECT FROM records WHERE volume = $1 AND was_published) AS "were_published!""#,
        volume.cast_signed(),
    );
    Ok(query.fetch_one(writer.connection()).await?)
}

/// Adds moves for the records, such as deleted ones, that occupy a number which another record is
/// moving to. They get free numbers at the end of the volume.
fn move_occupants_aside(moves: &mut Moves, used: &BTreeSet<u32>) {
    let wanted: BTreeSet<u32> = moves.values().copied().collect();
    let stays = |number: &u32| used.contains(number) && !moves.contains_key(number);
    let in_the_way = Vec::from_iter(wanted.iter().copied().filter(stays));
    let free = (wanted.last().map_or(1, |last| last + 1)..).filter(|number| !stays(number));
    let aside = Vec::from_iter(in_the_way.into_iter().zip(free));
    moves.extend(aside);
    moves.retain(|old, new| old != new);
}

async fn move_history(
    writer: &mut Writer,
    renumbering: &Renumbering,
    keys: &[String],
) -> Result<()> {
    // All the revisions are deleted before any is inserted, because a new key may be another
    // record's old key.
    let rows = sqlx::query!(
        "DELETE FROM revisions WHERE subject = 'record' AND key = ANY($1) RETURNING action, key, before::text, after::text",
        keys,
    );
    let mut rows = rows.fetch_all(writer.connection()).await?;
    for batch in rows.chunks_mut(2_000) {
        for row in &mut *batch {
            row.key = row
                .key
                .parse()
                .map_or(row.key.clone(), |id| renumbering.address(id).to_string());
            (row.before, row.after) = (
                renumbering.json(row.before.take())?,
                renumbering.json(row.after.take())?,
            );
        }
        let query = sqlx::query!(
            "INSERT INTO revisions (action, subject, key, before, after)
             SELECT action, 'record', key, before::jsonb, after::jsonb
             FROM unnest($1::bigint[], $2::text[], $3::text[], $4::text[]) AS moved (action, key, before, after)",
            &Vec::from_iter(batch.iter().map(|row| row.action)),
            Vec::from_iter(batch.iter().map(|row| row.key.as_str())) as _,
            Vec::from_iter(batch.iter().map(|row| row.before.as_deref())) as _,
            Vec::from_iter(batch.iter().map(|row| row.after.as_deref())) as _,
        );
        query.execute(writer.connection()).await?;
    }
    Ok(())
}

async fn move_dismissals(writer: &mut Writer, renumbering: &Renumbering) -> Result<()> {
    let rows = sqlx::query!(
        "DELETE FROM dismissals WHERE starts_with(first, $1) OR starts_with(second, $1) RETURNING first, second",
        format!("{}/", renumbering.volume),
    );
    for row in rows.fetch_all(writer.connection()).await? {
        let [first, second] = [row.first, row.second].map(|text| {
            text.parse()
                .map_or(text, |id| renumbering.address(id).to_string())
        });
        let moved = Dismissal::of(&first, &second);
        authority::set(
            writer.connection(),
            EntityKind::Dismissal,
            &moved.key(),
            Some(&json!(moved)),
        )
        .await?;
    }
    Ok(())
}

/// Moves the records to their new addresses, and updates their history and all references to them.
pub async fn reassign(writer: &mut Writer, volume: u32, mut moves: Moves) -> Result<()> {
    let rows = sqlx::query!(
        r#"SELECT volume, number, stored::text FROM records
           WHERE (volume = $1 AND EXISTS (SELECT FROM revisions WHERE key = volume || '/' || number))
               OR starts_with(collection, $2) OR (NOT live AND starts_with(stored #>> '{standing,merged_into}', $2))"#,
        volume.cast_signed(),
        format!("{volume}/"),
    );
    let rows = rows.fetch_all(writer.connection()).await?;
    let ids = Vec::from_iter(rows.iter().map(|row| id_of(row.volume, row.number)));
    move_occupants_aside(
        &mut moves,
        &ids.iter()
            .filter(|id| id.volume == volume)
            .map(|id| id.number)
            .collect(),
    );
    if moves.is_empty() {
        return Ok(());
    }
    let renumbering = Renumbering { volume, moves };
    let mut contents: BTreeMap<RecordId, Option<StoredRecord>> =
        ids.iter().map(|id| (*id, None)).collect();
    for (id, row) in ids.iter().zip(rows) {
        contents.insert(
            renumbering.address(*id),
            decode(row.stored)?.map(|stored| renumbering.version(stored)),
        );
    }
    writer
        .write_records(
            &Vec::from_iter(contents.iter().map(|(id, stored)| (*id, stored.as_ref()))),
            false,
        )
        .await?;
    move_history(
        writer,
        &renumbering,
        &Vec::from_iter(ids.iter().map(RecordId::to_string)),
    )
    .await?;
    move_dismissals(writer, &renumbering).await?;
    writer
        .log(
            EntityKind::Numbering,
            &volume.to_string(),
            None,
            Some(json!(renumbering.moves)),
        )
        .await
}

/// The moves of the volume's renumberings from this action on, in order.
async fn moves_since(writer: &mut Writer, volume: u32, action: i64) -> Result<Vec<Moves>> {
    let query = sqlx::query_scalar!(
        r#"SELECT after AS "moves!: Json<Moves>" FROM revisions
           WHERE key = $1 AND subject = 'numbering' AND action >= $2 ORDER BY action"#,
        volume.to_string(),
        action,
    );
    let rows = query.fetch_all(writer.connection()).await?;
    Ok(rows.into_iter().map(|moves| moves.0).collect())
}

/// Gives the records the addresses that they had before the action.
pub async fn undo(writer: &mut Writer, volume: u32, action: i64) -> Result<()> {
    if were_published(writer, volume).await? {
        return Err(Message::new("error-addresses-are-published")
            .with("number", volume)
            .into());
    }
    let since = moves_since(writer, volume, action).await?;
    let now = |old: u32| {
        since.iter().fold(old, |number, moves| {
            moves.get(&number).copied().unwrap_or(number)
        })
    };
    let back = since
        .first()
        .into_iter()
        .flat_map(Moves::keys)
        .map(|old| (now(*old), *old))
        .collect();
    reassign(writer, volume, back).await
}

/// Refuses the edit if a renumbering after action `seen` moved any of these addresses, because they
/// may now belong to other works than the editor saw.
pub async fn check_unmoved(writer: &mut Writer, ids: &[RecordId], seen: i64) -> Result<()> {
    for volume in ids.iter().map(|id| id.volume).collect::<BTreeSet<u32>>() {
        let since = moves_since(writer, volume, seen.saturating_add(1)).await?;
        let is_moved = |id: &RecordId| {
            id.volume == volume && since.iter().any(|moves| moves.contains_key(&id.number))
        };
        if ids.iter().any(is_moved) {
            return Err(Message::new("error-renumbered-meanwhile")
                .with("number", volume)
                .into());
        }
    }
    Ok(())
}
