//! Recognises a form that was opened before the catalogue was restored from an older backup. Its addresses
//! and codes are from a history that no longer exists, so it must not be saved.

use axum::http::StatusCode;
use axum::response::{Html, IntoResponse, Response};
use bmj_app::admin::unsaved::{self, SEEN_AT};

use super::request::AdminRequest;
use crate::web::error::HttpResult;

/// Returns the page that refuses the request's form, if the action that it has seen is not in the log.
pub async fn refusal(request: &AdminRequest) -> HttpResult<Option<Response>> {
    let AdminRequest { form, context, .. } = request;
    let is_lost = form.has(SEEN_AT) && request.time_of_seen().await? != form.get(SEEN_AT);
    let page = || Html(unsaved::after_a_restore(context, form).render(context));
    Ok(is_lost.then(|| (StatusCode::CONFLICT, page()).into_response()))
}
