//! What is said about the site, and about a volume.

use bmj_model::Subject;
use leptos::prelude::*;

use super::form::{Fields, Form, button, buttons};
use super::history;
use crate::{Page, Visit};

pub fn site(visit: &Visit, form: &Form) -> Page {
    let fields = Fields { visit, form };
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
        buttons(button(visit, "save", "save")),
    ];
    let body = view! {
        <p class="choices"><span>{visit.text("site-hint")}</span> {history::link_to(visit, Subject::Site, "site")}</p>
        {fields.faults()} {fields.form(texts)}
        <h2>{visit.text("backup")}</h2>
        <p>{visit.text("backup-hint")}</p>
        <p><a href="/admin/site/backup">{visit.text("backup-download")}</a></p>
    };
    Page::titled(visit.text("admin-site"), body)
}

pub fn volume(visit: &Visit, form: &Form, number: u32) -> Page {
    let fields = Fields { visit, form };
    let body = view! {
        <p class="choices">{history::link_to(visit, Subject::Volume, &number.to_string())}</p> {fields.faults()}
        {fields.form((fields.field("title", "part-title").long(), fields.field("period", "part-period").short(), buttons(button(visit, "save", "save"))))}
    };
    Page::titled(visit.with("volume-number", "number", number), body)
}
