//! The token that each form carries against cross-site request forgery (CSRF). It is made from a secret
//! in the browser's cookies, which another site cannot read.

use axum::http::HeaderMap;
use axum::response::Response;
use bmj_app::admin::Form;

use crate::secrets;
use crate::web::client;
use crate::web::error::{HttpError, HttpResult};

/// The cookie with the secret for the forms that need no login. Other forms use the login's cookie.
const GUEST_COOKIE: &str = "bmj_guest";
const GUEST_COOKIE_SECONDS: u64 = 24 * 60 * 60;

pub fn token(secret: &str) -> String {
    bmj_catalog::digest(format!("form {secret}"))
}

/// The secret in the browser's guest cookie, or a new one.
pub fn guest_secret(headers: &HeaderMap) -> String {
    client::cookie(headers, GUEST_COOKIE).map_or_else(secrets::token, str::to_owned)
}

pub fn set_guest_cookie(response: &mut Response, is_secure: bool, secret: &str) {
    client::set_cookie(
        response.headers_mut(),
        is_secure,
        GUEST_COOKIE,
        secret,
        GUEST_COOKIE_SECONDS,
    );
}

pub fn refusal() -> HttpError {
    HttpError::forbidden("error-stale-form")
}

/// Whether the form has another token than the expected one, as a form from an earlier login has. A form
/// that has no token, or that another site has sent, is an error.
pub fn is_stale(form: &Form, headers: &HeaderMap, expected: &str) -> HttpResult<bool> {
    if client::is_from_elsewhere(headers) || !form.has("csrf") {
        return Err(refusal());
    }
    Ok(!secrets::are_equal(form.get("csrf"), expected))
}
