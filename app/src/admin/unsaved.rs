//! The pages that answer a form which cannot be saved, because the editor has signed in again or the
//! catalogue has been restored since.

use bmj_model::{Control, RecordField};
use leptos::prelude::*;

pub use super::form::SEEN_AT;
use super::form::{Form, buttons};
use crate::admin_routes::Route;
use crate::layout::escaped;
use crate::parts::controls::{ONCE, hidden, link, post};
use crate::{Page, PageContext};

/// The field that asks the server to show the form again with the sent values, and to save nothing.
pub const RETURN_TO_FORM: &str = "return_to_form";
/// The value of that field when the editor goes back from a question, and not from an ended login.
pub const BACK: &str = "back";

/// Says that nothing was saved. Its button reopens the form with all that was typed. A record's
/// longer texts are shown, so that the editor recognises the record.
pub fn page(context: &PageContext, typed: &Form) -> Page {
    let long_text = |field: &RecordField| {
        let key = field.key();
        let is_long = matches!(
            field.spec().control,
            Control::Wrapped | Control::Lines | Control::Paragraphs
        );
        (is_long && typed.has(key)).then(|| {
            view! {
                <div class="whole">
                    <label for=key>{context.field_name(key)}</label>
                    <textarea id=key readonly inner_html=escaped(typed.get(key))></textarea>
                </div>
            }
        })
    };
    let values = typed.values.iter().map(|(name, value)| hidden(name, value));
    let button = view! {
        <button class="primary" name=RETURN_TO_FORM value="yes">
            {context.text("unsaved-return")}
        </button>
    };
    let fields = view! {
        {values.collect_view()}
        <div class="fields">
            {RecordField::ALL.iter().filter_map(long_text).collect_view()} {buttons(button)}
        </div>
    };
    let body = view! {
        <p class="column" role="alert">
            {context.text("unsaved-explanation")}
        </p>
        {post(context, context.here_with("done", ""), fields)}
    };
    Page::titled(context.text("unsaved-title"), body)
}

/// Says that the form was opened before a restore, and shows what was typed, for the editor to copy.
pub fn after_a_restore(context: &PageContext, typed: &Form) -> Page {
    let is_typed = |name: &str| {
        ![
            "csrf",
            "do",
            "seen",
            SEEN_AT,
            ONCE,
            "password",
            "current",
            "replacement",
        ]
        .contains(&name)
    };
    let values = typed
        .values
        .iter()
        .filter(|(name, value)| is_typed(name) && !value.is_empty());
    let text = Vec::from_iter(values.map(|(_, value)| value.as_str())).join("\n");
    let body = view! {
        <p class="column" role="alert">
            {context.text("unsaved-restored")}
        </p>
        <div class="fields">
            <div class="whole">
                <label for="typed">{context.text("unsaved-typed")}</label>
                <textarea id="typed" rows="12" readonly inner_html=escaped(&text)></textarea>
            </div>
        </div>
        <p>{link(Route::Home.url(), context.text("admin-records"))}</p>
    };
    Page::titled(context.text("unsaved-title"), body)
}
