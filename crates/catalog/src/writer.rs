//! Writes one action in one transaction: its changes, their revisions and its row in the change
//! log.

use std::collections::BTreeSet;

use bmj_model::{Authorities, EntityKind, Message, Record, RecordId, StoredRecord};
use serde_json::Value;
use sqlx::types::Json;
use sqlx::{PgConnection, Postgres, Transaction};
use tokio::sync::OwnedSemaphorePermit;

use crate::authority::{self, Authority};
use crate::{Catalog, Result, follow, links, records};

const WRITERS_LOCK: i64 = 0x626d6a;
/// The lock that a writer holds from taking its action's timestamp until it commits.
pub const STAMPING_LOCK: i64 = WRITERS_LOCK + 1;
const BATCH: usize = 2_000;
/// The limit on an authority's key, which has to fit in a database index.
pub const MAX_KEY_BYTES: usize = 1_000;

/// An action in progress, which keeps a revision of each change that is made through it.
pub struct Writer {
    transaction: Transaction<'static, Postgres>,
    actor: String,
    pub action: i64,
    /// Whether a volume that this action creates starts as a draft.
    pub starts_drafts: bool,
    /// The links (see [`links`]) of the authorities that this action has changed.
    changed_links: BTreeSet<String>,
    /// Whether this action changed a site setting that appears in every record's exported metadata.
    resets_datestamps: bool,
    _permit: OwnedSemaphorePermit,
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
        let turn = self
            .writers
            .clone()
            .acquire_owned()
            .await
            .map_err(|_| sqlx::Error::PoolClosed)?;
        let mut transaction = self.pool.begin().await?;
        lock(&mut transaction).await?;
        let action = follow::position(&mut transaction).await?.action + 1;
        Ok(Writer {
            transaction,
            actor: actor.to_owned(),
            action,
            starts_drafts: self.starts_drafts,
            changed_links: BTreeSet::new(),
            resets_datestamps: false,
            _permit: turn,
        })
    }
}

impl Writer {
    /// The action's transaction, in which its own changes can be seen.
    pub fn connection(&mut self) -> &mut PgConnection {
        &mut self.transaction
    }

    /// The volumes, classes, periodicals, persons and settings, with this action's changes so far.
    pub async fn authorities(&mut self) -> Result<Authorities> {
        authority::load(self.connection()).await
    }

    /// Stores an authority, replacing any with the same key, and records the revision.
    pub async fn put<A: Authority>(&mut self, authority: &A) -> Result<()> {
        self.set(
            A::KIND,
            &authority.key(),
            Some(serde_json::to_value(authority)?),
        )
        .await
    }

    /// Stores an authority given as JSON, or removes it if `after` is `None`, and records the
    /// revision.
    pub async fn set(
        &mut self,
        subject: EntityKind,
        key: &str,
        after: Option<Value>,
    ) -> Result<()> {
        if key.len() > MAX_KEY_BYTES {
            return Err(Message::new("error-name-too-long").into());
        }
        let before = authority::get(self.connection(), subject, key).await?;
        if before == after {
            return Ok(());
        }
        authority::set(self.connection(), subject, key, after.as_ref()).await?;
        self.changed_links.extend(
            before
                .iter()
                .chain(&after)
                .flat_map(|value| links::to(subject, key, value)),
        );
        let differs = |setting: &&str| {
            let [old, new] =
                [&before, &after].map(|site| site.as_ref().and_then(|site| site[setting].as_str()));
            old.unwrap_or_default() != new.unwrap_or_default()
        };
        self.resets_datestamps |=
            subject == EntityKind::Site && ["rights", "provider", "base_url"].iter().any(differs);
        let is_published = |volume: &Option<Value>| {
            volume
                .as_ref()
                .is_some_and(|volume| volume["is_draft"] == false)
        };
        if subject == EntityKind::Volume && is_published(&before) != is_published(&after) {
            // Publishing or withdrawing a volume counts as a change to each of its records, so that
            // indexes and harvesters pick them up.
            let query = sqlx::query!(
                "UPDATE records SET action = $1, was_published = was_published OR $3
                 WHERE volume = $2::text::int AND live",
                self.action,
                key,
                is_published(&after),
            );
            query.execute(self.connection()).await?;
        }
        self.log(subject, key, before, after).await
    }

