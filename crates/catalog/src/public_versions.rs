//! Keeps a published work with its readers while its place is in a draft.
//!
//! A published record can be merged or moved into a draft, and a published chapter can name a draft's
//! record as its collection. Until that draft is published, readers get the record's *public version*:
//! the record as it was, or the chapter without its link.

use std::collections::{BTreeMap, BTreeSet};

use bmj_model::{RecordId, RecordStatus, StoredRecord};
use sqlx::PgConnection;

use crate::labels::Labels;
use crate::records::{self, IdRow, decode, id_of, ids_of};
use crate::redirects::Redirects;
use crate::{Catalog, Result, links};

/// Returns the addresses that have a public version although their records are no longer live.
pub async fn held_back(connection: &mut PgConnection) -> Result<Vec<RecordId>> {
    let rows = sqlx::query_as!(
        IdRow,
        "SELECT volume, number FROM records WHERE public_version IS NOT NULL AND NOT live"
    );
    Ok(ids_of(rows.fetch_all(connection).await?))
}

async fn wanted(
    connection: &mut PgConnection,
    labels: &Labels,
) -> Result<BTreeMap<RecordId, StoredRecord>> {
    let drafts = sqlx::query_scalar!("SELECT number FROM volumes WHERE is_draft");
    let drafts = drafts.fetch_all(&mut *connection).await?;
    if drafts.is_empty() {
        return Ok(BTreeMap::new());
    }
    let is_draft = |id: RecordId| drafts.contains(&id.volume.cast_signed());
    let redirects = Redirects::load(connection).await?;
    // An address that had become a redirect before its volume was published is unknown to readers too.
    let is_hidden = |id| is_draft(id) || redirects.0.get(&id).is_some_and(|it| !it.was_published);
    let ends_in_a_draft = |id| {
        redirects.path(id).all(|it| is_hidden(it.target))
            && redirects.path(id).any(|it| it.is_target_live)
    };
    let held: BTreeSet<RecordId> = (redirects.0.iter())
        .filter(|(id, it)| it.was_published && !is_draft(**id) && ends_in_a_draft(**id))
        .map(|(id, _)| *id)
        .collect();
    let chapters = sqlx::query_as!(
        IdRow,
        "SELECT volume, number FROM records
         WHERE collection IS NOT NULL AND split_part(collection, '/', 1)::int = ANY($1) AND volume <> ALL($1)",
        &drafts,
    );
    let mut ids = ids_of(chapters.fetch_all(&mut *connection).await?);
    ids.extend(&held);
    let mut all = records::last_versions(connection, &ids, labels).await?;
    let collections = Vec::from_iter(all.values().filter_map(|it| it.record.collection));
    let live = records::live_ids(connection, &collections).await?;
    for stored in all.values_mut() {
        let is_public = |id: &RecordId| held.contains(id) || (live.contains(id) && !is_draft(*id));
        let mut record = stored.record.clone();
        record.collection = record.collection.filter(is_public);
        *stored = StoredRecord {
            standing: RecordStatus::Live,
            ..stored.corrected(record)
        };
    }
    Ok(all)
}

/// Brings all public versions up to date. The records whose versions change are marked with `action`,
/// so that indexes and harvesters follow.
pub async fn refresh(
    connection: &mut PgConnection,
    labels: &Labels,
    action: Option<i64>,
) -> Result<()> {
    let wanted = wanted(connection, labels).await?;
    let mut changed: BTreeMap<_, _> = wanted.iter().map(|(id, it)| (*id, Some(it))).collect();
    let rows = sqlx::query!(
        "SELECT volume, number, public_version::text FROM records WHERE public_version IS NOT NULL"
    );
    for row in rows.fetch_all(&mut *connection).await? {
        let id = id_of(row.volume, row.number);
        if decode(row.public_version)?.as_ref() == wanted.get(&id) {
            changed.remove(&id);
        } else {
            changed.entry(id).or_default();
        }
    }
    if changed.is_empty() {
        return Ok(());
    }
    let (volumes, numbers) = records::columns(&Vec::from_iter(changed.keys().copied()));
    let versions = changed
        .values()
        .map(|it| it.map(serde_json::to_string).transpose());
    let links = changed.values().map(|it| {
        it.map(|it| links::of(&it.record))
            .unwrap_or_default()
            .join("\n")
    });
    let query = sqlx::query!(
        r"UPDATE records r SET public_version = version::jsonb, action = coalesce($5, action),
              links = CASE WHEN live THEN r.links ELSE string_to_array(new.links, E'\n') END
          FROM unnest($1::int[], $2::int[], $3::text[], $4::text[]) AS new (volume, number, version, links)
          WHERE (r.volume, r.number) = (new.volume, new.number)",
        &volumes,
        &numbers,
        versions.collect::<serde_json::Result<Vec<_>>>()? as _,
        &Vec::from_iter(links),
        action,
    );
    query.execute(connection).await?;
    Ok(())
}

impl Catalog {
    /// Whether readers get another version than editors of any record of these volumes.
    pub async fn hides_drafts_in(&self, volumes: &[u32]) -> Result<bool> {
        let query = sqlx::query_scalar!(
            r#"SELECT EXISTS (SELECT FROM records WHERE public_version IS NOT NULL AND volume = ANY($1)) AS "is_so!""#,
            &Vec::from_iter(volumes.iter().map(|volume| volume.cast_signed())),
        );
        Ok(query.fetch_one(&self.pool).await?)
    }
}
