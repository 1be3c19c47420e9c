//! Writes backup files, including the automatic ones in the data folder: one a day, and one before
//! an upgrade or a restore.

use std::collections::HashSet;
use std::fs::{self, File};
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result};
use bmj_catalog::{Catalog, Database};
use jiff::Timestamp;

use crate::follower::Latest;

pub const FOLDER: &str = "backups";
const DAILY: &str = "daily-";
const UNFINISHED: &str = ".unfinished-";
const DAYS_KEPT: usize = 14;
const MONTHS_KEPT: usize = 12;
const CHECK_INTERVAL: Duration = Duration::from_secs(60);

/// Writes a backup through a temporary file, so that a failure leaves no partial backup. Only the
/// owner can read the file, because it contains password hashes.
pub async fn write(database: &Database, path: &Path) -> Result<()> {
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().context("it is not a file")?;
    let mut file = tempfile::Builder::new()
        .prefix(UNFINISHED)
        .tempfile_in(folder)?;
    database.back_up(file.as_file_mut()).await?;
    file.as_file().sync_all()?;
    file.persist(&path).map_err(|refusal| refusal.error)?;
    Ok(File::open(folder)?.sync_all()?)
}

async fn keep(database: &Database, path: &Path) -> Result<()> {
    let place = || path.display().to_string();
    fs::DirBuilder::new()
        .recursive(true)
        .mode(0o700)
        .create(path.with_file_name(""))
        .with_context(place)?;
    write(database, path).await.with_context(place)
}

/// Writes a backup before an event such as an upgrade, and returns its path. Such backups are never
/// deleted automatically.
pub async fn keep_before(event: &str, database: &Database, data_dir: &Path) -> Result<PathBuf> {
    let path = data_dir.join(FOLDER).join(format!(
        "before-{event}-{}.bmj",
        Timestamp::now().strftime("%Y-%m-%d-%H%M%S%.3f")
    ));
    keep(database, &path).await.map(|()| path)
}

/// Deletes old daily backups, except the last `DAYS_KEPT` and the first of each of the last
/// `MONTHS_KEPT` months. Also deletes abandoned temporary files.
fn rotate(folder: &Path) -> Result<()> {
    let mut daily = Vec::new();
    for entry in fs::read_dir(folder)?.flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_stale = || {
            entry
                .metadata()
                .and_then(|file| file.modified())
                .is_ok_and(|at| at.elapsed().is_ok_and(|age| age > 60 * CHECK_INTERVAL))
        };
        if name.starts_with(UNFINISHED) && is_stale() {
            fs::remove_file(entry.path())?;
        }
        let day = name
            .strip_prefix(DAILY)
            .and_then(|rest| rest.strip_suffix(".bmj")?.parse::<jiff::civil::Date>().ok());
        daily.extend(day.map(|day| (day, entry.path())));
    }
    daily.sort();
    let firsts = daily
        .chunk_by(|a, b| a.0.first_of_month() == b.0.first_of_month())
        .map(|month| &month[0]);
    let kept: HashSet<_> = firsts
        .rev()
        .take(MONTHS_KEPT)
        .chain(daily.iter().rev().take(DAYS_KEPT))
        .collect();
    Ok(daily
        .iter()
        .filter(|backup| !kept.contains(backup))
        .try_for_each(|(_, path)| fs::remove_file(path))?)
}

async fn keep_todays(catalog: &Catalog, folder: &Path) -> Result<()> {
    let path = folder.join(format!(
        "{DAILY}{}.bmj",
        Timestamp::now().strftime("%Y-%m-%d")
    ));
    if !path.exists() && !catalog.is_empty().await? {
        keep(catalog.database(), &path).await?;
        tracing::info!(file = %path.display(), "the daily backup is made");
        rotate(folder)?;
    }
    Ok(())
}

/// Starts a thread that makes the daily backups once the search index is ready.
pub fn start_daily(catalog: Catalog, data_dir: &Path, mut latest: Latest) {
    let (runtime, folder) = (tokio::runtime::Handle::current(), data_dir.join(FOLDER));
    std::thread::spawn(move || {
        runtime.block_on(async {
            latest.wait_for(Option::is_some).await.ok();
            loop {
                if let Err(error) = keep_todays(&catalog, &folder).await {
                    tracing::error!(error = format!("{error:#}"), "the daily backup failed");
                    tokio::time::sleep(15 * CHECK_INTERVAL).await;
                }
                tokio::time::sleep(CHECK_INTERVAL).await;
            }
        });
    });
}
