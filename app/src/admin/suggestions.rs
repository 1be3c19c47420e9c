//! Name forms that may be one person, and records that may be duplicates.

use bmj_model::{Alike, Listed, Record};
use leptos::prelude::*;

use super::form::{Fields, Form, button, buttons, post};
use crate::parts::controls::{counted, hidden, link, list};
use crate::parts::{entry, paging};
use crate::{Page, Visit, links};

pub const ON_A_PAGE: usize = 25;

fn answers(visit: &Visit, pair: [String; 2], keep: &'static str, dismiss: &str) -> AnyView {
    let keeping =
        |name: &String| view! { <button name="kept" value=name.clone()>{visit.with(keep, "name", name)}</button> };
    let choices = buttons((keeping(&pair[0]), keeping(&pair[1]), button(visit, "dismiss", dismiss)));
    post(visit, visit.here_with("done", ""), (hidden("first", &pair[0]), hidden("second", &pair[1]), choices))
}

fn page(visit: &Visit, form: &Form, items: Vec<AnyView>, total: usize, page: usize) -> Page {
    let tab = |address: &'static str, key: &str| view! { <a href=address aria-current=(visit.path == address).then_some("true")>{visit.text(key)}</a> };
    let body = view! {
        <p class="choices">{tab("/admin/suggestions", "suggestions-persons")} {tab("/admin/suggestions/records", "suggestions-records")}</p>
        {Fields { visit, form }.faults()}
        <p>{if total == 0 { visit.text("suggestions-none") } else { visit.count("suggestions-count", total) }}</p>
        {list("ruled", items)} {paging::pages(visit, page, total, ON_A_PAGE)}
    };
    Page::titled(visit.text("suggestions"), body)
}

pub fn persons(visit: &Visit, form: &Form, found: &[Alike<&Listed>], number: usize) -> Page {
    let suggestion = |Alike { reason, pair }: &Alike<&Listed>| {
        let [first, second] = pair.map(|person| counted(link(links::person(&person.name), &person.name), person.works));
        let answers =
            answers(visit, pair.map(|person| person.name.clone()), "suggestions-join-as", "suggestions-two-persons");
        view! { {first} " · " {second} <span class="stamp">{visit.word("likeness", reason.word())}</span> {answers} }
            .into_any()
    };
    page(visit, form, paging::of_page(found, number, ON_A_PAGE).iter().map(suggestion).collect(), found.len(), number)
}

/// `shown` is one page of `total`.
pub fn records(visit: &Visit, form: &Form, shown: &[Alike<Record>], total: usize, number: usize) -> Page {
    let suggestion = |Alike { reason, pair }: &Alike<Record>| {
        let answers = answers(
            visit,
            pair.each_ref().map(|record| record.id().to_string()),
            "suggestions-merge-into",
            "suggestions-two-records",
        );
        view! { <span class="stamp">{visit.word("likeness", reason.word())}</span> {entry::records(visit, pair)} {answers} }.into_any()
    };
    page(visit, form, shown.iter().map(suggestion).collect(), total, number)
}
