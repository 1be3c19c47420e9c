//! The keys in a record's `match_keys` column. A short file is compared only with the records that share
//! such a key with one of its entries.

use bmj_model::{Record, StoredRecord};
use bmj_text::loose_key;

/// Titles are compared by this many letters at their start and at their end.
const END_LETTERS: usize = 12;

/// Returns the key of a printed number that is not the address's number.
pub fn of_number(number: impl std::fmt::Display) -> String {
    format!("#{number}")
}

/// Returns the start and the end of the title, the first author's family name and the printed number.
pub fn of(record: &Record) -> Vec<String> {
    let letters = Vec::from_iter(loose_key(record.heading()).chars());
    let length = END_LETTERS.min(letters.len());
    let ends = [&letters[..length], &letters[letters.len() - length..]].map(String::from_iter);
    let family = record
        .authors
        .first()
        .map(|name| loose_key(record.name(name).family));
    let number = Some(&record.printed_number)
        .filter(|it| !it.is_empty())
        .map(of_number);
    ends.into_iter()
        .chain(family)
        .chain(number)
        .filter(|key| !key.is_empty())
        .collect()
}

/// Returns the keys of the record and of its imported version, one on each line.
pub fn column(stored: &StoredRecord) -> String {
    let mut keys = of(&stored.record);
    keys.extend(stored.imported.iter().flat_map(|imported| of(imported)));
    keys.sort_unstable();
    keys.dedup();
    keys.join("\n")
}
