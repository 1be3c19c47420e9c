//! Finds the records of one segment that match one query term, and how well each does.

use std::io;

use bmj_model::Zone;
use tantivy::DocId;

use super::query_terms::ExpansionKind::{self, Correction, Original, Shorthand, Translation};
use super::query_terms::QueryTerm;
use crate::query::evaluate::Evaluator;
use crate::query::matches::Matches;
use crate::query::word::{Closeness, IndexTerm, frequency};

/// How well a record matches a query term.
#[derive(Clone, Copy, PartialEq)]
pub struct MatchQuality {
    /// The quality as a number from 0 to 1.
    pub value: f32,
    /// The index of the expansion that matched, among the query term's expansions.
    pub expansion: usize,
    pub kind: ExpansionKind,
    pub closeness: Closeness,
    pub zone: Zone,
}

impl MatchQuality {
    fn of(expansion: usize, kind: ExpansionKind, term: &IndexTerm<'_>) -> MatchQuality {
        let word_factor = match (kind, term.closeness) {
            (Original, Closeness::Typed) => 1.0,
            (Shorthand, _) => 0.97,
            (Original, Closeness::Transliterated) => 0.95,
            (Original, Closeness::Loose) => 0.93,
            (Original, Closeness::Inflected) => 0.87,
            // A translation into Macedonian ranks above the others, because that is the bibliography's subject.
            (Translation(language), closeness) => {
                0.77 + 0.02 * f32::from(language == "mk")
                    + 0.02 * f32::from(closeness == Closeness::Typed)
            }
            (Original, Closeness::Prefix) => 0.74,
            (Correction(1), Closeness::Typed) => 0.72,
            (Correction(1), _) => 0.66,
            (Original, _) => 0.64,
            (Correction(_), _) => 0.58,
        };
        let zone_factor = match term.zone {
            Zone::FirstAuthor | Zone::Shorthand => 1.0,
            Zone::Title => 0.98,
            Zone::Author => 0.96,
            Zone::Editor | Zone::Subject | Zone::Reviewer | Zone::OtherName => 0.92,
            Zone::Publisher | Zone::Rest => 0.84,
            Zone::Class | Zone::ClassAbove => 0.62,
            Zone::Annotation => 0.55,
        };
        MatchQuality {
            value: word_factor * zone_factor,
            expansion,
            kind,
            closeness: term.closeness,
            zone: term.zone,
        }
    }

    /// Whether the record's own description has the word exactly as it was typed.
    pub fn is_as_typed(self) -> bool {
        self.closeness == Closeness::Typed
            && matches!(self.kind, Original | Shorthand)
            && !matches!(self.zone, Zone::Class | Zone::Annotation)
    }

    /// Whether the record has the whole word or a translation of it, rather than a part or a correction.
    pub fn is_certain(self) -> bool {
        self.closeness >= Closeness::Inflected && !self.kind.is_correction()
    }
}

/// The records of one segment that match a query term.
#[derive(Default)]
pub struct TermMatches {
    /// The score of each match is an index into `qualities`.
    pub matches: Matches,
    /// The qualities in rising order, so that a record's highest score is its best match.
    pub qualities: Vec<MatchQuality>,
}

impl TermMatches {
    /// Searches only among the `candidates` if they are given, and otherwise in the whole segment.
    pub fn of(
        term: &QueryTerm<'_>,
        segment: usize,
        candidates: Option<&Matches>,
        evaluator: &mut Evaluator<'_>,
    ) -> io::Result<TermMatches> {
        let mut rated = Vec::new();
        for (at, expansion) in term.expansions.iter().enumerate() {
            let words = expansion.words.iter().map(|word| &word.0[segment]);
            if term.is_required() {
                let ids = words.clone().flatten().map(|it| it.word);
                evaluator.highlighted.extend(ids);
            }
            // A phrase gets the quality of its rarest word.
            for index_term in words.min_by_key(|it| frequency(it)).into_iter().flatten() {
                let quality = MatchQuality::of(at, expansion.kind, index_term);
                rated.push((quality, *index_term));
            }
        }
        rated.sort_by(|(a, _), (b, _)| {
            a.value
                .total_cmp(&b.value)
                .then(b.expansion.cmp(&a.expansion))
        });
        // All expansions of one word are searched together, and each phrase by itself.
        let (mut qualities, mut single_words) = (Vec::new(), Vec::new());
        let mut phrases = vec![Vec::new(); term.expansions.len()];
        for (quality, mut index_term) in rated {
            if qualities.last() != Some(&quality) && qualities.len() < usize::from(u16::MAX) {
                qualities.push(quality);
            }
            index_term.score = qualities.len() as u16 - 1;
            match term.expansions[quality.expansion].words.len() {
                2.. => phrases[quality.expansion].push(index_term),
                _ => single_words.push(index_term),
            }
        }
        let mut find = |terms: &[IndexTerm<'_>], candidates: Option<&Matches>| match candidates {
            _ if terms.is_empty() => Ok(Matches::default()),
            Some(candidates) if candidates.0.is_empty() => Ok(Matches::default()),
            Some(candidates) => evaluator.among(terms, candidates),
            None => evaluator.having(terms),
        };
        let mut matches = find(&single_words, candidates)?;
        for (expansion, rarest_word) in term.expansions.iter().zip(&phrases) {
            let mut with_phrase = find(rarest_word, candidates)?;
            for word in &expansion.words {
                let with_word = find(&word.0[segment], Some(&with_phrase))?;
                with_phrase = with_phrase.within(&with_word);
            }
            if !with_phrase.0.is_empty() {
                matches = matches.or(&with_phrase);
            }
        }
        Ok(TermMatches { matches, qualities })
    }

    pub fn quality_of(&self, work: DocId) -> Option<MatchQuality> {
        let matches = &self.matches.0;
        let at = matches.binary_search_by_key(&work, |it| it.work).ok()?;
        Some(self.qualities[matches[at].score as usize])
    }
}
