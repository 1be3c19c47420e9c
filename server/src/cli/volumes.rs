//! `bmj volume`, which lists, renumbers and publishes volumes.

use std::io::{self, Write};

use anyhow::Result;
use bmj_catalog::{Catalog, Request};
use bmj_model::{Account, Edit};

use super::arguments::Volume;
use super::indexes;
use super::session::Session;

async fn list(catalog: &Catalog) -> Result<()> {
    let mut snapshot = catalog.snapshot().await?;
    for volume in snapshot.authorities().await?.volumes.values() {
        let records = snapshot.ids(Some(volume.number), &[]).await?.len();
        let state = if volume.is_draft {
            "draft"
        } else {
            "published"
        };
        writeln!(
            io::stdout(),
            "{}\t{state}\t{records}\t{}\t{}",
            volume.number,
            volume.period,
            volume.title
        )?;
    }
    Ok(())
}

pub async fn volume(session: &Session, command: Volume) -> Result<()> {
    let catalog = session.catalog().await?;
    let (number, edit, [changed, unchanged]) = match command {
        Volume::List => return list(&catalog).await,
        Volume::Publish { number } => (
            number,
            Edit::PublishVolume(number),
            ["is published", "was published already"],
        ),
        Volume::Renumber { number } => (
            number,
            Edit::RenumberVolume(number),
            ["is renumbered", "was in order already"],
        ),
    };
    let done = catalog
        .edit(Request {
            editor: &Account::default(),
            edit,
            seen: None,
        })
        .await?;
    indexes::update_after_change(session, &catalog).await;
    writeln!(
        io::stdout(),
        "Volume {number} {}.",
        if done.action.is_some() {
            changed
        } else {
            unchanged
        }
    )
    .ok();
    Ok(())
}
