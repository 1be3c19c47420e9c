//! Compares the index with the database, record by record, and looks for references to nothing.

use std::collections::HashSet;
use std::io::{self, Write};
use std::pin::pin;
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use bmj_catalog::{Catalog, Snapshot};
use bmj_model::RecordId;
use bmj_search::{Error, Index};
use futures_util::TryStreamExt;

use super::session::Session;
use super::{indexes, report, say};

const MAX_LISTED: usize = 20;
const ADVICE: &str = "Run “bmj reindex”, or start the site.";

async fn open(session: &Session) -> Result<std::result::Result<Index, Error>> {
    let open = || Ok::<_, anyhow::Error>(session.index_folder(0)?.open(Default::default()));
    // A running server can replace a file while it is being checked.
    for _ in 0..5 {
        match open()? {
            Err(_) if !session.index_folder(0)?.is_ours() => {
                tokio::time::sleep(Duration::from_millis(200)).await
            }
            opened => return Ok(opened),
        }
    }
    open()
}

/// Opens the index. If it is merely behind the database, as after a crash, it is updated first.
async fn current_index(session: &Session, catalog: &Catalog) -> Result<Index> {
    let unusable = |error: Error| anyhow!("{error}. {ADVICE}");
    let index = match open(session).await? {
        Err(Error::Missing) if catalog.is_empty().await? || catalog.is_followed().await? => None,
        opened => Some(opened.map_err(unusable)?),
    };
    let mut snapshot = catalog.snapshot().await?;
    if let Some(index) = index {
        if index.position == snapshot.position {
            return Ok(index);
        }
        ensure!(
            snapshot.has_passed(&index.position).await? || catalog.is_followed().await?,
            "the index is not of this database. {ADVICE}"
        );
    }
    drop(snapshot);
    indexes::bring_up_to_date(session, catalog).await?;
    open(session).await?.map_err(unusable)
}

/// Returns the number of records that agree with the index, and the addresses of those that do not.
/// Records changed after the index's position are skipped.
async fn compare(index: &Index, snapshot: &mut Snapshot) -> Result<(usize, Vec<RecordId>)> {
    let authorities = snapshot.authorities().await?.for_published_records();
    let newer: HashSet<RecordId> = snapshot
        .changes_since(index.position.action)
        .map_ok(|(id, _)| id)
        .try_collect()
        .await?;
    let indexed = index.ids();
    let mut differing: Vec<RecordId> = indexed
        .windows(2)
        .filter(|pair| pair[0] == pair[1])
        .map(|pair| pair[0])
        .collect();
    let mut unmatched: HashSet<RecordId> = indexed
        .into_iter()
        .filter(|id| !newer.contains(id))
        .collect();
    let (mut records, mut agreeing) = (pin!(snapshot.changes_since(0)), 0);
    while let Some((id, record)) = records.try_next().await? {
        let Some(record) =
            record.filter(|_| !newer.contains(&id) && !authorities.is_draft(id.volume))
        else {
            continue;
        };
        if unmatched.remove(&id) && index.holds(&record, &authorities)? {
            agreeing += 1;
        } else {
            differing.push(id);
        }
    }
    differing.extend(unmatched);
    differing.sort_unstable();
    Ok((agreeing, differing))
}

pub async fn check(session: &Session) -> Result<()> {
    let catalog = session.catalog().await?;
    let index = current_index(session, &catalog).await?;
    let mut snapshot = catalog.snapshot().await?;
    let (agreeing, differing) = compare(&index, &mut snapshot).await?;
    differing
        .iter()
        .take(MAX_LISTED)
        .for_each(|id| report(format!("{id}: the index differs from the database")));
    let unlogged = snapshot.at_odds_with_history().await?;
    unlogged
        .iter()
        .take(MAX_LISTED)
        .for_each(|id| report(format!("{id}: the record differs from its history")));
    let broken = snapshot.broken_references().await?;
    broken
        .iter()
        .take(MAX_LISTED)
        .for_each(|fault| report(say(fault)));
    ensure!(
        differing.is_empty(),
        "records that differ in the index: {}. Run “bmj reindex”.",
        differing.len()
    );
    ensure!(
        unlogged.is_empty(),
        "records that were changed outside bmj: {}. Restore a version from their history.",
        unlogged.len()
    );
    ensure!(
        broken.is_empty(),
        "references to nothing: {}. Correct the records, or bring back what they name from the history.",
        broken.len()
    );
    writeln!(
        io::stdout(),
        "The index agrees with the database: {agreeing} records."
    )
    .ok();
    Ok(())
}
