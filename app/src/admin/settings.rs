//! The page of the site's settings.

use bmj_model::EntityKind;
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons};
use super::history::HistoryLink;
use crate::admin_routes::Route;
use crate::{Page, PageContext};

pub use crate::released::settings::*;

/// The page on which administrators describe the site and download a backup.
pub fn site(context: &PageContext, form: &Form) -> Page {
    let fields = Fields { context, form };
    let field = |name, key| fields.field(name, key);
    let texts = vec![
        field("name_mk", "part-name-mk").text(),
        field("name_en", "part-name-en").text(),
        field("about_mk", "part-about-mk").lines(5),
        field("about_en", "part-about-en").lines(5),
        field("contact", "part-contact").lines(3),
        field("email", "part-email").text(),
        field("base_url", "part-base-url").text(),
        field("provider", "part-provider").text(),
        field("rights", "part-rights").text(),
        buttons(button(context, "save", "save")),
    ];
    let body = view! {
        <p class="choices">
            <span>{context.text("site-hint")}</span>
            <HistoryLink context subject=EntityKind::Site key="site" />
        </p>
        <Faults context form />
        {fields.form(texts)}
        <h2>{context.text("backup")}</h2>
        <p>{context.text("backup-hint")}</p>
        <p>
            <a href=Route::Backup.url()>{context.text("backup-download")}</a>
        </p>
    };
    Page::titled(context.text("admin-site"), body)
}
