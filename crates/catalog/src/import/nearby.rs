//! Finds the few works of a large volume that a short file has to be compared with, so that a small step
//! costs little.

use bmj_model::{ParsedFile, RecordId};
use sqlx::PgConnection;

use crate::records::{IdRow, ids_of};
use crate::{Result, match_keys};

const MOST_ENTRIES: usize = 100;
const SMALLEST_VOLUME: i64 = 3_000;

/// Returns the works that share a key or a number with an entry, and the volume's last work. Returns
/// `None` if the whole volume has to be compared.
pub async fn works(
    connection: &mut PgConnection,
    file: &ParsedFile,
    volume: u32,
) -> Result<Option<Vec<RecordId>>> {
    let is_large = sqlx::query_scalar!(
        r#"SELECT EXISTS (SELECT FROM records WHERE volume = $1 OFFSET $2) AS "is_large!""#,
        volume.cast_signed(),
        SMALLEST_VOLUME - 1,
    );
    if file.entries.len() > MOST_ENTRIES || !is_large.fetch_one(&mut *connection).await? {
        return Ok(None);
    }
    let entries = || file.entries.iter().map(|entry| &entry.record);
    let numbers = entries().flat_map(|it| [it.number, it.collection.map_or(0, |id| id.number)]);
    let numbers = Vec::from_iter(numbers.map(u32::cast_signed));
    let keys = entries()
        .flat_map(match_keys::of)
        .chain(numbers.iter().map(match_keys::of_number));
    // An emptied address has no keys, and is always compared.
    let rows = sqlx::query_as!(
        IdRow,
        "SELECT volume, number FROM records WHERE volume = $1 AND (
             match_keys IS NULL OR match_keys && $2 OR number = ANY($3)
             OR number = (SELECT max(number) FROM records WHERE volume = $1)
         )",
        volume.cast_signed(),
        &Vec::from_iter(keys),
        &numbers,
    );
    Ok(Some(ids_of(rows.fetch_all(connection).await?)))
}
