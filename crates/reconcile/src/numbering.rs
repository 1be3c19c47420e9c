//! Decides whose printed numbers hold, when editors have numbered a volume and a file numbers it too.
//!
//! A numbering is one decision about the whole volume. Merged record by record, it would give false
//! conflicts, and one number to two records. So the file's numbers are taken all together, unless the
//! volume has had them before and the file is merely old.

use bmj_model::{Change, ParsedFile, Record, RecordField, Renumberings, StoredRecord};

use crate::known::{Known, Work};
use crate::matching::Match;

fn has_plain_number(record: &Record) -> bool {
    record.printed_number().parse::<u32>().is_ok()
}

fn is_numbered_by_editors(work: &Work) -> bool {
    work.stored.as_imported().printed_number() != work.stored.record.printed_number()
}

/// Returns the entries whose works take the file's numbers. It clears `has_number` for the entries whose
/// differing numbers it has decided on, so that the merge leaves those alone.
pub fn decide(
    file: &ParsedFile,
    matches: &[Option<Match>],
    has_number: &mut [bool],
    known: &Known<'_>,
    renumberings: &Renumberings,
) -> Vec<usize> {
    // A number such as `12а` was typed for that one record, so it is merged like any other field.
    let numbered = Vec::from_iter(matches.iter().enumerate().filter_map(|(entry, found)| {
        let work = &known.works[found.filter(|it| it.is_sure && has_number[entry])?.work];
        (work.is_live() && has_plain_number(&work.stored.record)).then_some((entry, work))
    }));
    if !file.origin.is_printed()
        || !numbered
            .iter()
            .any(|(_, work)| is_numbered_by_editors(work))
    {
        return Vec::new();
    }
    for (entry, work) in &numbered {
        has_number[*entry] =
            file.entries[*entry].record.printed_number() == work.stored.record.printed_number();
    }
    let backward = renumberings.reversed();
    let has_had_it = |(entry, work): &(usize, &Work)| {
        let number = file.entries[*entry].record.printed_number();
        let mut former =
            (1..=backward.all().len()).map(|steps| backward.address_until(steps, work.id()));
        work.all_records().any(|it| it.printed_number() == number)
            || former.any(|id| id.number.to_string() == number)
    };
    if numbered.iter().all(has_had_it) {
        return Vec::new();
    }
    numbered.into_iter().map(|(entry, _)| entry).collect()
}

/// Adds the entry's printed number to what the entry changes in its stored record.
pub fn take_number(entry: &Record, stored: &StoredRecord, change: &mut Option<Change>) {
    if entry.printed_number() == stored.record.printed_number() {
        return;
    }
    let change = change.get_or_insert_with(|| Change {
        fields: Vec::new(),
        conflicts: Vec::new(),
        ours: stored.clone(),
        theirs: None,
    });
    change.fields.push(RecordField::PrintedNumber);
    for version in std::iter::once(&mut change.ours).chain(&mut change.theirs) {
        let printed_number = entry.printed_number().into_owned();
        *version = version.corrected(Record {
            printed_number,
            ..version.record.clone()
        });
    }
}
