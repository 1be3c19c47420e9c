//! The web server: its routes, and what every request passes through.

mod admin;
mod admission;
mod client;
mod connections;
mod download;
mod error;
mod middleware;
mod once;
mod routes;
mod state;
mod workers;

use std::time::Duration;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::middleware::from_fn_with_state;
use tower_http::CompressionLevel;
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::CompressionLayer;
use tower_http::compression::predicate::{DefaultPredicate, NotForContentType, Predicate};

pub use connections::serve;
use error::HttpError;
pub use state::AppState;

pub fn router(state: AppState, timeout: Duration) -> Router {
    let worth_compressing = DefaultPredicate::new().and(NotForContentType::const_new("font/"));
    routes::public()
        .layer(DefaultBodyLimit::max(client::LARGEST_PUBLIC_FORM))
        .merge(admin::routes(&state))
        .fallback(async || HttpError::no_such_page())
        .layer(CatchPanicLayer::custom(|_| {
            axum::response::IntoResponse::into_response(HttpError::internal("a request panicked"))
        }))
        .layer(from_fn_with_state(
            admission::Admission::new(timeout),
            admission::admit,
        ))
        .layer(from_fn_with_state(state.clone(), middleware::wrap))
        .layer(
            CompressionLayer::new()
                .quality(CompressionLevel::Precise(2))
                .compress_when(worth_compressing),
        )
        .with_state(state)
}
