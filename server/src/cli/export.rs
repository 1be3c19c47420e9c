//! `bmj export`, which writes the catalogue's records to standard output.

use std::cell::RefCell;
use std::io::{self, BufWriter, IsTerminal, Write};

use anyhow::{Result, ensure};
use bmj_export::{Context, Error, Selection};
use bmj_model::{Message, RecordId};
use tokio::runtime::Handle;

use super::arguments::Export;
use super::session::Session;
use super::{report, say};

/// The site's URL when neither `--base-url` nor the site's settings give one.
const DEFAULT_BASE_URL: &str = "http://127.0.0.1:3000";

pub async fn export(
    session: &Session,
    Export {
        format,
        volume,
        kind,
        base_url,
    }: Export,
) -> Result<()> {
    ensure!(
        format.name != "docx" || !io::stdout().is_terminal(),
        "a .docx is not text; send it to a file with > FILE.docx"
    );
    let mut snapshot = session.catalog().await?.snapshot().await?;
    let mut authorities = snapshot.authorities().await?;
    if !volume.is_some_and(|volume| authorities.is_draft(volume)) {
        authorities = authorities.for_published_records();
    }
    if let Some(volume) = volume.filter(|volume| !authorities.volumes.contains_key(volume)) {
        return Err(Message::new("error-no-such-volume")
            .with("volume", volume)
            .into());
    }
    let ids = snapshot.ids(volume, &kind).await?;
    let base_url = base_url
        .or(Some(authorities.site.base_url.clone()))
        .filter(|url| !url.is_empty());
    if base_url.is_none() && matches!(format.name, "edm" | "crossref") {
        report(format!(
            "bmj: {}",
            say(&Message::new("export-no-base-url").with("url", DEFAULT_BASE_URL))
        ));
    }
    let written = tokio::task::spawn_blocking(move || {
        let snapshot = RefCell::new(snapshot);
        let fetch = |ids: &[RecordId]| {
            Handle::current()
                .block_on(snapshot.borrow_mut().records(ids))
                .map_err(|error| io::Error::other(say(&error.message())))
        };
        let context = Context {
            authorities: &authorities,
            base_url: base_url
                .as_deref()
                .unwrap_or(DEFAULT_BASE_URL)
                .trim_end_matches('/'),
        };
        let mut out = BufWriter::new(io::stdout().lock());
        (format.write)(
            &Selection {
                ids: &ids,
                fetch: &fetch,
                context,
                left_out: &|message| report(say(message)),
            },
            &mut out,
        )?;
        Ok(out.flush()?)
    });
    written.await?.map_err(|error| match error {
        Error::Refused(message) => message.into(),
        Error::System(error) => error.into(),
    })
}
