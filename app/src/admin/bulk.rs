//! The form that changes many records at once.

use std::collections::{BTreeSet, HashSet};

use bmj_model::{Bulk, Control, Record, RecordField, RecordId, Value, limits};
use leptos::prelude::*;

use super::filters::field_choices;
use super::form::{Fields, buttons};
use crate::PageContext;

/// Writes addresses as one short text of ranges, such as `2/1-40 2/45-45`.
pub fn written(ids: &[RecordId]) -> String {
    let mut ids = ids.to_vec();
    ids.sort_unstable();
    ids.dedup();
    let runs = ids.chunk_by(|a, b| a.volume == b.volume && a.number + 1 == b.number);
    Vec::from_iter(runs.map(|run| format!("{}-{}", run[0], run[run.len() - 1].number))).join(" ")
}

/// Parses a text from [`written`]. It returns at most one address more than a bulk change allows,
/// which is enough for the caller to refuse the change.
pub fn read(text: &str) -> Vec<RecordId> {
    let run = |text: &str| {
        let (first, last) = text.split_once('-').unwrap_or((text, ""));
        let first: RecordId = first.parse().ok()?;
        Some(
            (first.number..=RecordId::parse_number(last).unwrap_or(first.number))
                .map(move |number| RecordId { number, ..first }),
        )
    };
    text.split(' ')
        .filter_map(run)
        .flatten()
        .take(limits::BULK_RECORDS + 1)
        .collect()
}

/// The classes of these volumes, as choices. A class that several volumes share is listed once.
fn class_choices(context: &PageContext, volumes: &BTreeSet<u32>) -> Vec<(String, String)> {
    let (authorities, mut listed) = (&context.authorities, HashSet::new());
    let mut classes = Vec::from_iter(authorities.classes().filter(|class| {
        volumes.contains(&class.volume)
            && listed.insert(authorities.joined_class(&class.id()).clone())
    }));
    classes.sort_by_key(|class| &class.code);
    classes
        .into_iter()
        .map(|class| (class.id().to_string(), context.class_heading(class)))
        .collect()
}

/// The fields that a bulk change can set. A field with choices is listed once for each choice, as
/// `kind=book`.
fn settable_fields(context: &PageContext) -> Vec<(String, String)> {
    let is_a_choice = |field: RecordField| field.spec().control == Control::Choice;
    let mut choices = Vec::from_iter(field_choices(context, |field| {
        Bulk::can_set(field) && !is_a_choice(field)
    }));
    for field in RecordField::ALL.iter().copied() {
        if let Value::Choice(_, words) = Record::default().value(field) {
            let name = |word| {
                format!(
                    "{}: {}",
                    context.field_name(field.key()),
                    context.choice_name(field, word)
                )
            };
            choices.extend(
                words
                    .iter()
                    .map(|word| (format!("{}={word}", field.key()), name(word))),
            );
        }
    }
    choices
}

/// The form that applies one change to the ticked records, or to all `total` results. `volumes` are
/// the volumes that the results are in.
#[component]
pub fn BulkForm<'a>(fields: Fields<'a>, volumes: &'a BTreeSet<u32>, total: usize) -> AnyView {
    let (context, field) = (fields.context, |name, key| fields.field(name, key));
    let only_volume = volumes.first().copied().filter(|_| volumes.len() == 1);
    let classes = class_choices(context, volumes);
    let class = |name, key| field(name, key).class(classes.clone(), only_volume);
    let jobs = [
        ("add-class", vec![class("added_class", "bulk-class")]),
        (
            "replace-class",
            vec![
                class("old_class", "bulk-old-class"),
                class("new_class", "bulk-new-class"),
            ],
        ),
        (
            "remove-class",
            vec![class("removed_class", "bulk-removed-class")],
        ),
        (
            "add-keyword",
            vec![field("added_keyword", "bulk-keyword").text()],
        ),
        (
            "replace-keyword",
            vec![
                field("old_keyword", "bulk-old-keyword").text(),
                field("new_keyword", "bulk-new-keyword").text(),
            ],
        ),
        (
            "remove-keyword",
            vec![field("removed_keyword", "bulk-removed-keyword").text()],
        ),
        (
            "set",
            vec![
                field("set_field", "bulk-set-field").choice("half", settable_fields(context)),
                field("value", "bulk-value").text(),
            ],
        ),
        (
            "replace",
            vec![
                field("searched_field", "bulk-searched-field")
                    .choice("half", field_choices(context, Bulk::can_replace)),
                field("find", "bulk-find").short(),
                field("replacement_text", "bulk-replacement").short(),
            ],
        ),
        ("move", vec![field("to", "bulk-to").text()]),
        ("accept", Vec::new()),
        ("delete", Vec::new()),
    ];
    let (choices, controls): (Vec<_>, Vec<_>) = jobs
        .into_iter()
        .map(|(job, controls)| {
            let choice = view! {
                <label>
                    <input
                        type="radio"
                        name="job"
                        value=job
                        checked=fields.form.get("job") == job
                    />
                    {context.word("job", job)}
                </label>
            };
            (
                choice.into_any(),
                view! {
                    <div class="fields" data-job=job>
                        {controls}
                    </div>
                }
                .into_any(),
            )
        })
        .unzip();
    let content = view! {
        <fieldset class="jobs">
            <legend>{context.text("bulk-title")}</legend>
            <div class="job-names">{choices}</div>
            {controls}
            {buttons(
                view! {
                    <button class="primary" name="which" value="ticked">
                        {context.text("bulk-ticked")}
                    </button>
                    <button name="which" value="all">
                        {context.count("bulk-all", total)}
                    </button>
                },
            )}
        </fieldset>
    };
    fields.form_for_ticks(content)
}
