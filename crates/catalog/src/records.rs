//! Reading records.

use bmj_model::{Record, RecordId, StoredRecord, Surroundings};
use sqlx::PgConnection;

use crate::{Catalog, Result};

pub fn id_of(volume: i32, number: i32) -> RecordId {
    RecordId { volume: volume.cast_unsigned(), number: number.cast_unsigned() }
}

pub fn decode(rows: Vec<String>) -> Result<Vec<StoredRecord>> {
    Ok(rows.into_iter().map(|row| serde_json::from_str(&row)).collect::<serde_json::Result<_>>()?)
}

/// What is known at a record's address.
#[derive(Clone, Debug)]
pub struct Found {
    /// `None` when the action that made it has been undone.
    pub stored: Option<StoredRecord>,
    /// An action at which the record was as it is now.
    pub version: i64,
}

pub async fn find(connection: &mut PgConnection, id: RecordId) -> Result<Option<Found>> {
    let query = sqlx::query_as("SELECT stored::text, action FROM records WHERE (volume, number) = ($1, $2)");
    let row: Option<(Option<String>, i64)> =
        query.bind(id.volume.cast_signed()).bind(id.number.cast_signed()).fetch_optional(connection).await?;
    row.map(|(stored, version)| Ok(Found { stored: stored.as_deref().map(serde_json::from_str).transpose()?, version }))
        .transpose()
}

/// Deleted and merged ones too.
pub async fn of_volume(connection: &mut PgConnection, volume: u32) -> Result<Vec<StoredRecord>> {
    let sql = "SELECT stored::text FROM records WHERE volume = $1 AND stored IS NOT NULL ORDER BY number";
    decode(sqlx::query_scalar(sql).bind(volume.cast_signed()).fetch_all(connection).await?)
}

pub async fn chapters(connection: &mut PgConnection, collection: RecordId) -> Result<Vec<StoredRecord>> {
    let sql = "SELECT stored::text FROM records WHERE collection = $1 ORDER BY volume, number";
    decode(sqlx::query_scalar(sql).bind(collection.to_string()).fetch_all(connection).await?)
}

impl Catalog {
    pub async fn is_empty(&self) -> Result<bool> {
        Ok(sqlx::query_scalar("SELECT NOT EXISTS (SELECT FROM records)").fetch_one(&self.pool).await?)
    }

    /// A page of the records with warnings, and how many there are.
    pub async fn doubtful(&self, offset: usize, limit: usize) -> Result<(Vec<Record>, usize)> {
        let total: i64 =
            sqlx::query_scalar("SELECT count(*) FROM records WHERE doubtful").fetch_one(&self.pool).await?;
        let page = sqlx::query_scalar(
            "SELECT stored::text FROM records WHERE doubtful ORDER BY volume, number OFFSET $1 LIMIT $2",
        );
        let page =
            decode(page.bind(offset.min(total as usize) as i64).bind(limit as i64).fetch_all(&self.pool).await?)?;
        Ok((page.into_iter().map(|stored| stored.record).collect(), total as usize))
    }

    /// The next record with warnings; after the last, the first.
    pub async fn next_doubtful(&self, after: RecordId) -> Result<Option<RecordId>> {
        let sql = "SELECT volume, number FROM records WHERE doubtful AND (volume, number) <> ($1, $2)
                   ORDER BY (volume, number) < ($1, $2), volume, number LIMIT 1";
        let next = sqlx::query_as(sql)
            .bind(after.volume.cast_signed())
            .bind(after.number.cast_signed())
            .fetch_optional(&self.pool)
            .await?;
        Ok(next.map(|(volume, number)| id_of(volume, number)))
    }

    pub async fn record(&self, id: RecordId) -> Result<Option<Found>> {
        find(&mut *self.pool.acquire().await?, id).await
    }

    pub async fn surroundings(&self, record: &Record) -> Result<Surroundings> {
        const NEIGHBOURS: &str = "
            (SELECT number FROM records WHERE volume = $1 AND number < $2 AND live ORDER BY number DESC LIMIT 1) UNION ALL
            (SELECT number FROM records WHERE volume = $1 AND number > $2 AND live ORDER BY number LIMIT 1)";
        let mut connection = self.pool.acquire().await?;
        let (volume, own) = (record.volume.cast_signed(), record.number.cast_signed());
        let neighbours: Vec<i32> =
            sqlx::query_scalar(NEIGHBOURS).bind(volume).bind(own).fetch_all(&mut *connection).await?;
        let collection = match record.collection {
            Some(id) => find(&mut connection, id).await?.and_then(|found| found.stored).filter(StoredRecord::is_live),
            None => None,
        };
        Ok(Surroundings {
            previous: neighbours.iter().find(|number| **number < own).map(|number| id_of(volume, *number)),
            next: neighbours.iter().find(|number| **number > own).map(|number| id_of(volume, *number)),
            collection: collection.map(|stored| stored.record),
            chapters: chapters(&mut connection, record.id()).await?.into_iter().map(|stored| stored.record).collect(),
        })
    }
}
