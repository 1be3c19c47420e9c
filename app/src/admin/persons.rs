//! The pages on which persons and their name forms are edited.

use bmj_model::{Count, EntityKind, Person, Results, Role};
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, TICKS, button, buttons};
use super::history::HistoryLink;
use crate::admin_routes::edit_url;
use crate::parts::controls::{FindBox, counted, hidden, link, list};
use crate::parts::entry::HitList;
use crate::parts::paging;
use crate::parts::paging::Pagination;
use crate::{Page, PageContext, links};

const ON_A_PAGE: usize = 300;

/// The page on which an editor looks for a person to edit.
pub fn find(context: &PageContext, words: &str, persons: &[Count], page: usize) -> Page {
    let entry = |person: &Count| {
        counted(
            link(edit_url(&links::person(&person.value)), &person.value),
            person.count,
        )
    };
    let body = view! {
        <FindBox context words label=context.text("form-person") />
        {persons.is_empty().then(|| view! { <p>{context.text("results-none")}</p> })}
        {list("index", paging::of_page(persons, page, ON_A_PAGE).iter().map(entry))}
        <Pagination context page total=persons.len() page_size=ON_A_PAGE />
    };
    Page::titled(context.text("nav-persons"), body)
}

/// The page on which a person is described, and name forms are joined, split or corrected.
pub fn person(
    context: &PageContext,
    form: &Form,
    person: &Person,
    works: &[(Role, Results)],
) -> Page {
    let fields = Fields { context, form };
    let field = |name, key| fields.field(name, key);
    let description = vec![
        field("name", "person-preferred").text(),
        field("born", "part-born").short(),
        field("died", "part-died").short(),
        field("wikidata", "part-wikidata").short(),
        field("viaf", "part-viaf").short(),
        field("orcid", "part-orcid").short(),
        field("conor", "part-conor").short(),
        buttons(button(context, "save", "save")),
    ];
    let alias = |alias: &String| {
        fields.form((
            hidden("form", alias),
            buttons((
                view! { <span>{alias.clone()}</span> },
                button(context, "split", "person-split"),
            )),
        ))
    };
    let forms = person.forms().map(|form| (form, form.to_owned()));
    let group = |(role, results): &(Role, Results)| {
        view! {
            <h3>{context.word("as", role.word())}</h3>
            <HitList context hits=&results.hits marks=&results.marks ticks=Some(TICKS) />
        }
    };
    let body = view! {
        <p class="choices">
            {link(links::person(&person.name), context.text("form-public-page"))}
            <HistoryLink context subject=EntityKind::Person key=&person.name />
        </p>
        <Faults context form />
        {fields.form(description)}
        <h2>{context.text("person-forms")}</h2>
        {list("plain", person.aliases.iter().map(alias))}
        {fields
            .form((
                field("other", "person-join-with").person(),
                buttons(button(context, "join", "person-join")),
            ))}
        <h2>{context.text("person-correct-title")}</h2>
        {fields
            .form((
                field("wrong", "person-wrong").choice("half", forms),
                field("right", "person-right").text(),
                buttons(button(context, "correct", "person-correct")),
            ))}
        <h2>{context.text("admin-records")}</h2>
        <p class="column">{context.text("person-one-record")}</p>
        {works.iter().map(group).collect_view()}
        <h2>{context.text("namesake-title")}</h2>
        {fields
            .form_for_ticks(
                view! {
                    <div class="fields">
                        {field("namesake", "namesake-name").person()}
                        {buttons(button(context, "namesake", "namesake-split"))}
                    </div>
                },
            )}
    };
    Page::titled(person.name.clone(), body)
}
