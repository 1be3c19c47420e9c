//! Reads the history: the actions in the change log, and the revisions that each action made.

use std::collections::HashSet;

use bmj_model::{
    Action, Authorities, Dismissal, EditorFilter, EntityKind, HistoryFilter, Message, Record,
    RecordId, Renumberings, Revision,
};
use serde_json::Value;
use sqlx::PgConnection;
use sqlx::types::Json;

use crate::labels::Labels;
use crate::renumbering::{self, were_published};
use crate::{Catalog, Result, records};

/// A row of the `revisions` table.
pub struct RevisionRow {
    pub subject: String,
    pub key: String,
    pub before: Option<Value>,
    pub after: Option<Value>,
}

/// Converts the rows to revisions, and skips any whose subject is unknown.
pub fn revisions_of(rows: Vec<RevisionRow>) -> Vec<Revision> {
    let revision = |row: RevisionRow| {
        Some(Revision {
            subject: EntityKind::from_word(&row.subject)?,
            key: row.key,
            before: row.before,
            after: row.after,
        })
    };
    rows.into_iter().filter_map(revision).collect()
}

/// The actions with these ids, the newest first.
async fn actions(connection: &mut PgConnection, ids: &[i64]) -> Result<Vec<Action>> {
    let rows = sqlx::query!(
        r#"SELECT id, in_utc(at) AS "at!", actor, summary AS "summary: Json<Message>", size, undoes,
                  (SELECT max(later.id) FROM actions later WHERE later.undoes = a.id) AS undone_by
           FROM actions a WHERE id = ANY($1) ORDER BY id DESC"#,
        ids,
    );
    let actions = rows
        .fetch_all(connection)
        .await?
        .into_iter()
        .map(|row| Action {
            id: row.id,
            at: row.at,
            actor: row.actor,
            summary: row.summary.0,
            size: row.size as usize,
            undoes: row.undoes,
            undone_by: row.undone_by,
        });
    Ok(actions.collect())
}

/// The action with this number in the change log.
pub async fn action(connection: &mut PgConnection, id: i64) -> Result<Option<Action>> {
    Ok(actions(connection, &[id]).await?.pop())
}

/// A page of what an action changed. The records come last, in their order.
async fn revisions(
    connection: &mut PgConnection,
    action: i64,
    offset: usize,
    limit: usize,
) -> Result<Vec<Revision>> {
    let [offset, limit] = [offset, limit].map(|number| i64::try_from(number).unwrap_or(i64::MAX));
    let rows = sqlx::query_as!(
        RevisionRow,
        r#"SELECT subject AS "subject!", key AS "key!", before, after FROM revisions JOIN (
               SELECT subject, key FROM revisions WHERE action = $1
               ORDER BY subject = 'record', subject, length(key), key OFFSET $2 LIMIT $3
           ) page USING (subject, key)
           WHERE action = $1 ORDER BY subject = 'record', subject, length(key), key"#,
        action,
        offset,
        limit,
    );
    Ok(revisions_of(rows.fetch_all(connection).await?))
}

impl Catalog {
    /// A page of the change log, the newest action first.
    pub async fn actions(&self, offset: usize, limit: usize) -> Result<Vec<Action>> {
        let mut connection = self.pool.acquire().await?;
        let last = crate::follow::position(&mut connection).await?.action;
        let ids: Vec<i64> = (1..=last).rev().skip(offset).take(limit).collect();
        actions(&mut connection, &ids).await
    }

    /// The numbers of the actions that pass the filter, the newest first.
    pub async fn actions_where(&self, filter: &HistoryFilter) -> Result<Vec<i64>> {
        let query = sqlx::query_scalar!(
            "SELECT id FROM actions
             WHERE coalesce(actor = $1, true) AND coalesce((at AT TIME ZONE 'UTC')::date::text = $2, true)
                 AND ($3::text IS NULL OR id IN (
                     SELECT action FROM revisions
                     WHERE subject IN ('record', 'class', 'volume', 'numbering') AND (key = $3 OR (key > $3 || '/' AND key < $3 || '0'))
                 ))
             ORDER BY id DESC",
            filter.actor,
            filter.day,
            filter.volume.map(|volume| volume.to_string()),
        );
        Ok(query.persistent(false).fetch_all(&self.pool).await?)
    }

    /// The actions with these numbers, the newest first.
    pub async fn actions_numbered(&self, ids: &[i64]) -> Result<Vec<Action>> {
        actions(&mut *self.pool.acquire().await?, ids).await
    }

    /// The names of everyone who has made an action. The command line has the empty name.
    pub async fn actors(&self) -> Result<Vec<String>> {
        let mut actors = sqlx::query_scalar!("SELECT DISTINCT actor FROM actions")
            .fetch_all(&self.pool)
            .await?;
        actors.sort_by(|a, b| bmj_text::compare(a, b));
        Ok(actors)
    }

    /// The last imports, the newest first.
    pub async fn imports(&self, limit: usize) -> Result<Vec<Action>> {
        let query = sqlx::query_scalar!(
            "SELECT id FROM actions WHERE summary->>'key' = 'action-import' ORDER BY id DESC LIMIT $1",
            limit as i64
        );
        self.actions_numbered(&query.fetch_all(&self.pool).await?)
            .await
    }

