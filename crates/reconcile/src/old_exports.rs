//! Gives an export of a draft today's addresses, if the draft has been renumbered since the export.
//!
//! An export does not say when it was made. So each numbering that the draft has had is tried, and the
//! one is taken under which the entries fit the works best.

use std::collections::HashMap;

use bmj_export::versioned_key;
use bmj_model::{ParsedFile, Record, RecordId, Renumberings};
use bmj_text::loose_key;

use crate::claims::{KEY_NAMES, claim, key};
use crate::known::Work;

/// How well an entry fits the work that its address meant under one numbering.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    None = 0,
    SameAuthorsAndYear = 1,
    SameTitle = 2,
    /// The key of a table's row has a hash of the exported version.
    SameHash = 4,
}

struct History<'a> {
    works: HashMap<RecordId, &'a Work>,
    forward: &'a Renumberings,
    backward: Renumberings,
}

impl<'a> History<'a> {
    /// Returns the fit under the numbering after the first `count` renumberings, with the version that the
    /// entry's hash names.
    fn fit(&self, entry: &Record, claimed: RecordId, count: usize) -> (Fit, Option<&'a Record>) {
        let Some(work) = self.works.get(&self.forward.address_after(count, claimed)) else {
            return (Fit::None, None);
        };
        let steps_back = self.forward.all().len() - count;
        let has_key = |version: &&Record| {
            let collection = version
                .collection
                .map(|id| self.backward.address_until(steps_back, id));
            // A renumbering can change whether the original line is still shown.
            [true, false].into_iter().any(|verbatim| {
                let exported = Record {
                    number: claimed.number,
                    collection,
                    verbatim,
                    ..(*version).clone()
                };
                key(entry) == Some(&versioned_key(&exported))
            })
        };
        let has_hash = key(entry).is_some_and(|key| key.contains("-v"));
        if let Some(version) = work.all_records().filter(|_| has_hash).find(has_key) {
            return (Fit::SameHash, Some(version));
        }
        let fit = |version: &Record| match () {
            () if loose_key(&version.title) == loose_key(&entry.title) => Fit::SameTitle,
            () if (&version.authors, version.year) == (&entry.authors, entry.year) => {
                Fit::SameAuthorsAndYear
            }
            () => Fit::None,
        };
        (work.all_records().map(fit).max().unwrap_or(Fit::None), None)
    }
}

fn readdress(entry: &mut Record, old: RecordId, new: RecordId, version: Option<&Record>) {
    let plain_key = format!("bmj-{}-{}", new.volume, new.number);
    for (name, value) in &mut entry.extra {
        if KEY_NAMES.contains(&name.as_str()) && bmj_export::address_in_key(value) == Some(old) {
            *value = version.map_or_else(|| plain_key.clone(), versioned_key);
        }
    }
    if entry.number == old.number {
        entry.number = new.number;
    }
    if entry.printed_number == old.number.to_string() {
        entry.printed_number = new.number.to_string();
    }
}

/// A collection that is named only by its number is in `volume`.
fn renumber_collection(entry: &mut Record, volume: u32, renumberings: &Renumberings, count: usize) {
    if let Some(collection) = &mut entry.collection {
        let volume = if collection.volume == 0 {
            volume
        } else {
            collection.volume
        };
        collection.number = renumberings
            .address_after(
                count,
                RecordId {
                    volume,
                    ..*collection
                },
            )
            .number;
    }
}

/// Replaces the addresses that the file's entries state by today's. `works` must hold the works that
/// those addresses have meant under any numbering.
pub fn follow_renumberings(file: &mut ParsedFile, works: &[Work], renumberings: &Renumberings) {
    let history = History {
        works: works.iter().map(|work| (work.id(), work)).collect(),
        forward: renumberings,
        backward: renumberings.reversed(),
    };
    let numberings = || 0..=renumberings.all().len();
    let claims =
        Vec::from_iter((0..file.entries.len()).filter_map(|at| Some((at, claim(file, at)?.id))));
    let fits = Vec::from_iter(claims.iter().map(|(at, id)| {
        Vec::from_iter(numberings().map(|count| history.fit(&file.entries[*at].record, *id, count)))
    }));
    let total = |count: &usize| fits.iter().map(|own| own[*count].0 as usize).sum::<usize>();
    let of_file = numberings().max_by_key(total).unwrap_or_default();
    // A row that was added to the export names its collection as the exported rows do.
    if let Some((_, first)) = claims.first() {
        let added = (0..file.entries.len()).filter(|at| claim(file, *at).is_none());
        for at in Vec::from_iter(added) {
            renumber_collection(
                &mut file.entries[at].record,
                first.volume,
                renumberings,
                of_file,
            );
        }
    }
    for ((at, old), own) in claims.into_iter().zip(fits) {
        // Rows of several exports can be pasted into one file, so clear evidence outweighs the majority.
        let is_clear =
            |count: &usize| own[*count].0 >= Fit::SameTitle && own[*count].0 > own[of_file].0;
        let count = numberings()
            .filter(is_clear)
            .max_by_key(|count| own[*count].0)
            .unwrap_or(of_file);
        if count == renumberings.all().len() {
            continue;
        }
        let (new, entry) = (
            renumberings.address_after(count, old),
            &mut file.entries[at].record,
        );
        readdress(entry, old, new, own[count].1);
        renumber_collection(entry, old.volume, renumberings, count);
        file.origin.addresses.entry(at).and_modify(|id| *id = new);
    }
}
