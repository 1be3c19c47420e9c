use std::time::Duration;

use axum::extract::State;
use axum::http::StatusCode;

use crate::web::Site;

/// An edit that is still on its way to the index is no illness.
const MOMENT: Duration = Duration::from_millis(500);

pub async fn health(State(site): State<Site>) -> (StatusCode, &'static str) {
    let Ok(stored) = site.catalog.position().await else {
        return (StatusCode::SERVICE_UNAVAILABLE, "the database is not answering\n");
    };
    if site
        .wait_for_index(|position| position.identity == stored.identity && position.action >= stored.action, MOMENT)
        .await
    {
        (StatusCode::OK, "ok\n")
    } else {
        (StatusCode::SERVICE_UNAVAILABLE, "the index is catching up\n")
    }
}
