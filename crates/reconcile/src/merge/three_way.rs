//! Joins what a file has changed in a record with what editors have. Only a field that both have
//! changed differently is a conflict.

use bmj_model::{
    Change, Record, RecordField, RecordStatus, StoredRecord, Value, ValueMut, merge_changes,
};
use serde_json::json;

use super::round_trip::RoundTrip;
use crate::fields::{self, SETS, differences, differs, merge_items};

/// Divides the file's changes into those that can be taken, and those that conflict with an
/// editor's change since `base`. A value that the stored record has already is no change.
fn taken_and_conflicting(
    stored: &StoredRecord,
    base: &Record,
    theirs: &Record,
    mut changed: Vec<RecordField>,
) -> (Vec<RecordField>, Vec<RecordField>) {
    let ours = &stored.record;
    changed.retain(|field| differs(ours, theirs, *field));
    if !stored.is_live() {
        changed.retain(|field| *field != RecordField::PrintedNumber);
        return (Vec::new(), changed);
    }
    changed.into_iter().partition(|field| {
        // An empty statement of responsibility is printed from the names, so it is no edit.
        let is_derived = SETS.contains(field)
            || (*field == RecordField::Responsibility && ours.responsibility.is_empty());
        is_derived || *field == RecordField::Extra || !differs(base, ours, *field)
    })
}

/// Merges row by row the lists that both the file and an editor have changed. A list stays among the
/// `conflicts` only if both have changed one row. Returns `theirs` with the merged lists.
fn with_rows_merged(
    stored: &StoredRecord,
    base: &Record,
    theirs: &Record,
    taken: &mut Vec<RecordField>,
    conflicts: &mut Vec<RecordField>,
) -> Record {
    let is_list = |field: &RecordField| {
        matches!(
            theirs.value(*field),
            Value::Texts(_) | Value::Classes(_) | Value::Reviews(_)
        )
    };
    let lists = Vec::from_iter(conflicts.iter().copied().filter(is_list));
    // The file of a record that an editor typed in has no base, so all its rows would count as added.
    if lists.is_empty() || !stored.is_live() || base.text.is_empty() && base.title.is_empty() {
        return theirs.clone();
    }
    let (merged, in_rows) = merge_changes(&json!(base), &json!(theirs), &json!(stored.record));
    let Ok(merged) = serde_json::from_value(merged) else {
        return theirs.clone();
    };
    for list in lists
        .iter()
        .filter(|list| in_rows.iter().all(|it| it.field != list.key()))
    {
        conflicts.retain(|field| field != list);
        taken.extend(differs(&merged, &stored.record, *list).then_some(list));
    }
    with_fields(theirs, &lists, &merged)
}

/// Returns the record with these fields of `theirs`. The sets and `extra` are merged separately.
fn with_fields(record: &Record, taken: &[RecordField], theirs: &Record) -> Record {
    let mut record = record.clone();
    let plain = taken
        .iter()
        .filter(|field| !SETS.contains(field) && **field != RecordField::Extra);
    plain.for_each(|field| fields::copy(*field, theirs, &mut record));
    record
}

