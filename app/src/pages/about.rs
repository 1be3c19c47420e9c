//! The page about the bibliography.

use leptos::prelude::*;

use crate::parts::controls::link;
use crate::parts::markup::MarkedUp;
use crate::{Page, PageContext, assets};

/// The page that says what the bibliography is, and whom to contact.
pub fn about(context: &PageContext) -> Page {
    let site = &context.authorities.site;
    let body = view! {
        <div class="column">
            <MarkedUp text=context.own_or(&site.about_mk, &site.about_en, "about-text") />
            <h2>{context.text("about-contact")}</h2>
            <MarkedUp text=if site.contact.is_empty() {
                context.text("about-contact-text")
            } else {
                site.contact.clone()
            } />
            {(!site.email.is_empty())
                .then(|| view! { <p>{link(format!("mailto:{}", site.email), &site.email)}</p> })}
            <p class="quiet">
                {link(assets::url("fonts/OFL.txt"), context.text("about-typeface"))}
            </p>
        </div>
    };
    Page::titled(context.text("nav-about"), body)
}
