//! The one guard of the editors' area. No handler runs, and no form is read, before it has let the
//! request in.

use axum::Extension;
use axum::body::Bytes;
use axum::extract::{FromRequest, Multipart, Request, State};
use axum::http::{Method, StatusCode, header};
use axum::middleware::Next;
use bmj_app::admin::{Form, is_for_administrators};
use bmj_app::{Editor, PageContext};
use bmj_model::{Message, limits};

use super::request::{AdminRequest, Refusal};
use super::unsent;
use crate::secrets;
use crate::web::client::{self, LOGIN_COOKIE};
use crate::web::error::HttpResult;
use crate::web::{AppState, HttpError, LARGEST_PUBLIC_FORM};

const LARGEST_FORM: usize = 2 << 20;
pub const LARGEST_REQUEST: usize = limits::UPLOAD_BYTES + (64 << 10);
/// Before there is a login, this cookie is what a form's token is made from.
const GUEST_COOKIE: &str = "bmj_guest";
const OPEN_TO_ALL: [&str; 2] = ["/admin/login", "/admin/setup"];

pub fn needs_login(path: &str) -> bool {
    (path == "/admin" || path.starts_with("/admin/")) && !OPEN_TO_ALL.contains(&path)
}

fn too_large(key: &'static str) -> HttpError {
    HttpError::new(StatusCode::PAYLOAD_TOO_LARGE, Message::new(key))
}

pub async fn guard(
    State(state): State<AppState>,
    Extension(mut context): Extension<PageContext>,
    request: Request,
    next: Next,
) -> HttpResult {
    let is_open = OPEN_TO_ALL.contains(&context.path.as_str());
    let (parts, body) = request.into_parts();
    let is_post = parts.method == Method::POST;
    let cookie = |name| client::cookie(&parts.headers, name).map(str::to_owned);
    let login = cookie(LOGIN_COOKIE).unwrap_or_default();
    let account = if login.is_empty() {
        None
    } else {
        state.catalog.signed_in(&login).await?
    };
    let client_ip = parts
        .extensions
        .get::<client::ClientIp>()
        .cloned()
        .unwrap_or_default()
        .0;
    let is_from_elsewhere = client::is_from_elsewhere(&parts.headers);
    match &account {
        None if !is_open => {
            let typed = axum::body::to_bytes(body, LARGEST_FORM)
                .await
                .ok()
                .filter(|_| !is_from_elsewhere);
            let form = Form::decoded(&typed.unwrap_or_default());
            return unsent::to_sign_in(&state.catalog, &context, form, &client_ip).await;
        }
        Some(account) if !account.is_admin && is_for_administrators(&context.path) => {
            // A connection whose request is left unread is closed, and the answer can be lost.
            axum::body::to_bytes(body, LARGEST_FORM).await.ok();
            return Err(bmj_catalog::Error::AdministratorsOnly.into());
        }
        _ => {}
    }
    let secret = if is_open {
        cookie(GUEST_COOKIE).unwrap_or_else(secrets::token)
    } else {
        login.clone()
    };
    let csrf = bmj_catalog::digest(format!("form {secret}"));

    let mut request = Request::from_parts(parts.clone(), axum::body::Body::empty());
    let (mut form, mut file) = (Form::default(), None);
    let (is_secure, mut refusal) = (client::is_secure(&parts.headers), None);
    if is_post {
        (form, file) = read_form(Request::from_parts(parts, body), is_open).await?;
        let is_stale = !secrets::are_equal(form.get("csrf"), &csrf);
        if is_from_elsewhere || (is_stale && (is_open || !form.has("csrf"))) {
            return Err(HttpError::forbidden("error-stale-form"));
        } else if is_stale {
            (form, file, refusal) = (unsent::typed(form), None, Some(Refusal::EarlierLogin));
        }
    } else if !is_open && let Some(kept) = unsent::take(&state.catalog, &mut context).await? {
        (form, refusal) = (kept, Some(Refusal::Unsent));
    }
    form.faults
        .extend(refusal.map(|_| Message::new("error-not-yet-saved")));
    // Read before anything that a form will show, so that a change in between counts as unseen.
    let position = state.catalog.position().await?.action;
    context.is_signed_in = account.is_some();
    if context.is_signed_in {
        context.authorities = state.catalog.authorities().await?.into();
    }
    context.editor = Some(Editor {
        account: account.unwrap_or_default(),
        csrf,
        position,
    });
    request.extensions_mut().insert(AdminRequest {
        state: if context.is_signed_in {
            state.for_an_editor()
        } else {
            state
        },
        context,
        form,
        file,
        is_post: is_post && refusal.is_none(),
        is_secure,
        login,
        client_ip,
        refusal,
    });

    let mut response = next.run(request).await;
    if refusal == Some(Refusal::EarlierLogin) && response.status() != StatusCode::FORBIDDEN {
        return Err(HttpError::forbidden("error-stale-form"));
    } else if is_open {
        client::set_cookie(
            response.headers_mut(),
            is_secure,
            GUEST_COOKIE,
            &secret,
            24 * 60 * 60,
        );
    }
    Ok(response)
}

async fn read_form(
    request: Request,
    is_stranger: bool,
) -> HttpResult<(Form, Option<(String, Bytes)>)> {
    let headers = request.headers().clone();
    let text = |name| {
        headers
            .get(name)
            .and_then(|value| value.to_str().ok())
            .unwrap_or_default()
    };
    if is_stranger || !text(header::CONTENT_TYPE).starts_with("multipart/") {
        let body = axum::body::to_bytes(
            request.into_body(),
            if is_stranger {
                LARGEST_PUBLIC_FORM
            } else {
                LARGEST_FORM
            },
        )
        .await
        .map_err(|_| too_large("error-form-too-large"))?;
        return Ok((Form::decoded(&body), None));
    } else if text(header::CONTENT_LENGTH)
        .parse()
        .is_ok_and(|length: usize| length > LARGEST_REQUEST)
    {
        return Err(too_large("error-upload-too-large"));
    }
    let unreadable = |status| match status {
        StatusCode::PAYLOAD_TOO_LARGE => too_large("error-upload-too-large"),
        _ => Message::new("error-bad-request")
            .with("cause", status)
            .into(),
    };
    let mut parts = Multipart::from_request(request, &())
        .await
        .map_err(|refusal| unreadable(refusal.status()))?;
    let (mut form, mut file) = (Form::default(), None);
    while let Some(part) = parts
        .next_field()
        .await
        .map_err(|error| unreadable(error.status()))?
    {
        let (name, file_name) = (
            part.name().unwrap_or_default().to_owned(),
            part.file_name().map(bmj_text::tidy),
        );
        let content = part
            .bytes()
            .await
            .map_err(|error| unreadable(error.status()))?;
        match file_name {
            Some(_) if content.len() > limits::UPLOAD_BYTES => {
                return Err(too_large("error-upload-too-large"));
            }
            Some(file_name) => file = Some((file_name, content)),
            None => form.push(&name, String::from_utf8_lossy(&content)),
        }
    }
    Ok((form, file))
}
