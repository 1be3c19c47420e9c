//! Finds what is at a record's address, and serves its page.

use axum::Extension;
use axum::extract::Path;
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use bmj_app::pages::record::RecordPage;
use bmj_app::{PageContext, links, pages};
use bmj_model::{Message, Record, RecordId, RecordStatus, StoredRecord};

use crate::web::error::HttpResult;
use crate::web::{AppState, HttpError};

const RELATED: usize = 5;

pub enum AtAddress {
    Record(Box<Record>),
    MergedInto(RecordId),
}

pub fn id_in((volume, number): &(String, String)) -> HttpResult<RecordId> {
    format!("{volume}/{number}")
        .parse()
        .map_err(|()| HttpError::no_such_page())
}

pub fn no_such_record(id: RecordId) -> HttpError {
    HttpError::new(
        StatusCode::NOT_FOUND,
        Message::new("error-no-such-record").with("id", id),
    )
}

pub async fn look_up(state: &AppState, id: RecordId) -> HttpResult<AtAddress> {
    match state
        .stored_at(id)
        .await?
        .ok_or_else(|| no_such_record(id))?
        .stored
    {
        Some(StoredRecord {
            standing: RecordStatus::Live,
            record,
            ..
        }) => Ok(AtAddress::Record(Box::new(record))),
        Some(StoredRecord {
            standing: RecordStatus::MergedInto(other),
            ..
        }) => Ok(AtAddress::MergedInto(other)),
        _ => Err(HttpError::new(
            StatusCode::GONE,
            Message::new("error-record-deleted").with("id", id),
        )),
    }
}

/// A 301 redirect. The middleware stops browsers from caching it, because a merge can be undone.
pub fn moved(url: String) -> Response {
    (StatusCode::MOVED_PERMANENTLY, [(header::LOCATION, url)]).into_response()
}

pub async fn page(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
    Path(address): Path<(String, String)>,
) -> HttpResult {
    let id = id_in(&address)?;
    // For an address that is not in the index, the database says whether its record was merged or
    // deleted.
    let record = match state.index().await?.record(id)? {
        Some(record) => record,
        None => match look_up(&state, id).await? {
            AtAddress::Record(record) => *record,
            AtAddress::MergedInto(other) => return Ok(moved(links::record(other))),
        },
    };
    let page = state.page(context, move |context, index| {
        Ok(pages::record::record(
            context,
            &RecordPage {
                record: &record,
                around: &index.surroundings(&record)?,
                related: &index.related(&record, RELATED)?,
            },
        ))
    });
    Ok(page.await?.into_response())
}
