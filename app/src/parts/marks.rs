//! The buttons that put records on the reader's own list, and the way to it.

use bmj_model::RecordId;
use leptos::prelude::*;

use super::controls::hidden;
use crate::PageContext;

const FORM: &str = "marks";

/// Marks a record, or takes the mark off. Its record has the id [`anchor`].
#[component]
pub fn MarkButton<'a>(context: &'a PageContext, id: RecordId) -> AnyView {
    let is_marked = context.marked.contains(&id);
    let button = || {
        view! {
            " "
            <button
                class="mark"
                form=FORM
                name=if is_marked { "remove" } else { "add" }
                value=id.to_string()
                aria-pressed=is_marked.to_string()
            >
                {context.text("mark")}
            </button>
        }
    };
    context.editor.is_none().then(button).into_any()
}

/// Where a page comes back to after a record is marked.
pub fn anchor(id: RecordId) -> String {
    format!("r{}-{}", id.volume, id.number)
}

/// The one form of all the page's buttons.
#[component]
pub fn MarksForm<'a>(context: &'a PageContext) -> AnyView {
    let form = || {
        view! {
            <form id=FORM method="post" action="/marked">
                {hidden("back", context.here_with("done", ""))}
            </form>
        }
    };
    context.editor.is_none().then(form).into_any()
}

/// It is hidden while nothing is marked.
#[component]
pub fn MarkedLink<'a>(context: &'a PageContext) -> AnyView {
    view! {
        <a id="marked" href="/marked" rel="nofollow" hidden=context.marked.is_empty()>
            {context.text("marked")}
            " "
            <span class="count">{context.marked.len()}</span>
        </a>
    }
    .into_any()
}
