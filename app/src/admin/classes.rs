//! The pages on which classes are edited.

use bmj_model::{Class, EntityKind};
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons};
use super::history::HistoryLink;
use crate::admin_routes::Route;
use crate::pages::lists::volume_name;
use crate::parts::controls::{link, tree};
use crate::{Page, PageContext, links};

/// The page with each volume's tree of classes, and the form that adds one.
pub fn list(context: &PageContext, form: &Form) -> Page {
    let fields = Fields { context, form };
    let volume = |volume: &bmj_model::Volume| {
        let entry = |class: &Class| {
            (
                class.code.depth(),
                link(Route::Class.url_of(class.id()), class.heading()),
            )
        };
        view! {
            <h2>{volume_name(context, volume)}</h2>
            <div class="column">
                {tree(context.authorities.classes_of(volume.number).map(entry).collect())}
            </div>
        }
    };
    let new = (
        fields.field("volume", "part-volume").short(),
        fields.field("code", "class-code").short(),
        fields.field("name", "part-name").text(),
        fields.field("name_en", "class-english").text(),
    );
    let body = view! {
        <Faults context form />
        {fields.form((new, buttons(button(context, "save", "class-add"))))}
        {context.authorities.volumes.values().map(volume).collect_view()}
    };
    Page::titled(context.text("nav-classes"), body)
}

/// The page on which a class is renamed, moved, merged or deleted.
pub fn class(context: &PageContext, form: &Form, class: &Class) -> Page {
    let fields = Fields { context, form };
    let others = context
        .authorities
        .classes_of(class.volume)
        .filter(|other| !other.code.is_under(&class.code));
    let others = [(String::new(), "—".to_owned())]
        .into_iter()
        .chain(others.map(|other| (other.code.to_string(), other.heading())));
    let body = view! {
        <p class="choices">
            {link(links::class(&class.id()), context.text("form-public-page"))}
            <HistoryLink context subject=EntityKind::Class key=class.id().to_string() />
        </p>
        <Faults context form />
        {fields
            .form((
                fields.field("code", "class-new-code").text(),
                fields.field("name", "part-name").long(),
                fields.field("name_en", "class-english").long(),
                buttons(button(context, "save", "save")),
            ))}
        <h2>{context.text("merge")}</h2>
        {fields
            .form((
                fields.field("into", "class-merge-into").choice("wide", others),
                buttons(button(context, "merge", "merge")),
            ))}
        <h2>{context.text("delete")}</h2>
        <p class="column">{context.text("class-delete-effect")}</p>
        {fields.form(buttons(button(context, "delete", "delete")))}
    };
    Page::titled(
        format!(
            "{} · {}",
            context.with("volume-number", "number", class.volume),
            class.heading()
        ),
        body,
    )
}
