//! Fetches the works that a file is compared with.

use std::collections::{HashMap, HashSet};

use bmj_model::{ParsedFile, RecordId, RecordStatus, StoredRecord};
use bmj_reconcile::Work;
use sqlx::PgConnection;

use crate::Result;
use crate::blocking::run_blocking;

/// An old export is recognised if it matches one of this many earlier versions of a record.
const MAX_VERSIONS: i64 = 20;
/// How many of a file's titles are looked for in other volumes.
const MAX_TITLES: usize = 300;

/// Which of each work's earlier versions are fetched.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Earlier {
    None,
    /// The versions that hold what an undone import brought are left out. Otherwise the same file, when
    /// it is imported again, would be taken for an old export.
    ExceptUndone,
    All,
}

/// Fetches the works in `volumes` and at the addresses `ids`, including works whose creation was
/// undone.
pub async fn fetch(
    connection: &mut PgConnection,
    volumes: &[u32],
    ids: &[RecordId],
    earlier: Earlier,
) -> Result<Vec<Work>> {
    let rows = sqlx::query!(
        r#"WITH undone AS MATERIALIZED (
               SELECT a.id, undo.id AS undone_by FROM actions undo JOIN actions a ON a.id = undo.undoes
               WHERE $5 AND a.summary->>'key' IN ('action-import', 'action-reparse')
           )
           SELECT stored IS NULL AS "is_undone!",
                  coalesce(stored, (
                      SELECT before FROM revisions
                      WHERE key = volume || '/' || number AND subject = 'record'
                      ORDER BY revisions.action DESC LIMIT 1
                  ))::text AS stored,
                  CASE WHEN $4::bigint > 0 THEN array(
                      SELECT before::text FROM revisions r
                      WHERE key = volume || '/' || number AND subject = 'record' AND before IS NOT NULL
                        AND NOT EXISTS (
                            SELECT FROM undone JOIN revisions u ON (u.action, u.subject, u.key) = (id, 'record', r.key)
                            WHERE r.action > id AND r.action <= undone_by AND u.before IS NOT NULL
                        )
                      ORDER BY r.action DESC LIMIT $4
                  ) END AS earlier
           FROM (
               SELECT volume, number, stored FROM records WHERE volume = ANY($1)
               UNION ALL
               SELECT volume, number, stored
               FROM unnest($2::int[], $3::int[]) wanted (volume, number)
                    JOIN records USING (volume, number)
               WHERE volume <> ALL($1)
           ) records"#,
        &Vec::from_iter(volumes.iter().map(|volume| volume.cast_signed())),
        &Vec::from_iter(ids.iter().map(|id| id.volume.cast_signed())),
        &Vec::from_iter(ids.iter().map(|id| id.number.cast_signed())),
        if earlier == Earlier::None {
            0
        } else {
            MAX_VERSIONS
        },
        earlier == Earlier::ExceptUndone,
    );
    let rows = rows.fetch_all(connection).await?;
    run_blocking(move || {
        let mut works = Vec::with_capacity(rows.len());
        for row in rows {
            let Some(stored) = row.stored else { continue };
            let earlier = row
                .earlier
                .iter()
                .flatten()
                .map(|json| serde_json::from_str(json));
            works.push(Work {
                stored: serde_json::from_str::<StoredRecord>(&stored)?,
                is_undone: row.is_undone,
                earlier: earlier.collect::<serde_json::Result<_>>()?,
            });
        }
        works.sort_by_key(Work::id);
        Ok(works)
    })
    .await
}

/// Adds to `works` the remaining works of `volumes`.
pub async fn fetch_rest(
    connection: &mut PgConnection,
    works: &mut Vec<Work>,
    volumes: &[u32],
    earlier: Earlier,
) -> Result<()> {
    let known: HashSet<RecordId> = works.iter().map(Work::id).collect();
    let lacks_some = sqlx::query_scalar!(
        r#"SELECT count(*) > $2 AS "lacks_some!" FROM records WHERE volume = ANY($1)"#,
        &Vec::from_iter(volumes.iter().map(|volume| volume.cast_signed())),
        known
            .iter()
            .filter(|id| volumes.contains(&id.volume))
            .count() as i64,
    );
    if lacks_some.fetch_one(&mut *connection).await? {
        let more = fetch(connection, volumes, &[], earlier).await?;
        works.extend(more.into_iter().filter(|work| !known.contains(&work.id())));
    }
    Ok(())
}

/// Adds to `works` their collections, and the works that the merged and moved ones lead to.
pub async fn fetch_linked(connection: &mut PgConnection, works: &mut Vec<Work>) -> Result<()> {
    let mut known: HashSet<RecordId> = works.iter().map(Work::id).collect();
    loop {
        let links = works
            .iter()
            .flat_map(|Work { stored, .. }| match stored.standing {
                RecordStatus::MergedInto(target) => [stored.record.collection, Some(target)],
                _ => [stored.record.collection, None],
            });
        let ids = Vec::from_iter(links.flatten().filter(|id| known.insert(*id)));
        if ids.is_empty() {
            return Ok(());
        }
        works.extend(fetch(connection, &[], &ids, Earlier::None).await?);
    }
}

/// The volume that already has more than half of a sample of the file's titles, with the same
/// years. With `undone_from`, it searches instead the volumes from that number on whose import was
/// undone.
pub async fn repeated_volume(
    connection: &mut PgConnection,
    file: &ParsedFile,
    undone_from: Option<u32>,
) -> Result<Option<u32>> {
    let sample = file
        .entries
        .iter()
        .step_by(file.entries.len().div_ceil(MAX_TITLES).max(1));
    let sample: HashMap<&str, Option<i32>> = sample
        .map(|entry| (entry.record.title.as_str(), entry.record.year))
        .collect();
    let (titles, years): (Vec<&str>, Vec<Option<i32>>) = sample.into_iter().unzip();
    let volume = sqlx::query_scalar!(
        r#"SELECT volume AS "volume!" FROM (
               SELECT volume, stored->'record' AS record FROM records WHERE live AND $3::int IS NULL
               UNION ALL
               SELECT volume, before->'record' FROM records JOIN revisions USING (action)
               WHERE stored IS NULL AND volume >= $3 AND subject = 'record'
                 AND key = volume || '/' || number
           ) works JOIN unnest($1::text[], $2::int[]) wanted (title, year)
               ON record->>'title' = title AND (record->>'year')::int IS NOT DISTINCT FROM year
           GROUP BY volume HAVING 2 * count(DISTINCT title) > cardinality($1)
           ORDER BY count(DISTINCT title) DESC, volume LIMIT 1"#,
        &titles as &[&str],
        &years as &[Option<i32>],
        undone_from.map(u32::cast_signed),
    );
    Ok(volume
        .fetch_optional(connection)
        .await?
        .map(i32::cast_unsigned))
}

/// The last volume in which a work has ever had an address.
pub async fn last_volume(connection: &mut PgConnection) -> Result<u32> {
    let last = sqlx::query_scalar!("SELECT max(volume) FROM records");
    Ok(last
        .fetch_one(connection)
        .await?
        .map_or(0, i32::cast_unsigned))
}
