//! The routes for signing in and out, the first administrator, and one's own password.

use std::time::Duration;

use axum::Extension;
use axum::response::{IntoResponse, Redirect, Response};
use bmj_app::admin::{Form, accounts};
use bmj_app::admin_routes::Route;
use bmj_catalog::AccountChange;
use bmj_model::Message;

use super::request::{AdminRequest, Refusal};
use crate::secrets;
use crate::web::HttpError;
use crate::web::client::{self, LOGIN_COOKIE};
use crate::web::error::HttpResult;
use crate::web::routes::parameter;

const LOGIN_LIFETIME: Duration = Duration::from_secs(7 * 24 * 60 * 60);

/// The account's password hash if the password in `field` is right. Otherwise the form gets an
/// error, which reveals nothing about the account to someone who does not know its password.
async fn check_password(
    request: &mut AdminRequest,
    name: &str,
    field: &str,
) -> HttpResult<Option<String>> {
    if !request
        .state
        .catalog
        .may_try_password(name, &request.client_ip)
        .await?
    {
        request.refuse(
            Refusal::TooManySignIns,
            Message::new("error-too-many-sign-ins"),
        );
        return Ok(None);
    }
    let found = request.state.catalog.credentials(name).await?;
    let hash = found.as_ref().map(|(hash, _)| hash.clone());
    let is_right = secrets::verify(request.form.get(field), hash)
        .await
        .map_err(HttpError::internal)?;
    request.note(match found.filter(|_| is_right) {
        Some((hash, false)) => Ok(hash),
        Some((_, true)) => Err(Message::new("error-account-disabled")),
        None => Err(Message::new("error-sign-in")),
    })
}

/// The hash of the new password in `field`, unless it is too weak.
pub async fn new_password(request: &mut AdminRequest, field: &str) -> HttpResult<Option<String>> {
    let password = request.form.get(field).to_owned();
    match request
        .note(secrets::check_strength(&password).map_err(|fault| fault.with("field", field)))?
    {
        Some(()) => secrets::hash(&password)
            .await
            .map(Some)
            .map_err(HttpError::internal),
        None => Ok(None),
    }
}

/// Redirects to `next` if it is a page of the editors' area, and else to the area's first page.
fn redirect_within_area(next: &str) -> Response {
    let is_ours = next.starts_with(Route::Home.path())
        && ![Route::SignIn, Route::SignOut]
            .iter()
            .any(|route| next.starts_with(route.path()))
        && next.bytes().all(|b| b.is_ascii_graphic());
    Redirect::to(if is_ours { next } else { Route::Home.path() }).into_response()
}

/// Signs the account in. The token is always new, so that a token planted in the browser beforehand
/// is useless.
async fn start_login(request: &AdminRequest, name: &str, hash: &str, next: &str) -> HttpResult {
    let token = secrets::token();
    request.state.catalog.end_login(&request.login).await?;
    request
        .state
        .catalog
        .start_login(name, hash, &request.client_ip, &token, LOGIN_LIFETIME)
        .await?;
    let mut response = redirect_within_area(next);
    client::set_cookie(
        response.headers_mut(),
        request.is_secure,
        LOGIN_COOKIE,
        &token,
        LOGIN_LIFETIME.as_secs(),
    );
    Ok(response)
}

pub async fn sign_in(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    let name = request.form.text("name");
    if request.is_post
        && let Some(hash) = check_password(&mut request, &name, "password").await?
    {
        return start_login(&request, &name, &hash, request.form.get("next")).await;
    }
    request.add_defaults(Form::of(
        parameter(&request.context, "next").map(|next| ("next", next)),
    ));
    let has_unsent_form = super::unsent::is_named_in(request.form.get("next"));
    // The editor has signed in from another tab.
    if has_unsent_form && request.context.is_signed_in && !request.is_post {
        return Ok(redirect_within_area(request.form.get("next")));
    }
    request
        .show(move |context, form, _| {
            let page = accounts::sign_in(context, form);
            Ok(if has_unsent_form {
                page.prepend(accounts::form_is_kept(context))
            } else {
                page
            })
        })
        .await
}

pub async fn sign_out(Extension(request): Extension<AdminRequest>) -> HttpResult {
    request.state.catalog.end_login(&request.login).await?;
    let mut response = Redirect::to("/").into_response();
    client::set_cookie(
        response.headers_mut(),
        request.is_secure,
        LOGIN_COOKIE,
        "",
        0,
    );
    Ok(response)
}

pub async fn first_administrator(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    request.add_defaults(Form::of(
        parameter(&request.context, "token").map(|token| ("token", token)),
    ));
    let (token, name, catalog) = (
        request.form.text("token"),
        request.form.text("name"),
        request.state.catalog.clone(),
    );
    if !catalog.is_invited(&token).await? {
        return Err(HttpError::forbidden("error-invitation"));
    } else if request.is_post
        && let Some(hash) = new_password(&mut request, "password").await?
        && request
            .note(catalog.accept_invitation(&token, &name, hash.clone()).await)?
            .is_some()
    {
        return start_login(&request, &name, &hash, "").await;
    }
    request
        .show(|context, form, _| Ok(accounts::first_administrator(context, form)))
        .await
}

pub async fn own_password(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    let name = request.account().name;
    if request.is_post
        && let Some(hash) = new_password(&mut request, "password").await?
        && check_password(&mut request, &name, "current")
            .await?
            .is_some()
    {
        let action = request
            .state
            .catalog
            .change_account(&name, &name, AccountChange::Password(hash.clone()))
            .await?;
        return start_login(
            &request,
            &name,
            &hash,
            &Route::Home.with_query(format!("done={}", action.unwrap_or(0))),
        )
        .await;
    }
    request
        .show(|context, form, _| Ok(accounts::own_password(context, form)))
        .await
}
