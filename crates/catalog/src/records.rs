//! Reads single records and their neighbours.

use bmj_model::{Record, RecordId, StoredRecord, Surroundings};
use sqlx::PgConnection;

use crate::{Catalog, Result};

/// A record's address, from the signed numbers that PostgreSQL keeps.
pub fn id_of(volume: i32, number: i32) -> RecordId {
    RecordId {
        volume: volume.cast_unsigned(),
        number: number.cast_unsigned(),
    }
}

/// A record's address as a query gives it.
pub struct IdRow {
    pub volume: i32,
    pub number: i32,
}

impl IdRow {
    /// The address in the form that the rest of the program uses.
    pub fn id(self) -> RecordId {
        id_of(self.volume, self.number)
    }
}

/// The addresses in these rows.
pub fn ids_of(rows: Vec<IdRow>) -> Vec<RecordId> {
    rows.into_iter().map(IdRow::id).collect()
}

/// Reads a stored record from its JSON column, which can be NULL.
pub fn decode(stored: Option<String>) -> Result<Option<StoredRecord>> {
    Ok(stored.as_deref().map(serde_json::from_str).transpose()?)
}

/// Reads stored records from their JSON, and leaves out the NULLs.
pub fn decode_all(rows: Vec<Option<String>>) -> Result<Vec<StoredRecord>> {
    rows.into_iter()
        .filter_map(|row| decode(row).transpose())
        .collect()
}

/// What is known at a record's address.
#[derive(Clone, Debug)]
pub struct Found {
    /// The record, or `None` if the action that created it has been undone.
    pub stored: Option<StoredRecord>,
    /// The last action that changed the record or something that it refers to.
    pub version: i64,
}

/// What is stored at a record's address, with its version.
pub async fn find(connection: &mut PgConnection, id: RecordId) -> Result<Option<Found>> {
    let query = sqlx::query!(
        "SELECT stored::text, action FROM records WHERE (volume, number) = ($1, $2)",
        id.volume.cast_signed(),
        id.number.cast_signed(),
    );
    let Some(row) = query.fetch_optional(connection).await? else {
        return Ok(None);
    };
    Ok(Some(Found {
        stored: decode(row.stored)?,
        version: row.action,
    }))
}

/// The record at this address, unless it is deleted or merged.
pub async fn live(connection: &mut PgConnection, id: RecordId) -> Result<Option<StoredRecord>> {
    let found = find(connection, id).await?;
    Ok(found
        .and_then(|found| found.stored)
        .filter(StoredRecord::is_live))
}

/// The live records at these addresses, in the order of the addresses.
pub async fn live_at(connection: &mut PgConnection, ids: &[RecordId]) -> Result<Vec<StoredRecord>> {
    let (volumes, numbers) = columns(ids);
    let query = sqlx::query_scalar!(
        "SELECT stored::text FROM records WHERE live AND (volume, number) IN (SELECT * FROM unnest($1::int[], $2::int[]))
         ORDER BY volume, number",
        &volumes,
        &numbers,
    );
    decode_all(query.persistent(false).fetch_all(connection).await?)
}

/// Splits addresses into an array of volumes and an array of numbers, for SQL's `unnest`.
pub fn columns(ids: &[RecordId]) -> (Vec<i32>, Vec<i32>) {
    ids.iter()
        .map(|id| (id.volume.cast_signed(), id.number.cast_signed()))
        .unzip()
}

/// One more than the highest record number that the volume has ever used.
pub async fn next_number(connection: &mut PgConnection, volume: u32) -> Result<u32> {
    let next = sqlx::query_scalar!(
        "SELECT max(number) + 1 FROM records WHERE volume = $1",
        volume.cast_signed()
    );
    Ok(next
        .fetch_one(connection)
        .await?
        .map_or(1, i32::cast_unsigned))
}

/// The records that name this one as their collection, in order.
pub async fn chapters(
    connection: &mut PgConnection,
    collection: RecordId,
) -> Result<Vec<StoredRecord>> {
    let query = sqlx::query_scalar!(
        "SELECT stored::text FROM records WHERE collection = $1 ORDER BY volume, number",
        collection.to_string()
    );
    decode_all(query.fetch_all(connection).await?)
}

impl Catalog {
    /// Whether the catalogue has never had a record.
    pub async fn is_empty(&self) -> Result<bool> {
        let query =
            sqlx::query_scalar!(r#"SELECT NOT EXISTS (SELECT FROM records) AS "is_empty!""#);
        Ok(query.fetch_one(&self.pool).await?)
    }

    /// What is stored at a record's address; `None` if it has never had a record.
    pub async fn record(&self, id: RecordId) -> Result<Option<Found>> {
        find(&mut *self.pool.acquire().await?, id).await
    }

    /// Like [`Catalog::record`], but as the public may see it. Returns `None` for an address that
    /// was never published, or that a restored backup lacks. `stored` is `None` for a once
    /// published address whose record is in a draft, or was merged into a record of a draft.
    pub async fn published_record(&self, id: RecordId) -> Result<Option<Found>> {
        let query = sqlx::query!(
            "SELECT action, CASE WHEN NOT EXISTS (
                 SELECT FROM volumes v
                 WHERE is_draft AND (v.number = volume OR key = split_part(stored #>> '{standing,merged_into}', '/', 1))
             ) THEN stored::text END AS stored
             FROM records WHERE (volume, number) = ($1, $2) AND was_published
             AND EXISTS (SELECT FROM revisions WHERE key = volume || '/' || number AND subject = 'record')",
            id.volume.cast_signed(),
            id.number.cast_signed(),
        );
        let row = query.fetch_optional(&self.pool).await?;
        row.map(|row| {
            Ok(Found {
                stored: decode(row.stored)?,
                version: row.action,
            })
        })
        .transpose()
    }

    /// The previous and next records in the record's volume, its collection and its chapters.
    pub async fn surroundings(&self, record: &Record) -> Result<Surroundings> {
        let mut connection = self.pool.acquire().await?;
        let volume = record.volume.cast_signed();
        let neighbours = sqlx::query!(
            "SELECT (SELECT number FROM records WHERE volume = $1 AND number < $2 AND live
                     ORDER BY number DESC LIMIT 1) AS previous,
                    (SELECT number FROM records WHERE volume = $1 AND number > $2 AND live
                     ORDER BY number LIMIT 1) AS next",
            volume,
            record.number.cast_signed(),
        );
        let neighbours = neighbours.fetch_one(&mut *connection).await?;
        let collection = match record.collection {
            Some(id) => live(&mut connection, id).await?,
            None => None,
        };
        Ok(Surroundings {
            previous: neighbours.previous.map(|number| id_of(volume, number)),
            next: neighbours.next.map(|number| id_of(volume, number)),
            collection: collection.map(|stored| stored.record),
            chapters: chapters(&mut connection, record.id())
                .await?
                .into_iter()
                .map(|stored| stored.record)
                .collect(),
        })
    }
}
