//! Finds the catalogue's words that a mistyped word may stand for.

use std::cmp::Reverse;

use crate::Index;
use crate::query::word::Word;
use crate::zones::Zones;

const READINGS_TRIED: usize = 4;

/// A word of the catalogue that is close to a typed one.
pub struct SimilarWord<'a> {
    pub word: &'a str,
    pub edits: usize,
    pub frequency: u32,
}

impl Index {
    /// Returns the other words within `edits` of this one, in any script. The closest are first, and then the
    /// commonest.
    pub(crate) fn similar_words(
        &self,
        word: &Word,
        edits: usize,
        zones: Zones,
    ) -> Vec<SimilarWord<'_>> {
        let mut found = Vec::new();
        let readings = || {
            let is_plain = |reading: &&String| reading.bytes().all(|b| b.is_ascii_lowercase());
            word.readings().iter().filter(is_plain).take(READINGS_TRIED)
        };
        for lexicon in self.segments.iter().map(|segment| &segment.lexicon) {
            for (id, edits) in readings().flat_map(|reading| lexicon.near(reading, edits)) {
                let counts = lexicon
                    .terms(id)
                    .iter()
                    .filter(|(zone, _)| zones.contains(*zone))
                    .map(|(_, info)| info.doc_freq);
                found.extend(counts.max().map(|frequency| SimilarWord {
                    word: lexicon.word(id),
                    edits,
                    frequency,
                }));
            }
        }
        found.sort_unstable_by_key(|it| (it.word, it.edits, Reverse(it.frequency)));
        found.dedup_by_key(|it| it.word);
        // A reading (the spelling without script and diacritics) can be much shorter than its word.
        // A word of half the typed length can then seem close, and is left out.
        found.retain(|it| it.edits > 0 && 2 * it.word.chars().count() > word.letters());
        found.sort_by_key(|it| (it.edits, Reverse(it.frequency)));
        found
    }

    /// Whether a word of the catalogue has this reading.
    pub(crate) fn has_reading(&self, reading: &str) -> bool {
        self.segments.iter().any(|segment| {
            let first = segment.lexicon.with_reading_prefix(reading).next();
            first.is_some_and(|(first, _)| first == reading)
        })
    }
}
