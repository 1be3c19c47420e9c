//! Reads many records at once, for exports, OAI-PMH harvests and feeds.

use bmj_model::{Harvest, Record, RecordId, Stamped};

use crate::records::{IdRow, columns, decode, decode_all, id_of, ids_of};
use crate::{Catalog, Result, Snapshot, writer};

struct StampedRow {
    volume: i32,
    number: i32,
    changed: String,
    stored: Option<String>,
    live: bool,
}

impl StampedRow {
    fn stamped(self) -> Result<Stamped> {
        let record = decode(self.stored)?.map(|stored| stored.record);
        Ok(Stamped {
            id: id_of(self.volume, self.number),
            changed: self.changed,
            record,
            is_live: self.live,
        })
    }
}

impl Catalog {
    /// The database's current time, read while no action has a timestamp but is still uncommitted.
    /// A harvester that later asks for changes since this time therefore misses none.
    pub async fn settled_time(&self) -> Result<String> {
        let query = sqlx::query_scalar!(
            r#"SELECT in_utc(clock_timestamp()) AS "now!" FROM pg_advisory_xact_lock_shared($1)"#,
            writer::STAMPING_LOCK,
        );
        Ok(query.fetch_one(&self.pool).await?)
    }
}

impl Snapshot {
    /// When the first action was made.
    pub async fn earliest_time(&mut self) -> Result<String> {
        let query = sqlx::query_scalar!(
            r#"SELECT in_utc(coalesce(min(at), 'epoch')) AS "earliest!" FROM actions"#
        );
        Ok(query.fetch_one(&mut *self.transaction).await?)
    }

    /// When the metadata of all records last changed at once. No datestamp is earlier.
    async fn reissued(&mut self) -> Result<String> {
        let query = sqlx::query_scalar!(r#"SELECT in_utc(reissued) AS "reissued!" FROM identity"#);
        Ok(query.fetch_one(&mut *self.transaction).await?)
    }

    /// The addresses that the harvest selects. Timestamps never decrease along the change log, so
    /// the query turns the range of times into a range of actions.
    async fn harvested(&mut self, harvest: &Harvest, limit: Option<i64>) -> Result<Vec<RecordId>> {
        let reissued = self.reissued().await?;
        if harvest
            .until
            .as_ref()
            .is_some_and(|until| *until < reissued)
        {
            return Ok(Vec::new());
        }
        let from = harvest.from.as_ref().filter(|from| **from > reissued);
        let after = harvest.after.unwrap_or(RecordId {
            volume: 0,
            number: 0,
        });
        let rows = sqlx::query_as!(
            IdRow,
            "SELECT volume, number FROM records
             WHERE action >= coalesce((
                   SELECT id FROM actions WHERE at >= coalesce($1::text::timestamptz, '-infinity')
                   ORDER BY at, id LIMIT 1
               ), 9e18::bigint)
               AND action <= (
                   SELECT id FROM actions
                   WHERE at < coalesce($2::text::timestamptz + '1 second', 'infinity')
                   ORDER BY at DESC, id DESC LIMIT 1
               )
               AND was_published AND ($3::int IS NULL OR volume = $3) AND (volume, number) > ($5, $6)
               AND ($4::text IS NULL OR stored IS NULL OR EXISTS (
                   SELECT FROM jsonb_array_elements_text(stored #> '{record,classes}') code
                   WHERE starts_with(code || '.', $4 || '.')
               ))
             ORDER BY volume, number LIMIT $7",
            from,
            harvest.until,
            harvest.volume.map(u32::cast_signed),
            harvest.class.as_ref().map(ToString::to_string),
            after.volume.cast_signed(),
            after.number.cast_signed(),
            limit,
        );
        Ok(ids_of(rows.fetch_all(&mut *self.transaction).await?))
    }

    /// How many records the harvest has.
    pub async fn count(&mut self, harvest: &Harvest) -> Result<usize> {
        Ok(self.harvested(harvest, None).await?.len())
    }

    /// The first records of the harvest, in the order of their addresses.
    pub async fn harvest(&mut self, harvest: &Harvest, limit: usize) -> Result<Vec<Stamped>> {
        let ids = self.harvested(harvest, Some(limit as i64)).await?;
        self.with_datestamps(&ids).await
    }

    /// The published records at these addresses, in order, each with the time when its metadata
    /// last changed.
    pub async fn with_datestamps(&mut self, ids: &[RecordId]) -> Result<Vec<Stamped>> {
        let (reissued, mut all) = (self.reissued().await?, self.latest(ids, ids.len()).await?);
        all.iter_mut()
            .filter(|stamped| stamped.changed < reissued)
            .for_each(|stamped| stamped.changed.clone_from(&reissued));
        all.sort_by_key(|stamped| stamped.id);
        Ok(all)
    }

    /// The `limit` most recently changed of these addresses, newest first. Addresses that were
    /// never published are left out.
    pub async fn latest(&mut self, ids: &[RecordId], limit: usize) -> Result<Vec<Stamped>> {
        let (volumes, numbers) = columns(ids);
        let rows = sqlx::query_as!(
            StampedRow,
            r#"SELECT volume AS "volume!", number AS "number!", 
                      CASE WHEN NOT is_draft THEN coalesce(public_version, stored)::text END AS stored,
                      (live OR public_version IS NOT NULL) AND NOT is_draft AS "live!",
                      (SELECT in_utc(at) FROM actions WHERE id = action) AS "changed!"
               FROM records
               JOIN unnest($1::int[], $2::int[]) AS i (volume, number) USING (volume, number),
                   LATERAL (SELECT volume IN (SELECT v.number FROM volumes v WHERE is_draft)) AS v (is_draft)
               WHERE was_published
               ORDER BY action DESC, volume DESC, number DESC LIMIT $3"#,
            &volumes,
            &numbers,
            limit as i64,
        );
        rows.fetch_all(&mut *self.transaction)
            .await?
            .into_iter()
            .map(StampedRow::stamped)
            .collect()
    }

    /// The addresses of the live records of `volume`, or of all published volumes, in order. If
    /// `kinds` is not empty, only records of those kinds are listed.
    pub async fn ids(&mut self, volume: Option<u32>, kinds: &[String]) -> Result<Vec<RecordId>> {
        let rows = sqlx::query_as!(
            IdRow,
            "SELECT volume, number FROM records WHERE (live OR public_version IS NOT NULL)
               AND coalesce(volume = $1, volume NOT IN (SELECT v.number FROM volumes v WHERE is_draft))
               AND ($2::text[] = '{}' OR coalesce(stored #>> '{record,kind}', 'other') = ANY($2))
             ORDER BY volume, number",
            volume.map(u32::cast_signed),
            kinds,
        );
        Ok(ids_of(rows.fetch_all(&mut *self.transaction).await?))
    }

    /// The live records at these addresses, in the order of `ids`.
    pub async fn records(&mut self, ids: &[RecordId]) -> Result<Vec<Record>> {
        let (volumes, numbers) = columns(ids);
        let rows = sqlx::query_scalar!(
            "SELECT (
                 SELECT coalesce(public_version, CASE WHEN live THEN stored END)::text FROM records r
                 WHERE (r.volume, r.number) = (i.volume, i.number)
             )
             FROM unnest($1::int[], $2::int[]) WITH ORDINALITY AS i (volume, number, place)
             ORDER BY place",
            &volumes,
            &numbers,
        );
        let stored = decode_all(rows.fetch_all(&mut *self.transaction).await?)?;
        Ok(stored.into_iter().map(|stored| stored.record).collect())
    }
}
