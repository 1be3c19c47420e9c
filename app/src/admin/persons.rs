use bmj_model::{Count, Person, Results, Role, Subject};
use leptos::prelude::*;

use super::form::{Fields, Form, button, buttons};
use super::history;
use crate::parts::controls::{counted, hidden, link, list};
use crate::parts::{entry, paging};
use crate::{Page, Visit, links};

const ON_A_PAGE: usize = 300;

pub fn find(visit: &Visit, words: &str, persons: &[Count], page: usize) -> Page {
    let entry =
        |person: &Count| counted(link(format!("/admin{}", links::person(&person.value)), &person.value), person.count);
    let body = view! {
        <form class="search" action="/admin/persons" role="search">
            <div class="row">
                <span class="words"><input type="search" name="q" value=words.to_owned() aria-label=visit.text("form-person") /></span>
                <button class="primary">{visit.text("form-search")}</button>
            </div>
        </form>
        {persons.is_empty().then(|| view! { <p>{visit.text("results-none")}</p> })}
        {list("index", paging::of_page(persons, page, ON_A_PAGE).iter().map(entry))} {paging::pages(visit, page, persons.len(), ON_A_PAGE)}
    };
    Page::titled(visit.text("nav-persons"), body)
}

pub fn person(visit: &Visit, form: &Form, person: &Person, works: &[(Role, Results)]) -> Page {
    let fields = Fields { visit, form };
    let field = |name, key| fields.field(name, key);
    let description = vec![
        field("name", "person-preferred").text(),
        field("born", "part-born").short(),
        field("died", "part-died").short(),
        field("wikidata", "part-wikidata").short(),
        field("viaf", "part-viaf").short(),
        field("orcid", "part-orcid").short(),
        field("conor", "part-conor").short(),
        buttons(button(visit, "save", "save")),
    ];
    let alias = |alias: &String| {
        fields.form((
            hidden("form", alias),
            buttons((view! { <span>{alias.clone()}</span> }, button(visit, "split", "person-split"))),
        ))
    };
    let forms = person.forms().map(|form| (form, form.to_owned()));
    let group = |(role, results): &(Role, Results)| view! { <h3>{visit.word("as", role.word())}</h3> {entry::hits(visit, &results.hits, &results.marks)} };
    let body = view! {
        <p class="choices">{link(links::person(&person.name), visit.text("form-public-page"))} {history::link_to(visit, Subject::Person, &person.name)}</p>
        {fields.faults()} {fields.form(description)}
        <h2>{visit.text("person-forms")}</h2>
        {list("plain", person.aliases.iter().map(alias))}
        {fields.form((field("other", "person-join-with").person(), buttons(button(visit, "join", "person-join"))))}
        <h2>{visit.text("person-correct-title")}</h2>
        {fields.form((field("wrong", "person-wrong").choice("half", forms), field("right", "person-right").text(), buttons(button(visit, "correct", "person-correct"))))}
        <h2>{visit.text("admin-records")}</h2>
        <p class="column">{visit.text("person-one-record")}</p>
        {works.iter().map(group).collect_view()}
    };
    Page::titled(person.name.clone(), body)
}
