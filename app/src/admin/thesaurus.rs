//! The pages on which the thesaurus is edited.

use bmj_model::{Concept, EntityKind, Search};
use bmj_text::loose_key;
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons};
use super::history::HistoryLink;
use crate::admin_routes::Route;
use crate::parts::controls::{FindBox, hidden, link, list as items};
use crate::parts::paging::{self, Pagination};
use crate::{Page, PageContext, links};

const ON_A_PAGE: usize = 50;

/// The URL of the page on which the concept is edited.
pub fn url_of(name: &str) -> String {
    links::with_query(Route::Concept.path(), [("name", name)])
}

/// The page that lists the concepts with a term that contains `typed`. Those that editors have
/// changed come first.
pub fn list(context: &PageContext, typed: &str, page: usize) -> Page {
    let (key, changed) = (loose_key(typed), &context.authorities.concepts);
    let matches_typed = |concept: &Concept| {
        key.is_empty()
            || concept
                .all_terms()
                .any(|(_, term)| loose_key(term).contains(&key))
    };
    let mut found = Vec::from_iter(
        context
            .authorities
            .thesaurus()
            .into_values()
            .filter(matches_typed),
    );
    found.sort_by_cached_key(|concept| {
        (
            !changed.contains_key(&concept.name),
            concept.name.to_lowercase(),
        )
    });
    let entry = |concept: &Concept| {
        let state = match changed.get(&concept.name) {
            Some(concept) if concept.is_off => Some(context.text("part-is-off")),
            other => other.map(|_| context.text("thesaurus-changed")),
        };
        let texts = Vec::from_iter(
            Concept::LANGUAGES
                .iter()
                .map(|code| concept.text(code))
                .filter(|text| !text.is_empty()),
        );
        view! {
            {link(url_of(&concept.name), concept.name.clone())}
            {state
                .map(|state| {
                    view! {
                        " "
                        <span class="quiet">{state}</span>
                    }
                })}
            <span class="excerpt">{texts.join(" · ")}</span>
        }
        .into_any()
    };
    let body = view! {
        <p class="column">{context.text("thesaurus-introduction")}</p>
        <FindBox context words=typed label=context.text("thesaurus-find") />
        <p class="choices">{link(Route::Concept.url(), context.text("thesaurus-new"))}</p>
        {found.is_empty().then(|| view! { <p>{context.text("thesaurus-none")}</p> })}
        {items("ruled", paging::of_page(&found, page, ON_A_PAGE).iter().map(entry))}
        <Pagination context page total=found.len() page_size=ON_A_PAGE />
    };
    Page::titled(context.text("admin-thesaurus"), body)
}

/// The form of a concept. `name` is empty for a new one.
pub fn concept(context: &PageContext, form: &Form, name: &str) -> Page {
    let fields = Fields { context, form };
    let languages =
        Concept::LANGUAGES.map(|code| fields.field(code, &format!("part-{code}")).text());
    let more = view! {
        <p class="choices">
            {link(links::search(&Search::best(name)), context.text("concept-try"))}
            <HistoryLink context subject=EntityKind::Concept key=name />
        </p>
    };
    let body = view! {
        {(!name.is_empty()).then_some(more)}
        <p class="column">{context.text("concept-introduction")}</p>
        <Faults context form />
        {fields
            .form((
                hidden("name", name),
                Vec::from(languages),
                fields.field("is_off", "part-is-off").tick(),
                buttons(button(context, "save", "save")),
            ))}
    };
    Page::titled(
        if name.is_empty() {
            context.text("thesaurus-new")
        } else {
            name.to_owned()
        },
        body,
    )
}
