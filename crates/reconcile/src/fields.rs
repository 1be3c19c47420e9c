//! Compares and copies a record's fields. Some values have several parts, as a year has its number
//! and its text. Such a field is always compared and copied with all its parts.

use bmj_model::{Control, Record, RecordField};

/// These fields are sets that follow from the names, so they never conflict. The additions and
/// removals of both sides are kept.
pub const SETS: [RecordField; 2] = [RecordField::Bodies, RecordField::FullNames];

/// Returns the field and its parts.
pub fn parts_of(whole: RecordField) -> impl Iterator<Item = RecordField> {
    let all = RecordField::ALL.iter().copied();
    all.filter(move |field| field.whole() == whole)
}

/// Returns whether the field describes the work, unlike the address or the original line.
pub fn is_descriptive(field: RecordField) -> bool {
    !matches!(field.spec().control, Control::Fixed | Control::Pairs)
}

/// Returns whether the records differ in the field or in a part of it.
pub fn differs(one: &Record, other: &Record, whole: RecordField) -> bool {
    parts_of(whole).any(|field| one.value(field) != other.value(field))
}

/// Copies the field and its parts.
pub fn copy(whole: RecordField, from: &Record, to: &mut Record) {
    parts_of(whole).for_each(|field| to.copy_field(field, from));
}

/// Returns the descriptive fields in which the records differ.
pub fn differences(one: &Record, other: &Record) -> Vec<RecordField> {
    let all = RecordField::ALL.iter().copied();
    let mut differing: Vec<_> = all
        .filter(|field| is_descriptive(*field) && one.value(*field) != other.value(*field))
        .map(RecordField::whole)
        .collect();
    differing.dedup();
    differing
}

/// Returns a printed line without its number, or the whole text of any other entry.
pub fn line_of(record: &Record) -> &str {
    if record.verbatim {
        bmj_ingest::without_number(&record.text)
    } else {
        &record.text
    }
}

/// Makes in `ours` the additions and removals that lead from `base` to `theirs`.
pub fn merge_items<T: Clone + PartialEq>(base: &[T], ours: &mut Vec<T>, theirs: &[T]) {
    if ours == base {
        return theirs.clone_into(ours);
    }
    ours.retain(|item| theirs.contains(item) || !base.contains(item));
    let is_added = |item: &&T| !base.contains(item) && !ours.contains(item);
    let added = Vec::from_iter(theirs.iter().filter(is_added).cloned());
    ours.extend(added);
}

/// Merges each of the [`SETS`] with [`merge_items`].
pub fn merge_sets(base: &Record, ours: &mut Record, theirs: &Record) {
    merge_items(&base.bodies, &mut ours.bodies, &theirs.bodies);
    let [base, mut own, theirs] =
        [base, ours, theirs].map(|record| Vec::from_iter(record.full_names.clone()));
    merge_items(&base, &mut own, &theirs);
    ours.full_names = own.into_iter().collect();
}
