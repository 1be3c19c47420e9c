//! Gives each entry of a file its address: that of its stored work, or one that was never used.

use std::collections::{HashMap, HashSet};

use bmj_model::{ParsedFile, Record, RecordId};

use crate::claims::is_printed_selection;
use crate::known::Known;
use crate::matching::Match;

/// Gives the record its address. The number that it had in the file becomes its printed number.
pub fn set_address(record: &mut Record, id: RecordId) {
    if record.printed_number.is_empty() && record.number > 0 {
        record.printed_number = record.number.to_string();
    }
    (record.volume, record.number) = (id.volume, id.number);
    record.settle();
}

/// Gives all entries their addresses, and returns for each whether the file had numbered it.
pub fn assign(file: &mut ParsedFile, matches: &[Option<Match>], known: &Known<'_>) -> Vec<bool> {
    let (volume, volume_in_file) = (known.volume, file.volume.replace(known.volume));
    let has_numbers = !is_printed_selection(file);
    let in_volume = || known.works.iter().filter(|work| work.id().volume == volume);
    let mut used: HashSet<u32> = in_volume().map(|work| work.id().number).collect();
    let numbers = file.entries.iter().map(|entry| entry.record.number);
    let mut last = used.iter().copied().chain(numbers).max().unwrap_or(0);
    // A chapter names its collection by its number in the file, or else in the stored volume.
    let mut by_number: HashMap<u32, RecordId> = in_volume()
        .filter(|work| work.is_live())
        .filter_map(|work| Some((work.stored.record.printed_number().parse().ok()?, work.id())))
        .collect();

    let mut has_number = Vec::with_capacity(matches.len());
    for (entry, found) in file.entries.iter_mut().zip(matches) {
        let record = &mut entry.record;
        let in_this_volume = |number| RecordId { volume, number };
        let id = match found.filter(|found| found.is_sure) {
            Some(found) => known.works[found.work].id(),
            None if record.number > 0 && used.insert(record.number) => {
                in_this_volume(record.number)
            }
            None => {
                last += 1;
                in_this_volume(last)
            }
        };
        by_number.insert(record.number, id);
        has_number.push(has_numbers && (record.number > 0 || !record.printed_number.is_empty()));
        set_address(record, id);
    }
    for (entry, found) in file.entries.iter_mut().zip(matches) {
        // Our own export names a collection by its address, which needs no translation.
        let is_exported = found.is_some_and(|found| found.has_export_key);
        if let Some(id) = &mut entry.record.collection
            && (id.volume == 0 || (Some(id.volume) == volume_in_file && !is_exported))
        {
            *id = *by_number
                .get(&id.number)
                .unwrap_or(&RecordId { volume, ..*id });
        }
    }
    for class in &mut file.classes {
        class.volume = volume;
    }
    has_number
}