/// Merges a new edition of the last import, which becomes the base of the next merge.
///
/// In the fields `from_our_print`, the edition only repeats the editors' corrections. These stay out
/// of the new base. Otherwise a later edition without them would seem to take them back.
pub fn merge_edition(
    stored: &StoredRecord,
    mut theirs: Record,
    from_our_print: &[RecordField],
) -> Option<Change> {
    // A record that an editor typed in has an empty base, whose missing number is no difference.
    let typed = (stored.as_imported().number == 0).then(|| Record {
        volume: theirs.volume,
        number: theirs.number,
        ..stored.as_imported().clone()
    });
    let base = typed.as_ref().unwrap_or(stored.as_imported());
    from_our_print
        .iter()
        .for_each(|field| fields::copy(*field, base, &mut theirs));
    if *base == theirs || (!from_our_print.is_empty() && differences(base, &theirs).is_empty()) {
        return None;
    }
    let (mut fields, mut conflicts) =
        taken_and_conflicting(stored, base, &theirs, differences(base, &theirs));
    if stored.is_live() && stored.imported.is_none() && from_our_print.is_empty() {
        return Some(Change {
            fields,
            conflicts,
            ours: StoredRecord::imported(theirs),
            theirs: None,
        });
    }
    let incoming = with_rows_merged(stored, base, &theirs, &mut fields, &mut conflicts);
    let merged = |taken: &[RecordField], imported: Record| {
        let mut record = with_fields(&stored.record, taken, &incoming);
        fields::merge_sets(base, &mut record, &theirs);
        merge_items(&base.warnings, &mut record.warnings, &theirs.warnings);
        merge_items(&base.extra, &mut record.extra, &theirs.extra);
        record.text.clone_from(&theirs.text);
        record.keep_responsibility_true(&theirs);
        StoredRecord::imported(imported).corrected(record)
    };
    // A base that keeps the old line makes the pages show the fields, and not the new line.
    let text = if from_our_print.is_empty() {
        &theirs.text
    } else {
        &base.text
    };
    let imported = Record {
        text: text.clone(),
        ..theirs.clone()
    };
    if conflicts.is_empty() {
        let ours = merged(&fields, imported);
        return stored.is_live().then_some(Change {
            fields,
            conflicts,
            ours,
            theirs: None,
        });
    }
    // The base keeps its old values in the conflicting fields, so the next import asks again.
    let undecided = Record {
        text: base.text.clone(),
        ..with_fields(&theirs, &conflicts, base)
    };
    Some(Change {
        ours: if fields.is_empty() {
            stored.clone()
        } else {
            merged(&fields, undecided)
        },
        theirs: Some(merged(&[&fields[..], &conflicts].concat(), imported)),
        fields,
        conflicts,
    })
}

/// Merges the `changed` fields of `theirs` as an editor's corrections. `theirs` is an edited export
/// of `base`, and `round_trip` is what the unedited export parses into.
pub fn merge_correction(
    stored: &StoredRecord,
    base: &Record,
    round_trip: &Record,
    theirs: &Record,
    changed: Vec<RecordField>,
) -> Option<Change> {
    let (mut fields, mut conflicts) = taken_and_conflicting(stored, base, theirs, changed);
    let incoming = with_rows_merged(stored, round_trip, theirs, &mut fields, &mut conflicts);
    let merged = |taken: &[RecordField]| {
        let mut record = with_fields(&stored.record, taken, &incoming);
        if taken.iter().any(|field| SETS.contains(field)) {
            fields::merge_sets(round_trip, &mut record, theirs);
        }
        if taken.contains(&RecordField::Extra) {
            record
                .extra
                .retain(|(name, _)| theirs.extra.iter().all(|(own, _)| own != name));
            record.extra.extend(theirs.extra.iter().cloned());
        }
        record.keep_responsibility_true(&stored.record);
        stored.corrected(record)
    };
    let ours = if fields.is_empty() {
        stored.clone()
    } else {
        merged(&fields)
    };
    let theirs = (!conflicts.is_empty()).then(|| StoredRecord {
        standing: RecordStatus::Live,
        ..merged(&[&fields[..], &conflicts].concat())
    });
    (theirs.is_some() || ours != *stored).then_some(Change {
        fields,
        conflicts,
        ours,
        theirs,
    })
}

/// Repeats a user's edit in the stored value of a field that the parser misreads in our printed
/// line. Returns false, and changes nothing, unless the edited words occur exactly once there.
pub fn repeat_edit(field: RecordField, trip: &RoundTrip<'_>, theirs: &mut Record) -> bool {
    let (was, stored) = (trip.parsed.text_of(field), trip.version.text_of(field));
    let is_plain = fields::parts_of(field).count() == 1;
    let ValueMut::Text(is) = theirs.value_mut(field) else {
        return false;
    };
    let [old, new] = [was.as_str(), is.as_str()].map(|text| Vec::from_iter(text.split(' ')));
    let start = old
        .iter()
        .zip(&new)
        .take_while(|(one, other)| one == other)
        .count();
    let end = old[start..]
        .iter()
        .rev()
        .zip(new[start..].iter().rev())
        .take_while(|(one, other)| one == other)
        .count();
    // The word before the edit is included, so that an insertion has a place too.
    let [old, new] =
        [old, new].map(|words| words[start.saturating_sub(1)..words.len() - end].join(" "));
    let is_found = is_plain && !old.is_empty() && stored.matches(&old).count() == 1;
    if is_found {
        *is = stored.replace(&old, &new);
    }
    is_found
}
