//! The public routes.

mod api;
mod api_lists;
mod api_reading;
mod assets;
mod export;
mod feeds;
mod health;
mod lists;
pub mod marked;
mod oai;
pub mod persons;
pub mod record;
mod report;
mod search;
mod texts;

use axum::Router;
use axum::http::Method;
use axum::routing::get;
use bmj_app::PageContext;
use tower_http::cors::{Any, CorsLayer};

use super::AppState;
use super::error::HttpResult;

pub fn public() -> Router<AppState> {
    Router::new()
        .route("/", get(texts::home))
        .route("/about", get(texts::about))
        .route("/help", get(texts::help))
        .route("/advanced", get(search::advanced))
        .route("/search", get(search::results))
        .route("/suggestions", get(search::suggestions))
        .route("/records/{volume}/{number}", get(record::page))
        .route("/marked", get(marked::own).post(marked::change))
        .route("/list", get(marked::list))
        .route("/report", get(report::form).post(report::send))
        .route("/classes", get(lists::classes))
        .route("/classes/{volume}/{code}", get(lists::class))
        .route("/periodicals", get(lists::periodicals))
        .route("/periodicals/{name}", get(lists::periodical))
        .route("/years", get(lists::years))
        .route("/years/{year}", get(lists::year))
        .route("/volumes", get(lists::volumes))
        .route("/volumes/{number}", get(lists::volume))
        .route("/persons", get(persons::list))
        .route("/persons/{name}", get(persons::person))
        .route("/assets/{edition}/{*name}", get(assets::asset))
        .route("/healthz", get(health::health))
        .route("/statistics", get(lists::statistics))
        .route("/robots.txt", get(feeds::robots))
        .route("/sitemap.xml", get(feeds::sitemap))
        .route("/opensearch.xml", get(feeds::open_search))
        .merge(for_programs())
}

/// Pages of other sites may read these. They show nothing that needs a login.
fn for_programs() -> Router<AppState> {
    api::routes()
        .route("/export", get(export::export))
        .route("/feed", get(feeds::feed))
        .route("/oai", get(oai::oai).post(oai::oai))
        .layer(
            CorsLayer::new()
                .allow_origin(Any)
                .allow_headers(Any)
                .allow_methods([Method::GET]),
        )
}

/// The first value of a parameter of the address, unless it is empty.
pub fn parameter(context: &PageContext, name: &str) -> Option<String> {
    Some(context.parameter(name)).filter(|value| !value.is_empty())
}

/// A parameter that has to be what `read` understands, if it is there.
pub fn typed<T>(
    context: &PageContext,
    name: &str,
    read: impl FnOnce(&str) -> Option<T>,
) -> HttpResult<Option<T>> {
    Ok(parameter(context, name)
        .map(|value| {
            read(&value).ok_or_else(|| bmj_app::search_parameters::bad_parameter(name, &value))
        })
        .transpose()?)
}

pub fn page_number(context: &PageContext) -> HttpResult<usize> {
    Ok(typed(context, "page", |text| {
        text.parse().ok().filter(|page| *page > 0)
    })?
    .unwrap_or(1))
}
