//! The sections of the editors' area, in the masthead.

use leptos::prelude::*;

use super::controls::{post, tab};
use crate::PageContext;

/// An entry of the menu, with its pages. The first is where it leads; several are shown as tabs.
type Section = (&'static str, &'static [(&'static str, &'static str)]);

const SECTIONS: &[Section] = &[
    ("admin-records", &[("/admin", "")]),
    ("admin-new", &[("/admin/new", "")]),
    ("admin-upload", &[("/admin/uploads", "")]),
    ("nav-volumes", &[("/admin/volumes", "")]),
    (
        "admin-queue",
        &[
            ("/admin/queue", "to-do-doubtful"),
            ("/admin/reports", "reports"),
        ],
    ),
    (
        "suggestions",
        &[
            ("/admin/suggestions", "suggestions-persons"),
            ("/admin/suggestions/records", "suggestions-records"),
            ("/admin/suggestions/spellings", "spellings"),
        ],
    ),
    (
        "admin-lists",
        &[
            ("/admin/persons", "nav-persons"),
            ("/admin/classes", "nav-classes"),
            ("/admin/periodicals", "nav-periodicals"),
            ("/admin/thesaurus", "admin-thesaurus"),
        ],
    ),
    ("admin-history", &[("/admin/history", "")]),
    (
        "admin-site",
        &[
            ("/admin/site", "admin-site"),
            ("/admin/accounts", "admin-accounts"),
        ],
    ),
];

/// The section and the page that this path is at or below.
fn place(path: &str) -> Option<(&'static Section, &'static str)> {
    let is_below = |start: &str| {
        if start == "/admin" {
            path == start || path.starts_with("/admin/records")
        } else {
            path.starts_with(start)
        }
    };
    let pages = SECTIONS
        .iter()
        .flat_map(|section| section.1.iter().map(move |(start, _)| (section, *start)));
    pages
        .filter(|(_, start)| is_below(start))
        .max_by_key(|(_, start)| start.len())
}

/// Whether only administrators may open this path. Other editors are kept out of all below it too.
pub fn is_for_administrators(path: &str) -> bool {
    ["/admin/accounts", "/admin/site"]
        .iter()
        .any(|area| path.starts_with(area))
}

/// Nothing for a reader who is not signed in.
#[component]
pub(crate) fn EditorNavigation<'a>(context: &'a PageContext) -> AnyView {
    let Some(editor) = context.editor.as_ref().filter(|_| context.is_signed_in) else {
        return ().into_any();
    };
    let here = place(&context.path);
    let section = |(key, pages): &Section| {
        tab(
            pages[0].0,
            context.text(key),
            here.is_some_and(|(section, _)| section.0 == *key),
        )
    };
    let sections = SECTIONS
        .iter()
        .filter(|(_, pages)| editor.account.is_admin || !is_for_administrators(pages[0].0));
    view! {
        <nav class="editing" aria-label=context.text("nav-editors")>
            {sections.map(section).collect_view()}
            <a class="account" href="/admin/password">
                {editor.account.name.clone()}
            </a>
            {post(context, "/admin/logout", view! { <button>{context.text("sign-out")}</button> })}
        </nav>
    }
    .into_any()
}

/// The other pages of this page's section.
#[component]
pub(crate) fn SectionTabs<'a>(context: &'a PageContext) -> AnyView {
    let Some(((key, pages), here)) = place(&context.path).filter(|((_, pages), _)| {
        pages.len() > 1 && context.editor.is_some() && context.is_signed_in
    }) else {
        return ().into_any();
    };
    let tabs = pages
        .iter()
        .map(|(path, key)| tab(*path, context.text(key), *path == here));
    view! {
        <nav class="choices" aria-label=context.text(key)>
            {tabs.collect_view()}
        </nav>
    }
    .into_any()
}
