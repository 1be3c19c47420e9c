//! Lets an editor pick between two values, where another editor has changed the same field or row.
//!
//! The form carries each conflict in a hidden field, so that it survives until the form is saved.

use bmj_model::{Conflict, Control, Record, RecordField};
use leptos::prelude::*;
use serde_json::Value;

use super::difference::value_text;
use super::values::Form;
use crate::PageContext;
use crate::parts::controls::hidden;

const CONFLICT: &str = "conflict";

/// Returns the value that the form's controls hold. A row that this editor has removed is shown, so that
/// the choice has a place.
fn shown(conflict: &Conflict) -> &Value {
    if conflict.ours.is_null() {
        &conflict.theirs
    } else {
        &conflict.ours
    }
}

/// Puts back into a merged value the conflicting rows that this editor has removed.
pub fn with_all_rows(mut merged: Value, conflicts: &[Conflict]) -> Value {
    for conflict in conflicts.iter().rev().filter(|it| it.ours.is_null()) {
        conflict.resolve(&mut merged, &conflict.theirs);
    }
    merged
}

/// Returns the name of the place at which a row's choice is drawn.
pub(super) fn row_place(group: &str, number: usize) -> String {
    format!("{group}-row-{number}")
}

fn place(conflict: &Conflict, value: &Value) -> String {
    let field = RecordField::from_key(&conflict.field);
    let rows = value[&conflict.field]
        .as_array()
        .map_or(&[][..], Vec::as_slice);
    let row = 1 + rows
        .iter()
        .position(|row| row == shown(conflict))
        .unwrap_or(0);
    match field.map(|field| field.spec().control) {
        Some(Control::Names(role)) => {
            let record: Record = serde_json::from_value(value.clone()).unwrap_or_default();
            row_place(
                "person",
                record.credits().take_while(|(own, _)| *own != role).count() + row,
            )
        }
        Some(Control::ReviewRows) => row_place("review", row),
        Some(Control::ClassRows) => row_place("class", row),
        _ if field == Some(RecordField::Issue) => RecordField::IssueVolume.key().to_owned(),
        _ => conflict.field.clone(),
    }
}

/// Adds the conflicts to a form that has been filled from `value`.
pub fn offer(form: &mut Form, value: &Value, conflicts: &[Conflict]) {
    for conflict in conflicts {
        form.push(
            CONFLICT,
            serde_json::json!((form.all(CONFLICT).count(), place(conflict, value), conflict)),
        );
    }
}

/// Returns the form's conflicts, each with the name of its radio buttons and its place.
fn offered(form: &Form) -> impl Iterator<Item = (String, String, Conflict, &str)> {
    form.all(CONFLICT).filter_map(|json| {
        let (number, place, conflict): (usize, _, _) = serde_json::from_str(json).ok()?;
        Some((format!("pick-{number}"), place, conflict, json))
    })
}

/// Makes the editor's picks in the value that was read from the form. Picking the value that the controls
/// held changes nothing, so the editor can also type a third value.
pub fn apply_picks(form: &Form, value: &mut Value) {
    for (name, _, conflict, _) in offered(form) {
        let picked = if form.get(&name) == "theirs" {
            &conflict.theirs
        } else {
            &conflict.ours
        };
        if picked != shown(&conflict) {
            conflict.resolve(value, picked);
        }
    }
}

pub(super) fn is_at(form: &Form, place: &str) -> bool {
    offered(form).any(|(_, own, ..)| own == place)
}

fn text(context: &PageContext, conflict: &Conflict, value: &Value) -> String {
    let field = conflict.field.as_str();
    let text = match conflict.row {
        Some(_) => value_text(context, field, value),
        None => {
            let most_exact = ["date", "year_text", field]
                .into_iter()
                .find_map(|part| value.get(part));
            value_text(context, field, most_exact.unwrap_or(&Value::Null))
        }
    };
    match (text.is_empty(), conflict.row) {
        (true, Some(_)) => context.text("conflict-removed"),
        (true, None) => context.text("conflict-empty"),
        (false, _) => text,
    }
}

/// Draws the choices that belong at this field or row.
pub(super) fn choices(context: &PageContext, form: &Form, place: &str) -> AnyView {
    let choice = |(name, _, conflict, json): (String, String, Conflict, &str)| {
        let sides = [
            ("ours", "difference-yours", &conflict.ours),
            ("theirs", "difference-theirs", &conflict.theirs),
        ];
        let options = sides.map(|(side, key, value)| {
            let is_picked = (form.get(&name) == "theirs") == (side == "theirs");
            view! {
                <label>
                    <input type="radio" name=name.clone() value=side checked=is_picked />
                    <span class="quiet">{context.text(key)} ": "</span>
                    {text(context, &conflict, value)}
                </label>
            }
        });
        view! {
            <fieldset class="whole conflict">
                <legend>
                    {context.with("conflict-pick", "field", context.field_name(&conflict.field))}
                </legend>
                {hidden(CONFLICT, json)}
                {Vec::from(options)}
            </fieldset>
        }
    };
    offered(form)
        .filter(|(_, own, ..)| own == place)
        .map(choice)
        .collect_view()
        .into_any()
}
