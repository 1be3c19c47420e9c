//! The public routes.

mod api;
mod api_lists;
mod api_reading;
mod assets;
mod conditional;
mod export;
mod feeds;
mod health;
mod lists;
pub mod marked;
mod oai;
mod parameters;
pub mod persons;
pub mod record;
mod report;
mod search;
mod sru;
mod texts;

use axum::Router;
use axum::middleware::from_fn;
use axum::routing::get;

use super::AppState;
use parameters::{arguments, readers_form};
pub use parameters::{page_number, parameter, typed};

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
        .route(
            "/sitemap.xml",
            get(feeds::sitemap).layer(from_fn(conditional::with_etag)),
        )
        .route("/opensearch.xml", get(feeds::open_search))
        .merge(for_programs())
}

/// The routes for other programs. They serve only public data, whoever is signed in.
fn for_programs() -> Router<AppState> {
    api::routes()
        .route("/feed", get(feeds::feed))
        .route("/sru", get(sru::sru).post(sru::sru))
        .route_layer(from_fn(conditional::with_etag))
        .route("/export", get(export::export))
        .route("/oai", get(oai::oai).post(oai::oai))
}

/// Whether scripts on other sites may read the responses at this path (CORS), including errors.
pub fn is_open_to_other_sites(path: &str) -> bool {
    path.starts_with("/api/") || ["/feed", "/sru", "/export", "/oai"].contains(&path)
}
