//! The editors' menu in the masthead, and the tabs of a section that has several pages.

use leptos::prelude::*;

use super::controls::{post, tab};
use crate::PageContext;
use crate::admin_routes::{AccountRole, Route};

/// An entry of the menu: the key of its label, and its pages with the keys of their tabs. The entry
/// leads to its first page. Tabs are shown only where there are several pages.
type Section = (&'static str, &'static [(Route, &'static str)]);

const SECTIONS: &[Section] = &[
    ("admin-records", &[(Route::Home, "")]),
    ("admin-new", &[(Route::NewRecord, "")]),
    ("admin-upload", &[(Route::Uploads, "")]),
    ("nav-volumes", &[(Route::Volumes, "")]),
    (
        "admin-queue",
        &[
            (Route::Queue, "to-do-doubtful"),
            (Route::Reports, "reports"),
        ],
    ),
    (
        "suggestions",
        &[
            (Route::SimilarNames, "suggestions-persons"),
            (Route::Duplicates, "suggestions-records"),
            (Route::Spellings, "spellings"),
        ],
    ),
    (
        "admin-lists",
        &[
            (Route::Persons, "nav-persons"),
            (Route::Classes, "nav-classes"),
            (Route::Periodicals, "nav-periodicals"),
            (Route::Thesaurus, "admin-thesaurus"),
        ],
    ),
    ("admin-history", &[(Route::History, "")]),
    (
        "admin-site",
        &[
            (Route::Settings, "admin-site"),
            (Route::Accounts, "admin-accounts"),
        ],
    ),
];

/// The section and the page of the menu that this path belongs to.
fn locate(path: &str) -> Option<(&'static Section, Route)> {
    let contains_path = |route: Route| match route {
        Route::Home => path == route.path() || path.starts_with(Route::Record.prefix()),
        _ => path.starts_with(route.path()),
    };
    let pages = SECTIONS
        .iter()
        .flat_map(|section| section.1.iter().map(move |(route, _)| (section, *route)));
    pages
        .filter(|(_, route)| contains_path(*route))
        .max_by_key(|(_, route)| route.path().len())
}

/// The editors' menu, with the sections that this account may open. It is empty without a login.
#[component]
pub(crate) fn EditorNavigation<'a>(context: &'a PageContext) -> AnyView {
    let Some(editor) = context.editor.as_ref().filter(|_| context.is_signed_in) else {
        return ().into_any();
    };
    let here = locate(&context.path);
    let section = |(key, pages): &Section| {
        tab(
            pages[0].0.url(),
            context.text(key),
            here.is_some_and(|(section, _)| section.0 == *key),
        )
    };
    let sections = SECTIONS
        .iter()
        .filter(|(_, pages)| pages[0].0.role() <= AccountRole::of(&editor.account));
    let sign_out = view! { <button>{context.text("sign-out")}</button> };
    view! {
        <nav class="editing" aria-label=context.text("nav-editors")>
            {sections.map(section).collect_view()}
            <a class="account" href=Route::Password.url()>
                {editor.account.name.clone()}
            </a>
            {post(context, Route::SignOut.url(), sign_out)}
        </nav>
    }
    .into_any()
}

/// The tabs that lead to the other pages of this page's section.
#[component]
pub(crate) fn SectionTabs<'a>(context: &'a PageContext) -> AnyView {
    let Some(((key, pages), here)) = locate(&context.path).filter(|((_, pages), _)| {
        pages.len() > 1 && context.editor.is_some() && context.is_signed_in
    }) else {
        return ().into_any();
    };
    let tabs = pages
        .iter()
        .map(|(route, key)| tab(route.url(), context.text(key), *route == here));
    view! {
        <nav class="choices" aria-label=context.text(key)>
            {tabs.collect_view()}
        </nav>
    }
    .into_any()
}
