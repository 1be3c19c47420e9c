//! Merges each matched entry into its stored work, field by field.
//!
//! An entry is either a new edition of what was last imported, or our own export with a user's
//! corrections. Both are three-way merges: `base` is what the entry was made from, `ours` is the
//! stored record with the editors' corrections, and `theirs` is what the entry says.

mod entry;
mod reading;
pub mod redirected;
mod round_trip;
mod spreadsheet;
mod three_way;

use std::collections::{HashMap, HashSet};

use bmj_model::{ParsedFile, Record, RecordId};

use crate::claims::is_printed_selection;
use crate::known::Known;
use crate::matching::Match;
use entry::{MatchedEntry, Merged};
use reading::FileScope;
use round_trip::Exporter;
pub use three_way::merge_edition;

/// Merges each entry that surely has a stored work. The results are keyed by the entry's index.
pub fn merge_entries(
    file: &ParsedFile,
    matches: &[Option<Match>],
    has_number: &[bool],
    known: &Known<'_>,
) -> HashMap<usize, Merged> {
    let is_usable = |found: &Match| found.is_sure && !known.works[found.work].is_undone;
    if !matches.iter().flatten().any(is_usable) {
        return HashMap::new();
    }
    let scope = FileScope::of(file, known.authorities);
    let matched = |(index, found): (usize, &Option<Match>)| {
        let found = found.filter(is_usable)?;
        Some(MatchedEntry {
            index,
            entry: &file.entries[index].record,
            work: &known.works[found.work],
            scope: &scope,
            found,
            has_number: has_number[index],
            round_trips: Vec::new(),
        })
    };
    let mut entries = Vec::from_iter(matches.iter().enumerate().filter_map(matched));
    add_round_trips(&mut entries, file, known);
    entries.iter().map(|it| (it.index, it.merge())).collect()
}

/// Gives the entries that may be our export the round trips of their works. It goes back one
/// version at a time, and stops for an entry when a round trip equals it.
fn add_round_trips<'a>(entries: &mut [MatchedEntry<'a>], file: &ParsedFile, known: &Known<'a>) {
    let open = (0..entries.len()).filter(|at| entries[*at].needs_round_trip());
    let mut open = Vec::from_iter(open.map(|at| (at, entries[at].exported_versions().into_iter())));
    let Some(exporter) = open
        .first()
        .and_then(|_| Exporter::new(&file.origin, known))
    else {
        return;
    };
    while !open.is_empty() {
        let by_id: HashMap<RecordId, usize> = open
            .iter()
            .map(|(at, _)| (entries[*at].work.id(), *at))
            .collect();
        let mut versions = Vec::from_iter(open.iter_mut().filter_map(|(_, older)| older.next()));
        if file.origin.is_printed() {
            versions.extend(printed_with(entries, &by_id, is_printed_selection(file)));
        }
        for round_trip in exporter.round_trips(&versions) {
            if let Some(at) = by_id.get(&round_trip.version.id()) {
                entries[*at].round_trips.push(round_trip);
            }
        }
        open.retain(|(at, older)| older.len() > 0 && !entries[*at].is_unedited_export());
    }
}

/// Returns the other records that affect how the wanted ones are printed: their collections, the
/// records that have the same printed numbers, and in a selection all records.
fn printed_with<'a>(
    entries: &[MatchedEntry<'a>],
    wanted: &HashMap<RecordId, usize>,
    is_selection: bool,
) -> Vec<&'a Record> {
    let record = |entry: &MatchedEntry<'a>| &entry.work.stored.record;
    let records = || wanted.values().map(|at| record(&entries[*at]));
    let numbers: HashSet<_> = records().map(Record::printed_number).collect();
    let collections: HashSet<_> = records().filter_map(|it| it.collection).collect();
    let others = entries
        .iter()
        .map(record)
        .filter(|it| !wanted.contains_key(&it.id()));
    others
        .filter(|it| {
            is_selection || numbers.contains(&it.printed_number()) || collections.contains(&it.id())
        })
        .collect()
}
