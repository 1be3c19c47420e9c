//! Tells a monitor whether the database answers and the index has caught up.

use std::time::Duration;

use axum::extract::State;
use axum::http::StatusCode;
use bmj_model::Position;

use crate::web::AppState;

/// How long the check waits for the index, so that an edit still being indexed does not make it
/// fail.
const CHECK_TIMEOUT: Duration = Duration::from_millis(500);

pub async fn health(State(state): State<AppState>) -> (StatusCode, &'static str) {
    let Ok(stored) = state.catalog.position().await else {
        return (
            StatusCode::SERVICE_UNAVAILABLE,
            "the database is not answering\n",
        );
    };
    // During `bmj reindex` the old index has a different identity, but still counts as up to date
    // if it has the last action.
    let has_caught_up = |index: &Position| {
        (index.identity == stored.identity && index.action > stored.action)
            || (index.action, &index.stamp) == (stored.action, &stored.stamp)
    };
    if state.wait_for_index(has_caught_up, CHECK_TIMEOUT).await {
        (StatusCode::OK, "ok\n")
    } else {
        (
            StatusCode::SERVICE_UNAVAILABLE,
            "the index is catching up\n",
        )
    }
}
