//! Finds references to nothing. No action commits if it leaves one, and `bmj check` lists them all.
//!
//! A file can print a class or a collection that the catalogue has never had. That is no reference: it
//! is kept as printed, with a warning.

use bmj_model::Message;
use sqlx::PgConnection;

use crate::Result;
use crate::follow::Snapshot;
use crate::redirects::Redirects;

const MOST_LISTED: i64 = 1_000;

/// Returns the records and classes that name a class which is gone.
async fn with_lost_class(
    connection: &mut PgConnection,
    action: Option<i64>,
) -> Result<Vec<Message>> {
    // A class whose creation was undone counts as one that has never existed, but its children from
    // that time have lost their parent.
    let lost = sqlx::query!(
        r#"SELECT key AS "key!", action AS "action!", after IS NULL AND undoes IS NOT NULL AS "is_undone!"
           FROM (SELECT DISTINCT ON (key) key, action, after FROM revisions WHERE subject = 'class'
                 ORDER BY key, action DESC) last LEFT JOIN actions ON id = action
           WHERE NOT EXISTS (SELECT FROM classes c WHERE c.key = last.key)"#
    );
    let lost = lost.fetch_all(&mut *connection).await?;
    if lost.is_empty() {
        return Ok(Vec::new());
    }
    let keys = Vec::from_iter(lost.iter().map(|it| it.key.clone()));
    let actions = Vec::from_iter(lost.iter().map(|it| it.action));
    let are_undone = Vec::from_iter(lost.iter().map(|it| it.is_undone));
    let orphans = sqlx::query!(
        r#"SELECT c.key, lost.key AS "parent!"
           FROM unnest($1::text[], $2::bigint[], $3::bool[]) AS lost (key, action, is_undone)
           JOIN classes c ON regexp_replace(c.key, '\.[0-9]+$', '') = lost.key,
           LATERAL (SELECT max(action) FROM revisions r WHERE subject = 'class' AND r.key = c.key AND before IS NULL)
               AS created (action)
           WHERE (NOT is_undone OR created.action <= lost.action)
               AND ($4::bigint IS NULL OR $4 IN (lost.action, created.action))"#,
        &keys,
        &actions,
        &are_undone,
        action,
    );
    let orphans = orphans.fetch_all(&mut *connection).await?.into_iter();
    let mut faults = Vec::from_iter(orphans.map(|it| {
        Message::new("fault-class-without-parent")
            .with("class", it.key)
            .with("parent", it.parent)
    }));
    let records = sqlx::query!(
        r#"SELECT volume || '/' || number AS "id!", code AS "code!"
           FROM records r, jsonb_array_elements_text(stored #> '{record,classes}') AS c (code),
               unnest($1::text[], $2::bigint[], $3::bool[]) AS lost (key, action, is_undone)
           WHERE ($5 OR r.action = $4) AND live AND lost.key = volume || '/' || code AND NOT is_undone
               AND ($4::bigint IS NULL OR lost.action = $4 OR EXISTS (
                   SELECT FROM revisions v WHERE (v.action, subject, v.key) = ($4, 'record', volume || '/' || number)
                   AND (before #> '{record,classes}' ? code) IS NOT TRUE
               ))
           LIMIT $6"#,
        &keys,
        &actions,
        &are_undone,
        action,
        action.is_none_or(|action| actions.contains(&action)),
        MOST_LISTED,
    );
    let records = records.fetch_all(connection).await?.into_iter();
    faults.extend(records.map(|it| {
        Message::new("fault-lost-class")
            .with("id", it.id)
            .with("code", it.code)
    }));
    Ok(faults)
}

/// Returns the chapters whose collection is gone.
async fn with_lost_collection(
    connection: &mut PgConnection,
    action: Option<i64>,
) -> Result<Vec<Message>> {
    let rows = sqlx::query!(
        r#"SELECT c.volume || '/' || c.number AS "id!", c.collection AS "collection!"
           FROM records t JOIN records c ON c.collection = t.volume || '/' || t.number
           WHERE NOT t.live AND t.public_version IS NULL AND ($1::bigint IS NULL OR $1 IN (c.action, t.action))
               AND EXISTS (SELECT FROM revisions WHERE key = c.collection AND subject = 'record')
           LIMIT $2"#,
        action,
        MOST_LISTED,
    );
    let rows = rows.fetch_all(connection).await?.into_iter();
    let faults = rows.map(|it| {
        Message::new("fault-lost-collection")
            .with("id", it.id)
            .with("collection", it.collection)
    });
    Ok(faults.collect())
}

/// Returns the addresses that lead to an empty address, or round in a circle.
async fn leading_nowhere(
    connection: &mut PgConnection,
    action: Option<i64>,
) -> Result<Vec<Message>> {
    let redirects = Redirects::load(connection).await?;
    let faults = redirects.0.iter().filter(|(id, it)| {
        action.is_none_or(|action| it.action == action)
            && (it.is_target_empty || redirects.path(**id).any(|it| it.target == **id))
    });
    let faults = faults.map(|(id, it)| {
        Message::new("fault-leads-nowhere")
            .with("id", id)
            .with("target", it.target)
    });
    Ok(faults.collect())
}

/// Returns the faults that this action leaves, or all faults. The checks of collections and redirects
/// are skipped unless `with_addresses` is true.
pub async fn faults(
    connection: &mut PgConnection,
    action: Option<i64>,
    with_addresses: bool,
) -> Result<Vec<Message>> {
    let mut faults = with_lost_class(connection, action).await?;
    if with_addresses {
        faults.extend(with_lost_collection(connection, action).await?);
        faults.extend(leading_nowhere(connection, action).await?);
    }
    Ok(faults)
}

impl Snapshot {
    /// Describes each reference to nothing: a record in a class that is gone, a class without its
    /// parent, a chapter whose collection is gone, and an address that leads nowhere.
    pub async fn broken_references(&mut self) -> Result<Vec<Message>> {
        faults(&mut self.transaction, None, true).await
    }
}
