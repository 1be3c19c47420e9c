//! Shows how two versions of a record, or of anything else that is stored, differ field by field.

use std::time::{Duration, Instant};

use bmj_export::review_line;
use bmj_model::{
    Control, EntityKind, Record, RecordField, RecordStatus, Review, Revision, differing_fields,
};
use leptos::prelude::*;
use serde_json::{Value, json};
use similar::{Algorithm, DiffTag, capture_diff_slices_deadline};

use crate::PageContext;

/// The time limit for comparing two texts. Text that is not compared by then is marked as changed.
const DIFF_TIMEOUT: Duration = Duration::from_millis(100);

pub(super) fn value_text(context: &PageContext, field: &str, value: &Value) -> String {
    let each = |values: Vec<String>, separator| values.join(separator);
    let with_choices =
        RecordField::from_key(field).filter(|field| field.spec().control == Control::Choice);
    match (field, value) {
        (_, Value::Null) => String::new(),
        (_, Value::Bool(is_so)) => context.text(if *is_so { "yes" } else { "no" }),
        (_, Value::String(word)) if let Some(field) = with_choices => {
            context.choice_name(field, word)
        }
        ("warnings", Value::String(warning)) => warning.parse().map_or_else(
            |()| warning.clone(),
            |warning: bmj_model::Warning| context.tell(&warning.message()),
        ),
        ("reviews", Value::Object(_)) => {
            review_line(&serde_json::from_value::<Review>(value.clone()).unwrap_or_default())
                .to_string()
        }
        (_, Value::String(text)) => text.clone(),
        (_, Value::Array(items)) => each(
            items
                .iter()
                .map(|item| value_text(context, field, item))
                .collect(),
            if field == "reviews" { " | " } else { "; " },
        ),
        (_, Value::Object(pairs)) => each(
            pairs
                .iter()
                .map(|(name, value)| format!("{name} = {}", value_text(context, field, value)))
                .collect(),
            "; ",
        ),
        (_, Value::Number(number)) => number.to_string(),
    }
}

/// Both texts, each with a mark on the words that the other lacks.
fn with_changes_marked(texts: [&str; 2]) -> [Vec<AnyView>; 2] {
    let words = texts.map(|text| Vec::from_iter(text.split_inclusive(char::is_whitespace)));
    let [old, new] = words
        .each_ref()
        .map(|words| Vec::from_iter(words.iter().map(|word| word.trim_end())));
    let deadline = Instant::now() + DIFF_TIMEOUT;
    let mut marked = [Vec::new(), Vec::new()];
    for operation in capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(deadline)) {
        let (tag, in_old, in_new) = operation.as_tag_tuple();
        for (side, range) in [in_old, in_new].into_iter().enumerate() {
            let text = words[side].get(range).unwrap_or_default().concat();
            match tag {
                _ if text.is_empty() => {}
                DiffTag::Equal => marked[side].push(text.into_any()),
                _ => marked[side].push(view! { <mark>{text}</mark> }.into_any()),
            }
        }
    }
    marked
}

/// A table of the fields in which two versions differ. `headings` are the translation keys of the
/// two columns' headings.
pub fn table(context: &PageContext, headings: [&str; 2], one: &Value, other: &Value) -> AnyView {
    let mut fields: Vec<&str> = differing_fields(one, other)
        .filter(|field| *field != "fingerprint")
        .collect();
    fields.sort_by_key(|field| RecordField::from_key(field));
    let texts = fields.into_iter().map(|field| {
        (
            field,
            value_text(context, field, &one[field]),
            value_text(context, field, &other[field]),
        )
    });
    let rows = texts
        .filter(|(_, one, other)| one != other)
        .map(|(field, one, other)| {
            let [one, other] = with_changes_marked([&one, &other]);
            view! {
                <tr>
                    <th scope="row">{context.field_name(field)}</th>
                    <td>{one}</td>
                    <td>{other}</td>
                </tr>
            }
        });
    let rows: Vec<_> = rows.collect();
    let head = [
        context.text("difference-field"),
        context.text(headings[0]),
        context.text(headings[1]),
    ]
    .map(|text| view! { <th scope="col">{text}</th> });
    (!rows.is_empty())
        .then(|| {
            view! {
                <table class="difference">
                    <thead>
                        <tr>{Vec::from(head)}</tr>
                    </thead>
                    <tbody>{rows}</tbody>
                </table>
            }
        })
        .into_any()
}

/// How two records differ in the given fields and in those fields' parts.
#[component]
pub fn FieldDifference<'a>(
    context: &'a PageContext,
    headings: [&'a str; 2],
    one: &'a Record,
    other: &'a Record,
    fields: &'a [RecordField],
) -> AnyView {
    let [one, other] = [one, other].map(|record| {
        let mut json = json!(record);
        let is_wanted = |key: &str| {
            RecordField::from_key(key).is_some_and(|field| fields.contains(&field.whole()))
        };
        json.as_object_mut()
            .into_iter()
            .for_each(|all| all.retain(|key, _| is_wanted(key)));
        json
    });
    table(context, headings, &one, &other)
}

/// The fields in which two records differ.
#[component]
pub fn RecordDifference<'a>(
    context: &'a PageContext,
    headings: [&'a str; 2],
    one: &'a Record,
    other: &'a Record,
) -> AnyView {
    table(context, headings, &json!(one), &json!(other))
}

/// Says in the editor's language whether a record is live, deleted or merged.
pub fn status_name(context: &PageContext, standing: RecordStatus) -> String {
    match standing {
        RecordStatus::Live => context.text("standing-live"),
        RecordStatus::Deleted => context.text("standing-deleted"),
        RecordStatus::MergedInto(id) => context.with("standing-merged", "id", id),
    }
}

/// The old and new numbers of the first records that a renumbering moved, ordered by new number.
fn moves(revision: &Revision) -> AnyView {
    const MOST_SHOWN: usize = 100;
    let all = revision.after.iter().filter_map(Value::as_object).flatten();
    let mut moves = Vec::from_iter(all.filter_map(|(old, new)| Some((new.as_u64()?, old))));
    moves.sort_unstable();
    let shown = Vec::from_iter(
        moves
            .iter()
            .take(MOST_SHOWN)
            .map(|(new, old)| format!("{old}\u{a0}→\u{a0}{new}")),
    );
    view! { <p>{shown.join(", ")} {(moves.len() > MOST_SHOWN).then_some(" …")}</p> }.into_any()
}

/// What an action changed in one record, person, class or other stored item.
#[component]
pub fn RevisionDifference<'a>(context: &'a PageContext, revision: &'a Revision) -> AnyView {
    if revision.subject == EntityKind::Numbering {
        return moves(revision);
    }
    let fields = |version: &Option<Value>| match version {
        Some(stored) if revision.subject == EntityKind::Record => {
            let mut fields = stored["record"].clone();
            fields["standing"] = json!(status_name(
                context,
                serde_json::from_value(stored["standing"].clone()).unwrap_or_default()
            ));
            fields
        }
        other => other.clone().unwrap_or_default(),
    };
    table(
        context,
        ["difference-before", "difference-after"],
        &fields(&revision.before),
        &fields(&revision.after),
    )
}
