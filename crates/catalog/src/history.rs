//! Reading the history.

use std::collections::HashSet;

use bmj_model::{Action, Authorities, Dismissal, Message, Record, RecordId, Revision, StoredRecord, Subject};
use serde_json::Value;
use sqlx::PgConnection;
use sqlx::types::Json;

use crate::harvest::in_utc;
use crate::{Catalog, Result, authority};

type ActionRow = (i64, String, String, Json<Message>, i64, Option<i64>, Option<i64>);

macro_rules! select_actions {
    ($rest:literal) => {
        concat!(
            "SELECT id, ",
            in_utc!("at"),
            ", actor, summary, size, undoes,
                      (SELECT max(later.id) FROM actions later WHERE later.undoes = a.id) FROM actions a ",
            $rest
        )
    };
}

fn action_of((id, at, actor, Json(summary), size, undoes, undone_by): ActionRow) -> Action {
    Action { id, at, actor, summary, size: size as usize, undoes, undone_by }
}

pub async fn action(connection: &mut PgConnection, id: i64) -> Result<Option<Action>> {
    Ok(sqlx::query_as(select_actions!("WHERE id = $1")).bind(id).fetch_optional(connection).await?.map(action_of))
}

/// The records come last, in their order.
pub async fn revisions(
    connection: &mut PgConnection,
    action: i64,
    offset: usize,
    limit: usize,
) -> Result<Vec<Revision>> {
    let sql = "SELECT subject, key, before, after FROM revisions JOIN (
                   SELECT subject, key FROM revisions WHERE action = $1 ORDER BY subject = 'record', subject, length(key), key OFFSET $2 LIMIT $3
               ) page USING (subject, key) WHERE action = $1 ORDER BY subject = 'record', subject, length(key), key";
    let [offset, limit] = [offset, limit].map(|number| i64::try_from(number).unwrap_or(i64::MAX));
    let rows: Vec<(String, String, Option<Value>, Option<Value>)> =
        sqlx::query_as(sql).bind(action).bind(offset).bind(limit).fetch_all(connection).await?;
    Ok(rows
        .into_iter()
        .filter_map(|(subject, key, before, after)| {
            Some(Revision { subject: Subject::from_word(&subject)?, key, before, after })
        })
        .collect())
}

pub async fn has_changed(connection: &mut PgConnection, subject: Subject, key: &str, since: i64) -> Result<bool> {
    let query =
        sqlx::query_scalar("SELECT EXISTS (SELECT FROM revisions WHERE key = $1 AND action > $2 AND subject = $3)");
    Ok(query.bind(key).bind(since).bind(subject.word()).fetch_one(connection).await?)
}

impl Catalog {
    /// The newest first.
    pub async fn actions(&self, offset: usize, limit: usize) -> Result<Vec<Action>> {
        let query =
            sqlx::query_as(select_actions!("WHERE id <= (SELECT max(id) FROM actions) - $1 ORDER BY id DESC LIMIT $2"));
        Ok(query
            .bind(i64::try_from(offset).unwrap_or(i64::MAX))
            .bind(limit as i64)
            .fetch_all(&self.pool)
            .await?
            .into_iter()
            .map(action_of)
            .collect())
    }

    pub async fn action(&self, id: i64) -> Result<Option<Action>> {
        action(&mut *self.pool.acquire().await?, id).await
    }

    pub async fn revisions(&self, action: i64, offset: usize, limit: usize) -> Result<Vec<Revision>> {
        revisions(&mut *self.pool.acquire().await?, action, offset, limit).await
    }

    /// One thing's history, the newest first.
    pub async fn history_of(&self, subject: Subject, key: &str) -> Result<Vec<(Action, Revision)>> {
        let query = sqlx::query_as(
            "SELECT action, before, after FROM revisions WHERE key = $1 AND subject = $2 ORDER BY action DESC",
        );
        let rows: Vec<(i64, Option<Value>, Option<Value>)> =
            query.bind(key).bind(subject.word()).fetch_all(&self.pool).await?;
        let ids: Vec<i64> = rows.iter().map(|row| row.0).collect();
        let actions = sqlx::query_as(select_actions!("WHERE id = ANY($1) ORDER BY id DESC"))
            .bind(ids)
            .fetch_all(&self.pool)
            .await?;
        let revisions =
            rows.into_iter().map(|(_, before, after)| Revision { subject, key: key.to_owned(), before, after });
        Ok(actions.into_iter().map(action_of).zip(revisions).collect())
    }

    /// The record as it was after that action.
    pub async fn record_at(&self, id: RecordId, action: i64) -> Result<Option<Record>> {
        let sql = "SELECT after FROM revisions WHERE key = $1 AND subject = 'record' AND action <= $2 ORDER BY action DESC LIMIT 1";
        let stored: Option<Option<Json<StoredRecord>>> =
            sqlx::query_scalar(sql).bind(id.to_string()).bind(action).fetch_optional(&self.pool).await?;
        Ok(stored.flatten().map(|stored| stored.0.record))
    }

    pub async fn authorities(&self) -> Result<Authorities> {
        self.snapshot().await?.authorities().await
    }

    pub async fn dismissals(&self) -> Result<HashSet<Dismissal>> {
        Ok(authority::all(&mut *self.pool.acquire().await?).await?.into_iter().collect())
    }
}
