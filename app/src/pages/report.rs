//! The form on which a reader reports a mistake, or suggests a missing work.

use bmj_model::{Message, Record, Report, limits};
use leptos::prelude::*;

use crate::layout::escaped;
use crate::parts::controls::{ONCE, hidden, link};
use crate::parts::entry::RecordLine;
use crate::{Page, PageContext, links};

fn title(context: &PageContext, record: Option<&Record>) -> String {
    context.text(if record.is_some() {
        "report-mistake"
    } else {
        "report-missing"
    })
}

/// The report form, filled in with `typed`. `fault` says why it was refused, if it was. Without a
/// record, the form is for suggesting a missing work.
pub fn form(
    context: &PageContext,
    record: Option<&Record>,
    typed: &Report,
    fault: Option<&Message>,
) -> Page {
    let text = |name: &'static str, key: &str, value: &str, is_required: bool| {
        view! {
            <label for=name>{context.text(key)}</label>
            <textarea
                id=name
                name=name
                rows="4"
                maxlength=limits::REPORT_CHARACTERS
                required=is_required
                inner_html=escaped(value)
            ></textarea>
        }
        .into_any()
    };
    let fields = match record {
        Some(record) => vec![
            view! { <p class="printed">{record.id().to_string()} " " <RecordLine record wording=context.wording() /></p> }.into_any(),
            text("text", "report-what", &typed.text, true),
        ],
        None => vec![text("reference", "report-reference", &typed.reference, true), text("text", "report-remarks", &typed.text, false)],
    };
    let body = view! {
        {fault
            .map(|fault| {
                view! {
                    <p class="error" role="alert">
                        {context.tell(fault)}
                    </p>
                }
            })}
        <form
            class="column report"
            method="post"
            action=links::with_query(
                "/report",
                record.map(|record| ("record", record.id().to_string())),
            )
        >
            {hidden(ONCE, "report")}
            {fields}
            <label for="contact">{context.text("report-contact")}</label>
            <input
                id="contact"
                name="contact"
                value=typed.contact.clone()
                maxlength="200"
                autocomplete="email"
            />
            <p class="quiet">{context.text("report-private")}</p>
            <button class="primary">{context.text("report-send")}</button>
        </form>
    };
    Page::titled(title(context, record), body).unindexed()
}

/// The page after a report has been kept.
pub fn thanks(context: &PageContext, record: Option<&Record>) -> Page {
    let back = record.map_or_else(
        || link("/report".to_owned(), context.text("report-another")),
        |record| {
            link(
                links::record(record.id()),
                context.with("record-previous", "id", record.id()),
            )
        },
    );
    let body = view! {
        <p class="notice" role="status">
            {context.text("report-thanks")}
        </p>
        <p>{back}</p>
    };
    Page::titled(title(context, record), body).unindexed()
}
