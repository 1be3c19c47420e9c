//! Matches the entries that state their work's address, or repeat its line word for word.

use std::cmp::Reverse;

use bmj_linkage::{Comparison, Decision, Fingerprint, Situation, decide, hash_key};
use bmj_model::Record;
use foldhash::HashMap;

use super::matcher::{Block, Matcher};
use crate::claims::Claim;
use crate::fields::line_of;
use crate::known::Work;

impl Matcher<'_> {
    /// Matches the entries that resemble the work at the address that they state. It looks either at
    /// the keys of our own export, or at all other claims.
    pub fn match_claims(&mut self, claims: &[Option<Claim>], export_keys: bool) {
        let situation = if export_keys {
            Situation::OwnExport
        } else {
            Situation::SharedKey
        };
        let mut found = Vec::new();
        for entry in self.unmatched_entries() {
            let claim = claims[entry].filter(|claim| claim.is_export_key == export_keys);
            let Some(&work) = claim.and_then(|claim| self.work_by_id.get(&claim.id)) else {
                continue;
            };
            let (own, versions) = (self.entries[entry], || self.works[work].all_records());
            let has_title_and_year = |it: &Record| (&it.title, it.year) == (&own.title, own.year);
            if export_keys && versions().any(has_title_and_year) {
                found.push((usize::MAX, entry, work));
                continue;
            }
            let own = Fingerprint::of(own, self.authorities);
            for version in versions() {
                let comparison = Comparison::of(&own, &Fingerprint::of(version, self.authorities));
                if decide(&comparison, situation) == Decision::Same {
                    found.push((comparison.score(), entry, work));
                }
            }
        }
        // If a row was copied with its key, the row that is more like the work gets it.
        found.sort_by_key(|(score, ..)| Reverse(*score));
        for (_, entry, work) in found {
            self.pair(entry, work, true);
        }
    }

    /// Matches the entries whose line is one of a work's lines. Several entries with one line are
    /// matched in order, or by their numbers if there are more or fewer works than entries.
    pub fn match_lines(&mut self, lines_of: impl Fn(&Work) -> Vec<String>) {
        let keys_of_entry = |at: usize| {
            vec![hash_key((
                line_of(self.entries[at]),
                self.entry_collections[at],
            ))]
        };
        let keys_of_work = |at: usize| {
            // The empty title matches a chapter whose collection is not in the file.
            let titles = self.work_collections[at].iter().chain(&[""]);
            let lines = lines_of(&self.works[at]);
            let keys = |title| {
                lines
                    .iter()
                    .map(move |line| hash_key((line.as_str(), title)))
            };
            titles.copied().flat_map(keys).collect()
        };
        for mut block in self.blocks(keys_of_entry, keys_of_work) {
            if block.entries.len() != block.works.len() {
                block.works.sort_by_key(|work| !self.works[*work].is_live());
                self.match_numbers(&block);
            }
            block.entries.retain(|entry| self.matches[*entry].is_none());
            block.works.retain(|work| !self.is_work_matched[*work]);
            for (entry, work) in block.entries.into_iter().zip(block.works) {
                self.pair(entry, work, true);
            }
        }
    }

    fn match_numbers(&mut self, block: &Block) {
        let works = self.works;
        let numbered = |work: &usize| (works[*work].stored.record.printed_number(), *work);
        let by_number: HashMap<_, usize> = block.works.iter().rev().map(numbered).collect();
        for &entry in &block.entries {
            if let Some(&work) = by_number.get(&self.entries[entry].printed_number()) {
                self.pair(entry, work, true);
            }
        }
    }
}
