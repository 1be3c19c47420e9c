//! Matches what depends on the positions of words: phrases, names, and a word that is typed twice.

use std::cmp::Reverse;
use std::io;

use tantivy::postings::Postings;
use tantivy::schema::IndexRecordOption;
use tantivy::{DocId, DocSet, TERMINATED};

use super::bits::DocSetBits;
use super::postings::Evaluator;
use crate::indexing::analyser::SLOT;
use crate::query::matches::Matches;
use crate::query::word::{IndexTerm, Word, frequency};
use crate::zones::Zones;

/// A word at a place in a document.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Occurrence {
    doc: DocId,
    position: u32,
    score: u16,
}

impl Evaluator<'_> {
    /// Finds the documents that have all the words, and lets `scorer` accept or reject each by the words' occurrences.
    pub(super) fn by_position(
        &mut self,
        words: &[Word],
        zones: Zones,
        scorer: fn(&[Word], &[&[Occurrence]]) -> Option<u32>,
    ) -> io::Result<Matches> {
        // A repeated word is looked up only once.
        let mut distinct: Vec<&Word> = Vec::new();
        let mut place_of = |word| {
            distinct
                .iter()
                .position(|other| *other == word)
                .unwrap_or_else(|| {
                    distinct.push(word);
                    distinct.len() - 1
                })
        };
        let places = Vec::from_iter(words.iter().map(&mut place_of));
        let terms: Vec<Vec<IndexTerm<'_>>> = distinct
            .iter()
            .map(|word| self.terms(word, zones))
            .collect();
        // Positions are slow to read, so they are read only for the documents that have all the words.
        let mut rarest_first: Vec<&Vec<IndexTerm<'_>>> = terms.iter().collect();
        rarest_first.sort_by_key(|terms| frequency(terms));
        let mut candidates: Option<DocSetBits> = None;
        for terms in rarest_first {
            let mut docs = DocSetBits::new(self.segment);
            for term in terms {
                self.for_each_doc(term, |doc| {
                    if candidates.as_ref().is_none_or(|set| set.contains(doc)) {
                        docs.insert(doc);
                    }
                })?;
            }
            if docs.is_empty() {
                return Ok(Matches::default());
            }
            candidates = Some(docs);
        }
        let Some(candidates) = candidates else {
            return Ok(Matches::default());
        };
        let occurrences = terms
            .iter()
            .map(|terms| self.occurrences(terms, &candidates))
            .collect::<io::Result<Vec<_>>>()?;
        let mut by_doc: Vec<_> = occurrences
            .iter()
            .map(|all| all.chunk_by(|a, b| a.doc == b.doc))
            .collect();
        let (mut matches, mut in_doc, mut of_words) = (Matches::default(), Vec::new(), Vec::new());
        candidates.for_each(|doc| {
            in_doc.clear();
            in_doc.extend(
                by_doc
                    .iter_mut()
                    .map(|docs| docs.next().unwrap_or_default()),
            );
            of_words.clear();
            of_words.extend(places.iter().map(|place| in_doc[*place]));
            if let Some(score) = scorer(words, &of_words) {
                matches.add(self.segment, doc, score);
            }
        });
        Ok(matches)
    }

    /// Scores the second-best occurrence of the word in each of these records that has it twice.
    pub(super) fn second_occurrences(
        &mut self,
        word: &Word,
        zones: Zones,
        records: &Matches,
    ) -> io::Result<Matches> {
        let terms = self.terms(word, zones);
        let mut occurrences = self.occurrences(&terms, &DocSetBits::of(self.segment, records))?;
        let mut matches = Matches::default();
        for in_doc in occurrences.chunk_by_mut(|a, b| a.doc == b.doc) {
            in_doc.sort_unstable_by_key(|found| Reverse(found.score));
            if let Some(second) = in_doc.get(1) {
                matches.add(self.segment, second.doc, second.score.into());
            }
        }
        Ok(matches)
    }

    fn occurrences(
        &mut self,
        terms: &[IndexTerm<'_>],
        candidates: &DocSetBits,
    ) -> io::Result<Vec<Occurrence>> {
        let (mut occurrences, mut docs, mut positions) = (Vec::new(), Vec::new(), Vec::new());
        for term in terms {
            self.for_each_doc(term, |doc| {
                docs.extend(Some(doc).filter(|doc| candidates.contains(*doc)))
            })?;
            if docs.is_empty() {
                continue;
            }
            let mut postings = self
                .segment
                .words
                .read_postings_from_terminfo(term.info, IndexRecordOption::WithFreqsAndPositions)?;
            for doc in docs.drain(..) {
                if postings.seek(doc) != TERMINATED {
                    postings.positions(&mut positions);
                    occurrences.extend(positions.iter().map(|position| Occurrence {
                        doc,
                        position: *position,
                        score: term.score,
                    }));
                }
            }
        }
        occurrences.sort_unstable();
        Ok(occurrences)
    }
}

/// Returns the best score of the words as a phrase, or `None` if they never stand in a row.
pub fn best_phrase(_: &[Word], occurrences: &[&[Occurrence]]) -> Option<u32> {
    let score_from = |start: &Occurrence| {
        let score_of = |(position, word): (u32, &&[Occurrence])| {
            word.binary_search_by_key(&position, |found| found.position)
                .ok()
                .map(|at| u32::from(word[at].score))
        };
        (start.position..)
            .zip(occurrences)
            .map(score_of)
            .sum::<Option<u32>>()
    };
    occurrences.first()?.iter().filter_map(score_from).max()
}

/// Returns the best score of the words as one name. Each must match a different word of the name, and the closest
/// matches are assigned first.
pub fn best_name(words: &[Word], occurrences: &[&[Occurrence]]) -> Option<u32> {
    let score_in = |slot: u32| {
        let of_word = |(word, found): (usize, &&[Occurrence])| {
            found
                .iter()
                .filter(|found| found.position / SLOT == slot)
                .map(|found| (found.score, word, found.position % SLOT))
                .collect::<Vec<_>>()
        };
        let mut options: Vec<_> = occurrences.iter().enumerate().flat_map(of_word).collect();
        options.sort_unstable_by(|a, b| b.cmp(a));
        let (mut placed, mut taken, mut total, mut is_identified) = (0u128, 0u32, 0, false);
        for (score, word, position) in options {
            // An initial never stands for the family name, which comes first.
            let is_initial_for_family = position == 0
                && !words[word].identifies(score)
                && words[word].typed.chars().count() > 2;
            if placed & 1 << word == 0 && taken & 1 << position == 0 && !is_initial_for_family {
                placed |= 1 << word;
                taken |= 1 << position;
                total += u32::from(score);
                is_identified |= words[word].identifies(score);
            }
        }
        (is_identified && placed.count_ones() as usize == words.len()).then_some(total)
    };
    occurrences
        .first()?
        .iter()
        .filter_map(|found| score_in(found.position / SLOT))
        .max()
}
