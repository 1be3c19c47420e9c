//! The JSON API.

use axum::extract::{Path, State};
use axum::response::IntoResponse;
use axum::routing::get;
use axum::{Extension, Json, Router};
use bmj_app::{Visit, address};
use bmj_model::RecordJson;
use bmj_search::Counting;
use serde::Serialize;

use super::record::{AtAddress, id_in, look_up, moved};
use crate::web::Site;
use crate::web::failure::Answer;

pub fn routes() -> Router<Site> {
    Router::new().route("/api/v1/search", get(search)).route("/api/v1/records/{volume}/{number}", get(record))
}

#[derive(Serialize)]
struct Found<'a> {
    total: usize,
    hits: Vec<RecordJson<'a>>,
}

async fn search(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer {
    let search = address::parse(&visit.query)?;
    site.compute(move |index| {
        let results = index.search(&search, Counting::Nothing)?;
        Ok(Json(Found { total: results.total, hits: results.hits.iter().map(|hit| hit.json()).collect() })
            .into_response())
    })
    .await
}

async fn record(State(site): State<Site>, Path(address): Path<(String, String)>) -> Answer {
    Ok(match look_up(&site, id_in(&address)?).await? {
        AtAddress::Record(record) => Json(record.json()).into_response(),
        AtAddress::MergedInto(other) => moved(format!("/api/v1/records/{other}")),
    })
}
