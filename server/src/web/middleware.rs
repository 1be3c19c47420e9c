//! The middleware around every request. It chooses the language, draws the error page, writes the
//! log line and sets the response's headers.

use std::time::{Duration, Instant};

use axum::Json;
use axum::extract::{Request, State};
use axum::http::{HeaderValue, Method, StatusCode, header};
use axum::middleware::Next;
use axum::response::{Html, IntoResponse, Response};
use bmj_app::admin_routes::Route;
use bmj_app::{Language, PageContext, pages};
use bmj_model::Message;

use super::error::ErrorJson;
use super::{AppState, HttpError, client, routes};

const CONTENT_SECURITY_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; \
    font-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
/// How long a public page waits for the database to check a login. After that it is drawn as for a
/// reader.
const LOGIN_CHECK_TIMEOUT: Duration = Duration::from_secs(2);
/// The cookies that remember the reader's language and script. Each is set by the URL parameter of
/// the same name.
const LANGUAGE_COOKIE: &str = "lang";
const LATIN_COOKIE: &str = "latin";

/// The paths that programs read. They answer the same for everyone, so no login is checked there.
const FOR_PROGRAMS: [&str; 9] = [
    "/api/",
    "/assets/",
    "/healthz",
    "/feed",
    "/oai",
    "/sru",
    "/sitemap.xml",
    "/robots.txt",
    "/opensearch.xml",
];

/// Returns whether to show the Edit links, and whether the login was verified, which gives access
/// to drafts. While there is no draft, search pages show the links to anyone with a login cookie,
/// to save a database query.
async fn check_login(state: &AppState, path: &str, login: Option<&str>) -> (bool, bool) {
    let is_under = |starts: &[&str]| starts.iter().any(|start| path.starts_with(start));
    match login {
        None => (false, false),
        Some(_)
            if is_under(&FOR_PROGRAMS)
                || is_under(&[Route::Home.path()])
                || (is_under(&["/search", "/suggestions"]) && !state.has_drafts()) =>
        {
            (true, false)
        }
        Some(login) => {
            let account =
                tokio::time::timeout(LOGIN_CHECK_TIMEOUT, state.catalog.signed_in(login)).await;
            let is_valid = matches!(account, Ok(Ok(Some(_))));
            (is_valid, is_valid)
        }
    }
}

