//! The routes for the home page, the page about the site, and the help.

use axum::Extension;
use axum::response::Html;
use bmj_app::{PageContext, pages};

use crate::web::AppState;
use crate::web::error::HttpResult;

pub async fn home(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    state
        .page(context, |context, index| {
            Ok(pages::home::home(context, index.directory()))
        })
        .await
}

pub async fn about(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    state
        .page(context, |context, _| Ok(pages::about::about(context)))
        .await
}

pub async fn help(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    state
        .page(context, |context, _| Ok(pages::help::help(context)))
        .await
}
