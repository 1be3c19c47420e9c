//! Matches the entries that resemble a work. `bmj_linkage` decides about each candidate.

use std::cmp::Reverse;

use bmj_export::Line;
use bmj_linkage::{Comparison, Decision, Fingerprint, Situation, decide, hash_key};
use bmj_model::Record;
use bmj_text::identifiers;
use foldhash::HashMap;

use super::matcher::Matcher;
use crate::claims;

/// A key that more works than this share, such as a very common title, gives no candidates.
const MOST_WORKS_IN_A_BLOCK: usize = 20;

/// The fingerprints of the unmatched entries and works. A work has one for each of its versions.
struct Fingerprints {
    entries: HashMap<usize, Fingerprint>,
    works: HashMap<usize, Vec<Fingerprint>>,
}

/// An entry and a work that are worth comparing.
#[derive(Clone, Copy)]
struct Candidate {
    entry: usize,
    work: usize,
    /// Whether the two, and nothing else, have one DOI, ISBN or citation key.
    shares_a_key: bool,
}

/// How good a candidate is. Ranks are compared field by field, from the top.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    decision: Decision,
    score: usize,
    is_live: bool,
}

/// Returns the hashes of the record's DOI, ISBNs and citation key.
fn unique_keys(record: &Record) -> Vec<u64> {
    let mut keys = Vec::from_iter(identifiers::doi_key(&record.doi));
    // A chapter carries the ISBN of its collection, which does not identify the chapter.
    if !record.is_part() {
        keys.extend(identifiers::isbn_keys(&record.isbn));
    }
    keys.extend(claims::key(record).map(str::to_owned));
    // The short and the long form of one ISBN give one key.
    keys.sort_unstable();
    keys.dedup();
    keys.into_iter().map(hash_key).collect()
}

