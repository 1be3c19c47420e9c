//! Answers the searches of library systems, in SRU.

use std::collections::HashSet;

use axum::Extension;
use axum::body::Bytes;
use axum::extract::State;
use axum::http::{Method, header};
use axum::response::IntoResponse;
use bmj_app::PageContext;
use bmj_export::sru::{Diagnostic, Query, Request};
use bmj_export::{Work, address_in_key};
use bmj_model::{Filter, Join, KindFilter, RecordId, Search};
use bmj_search::{Error, Index};

use super::arguments;
use crate::web::AppState;
use crate::web::error::HttpResult;

/// The records that a query finds, in the order of its first clause.
fn found(index: &Index, query: &Query) -> bmj_search::Result<Vec<RecordId>> {
    match query {
        Query::Search(search) => {
            // Reviews are left out, because SRU returns whole records, and a review's year would
            // match a work of another year.
            let works =
                [KindFilter::Books, KindFilter::Articles, KindFilter::Other].map(Filter::Kind);
            index.all(&Search {
                filters: works.into(),
                ..search.clone()
            })
        }
        Query::Identifier(text) => {
            let address = text
                .rsplit("/records/")
                .next()
                .unwrap_or(text)
                .trim_start_matches("oai:bmj:");
            match address_in_key(text).or(address.parse().ok()) {
                Some(id) => Ok(Vec::from_iter(index.record(id)?.map(|_| id))),
                None => index.with_identifier(text),
            }
        }
        Query::Joined(left, Join::Or, right) => {
            let mut seen = HashSet::new();
            Ok([found(index, left)?, found(index, right)?]
                .into_iter()
                .flatten()
                .filter(|id| seen.insert(*id))
                .collect())
        }
        Query::Joined(left, join, right) => {
            let right: HashSet<RecordId> = found(index, right)?.into_iter().collect();
            Ok(found(index, left)?
                .into_iter()
                .filter(|id| right.contains(id) == (*join == Join::And))
                .collect())
        }
    }
}

fn answer(request: &Request<'_>, context: &PageContext, index: &Index) -> HttpResult<String> {
    let context = context.export_context();
    let retrieval = match request.retrieval() {
        Ok(Some(retrieval)) => retrieval,
        Ok(None) => return Ok(request.explanation(context)),
        Err(diagnostic) => return Ok(request.refusal(&diagnostic, context)),
    };
    let ids = match found(index, &retrieval.query) {
        Err(Error::Refused(_)) => return Ok(request.refusal(&Diagnostic::too_broad(), context)),
        ids => ids?,
    };
    let records = index.records(&Vec::from_iter(
        ids.iter()
            .copied()
            .skip(retrieval.skipped)
            .take(retrieval.most),
    ))?;
    let collections = index.records(&Vec::from_iter(
        records.iter().filter_map(|record| record.collection),
    ))?;
    let works = Vec::from_iter(
        records
            .iter()
            .map(|record| Work::among(record, &collections, context)),
    );
    Ok(request.results(&retrieval, &works, ids.len()))
}

pub async fn sru(
    State(state): State<AppState>,
    Extension(mut context): Extension<PageContext>,
    method: Method,
    body: Bytes,
) -> HttpResult {
    let arguments = arguments(&context, &method, &body);
    let xml = state.compute(move |index| {
        context.authorities = index.authorities.clone();
        answer(&Request(&arguments), &context, index)
    });
    Ok((
        [(header::CONTENT_TYPE, "text/xml; charset=utf-8")],
        xml.await?,
    )
        .into_response())
}
