//! The pages that show readers' reports of mistakes and of missing works.

use bmj_model::Report;
use leptos::prelude::*;

use super::form::{button, buttons};
use crate::admin_routes::Route;
use crate::parts::controls::{Paragraphs, hidden, link, list, post, tab};
use crate::parts::paging::Pagination;
use crate::{Page, PageContext};

/// How many reports a page lists.
pub const ON_A_PAGE: usize = 25;
/// The path of the list of reports.
pub const LIST: &str = Route::Reports.path();

fn content(context: &PageContext, report: &Report, form_link: impl IntoAny) -> AnyView {
    let (command, key) = if report.is_done {
        ("reopen", "report-reopen")
    } else {
        ("close", "report-close")
    };
    let subject = report.record.map_or_else(
        || context.text("report-of-missing"),
        |id| context.with("report-of-mistake", "id", id),
    );
    view! {
        <span class="stamp">
            {subject} " · "
            <time datetime=report
                .at
                .clone()>{report.at.get(..10).unwrap_or_default().to_owned()}</time>
            {(!report.contact.is_empty()).then(|| format!(" · {}", report.contact))}
        </span>
        <Paragraphs text=format!("{}\n{}", report.reference, report.text) />
        {post(
            context,
            LIST,
            (
                hidden("report", report.id),
                buttons((form_link.into_any(), button(context, command, key))),
            ),
        )}
    }
    .into_any()
}

/// Shows a report above the record's form that was opened from it.
pub fn above_a_form(context: &PageContext, report: Option<&Report>) -> AnyView {
    report
        .map(|report| view! { <div class="notice">{content(context, report, ())}</div> })
        .into_any()
}

/// Says how many reports wait, if any do.
pub fn waiting(context: &PageContext, count: usize) -> AnyView {
    let link = link(LIST.to_owned(), context.count("reports-count", count));
    (count > 0)
        .then(|| view! { <p class="notice">{link}</p> })
        .into_any()
}

/// The page of the waiting reports, or of the closed ones. `reports` is one page of `total`.
pub fn page(
    context: &PageContext,
    reports: &[Report],
    are_done: bool,
    total: usize,
    page: usize,
) -> Page {
    let entry = |report: &Report| {
        let (path, key) = report
            .record
            .map_or((Route::NewRecord.url(), "report-fill"), |id| {
                (Route::Record.url_of(id), "report-open")
            });
        content(
            context,
            report,
            link(format!("{path}?report={}", report.id), context.text(key)),
        )
    };
    let all = reports
        .iter()
        .map(|report| hidden("report", report.id))
        .collect_view();
    let body = view! {
        <p class="choices">
            {tab(LIST, context.text("reports-waiting"), !are_done)}
            {tab(format!("{LIST}?closed=yes"), context.text("reports-done"), are_done)}
        </p>
        {reports.is_empty().then(|| view! { <p>{context.text("list-empty")}</p> })}
        <div class="column">{list("ruled", reports.iter().map(entry))}</div>
        {(reports.len() > 1 && !are_done)
            .then(|| post(context, LIST, (all, button(context, "close", "reports-close-all"))))}
        <Pagination context page total page_size=ON_A_PAGE />
    };
    Page::titled(context.text("reports"), body)
}
