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
pub mod persons;
pub mod record;
mod report;
mod search;
mod sru;
mod texts;

use axum::Router;
use axum::http::{HeaderMap, Method};
use axum::middleware::from_fn;
use axum::routing::get;
use bmj_app::PageContext;
use bmj_app::admin::Form;

use super::error::HttpResult;
use super::{AppState, HttpError, client};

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

/// They show nothing that needs a login.
fn for_programs() -> Router<AppState> {
    api::routes()
        .route("/feed", get(feeds::feed))
        .route("/sru", get(sru::sru).post(sru::sru))
        .route_layer(from_fn(conditional::with_etag))
        .route("/export", get(export::export))
        .route("/oai", get(oai::oai).post(oai::oai))
}

/// Whether pages of other sites may read the answer at this path, be that a refusal.
pub fn is_open_to_other_sites(path: &str) -> bool {
    path.starts_with("/api/") || ["/feed", "/sru", "/export", "/oai"].contains(&path)
}

/// What a reader has sent, unless another site's page has sent it in their name.
fn readers_form(headers: &HeaderMap, body: &[u8]) -> HttpResult<Form> {
    if client::is_from_elsewhere(headers) {
        return Err(HttpError::forbidden("error-stale-form"));
    }
    Ok(Form::decoded(body))
}

/// The parameters of a protocol that takes them in the address or as a form.
fn arguments(context: &PageContext, method: &Method, body: &[u8]) -> Vec<(String, String)> {
    form_urlencoded::parse(if method == Method::POST {
        body
    } else {
        context.query.as_bytes()
    })
    .into_owned()
    .collect()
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