impl Matcher<'_> {
    /// Matches the entries that resemble a work, the most alike first.
    pub fn match_similar(&mut self, is_printed: bool) {
        if self.is_finished() {
            return;
        }
        let fingerprints = self.fingerprints(is_printed);
        let equal = self.blocks(
            |at| vec![hash_key(&fingerprints.entries[&at])],
            |at| fingerprints.works[&at].iter().map(hash_key).collect(),
        );
        for block in equal {
            for (entry, work) in block.entries.into_iter().zip(block.works) {
                self.pair(entry, work, true);
            }
        }

        let expected = self.expected_works();
        let mut ranked = Vec::new();
        for candidate @ Candidate { entry, work, .. } in self.candidates(&fingerprints, &expected) {
            let number = self.works[work].stored.record.printed_number();
            let is_in_place = self.entries[entry].printed_number() == number
                || expected[entry].contains(&Some(work));
            let rank = self.rank(candidate, is_in_place, &fingerprints);
            ranked.extend(rank.map(|rank| (rank, entry, work)));
        }
        ranked.sort_by_key(|(rank, ..)| Reverse(*rank));
        for tied in ranked.chunk_by(|one, other| one.0 == other.0) {
            self.pair_tied(tied);
        }
    }

    fn fingerprints(&self, is_printed: bool) -> Fingerprints {
        let of = |record: &Record, collection: &str| {
            Fingerprint::of(record, self.authorities).with_collection_title(collection)
        };
        let of_entry = |at: usize| (at, of(self.entries[at], self.entry_collections[at]));
        let of_work = |at: usize| {
            let (work, collections) = (&self.works[at], &self.work_collections[at][..]);
            let collections = if collections.is_empty() {
                &[""]
            } else {
                collections
            };
            let is_retitled =
                |old: &&Record| work.current_records().all(|it| it.title != old.title);
            let retitled = work.earlier_records().find(is_retitled);
            // A line that we printed from the fields may not parse back into the same fields.
            let reparsed = (is_printed && !work.stored.record.verbatim).then(|| {
                let line = format!("1 {}", Line::of(&work.stored.record));
                bmj_ingest::parse_line(&line, &Default::default())
            });
            let versions = work.current_records().chain(retitled).chain(&reparsed);
            let in_each = |record| collections.iter().map(move |title| of(record, title));
            (at, versions.flat_map(in_each).collect())
        };
        Fingerprints {
            entries: self.unmatched_entries().into_iter().map(of_entry).collect(),
            works: self.unmatched_works().into_iter().map(of_work).collect(),
        }
    }

    /// Returns for each entry the works that would stand in its place, counted from the nearest
    /// matched entry above it, and from the nearest below.
    fn expected_works(&self) -> Vec<[Option<usize>; 2]> {
        let order = &self.printed_order;
        let places: HashMap<usize, usize> = order.iter().copied().zip(0..).collect();
        let place_of = |entry: usize| places.get(&self.matches[entry]?.work).copied();
        let mut expected = vec![[None; 2]; self.entries.len()];
        let mut place = 0;
        for (entry, expected) in expected.iter_mut().enumerate() {
            expected[0] = order.get(place).copied();
            place = place_of(entry).unwrap_or(place) + 1;
        }
        let mut place = order.len().checked_sub(1);
        for (entry, expected) in expected.iter_mut().enumerate().rev() {
            expected[1] = place.map(|at| order[at]);
            place = place_of(entry).or(place).and_then(|at| at.checked_sub(1));
        }
        expected
    }

    /// Returns the pairs that share a unique key, a blocking key, a printed number or a place.
    fn candidates(
        &self,
        fingerprints: &Fingerprints,
        expected: &[[Option<usize>; 2]],
    ) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        let mut add = |entry, work, shares_a_key| {
            candidates.push(Candidate {
                entry,
                work,
                shares_a_key,
            })
        };
        let by_unique_key = self.blocks(
            |at| unique_keys(self.entries[at]),
            |at| {
                self.works[at]
                    .current_records()
                    .flat_map(unique_keys)
                    .collect()
            },
        );
        for block in by_unique_key {
            if let ([entry], [work]) = (&block.entries[..], &block.works[..]) {
                add(*entry, *work, true);
            }
        }
        let keys = |fingerprints: &[Fingerprint], record: &Record| {
            let keys = fingerprints
                .iter()
                .flat_map(Fingerprint::wider_blocking_keys);
            keys.chain([hash_key(record.printed_number())]).collect()
        };
        let by_blocking_key = self.blocks(
            |at| {
                keys(
                    std::slice::from_ref(&fingerprints.entries[&at]),
                    self.entries[at],
                )
            },
            |at| keys(&fingerprints.works[&at], &self.works[at].stored.record),
        );
        for block in by_blocking_key
            .iter()
            .filter(|it| it.works.len() <= MOST_WORKS_IN_A_BLOCK)
        {
            for &entry in &block.entries {
                block.works.iter().for_each(|work| add(entry, *work, false));
            }
        }
        for entry in self.unmatched_entries() {
            let works = expected[entry].into_iter().flatten();
            works
                .filter(|work| !self.is_work_matched[*work])
                .for_each(|work| add(entry, work, false));
        }
        candidates.sort_unstable_by_key(|it| (it.entry, it.work, !it.shares_a_key));
        candidates.dedup_by_key(|it| (it.entry, it.work));
        candidates
    }

    /// Ranks a candidate by the work's most alike version. Returns `None` for a different work.
    fn rank(
        &self,
        candidate: Candidate,
        is_in_place: bool,
        fingerprints: &Fingerprints,
    ) -> Option<Rank> {
        let situation = if is_in_place {
            Situation::NewEditionInPlace
        } else {
            Situation::NewEdition
        };
        let rank_of = |version: &Fingerprint| {
            let comparison = Comparison::of(&fingerprints.entries[&candidate.entry], version);
            let by_key = candidate
                .shares_a_key
                .then(|| decide(&comparison, Situation::SharedKey));
            let bonus = 4 * usize::from(by_key == Some(Decision::Same)) + usize::from(is_in_place);
            Rank {
                decision: decide(&comparison, situation).max(by_key.unwrap_or(Decision::Different)),
                score: comparison.score() + bonus,
                is_live: self.works[candidate.work].is_live(),
            }
        };
        let best = fingerprints.works[&candidate.work]
            .iter()
            .map(rank_of)
            .max();
        best.filter(|rank| rank.decision != Decision::Different)
    }

    /// Matches candidates of equal rank. If two of them share an entry or a work, neither is sure.
    fn pair_tied(&mut self, tied: &[(Rank, usize, usize)]) {
        let open = Vec::from_iter(tied.iter().filter(|it| self.are_unmatched(it.1, it.2)));
        let [mut of_entry, mut of_work]: [HashMap<usize, usize>; 2] = Default::default();
        for (_, entry, work) in &open {
            *of_entry.entry(*entry).or_default() += 1;
            *of_work.entry(*work).or_default() += 1;
        }
        for (rank, entry, work) in open {
            let is_sure = rank.decision == Decision::Same && of_entry[entry] + of_work[work] == 2;
            if is_sure || !self.works[*work].is_undone {
                self.pair(*entry, *work, is_sure);
            }
        }
    }
}
