use bmj_model::{Count, Directory, Subject};
use leptos::prelude::*;

use super::form::{Fields, Form, button, buttons, periodical_list};
use super::history;
use crate::parts::controls::{counted, link, list as items};
use crate::parts::paging;
use crate::{Page, Visit, links};

const ON_A_PAGE: usize = 300;

fn description(fields: Fields<'_>, save: &str) -> AnyView {
    let abbreviation = fields.field("abbreviation", "part-abbreviation").short();
    fields.form((
        abbreviation,
        fields.field("title", "periodical-title").text(),
        fields.field("issn", "part-issn").short(),
        buttons(button(fields.visit, "save", save)),
    ))
}

/// Those in the list, and those that only records name.
pub fn list(visit: &Visit, form: &Form, directory: &Directory, page: usize) -> Page {
    let fields = Fields { visit, form };
    let used: std::collections::HashSet<&String> =
        directory.periodicals.iter().map(|periodical| &periodical.value).collect();
    let unused = visit
        .authorities
        .periodicals
        .keys()
        .filter(|name| !used.contains(name))
        .map(|name| Count { value: name.clone(), count: 0 });
    let all: Vec<Count> = directory.periodicals.iter().cloned().chain(unused).collect();
    let entry = |Count { value, count }: &Count| {
        let title = Some(visit.authorities.periodical_title(value)).filter(|title| title != value);
        let name = title.map_or_else(|| value.clone(), |title| format!("{value} – {title}"));
        counted(link(format!("/admin{}", links::periodical(value)), name), *count)
    };
    let body = view! {
        {fields.faults()} {description(fields, "periodical-add")}
        {items("index", paging::of_page(&all, page, ON_A_PAGE).iter().map(entry))} {paging::pages(visit, page, all.len(), ON_A_PAGE)}
    };
    Page::titled(visit.text("nav-periodicals"), body)
}

pub fn periodical(visit: &Visit, form: &Form, name: &str) -> Page {
    let fields = Fields { visit, form };
    let removal = view! {
        <h2>{visit.text("delete")}</h2>
        <p class="column">{visit.text("periodical-delete-effect")}</p>
        {fields.form(buttons(button(visit, "delete", "delete")))}
    };
    let body = view! {
        <p class="choices">{link(links::periodical(name), visit.text("form-public-page"))} {history::link_to(visit, Subject::Periodical, name)}</p>
        {fields.faults()} {description(fields, "save")}
        <h2>{visit.text("merge")}</h2>
        {fields.form((fields.field("into", "periodical-merge-into").periodical(), periodical_list(visit), buttons(button(visit, "merge", "merge"))))}
        {visit.authorities.periodicals.contains_key(name).then_some(removal)}
    };
    Page::titled(visit.authorities.periodical_title(name).to_owned(), body)
}
