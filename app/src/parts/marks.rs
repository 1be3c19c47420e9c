//! The buttons that add records to a reader's own list, and the link to that list.

use bmj_model::RecordId;
use leptos::prelude::*;

use super::controls::hidden;
use crate::PageContext;

const FORM: &str = "marks";

/// The button that marks or unmarks a record.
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

/// The HTML id of a record's entry, to which the browser returns after the record is marked.
pub fn anchor(id: RecordId) -> String {
    format!("r{}-{}", id.volume, id.number)
}

/// The form that all mark buttons on a page submit.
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

/// The link to the reader's marked records, which is hidden while there are none.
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
