//! Merges two people's changes to one thing, field by field, and in a list row by row.
//!
//! The thing is a JSON object. `base` is the version that both started from, and `ours` and `theirs`
//! are their results.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::rows::{merge_rows, origins};
use crate::{Control, RecordField, differing_fields};

/// The items of these lists are only ever added and removed, so they never conflict.
const SETS: [&str; 3] = ["aliases", "bodies", "warnings"];

/// A field or a row that both sides have changed differently.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Conflict {
    pub field: String,
    /// The row's place in the merged list, or `None` if the conflict is about a whole field.
    pub row: Option<usize>,
    /// Our row, which is `null` if we removed it. For a whole field, this is an object with the
    /// field and its parts, such as `year` and `date`.
    pub ours: Value,
    pub theirs: Value,
}

impl Conflict {
    /// Puts `chosen`, which is one of the two values, in place of the other in `merged`.
    pub fn resolve(&self, merged: &mut Value, chosen: &Value) {
        let Some(object) = merged.as_object_mut() else {
            return;
        };
        let Some(row) = self.row else {
            object.retain(|key, _| whole(key) != self.field);
            return object.extend(chosen.as_object().cloned().unwrap_or_default());
        };
        let list = object
            .entry(&self.field)
            .or_insert(Value::Array(Vec::new()));
        let Some(rows) = list.as_array_mut() else {
            return;
        };
        let found = rows
            .iter()
            .position(|it| [&self.ours, &self.theirs].contains(&it));
        if let Some(at) = found {
            rows.remove(at);
        }
        if !chosen.is_null() {
            rows.insert(found.unwrap_or(row.min(rows.len())), chosen.clone());
        }
    }
}

/// Returns the field that this key is a part of. The parts of a field are merged as one value.
fn whole(key: &str) -> &str {
    RecordField::from_key(key).map_or(key, |field| field.whole().key())
}

fn parts(object: &Value, field: &str) -> Value {
    let all = object.as_object().into_iter().flatten();
    let own = all.filter(|(key, _)| whole(key) == field);
    Value::Object(
        own.map(|(key, value)| (key.clone(), value.clone()))
            .collect(),
    )
}

fn merge_maps(versions: [&Value; 3]) -> Value {
    let [base, ours, theirs] = versions;
    let mut merged: Map<String, Value> = ours.as_object().cloned().unwrap_or_default();
    for key in differing_fields(base, theirs).filter(|key| ours[*key] == base[*key]) {
        merged.remove(key);
        merged.extend(theirs.get(key).map(|value| (key.to_owned(), value.clone())));
    }
    Value::Object(merged)
}

/// Merges a row that both sides have edited. Returns the row with our values where the two conflict,
/// and the row with theirs.
fn merge_row(base: &Value, ours: &Value, theirs: &Value) -> [Value; 2] {
    [(ours, theirs), (theirs, ours)].map(|(winner, other)| match base {
        Value::Object(_) => merge_changes(base, winner, other).0,
        _ => winner.clone(),
    })
}

fn rows<'a>(object: &'a Value, field: &str) -> &'a [Value] {
    object[field].as_array().map_or(&[], Vec::as_slice)
}

/// A record has a list of names for each role. Where `side` has given a name another role, this gives it
/// that role in `base` and in `other` too, so that a correction of the name in `other` is not lost.
fn follow_roles(base: &mut Value, side: &Value, other: &mut Value) {
    let is_names = |field: &&RecordField| matches!(field.spec().control, Control::Names(_));
    let roles = || {
        RecordField::ALL
            .iter()
            .filter(is_names)
            .map(|field| field.key())
    };
    for from in roles() {
        for name in rows(base, from)
            .to_vec()
            .iter()
            .filter(|name| !rows(side, from).contains(name))
        {
            let has_gained =
                |to: &&str| rows(side, to).contains(name) && !rows(base, to).contains(name);
            let in_base = rows(base, from).iter().position(|it| it == name);
            let in_other = origins(rows(base, from), rows(other, from), true)
                .iter()
                .position(|it| *it == in_base);
            let (Some(to), Some(in_base), Some(in_other)) =
                (roles().find(has_gained), in_base, in_other)
            else {
                continue;
            };
            for (object, at) in [(&mut *base, in_base), (&mut *other, in_other)] {
                let (mut old, mut new) = (rows(object, from).to_vec(), rows(object, to).to_vec());
                new.push(old.remove(at));
                (object[from], object[to]) = (old.into(), new.into());
            }
        }
    }
}

/// Returns `ours` with the changes that lead from `base` to `theirs`, and the conflicts. In a
/// conflict, the result keeps our value.
pub fn merge_changes(base: &Value, ours: &Value, theirs: &Value) -> (Value, Vec<Conflict>) {
    let [mut base, mut ours, mut theirs] = [base, ours, theirs].map(Value::clone);
    follow_roles(&mut base, &ours, &mut theirs);
    follow_roles(&mut base, &theirs, &mut ours);
    let (base, ours, theirs) = (&base, &ours, &theirs);
    let mut merged = ours.as_object().cloned().unwrap_or_default();
    let mut conflicts = Vec::new();
    let mut fields = Vec::from_iter(differing_fields(base, theirs).map(whole));
    fields.sort_unstable();
    fields.dedup();
    for field in fields {
        let [was, own, other] = [base, ours, theirs].map(|it| parts(it, field));
        let values = [base, ours, theirs].map(|it| &it[field]);
        let conflict = |row, [ours, theirs]: [Value; 2]| Conflict {
            field: field.to_owned(),
            row,
            ours,
            theirs,
        };
        let value = if own == was || own == other {
            merged.retain(|key, _| whole(key) != field);
            merged.extend(other.as_object().cloned().unwrap_or_default());
            continue;
        } else if values.iter().any(|value| value.is_array()) {
            let lists = [base, ours, theirs].map(|it| rows(it, field));
            let (rows, in_conflict) = merge_rows(lists, !SETS.contains(&field), merge_row);
            conflicts.extend(
                in_conflict
                    .into_iter()
                    .map(|(row, both)| conflict(Some(row), both)),
            );
            Value::Array(rows)
        } else if values.iter().any(|value| value.is_object()) {
            merge_maps(values)
        } else {
            conflicts.push(conflict(None, [own, other]));
            continue;
        };
        merged.insert(field.to_owned(), value);
    }
    (Value::Object(merged), conflicts)
}

/// Applies to `own` the changes that turn `base` into `other`, as [`merge_changes`] does. Returns the
/// names of the fields that have a conflict, in which `own` keeps its value.
pub fn carry_over(base: &Value, other: &Value, own: &mut Value) -> Vec<String> {
    let (merged, conflicts) = merge_changes(base, own, other);
    *own = merged;
    let mut fields = Vec::from_iter(conflicts.into_iter().map(|conflict| conflict.field));
    fields.dedup();
    fields
}
