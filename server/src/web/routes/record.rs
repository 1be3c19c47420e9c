use axum::Extension;
use axum::extract::{Path, State};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use bmj_app::pages::record::RecordPage;
use bmj_app::{Visit, links, pages};
use bmj_model::{Message, Record, RecordId, Standing, StoredRecord};

use crate::web::failure::Answer;
use crate::web::{Failure, Site};

const RELATED: usize = 5;

pub enum AtAddress {
    Record(Box<Record>),
    MergedInto(RecordId),
}

pub fn id_in((volume, number): &(String, String)) -> Answer<RecordId> {
    format!("{volume}/{number}").parse().map_err(|()| Failure::no_such_page())
}

pub fn no_such_record(id: RecordId) -> Failure {
    Failure::new(StatusCode::NOT_FOUND, Message::new("error-no-such-record").with("id", id))
}

pub async fn look_up(site: &Site, id: RecordId) -> Answer<AtAddress> {
    match site.catalog.record(id).await?.ok_or_else(|| no_such_record(id))?.stored {
        Some(StoredRecord { standing: Standing::Live, record, .. }) => Ok(AtAddress::Record(Box::new(record))),
        Some(StoredRecord { standing: Standing::MergedInto(other), .. }) => Ok(AtAddress::MergedInto(other)),
        _ => Err(Failure::new(StatusCode::GONE, Message::new("error-record-deleted").with("id", id))),
    }
}

/// The envelope keeps browsers from remembering it, since a merge can be undone.
pub fn moved(address: String) -> Response {
    (StatusCode::MOVED_PERMANENTLY, [(header::LOCATION, address)]).into_response()
}

pub async fn page(
    State(site): State<Site>,
    Extension(visit): Extension<Visit>,
    Path(address): Path<(String, String)>,
) -> Answer {
    let record = match look_up(&site, id_in(&address)?).await? {
        AtAddress::Record(record) => record,
        AtAddress::MergedInto(other) => return Ok(moved(links::record(other))),
    };
    let around = site.catalog.surroundings(&record).await?;
    let page = site.page(visit, move |visit, index| {
        Ok(pages::record::record(
            visit,
            &RecordPage { record: &record, around: &around, related: &index.related(&record, RELATED)? },
        ))
    });
    Ok(page.await?.into_response())
}
