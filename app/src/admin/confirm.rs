//! The page that asks an editor to confirm a far-reaching change.

use bmj_model::{Clash, Done, Edit, Message, RecordId};
use leptos::prelude::*;

use super::form::{Form, buttons};
use super::history::{changes, name_of, url_of};
use super::unsaved::{BACK, RETURN_TO_FORM};
use crate::parts::controls::{hidden, link, list, post};
use crate::parts::entry::RecordList;
use crate::{Page, PageContext};

pub use crate::released::confirm::*;

const CLASHES_SHOWN: usize = 200;
/// The field with the last action that the preview has seen.
pub const PREVIEWED: &str = "previewed";
/// The same for the earlier preview, after which other editors have changed some of the records.
pub const FIRST_PREVIEWED: &str = "first_previewed";
/// The value of the field `confirmed` that leaves those records out.
pub const EXCEPT_LATER_EDITS: &str = "others";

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
        Edit::SaveRecord(record) => Message::new("ask-save-record").with("id", record.id()),
        Edit::AddRecord(_) => Message::new("ask-add-record"),
        Edit::AddVolume(volume, _) => Message::new("ask-add-volume").with("number", volume.number),
        Edit::AddConcept(it) | Edit::SaveConcept(it) => {
            Message::new("ask-save-concept").with("name", &it.name)
        }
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

/// Like [`ask`], for an edit with no cautions and no later edits.
pub fn page(context: &PageContext, form: &Form, proposal: &Proposal<'_>) -> Page {
    let position = context.editor.as_ref().map_or(0, |editor| editor.position);
    ask(context, form, proposal, position, &[], &[])
}

/// The notice with its list of things, or nothing if there are none.
fn clashes(context: &PageContext, key: &'static str, all: &[Clash]) -> AnyView {
    let shown = all.iter().take(CLASHES_SHOWN).map(|it| clash(context, it));
    let notice = view! {
        <p class="notice">{context.count(key, all.len())}</p>
        {list("plain", shown)}
    };
    (!all.is_empty()).then_some(notice).into_any()
}

/// The buttons that send the same form again, with the field `confirmed`.
fn answers(
    context: &PageContext,
    form: &Form,
    position: i64,
    has_cautions: bool,
    has_later_edits: bool,
) -> AnyView {
    let is_kept =
        |name: &String| !["csrf", "confirmed", PREVIEWED, FIRST_PREVIEWED].contains(&name.as_str());
    let same_values = form.values.iter().filter(|(name, _)| is_kept(name));
    let confirm = |value: &'static str, key, is_first: bool| {
        view! {
            <button class=is_first.then_some("primary") name="confirmed" value=value>
                {context.text(key)}
            </button>
        }
    };
    let yes = if has_later_edits {
        let first = hidden(FIRST_PREVIEWED, form.get(PREVIEWED));
        (
            first,
            confirm(EXCEPT_LATER_EDITS, "confirm-except", true),
            confirm("yes", "confirm-overwrite", false),
        )
            .into_any()
    } else {
        confirm("yes", "confirm-yes", true).into_any()
    };
    let back = view! {
        <button name=RETURN_TO_FORM value=BACK>
            {context.text("confirm-back")}
        </button>
    };
    let here = context.here_with("done", "");
    let fields = (
        same_values
            .map(|(name, value)| hidden(name, value))
            .collect_view(),
        hidden(PREVIEWED, position),
        buttons((
            yes,
            has_cautions.then_some(back),
            link(here.clone(), context.text("cancel")),
        )),
    );
    post(context, here, fields)
}

/// The page that asks for confirmation of a preview from after the action `position`. `later_edits` are
/// the changes by others, since an earlier preview, that the edit would overwrite.
pub fn ask(
    context: &PageContext,
    form: &Form,
    proposal: &Proposal<'_>,
    position: i64,
    cautions: &[Message],
    later_edits: &[Clash],
) -> Page {
    let Proposal {
        wording,
        records,
        dry_run,
    } = proposal;
    let caution = |caution| {
        view! {
            <p class="error" role="alert">
                {context.tell(caution)}
            </p>
        }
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
        {cautions.iter().map(caution).collect_view()}
        {clashes(context, "confirm-later-edits", later_edits)}
        {(dry_run.records > 0).then_some(reach)}
        {(dry_run.summary.is_some() && dry_run.revisions.is_empty())
            .then(|| view! { <p class="notice">{context.text("confirm-nothing")}</p> })}
        {clashes(context, "confirm-clashes", &dry_run.clashes)}
        {answers(context, form, position, !cautions.is_empty(), !later_edits.is_empty())}
        {(!dry_run.revisions.is_empty()).then_some(first_changes)}
        {changes(context, &dry_run.revisions)}
    };
    Page::titled(context.text("confirm-title"), body)
}
