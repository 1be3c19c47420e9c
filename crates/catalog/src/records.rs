//! Reads and writes the table of records.

use std::collections::{BTreeMap, BTreeSet};

use bmj_model::{Record, RecordId, RecordStatus, StoredRecord, Surroundings};
use sqlx::PgConnection;

use crate::labels::Labels;
use crate::{Catalog, Result, links, match_keys};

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

/// Reads the records at these addresses, live or not, with today's labels. A record that is not live
/// has kept the labels of its last revision.
pub async fn last_versions(
    connection: &mut PgConnection,
    ids: &[RecordId],
    labels: &Labels,
) -> Result<BTreeMap<RecordId, StoredRecord>> {
    let (volumes, numbers) = columns(ids);
    let rows = sqlx::query!(
        r#"SELECT stored::text, (
               SELECT max(action) FROM revisions WHERE key = volume || '/' || number AND subject = 'record'
           ) AS written
           FROM records WHERE (volume, number) IN (SELECT * FROM unnest($1::int[], $2::int[]))"#,
        &volumes,
        &numbers,
    );
    let mut all = BTreeMap::new();
    for row in rows.fetch_all(connection).await? {
        let stored = decode(row.stored)?.map(|it| labels.updated(it, row.written.unwrap_or(0)));
        all.extend(stored.map(|stored| (stored.record.id(), stored)));
    }
    Ok(all)
}

/// Reads what was at the address after `action`, with the action that wrote it.
pub async fn version_at(
    connection: &mut PgConnection,
    id: RecordId,
    action: i64,
) -> Result<Option<(StoredRecord, i64)>> {
    let query = sqlx::query!(
        "SELECT after::text, action FROM revisions WHERE key = $1 AND subject = 'record' AND action <= $2
         ORDER BY action DESC LIMIT 1",
        id.to_string(),
        action,
    );
    let Some(row) = query.fetch_optional(connection).await? else {
        return Ok(None);
    };
    Ok(decode(row.after)?.map(|stored| (stored, row.action)))
}

/// Whether the public has ever seen a record at this address.
pub async fn was_published(connection: &mut PgConnection, id: RecordId) -> Result<bool> {
    let query = sqlx::query_scalar!(
        "SELECT was_published FROM records WHERE (volume, number) = ($1, $2)",
        id.volume.cast_signed(),
        id.number.cast_signed(),
    );
    Ok(query.fetch_optional(connection).await?.unwrap_or(false))
}

/// Returns the addresses that lead straight to this one, the earliest redirect first.
pub async fn redirects_to(
    connection: &mut PgConnection,
    target: RecordId,
) -> Result<Vec<RecordId>> {
    let query = sqlx::query_as!(
        IdRow,
        "SELECT volume, number FROM records WHERE NOT live AND stored #>> '{standing,merged_into}' = $1
         ORDER BY action, volume, number",
        target.to_string(),
    );
    Ok(ids_of(query.fetch_all(connection).await?))
}

/// Selects the addresses that have a live record.
pub async fn live_ids(
    connection: &mut PgConnection,
    ids: &[RecordId],
) -> Result<BTreeSet<RecordId>> {
    let (volumes, numbers) = columns(ids);
    let query = sqlx::query_as!(
        IdRow,
        "SELECT volume, number FROM records
         WHERE live AND (volume, number) IN (SELECT * FROM unnest($1::int[], $2::int[]))",
        &volumes,
        &numbers,
    );
    Ok(query
        .fetch_all(connection)
        .await?
        .into_iter()
        .map(IdRow::id)
        .collect())
}

