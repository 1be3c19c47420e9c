//! The page for a request that failed.

use bmj_model::Message;
use leptos::prelude::*;

use crate::parts::search_form::SearchBox;
use crate::{Page, PageContext};

/// The page that says what went wrong, with a search box from which to go on.
pub fn error(context: &PageContext, title: &str, message: &Message) -> Page {
    let body = view! {
        <p class="error" role="alert">
            {context.tell(message)}
        </p>
        <SearchBox context />
    };
    Page::titled(context.text(title), body).unindexed()
}
