//! The route that lists readers' reports, and takes them out of the queue.

use axum::Extension;
use axum::response::{IntoResponse, Redirect};
use bmj_app::admin::reports::{self, LIST, ON_A_PAGE};
use bmj_model::Report;

use super::request::AdminRequest;
use crate::web::error::HttpResult;
use crate::web::routes::{page_number, parameter, typed};

/// The report that the page's URL names.
pub async fn named(request: &AdminRequest) -> HttpResult<Option<Report>> {
    let id = typed(&request.context, "report", |id| id.parse().ok())?;
    Ok(if id.is_some() {
        request.state.catalog.reports(id.as_slice()).await?.pop()
    } else {
        None
    })
}

pub async fn list(Extension(request): Extension<AdminRequest>) -> HttpResult {
    let catalog = &request.state.catalog;
    if request.is_post {
        let ids = Vec::from_iter(request.form.all("report").filter_map(|id| id.parse().ok()));
        catalog
            .set_reports_done(&ids, request.command() != "reopen")
            .await?;
        return Ok(Redirect::to(LIST).into_response());
    }
    let (are_done, page) = (
        parameter(&request.context, "closed").is_some(),
        page_number(&request.context)?,
    );
    let ids = catalog.report_ids(are_done).await?;
    let shown = catalog
        .reports(ids.chunks(ON_A_PAGE).nth(page - 1).unwrap_or_default())
        .await?;
    request
        .show(move |context, _, _| Ok(reports::page(context, &shown, are_done, ids.len(), page)))
        .await
}
