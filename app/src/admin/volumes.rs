//! The list of volumes, and the page from which one is prepared for print.

use bmj_model::{Directory, EntityKind, Volume};
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons, volume_choices};
use super::history::HistoryLink;
use crate::admin_routes::Route;
use crate::pages::lists::volume_name;
use crate::parts::controls::{counted, folded, link, list as items};
use crate::{Page, PageContext, links};

/// How much is left to do in a volume.
#[derive(Default)]
pub struct ToDo {
    pub records: usize,
    pub doubtful: usize,
    pub unclassified: usize,
    pub duplicates: usize,
    pub unjoined_names: usize,
    pub outside_period: usize,
    /// Whether the numbers run from 1 by year, class and author.
    pub is_in_order: bool,
}

/// The path of the page from which a volume is prepared.
pub fn url_of(number: u32) -> String {
    Route::Volume.url_of(number)
}

/// The page that lists the volumes, and starts a new one.
pub fn list(context: &PageContext, form: &Form, directory: &Directory) -> Page {
    let fields = Fields { context, form };
    let entry = |volume: &Volume| {
        let records = context.count(
            "records-count",
            directory.volumes.get(&volume.number).copied().unwrap_or(0),
        );
        view! {
            {link(url_of(volume.number), volume_name(context, volume))}
            " "
            <span class="count">{records}</span>
        }
        .into_any()
    };
    let body = view! {
        <div class="column">
            {items("volumes", context.authorities.volumes.values().map(entry))}
        </div>
        <h2>{context.text("volume-new")}</h2>
        <p class="column">{context.text("volume-new-introduction")}</p>
        <Faults context form />
        {fields
            .form((
                fields.field("volume", "part-number").short(),
                fields.field("period", "part-period").short(),
                fields.field("from", "volume-copy-from").choice("half", class_sources(context, 0)),
                buttons(button(context, "save", "volume-start")),
            ))}
    };
    Page::titled(context.text("nav-volumes"), body)
}

/// The other volumes whose classes can be copied, the latest first.
fn class_sources(context: &PageContext, own: u32) -> Vec<(String, String)> {
    let has_classes = |(number, _): &(String, String)| {
        number.parse().is_ok_and(|number| {
            number != own && context.authorities.classes_of(number).next().is_some()
        })
    };
    let mut choices = vec![(String::new(), "—".to_owned())];
    choices.extend(
        Vec::from_iter(volume_choices(context).filter(has_classes))
            .into_iter()
            .rev(),
    );
    choices
}

#[component]
fn ToDoList<'a>(context: &'a PageContext, number: u32, to_do: &'a ToDo) -> AnyView {
    let rows = [
        (
            "to-do-doubtful",
            Route::Home,
            "&warning=any",
            to_do.doubtful,
        ),
        (
            "to-do-unclassified",
            Route::Home,
            "&empty=classes",
            to_do.unclassified,
        ),
        ("to-do-duplicates", Route::Duplicates, "", to_do.duplicates),
        ("to-do-names", Route::SimilarNames, "", to_do.unjoined_names),
        (
            "to-do-outside",
            Route::Home,
            "&outside=yes",
            to_do.outside_period,
        ),
    ];
    let rows = rows.map(|(key, route, filter, count)| {
        let url = route.with_query(format!("volume={number}{filter}"));
        counted(link(url, context.text(key)), count)
    });
    items("plain to-do", rows)
}

/// The page with what is left to do in a volume, and with each step towards its publication.
pub fn volume(context: &PageContext, form: &Form, volume: &Volume, to_do: &ToDo) -> Page {
    steps(context, form, volume, to_do, !volume.is_draft)
}

/// Like [`volume`]. A draft that has once been published has fixed addresses too.
pub fn steps(
    context: &PageContext,
    form: &Form,
    volume: &Volume,
    to_do: &ToDo,
    has_fixed_addresses: bool,
) -> Page {
    let (fields, number) = (Fields { context, form }, volume.number);
    let classes = context.authorities.classes_of(number).count();
    let for_volume = |route: Route, key: &str| {
        link(
            route.with_query(format!("volume={number}")),
            context.text(key),
        )
    };
    let copying = fields.form((
        fields
            .field("from", "volume-copy-from")
            .choice("half", class_sources(context, number)),
        buttons(button(context, "copy", "volume-copy")),
    ));
    let class_file = for_volume(Route::Uploads, "volume-upload-classes");
    let description = fields.form((
        fields.field("title", "part-title").long(),
        fields.field("period", "part-period").short(),
        buttons(button(context, "save", "save")),
    ));
    let reparse = view! {
        <p class="column">{context.text("reparse-introduction")}</p>
        <form action=Route::Reparse.url_of(number)>
            <button>{context.text("reparse-preview")}</button>
        </form>
    };
    let publishing = view! {
        <h2>{context.text("volume-publishing")}</h2>
        <p class="column">{context.text("volume-publish-effect")}</p>
        {fields.form(buttons(button(context, "publish", "volume-publish")))}
    };
    let work = view! {
        <h2>{context.text("volume-to-do")}</h2>
        <ToDoList context number to_do />
        <p class="choices">
            {for_volume(Route::Uploads, "volume-upload")} {for_volume(Route::Home, "bulk-link")}
            {for_volume(Route::Spellings, "spellings")}
            {(classes > 0).then(|| link(Route::Classify.url_of(number), context.text("classify")))}
        </p>
        {folded(
            context.count("volume-classes", classes),
            classes == 0,
            (copying, view! { <p>{class_file}</p> }),
        )}
    };
    let printing = view! {
        <h2>{context.text("volume-printing")}</h2>
        <p class="column">
            {context
                .text(if to_do.is_in_order { "volume-in-order" } else { "volume-out-of-order" })}
            " "
            {context
                .text(
                    match (volume.is_draft, has_fixed_addresses) {
                        (false, _) => "volume-renumber-published",
                        (true, true) => "volume-renumber-withdrawn",
                        (true, false) => "volume-renumber-draft",
                    },
                )}
        </p>
        {fields
            .form(
                buttons((
                    button(context, "renumber", "volume-renumber"),
                    link(
                        format!("/export?volume={number}&format=docx"),
                        context.text("volume-print"),
                    ),
                )),
            )}
    };
    let body = view! {
        <p class="choices">
            {link(links::volume(number), context.count("records-count", to_do.records))}
            <HistoryLink context subject=EntityKind::Volume key=number.to_string() />
            {for_volume(Route::History, "volume-all-changes")}
        </p>
        {volume.is_draft.then(|| view! { <p class="notice">{context.text("volume-is-draft")}</p> })}
        <Faults context form />
        {work.into_any()}
        {printing.into_any()}
        {volume.is_draft.then(|| publishing.into_any())}
        <h2>{context.text("volume-description")}</h2>
        {description}
        <h2>{context.text("reparse")}</h2>
        {reparse.into_any()}
    };
    Page::titled(volume_name(context, volume), body)
}
