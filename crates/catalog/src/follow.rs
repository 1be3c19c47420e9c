//! Snapshots of the catalogue and notifications of changes, which keep a search index up to date.

use std::sync::Arc;
use std::time::Duration;

use bmj_model::{Authorities, Position, Record, RecordId};
use futures_util::{Stream, StreamExt};
use sqlx::postgres::PgListener;
use sqlx::{PgConnection, Postgres, Transaction};

use crate::records::{IdRow, decode, id_of, ids_of};
use crate::{Catalog, Result, authority};

const CHANNEL: &str = "bmj_changes";

/// Starts a read-only snapshot. The lock waits for a running restore to end, because a snapshot
/// taken during a restore would see the new tables empty.
///
/// Each query is planned for its own arguments, because the same query may read one record or all
/// of them.
pub const BEGIN_SNAPSHOT: &str = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
    SET LOCAL plan_cache_mode = force_custom_plan;
    LOCK identity IN ACCESS SHARE MODE";

/// The end of the change log, as this connection sees it.
pub async fn position(connection: &mut PgConnection) -> Result<Position> {
    let query = sqlx::query_as!(
        Position,
        r#"SELECT id::text AS "identity!",
                  (SELECT coalesce(max(id), 0) FROM actions) AS "action!",
                  coalesce((SELECT at::text FROM actions ORDER BY id DESC LIMIT 1), '') AS "stamp!"
           FROM identity"#
    );
    Ok(query.fetch_one(connection).await?)
}

/// Notifies every [`Listener`] when the transaction commits.
pub async fn announce(connection: &mut PgConnection) -> Result<()> {
    sqlx::query!("SELECT FROM pg_notify($1, '')", CHANNEL)
        .execute(connection)
        .await?;
    Ok(())
}

/// The catalogue at one moment.
pub struct Snapshot {
    pub(crate) transaction: Transaction<'static, Postgres>,
    pub position: Position,
}

impl Snapshot {
    /// The volumes, classes, periodicals, persons and settings at this moment.
    pub async fn authorities(&mut self) -> Result<Authorities> {
        authority::load(&mut self.transaction).await
    }

    /// Whether `earlier` is a position in this catalogue's change log. It is not if it comes from
    /// another database, or if the database has since been replaced by an older copy.
    pub async fn has_passed(&mut self, earlier: &Position) -> Result<bool> {
        let stamp =
            sqlx::query_scalar!("SELECT at::text FROM actions WHERE id = $1", earlier.action);
        let stamp = stamp
            .fetch_optional(&mut *self.transaction)
            .await?
            .flatten();
        Ok(
            earlier.identity == self.position.identity
                && stamp.unwrap_or_default() == earlier.stamp,
        )
    }

    /// The addresses of the records that differ from their latest revision, which indicates damage.
    pub async fn at_odds_with_history(&mut self) -> Result<Vec<RecordId>> {
        let rows = sqlx::query_as!(
            IdRow,
            "SELECT volume, number FROM records WHERE stored IS DISTINCT FROM (
                 SELECT after FROM revisions r
                 WHERE key = volume || '/' || number AND subject = 'record'
                 ORDER BY r.action DESC LIMIT 1
             )"
        );
        Ok(ids_of(rows.fetch_all(&mut *self.transaction).await?))
    }

    /// Streams every address changed after `action`, with its record, or with `None` if the record
    /// is no longer live. A record is given as its readers see it.
    pub fn changes_since(
        &mut self,
        action: i64,
    ) -> impl Stream<Item = Result<(RecordId, Option<Record>)>> {
        self.changes(action, None)
    }

    /// As [`Snapshot::changes_since`], for all the addresses of these volumes.
    pub fn records_of(
        &mut self,
        volumes: &[u32],
    ) -> impl Stream<Item = Result<(RecordId, Option<Record>)>> + use<'_> {
        self.changes_in(volumes, 0)
    }

    /// As [`Snapshot::changes_since`], for these volumes only.
    pub fn changes_in(
        &mut self,
        volumes: &[u32],
        action: i64,
    ) -> impl Stream<Item = Result<(RecordId, Option<Record>)>> + use<'_> {
        self.changes(
            action,
            Some(volumes.iter().map(|volume| volume.cast_signed()).collect()),
        )
    }

    fn changes(
        &mut self,
        action: i64,
        volumes: Option<Vec<i32>>,
    ) -> impl Stream<Item = Result<(RecordId, Option<Record>)>> {
        let rows = sqlx::query!(
            "SELECT volume, number, coalesce(public_version, CASE WHEN live THEN stored END)::text AS stored
             FROM records WHERE action > $1 AND ($2::int[] IS NULL OR volume = ANY($2))",
            action,
            volumes.as_deref(),
        );
        rows.fetch(&mut *self.transaction).map(|row| {
            let row = row?;
            Ok((
                id_of(row.volume, row.number),
                decode(row.stored)?.map(|stored| stored.record),
            ))
        })
    }
}

