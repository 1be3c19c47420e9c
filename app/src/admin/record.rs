//! The pages on which a record is edited.

use bmj_model::{EntityKind, Record, RecordStatus};
use leptos::prelude::*;

use super::difference::RecordDifference;
use super::form::{Faults, Fields, Form, button, buttons};
use super::history::HistoryLink;
use super::record_fields::description;
pub use super::record_fields::{NAME_SORT, PERSON, REVIEW, rearrange, values};
use super::{difference, history};
use crate::parts::controls::{folded, hidden, link, post};
use crate::parts::entry::{RecordLine, RecordList};
use crate::{Page, PageContext, links};

/// The record's line as readers would see it, for an editor to check before it is stored.
pub fn preview(record: &Record) -> AnyView {
    view! { <RecordLine record /> }.into_any()
}

/// The original line and the preview, with the buttons. Save comes first, because Enter presses a
/// form's first button.
fn lines(
    context: &PageContext,
    shown: &Record,
    original: &str,
    save: &str,
    other_buttons: impl IntoAny,
) -> AnyView {
    view! {
        <div class="whole lines">
            {(!original.is_empty())
                .then(|| {
                    view! {
                        <div>
                            <span class="label">{context.text("part-text")}</span>
                            <p lang="mk">{original.to_owned()}</p>
                        </div>
                    }
                })} <div>
                <span class="label">{context.text("form-preview")}</span>
                <div id="preview">
                    <p>{preview(shown)}</p>
                </div>
            </div>
            <div class="steps">
                {button(context, "save", save)} {other_buttons.into_any()}
                {button(context, "preview", "form-refresh")}
            </div>
        </div>
    }
    .into_any()
}

/// Tells the page's script that the form holds unsaved changes, so that the script warns before the
/// page is left.
fn unsaved(has_changes: bool) -> AnyView {
    has_changes.then(|| hidden("unsaved", "yes")).into_any()
}

/// The versions of a record that its form needs.
pub struct Editing<'a> {
    pub stored: &'a Record,
    /// The record as it would be stored if the form were saved.
    pub shown: &'a Record,
    /// The editor's own version, when someone else has saved meanwhile.
    pub overtaken: Option<&'a Record>,
}

/// The page with a record's form and its warnings.
pub fn edit(context: &PageContext, form: &Form, editing: &Editing<'_>) -> Page {
    let (fields, stored) = (Fields { context, form }, editing.stored);
    let is_queued = !stored.warnings.is_empty();
    let warnings = stored
        .warnings
        .iter()
        .map(|warning| view! { <p class="notice">{context.tell(&warning.message())}</p> })
        .collect_view();
    let queue = is_queued.then(|| {
        (
            button(context, "accept", "queue-accept"),
            button(context, "skip", "queue-skip"),
        )
    });
    let save = if is_queued { "queue-save" } else { "save" };
    let is_deleted = form
        .faults
        .iter()
        .any(|fault| fault.key == "error-deleted-meanwhile");
    let restore = is_deleted.then(|| button(context, "restore", "form-restore-and-save"));
    let body = view! {
        <p class="choices">
            {link(links::record(stored.id()), context.text("form-public-page"))}
            <HistoryLink context subject=EntityKind::Record key=stored.id().to_string() />
        </p>
        {warnings}
        <Faults context form />
        {editing
            .overtaken
            .map(|own| {
                view! {
                    <RecordDifference
                        context
                        headings=["difference-theirs", "difference-yours"]
                        one=stored
                        other=own
                    />
                }
            })}
        {fields
            .form((
                lines(context, editing.shown, &stored.text, save, (restore, queue)),
                unsaved(!editing.shown.says_the_same(stored)),
                description(fields, stored),
                buttons(button(context, "save", save)),
            ))}
        {folded(
            context.text("form-remove"),
            form.has("kept") || form.fault("kept").is_some(),
            fields
                .form((
                    fields.field("kept", "form-merge-into").short(),
                    buttons((
                        button(context, "merge", "merge"),
                        button(context, "delete", "form-delete-record"),
                    )),
                )),
        )}
    };
    Page::titled(context.with("form-edit-record", "id", stored.id()), body)
}

/// The page on which a record is added, by pasting its line or filling in its fields.
pub fn new(context: &PageContext, form: &Form, shown: &Record) -> Page {
    let fields = Fields { context, form };
    let address = (
        fields.field("volume", "part-volume").short(),
        fields.field("number", "form-number").short(),
        hidden("line", form.get("line")),
    );
    let body = view! {
        <Faults context form />
        {fields
            .form((
                hidden("volume", form.get("volume")),
                fields.field("line", "form-paste").lines(3),
                buttons(button(context, "read", "form-read-line")),
            ))}
        {shown
            .warnings
            .iter()
            .map(|warning| view! { <p class="notice">{context.tell(&warning.message())}</p> })
            .collect_view()}
        {fields
            .form((
                lines(context, shown, "", "save", ()),
                unsaved(!shown.title.is_empty()),
                address,
                description(fields, shown),
                buttons(button(context, "save", "save")),
            ))}
    };
    Page::titled(context.text("admin-new"), body)
}

/// A notice that lists similar records, if there are any.
pub fn like_records(context: &PageContext, records: &[Record]) -> AnyView {
    let notice = || {
        view! {
            <div class="notice">
                <p>{context.text("form-looks-like")}</p>
                <RecordList context records />
            </div>
        }
    };
    (!records.is_empty()).then(notice).into_any()
}

/// The page in place of the form, for a record that is deleted or merged.
pub fn gone(context: &PageContext, record: &Record, standing: RecordStatus, version: i64) -> Page {
    let key = record.id().to_string();
    let body = view! {
        <p class="notice">{difference::status_name(context, standing)}</p>
        <p class="column printed">{preview(record)}</p>
        {post(
            context,
            history::url_of(EntityKind::Record, &key),
            (
                Fields {
                    context,
                    form: &Form::default(),
                }
                    .seen(),
                hidden("version", version),
                buttons((
                    button(context, "restore", "history-bring-back"),
                    view! { <HistoryLink context subject=EntityKind::Record key=&key /> }.into_any(),
                )),
            ),
        )}
    };
    Page::titled(context.with("form-edit-record", "id", key), body)
}
