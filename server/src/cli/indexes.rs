//! `bmj reindex`, and the update of the search index after a command changes the catalogue.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use bmj_catalog::Catalog;

use super::session::Session;
use super::{explain, report};
use crate::follower::Follower;

const REINDEX_TIMEOUT: Duration = Duration::from_secs(600);
/// How long to wait for an index that is locked while no server follows the catalogue.
const LOCK_TIMEOUT: Duration = Duration::from_secs(3);

/// Updates the index. If a running server has locked the index, waits for that server to update it.
pub async fn bring_up_to_date(session: &Session, catalog: &Catalog) -> Result<()> {
    let since = Instant::now();
    let action = catalog.position().await?.action;
    loop {
        let folder = session.index_folder(0)?;
        if folder.is_ours() {
            return Follower::new(catalog.clone(), folder).catch_up().await;
        }
        // The position is read again, because a reindex or a restore may since have changed the
        // catalogue's identity or shortened its log.
        let now = catalog.position().await?;
        if folder.position().is_ok_and(|reached| {
            reached.identity == now.identity && reached.action >= action.min(now.action)
        }) {
            return Ok(());
        }
        ensure!(
            catalog.is_followed().await? || since.elapsed() < LOCK_TIMEOUT,
            "another process has the index"
        );
        ensure!(
            since.elapsed() < REINDEX_TIMEOUT,
            "the server has not updated the index"
        );
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
}

/// Updates the index after a change. A failure is only a warning, because the change is already
/// stored.
pub async fn update_after_change(session: &Session, catalog: &Catalog) {
    if let Err(error) = bring_up_to_date(session, catalog).await {
        report(format!(
            "bmj: the search index is behind, and catches up when the site runs: {}",
            explain(&error)
        ));
    }
}

/// Makes every server of this catalogue rebuild its index. Each keeps answering from its old index
/// until the new one is ready.
pub async fn reindex(session: &Session) -> Result<()> {
    let catalog = session.catalog().await?;
    catalog.outdate_indexes().await?;
    bring_up_to_date(session, &catalog).await?;
    writeln!(io::stdout(), "The index is rebuilt.").ok();
    Ok(())
}
