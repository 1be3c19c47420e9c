//! `bmj backup` and `bmj restore`.

use std::fs::File;
use std::io::{self, Seek, Write};
use std::path::Path;

use anyhow::{Context, Result};
use bmj_catalog::{Backup, Catalog};
use bmj_model::Message;

use super::session::{Purpose, Session};
use super::{indexes, report};
use crate::backups;

async fn contents(catalog: &Catalog) -> Result<String> {
    let mut snapshot = catalog.snapshot().await?;
    let mut records = snapshot.ids(None, &[]).await?.len();
    for draft in snapshot.authorities().await?.drafts() {
        records += snapshot.ids(Some(draft), &[]).await?.len();
    }
    Ok(format!(
        "{records} records, {} changes in the history",
        snapshot.position.action
    ))
}

pub async fn backup(session: &Session, path: &Path) -> Result<()> {
    let (place, existing) = (|| path.display().to_string(), path.metadata().ok());
    // Only a backup may be overwritten, so that a mistyped name cannot destroy another file.
    if existing
        .as_ref()
        .is_some_and(|file| file.is_file() && file.len() > 0)
        && Backup::open(File::open(path).with_context(place)?).is_err()
    {
        return Err(Message::new("error-backup-over-other-file")).with_context(place);
    }
    let (database, contents) = match session.catalog_for(Purpose::Backup).await {
        Ok(catalog) => (catalog.database().clone(), contents(&catalog).await?),
        // A database in the wrong encoding can still be backed up, because that is how it is moved
        // to a UTF-8 one.
        Err(error) if matches!(error.downcast_ref(), Some(bmj_catalog::Error::NotUtf8(_))) => {
            let database = session.database(Purpose::Backup).await?;
            database.identity().await?.ok_or(error)?;
            (database, "restore it into a database in UTF-8".to_owned())
        }
        Err(error) => return Err(error),
    };
    match existing {
        // A pipe or a device is written to, and not replaced.
        Some(file) if !file.is_file() => database
            .back_up(&mut File::create(path).with_context(place)?)
            .await
            .with_context(place)?,
        _ => backups::write(&database, path).await.with_context(place)?,
    }
    report(format!("{}: {contents}", path.display()));
    Ok(())
}

fn verified(path: &Path) -> Result<Backup<File>> {
    let mut file = File::open(path)?;
    // The backup is read twice, so a pipe is first copied to a temporary file.
    if !file.metadata()?.is_file() {
        let mut pipe = std::mem::replace(&mut file, tempfile::tempfile()?);
        io::copy(
            &mut io::Read::take(&mut pipe, bmj_model::limits::FILE_BYTES),
            &mut file,
        )?;
        file.rewind()?;
    }
    Backup::open(&file)?.verify()?;
    file.rewind()?;
    Ok(Backup::open(file)?)
}

pub async fn restore(session: &Session, path: &Path, may_overwrite: bool) -> Result<()> {
    let backup = verified(path).with_context(|| path.display().to_string())?;
    let catalog = session.catalog_for(Purpose::Restore).await?;
    let seen = catalog.position().await?.action;
    if seen > 0 && !may_overwrite {
        return Err(Message::new("error-restore-over-catalogue").into());
    } else if seen > 0 {
        let kept = backups::keep_before("restore", catalog.database(), &session.data_dir).await?;
        report(format!(
            "The catalogue as it was is kept in {}",
            kept.display()
        ));
    }
    catalog.database().restore(backup, seen).await?;
    indexes::update_after_change(session, &catalog).await;
    writeln!(io::stdout(), "Restored: {}", contents(&catalog).await?).ok();
    Ok(())
}
