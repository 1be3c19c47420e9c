//! Makes one action.
//!
//! A [`Writer`] collects the action's changes in memory, and its reads see them. A preview therefore
//! needs only a snapshot and no lock. [`Writer::commit`] stores the changes in one transaction, with
//! their revisions and the action's row in the change log.

mod authorities;
mod class_warnings;
mod collections;
mod commit;
mod preview;
mod records;
mod renumber;

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::Arc;

use bmj_model::{Authorities, EntityKind, Message, RecordId, Renumbering, StoredRecord};
use serde_json::Value;
use sqlx::{PgConnection, Postgres, Transaction};
use tokio::sync::OwnedSemaphorePermit;

use crate::labels::Labels;
use crate::{Catalog, Result, follow};
pub use collections::Fate;

const WRITERS_LOCK: i64 = 0x626d6a;
/// The lock that a writer holds from taking its action's timestamp until it commits.
pub const STAMPING_LOCK: i64 = WRITERS_LOCK + 1;
/// The limit on an authority's key, which has to fit in a database index.
pub const MAX_KEY_BYTES: usize = 1_000;

/// An action in progress.
pub struct Writer {
    transaction: Transaction<'static, Postgres>,
    actor: String,
    pub action: i64,
    /// The action that this one undoes.
    pub undoes: Option<i64>,
    /// Whether a volume that this action creates starts as a draft.
    pub starts_drafts: bool,
    pub labels: Labels,
    /// What the editor should know before the action is made.
    pub cautions: Vec<Message>,
    /// The renumbering that the commit makes, after it has stored all other changes.
    pub renumbering: Option<Renumbering>,
    /// The addresses that this action empties although their works live on, each with its work's
    /// new address.
    pub forwards: HashMap<RecordId, RecordId>,
    authorities: Arc<Authorities>,
    /// The keys of the changes that `authorities` does not have yet.
    unapplied: BTreeSet<(EntityKind, String)>,
    /// The changes of all but records that are not stored yet, each as `[before, after]`.
    pending: BTreeMap<(EntityKind, String), [Option<Value>; 2]>,
    /// The new contents of addresses that are not stored yet. `None` empties an address.
    pending_records: BTreeMap<RecordId, Option<StoredRecord>>,
    /// The addresses that have lost their live record, and the collections of the changed records.
    /// A chapter that names one of them may have to be relinked.
    possible_collections: BTreeSet<RecordId>,
    /// The links (see [`crate::links`]) of the authorities that this action has changed.
    changed_links: BTreeSet<String>,
    /// The volumes that this action publishes or withdraws.
    republished: BTreeSet<u32>,
    /// Whether this action changed a site setting that appears in every record's exported metadata.
    resets_datestamps: bool,
    _permit: Option<OwnedSemaphorePermit>,
}

/// Waits for other writers, and keeps them out until the transaction ends.
pub async fn lock(connection: &mut PgConnection) -> Result<()> {
    take_lock(WRITERS_LOCK, connection).await
}

/// Takes an advisory lock, which is held until the transaction ends.
async fn take_lock(lock: i64, connection: &mut PgConnection) -> Result<()> {
    sqlx::query!("SELECT FROM pg_advisory_xact_lock($1)", lock)
        .execute(connection)
        .await?;
    Ok(())
}

/// Gives the query planner new statistics, after many rows have changed. Without them, it can look for each
/// record's last revision by reading all revisions.
pub async fn update_statistics(connection: &mut PgConnection) -> Result<()> {
    let analyze = "ANALYZE (SKIP_LOCKED) revisions (action, subject, key), records (volume, number, action, live, collection)";
    sqlx::raw_sql(analyze).execute(connection).await?;
    Ok(())
}

/// Sets every record's OAI-PMH datestamp to the present, so that harvesters fetch all records
/// again.
pub async fn reset_datestamps(connection: &mut PgConnection) -> Result<()> {
    sqlx::query!("UPDATE identity SET reissued = clock_timestamp()")
        .execute(connection)
        .await?;
    Ok(())
}

impl Catalog {
    /// Starts an action, after waiting for any other writer. Dropping the writer rolls it back.
    pub(crate) async fn begin(&self, actor: &str) -> Result<Writer> {
        let turn = self.writers.clone().acquire_owned().await;
        let turn = turn.map_err(|_| sqlx::Error::PoolClosed)?;
        // Each query is planned for its own arguments, because it may touch one record or all.
        let begin = "BEGIN; SET LOCAL plan_cache_mode = force_custom_plan";
        let mut transaction = self.pool.begin_with(begin).await?;
        lock(&mut transaction).await?;
        self.writer(transaction, actor, Some(turn)).await
    }

    /// Starts an action that is only previewed. It reads a snapshot, and cannot be committed.
    pub(crate) async fn begin_preview(&self) -> Result<Writer> {
        let transaction = self.pool.begin_with(follow::BEGIN_SNAPSHOT).await?;
        self.writer(transaction, "", None).await
    }

    async fn writer(
        &self,
        mut transaction: Transaction<'static, Postgres>,
        actor: &str,
        permit: Option<OwnedSemaphorePermit>,
    ) -> Result<Writer> {
        let position = follow::position(&mut transaction).await?;
        let cached = self.authority_cache.at(&position, &mut transaction).await?;
        Ok(Writer {
            labels: Labels::load(&mut transaction).await?,
            transaction,
            actor: actor.to_owned(),
            action: position.action + 1,
            undoes: None,
            starts_drafts: self.starts_drafts,
            cautions: Vec::new(),
            renumbering: None,
            forwards: HashMap::new(),
            authorities: cached.all.clone(),
            unapplied: BTreeSet::new(),
            pending: BTreeMap::new(),
            pending_records: BTreeMap::new(),
            possible_collections: BTreeSet::new(),
            changed_links: BTreeSet::new(),
            republished: BTreeSet::new(),
            resets_datestamps: false,
            _permit: permit,
        })
    }
}

impl Writer {
    /// The action's transaction. A query through it does not see the changes that are still pending.
    pub fn connection(&mut self) -> &mut PgConnection {
        &mut self.transaction
    }
}
