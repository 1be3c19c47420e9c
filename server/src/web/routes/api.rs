//! The JSON API. Its OpenAPI description is generated from these handlers.

use axum::extract::{Path, State};
use axum::response::IntoResponse;
use axum::routing::get;
use axum::{Extension, Json, Router};
use bmj_app::{Visit, address};
use bmj_model::RecordJson;
use bmj_search::Counting;
use serde::Serialize;
use utoipa::{OpenApi, ToSchema};

use super::api_lists as lists;
use super::record::{AtAddress, id_in, look_up, moved};
use crate::web::Site;
use crate::web::failure::{Answer, ErrorJson};

#[derive(OpenApi)]
#[openapi(
    info(title = "Bibliography of the Macedonian Language", version = "1"),
    paths(
        search,
        record,
        lists::persons,
        lists::person,
        lists::classes,
        lists::class,
        lists::volumes,
        lists::volume,
        lists::periodicals
    )
)]
struct Description;

pub fn routes() -> Router<Site> {
    Router::new()
        .route("/api/v1/search", get(search))
        .route("/api/v1/records/{volume}/{number}", get(record))
        .route("/api/v1/persons", get(lists::persons))
        .route("/api/v1/persons/{name}", get(lists::person))
        .route("/api/v1/classes", get(lists::classes))
        .route("/api/v1/classes/{volume}/{code}", get(lists::class))
        .route("/api/v1/volumes", get(lists::volumes))
        .route("/api/v1/volumes/{number}", get(lists::volume))
        .route("/api/v1/periodicals", get(lists::periodicals))
        .route("/api/v1/openapi.json", get(description))
}

async fn description() -> Json<utoipa::openapi::OpenApi> {
    let mut description = Description::openapi();
    // The package names no licence, and an empty one is not valid.
    description.info.license = None;
    Json(description)
}

#[derive(Serialize, ToSchema)]
struct Found<'a> {
    total: usize,
    hits: Vec<RecordJson<'a>>,
}

/// Search the records
#[utoipa::path(get, path = "/api/v1/search", tag = "records",
    params(
        ("q" = Option<Vec<String>>, Query, description = "The words. Repeat it, with `field` and `join`, for several rows."),
        ("field" = Option<Vec<String>>, Query, description = "any, title, class, author, editor, reviewer, subject, person or publisher"),
        ("join" = Option<Vec<String>>, Query, description = "and, or, not"),
        ("match" = Option<String>, Query, description = "words, phrase, part or exact"),
        ("years" = Option<String>, Query, description = "before, after, in or between"),
        ("year" = Option<i32>, Query),
        ("year_to" = Option<i32>, Query),
        ("kind" = Option<Vec<String>>, Query, description = "book, thesis, article, chapter, other, review, books or articles"),
        ("class" = Option<String>, Query, description = "A volume's class, such as 2/2.5"),
        ("volume" = Option<u32>, Query),
        ("periodical" = Option<String>, Query),
        ("person" = Option<String>, Query),
        ("credit" = Option<String>, Query, description = "A person in a role, such as author:Конески, Блаже"),
        ("script" = Option<String>, Query, description = "cyrillic, latin, greek or other"),
        ("sort" = Option<String>, Query, description = "relevance, number, year, newest, author or title"),
        ("page" = Option<u32>, Query, minimum = 1),
        ("limit" = Option<u32>, Query, maximum = 200),
    ),
    responses((status = 200, description = "A page of results", body = Found), (status = 400, description = "A bad parameter, or one past a limit", body = ErrorJson))
)]
async fn search(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer {
    let search = address::parse(&visit.query)?;
    site.compute(move |index| {
        let results = index.search(&search, Counting::Nothing)?;
        Ok(Json(Found { total: results.total, hits: results.hits.iter().map(|hit| hit.json()).collect() })
            .into_response())
    })
    .await
}

/// One record
#[utoipa::path(get, path = "/api/v1/records/{volume}/{number}", tag = "records",
    params(("volume" = u32, Path), ("number" = u32, Path)),
    responses(
        (status = 200, description = "The record", body = RecordJson),
        (status = 301, description = "It is merged into another"),
        (status = 404, description = "There is none", body = ErrorJson),
        (status = 410, description = "It is deleted", body = ErrorJson),
    )
)]
async fn record(State(site): State<Site>, Path(address): Path<(String, String)>) -> Answer {
    Ok(match look_up(&site, id_in(&address)?).await? {
        AtAddress::Record(record) => Json(record.json()).into_response(),
        AtAddress::MergedInto(other) => moved(format!("/api/v1/records/{other}")),
    })
}
