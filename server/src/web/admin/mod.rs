//! The editors' area. A page and its forms share an address, and so a handler.

mod accounts;
mod bulk;
mod classes;
mod classify;
mod completions;
mod guard;
mod history;
mod periodicals;
mod persons;
mod record;
mod record_form;
mod records;
mod reports;
mod request;
mod settings;
mod sign_in;
mod spellings;
mod suggestions;
mod thesaurus;
mod unsent;
mod upload;
mod values;
mod volumes;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::handler::Handler;
use axum::middleware::from_fn_with_state;
use axum::routing::{MethodFilter, MethodRouter, any, get, on, post};

pub use guard::needs_login;

use super::{AppState, HttpError};

fn with_forms<H: Handler<T, AppState>, T: 'static>(handler: H) -> MethodRouter<AppState> {
    on(MethodFilter::GET.or(MethodFilter::POST), handler)
}

pub fn routes(state: &AppState) -> Router<AppState> {
    Router::new()
        .route("/admin", with_forms(records::locate))
        .route("/admin/", with_forms(records::locate))
        .route("/admin/login", with_forms(sign_in::sign_in))
        .route("/admin/setup", with_forms(sign_in::first_administrator))
        .route("/admin/logout", post(sign_in::sign_out))
        .route("/admin/password", with_forms(sign_in::own_password))
        .route("/admin/new", with_forms(record::new))
        .route("/admin/records/{volume}/{number}", with_forms(record::edit))
        .route("/admin/queue", get(records::queue))
        .route("/admin/reports", with_forms(reports::list))
        .route("/admin/classes", with_forms(classes::list))
        .route("/admin/classes/{volume}/{code}", with_forms(classes::class))
        .route("/admin/periodicals", with_forms(periodicals::list))
        .route(
            "/admin/periodicals/{name}",
            with_forms(periodicals::periodical),
        )
        .route("/admin/persons", get(persons::find))
        .route("/admin/thesaurus", get(thesaurus::list))
        .route("/admin/thesaurus/concept", with_forms(thesaurus::concept))
        .route("/admin/persons/{name}", with_forms(persons::person))
        .route("/admin/completions", get(completions::completions))
        .route("/admin/volumes", with_forms(volumes::list))
        .route("/admin/volumes/{volume}", with_forms(volumes::volume))
        .route(
            "/admin/volumes/{volume}/classify",
            with_forms(classify::classify),
        )
        .route(
            "/admin/suggestions/spellings",
            with_forms(spellings::spellings),
        )
        .route(
            "/admin/volumes/{volume}/reparse",
            with_forms(upload::reparse),
        )
        .route("/admin/suggestions", with_forms(suggestions::persons))
        .route(
            "/admin/suggestions/records",
            with_forms(suggestions::records),
        )
        .route("/admin/uploads", with_forms(upload::choose))
        .route("/admin/uploads/{id}", with_forms(upload::upload))
        .route("/admin/history", get(history::recent))
        .route("/admin/history/of", with_forms(history::versions))
        .route("/admin/history/{id}", with_forms(history::action))
        .route("/admin/accounts", with_forms(accounts::accounts))
        .route("/admin/site", with_forms(settings::site))
        .route("/admin/site/backup", get(settings::backup))
        .route("/admin/{*rest}", any(async || HttpError::no_such_page()))
        .layer(from_fn_with_state(state.clone(), guard::guard))
        .layer(DefaultBodyLimit::max(guard::LARGEST_REQUEST))
}
