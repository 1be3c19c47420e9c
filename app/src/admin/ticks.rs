//! Keeps a list's ticks while the editor turns its pages. Each page's number is a button that sends the form with the
//! ticks, and the next page holds the ticks of all other pages as hidden fields.

use std::collections::{BTreeSet, HashSet};

use leptos::prelude::*;

use super::form::{Fields, TICKS};
use crate::PageContext;
use crate::parts::controls::link;

/// A hidden field of the form that the checkboxes belong to.
pub fn carried(name: impl Into<String>, value: impl ToString) -> AnyView {
    view! { <input type="hidden" name=name.into() value=value.to_string() form=TICKS /> }.into_any()
}

/// Says how many items are ticked on other pages, if any are.
pub fn notice(context: &PageContext, count: usize) -> AnyView {
    let notice = || {
        view! {
            <p class="notice">
                {context.count("ticks-elsewhere", count)} " "
                {link(context.here_with("done", ""), context.text("ticks-clear"))}
            </p>
        }
    };
    (count > 0).then(notice).into_any()
}

/// Carries the ticks in the field `name` that are not among the values `shown` on this page.
pub fn elsewhere(fields: Fields<'_>, name: &str, shown: &HashSet<String>) -> AnyView {
    let ticked = BTreeSet::from_iter(fields.form.all(name).filter(|it| !shown.contains(*it)));
    (
        notice(fields.context, ticked.len()),
        Vec::from_iter(ticked.into_iter().map(|value| carried(name, value))),
    )
        .into_any()
}
