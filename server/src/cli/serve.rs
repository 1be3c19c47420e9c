//! `bmj serve`, which runs the site.

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use anyhow::{Context, Result};
use bmj_app::admin_routes::Route;
use bmj_catalog::{Catalog, Import};
use bmj_search::IndexDirectory;
use tokio::net::TcpListener;
use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use super::arguments::Serve;
use super::session::{Purpose, Session};
use crate::follower::Follower;
use crate::web::{self, AppState};
use crate::{backups, secrets};

const SAMPLES: [(&str, &[u8]); 2] = [
    ("bmj-2.docx", include_bytes!("../../../samples/bmj-2.docx")),
    ("bmj-3.docx", include_bytes!("../../../samples/bmj-3.docx")),
];

async fn load_samples(catalog: &Catalog) -> Result<()> {
    if catalog.is_empty().await? {
        for (name, bytes) in SAMPLES {
            let file = bmj_ingest::read(bytes, &Default::default(), &mut |_, _| {})?;
            catalog
                .import(
                    "",
                    Import {
                        file,
                        name: name.to_owned(),
                        ..Import::default()
                    },
                    &|_, _| {},
                )
                .await?;
        }
    }
    Ok(())
}

fn own_index_folder(session: &Session) -> Result<IndexDirectory> {
    let mut folders = (0..).map(|slot| session.index_folder(slot));
    Ok(folders
        .find(|folder| folder.as_ref().map_or(true, IndexDirectory::is_ours))
        .context("no index folder is free")??)
}

/// Sends the log to standard error: as text on a terminal, and otherwise as JSON lines.
fn start_logging(with_requests: bool) {
    let wanted = Targets::new().with_default(Level::ERROR).with_target(
        "bmj",
        if with_requests {
            Level::DEBUG
        } else {
            Level::INFO
        },
    );
    // A log that cannot be written, as on a full disk, must not stop the site.
    let lines = tracing_subscriber::fmt::layer()
        .with_writer(io::stderr)
        .with_target(false)
        .log_internal_errors(false);
    let lines = if io::stderr().is_terminal() {
        lines.boxed()
    } else {
        lines.json().flatten_event(true).boxed()
    };
    tracing_subscriber::registry()
        .with(lines)
        .with(wanted)
        .init();
    std::panic::set_hook(Box::new(|panic| {
        tracing::error!(place = panic.location().map(ToString::to_string), "a panic")
    }));
}

pub async fn serve(session: &Session, options: Serve) -> Result<()> {
    let listener = TcpListener::bind(&options.listen)
        .await
        .with_context(|| format!("cannot listen on {}", options.listen))?;
    let socket = listener.local_addr()?;
    let catalog = session.catalog_for(Purpose::Serve).await?;
    start_logging(options.log_requests);
    if options.demo {
        load_samples(&catalog).await?;
    }
    let follower = Follower::new(catalog.clone(), own_index_folder(session)?);
    let (token, state) = (
        secrets::token(),
        AppState::new(catalog.clone(), &follower, options.trusted_proxy)?,
    );
    let is_first_start = catalog.invite(&token).await?;
    backups::start_daily(catalog, &session.data_dir, follower.latest());
    follower.start();
    tracing::info!(address = %socket, version = env!("CARGO_PKG_VERSION"), "serving");
    writeln!(io::stdout(), "The bibliography is at http://{socket}/").ok();
    if is_first_start {
        writeln!(
            io::stdout(),
            "To create the first administrator, open http://{socket}{}?token={token}",
            Route::Setup.path()
        )
        .ok();
    }
    let timeout = Duration::from_secs(options.timeout.into());
    web::serve(
        listener,
        web::router(state, timeout),
        timeout,
        session.stopping.notified(),
    )
    .await;
    Ok(())
}