    /// Removes an authority, and records the revision.
    pub async fn remove<A: Authority>(&mut self, authority: &A) -> Result<()> {
        self.set(A::KIND, &authority.key(), None).await
    }

    /// Records a revision. An entity that changes twice in one action keeps its first `before`.
    pub async fn log(
        &mut self,
        subject: EntityKind,
        key: &str,
        before: Option<Value>,
        after: Option<Value>,
    ) -> Result<()> {
        sqlx::query!(
            "INSERT INTO revisions (action, subject, key, before, after) VALUES ($1, $2, $3, $4, $5)
             ON CONFLICT (action, subject, key) DO UPDATE SET after = $5",
            self.action,
            subject.word(),
            key,
            before,
            after,
        )
        .execute(self.connection())
        .await?;
        Ok(())
    }

    /// Stores each record at its own address, with its revision.
    pub async fn put_records(&mut self, records: &[StoredRecord]) -> Result<()> {
        let rows: Vec<_> = records
            .iter()
            .map(|stored| (stored.record.id(), Some(stored)))
            .collect();
        self.set_records(&rows).await
    }

    /// Stores the content of each address, with its revision. `None` empties the address, as when
    /// the record's creation is undone. No address may appear twice in `records`.
    pub async fn set_records(
        &mut self,
        records: &[(RecordId, Option<&StoredRecord>)],
    ) -> Result<()> {
        self.write_records(records, true).await
    }

