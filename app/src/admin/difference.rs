//! Two versions of a thing, field by field.

use bmj_export::review_line;
use bmj_model::{
    Control, EntityKind, Record, RecordField, RecordStatus, Review, Revision, differing_fields,
};
use leptos::prelude::*;
use serde_json::{Value, json};

use crate::PageContext;

fn shown(context: &PageContext, field: &str, value: &Value) -> String {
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
                .map(|item| shown(context, field, item))
                .collect(),
            if field == "reviews" { " | " } else { "; " },
        ),
        (_, Value::Object(pairs)) => each(
            pairs
                .iter()
                .map(|(name, value)| format!("{name} = {}", shown(context, field, value)))
                .collect(),
            "; ",
        ),
        (_, Value::Number(number)) => number.to_string(),
    }
}

/// The words that the two share at the start, what is between, and the words that they share at the
/// end.
fn around_change<'a>(own: &'a str, other: &str) -> [&'a str; 3] {
    let shared = |(a, b): (&str, &str)| (a == b).then_some(a.len());
    let start: usize = own
        .split_inclusive(' ')
        .zip(other.split_inclusive(' '))
        .map_while(shared)
        .sum();
    let end: usize = own[start..]
        .split_inclusive(' ')
        .rev()
        .zip(other[start..].split_inclusive(' ').rev())
        .map_while(shared)
        .sum();
    [
        &own[..start],
        &own[start..own.len() - end],
        &own[own.len() - end..],
    ]
}

/// The fields in which two versions differ, side by side. `headings` are the keys of the two
/// columns.
pub fn table(context: &PageContext, headings: [&str; 2], one: &Value, other: &Value) -> AnyView {
    let cell = |own: &str, other: &str| {
        let [start, changed, end] = around_change(own, other)
            .map(|part| Some(part.to_owned()).filter(|part| !part.is_empty()));
        view! { <td>{start} {changed.map(|changed| view! { <mark>{changed}</mark> })} {end}</td> }
    };
    let mut fields: Vec<&str> = differing_fields(one, other)
        .filter(|field| *field != "fingerprint")
        .collect();
    fields.sort_by_key(|field| RecordField::from_key(field));
    let texts = fields.into_iter().map(|field| {
        (
            field,
            shown(context, field, &one[field]),
            shown(context, field, &other[field]),
        )
    });
    let rows = texts
        .filter(|(_, one, other)| one != other)
        .map(|(field, one, other)| {
            view! {
                <tr>
                    <th scope="row">{context.field_name(field)}</th>
                    {cell(&one, &other)}
                    {cell(&other, &one)}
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

/// Two records side by side, in these fields and their parts.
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

/// The first of a renumbering's moves, in their new order.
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

/// What an action changed in one thing.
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
