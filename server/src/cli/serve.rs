use std::io::{self, Write};

use anyhow::{Context, Result};
use bmj_catalog::{Catalog, Import};
use bmj_search::Folder;
use tokio::net::TcpListener;
use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use super::arguments::Serve;
use super::session::Session;
use crate::follower::Follower;
use crate::secrets;
use crate::web::{self, Site};

const SAMPLES: [(&str, &[u8]); 2] = [
    ("bmj-2.docx", include_bytes!("../../../samples/bmj-2.docx")),
    ("bmj-3.docx", include_bytes!("../../../samples/bmj-3.docx")),
];

async fn load_samples(catalog: &Catalog) -> Result<()> {
    if catalog.is_empty().await? {
        for (name, bytes) in SAMPLES {
            let file = bmj_ingest::read(bytes, &Default::default(), &mut |_, _| {})?;
            catalog.import("", Import { file, name: name.to_owned(), ..Import::default() }, &|_, _| {}).await?;
        }
    }
    Ok(())
}

fn own_index_folder(session: &Session) -> Result<Folder> {
    let mut folders = (0..).map(|slot| session.index_folder(slot));
    Ok(folders.find(|folder| folder.as_ref().map_or(true, Folder::is_ours)).context("no index folder is free")??)
}

fn start_logging() {
    let wanted = Targets::new().with_default(Level::ERROR).with_target("bmj", Level::INFO);
    tracing_subscriber::registry()
        .with(tracing_subscriber::fmt::layer().with_writer(io::stderr).with_target(false))
        .with(wanted)
        .init();
}

pub async fn serve(session: &Session, options: Serve) -> Result<()> {
    let listener =
        TcpListener::bind(&options.listen).await.with_context(|| format!("cannot listen on {}", options.listen))?;
    let address = listener.local_addr()?;
    let catalog = session.catalog().await?;
    start_logging();
    if options.demo {
        load_samples(&catalog).await?;
    }
    let follower = Follower::new(catalog.clone(), own_index_folder(session)?);
    let (token, site) = (secrets::token(), Site::new(catalog.clone(), follower.latest(), options.trusted_proxy));
    let is_first_start = catalog.invite(&token).await?;
    follower.start();
    writeln!(io::stdout(), "The bibliography is at http://{address}/").ok();
    if is_first_start {
        writeln!(io::stdout(), "To create the first administrator, open http://{address}/admin/setup?token={token}")
            .ok();
    }
    tokio::select! {
        outcome = axum::serve(listener, web::router(site).into_make_service_with_connect_info::<std::net::SocketAddr>()) => Ok(outcome?),
        () = session.stopping.notified() => Ok(()),
    }
}
