//! Records in bulk, for exports, harvests and feeds.

use bmj_model::{Harvest, Record, RecordId, Stamped, StoredRecord};
use futures_util::TryStreamExt;
use sqlx::postgres::{PgArguments, PgRow};
use sqlx::query::QueryAs;
use sqlx::{FromRow, Postgres};

use crate::records::{decode, id_of};
use crate::{Catalog, Result, Snapshot, writer};

macro_rules! in_utc {
    ($time:literal) => {
        concat!("to_char(", $time, r#" AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"')"#)
    };
}
pub(crate) use in_utc;

macro_rules! select_stamped {
    ($($rest:tt)+) => {
        concat!("SELECT volume, number, ", in_utc!("(SELECT at FROM actions WHERE id = action)"), ", stored::text, live FROM records ", $($rest)+)
    };
}

/// Times only rise in the log, so a span of time is a span of actions.
macro_rules! harvested {
    () => {
        "WHERE action >= coalesce((SELECT id FROM actions WHERE at >= coalesce($1::timestamptz, '-infinity') ORDER BY at, id LIMIT 1), 9e18::bigint)
           AND action <= (SELECT id FROM actions WHERE at < coalesce($2::timestamptz + '1 second', 'infinity') ORDER BY at DESC, id DESC LIMIT 1)
           AND ($3 IS NULL OR volume = $3) AND (volume, number) > ($5, $6)
           AND ($4 IS NULL OR stored IS NULL OR EXISTS (
               SELECT FROM jsonb_array_elements_text(stored #> '{record,classes}') code WHERE starts_with(code || '.', $4 || '.')))"
    };
}

type Row = (i32, i32, String, Option<String>, bool);

fn stamped((volume, number, changed, stored, is_live): Row) -> Result<Stamped> {
    let stored: Option<StoredRecord> = stored.as_deref().map(serde_json::from_str).transpose()?;
    Ok(Stamped { id: id_of(volume, number), changed, record: stored.map(|stored| stored.record), is_live })
}

fn asking<T: for<'r> FromRow<'r, PgRow>>(
    sql: &'static str,
    harvest: &Harvest,
) -> QueryAs<'static, Postgres, T, PgArguments> {
    let after = harvest.after.unwrap_or(RecordId { volume: 0, number: 0 });
    let query = sqlx::query_as(sql).persistent(false).bind(harvest.from.clone()).bind(harvest.until.clone());
    let query = query.bind(harvest.volume.map(u32::cast_signed)).bind(harvest.class.as_ref().map(ToString::to_string));
    query.bind(after.volume.cast_signed()).bind(after.number.cast_signed())
}

fn columns(ids: &[RecordId]) -> (Vec<i32>, Vec<i32>) {
    ids.iter().map(|id| (id.volume.cast_signed(), id.number.cast_signed())).unzip()
}

impl Catalog {
    /// The database's time, at a moment when no change is stamped but not yet visible. A harvester that asks for what
    /// is newer than this misses nothing.
    pub async fn settled_time(&self) -> Result<String> {
        let sql = concat!("SELECT ", in_utc!("clock_timestamp()"), " FROM pg_advisory_xact_lock_shared($1)");
        Ok(sqlx::query_scalar(sql).bind(writer::STAMPING_LOCK).fetch_one(&self.pool).await?)
    }
}

impl Snapshot {
    pub async fn earliest_time(&mut self) -> Result<String> {
        let sql = concat!("SELECT ", in_utc!("coalesce(min(at), 'epoch')"), " FROM actions");
        Ok(sqlx::query_scalar(sql).fetch_one(&mut *self.transaction).await?)
    }

    pub async fn count(&mut self, harvest: &Harvest) -> Result<usize> {
        let (count,): (i64,) = asking(concat!("SELECT count(*) FROM records ", harvested!()), harvest)
            .fetch_one(&mut *self.transaction)
            .await?;
        Ok(count as usize)
    }

    pub async fn harvest(&mut self, harvest: &Harvest, limit: usize) -> Result<Vec<Stamped>> {
        let query =
            asking(select_stamped!(harvested!(), " ORDER BY volume, number LIMIT $7"), harvest).bind(limit as i64);
        query.fetch_all(&mut *self.transaction).await?.into_iter().map(stamped).collect()
    }

    /// Of these addresses, those that changed last.
    pub async fn latest(&mut self, ids: &[RecordId], limit: usize) -> Result<Vec<Stamped>> {
        let sql = select_stamped!(
            "JOIN unnest($1::int[], $2::int[]) AS i (volume, number) USING (volume, number) ORDER BY action DESC, volume DESC, number DESC LIMIT $3"
        );
        let (volumes, numbers) = columns(ids);
        sqlx::query_as(sql)
            .persistent(false)
            .bind(volumes)
            .bind(numbers)
            .bind(limit as i64)
            .fetch_all(&mut *self.transaction)
            .await?
            .into_iter()
            .map(stamped)
            .collect()
    }

    /// Of the live records, in order. No kinds means all.
    pub async fn ids(&mut self, volume: Option<u32>, kinds: &[String]) -> Result<Vec<RecordId>> {
        let sql = "SELECT volume, number FROM records WHERE live AND ($1 IS NULL OR volume = $1)
                   AND ($2 = '{}' OR coalesce(stored #>> '{record,kind}', 'other') = ANY($2)) ORDER BY volume, number";
        let rows = sqlx::query_as(sql).bind(volume.map(u32::cast_signed)).bind(kinds).fetch(&mut *self.transaction);
        Ok(rows.map_ok(|(volume, number)| id_of(volume, number)).try_collect().await?)
    }

    /// The live ones, in the order of `ids`.
    pub async fn records(&mut self, ids: &[RecordId]) -> Result<Vec<Record>> {
        let sql =
            "SELECT (SELECT stored::text FROM records r WHERE (r.volume, r.number) = (i.volume, i.number) AND live)
                   FROM unnest($1::int[], $2::int[]) WITH ORDINALITY AS i (volume, number, place) ORDER BY place";
        let (volumes, numbers) = columns(ids);
        let rows: Vec<Option<String>> =
            sqlx::query_scalar(sql).bind(volumes).bind(numbers).fetch_all(&mut *self.transaction).await?;
        Ok(decode(rows.into_iter().flatten().collect())?.into_iter().map(|stored| stored.record).collect())
    }
}
