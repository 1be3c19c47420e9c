//! The page of a list of records. The URL contains the whole list, so a reader can share it.

use bmj_export::{Format, Line, Style};
use bmj_model::{Marks, Record, RecordId};
use leptos::prelude::*;

use crate::parts::controls::{hidden, tab};
use crate::parts::downloads::FormatLinks;
use crate::parts::entry::{self, RecordList};
pub use crate::parts::marks::anchor;
use crate::{Page, PageContext, links};

/// The addresses as the value of the parameter `records`.
pub fn written(ids: &[RecordId]) -> String {
    Vec::from_iter(ids.iter().map(RecordId::to_string)).join(",")
}

/// The path of the page that lists these records.
pub fn url_of(ids: &[RecordId]) -> String {
    if ids.is_empty() {
        "/list".to_owned()
    } else {
        format!("/list?records={}", written(ids))
    }
}

/// A list, as its page shows it.
pub struct List<'a> {
    pub records: &'a [Record],
    /// How many addresses in the list's URL have no record in the catalogue.
    pub missing: usize,
    /// The records as references, if a style is chosen.
    pub references: Option<(Style, Vec<Line>)>,
}

#[component]
fn References<'a>(
    context: &'a PageContext,
    export: &'a str,
    style: Style,
    lines: &'a [Line],
) -> AnyView {
    let lines = lines
        .iter()
        .map(|line| view! { <p>{entry::printed(line, &Marks::default())}</p> });
    view! {
        <p class="choices">
            <a href=format!("{export}&format=docx&style={}", style.word()) rel="nofollow">
                {context.text("list-download-references")}
            </a>
        </p>
        <div class="column references" translate="no">
            {lines.collect_view()}
        </div>
    }
    .into_any()
}

/// The page of a list: the reader's own, or one that they were sent.
pub fn page(
    context: &PageContext,
    List {
        records,
        missing,
        references,
    }: &List<'_>,
) -> Page {
    let ids = Vec::from_iter(records.iter().map(Record::id));
    let (url, export) = (
        url_of(&ids),
        links::with_query("/export", [("records", written(&ids))]),
    );
    let style = references.as_ref().map(|(style, _)| *style);
    let views = Style::ALL.into_iter().map(|each| {
        tab(
            format!("{url}&style={}", each.word()),
            context.word("style", each.word()),
            style == Some(each),
        )
    });
    let is_own = ids.iter().all(|id| context.marked.contains(id));
    let (command, value, key) = if is_own {
        ("remove", written(&context.marked), "list-clear")
    } else {
        ("add", written(&ids), "list-mark-all")
    };
    let content = match references {
        Some((style, lines)) => {
            view! { <References context export=&export style=*style lines /> }.into_any()
        }
        None => view! { <RecordList context records /> }.into_any(),
    };
    let tools = view! {
        <p class="choices">
            {tab(url.clone(), context.count("records-count", ids.len()), style.is_none())}
            <span>{context.text("list-as-references")}</span> {views.collect_view()}
        </p>
        {content}
        <p class="choices downloads">
            <FormatLinks context url=export.clone() formats=Format::FOR_LISTS />
        </p>
        <p class="share">
            <label for="share">{context.text("list-share")}</label>
            <input id="share" readonly value=[context.base_url.as_str(), &url].concat() />
        </p>
        <form method="post" action="/marked">
            {hidden("back", "/marked")}
            <button name=command value=value>
                {context.text(key)}
            </button>
        </form>
    };
    let body = view! {
        {(*missing > 0)
            .then(|| view! { <p class="notice">{context.count("list-missing", *missing)}</p> })}
        {if ids.is_empty() {
            view! { <p>{context.text("list-none")}</p> }.into_any()
        } else {
            tools.into_any()
        }}
    };
    Page::titled(
        context.text(if is_own { "marked" } else { "list-title" }),
        body,
    )
    .unindexed()
}
