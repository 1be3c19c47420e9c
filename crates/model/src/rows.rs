//! Merges two edited versions of a list, such as a record's reviews, row by row.

use std::collections::BTreeMap;

use serde_json::Value;

/// Edited rows are compared with each other only in a run of at most this many.
const LONGEST_RUN: usize = 50;

/// Returns how alike two rows are, from 0 to 1.
fn similarity(one: &Value, other: &Value) -> f64 {
    let start = |row: &Value| row.to_string().chars().take(500).collect::<String>();
    let (Value::Object(one), Value::Object(other)) = (one, other) else {
        return strsim::normalized_levenshtein(&start(one), &start(other));
    };
    let shared = one
        .iter()
        .filter(|(key, value)| other.get(*key) == Some(value));
    shared.count() as f64 / one.len().max(other.len()).max(1) as f64
}

/// Returns for each row the row of `base` that it came from, or `None` if the row was added.
pub fn origins(base: &[Value], rows: &[Value], has_edits: bool) -> Vec<Option<usize>> {
    let mut is_kept = vec![false; base.len()];
    let mut origins = Vec::from_iter(rows.iter().map(|row| {
        let at = (0..base.len()).find(|at| !is_kept[*at] && base[*at] == *row)?;
        is_kept[at] = true;
        Some(at)
    }));
    // An edited row stands where its origin stood: in the run after the same unchanged row.
    let mut runs: BTreeMap<Option<usize>, [Vec<usize>; 2]> = BTreeMap::new();
    for at in (0..base.len()).filter(|at| has_edits && !is_kept[*at]) {
        let above = (0..at).rev().find(|above| is_kept[*above]);
        runs.entry(above).or_default()[0].push(at);
    }
    for at in (0..rows.len()).filter(|at| origins[*at].is_none()) {
        let above = origins[..at].iter().rev().find_map(|origin| *origin);
        runs.entry(above).or_default()[1].push(at);
    }
    for [mut old, mut new] in runs.into_values() {
        while !old.is_empty() && !new.is_empty() && old.len().max(new.len()) <= LONGEST_RUN {
            let pairs = (0..old.len()).flat_map(|a| (0..new.len()).map(move |b| (a, b)));
            let scored = pairs.map(|(a, b)| (similarity(&base[old[a]], &rows[new[b]]), a, b));
            let Some((0.6.., a, b)) = scored.max_by(|x, y| x.0.total_cmp(&y.0)) else {
                break;
            };
            origins[new.remove(b)] = Some(old.remove(a));
        }
        if old.len() == new.len() {
            new.into_iter()
                .zip(old)
                .for_each(|(new, old)| origins[new] = Some(old));
        }
    }
    origins
}

/// A row of the merged list: a row of the base, or one that a side has added.
#[derive(Clone, Copy, PartialEq)]
enum Slot<'a> {
    Base(usize),
    Added(&'a Value),
}

/// Returns the rows of both sides in one order. The order is ours, unless only they have moved rows.
fn slots<'a>(sides: [(&'a [Value], &[Option<usize>]); 2]) -> Vec<Slot<'a>> {
    let is_reordered = sides.map(|(_, origins)| !origins.iter().flatten().is_sorted());
    let [mut leading, mut other] = sides.map(|(rows, origins)| {
        let slot = |(row, origin): (_, &Option<usize>)| origin.map_or(Slot::Added(row), Slot::Base);
        Vec::from_iter(rows.iter().zip(origins).map(slot))
    });
    if is_reordered == [false, true] {
        std::mem::swap(&mut leading, &mut other);
    }
    let mut next = 0;
    for slot in other {
        let at = leading
            .iter()
            .position(|it| *it == slot)
            .unwrap_or_else(|| {
                leading.insert(next, slot);
                next
            });
        next = at + 1;
    }
    leading
}

/// Merges our list and theirs, given with their base as `[base, ours, theirs]`. Returns the merged
/// list, and for each conflict its place with our row and theirs. A removed row is `null` there.
///
/// `merge_row` merges a row that both have edited. Without `has_edits`, an edited row counts as one
/// row removed and another added.
pub fn merge_rows(
    [base, ours, theirs]: [&[Value]; 3],
    has_edits: bool,
    merge_row: fn(&Value, &Value, &Value) -> [Value; 2],
) -> (Vec<Value>, Vec<(usize, [Value; 2])>) {
    let [own_origins, other_origins] = [ours, theirs].map(|rows| origins(base, rows, has_edits));
    let sides = [(ours, &own_origins[..]), (theirs, &other_origins[..])];
    let (mut merged, mut conflicts) = (Vec::new(), Vec::new());
    for slot in slots(sides) {
        let [own, other] = match slot {
            Slot::Added(row) => [row.clone(), row.clone()],
            Slot::Base(at) => match sides.map(|(rows, origins)| {
                let found = origins.iter().position(|origin| *origin == Some(at));
                found.map_or(&Value::Null, |found| &rows[found])
            }) {
                [unchanged, row] | [row, unchanged] if *unchanged == base[at] => {
                    [row.clone(), row.clone()]
                }
                [own, other] if own.is_null() || other.is_null() => [own.clone(), other.clone()],
                [own, other] => merge_row(&base[at], own, other),
            },
        };
        if own != other {
            conflicts.push((merged.len(), [own.clone(), other]));
        }
        // A row that both sides have arrived at, in different ways, is listed once.
        let count = |rows: &[Value]| rows.iter().filter(|row| **row == own).count();
        if !own.is_null() && count(&merged) < count(ours).max(count(theirs)).max(1) {
            merged.push(own);
        }
    }
    (merged, conflicts)
}
