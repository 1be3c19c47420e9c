//! The middleware in front of every route of the editors' area. A handler runs only for someone who has
//! the route's role, and gets a form to carry out only if the form has a current token.

use axum::Extension;
use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::Method;
use axum::http::request::Parts;
use axum::middleware::Next;
use bmj_app::PageContext;
use bmj_app::admin::Form;
use bmj_app::admin::TURN_PAGE;
use bmj_app::admin::unsaved::RETURN_TO_FORM;
use bmj_app::admin_routes::{AccountRole, Methods, Route};

use super::request::AdminRequest;
use super::{csrf, form_body, restored, ticks, unsent};
use crate::web::error::HttpResult;
use crate::web::once::once;
use crate::web::{AppState, client};

pub async fn guard(
    State((state, route)): State<(AppState, Route)>,
    Extension(context): Extension<PageContext>,
    request: Request,
    next: Next,
) -> HttpResult {
    let (mut parts, body) = request.into_parts();
    let is_for_guests = route.role() == AccountRole::Guest;
    let guest_secret = is_for_guests.then(|| csrf::guest_secret(&parts.headers));
    let mut request = AdminRequest::new(state, context, &parts, guest_secret.as_deref()).await?;
    if request.role() < route.role() {
        return refuse(&request, &parts, body).await;
    }

    if parts.method == Method::POST {
        (request.form, request.file) = if is_for_guests {
            (
                form_body::read_encoded(body, client::LARGEST_PUBLIC_FORM).await?,
                None,
            )
        } else {
            form_body::read(&parts, body).await?
        };
        if csrf::is_stale(&request.form, &parts.headers, request.csrf_token())? {
            let has_form_to_return_to = !is_for_guests && route.methods() == Methods::GetAndPost;
            return if has_form_to_return_to {
                Ok(unsent::not_saved_page(request))
            } else {
                Err(csrf::refusal())
            };
        } else if let Some(refusal) = restored::refusal(&request).await? {
            return Ok(refusal);
        } else if request.form.has(RETURN_TO_FORM) {
            unsent::show_again(&mut request);
        } else if request.form.has(TURN_PAGE) {
            ticks::bring_up_to_date(&mut request).await?;
        } else {
            request.is_post = true;
        }
    } else if !is_for_guests {
        unsent::load_kept_form(&mut request).await?;
        if let Some(refusal) = restored::refusal(&request).await? {
            return Ok(refusal);
        }
    }

    // The script asks for the record's line at each key press, and that changes nothing.
    let can_act = request.is_post && !is_for_guests && request.command() != "line";
    let (is_secure, catalog) = (request.is_secure, request.state.catalog.clone());
    let (url, mut form) = (
        parts.uri.to_string(),
        if can_act {
            request.form.clone()
        } else {
            Form::default()
        },
    );
    if let Some((name, content)) = request.file.as_ref().filter(|_| can_act) {
        form.push(name, bmj_catalog::digest(content));
    }
    parts.extensions.insert(request);
    let mut response = once(
        &catalog,
        &url,
        &form,
        next.run(Request::from_parts(parts, Body::empty())),
    )
    .await;
    if let Some(secret) = guest_secret {
        csrf::set_guest_cookie(&mut response, is_secure, &secret);
    }
    Ok(response)
}

/// Sends a guest to the sign-in page, and tells anyone else that their role is too low.
async fn refuse(request: &AdminRequest, parts: &Parts, body: Body) -> HttpResult {
    // The body is read in either case. The server closes a connection whose request is left unread,
    // and the client can then lose this answer or the next one.
    let form = form_body::read_encoded(body, form_body::LARGEST_FORM).await;
    if request.role() > AccountRole::Guest {
        return Err(bmj_catalog::Error::AdministratorsOnly.into());
    }
    let form = form
        .ok()
        .filter(|_| !client::is_from_elsewhere(&parts.headers));
    unsent::redirect_to_sign_in(request, form.unwrap_or_default()).await
}
