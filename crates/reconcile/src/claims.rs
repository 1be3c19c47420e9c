//! A claim is the address that a file states for one of its entries, as in the citation key
//! `bmj-2-1107`. A claim is believed only if the entry resembles the work at that address.

use std::collections::HashMap;

use bmj_linkage::{Comparison, Decision, Fingerprint, Situation, decide};
use bmj_model::{Authorities, ParsedFile, Record, RecordId};

use crate::known::Work;

/// The readers keep an entry's key in `extra`, under one of these names.
pub const KEY_NAMES: [&str; 6] = [
    bmj_model::KEY_COLUMN,
    "citation key",
    "ID",
    "id",
    "001",
    "Key",
];

/// The address that an entry states.
#[derive(Clone, Copy)]
pub struct Claim {
    pub id: RecordId,
    /// Whether the address is written as only our export writes it. That is not so in JSON, because
    /// `bmj parse` gives an address to any line.
    pub is_export_key: bool,
}

/// Returns the entry's key in its file, such as BibTeX's citation key.
pub fn key(record: &Record) -> Option<&str> {
    let named = |name: &&str| record.extra.iter().find(|(own, _)| own == name);
    KEY_NAMES
        .iter()
        .find_map(named)
        .map(|(_, key)| key.as_str())
}

/// Returns the claim of the entry with this index.
pub fn claim(file: &ParsedFile, entry: usize) -> Option<Claim> {
    let is_export_key = file.origin.format != "jsonl";
    let key = key(&file.entries[entry].record).filter(|_| is_export_key);
    let id = key.and_then(bmj_export::address_in_key);
    let id = id.or(file.origin.addresses.get(&entry).copied())?;
    Some(Claim { id, is_export_key })
}

/// Returns the addresses that the file's entries state.
pub fn claimed_addresses(file: &ParsedFile) -> Vec<RecordId> {
    (0..file.entries.len())
        .filter_map(|entry| Some(claim(file, entry)?.id))
        .collect()
}

/// Returns the volume that the file was exported from, if at least half of its entries are from
/// that volume and none is from another. `claimed` holds the works at the [`claimed_addresses`].
pub fn home_volume(file: &ParsedFile, claimed: &[Work]) -> Option<u32> {
    let by_id: HashMap<RecordId, &Work> = claimed.iter().map(|work| (work.id(), work)).collect();
    let no_authorities = Authorities::default();
    let is_export_of = |entry: &Record, stored: &Record| {
        let [one, other] = [entry, stored].map(|it| Fingerprint::of(it, &no_authorities));
        decide(&Comparison::of(&one, &other), Situation::OwnExport) == Decision::Same
    };
    let volume_of = |at: usize| {
        let stored = &by_id.get(&claim(file, at)?.id)?.stored.record;
        let entry = &file.entries[at].record;
        (entry.title == stored.title || is_export_of(entry, stored)).then_some(stored.volume)
    };
    let volumes: Vec<u32> = (0..file.entries.len()).filter_map(volume_of).collect();
    let first = *volumes.first()?;
    (2 * volumes.len() >= file.entries.len() && volumes.iter().all(|volume| *volume == first))
        .then_some(first)
}

/// Returns whether the file is our own printed list of records from several volumes. The numbers in
/// such a list only count its lines.
pub fn is_printed_selection(file: &ParsedFile) -> bool {
    file.title == bmj_export::SELECTION_TITLE
}
