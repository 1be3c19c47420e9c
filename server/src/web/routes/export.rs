//! Serves a record, or the results of a search, as a file to download.

use std::io;

use axum::Extension;
use bmj_app::{PageContext, search_parameters};
use bmj_export::{Format, Selection, Style};
use bmj_model::{Filter, Message, RecordId};

use super::record::no_such_record;
use super::typed;
use crate::web::error::HttpResult;
use crate::web::{AppState, download};

/// Downloads one record, a list of records, or all results of a search. The whole file is read from
/// the index as it was when the download started.
pub async fn export(
    Extension(state): Extension<AppState>,
    Extension(mut context): Extension<PageContext>,
) -> HttpResult {
    let format = typed(&context, "format", Format::named)?
        .ok_or_else(|| search_parameters::bad_parameter("format", ""))?;
    let (only, search) = (
        typed(&context, "record", |id| id.parse::<RecordId>().ok())?,
        search_parameters::parse(&context.query)?,
    );
    let (listed, style) = (
        super::marked::listed(&context)?,
        typed(&context, "style", Style::from_word)?,
    );
    if style.is_some() && (listed.is_none() || !matches!(format.name, "docx" | "text")) {
        return Err(Message::new("error-style-needs-list").into());
    }
    let name = match (only, &search.filters[..]) {
        (Some(id), _) => format!("bmj-{}-{}", id.volume, id.number),
        (None, [Filter::Volume(number)]) => format!("bmj-{number}"),
        _ => "bmj".to_owned(),
    };
    let index = state.index().await?;
    context.authorities = index.authorities.clone();
    download::send(
        format!("{name}.{}", format.extension),
        format.media_type,
        move |out| {
            let ids = match only {
                Some(id) => vec![index.record(id)?.ok_or_else(|| no_such_record(id))?.id()],
                None => listed.map_or_else(|| index.all(&search), Ok)?,
            };
            let fetch = |ids: &[RecordId]| index.records(ids).map_err(io::Error::other);
            let selection = Selection {
                ids: &ids,
                fetch: &fetch,
                context: context.export_context(),
                left_out: &|_| {},
            };
            match style
                .map(|style| selection.references(style, context.in_latin, context.wording()))
                .transpose()?
            {
                Some(lines) if format.name == "text" => {
                    lines.iter().try_for_each(|line| writeln!(out, "{line}"))?
                }
                Some(lines) => bmj_export::write_references(&lines, out)?,
                None => (format.write)(&selection, out)?,
            }
            Ok(())
        },
    )
    .await
}
