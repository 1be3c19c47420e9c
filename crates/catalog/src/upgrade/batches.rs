//! Reads the table of records a batch at a time, so that an upgrade needs little memory.

use sqlx::PgConnection;

use crate::Result;

pub const BATCH: i64 = 2_000;

pub struct Row {
    pub volume: i32,
    pub number: i32,
    pub stored: Option<String>,
}

/// The volume and the number of the last row that has been read.
#[derive(Default)]
pub struct Batches(i32, i32);

impl Batches {
    /// Returns the next rows, or `None` after the last.
    pub async fn next(&mut self, connection: &mut PgConnection) -> Result<Option<Vec<Row>>> {
        let rows = sqlx::query_as!(
            Row,
            "SELECT volume, number, stored::text FROM records WHERE (volume, number) > ($1, $2)
             ORDER BY volume, number LIMIT $3",
            self.0,
            self.1,
            BATCH,
        );
        let rows = rows.fetch_all(connection).await?;
        let Some(last) = rows.last() else {
            return Ok(None);
        };
        *self = Batches(last.volume, last.number);
        Ok(Some(rows))
    }
}
