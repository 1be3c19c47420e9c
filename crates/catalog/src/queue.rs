//! The records whose warnings wait for an editor.

use bmj_model::{Record, RecordId, Warning};
use sqlx::types::Json;

use crate::records::{IdRow, decode_all, id_of};
use crate::{Catalog, Result};

impl Catalog {
    /// A page of the records with warnings, and how many there are.
    pub async fn doubtful(&self, offset: usize, limit: usize) -> Result<(Vec<Record>, usize)> {
        let total =
            sqlx::query_scalar!(r#"SELECT count(*) AS "total!" FROM records WHERE doubtful"#);
        let total = total.fetch_one(&self.pool).await? as usize;
        let page = sqlx::query_scalar!(
            "SELECT stored::text FROM records WHERE doubtful
             ORDER BY volume, number OFFSET $1 LIMIT $2",
            offset.min(total) as i64,
            limit as i64,
        );
        let page = decode_all(page.fetch_all(&self.pool).await?)?;
        Ok((
            page.into_iter().map(|stored| stored.record).collect(),
            total,
        ))
    }

    /// The next record with warnings after this address, wrapping round to the first.
    pub async fn next_doubtful(&self, after: RecordId) -> Result<Option<RecordId>> {
        let next = sqlx::query_as!(
            IdRow,
            "SELECT volume, number FROM records WHERE doubtful AND (volume, number) <> ($1, $2)
             ORDER BY (volume, number) < ($1, $2), volume, number LIMIT 1",
            after.volume.cast_signed(),
            after.number.cast_signed(),
        );
        Ok(next.fetch_optional(&self.pool).await?.map(IdRow::id))
    }

    /// The addresses of the records with warnings, starting with those that the parser was least
    /// certain of.
    pub async fn least_sure(&self) -> Result<Vec<RecordId>> {
        let rows = sqlx::query!(
            r#"SELECT volume, number, stored->'record'->'warnings' AS "warnings!: Json<Vec<Warning>>"
               FROM records WHERE doubtful"#
        );
        let mut rows = rows.fetch_all(&self.pool).await?;
        rows.sort_by_cached_key(|row| {
            (
                row.warnings.iter().map(Warning::certainty).min(),
                row.volume,
                row.number,
            )
        });
        Ok(rows
            .into_iter()
            .map(|row| id_of(row.volume, row.number))
            .collect())
    }
}
