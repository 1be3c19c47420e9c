//! The handlers of the editors' area. A page and its forms share a path, and so a handler.

mod accounts;
mod bulk;
mod classes;
mod classify;
mod completions;
mod csrf;
mod edits;
mod form_body;
mod guard;
mod history;
mod leases;
mod organisations;
mod periodicals;
mod persons;
mod record;
mod record_form;
mod records;
mod reports;
mod request;
mod restored;
mod settings;
mod sign_in;
mod spellings;
mod suggestions;
mod thesaurus;
mod ticks;
mod unsent;
mod upload;
mod values;
mod volumes;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::handler::Handler;
use axum::middleware::from_fn_with_state;
use axum::routing::{MethodFilter, MethodRouter, any, get, on, post};
use bmj_app::admin_routes::{Methods, Route};

use super::{AppState, HttpError};

/// The router of every route in the table, each behind the guard.
pub fn routes(state: &AppState) -> Router<AppState> {
    let add = |router: Router<AppState>, &route: &Route| {
        let guard = from_fn_with_state((state.clone(), route), guard::guard);
        router.route(route.path(), handler_of(route).layer(guard))
    };
    Route::ALL
        .iter()
        .fold(Router::new(), add)
        .layer(DefaultBodyLimit::max(form_body::LARGEST_REQUEST))
}

fn handler_of(route: Route) -> MethodRouter<AppState> {
    match route {
        Route::SignIn => serve(route, sign_in::sign_in),
        Route::Setup => serve(route, sign_in::first_administrator),
        Route::SignOut => serve(route, sign_in::sign_out),
        Route::Password => serve(route, sign_in::own_password),
        Route::Home | Route::HomeWithSlash => serve(route, records::find),
        Route::NewRecord => serve(route, record::new),
        Route::Record => serve(route, record::edit),
        Route::Completions => serve(route, completions::completions),
        Route::Queue => serve(route, records::queue),
        Route::Reports => serve(route, reports::list),
        Route::Classes => serve(route, classes::list),
        Route::Class => serve(route, classes::class),
        Route::Periodicals => serve(route, periodicals::list),
        Route::Periodical => serve(route, periodicals::periodical),
        Route::Persons => serve(route, persons::find),
        Route::Person => serve(route, persons::person),
        Route::Thesaurus => serve(route, thesaurus::list),
        Route::Concept => serve(route, thesaurus::concept),
        Route::Volumes => serve(route, volumes::list),
        Route::Volume => serve(route, volumes::volume),
        Route::Classify => serve(route, classify::classify),
        Route::Reparse => serve(route, upload::reparse),
        Route::SimilarNames => serve(route, suggestions::persons),
        Route::Duplicates => serve(route, suggestions::records),
        Route::Spellings => serve(route, spellings::spellings),
        Route::Uploads => serve(route, upload::choose),
        Route::Upload => serve(route, upload::upload),
        Route::History => serve(route, history::recent),
        Route::Versions => serve(route, history::versions),
        Route::Action => serve(route, history::action),
        Route::Accounts => serve(route, accounts::accounts),
        Route::Settings => serve(route, settings::site),
        Route::Backup => serve(route, settings::backup),
        Route::NotFound => serve(route, async || HttpError::no_such_page()),
    }
}

fn serve<H: Handler<T, AppState>, T: 'static>(route: Route, handler: H) -> MethodRouter<AppState> {
    match route.methods() {
        Methods::Get => get(handler),
        Methods::Post => post(handler),
        Methods::GetAndPost => on(MethodFilter::GET.or(MethodFilter::POST), handler),
        Methods::Any => any(handler),
    }
}
