//! Answers the requests of OAI-PMH harvesters.

use axum::Extension;
use axum::body::Bytes;
use axum::extract::State;
use axum::http::{Method, header};
use axum::response::IntoResponse;
use bmj_app::PageContext;
use bmj_export::Context;
use bmj_export::oai::{Fault, PAGE_SIZE, Request, Response};

use crate::web::AppState;
use crate::web::error::HttpResult;

pub async fn oai(
    State(state): State<AppState>,
    Extension(context): Extension<PageContext>,
    method: Method,
    body: Bytes,
) -> HttpResult {
    let arguments = super::arguments(&context, &method, &body);
    let request = Request::parse(&arguments);
    let now = state.catalog.settled_time().await?;
    let mut snapshot = state.catalog.snapshot().await?;
    let found = match &request {
        Ok(Request::GetRecord(id, _) | Request::ListMetadataFormats(Some(id))) => {
            snapshot.with_datestamps(&[*id]).await?
        }
        Ok(Request::List(listing)) => snapshot.harvest(&listing.harvest, PAGE_SIZE + 1).await?,
        _ => Vec::new(),
    };
    let authorities = state
        .catalog
        .published_authorities_at(&mut snapshot)
        .await?;
    let collections = found
        .iter()
        .filter_map(|stamped| stamped.record.as_ref()?.collection);
    let collections = snapshot
        .records(&Vec::from_iter(
            collections.filter(|id| authorities.volumes.contains_key(&id.volume)),
        ))
        .await?;
    let (earliest, total) = match &request {
        Ok(Request::Identify) => (snapshot.earliest_time().await?, 0),
        Ok(Request::List(listing)) if listing.progress.is_none() => {
            (String::new(), snapshot.count(&listing.harvest).await?)
        }
        _ => (String::new(), 0),
    };
    drop(snapshot);
    let write = move || {
        let response = Response {
            context: Context {
                authorities: &authorities,
                base_url: &context.base_url,
            },
            now: &now,
            arguments: &arguments,
            collections: &collections,
        };
        Ok(match (request, found.first()) {
            (Err(fault), _) => response.fault(&fault),
            (Ok(Request::GetRecord(..) | Request::ListMetadataFormats(Some(_))), None) => {
                response.fault(&Fault::no_such_record())
            }
            (Ok(Request::GetRecord(_, metadata)), Some(stamped)) => {
                response.record(stamped, metadata)
            }
            (Ok(Request::Identify), _) => response.identity(&earliest),
            (Ok(Request::ListMetadataFormats(_)), _) => response.formats(),
            (Ok(Request::ListSets), _) => response.sets(),
            (Ok(Request::List(listing)), _) => {
                response.list(&listing, &found, listing.progress.unwrap_or((0, total)))
            }
        })
    };
    let xml = state.work(write).await?;
    Ok(([(header::CONTENT_TYPE, "text/xml; charset=utf-8")], xml).into_response())
}