    /// Like [`Writer::set_records`], but revisions are optional. A caller that turns them off must
    /// update the history itself.
    pub async fn write_records(
        &mut self,
        records: &[(RecordId, Option<&StoredRecord>)],
        keeps_revisions: bool,
    ) -> Result<()> {
        for batch in records.chunks(BATCH) {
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
                             string_to_array(links, E'\n') AS links,
                             (SELECT r.stored FROM records r
                              WHERE (r.volume, r.number) = (i.volume, i.number)) AS before
                      FROM unnest($2::int[], $3::int[], $4::text[], $5::bool[], $6::bool[],
                                  $7::text[], $8::text[])
                           AS i (volume, number, stored, live, doubtful, collection, links)
                  ), logged AS (
                      INSERT INTO revisions (action, subject, key, before, after)
                      SELECT $1, 'record', volume || '/' || number, before, stored
                      FROM incoming WHERE before IS DISTINCT FROM stored AND $9
                    ON CONFLICT (action, subject, key) DO UPDATE SET after = excluded.after
                  )
                  INSERT INTO records (volume, number, stored, action, live, doubtful, collection, links, was_published)
                SELECT volume, number, stored, $1, live, doubtful, collection, links,
                    live AND volume IN (SELECT v.number FROM volumes v WHERE NOT is_draft)
                  FROM incoming WHERE before IS DISTINCT FROM stored
                  ON CONFLICT (volume, number) DO UPDATE
                  SET stored = excluded.stored, action = $1, live = excluded.live,
                      doubtful = excluded.doubtful, collection = excluded.collection,
                      links = excluded.links,
                    was_published = records.was_published OR excluded.was_published",
                self.action,
                &Vec::from_iter(batch.iter().map(|(id, _)| id.volume.cast_signed())),
                &Vec::from_iter(batch.iter().map(|(id, _)| id.number.cast_signed())),
                json.collect::<serde_json::Result<Vec<_>>>()? as _,
                &Vec::from_iter(live().map(|record| record.is_some())),
                &Vec::from_iter(
                    live().map(|record| record.is_some_and(|record| !record.warnings.is_empty()))
                ),
                Vec::from_iter(live().map(|record| record?.collection.map(|id| id.to_string())))
                    as _,
                &Vec::from_iter(
                    live().map(|record| record.map(links::of).unwrap_or_default().join("\n"))
                ),
                keeps_revisions,
            );
            // The statement is not cached, because a plan made while the table was empty would scan
            // the whole table for every record.
            query
                .persistent(false)
                .execute(&mut *self.transaction)
                .await?;
        }
        Ok(())
    }

    /// Marks the records that refer to anything this action changed, so that they are indexed
    /// again.
    async fn mark_referring_records(&mut self) -> Result<()> {
        let links = Vec::from_iter(std::mem::take(&mut self.changed_links));
        if !links.is_empty() {
            // `IN` compares the links through a hash table, which the array operator `&&` does not.
            let query = sqlx::query!(
                "UPDATE records SET action = $2 WHERE action < $2 AND EXISTS (
                     SELECT FROM unnest(links) link WHERE (link IN (SELECT unnest($1::text[]))) IS TRUE
                 )",
                &links,
                self.action,
            );
            query.execute(self.connection()).await?;
        }
        Ok(())
    }

    /// Counts the records that this action changed, or that refer to something it changed.
    pub async fn affected_records(&mut self) -> Result<usize> {
        self.mark_referring_records().await?;
        let count = sqlx::query_scalar!(
            r#"SELECT count(*) AS "count!" FROM records WHERE action = $1"#,
            self.action
        );
        Ok(count.fetch_one(self.connection()).await? as usize)
    }

    /// Corrects every record that has one of the links.
    pub async fn correct_linked(
        &mut self,
        links: Vec<String>,
        correct: impl Fn(&mut Record) + Send,
    ) -> Result<()> {
        let linked = sqlx::query_scalar!(
            "SELECT stored::text FROM records WHERE EXISTS (
                 SELECT FROM unnest(links) link WHERE (link IN (SELECT unnest($1::text[]))) IS TRUE
             )",
            &links,
        );
        let mut linked = records::decode_all(linked.fetch_all(self.connection()).await?)?;
        for stored in &mut linked {
            let mut record = stored.record.clone();
            correct(&mut record);
            *stored = stored.corrected(record);
        }
        self.put_records(&linked).await
    }

    /// Commits the action and returns its id, or `None` when it turned out to change nothing.
    pub async fn commit(self, summary: Message) -> Result<Option<i64>> {
        self.commit_undoing(None, summary).await
    }

    /// Like [`Writer::commit`], and notes which action this one undoes, if any.
    pub async fn commit_undoing(
        mut self,
        undoes: Option<i64>,
        summary: Message,
    ) -> Result<Option<i64>> {
        let action = self.action;
        self.accept_added_classes().await?;
        sqlx::query!(
            "DELETE FROM revisions WHERE action = $1 AND before IS NOT DISTINCT FROM after",
            action
        )
        .execute(self.connection())
        .await?;
        let size = sqlx::query_scalar!(
            r#"SELECT count(*) AS "size!" FROM revisions WHERE action = $1"#,
            action
        );
        let size = size.fetch_one(self.connection()).await?;
        if size == 0 {
            return Ok(None);
        }
        self.mark_referring_records().await?;
        // The chapters of a changed collection are marked too, because their metadata includes its
        // title, editors and imprint.
        let chapters = sqlx::query!(
            "UPDATE records SET action = $1 WHERE action < $1 AND collection IS NOT NULL
             AND (collection IN (SELECT volume || '/' || number FROM records WHERE action = $1)) IS TRUE",
            action,
        );
        chapters
            .persistent(false)
            .execute(self.connection())
            .await?;
        take_lock(STAMPING_LOCK, self.connection()).await?;
        // An action's time is never earlier than the previous action's, because harvesters ask for
        // what is newer than their last visit.
        sqlx::query!(
            "INSERT INTO actions (id, at, actor, summary, size, undoes)
             SELECT $1, greatest(clock_timestamp(), max(at)), $2, $3, $4, $5 FROM actions",
            action,
            self.actor,
            Json(summary) as _,
            size,
            undoes,
        )
        .execute(&mut *self.transaction)
        .await?;
        if self.resets_datestamps {
            reset_datestamps(self.connection()).await?;
        }
        follow::announce(self.connection()).await?;
        self.transaction.commit().await?;
        Ok(Some(action))
    }
}
