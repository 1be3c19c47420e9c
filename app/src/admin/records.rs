//! The page on which editors search for records, and the queue of the records with warnings.

use std::collections::BTreeSet;

use bmj_model::{Action, EditorFilter, Facet, Field, Record, Results, Search, Years};
use leptos::prelude::*;

use super::bulk::BulkForm;
use super::filters::{self, FilterControls};
use super::form::{Faults, Fields, Form, TICKS};
use super::ticks;
use crate::admin_routes::Route;
use crate::parts::controls::{folded, hidden, link, list};
use crate::parts::downloads::SearchDownloads;
use crate::parts::entry::HitList;
use crate::parts::facets::{filter_name, years_name};
use crate::parts::paging::Pagination;
use crate::parts::search_form::FieldChoice;
use crate::{Page, PageContext, search_parameters};

pub use crate::released::records::*;

/// How many records a page of the queue lists.
pub const ON_A_PAGE: usize = 50;

/// The query that orders the queue by the parser's confidence, lowest first. The forms that are
/// opened from the queue keep this query.
pub const LEAST_SURE_FIRST: &str = "?order=least-sure";

/// Whether the editor works through the queue from the least sure record.
pub fn has_least_sure_first(context: &PageContext) -> bool {
    context
        .query
        .split('&')
        .any(|parameter| parameter == &LEAST_SURE_FIRST[1..])
}

/// The query [`LEAST_SURE_FIRST`] if this page has it, and else nothing.
pub(super) fn order(context: &PageContext) -> &'static str {
    if has_least_sure_first(context) {
        LEAST_SURE_FIRST
    } else {
        ""
    }
}

/// What an editor's search has found, and what its filters offer.
#[derive(Clone, Copy)]
pub struct Finding<'a> {
    pub search: &'a Search,
    pub results: &'a Results,
    /// The volumes that the results are in, on all pages.
    pub volumes: &'a BTreeSet<u32>,
    /// How many records wait to be checked.
    pub queued: usize,
    pub actors: &'a [String],
    pub imports: &'a [Action],
}

/// The editors' first page, where they search for records to edit, one or many at a time.
pub fn find(context: &PageContext, form: &Form, finding: Finding<'_>) -> Page {
    let Finding {
        search,
        results,
        volumes,
        queued,
        actors,
        imports,
    } = finding;
    let row = search.rows.first();
    // Conditions from the public search form have no controls here, so they are kept as hidden
    // fields.
    let mut kept = search_parameters::parameters(&Search {
        rows: Vec::new(),
        page: 1,
        ..search.clone()
    });
    kept.retain(|(name, _)| *name != "volume");
    let further_rows = search.rows.iter().skip(1).flat_map(|row| {
        [
            ("q", row.text.clone()),
            ("field", row.field.word().to_owned()),
            ("join", row.join.word().to_owned()),
        ]
    });
    kept.extend(further_rows);
    let mut narrowed = Vec::from_iter(
        search
            .filters
            .iter()
            .filter(|filter| filter.facet() != Facet::Volume)
            .map(|filter| filter_name(context, filter)),
    );
    narrowed.extend((search.years != Years::All).then(|| years_name(context, search.years)));
    narrowed.extend(
        search
            .filled_rows()
            .skip(1)
            .map(|row| format!("{} {}", context.word("join", row.join.word()), row.text)),
    );
    let filters = view! { <FilterControls context actors imports /> };
    let (fields, total) = (Fields { context, form }, results.total);
    let shown = results
        .hits
        .iter()
        .map(|hit| hit.record.id().to_string())
        .collect();
    let ticked = Vec::from_iter(form.all("record"));
    let body = view! {
        <form class="search" action=Route::Home.url() role="search">
            <div class="row">
                <span class="words">
                    <input
                        type="search"
                        name="q"
                        value=row.map(|row| row.text.clone())
                        aria-label=context.text("form-words")
                        aria-describedby="hint"
                    />
                </span>
                <FieldChoice
                    context
                    chosen=row.map_or(Field::Any, |row| row.field)
                    label=context.text("form-field")
                />
                <button class="primary">{context.text("form-search")}</button>
            </div>
            <p id="hint" class="quiet">
                {context.text("locate-hint")}
            </p>
            {folded(context.text("filter-title"), filters::are_in_use(context), filters)}
            {kept.into_iter().map(|(name, value)| hidden(name, value)).collect_view()}
        </form>
        {(queued > 0 && context.query.is_empty())
            .then(|| {
                view! {
                    <p class="notice">
                        {link(Route::Queue.url(), context.count("queue-count", queued))}
                    </p>
                }
            })}
        <h2>{context.count("results-count", total)}</h2>
        {(!narrowed.is_empty())
            .then(|| {
                view! {
                    <p class="quiet">
                        {narrowed.join(" · ")} " · "
                        {link(Route::Home.url(), context.text("form-reset"))}
                    </p>
                }
            })}
        <Faults context form />
        {(total > 0).then(|| view! { <BulkForm fields volumes total /> })}
        {ticks::elsewhere(fields, "record", &shown)}
        <HitList context hits=&results.hits marks=&results.marks ticks=Some(TICKS) ticked />
        <Pagination
            context
            page=search.page
            total
            page_size=search.limit
            ticks=(total > 0).then_some(TICKS)
        />
        {(total > 0
            && filters::parse(&context.query).is_ok_and(|filter| filter == EditorFilter::default()))
            .then(|| view! { <SearchDownloads context search /> })}
    };
    Page::titled(context.text("locate-title"), body)
}

/// The record's warnings, in small print.
#[component]
pub fn Warnings<'a>(context: &'a PageContext, record: &'a Record) -> AnyView {
    record
        .warnings
        .iter()
        .map(|warning| view! { <span class="stamp">{context.tell(&warning.message())}</span> })
        .collect_view()
        .into_any()
}

/// The page of the records whose warnings wait for an editor.
pub fn queue(context: &PageContext, records: &[Record], total: usize, page: usize) -> Page {
    let entry = |record: &Record| {
        let line: String = record.text.chars().take(400).collect();
        (
            link(
                Route::Record.url_of(record.id()) + order(context),
                record.id().to_string(),
            ),
            " ",
            line,
            view! { <Warnings context record /> }.into_any(),
        )
            .into_any()
    };
    let choice = |(query, key): (&str, &str)| {
        view! {
            <a
                href=[Route::Queue.path(), query].concat()
                aria-current=(query == order(context)).then_some("true")
            >
                {context.text(key)}
            </a>
        }
    };
    let orders = [
        ("", "queue-by-number"),
        (LEAST_SURE_FIRST, "queue-least-sure"),
    ];
    let body = view! {
        <p>
            {if total == 0 {
                context.text("queue-empty")
            } else {
                context.count("queue-count", total)
            }}
        </p>
        {(total > 1).then(|| view! { <p class="choices">{Vec::from(orders.map(choice))}</p> })}
        {list("ruled", records.iter().map(entry))}
        <Pagination context page total page_size=ON_A_PAGE />
    };
    Page::titled(context.text("admin-queue"), body)
}
