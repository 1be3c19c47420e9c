//! Finds records on the same subject as a given one.

use bmj_model::{Facet, Record, Sort};
use tantivy::DocAddress;

use super::parse::ParsedQuery;
use super::query_terms::{ExpansionKind, QueryTerm, QueryTerms};
use super::term_matches::TermMatches;
use crate::indexing::schema;
use crate::indexing::tag::{TagKind, TagTable};
use crate::order::{Ranked, TopResults};
use crate::query::matches::Matches;
use crate::zones::Zones;
use crate::{Index, Result};

const MOST_WORDS: usize = 12;
/// A related record must share one of this many of the rarest words. The other words only add to its score.
const RETRIEVING_WORDS: usize = 3;
/// The weights of a shared language, person and class. A shared word weighs from 1 to about 10.
const SHARED_LANGUAGE: f32 = 12.0;
const SHARED_PERSON: f32 = 2.0;
const SHARED_CLASS: f32 = 0.5;
const POINTS_PER_WEIGHT: f32 = 100.0;

/// Whether the term names a language, a people or a region, which the thesaurus capitalises in English.
fn names_a_language(term: &QueryTerm<'_>) -> bool {
    term.expansions.iter().any(|it| {
        it.kind == ExpansionKind::Translation("en") && it.text.starts_with(char::is_uppercase)
    })
}

impl Index {
    /// Makes query terms of the title's words that at least `fewest_records` titles have.
    pub(super) fn terms_of_title(&self, title: &str, fewest_records: u32) -> Vec<QueryTerm<'_>> {
        let mut query = ParsedQuery::read(title, false);
        query.words.retain(|word| {
            !word.is_optional
                && word.text.chars().count() > 3
                && !word.text.starts_with(char::is_numeric)
        });
        query.words.truncate(MOST_WORDS);
        let mut terms = QueryTerms::of(&query, Zones::TITLE, self).all;
        terms.retain(|term| term.is_required() && term.frequency() >= fewest_records);
        terms
    }

    /// Returns the works that match any of the first `retrieving` terms and whose tags pass `admits`. Each comes with
    /// the weight of the terms, persons and classes that it shares with the record, and the heaviest is first.
    pub(super) fn nearest(
        &self,
        record: &Record,
        (terms, retrieving): (&[QueryTerm<'_>], usize),
        admits: impl Fn(&TagTable, &[u32]) -> bool,
        wanted: usize,
    ) -> Result<Vec<(Record, f32)>> {
        let found = self.evaluate(|at, _, evaluator| {
            let mut all = Matches::default();
            for (place, term) in terms.iter().enumerate() {
                let among = Some(&all).filter(|_| place >= retrieving);
                let mut own = TermMatches::of(term, at as usize, among, evaluator)?;
                own.matches.0.retain_mut(|found| {
                    let quality = own.qualities[found.score as usize];
                    found.score = (POINTS_PER_WEIGHT * term.weight) as u32;
                    quality.is_certain()
                });
                all = all.plus(&own.matches);
            }
            Ok(all)
        })?;
        let table = self.tags.read();
        let own = self.locate(record.id())?.map_or(&[][..], |own| {
            self.segments[own.segment_ord as usize].tags(own.doc_id)
        });
        let own = Vec::from_iter(own.iter().filter_map(|tag| match table.kind(*tag) {
            Some(TagKind::Facet(Facet::Person)) => Some((*tag, SHARED_PERSON)),
            Some(TagKind::Facet(Facet::Class)) => Some((*tag, SHARED_CLASS)),
            _ => None,
        }));
        let mut top = TopResults::new(wanted);
        for ((at, _, segment), matches) in self.segments().zip(found.segments) {
            for found in matches.0 {
                let (doc, tags) = (segment.doc(found.work), segment.tags(found.work));
                if doc.id != schema::packed(record.id()) && admits(&table, tags) {
                    let shared = own.iter().filter(|(tag, _)| tags.contains(tag));
                    let shared: f32 = shared.map(|(_, weight)| weight).sum();
                    let score = (found.score + (POINTS_PER_WEIGHT * shared) as u32).into();
                    let location = DocAddress::new(at, found.work);
                    top.offer(Ranked::new(Sort::Relevance, location, doc, score, None));
                }
            }
        }
        let with_weight = |result: Ranked| {
            let weight = result.score.0.points as f32 / POINTS_PER_WEIGHT;
            Ok((self.hit(result.location)?.record, weight))
        };
        top.into_sorted(0).into_iter().map(with_weight).collect()
    }

    /// Returns records on the same subject. A language or a region that both titles name counts most, in whatever
    /// language they name it. Other shared words count by their rarity, and shared persons and classes count a little.
    pub fn related(&self, record: &Record, wanted: usize) -> Result<Vec<Record>> {
        let mut terms = self.terms_of_title(&record.title, 2);
        for term in terms.iter_mut().filter(|term| names_a_language(term)) {
            term.weight += SHARED_LANGUAGE;
        }
        terms.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        let nearest = self.nearest(record, (&terms, RETRIEVING_WORDS), |_, _| true, wanted)?;
        Ok(nearest.into_iter().map(|(record, _)| record).collect())
    }
}
