//! The index, from the command line.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use bmj_catalog::Catalog;

use super::session::Session;
use crate::follower::Follower;

const PATIENCE: Duration = Duration::from_secs(600);

/// Updates the index, or waits for the server that has it to do so.
pub async fn bring_up_to_date(session: &Session, catalog: &Catalog) -> Result<()> {
    let since = Instant::now();
    let wanted = catalog.position().await?;
    loop {
        let folder = session.index_folder(0)?;
        if folder.is_ours() {
            return Follower::new(catalog.clone(), folder).catch_up().await;
        }
        if folder.position().is_ok_and(|reached| reached.identity == wanted.identity && reached.action >= wanted.action)
        {
            return Ok(());
        }
        ensure!(catalog.is_followed().await? || since.elapsed() < PATIENCE / 200, "another process has the index");
        ensure!(since.elapsed() < PATIENCE, "the server has not updated the index");
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
}
