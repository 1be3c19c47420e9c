//! Gives the stored records their `match_keys`.

use sqlx::PgConnection;

use super::batches::Batches;
use crate::records::decode;
use crate::{Result, match_keys};

pub async fn fill(connection: &mut PgConnection) -> Result<()> {
    let mut batches = Batches::default();
    while let Some(rows) = batches.next(connection).await? {
        let (volumes, numbers): (Vec<_>, Vec<_>) =
            rows.iter().map(|row| (row.volume, row.number)).unzip();
        // JSON that is not a record gets no keys, and is left for `bmj check` to report.
        let keys = rows
            .into_iter()
            .map(|row| Some(match_keys::column(&decode(row.stored).ok()??)));
        let query = sqlx::query!(
            r"UPDATE records SET match_keys = string_to_array(keys, E'\n')
              FROM unnest($1::int[], $2::int[], $3::text[]) AS new (volume, number, keys)
              WHERE (records.volume, records.number) = (new.volume, new.number)",
            &volumes,
            &numbers,
            Vec::from_iter(keys) as _,
        );
        query.execute(&mut *connection).await?;
    }
    Ok(())
}
