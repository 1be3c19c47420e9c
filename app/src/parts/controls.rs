//! Small HTML elements that many pages use: links, lists and parts of forms.

use leptos::prelude::*;

use crate::PageContext;
use crate::admin_routes::edit_url;

/// A link to the form that edits the thing shown at `public_path`. Only editors see it.
#[component]
pub fn EditLink<'a>(context: &'a PageContext, public_path: String) -> AnyView {
    let link = || {
        view! {
            " "
            <a class="edit" href=edit_url(&public_path)>
                {context.text("edit")}
            </a>
        }
    };
    context.is_signed_in.then(link).into_any()
}

/// A link that shows plain text.
pub fn link(url: String, text: impl Into<String>) -> AnyView {
    view! { <a href=url>{text.into()}</a> }.into_any()
}

/// One of a row of links, marked as current if `is_here`.
pub fn tab(url: impl Into<String>, text: String, is_here: bool) -> AnyView {
    view! {
        <a href=url.into() aria-current=is_here.then_some("true")>
            {text}
        </a>
    }
    .into_any()
}

/// Content that is shown when its heading is clicked.
pub fn folded(summary: impl IntoAny, is_open: bool, content: impl IntoAny) -> AnyView {
    view! {
        <details open=is_open>
            <summary>{summary.into_any()}</summary>
            {content.into_any()}
        </details>
    }
    .into_any()
}

/// Says that a volume is a draft, if it is one.
#[component]
pub fn DraftMark<'a>(context: &'a PageContext, volume: u32) -> AnyView {
    context
        .authorities
        .is_draft(volume)
        .then(|| {
            view! {
                " "
                <span class="draft">{context.text("draft")}</span>
            }
        })
        .into_any()
}

/// A value that a form sends without showing it.
pub fn hidden(name: impl Into<String>, value: impl ToString) -> AnyView {
    view! { <input type="hidden" name=name.into() value=value.to_string() /> }.into_any()
}

/// The name of the field that [`once`] draws.
pub const ONCE: &str = "once";

/// A hidden field with a random value, by which the server knows a form that is sent a second time.
pub fn once() -> AnyView {
    hidden(ONCE, format!("{:016x}", fastrand::u64(..)))
}

/// The options of a `select`: each value with its text.
pub fn options<V: Into<String>>(
    choices: impl IntoIterator<Item = (V, String)>,
    chosen: &str,
) -> AnyView {
    let option = |(value, text): (V, String)| {
        let value = value.into();
        let is_chosen = value == chosen;
        view! {
            <option value=value selected=is_chosen>
                {text}
            </option>
        }
    };
    choices.into_iter().map(option).collect_view().into_any()
}

/// The items one after another, with the separator between them.
pub fn separated(items: impl IntoIterator<Item = AnyView>, separator: &'static str) -> AnyView {
    items
        .into_iter()
        .enumerate()
        .map(|(at, item)| ((at > 0).then_some(separator), item))
        .collect_view()
        .into_any()
}

/// An entry of a list: a link and how many results it leads to.
pub fn counted(link: AnyView, count: usize) -> AnyView {
    view! {
        {link}
        " "
        <span class="count">{count}</span>
    }
    .into_any()
}

/// The items as a list, or nothing when there are none.
pub fn list(class: &'static str, items: impl IntoIterator<Item = AnyView>) -> AnyView {
    let items: Vec<_> = items
        .into_iter()
        .map(|item| view! { <li>{item}</li> })
        .collect();
    (!items.is_empty())
        .then(|| view! { <ul class=class>{items}</ul> })
        .into_any()
}

/// Nested lists, from items in the order of the tree, each with its depth.
pub fn tree(items: Vec<(usize, AnyView)>) -> AnyView {
    let mut items = items.into_iter().peekable();
    let mut branches = Vec::new();
    while let Some((depth, item)) = items.next() {
        let below = std::iter::from_fn(|| items.next_if(|(next, _)| *next > depth)).collect();
        branches.push((item, tree(below)).into_any());
    }
    list("tree", branches)
}

/// A term and its value in a `dl`.
pub fn fact(term: String, value: impl IntoAny) -> AnyView {
    view! {
        <dt>{term}</dt>
        <dd>{value.into_any()}</dd>
    }
    .into_any()
}

/// A paragraph for each line of the text.
#[component]
pub fn Paragraphs(text: String) -> AnyView {
    text.lines()
        .filter(|line| !line.trim().is_empty())
        .map(|line| view! { <p>{line.to_owned()}</p> })
        .collect_view()
        .into_any()
}

/// The hidden field with the CSRF token, which proves that a form comes from this site.
#[component]
pub fn CsrfToken<'a>(context: &'a PageContext) -> AnyView {
    hidden(
        "csrf",
        context.editor.as_ref().map_or("", |editor| &editor.csrf),
    )
}

/// A POST form with the CSRF token.
pub fn post(context: &PageContext, url: impl Into<String>, content: impl IntoAny) -> AnyView {
    view! {
        <form method="post" action=url.into()>
            <CsrfToken context />
            {content.into_any()}
        </form>
    }
    .into_any()
}

/// A box that narrows the list on its page, by the parameter `q`.
#[component]
pub fn FindBox<'a>(context: &'a PageContext, words: &'a str, label: String) -> AnyView {
    view! {
        <form class="search" role="search">
            <div class="row">
                <span class="words">
                    <input
                        type="search"
                        name="q"
                        value=words.to_owned()
                        placeholder=label.clone()
                        aria-label=label
                    />
                </span>
                <button class="primary">{context.text("form-search")}</button>
            </div>
        </form>
    }
    .into_any()
}