/// Receives a notification whenever any process commits a change to the catalogue.
pub struct Listener(PgListener);

impl Listener {
    /// Waits for the next commit, but no longer than `timeout`, because a notification can be lost.
    pub async fn wait(&mut self, timeout: Duration) -> Result<()> {
        tokio::time::timeout(timeout, self.0.try_recv())
            .await
            .unwrap_or(Ok(None))?;
        while self.0.next_buffered().is_some() {}
        Ok(())
    }
}

impl Catalog {
    /// Where the change log ends now.
    pub async fn position(&self) -> Result<Position> {
        position(&mut *self.pool.acquire().await?).await
    }

    /// Takes a snapshot, which later changes do not affect.
    pub async fn snapshot(&self) -> Result<Snapshot> {
        let mut transaction = self.pool.begin_with(BEGIN_SNAPSHOT).await?;
        let position = position(&mut transaction).await?;
        Ok(Snapshot {
            transaction,
            position,
        })
    }

    /// The authorities that the snapshot sees. They are loaded once for each position of the change log.
    pub async fn authorities_at(&self, snapshot: &mut Snapshot) -> Result<Arc<Authorities>> {
        let cached = self
            .authority_cache
            .at(&snapshot.position, &mut snapshot.transaction);
        Ok(cached.await?.all.clone())
    }

    /// Like [`Catalog::authorities_at`], without the draft volumes and their classes.
    pub async fn published_authorities_at(
        &self,
        snapshot: &mut Snapshot,
    ) -> Result<Arc<Authorities>> {
        let cached = self
            .authority_cache
            .at(&snapshot.position, &mut snapshot.transaction);
        Ok(cached.await?.published())
    }

    /// Starts to listen for changes, so that an index can follow them at once.
    pub async fn listen(&self) -> Result<Listener> {
        let mut listener = PgListener::connect_with(&self.pool).await?;
        listener.listen(CHANNEL).await?;
        Ok(Listener(listener))
    }

    /// Whether a server is listening for this catalogue's changes.
    pub async fn is_followed(&self) -> Result<bool> {
        let query = sqlx::query_scalar!(
            r#"SELECT EXISTS (
                   SELECT FROM pg_stat_activity
                   WHERE datname = current_database() AND query LIKE 'LISTEN %' || $1 || '%'
               ) AS "is_followed!""#,
            CHANNEL,
        );
        Ok(query.fetch_one(&self.pool).await?)
    }

    /// Makes every index of this catalogue rebuild itself.
    pub async fn outdate_indexes(&self) -> Result<Position> {
        let mut connection = self.pool.acquire().await?;
        sqlx::query!("UPDATE identity SET id = gen_random_uuid()")
            .execute(&mut *connection)
            .await?;
        announce(&mut connection).await?;
        position(&mut connection).await
    }
}
