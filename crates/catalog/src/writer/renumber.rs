//! Changes the addresses of a draft's records. Their revisions move with them, so that every earlier
//! action can still be undone.

use std::collections::BTreeMap;

use bmj_model::{Dismissal, EntityKind, RecordId, Renumbering};
use serde_json::json;
use sqlx::PgConnection;

use crate::Result;
use crate::authority::{self, Authority};
use crate::records::{self, decode, id_of};

fn renumbered(renumbering: &Renumbering, version: Option<String>) -> Result<Option<String>> {
    let stored = decode(version)?.map(|stored| renumbering.version(stored));
    Ok(stored.as_ref().map(serde_json::to_string).transpose()?)
}

async fn move_history(
    connection: &mut PgConnection,
    renumbering: &Renumbering,
    keys: &[String],
) -> Result<()> {
    // All the revisions are deleted before any is inserted, because a new key may be another
    // record's old key.
    let rows = sqlx::query!(
        "DELETE FROM revisions WHERE subject = 'record' AND key = ANY($1) RETURNING action, key, before::text, after::text",
        keys,
    );
    let mut rows = rows.fetch_all(&mut *connection).await?;
    for batch in rows.chunks_mut(2_000) {
        for row in &mut *batch {
            row.key = row
                .key
                .parse()
                .map_or(row.key.clone(), |id| renumbering.address(id).to_string());
            (row.before, row.after) = (
                renumbered(renumbering, row.before.take())?,
                renumbered(renumbering, row.after.take())?,
            );
        }
        let query = sqlx::query!(
            "INSERT INTO revisions (action, subject, key, before, after)
             SELECT action, 'record', key, before::jsonb, after::jsonb
             FROM unnest($1::bigint[], $2::text[], $3::text[], $4::text[]) AS moved (action, key, before, after)",
            &Vec::from_iter(batch.iter().map(|row| row.action)),
            Vec::from_iter(batch.iter().map(|row| row.key.as_str())) as _,
            Vec::from_iter(batch.iter().map(|row| row.before.as_deref())) as _,
            Vec::from_iter(batch.iter().map(|row| row.after.as_deref())) as _,
        );
        query.execute(&mut *connection).await?;
    }
    Ok(())
}

async fn move_dismissals(connection: &mut PgConnection, renumbering: &Renumbering) -> Result<()> {
    let rows = sqlx::query!(
        "DELETE FROM dismissals WHERE starts_with(first, $1) OR starts_with(second, $1) RETURNING first, second",
        format!("{}/", renumbering.volume),
    );
    for row in rows.fetch_all(&mut *connection).await? {
        let [first, second] = [row.first, row.second].map(|text| {
            text.parse()
                .map_or(text, |id| renumbering.address(id).to_string())
        });
        let moved = Dismissal::of(&first, &second);
        authority::set(
            &mut *connection,
            EntityKind::Dismissal,
            &moved.key(),
            Some(&json!(moved)),
        )
        .await?;
    }
    Ok(())
}

/// Moves the records to their new addresses, and updates their history and all references to them.
pub async fn apply(
    connection: &mut PgConnection,
    action: i64,
    renumbering: &Renumbering,
) -> Result<()> {
    // A record of another volume takes part if any of its versions refers to this volume.
    let rows = sqlx::query!(
        r#"SELECT volume, number, stored::text FROM records
           WHERE (volume = $1 AND EXISTS (SELECT FROM revisions WHERE key = volume || '/' || number))
               OR (volume <> $1 AND volume || '/' || number IN (
                   SELECT key FROM revisions WHERE subject = 'record' AND NOT starts_with(key, $2)
                   AND (starts_with(after #>> '{record,collection}', $2)
                       OR starts_with(after #>> '{standing,merged_into}', $2))
               ))"#,
        renumbering.volume.cast_signed(),
        format!("{}/", renumbering.volume),
    );
    let rows = rows.fetch_all(&mut *connection).await?;
    let ids = Vec::from_iter(rows.iter().map(|row| id_of(row.volume, row.number)));
    let mut contents: BTreeMap<_, _> = ids.iter().map(|id| (*id, None)).collect();
    for (id, row) in ids.iter().zip(rows) {
        let stored = decode(row.stored)?.map(|stored| renumbering.version(stored));
        contents.insert(renumbering.address(*id), stored);
    }
    records::write(connection, action, &contents, false).await?;
    move_history(
        connection,
        renumbering,
        &Vec::from_iter(ids.iter().map(RecordId::to_string)),
    )
    .await?;
    move_dismissals(connection, renumbering).await
}
