//! Finding a record to edit, and the queue of those with warnings.

use bmj_model::{Field, Record, Results, Search};
use leptos::prelude::*;

use crate::pages::results::listing;
use crate::parts::controls::{link, list};
use crate::parts::{paging, search_form};
use crate::{Page, Visit, links};

pub const ON_A_PAGE: usize = 50;

pub fn locate(visit: &Visit, search: &Search, results: &Results, queued: usize) -> Page {
    let row = search.rows.first();
    let body = view! {
        <form class="search" action="/admin" role="search">
            <div class="row">
                <span class="words"><input type="search" name="q" value=row.map(|row| row.text.clone()) aria-label=visit.text("form-words") aria-describedby="hint" /></span>
                {search_form::field_choice(visit, row.map_or(Field::Any, |row| row.field), visit.text("form-field"))}
                <button class="primary">{visit.text("form-search")}</button>
            </div>
        </form>
        <p id="hint" class="quiet">{visit.text("locate-hint")}</p>
        {(queued > 0).then(|| view! { <p class="notice">{link("/admin/queue".to_owned(), visit.count("queue-count", queued))}</p> })}
        <h2>{visit.count("results-count", results.total)}</h2>
        {listing(visit, search, results)}
    };
    Page::titled(visit.text("locate-title"), body)
}

pub fn warnings_of(visit: &Visit, record: &Record) -> AnyView {
    record
        .warnings
        .iter()
        .map(|warning| view! { <span class="stamp">{visit.tell(&warning.message())}</span> })
        .collect_view()
        .into_any()
}

pub fn queue(visit: &Visit, records: &[Record], total: usize, page: usize) -> Page {
    let entry = |record: &Record| {
        let line: String = record.text.chars().take(400).collect();
        (
            link(format!("/admin{}", links::record(record.id())), record.id().to_string()),
            " ",
            line,
            warnings_of(visit, record),
        )
            .into_any()
    };
    let body = view! {
        <p>{if total == 0 { visit.text("queue-empty") } else { visit.count("queue-count", total) }}</p>
        {list("ruled", records.iter().map(entry))} {paging::pages(visit, page, total, ON_A_PAGE)}
    };
    Page::titled(visit.text("admin-queue"), body)
}
