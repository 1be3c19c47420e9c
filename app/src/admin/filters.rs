//! The filters that only editors have, as parameters and as controls.

use bmj_model::{Action, Control, Doubt, EditorFilter, Message, RecordField};
use leptos::prelude::*;

use super::form::{Fields, Form};
use crate::PageContext;
use crate::search_parameters::bad_parameter;

const ANY_WARNING: &str = "any";
const NAMES: [&str; 6] = ["volume", "empty", "warning", "editor", "change", "outside"];

/// Reads the editors' filters from a URL's query.
pub fn parse(query: &str) -> Result<EditorFilter, Message> {
    let form = Form::decoded(query.as_bytes());
    fn read<T>(
        form: &Form,
        name: &str,
        read: impl FnOnce(&str) -> Option<T>,
    ) -> Result<Option<T>, Message> {
        form.has(name)
            .then(|| read(&form.text(name)).ok_or_else(|| bad_parameter(name, form.get(name))))
            .transpose()
    }
    Ok(EditorFilter {
        empty: read(&form, "empty", RecordField::from_key)?,
        warning: read(&form, "warning", |word| {
            if word == ANY_WARNING {
                Some(None)
            } else {
                Doubt::from_word(word).map(Some)
            }
        })?,
        is_outside_period: form.has("outside"),
        changed_by: read(&form, "editor", |name| Some(name.to_owned()))?,
        action: read(&form, "change", |number| number.parse().ok())?,
    })
}

/// Whether the page's URL has one of these filters.
pub fn are_in_use(context: &PageContext) -> bool {
    let form = Form::decoded(context.query.as_bytes());
    NAMES.iter().any(|name| form.has(name))
}

/// The keys and labels of the fields that `is_wanted` accepts, as the choices of a list.
pub fn field_choices(
    context: &PageContext,
    is_wanted: impl Fn(RecordField) -> bool,
) -> impl Iterator<Item = (String, String)> {
    let fields = RecordField::ALL
        .iter()
        .filter(move |field| is_wanted(**field));
    fields.map(|field| (field.key().to_owned(), context.field_name(field.key())))
}

/// The controls of the filters. `actors` are the editors and `imports` the uploads that can be
/// chosen.
#[component]
pub fn FilterControls<'a>(
    context: &'a PageContext,
    actors: &'a [String],
    imports: &'a [Action],
) -> AnyView {
    let form = Form::decoded(context.query.as_bytes());
    let fields = Fields {
        context,
        form: &form,
    };
    let or_none = |choices: Vec<(String, String)>| {
        std::iter::once((String::new(), "—".to_owned())).chain(choices)
    };
    let can_be_empty = |field: RecordField| {
        !matches!(
            field.spec().control,
            Control::Fixed | Control::PartOfAnother | Control::Tick
        ) && ![RecordField::Kind, RecordField::PrintedNumber].contains(&field)
    };
    let doubts = Doubt::ALL.iter().map(|doubt| {
        (
            doubt.word().to_owned(),
            context.tell(&Message::new(format!("warning-{}", doubt.word())).with("detail", "…")),
        )
    });
    let doubts =
        std::iter::once((ANY_WARNING.to_owned(), context.text("filter-any-warning"))).chain(doubts);
    let editors = actors
        .iter()
        .filter(|name| !name.is_empty())
        .map(|name| (name.clone(), name.clone()));
    let mut uploads = Vec::from_iter(imports.iter().map(|action| {
        (
            action.id.to_string(),
            format!("#{} {}", action.id, context.tell(&action.summary)),
        )
    }));
    if form.has("change") && uploads.iter().all(|(id, _)| id != form.get("change")) {
        uploads.push((form.text("change"), format!("#{}", form.text("change"))));
    }
    view! {
        <div class="fields">
            {fields.volume_filter()}
            {fields
                .field("empty", "filter-empty")
                .choice("short", or_none(field_choices(context, can_be_empty).collect()))}
            {fields.field("warning", "filter-warning").choice("half", or_none(doubts.collect()))}
            {fields.field("editor", "filter-editor").choice("short", or_none(editors.collect()))}
            {fields.field("change", "filter-upload").choice("wide", or_none(uploads))}
            {fields.field("outside", "filter-outside").tick()}
        </div>
    }
    .into_any()
}
