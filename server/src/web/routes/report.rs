//! The routes on which a reader reports a mistake or a missing work.

use axum::Extension;
use axum::body::Bytes;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Redirect};
use bmj_app::PageContext;
use bmj_app::admin::Form;
use bmj_app::pages::report;
use bmj_model::{Message, Record, RecordId, Report, limits};

use super::record::no_such_record;
use super::{parameter, readers_form, typed};
use crate::web::client::ClientIp;
use crate::web::error::HttpResult;
use crate::web::once::once;
use crate::web::{AppState, HttpError};

const MAX_CONTACT_LENGTH: usize = 200;

/// The record that the report is about. A draft's record is refused, because its address can
/// change.
async fn record(state: &AppState, context: &PageContext) -> HttpResult<Option<Record>> {
    let index = state.index().await?;
    let find = |id: RecordId| {
        index
            .record(id)?
            .filter(|_| !index.authorities.is_draft(id.volume))
            .ok_or_else(|| no_such_record(id))
    };
    typed(context, "record", |id| id.parse().ok())?
        .map(find)
        .transpose()
}

pub async fn form(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult {
    let record = record(&state, &context).await?;
    let page = state.page(context, move |context, _| {
        Ok(match parameter(context, "sent") {
            Some(_) => report::thanks(context, record.as_ref()),
            None => report::form(
                context,
                record.as_ref(),
                &Report {
                    reference: context.parameter("reference"),
                    ..Report::default()
                },
                None,
            ),
        })
    });
    Ok(page.await?.into_response())
}

pub async fn send(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
    Extension(client): Extension<ClientIp>,
    headers: HeaderMap,
    body: Bytes,
) -> HttpResult {
    let (form, catalog) = (readers_form(&headers, &body)?, state.catalog.clone());
    // A public page is the same for all readers, so the reader's IP address tells their forms apart.
    let origin = format!("{} {}", client.0, context.here_with("sent", ""));
    let typed = form.clone();
    let act = async move { keep(state, context, client, typed).await.into_response() };
    Ok(once(&catalog, &origin, &form, act).await)
}

async fn keep(state: AppState, context: PageContext, client: ClientIp, form: Form) -> HttpResult {
    let record = record(&state, &context).await?;
    let lines = |name| {
        Vec::from_iter(
            form.get(name)
                .lines()
                .map(bmj_text::tidy)
                .filter(|line| !line.is_empty()),
        )
        .join("\n")
    };
    let typed = Report {
        record: record.as_ref().map(Record::id),
        reference: lines("reference"),
        text: lines("text"),
        contact: form.text("contact"),
        ..Report::default()
    };
    let too_long = [
        (&typed.reference, limits::REPORT_CHARACTERS),
        (&typed.text, limits::REPORT_CHARACTERS),
        (&typed.contact, MAX_CONTACT_LENGTH),
    ];
    let required = if record.is_some() {
        &typed.text
    } else {
        &typed.reference
    };
    let (status, fault) = if required.is_empty() {
        (
            StatusCode::UNPROCESSABLE_ENTITY,
            Message::new("error-report-empty"),
        )
    } else if let Some((_, limit)) = too_long
        .into_iter()
        .find(|(text, limit)| text.chars().count() > *limit)
    {
        (
            StatusCode::UNPROCESSABLE_ENTITY,
            Message::new("error-report-too-long").with("limit", limit),
        )
    } else {
        match state.catalog.keep_report(&typed, &client.0).await {
            Ok(true) => return Ok(Redirect::to(&context.here_with("sent", "yes")).into_response()),
            Ok(false) => (
                StatusCode::TOO_MANY_REQUESTS,
                Message::new("error-too-many-reports").with("limit", limits::REPORTS_AN_HOUR),
            ),
            Err(error) => {
                let HttpError { status, message } = error.into();
                (status, message)
            }
        }
    };
    let page = state.page(context, move |context, _| {
        Ok(report::form(context, record.as_ref(), &typed, Some(&fault)))
    });
    Ok((status, page.await?).into_response())
}
