//! The strict search, in which a record must match every word, and quotes and operators are obeyed.

use std::ops::Range;

use bmj_model::{Field, Join, Matching, Message, Row, Search};

use crate::indexing::shorthand::identifiers;
use crate::query::matches::{IndexMatches, Matches};
use crate::query::parse::{Clause, Query};
use crate::query::word::{Closeness, Word, frequency};
use crate::zones::Zones;
use crate::{Index, Result};

/// A query with at least this many words that finds nothing is taken for a pasted citation.
const SHORTEST_CITATION: usize = 6;
/// The cost of phrases is limited only in a catalogue with at least this many documents.
const LARGE_CATALOGUE: u64 = 150_000;
const MOST_MATCHES_IN_PHRASES: u64 = 3_000_000;

/// Returns the search's row if it has only one, and that one is not an exclusion.
pub fn only_row(search: &Search) -> Option<&Row> {
    let mut rows = search.filled_rows();
    rows.next()
        .filter(|row| row.join != Join::Not && rows.next().is_none())
}

impl Index {
    pub(crate) fn find_strictly(&self, search: &Search) -> Result<IndexMatches> {
        let only_row = only_row(search);
        let number = only_row.filter(|row| row.field == Field::Any);
        let mut numbered = number.map_or(Ok(Vec::new()), |row| self.numbered(&row.text))?;
        if let Some(&first) = numbered.first() {
            numbered.sort_unstable();
            return self.evaluate(|at, segment, _| {
                let mut matches = Matches::default();
                for work in numbered.iter().filter(|work| work.segment_ord == at) {
                    matches.add(segment, work.doc_id, 1 + u32::from(*work == first));
                }
                Ok(matches)
            });
        }
        let parse = |row: &Row| (row.join, Query::parse(row, search.matching));
        let mut rows = Vec::from_iter(search.filled_rows().map(parse));
        rows.retain(|(_, query)| !query.is_empty());
        // A query of only punctuation finds nothing, whereas an empty query or `*` finds everything.
        if rows.is_empty() && search.filled_rows().any(|row| row.text.trim() != "*") {
            return Ok(IndexMatches::default());
        }
        self.check_phrases(&rows)?;
        let found = self.find_rows(&rows)?;
        match only_row.filter(|_| found.is_empty() && search.matching == Matching::Words) {
            Some(row) => Ok(self.find_fallback(row)?.unwrap_or(found)),
            None => Ok(found),
        }
    }

    /// Refuses phrases of short prefixes, such as `"a* s*"`, which would read the positions of most words.
    fn check_phrases(&self, rows: &[(Join, Query)]) -> Result<()> {
        if self.documents < LARGE_CATALOGUE {
            return Ok(());
        }
        let mut matches = 0;
        for (_, query) in rows {
            for clause in query.groups.iter().flatten().chain(&query.excluded) {
                let Clause::Phrase(words) = clause else {
                    continue;
                };
                for word in words.iter().filter(|word| word.is_prefix) {
                    for segment in &self.segments {
                        matches += frequency(&word.terms(&segment.lexicon, query.zones));
                    }
                }
                if matches > MOST_MATCHES_IN_PHRASES {
                    let refusal = Message::new("error-query-too-broad");
                    return Err(refusal.with("limit", MOST_MATCHES_IN_PHRASES).into());
                }
            }
        }
        Ok(())
    }

    /// Combines the rows from the top: each row's operator joins it to the result of all the rows above it.
    fn find_rows(&self, rows: &[(Join, Query)]) -> Result<IndexMatches> {
        self.evaluate(|_, segment, evaluator| {
            let mut so_far: Option<Matches> = None;
            for (join, query) in rows {
                let highlighted = evaluator.highlighted.len();
                let own = evaluator.query(query)?;
                so_far = Some(match (so_far, join) {
                    (so_far, Join::Not) => {
                        evaluator.highlighted.truncate(highlighted);
                        so_far
                            .unwrap_or_else(|| Matches::all(segment))
                            .without(&own)
                    }
                    (None, _) => own,
                    (Some(so_far), Join::And) => so_far.and(&own),
                    (Some(so_far), Join::Or) => so_far.or(&own),
                });
            }
            Ok(so_far.unwrap_or_else(|| Matches::all(segment)))
        })
    }

    /// Finds the records that have a DOI, an ISBN or an ISSN. Returns `None` unless the text is just such an
    /// identifier.
    pub(crate) fn find_identifier(&self, text: &str) -> Result<Option<IndexMatches>> {
        let is_whole =
            |(range, _): &(Range<usize>, String)| text.trim().len() <= range.len() + "urn:".len();
        let word = identifiers(text)
            .pop()
            .filter(is_whole)
            .map(|(_, word)| Word::new(&word, Closeness::Typed));
        word.map(|word| self.evaluate(|_, _, evaluator| evaluator.word(&word, Zones::SHORTHAND)))
            .transpose()
    }

    /// Tries a row that found nothing as an identifier, as a person's name, or as a citation.
    fn find_fallback(&self, row: &Row) -> Result<Option<IndexMatches>> {
        if row.field == Field::Any
            && let Some(found) = self.find_identifier(&row.text)?
        {
            return Ok(Some(found));
        }
        let words = Vec::from_iter(bmj_text::words(&row.text));
        match (row.field, words.len()) {
            _ if Query::parse(row, Matching::Words).groups.len() == 1 => Ok(None),
            // A search for a person also matches a given name of which the record has only the initial.
            (Field::Any, 2..=3) => {
                let mut person = row.clone();
                person.field = Field::Person;
                let query = Query::parse(&person, Matching::Words);
                self.find_rows(&[(Join::And, query)]).map(Some)
            }
            (Field::Any | Field::Title, SHORTEST_CITATION..) => self
                .find_citation(words, Zones::searched_by(row.field))
                .map(Some),
            _ => Ok(None),
        }
    }

    /// Finds the records that match the most words: at least three, and three fifths of `words`.
    fn find_citation(&self, mut words: Vec<String>, zones: Zones) -> Result<IndexMatches> {
        words.retain(|word| word.chars().count() > 2);
        words.sort_unstable();
        words.dedup();
        let words = Vec::from_iter(words.iter().map(|it| Word::new(it, Closeness::Inflected)));
        let mut scored = Vec::new();
        let mut found = self.evaluate(|_, _, evaluator| {
            let (mut scores, mut counts) = (Matches::default(), Matches::default());
            for word in &words {
                let mut own = evaluator.word(word, zones)?;
                scores = scores.plus(&own);
                own.0.iter_mut().for_each(|found| found.score = 1);
                counts = counts.plus(&own);
            }
            scored.push(scores);
            Ok(counts)
        })?;
        let fewest = (words.len() as u32 * 3).div_ceil(5).max(3);
        let enough = found.iter().map(|count| count.score).fold(fewest, u32::max);
        for (counts, scores) in found.segments.iter_mut().zip(scored) {
            counts.0.retain(|count| count.score >= enough);
            *counts = scores.within(counts);
        }
        found.is_approximate = !found.is_empty();
        Ok(found)
    }
}
