use bmj_model::{Directory, Message, Search};
use leptos::prelude::*;

use super::lists::volume_list;
use crate::parts::search_form;
use crate::{Page, Visit};

pub fn home(visit: &Visit, directory: &Directory) -> Page {
    let holdings = Message::new("home-holdings").with("records", directory.records).with("reviews", directory.reviews);
    let body = view! {
        <div class="opening">
            <h1>{visit.site_name()}</h1>
            {search_form::simple(visit, &Search::default())}
            <p class="quiet">{visit.text("home-hint")} " " <a href="/help">{visit.text("help-title")}</a></p>
        </div>
        <section class="column">
            <h2>{visit.text("nav-volumes")}</h2>
            {(directory.records > 0).then(|| view! { <p class="quiet">{visit.tell(&holdings)}</p> })}
            {volume_list(visit, directory)}
        </section>
    };
    Page::new(String::new(), body)
}

pub fn advanced(visit: &Visit, search: &Search) -> Page {
    let body = view! { {search_form::advanced(visit, search)} <p class="quiet">{visit.text("advanced-hint")}</p> };
    Page::titled(visit.text("advanced-title"), body)
}
