//! Gives every version of every record the fields of schema 3.
//!
//! All versions are converted by the same function, so versions that were equal stay equal, and any
//! action can still be undone.

use bmj_model::StoredRecord;
use sqlx::PgConnection;

use super::batches::{BATCH, Batches};
use crate::{Result, links};

/// Converts one stored version. Returns `None` for JSON that is not a record, which is left
/// unchanged for `bmj check` to report.
fn upgraded(json: Option<&str>) -> Option<StoredRecord> {
    serde_json::from_str(json?)
        .ok()
        .map(|stored| bmj_ingest::upgraded(&stored))
}

fn as_json(stored: Option<&StoredRecord>) -> Result<Option<String>> {
    Ok(stored.map(serde_json::to_string).transpose()?)
}

/// Upgrades every record, and every version of it in the history.
pub async fn fill_new_fields(connection: &mut PgConnection) -> Result<()> {
    upgrade_records(connection).await?;
    upgrade_revisions(connection).await
}

async fn upgrade_records(connection: &mut PgConnection) -> Result<()> {
    let mut batches = Batches::default();
    while let Some(rows) = batches.next(connection).await? {
        let (mut volumes, mut numbers, mut versions, mut all_links) =
            (vec![], vec![], vec![], vec![]);
        for row in rows {
            let Some(stored) = upgraded(row.stored.as_deref()) else {
                continue;
            };
            volumes.push(row.volume);
            numbers.push(row.number);
            versions.push(serde_json::to_string(&stored)?);
            all_links.push(if stored.is_live() {
                links::of(&stored.record).join("\n")
            } else {
                String::new()
            });
        }
        sqlx::query!(
            r"UPDATE records SET stored = new.stored::jsonb, links = string_to_array(new.links, E'\n')
              FROM unnest($1::int[], $2::int[], $3::text[], $4::text[])
                   AS new (volume, number, stored, links)
              WHERE (records.volume, records.number) = (new.volume, new.number)",
            &volumes,
            &numbers,
            &versions,
            &all_links,
        )
        .execute(&mut *connection)
        .await?;
    }
    Ok(())
}

async fn upgrade_revisions(connection: &mut PgConnection) -> Result<()> {
    let mut done = (String::new(), 0);
    loop {
        let rows = sqlx::query!(
            "SELECT key, action, before::text, after::text FROM revisions
             WHERE subject = 'record' AND (key, action) > ($1, $2) ORDER BY key, action LIMIT $3",
            done.0,
            done.1,
            BATCH,
        );
        let rows = rows.fetch_all(&mut *connection).await?;
        let Some(last) = rows.last() else {
            return Ok(());
        };
        done = (last.key.clone(), last.action);
        let (mut keys, mut actions, mut befores, mut afters) = (vec![], vec![], vec![], vec![]);
        for row in rows {
            befores.push(as_json(upgraded(row.before.as_deref()).as_ref())?.or(row.before));
            afters.push(as_json(upgraded(row.after.as_deref()).as_ref())?.or(row.after));
            keys.push(row.key);
            actions.push(row.action);
        }
        sqlx::query!(
            "UPDATE revisions SET before = new.before::jsonb, after = new.after::jsonb
             FROM unnest($1::text[], $2::bigint[], $3::text[], $4::text[])
                  AS new (key, action, before, after)
             WHERE (revisions.action, subject, revisions.key) = (new.action, 'record', new.key)",
            &keys,
            &actions,
            &befores as &[Option<String>],
            &afters as &[Option<String>],
        )
        .execute(&mut *connection)
        .await?;
    }
}
