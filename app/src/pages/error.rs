use bmj_model::{Message, Search};
use leptos::prelude::*;

use crate::parts::search_form;
use crate::{Page, Visit};

/// Says what went wrong, and offers the way on.
pub fn error(visit: &Visit, title: &str, message: &Message) -> Page {
    let body = view! {
        <p class="column" role="alert">{visit.tell(message)}</p>
        {search_form::simple(visit, &Search::default())}
    };
    Page::titled(visit.text(title), body).unindexed()
}
