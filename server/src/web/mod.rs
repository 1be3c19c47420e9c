//! The web server: its routes, and what every request passes through.

mod admin;
mod client;
mod download;
mod envelope;
mod failure;
mod routes;
mod site;

use axum::Router;
use axum::middleware::from_fn_with_state;
use tower_http::CompressionLevel;
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::CompressionLayer;
use tower_http::compression::predicate::{DefaultPredicate, NotForContentType, Predicate};

use failure::Failure;
pub use site::Site;

pub fn router(site: Site) -> Router {
    let worth_compressing = DefaultPredicate::new().and(NotForContentType::const_new("font/"));
    routes::public()
        .merge(admin::routes(&site))
        .fallback(async || Failure::no_such_page())
        .layer(CatchPanicLayer::custom(|_| {
            axum::response::IntoResponse::into_response(Failure::internal("a request panicked"))
        }))
        .layer(from_fn_with_state(site.clone(), envelope::wrap))
        .layer(CompressionLayer::new().quality(CompressionLevel::Precise(2)).compress_when(worth_compressing))
        .with_state(site)
}