/// Stores the content of each address as a part of `action`. A caller that turns the revisions off
/// must update the history itself.
pub async fn write(
    connection: &mut PgConnection,
    action: i64,
    records: &BTreeMap<RecordId, Option<StoredRecord>>,
    keeps_revisions: bool,
) -> Result<()> {
    const BATCH: usize = 2_000;
    let all = Vec::from_iter(records.iter().map(|(id, stored)| (*id, stored.as_ref())));
    for batch in all.chunks(BATCH) {
        let json = batch
            .iter()
            .map(|(_, stored)| stored.map(serde_json::to_string).transpose());
        let live = || {
            batch.iter().map(|(_, stored)| {
                stored
                    .filter(|stored| stored.is_live())
                    .map(|stored| &stored.record)
            })
        };
        let query = sqlx::query!(
            r"WITH incoming AS MATERIALIZED (
                  SELECT volume, number, stored::jsonb, live, doubtful, collection,
                         string_to_array(links, E'\n') AS links, string_to_array(keys, E'\n') AS keys,
                         (SELECT r.stored FROM records r WHERE (r.volume, r.number) = (i.volume, i.number)) AS before
                  FROM unnest($2::int[], $3::int[], $4::text[], $5::bool[], $6::bool[], $7::text[], $8::text[], $10::text[])
                       AS i (volume, number, stored, live, doubtful, collection, links, keys)
              ), logged AS (
                  INSERT INTO revisions (action, subject, key, before, after)
                  SELECT $1, 'record', volume || '/' || number, before, stored
                  FROM incoming WHERE before IS DISTINCT FROM stored AND $9
                  ON CONFLICT (action, subject, key) DO UPDATE SET after = excluded.after
              )
              INSERT INTO records (volume, number, stored, action, live, doubtful, collection, links, match_keys, was_published)
              SELECT volume, number, stored, $1, live, doubtful, collection, links, keys,
                     live AND volume IN (SELECT v.number FROM volumes v WHERE NOT is_draft)
              FROM incoming WHERE before IS DISTINCT FROM stored
              ON CONFLICT (volume, number) DO UPDATE
              SET stored = excluded.stored, action = $1, live = excluded.live, doubtful = excluded.doubtful,
                  collection = excluded.collection, links = excluded.links, match_keys = excluded.match_keys,
                  public_version = NULL, was_published = records.was_published OR excluded.was_published",
            action,
            &Vec::from_iter(batch.iter().map(|(id, _)| id.volume.cast_signed())),
            &Vec::from_iter(batch.iter().map(|(id, _)| id.number.cast_signed())),
            json.collect::<serde_json::Result<Vec<_>>>()? as _,
            &Vec::from_iter(live().map(|record| record.is_some())),
            &Vec::from_iter(
                live().map(|record| record.is_some_and(|record| !record.warnings.is_empty()))
            ),
            Vec::from_iter(live().map(|record| record?.collection.map(|id| id.to_string()))) as _,
            &Vec::from_iter(
                live().map(|record| record.map(links::of).unwrap_or_default().join("\n"))
            ),
            keeps_revisions,
            Vec::from_iter(
                batch
                    .iter()
                    .map(|(_, stored)| stored.map(match_keys::column))
            ) as _,
        );
        query.execute(&mut *connection).await?;
    }
    Ok(())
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

    /// Like [`Catalog::record`], but as the public may see it. Returns `None` for an address that was
    /// never published, or that a restored backup lacks. A redirect names only a published address, and
    /// `stored` is `None` for a once published address whose own volume is a draft.
    pub async fn published_record(&self, id: RecordId) -> Result<Option<Found>> {
        let mut connection = self.pool.acquire().await?;
        let query = sqlx::query!(
            r#"SELECT action, coalesce(public_version, stored)::text AS stored,
                   array(SELECT v.number FROM volumes v WHERE is_draft) AS "drafts!"
               FROM records WHERE (volume, number) = ($1, $2) AND was_published
               AND EXISTS (SELECT FROM revisions WHERE key = volume || '/' || number AND subject = 'record')"#,
            id.volume.cast_signed(),
            id.number.cast_signed(),
        );
        let Some(row) = query.fetch_optional(&mut *connection).await? else {
            return Ok(None);
        };
        let is_draft = |id: RecordId| row.drafts.contains(&id.volume.cast_signed());
        let mut stored = decode(row.stored.clone())?.filter(|_| !is_draft(id));
        let mut visited = BTreeSet::new();
        while let Some(RecordStatus::MergedInto(target)) = stored.as_ref().map(|it| it.standing)
            && (is_draft(target) || !was_published(&mut connection, target).await?)
        {
            let next = find(&mut connection, target)
                .await?
                .and_then(|it| it.stored);
            let next = next.filter(|it| !it.is_live() && visited.insert(target));
            stored = stored.zip(next).map(|(own, next)| StoredRecord {
                standing: next.standing,
                ..own
            });
        }
        Ok(Some(Found {
            stored,
            version: row.action,
        }))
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
