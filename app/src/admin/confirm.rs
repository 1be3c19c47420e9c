//! The page that asks an editor to confirm a far-reaching change.

use bmj_model::{Clash, Done, Edit, Message, RecordId};
use leptos::prelude::*;

use super::form::{Form, buttons};
use super::history::{changes, name_of, url_of};
use crate::parts::controls::{hidden, link, list, post};
use crate::parts::entry::RecordList;
use crate::{Page, PageContext};

pub use crate::released::confirm::*;

const CLASHES_SHOWN: usize = 200;

/// The question that describes the edit, such as "Delete record 1/1?". For an undo, `undone` is the
/// summary of the action to be undone.
pub fn wording(context: &PageContext, edit: &Edit, undone: Option<&Message>) -> Option<Message> {
    let class = |volume: u32, code: &bmj_model::ClassCode| {
        context
            .authorities
            .class(volume, code)
            .map_or_else(|| code.to_string(), |class| class.heading())
    };
    let about = |key, id: &bmj_model::ClassId| {
        Message::new(key)
            .with("volume", id.volume)
            .with("class", class(id.volume, &id.code))
    };
    let pair = |key, one: &dyn ToString, other: &dyn ToString| {
        Message::new(key)
            .with("one", one.to_string())
            .with("other", other.to_string())
    };
    Some(match edit {
        Edit::DeleteRecord(id) => Message::new("ask-delete-record").with("id", id),
        Edit::MergeRecords { kept, merged } => pair("ask-merge-records", merged, kept),
        Edit::SaveClass(id, new) => about("ask-save-class", id).with("other", new.heading()),
        Edit::MergeClass(id, into) => {
            about("ask-merge-class", id).with("other", class(id.volume, into))
        }
        Edit::DeleteClass(id) => about("ask-delete-class", id),
        Edit::SavePeriodical(name, _) => Message::new("ask-save-periodical").with("name", name),
        Edit::MergePeriodical { merged, kept } => pair("ask-merge-periodical", merged, kept),
        Edit::DeletePeriodical(name) => Message::new("ask-delete-periodical").with("name", name),
        Edit::SavePerson(name, _) => Message::new("ask-save-person").with("name", name),
        Edit::CorrectName { wrong, right } => pair("ask-correct-name", wrong, right),
        Edit::JoinPersons { kept, joined } => pair("ask-join-persons", joined, kept),
        Edit::SplitPerson(name) => Message::new("ask-split-person").with("name", name),
        Edit::Restore {
            subject,
            key,
            action,
        } => pair("ask-restore", &name_of(context, *subject, key), action),
        Edit::RenumberVolume(number) => Message::new("ask-renumber").with("number", number),
        Edit::PublishVolume(number) => Message::new("ask-publish").with("number", number),
        Edit::Undo(action) => pair(
            "ask-undo",
            action,
            &undone.map(|it| context.tell(it)).unwrap_or_default(),
        ),
        _ => return None,
    })
}

/// The records that the edit names.
pub fn records_of(edit: &Edit) -> Vec<RecordId> {
    match edit {
        Edit::DeleteRecord(id) => vec![*id],
        Edit::MergeRecords { kept, merged } => vec![*merged, *kept],
        _ => Vec::new(),
    }
}

fn clash(
    context: &PageContext,
    Clash {
        subject,
        key,
        fields,
    }: &Clash,
) -> AnyView {
    let fields: Vec<String> = fields
        .iter()
        .map(|field| context.field_name(field))
        .collect();
    (
        link(url_of(*subject, key), name_of(context, *subject, key)),
        (!fields.is_empty()).then(|| format!(": {}", fields.join(", "))),
    )
        .into_any()
}

/// An edit that waits for its confirmation.
pub struct Proposal<'a> {
    pub wording: Option<Message>,
    pub records: &'a [bmj_model::Record],
    /// What the edit would change.
    pub dry_run: &'a Done,
}

/// The page that asks for confirmation. Its button sends the same form again, with the field
/// `confirmed`.
pub fn page(context: &PageContext, form: &Form, proposal: &Proposal<'_>) -> Page {
    let Proposal {
        wording,
        records,
        dry_run,
    } = proposal;
    let same_values = form.values.iter().filter(|(name, _)| name != "csrf");
    let same_values = same_values
        .map(|(name, value)| hidden(name, value))
        .collect_view();
    let here = context.here_with("done", "");
    let answers = view! {
        <button class="primary" name="confirmed" value="yes">
            {context.text("confirm-yes")}
        </button>
        {link(here.clone(), context.text("cancel"))}
    };
    let clashes = dry_run
        .clashes
        .iter()
        .take(CLASHES_SHOWN)
        .map(|found| clash(context, found));
    let clashes = view! {
        <p class="notice">{context.count("confirm-clashes", dry_run.clashes.len())}</p>
        {list("plain", clashes)}
    };
    let reach = view! {
        <p class="notice" role="alert">
            {context.count("confirm-reach", dry_run.records)}
        </p>
    };
    let first_changes = view! { <p class="quiet">{context.text("confirm-first-changes")}</p> };
    let body = view! {
        {wording
            .as_ref()
            .or(dry_run.summary.as_ref())
            .map(|wording| view! { <h2>{context.tell(wording)}</h2> })}
        <RecordList context records />
        {(dry_run.records > 0).then_some(reach)}
        {(dry_run.summary.is_some() && dry_run.revisions.is_empty())
            .then(|| view! { <p class="notice">{context.text("confirm-nothing")}</p> })}
        {(!dry_run.clashes.is_empty()).then_some(clashes)}
        {post(context, here, (same_values, buttons(answers)))}
        {(!dry_run.revisions.is_empty()).then_some(first_changes)}
        {changes(context, &dry_run.revisions)}
    };
    Page::titled(context.text("confirm-title"), body)
}
