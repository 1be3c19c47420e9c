//! Stores an action: its changes, their revisions and its row in the change log.

use bmj_model::{EntityKind, Message};
use sqlx::types::Json;

use super::{STAMPING_LOCK, Writer, renumber, reset_datestamps, take_lock, update_statistics};
use crate::{Result, authority, follow, integrity, links, public_versions, records};

/// An action with this many revisions can change which plan is best for a query.
const LARGE_ACTION: i64 = 1_000;

impl Writer {
    /// Sends the pending changes to the database, within the action's transaction. A large import
    /// calls this between its batches, so that its memory stays bounded.
    pub async fn flush(&mut self) -> Result<()> {
        self.authorities()?;
        for ((subject, key), [before, after]) in std::mem::take(&mut self.pending) {
            authority::set(self.connection(), subject, &key, after.as_ref()).await?;
            let query = sqlx::query!(
                "INSERT INTO revisions (action, subject, key, before, after) VALUES ($1, $2, $3, $4, $5)
                 ON CONFLICT (action, subject, key) DO UPDATE SET after = $5",
                self.action,
                subject.word(),
                key,
                before,
                after,
            );
            query.execute(self.connection()).await?;
        }
        let (pending, action) = (std::mem::take(&mut self.pending_records), self.action);
        records::write(self.connection(), action, &pending, true).await
    }

    /// Marks all records of the volumes that are published or withdrawn, so that indexes and harvesters
    /// pick them up.
    async fn mark_republished_records(&mut self) -> Result<()> {
        for volume in self.republished.clone() {
            let query = sqlx::query!(
                "UPDATE records SET action = $1, was_published = was_published OR $3 WHERE volume = $2 AND live",
                self.action,
                volume.cast_signed(),
                !self.authorities.is_draft(volume),
            );
            query.execute(self.connection()).await?;
            for (subject, key, value) in authority::brought_by(self.connection(), &[volume]).await?
            {
                self.changed_links.extend(links::to(subject, &key, &value));
            }
        }
        Ok(())
    }

    /// Marks the records that refer to anything this action changed, so that they are indexed
    /// again. That includes the chapters of a changed collection, because their metadata has its
    /// title, editors and imprint.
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
        let chapters = sqlx::query!(
            "UPDATE records SET action = $1 WHERE action < $1 AND collection IS NOT NULL
             AND (collection IN (SELECT volume || '/' || number FROM records WHERE action = $1)) IS TRUE",
            self.action,
        );
        chapters.execute(self.connection()).await?;
        Ok(())
    }

    /// Updates the public versions, and refuses the action if it leaves a reference to nothing.
    async fn check(&mut self, is_renumbering: bool) -> Result<()> {
        let with_addresses = !self.possible_collections.is_empty();
        if with_addresses
            || is_renumbering
            || !self.republished.is_empty()
            || self.labels.have_changed_since(self.action - 1)
        {
            public_versions::refresh(&mut self.transaction, &self.labels, Some(self.action))
                .await?;
        }
        // A renumbering touches every record, so the faults that an earlier release has left would
        // count as its own.
        let (action, with_addresses) = (Some(self.action), with_addresses && !is_renumbering);
        let faults = integrity::faults(self.connection(), action, with_addresses).await?;
        faults
            .into_iter()
            .next()
            .map_or(Ok(()), |fault| Err(fault.into()))
    }

    /// Commits the action and returns its id, or `None` when it turned out to change nothing.
    pub async fn commit(mut self, summary: Message) -> Result<Option<i64>> {
        let action = self.action;
        self.keep_collections().await?;
        self.flush().await?;
        if self.undoes.is_none() {
            self.accept_added_classes().await?;
        }
        let renumbering = self.renumbering.take();
        if let Some(renumbering) = &renumbering {
            renumber::apply(self.connection(), action, renumbering).await?;
            let moves = Some(serde_json::json!(renumbering.moves));
            self.log(
                EntityKind::Numbering,
                &renumbering.volume.to_string(),
                None,
                moves,
            );
            self.flush().await?;
        }
        let unchanged = sqlx::query!(
            "DELETE FROM revisions WHERE action = $1 AND before IS NOT DISTINCT FROM after",
            action
        );
        unchanged.execute(self.connection()).await?;
        let size = sqlx::query_scalar!(
            r#"SELECT count(*) AS "size!" FROM revisions WHERE action = $1"#,
            action
        );
        let size = size.fetch_one(self.connection()).await?;
        if size == 0 {
            return Ok(None);
        } else if size >= LARGE_ACTION {
            update_statistics(self.connection()).await?;
        }
        let row = sqlx::query!(
            "INSERT INTO actions (id, at, actor, summary, size, undoes) VALUES ($1, '-infinity', $2, $3, $4, $5)",
            action,
            self.actor,
            Json(summary) as _,
            size,
            self.undoes,
        );
        row.execute(&mut *self.transaction).await?;
        self.labels.store(&mut self.transaction, action).await?;
        self.check(renumbering.is_some()).await?;
        self.mark_republished_records().await?;
        self.mark_referring_records().await?;
        take_lock(STAMPING_LOCK, self.connection()).await?;
        // An action's time is never earlier than the previous action's, because harvesters ask for
        // what is newer than their last visit.
        let stamp = sqlx::query!(
            "UPDATE actions SET at = greatest(clock_timestamp(), (SELECT max(at) FROM actions)) WHERE id = $1",
            action
        );
        stamp.execute(self.connection()).await?;
        if self.resets_datestamps {
            reset_datestamps(self.connection()).await?;
        }
        follow::announce(self.connection()).await?;
        self.transaction.commit().await?;
        Ok(Some(action))
    }
}
