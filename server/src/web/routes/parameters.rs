//! Reads the query parameters and the forms of requests.

use axum::http::{HeaderMap, Method};
use bmj_app::PageContext;
use bmj_app::admin::Form;

use crate::web::error::HttpResult;
use crate::web::{HttpError, client};

/// Decodes a reader's form, and refuses one that was submitted from another site's page.
pub fn readers_form(headers: &HeaderMap, body: &[u8]) -> HttpResult<Form> {
    if client::is_from_elsewhere(headers) {
        return Err(HttpError::forbidden("error-stale-form"));
    }
    Ok(Form::decoded(body))
}

/// The arguments of an OAI-PMH or SRU request: from the body of a POST, or else from the query.
pub fn arguments(context: &PageContext, method: &Method, body: &[u8]) -> Vec<(String, String)> {
    form_urlencoded::parse(if method == Method::POST {
        body
    } else {
        context.query.as_bytes()
    })
    .into_owned()
    .collect()
}

/// The first value of a query parameter, unless it is empty.
pub fn parameter(context: &PageContext, name: &str) -> Option<String> {
    Some(context.parameter(name)).filter(|value| !value.is_empty())
}

/// Parses an optional query parameter with `read`, and refuses a value that `read` rejects.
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
