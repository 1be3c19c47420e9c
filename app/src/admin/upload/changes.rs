//! What an import would change in stored records, with similar changes grouped.

use std::collections::BTreeMap;

use bmj_model::{Change, ImportPlan, Record, RecordField, StoredRecord};
use leptos::prelude::*;

use crate::PageContext;
use crate::admin::difference::FieldDifference;

/// A longer value is not repeated in a group's heading.
const LONGEST_IN_A_HEADING: usize = 80;

/// One record before and after the import.
pub struct Pair<'a> {
    pub stored: &'a StoredRecord,
    pub after: &'a Record,
    pub fields: Vec<RecordField>,
}

/// Records that change in the same fields. Records that have the same old and new value form a
/// group of their own.
pub struct Group<'a> {
    pub heading: String,
    pub pairs: Vec<Pair<'a>>,
}

impl Pair<'_> {
    fn values(&self) -> Option<[String; 2]> {
        let [field] = self.fields[..] else {
            return None;
        };
        let values = [&self.stored.record, self.after].map(|record| record.text_of(field));
        let is_short = values
            .iter()
            .all(|value| value.chars().count() <= LONGEST_IN_A_HEADING);
        (is_short && values[0] != values[1]).then_some(values)
    }

    /// The table of the changed fields. `headings` are the translation keys of its two columns'
    /// headings.
    pub fn difference(&self, context: &PageContext, headings: [&str; 2]) -> AnyView {
        let (one, other) = (&self.stored.record, self.after);
        view! { <FieldDifference context headings one other fields=&self.fields /> }.into_any()
    }
}

/// Groups the changes, with the largest group first.
fn grouped<'a>(context: &PageContext, pairs: Vec<Pair<'a>>) -> Vec<Group<'a>> {
    let mut counts: BTreeMap<_, usize> = BTreeMap::new();
    for pair in &pairs {
        *counts
            .entry((pair.fields.clone(), pair.values()))
            .or_default() += 1;
    }
    let mut groups: BTreeMap<_, Vec<Pair<'a>>> = BTreeMap::new();
    for pair in pairs {
        let (fields, values) = (pair.fields.clone(), pair.values());
        let is_shared = counts[&(fields.clone(), values.clone())] > 1;
        groups
            .entry((fields, values.filter(|_| is_shared)))
            .or_default()
            .push(pair);
    }
    let group = |((fields, values), pairs): ((Vec<RecordField>, Option<[String; 2]>), _)| {
        let names =
            Vec::from_iter(fields.iter().map(|field| context.field_name(field.key()))).join(", ");
        let heading = match values
            .map(|values| values.map(|it| if it.is_empty() { "—".to_owned() } else { it }))
        {
            Some([from, to]) => format!("{names}: {from} → {to}"),
            None => names,
        };
        Group { heading, pairs }
    };
    let mut groups: Vec<Group<'a>> = groups.into_iter().map(group).collect();
    groups.sort_by_key(|group| std::cmp::Reverse(group.pairs.len()));
    groups
}

fn with_stored(plan: &ImportPlan) -> impl Iterator<Item = (&StoredRecord, &Change)> {
    plan.changes
        .iter()
        .filter_map(|(at, change)| Some((plan.outcomes[*at].stored()?, change)))
}

/// The changes that need no decision. Changes of the printed number are left out, because they have
/// their own list.
pub fn changed<'a>(context: &PageContext, plan: &'a ImportPlan) -> Vec<Group<'a>> {
    let pair = |(stored, change): (&'a StoredRecord, &'a Change)| {
        let mut fields = change.fields.clone();
        fields.retain(|field| *field != RecordField::PrintedNumber);
        if change.fields.is_empty() && change.theirs.is_none() {
            fields.push(RecordField::Text);
        }
        (!fields.is_empty()).then_some(Pair {
            stored,
            after: &change.ours.record,
            fields,
        })
    };
    grouped(context, with_stored(plan).filter_map(pair).collect())
}

/// The first `most` conflicts, each with the file's values.
pub fn conflicts<'a>(context: &PageContext, plan: &'a ImportPlan, most: usize) -> Vec<Group<'a>> {
    let pair = |(stored, change): (&'a StoredRecord, &'a Change)| {
        Some(Pair {
            stored,
            after: &change.theirs.as_ref()?.record,
            fields: change.conflicts.clone(),
        })
    };
    grouped(
        context,
        with_stored(plan).filter_map(pair).take(most).collect(),
    )
}

/// A group, folded under its heading and its count.
#[component]
pub fn Folded<'a>(
    context: &'a PageContext,
    group: &'a Group<'a>,
    is_open: bool,
    content: AnyView,
) -> AnyView {
    view! {
        <details open=is_open>
            <summary>
                {group.heading.clone()} " "
                <span class="count">{context.count("records-count", group.pairs.len())}</span>
            </summary>
            {content}
        </details>
    }
    .into_any()
}
