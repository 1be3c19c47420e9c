//! Keeps what was typed in a form that arrives without a login, or with the token of an earlier login.
//! Such a form is never carried out, because another site may have sent it. The editor gets the form back
//! with its values, and sends it again.

use axum::http::StatusCode;
use axum::response::{Html, IntoResponse, Redirect, Response};
use bmj_app::admin::{Form, unsaved};
use bmj_app::admin_routes::Route;
use bmj_app::links;
use bmj_model::Message;

use super::request::{AdminRequest, Refusal};
use crate::secrets;
use crate::web::error::HttpResult;

/// The URL parameter with the token under which a form is kept in the database.
const UNSENT: &str = "unsent";
/// The fields that are not kept: those that would carry the form out, and the passwords.
const LEFT_OUT: [&str; 7] = [
    "csrf",
    "do",
    "confirmed",
    unsaved::RETURN_TO_FORM,
    "password",
    "current",
    "replacement",
];
/// The size limit of a kept form. A record of the largest size fits in it, URL-encoded.
const LARGEST_KEPT: usize = 512 << 10;

fn typed_values(mut form: Form) -> Form {
    form.values
        .retain(|(name, _)| !LEFT_OUT.contains(&name.as_str()));
    form
}

/// Answers a form with a stale token. The page's button leads to [`show_again`].
pub fn not_saved_page(AdminRequest { context, form, .. }: AdminRequest) -> Response {
    let page = unsaved::page(&context, &typed_values(form));
    (StatusCode::FORBIDDEN, Html(page.render(&context))).into_response()
}

/// Makes the handler draw its page with the values of the request's form, and say that they are not saved.
pub fn show_again(request: &mut AdminRequest) {
    let is_back = request.form.get(unsaved::RETURN_TO_FORM) == unsaved::BACK;
    request.form = typed_values(std::mem::take(&mut request.form));
    if !is_back {
        request.refuse(Refusal::Unsent, Message::new("error-not-yet-saved"));
    }
}

/// Redirects to the sign-in page, which leads back to the requested page. A form that came with the
/// request is kept in the database until then.
pub async fn redirect_to_sign_in(request: &AdminRequest, form: Form) -> HttpResult {
    let mut next = request.context.here_with("done", "");
    let has_token = form.has("csrf");
    let encoded = form_urlencoded::Serializer::new(String::new())
        .extend_pairs(typed_values(form).values)
        .finish();
    if has_token && (1..=LARGEST_KEPT).contains(&encoded.len()) {
        let (catalog, token) = (&request.state.catalog, secrets::token());
        catalog
            .keep_unsent_form(&token, &request.client_ip, &encoded)
            .await?;
        next = request.context.here_with(UNSENT, &token);
    }
    Ok(Redirect::to(&links::with_query(Route::SignIn.path(), [("next", next)])).into_response())
}

/// Whether the URL names a kept form.
pub fn is_named_in(url: &str) -> bool {
    url.split(['?', '&'])
        .skip(1)
        .any(|pair| pair.split('=').next() == Some(UNSENT))
}

/// Gives the request the kept form that its URL names, if any. The parameter is removed from the query,
/// so that the page's own links do not repeat it.
pub async fn load_kept_form(request: &mut AdminRequest) -> HttpResult<()> {
    let token = request.context.parameter(UNSENT);
    if token.is_empty() {
        return Ok(());
    }
    let url = request.context.here_with(UNSENT, "");
    request.context.query = url
        .split_once('?')
        .map_or("", |(_, query)| query)
        .to_owned();
    if let Some(encoded) = request.state.catalog.unsent_form(&token).await? {
        request.form = Form::decoded(encoded.as_bytes());
        show_again(request);
    }
    Ok(())
}
