//! Makes a form act once, however often it is sent.
//!
//! Each editor's form is drawn with a random value. A request that repeats it, with all the same values, gets the first
//! request's redirect. A form that the browser's Back button brings back acts again once it is changed.

use axum::http::header::LOCATION;
use axum::response::{IntoResponse, Redirect, Response};
use bmj_app::admin::{Form, ONCE};
use bmj_catalog::Catalog;

use super::HttpError;

/// Answers the form with `act`, unless it has acted already. A form has acted if its
/// answer is a redirect. `origin` tells it from other forms with the same values, as its URL does.
pub fn once<Act>(
    catalog: &Catalog,
    origin: &str,
    form: &Form,
    act: Act,
) -> impl Future<Output = Response> + use<Act>
where
    Act: Future<Output = Response> + Send + 'static,
{
    let digest = form
        .has(ONCE)
        .then(|| bmj_catalog::digest(serde_json::json!([origin, form.values]).to_string()));
    let catalog = catalog.clone();
    async move {
        let Some(digest) = digest else {
            return act.await;
        };
        // A browser drops its first request at a double click, so the work runs in a task of its own.
        let task = tokio::spawn(async move {
            // If the database fails, the handler meets the same error, and keeps what was typed.
            if let Ok(Some(location)) = catalog.claim_form(&digest).await {
                return Redirect::to(&location).into_response();
            }
            let response = tokio::spawn(act).await;
            let response =
                response.unwrap_or_else(|panic| HttpError::internal(panic).into_response());
            let location = response
                .headers()
                .get(LOCATION)
                .and_then(|it| it.to_str().ok());
            if let Err(error) = catalog.end_form(&digest, location).await {
                tracing::warn!(%error, "the end of a form could not be noted");
            }
            response
        });
        task.await
            .unwrap_or_else(|panic| HttpError::internal(panic).into_response())
    }
}
