//! Finds the few works of a large volume that a short file has to be compared with, so that a small step
//! costs little.

use std::collections::HashSet;

use bmj_model::{ParsedFile, RecordId};
use bmj_text::loose_key;
use sqlx::PgConnection;

use crate::Result;
use crate::blocking::run_blocking;

const MOST_ENTRIES: usize = 100;
const SMALLEST_VOLUME: i64 = 3_000;
/// Titles are compared by this many letters at their start and at their end.
const END_LETTERS: usize = 12;

fn ends(title: &str) -> [String; 2] {
    let letters = Vec::from_iter(loose_key(title).chars());
    let length = END_LETTERS.min(letters.len());
    [&letters[..length], &letters[letters.len() - length..]].map(String::from_iter)
}

fn family(name: &str) -> String {
    loose_key(name.split(',').next().unwrap_or_default())
}

/// Returns the works that share the start or the end of a title, the first author, or a number with an
/// entry, and the volume's last work. Returns `None` if the whole volume has to be compared.
pub async fn works(
    connection: &mut PgConnection,
    file: &ParsedFile,
    volume: u32,
) -> Result<Option<Vec<RecordId>>> {
    if file.entries.len() > MOST_ENTRIES {
        return Ok(None);
    }
    let size = sqlx::query!(
        r#"SELECT count(*) AS "count!", max(number) AS last FROM records WHERE volume = $1"#,
        volume.cast_signed()
    );
    let size = size.fetch_one(&mut *connection).await?;
    if size.count < SMALLEST_VOLUME {
        return Ok(None);
    }
    // An emptied address has no title, and is always compared.
    let rows = sqlx::query!(
        r#"SELECT number, stored #>> '{record,title}' AS title, stored #>> '{imported,title}' AS imported_title,
                  stored #>> '{record,printed_number}' AS printed, stored #>> '{record,authors,0}' AS author
           FROM records WHERE volume = $1"#,
        volume.cast_signed(),
    );
    let rows = rows.fetch_all(connection).await?;
    let entries = || file.entries.iter().map(|entry| &entry.record);
    let titles: HashSet<String> = entries().flat_map(|it| ends(&it.title)).collect();
    let authors: HashSet<String> = entries()
        .filter_map(|it| Some(family(it.authors.first()?)))
        .collect();
    let mut numbers: HashSet<u32> = entries()
        .flat_map(|it| [it.number, it.collection.map_or(0, |id| id.number)])
        .collect();
    numbers.extend(size.last.map(i32::cast_unsigned));
    run_blocking(move || {
        let has_title = |title: &String| ends(title).iter().any(|end| titles.contains(end));
        let near = rows.into_iter().filter(|row| {
            let printed = row.printed.as_ref().and_then(|it| it.parse().ok());
            printed
                .into_iter()
                .chain([row.number.cast_unsigned()])
                .any(|it| numbers.contains(&it))
                || row.title.as_ref().is_none_or(has_title)
                || row.imported_title.as_ref().is_some_and(has_title)
                || row
                    .author
                    .as_ref()
                    .is_some_and(|name| authors.contains(&family(name)))
        });
        Ok(Some(
            near.map(|row| RecordId {
                volume,
                number: row.number.cast_unsigned(),
            })
            .collect(),
        ))
    })
    .await
}