pub async fn wrap(State(state): State<AppState>, mut request: Request, next: Next) -> Response {
    let (start, method, client) = (
        Instant::now(),
        request.method().clone(),
        client::ip(&request, &state.trusted_proxies),
    );
    request.extensions_mut().insert(client.clone());
    let (chosen, others): (Vec<&str>, Vec<&str>) = request
        .uri()
        .query()
        .unwrap_or_default()
        .split('&')
        .partition(|pair| pair.starts_with("lang=") || pair.starts_with("latin="));
    let choice = |name: &str| {
        chosen
            .iter()
            .rev()
            .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
    };
    let (chosen, in_latin) = (
        choice(LANGUAGE_COOKIE).and_then(Language::from_code),
        choice(LATIN_COOKIE).map(|value| value == "yes"),
    );
    let accepted = request
        .headers()
        .get(header::ACCEPT_LANGUAGE)
        .and_then(|value| Language::accepted(value.to_str().ok()?));
    let path = request.uri().path();
    let is_api = path.starts_with("/api/");
    let remembered =
        client::cookie(request.headers(), LANGUAGE_COOKIE).and_then(Language::from_code);
    let (is_signed_in, is_verified) = check_login(
        &state,
        path,
        client::cookie(request.headers(), client::LOGIN_COOKIE),
    )
    .await;
    let state = if is_verified {
        state.for_an_editor()
    } else {
        state
    };
    let authorities = state
        .index_now()
        .map(|index| index.authorities.clone())
        .unwrap_or_default();
    let context = PageContext {
        language: chosen
            .or(is_api.then_some(Language::English))
            .or(remembered)
            .or(accepted)
            .unwrap_or_default(),
        base_url: client::base_url(&authorities.site.base_url, request.headers()),
        is_signed_in,
        editor: None,
        in_latin: in_latin
            .unwrap_or_else(|| client::cookie(request.headers(), LATIN_COOKIE) == Some("yes")),
        marked: routes::marked::in_cookie(request.headers()),
        authorities,
        path: path.to_owned(),
        query: others.join("&"),
    };
    request.extensions_mut().insert(context.clone());
    request.extensions_mut().insert(state);

    let is_secure = client::is_secure(request.headers());
    let cookies = client::cookies(request.headers());
    let allows_cors = routes::is_open_to_other_sites(&context.path);
    let mut response = match method {
        // This answers the CORS preflight, which a browser sends before another site's script may
        // set a header.
        Method::OPTIONS if allows_cors => [
            (header::ACCESS_CONTROL_ALLOW_METHODS, "GET"),
            (header::ACCESS_CONTROL_ALLOW_HEADERS, "*"),
        ]
        .into_response(),
        _ => next.run(request).await,
    };
    if let Some(error) = response
        .extensions_mut()
        .remove::<HttpError>()
        .or_else(|| error_of_bare_response(&response))
    {
        response = render_error(response, &error, &context, is_api);
    }
    // The query, the headers and the body are never logged, because they can hold a password or a
    // token.
    let (status, ms) = (
        response.status().as_u16(),
        start.elapsed().as_millis() as u64,
    );
    if status == 500 || status == 507 {
        tracing::error!(%method, path = context.path, status, ms, client = client.0, "request");
    } else {
        tracing::debug!(%method, path = context.path, status, ms, client = client.0, "request");
    }
    let headers = response.headers_mut();
    headers.insert(
        header::CONTENT_SECURITY_POLICY,
        HeaderValue::from_static(CONTENT_SECURITY_POLICY),
    );
    headers.insert(
        header::X_CONTENT_TYPE_OPTIONS,
        HeaderValue::from_static("nosniff"),
    );
    headers.insert(
        header::REFERRER_POLICY,
        HeaderValue::from_static("same-origin"),
    );
    if allows_cors {
        headers.insert(
            header::ACCESS_CONTROL_ALLOW_ORIGIN,
            HeaderValue::from_static("*"),
        );
        headers.insert(
            header::ACCESS_CONTROL_EXPOSE_HEADERS,
            HeaderValue::from_static("etag, retry-after"),
        );
    }
    // Shared caches must not keep a page, because it depends on the cookies for the language and
    // the login.
    headers
        .entry(header::CACHE_CONTROL)
        .or_insert(HeaderValue::from_static("private, no-cache"));
    let choices = [
        (LANGUAGE_COOKIE, chosen.map(Language::code)),
        (
            LATIN_COOKIE,
            in_latin.map(|in_latin| if in_latin { "yes" } else { "no" }),
        ),
    ];
    for (name, value) in choices
        .into_iter()
        .filter_map(|(name, value)| Some((name, value.filter(|_| !is_api)?)))
    {
        client::set_cookie(headers, is_secure, name, value, 365 * 24 * 60 * 60);
    }
    client::remove_replaced_cookies(&cookies, headers, is_secure);
    response
}

/// Turns one of axum's own refusals, which are plain text or empty, into an error that the site can
/// draw.
fn error_of_bare_response(response: &Response) -> Option<HttpError> {
    let is_bare = response
        .headers()
        .get(header::CONTENT_TYPE)
        .is_none_or(|kind| kind.as_bytes().starts_with(b"text/plain"));
    match response.status() {
        _ if !is_bare => None,
        StatusCode::BAD_REQUEST | StatusCode::NOT_FOUND => Some(HttpError::no_such_page()),
        status if status.is_client_error() => Some(HttpError::new(
            status,
            Message::new("error-bad-request").with("cause", status),
        )),
        _ => None,
    }
}

/// Replaces the response's body with the error's page, or with its JSON in the API.
fn render_error(
    response: Response,
    error: &HttpError,
    context: &PageContext,
    is_api: bool,
) -> Response {
    let mut headers = response.into_parts().0.headers;
    headers.remove(header::CONTENT_TYPE);
    headers.remove(header::CONTENT_LENGTH);
    if matches!(
        error.status,
        StatusCode::SERVICE_UNAVAILABLE | StatusCode::TOO_MANY_REQUESTS
    ) {
        headers.insert(header::RETRY_AFTER, HeaderValue::from_static("5"));
    }
    let body = match is_api {
        true => Json(ErrorJson {
            error: context.tell(&error.message),
            code: &error.message.key,
        })
        .into_response(),
        false => Html(pages::error::error(context, error.title(), &error.message).render(context))
            .into_response(),
    };
    (error.status, headers, body).into_response()
}