    /// The records that match the filter's `changed_by` and `action`, or `None` if neither is set.
    pub async fn changed_records(
        &self,
        filter: &EditorFilter,
    ) -> Result<Option<HashSet<RecordId>>> {
        let mut passing: Option<HashSet<RecordId>> = None;
        let tests = [(filter.changed_by.as_deref(), None), (None, filter.action)];
        for (actor, action) in tests.into_iter().filter(|test| *test != (None, None)) {
            let keys = sqlx::query_scalar!(
                "SELECT key FROM actions JOIN revisions ON action = id WHERE subject = 'record' AND (actor = $1 OR id = $2)",
                actor,
                action,
            );
            let keys = keys.persistent(false).fetch_all(&self.pool).await?;
            let ids = keys.iter().filter_map(|key| key.parse().ok());
            passing = Some(
                ids.filter(|id| passing.as_ref().is_none_or(|passing| passing.contains(id)))
                    .collect(),
            );
        }
        Ok(passing)
    }

    /// The action with this number.
    pub async fn action(&self, id: i64) -> Result<Option<Action>> {
        action(&mut *self.pool.acquire().await?, id).await
    }

    /// Selects from `actions` the ones that changed an account.
    pub async fn changing_accounts(&self, actions: &[i64]) -> Result<Vec<i64>> {
        let query = sqlx::query_scalar!(
            "SELECT action FROM revisions WHERE action = ANY($1) AND subject = 'account'",
            actions
        );
        Ok(query.fetch_all(&self.pool).await?)
    }

    /// A page of what an action changed.
    pub async fn revisions(
        &self,
        action: i64,
        offset: usize,
        limit: usize,
    ) -> Result<Vec<Revision>> {
        revisions(&mut *self.pool.acquire().await?, action, offset, limit).await
    }

    /// The revisions of one entity, each with its action, the newest first.
    pub async fn history_of(
        &self,
        subject: EntityKind,
        key: &str,
    ) -> Result<Vec<(Action, Revision)>> {
        let mut connection = self.pool.acquire().await?;
        let rows = sqlx::query!(
            "SELECT action, before, after FROM revisions WHERE key = $1 AND subject = $2
             ORDER BY action DESC",
            key,
            subject.word(),
        );
        let rows = rows.fetch_all(&mut *connection).await?;
        let actions = actions(
            &mut connection,
            &Vec::from_iter(rows.iter().map(|row| row.action)),
        )
        .await?;
        let revisions = rows.into_iter().map(|row| Revision {
            subject,
            key: key.to_owned(),
            before: row.before,
            after: row.after,
        });
        Ok(actions.into_iter().zip(revisions).collect())
    }

    /// The record as it was after that action.
    pub async fn record_at(&self, id: RecordId, action: i64) -> Result<Option<Record>> {
        let found = records::version_at(&mut *self.pool.acquire().await?, id, action).await?;
        Ok(found.map(|(stored, _)| stored.record))
    }

    /// Returns the renumberings of drafts after this action.
    pub async fn renumberings_since(&self, action: i64) -> Result<Renumberings> {
        renumbering::since(&mut *self.pool.acquire().await?, action).await
    }

    /// Returns the record as a form showed it after action `seen`, with the addresses of that time. `id`
    /// is its address today.
    pub async fn record_as_seen(&self, id: RecordId, seen: i64) -> Result<Option<Record>> {
        let mut snapshot = self.snapshot().await?;
        let back = renumbering::since(&mut snapshot.transaction, seen)
            .await?
            .reversed();
        let mut found = records::version_at(&mut snapshot.transaction, id, seen)
            .await?
            .map(|it| it.0.record);
        found.iter_mut().for_each(|record| back.update(record));
        Ok(found)
    }

    /// Returns today's key of the class or periodical that had this key after action `seen`. If it has
    /// been merged or deleted, the key is that of the one that took its records, if any.
    pub async fn key_now(
        &self,
        subject: EntityKind,
        key: &str,
        seen: i64,
    ) -> Result<Option<String>> {
        Ok(Labels::load(&mut *self.pool.acquire().await?)
            .await?
            .key(subject, key, seen))
    }

    /// Whether the public has ever seen an address of this volume. Its addresses are then fixed.
    pub async fn has_published_addresses(&self, volume: u32) -> Result<bool> {
        were_published(&mut *self.pool.acquire().await?, volume).await
    }

    /// The volumes, classes, periodicals, persons and settings as they are now.
    pub async fn authorities(&self) -> Result<Authorities> {
        self.snapshot().await?.authorities().await
    }

    /// The suggestions that editors have turned down. A published record that has gone into a draft's
    /// record counts too, because editors find both until the draft is published.
    pub async fn dismissals(&self) -> Result<HashSet<Dismissal>> {
        let rows = sqlx::query!(
            r#"SELECT first AS "first!", second AS "second!" FROM dismissals
               UNION ALL SELECT volume || '/' || number, stored #>> '{standing,merged_into}' FROM records
               WHERE public_version IS NOT NULL AND NOT live"#
        )
            .fetch_all(&self.pool)
            .await?;
        Ok(rows
            .iter()
            .map(|row| Dismissal::of(&row.first, &row.second))
            .collect())
    }
}
