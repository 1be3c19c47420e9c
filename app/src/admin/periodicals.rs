//! The pages on which periodicals are edited.

use bmj_model::{Count, Directory, EntityKind};
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons, periodical_list};
use super::history::HistoryLink;
use crate::admin_routes::edit_url;
use crate::parts::controls::{counted, link, list as items};
use crate::parts::paging;
use crate::parts::paging::Pagination;
use crate::{Page, PageContext, links};

const ON_A_PAGE: usize = 300;

fn description(fields: Fields<'_>, save: &str) -> AnyView {
    let abbreviation = fields.field("abbreviation", "part-abbreviation").short();
    fields.form((
        abbreviation,
        fields.field("title", "periodical-title").text(),
        fields.field("issn", "part-issn").short(),
        buttons(button(fields.context, "save", save)),
    ))
}

/// The page of all periodicals: those in the list, and those that only records name.
pub fn list(context: &PageContext, form: &Form, directory: &Directory, page: usize) -> Page {
    let fields = Fields { context, form };
    let used: std::collections::HashSet<&String> = directory
        .periodicals
        .iter()
        .map(|periodical| &periodical.value)
        .collect();
    let unused = context
        .authorities
        .periodicals
        .keys()
        .filter(|name| !used.contains(name))
        .map(|name| Count {
            value: name.clone(),
            count: 0,
        });
    let all: Vec<Count> = directory
        .periodicals
        .iter()
        .cloned()
        .chain(unused)
        .collect();
    let entry = |Count { value, count }: &Count| {
        let title =
            Some(context.authorities.periodical_title(value)).filter(|title| title != value);
        let name = title.map_or_else(|| value.clone(), |title| format!("{value} – {title}"));
        counted(link(edit_url(&links::periodical(value)), name), *count)
    };
    let body = view! {
        <Faults context form />
        {description(fields, "periodical-add")}
        {items("index", paging::of_page(&all, page, ON_A_PAGE).iter().map(entry))}
        <Pagination context page total=all.len() page_size=ON_A_PAGE />
    };
    Page::titled(context.text("nav-periodicals"), body)
}

/// The page on which a periodical is described, merged or deleted.
pub fn periodical(context: &PageContext, form: &Form, name: &str) -> Page {
    let fields = Fields { context, form };
    let removal = view! {
        <h2>{context.text("delete")}</h2>
        <p class="column">{context.text("periodical-delete-effect")}</p>
        {fields.form(buttons(button(context, "delete", "delete")))}
    };
    let body = view! {
        <p class="choices">
            {link(links::periodical(name), context.text("form-public-page"))}
            <HistoryLink context subject=EntityKind::Periodical key=name />
        </p>
        <Faults context form />
        {description(fields, "save")}
        <h2>{context.text("merge")}</h2>
        {fields
            .form((
                fields.field("into", "periodical-merge-into").periodical(),
                periodical_list(context),
                buttons(button(context, "merge", "merge")),
            ))}
        {context.authorities.periodicals.contains_key(name).then_some(removal)}
    };
    Page::titled(context.authorities.periodical_title(name).to_owned(), body)
}
