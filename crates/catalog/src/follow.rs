//! What an index needs to follow the catalogue.

use std::time::Duration;

use bmj_model::{Authorities, Position, Record, RecordId, StoredRecord};
use futures_util::{Stream, StreamExt};
use sqlx::postgres::PgListener;
use sqlx::{PgConnection, Postgres, Transaction};

use crate::{Catalog, Result, authority};

const CHANNEL: &str = "bmj_changes";

/// The lock waits for a restore. A snapshot from before its end would see the new tables empty.
pub const BEGIN_SNAPSHOT: &str = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; LOCK identity IN ACCESS SHARE MODE";

pub async fn position(connection: &mut PgConnection) -> Result<Position> {
    let sql = "SELECT id::text, (SELECT coalesce(max(id), 0) FROM actions), coalesce((SELECT at::text FROM actions ORDER BY id DESC LIMIT 1), '') FROM identity";
    let (identity, action, stamp) = sqlx::query_as(sql).fetch_one(connection).await?;
    Ok(Position { identity, action, stamp })
}

pub async fn announce(connection: &mut PgConnection) -> Result<()> {
    sqlx::query("SELECT pg_notify($1, '')").bind(CHANNEL).execute(connection).await?;
    Ok(())
}

/// The catalogue at one moment.
pub struct Snapshot {
    pub(crate) transaction: Transaction<'static, Postgres>,
    pub position: Position,
}

impl Snapshot {
    pub async fn authorities(&mut self) -> Result<Authorities> {
        authority::load(&mut self.transaction).await
    }

    /// False for another database's position, and for one that a return to an older copy has written over.
    pub async fn has_passed(&mut self, earlier: &Position) -> Result<bool> {
        let stamp = sqlx::query_scalar("SELECT at::text FROM actions WHERE id = $1").bind(earlier.action);
        let stamp: Option<String> = stamp.fetch_optional(&mut *self.transaction).await?;
        Ok(earlier.identity == self.position.identity && stamp.unwrap_or_default() == earlier.stamp)
    }

    /// The records that are not as their history last left them.
    pub async fn at_odds_with_history(&mut self) -> Result<Vec<RecordId>> {
        let sql = "SELECT volume, number FROM records WHERE stored IS DISTINCT FROM (
                 SELECT after FROM revisions r WHERE key = volume || '/' || number AND subject = 'record'
                 ORDER BY r.action DESC LIMIT 1)";
        let rows: Vec<(i32, i32)> = sqlx::query_as(sql).fetch_all(&mut *self.transaction).await?;
        Ok(rows.into_iter().map(|(volume, number)| crate::records::id_of(volume, number)).collect())
    }

    /// Every address that has changed since `action`, with its record unless that is gone.
    pub fn changes_since(&mut self, action: i64) -> impl Stream<Item = Result<(RecordId, Option<Record>)>> {
        let sql = "SELECT volume, number, CASE WHEN live THEN stored::text END FROM records WHERE action > $1";
        sqlx::query_as(sql).persistent(false).bind(action).fetch(&mut *self.transaction).map(|row| {
            let (volume, number, stored): (i32, i32, Option<String>) = row?;
            let stored: Option<StoredRecord> = stored.as_deref().map(serde_json::from_str).transpose()?;
            Ok((crate::records::id_of(volume, number), stored.map(|stored| stored.record)))
        })
    }
}

/// Hears of commits, by any process.
pub struct Listener(PgListener);

impl Listener {
    /// Returns at the next commit, or after `patience` in case its notice was lost.
    pub async fn wait(&mut self, patience: Duration) -> Result<()> {
        tokio::time::timeout(patience, self.0.try_recv()).await.unwrap_or(Ok(None))?;
        while self.0.next_buffered().is_some() {}
        Ok(())
    }
}

impl Catalog {
    pub async fn position(&self) -> Result<Position> {
        position(&mut *self.pool.acquire().await?).await
    }

    pub async fn snapshot(&self) -> Result<Snapshot> {
        let mut transaction = self.pool.begin_with(BEGIN_SNAPSHOT).await?;
        let position = position(&mut transaction).await?;
        Ok(Snapshot { transaction, position })
    }

    pub async fn listen(&self) -> Result<Listener> {
        let mut listener = PgListener::connect_with(&self.pool).await?;
        listener.listen(CHANNEL).await?;
        Ok(Listener(listener))
    }

    /// Whether a server is listening for this catalogue's changes.
    pub async fn is_followed(&self) -> Result<bool> {
        let sql = "SELECT EXISTS (SELECT FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN %' || $1 || '%')";
        Ok(sqlx::query_scalar(sql).bind(CHANNEL).fetch_one(&self.pool).await?)
    }

    /// Makes every index of this catalogue rebuild itself.
    pub async fn outdate_indexes(&self) -> Result<Position> {
        let mut connection = self.pool.acquire().await?;
        sqlx::query("UPDATE identity SET id = gen_random_uuid()").execute(&mut *connection).await?;
        announce(&mut connection).await?;
        position(&mut connection).await
    }
}
