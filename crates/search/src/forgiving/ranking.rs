//! Finds the records that match a query's terms, scores them, and keeps those that match enough.

use std::io;

use bmj_model::Zone;
use tantivy::DocAddress;

use super::candidates::{Competition, Coverage, MIN_SHARE_OF_HEAVIEST};
use super::query_terms::{ExpansionKind, QueryTerm};
use super::term_matches::{MatchQuality, TermMatches};
use crate::query::evaluate::Evaluator;
use crate::query::matches::{IndexMatches, Match, MatchedDocs, Matches};
use crate::query::word::Closeness;
use crate::score::{AsTyped, Score, TranslationLanguage};
use crate::{Index, Result};

/// A partial match has enough weight if it has this share of the query's weight.
const ENOUGH_SHARE: f32 = 0.45;
/// The weight of this many very rare words is enough too, because a pasted citation says much that its record lacks.
const ENOUGH_RARE_WORDS: f32 = 2.0;
/// A term with at most this many postings is cheap to search in the whole segment.
const CHEAP_TERM: u64 = 300;
/// A match that is not certain covers only this share of its term's weight.
const UNCERTAIN_SHARE: f32 = 0.8;
/// A title gains this much relevance if the query covers all its words. A perfect match has a relevance of 1.
const WHOLE_TITLE_BONUS: f32 = 0.05;
const OPTIONAL_WORD_BONUS: f32 = 0.004;
/// An optional word gains more as the first author's name, because a function word such as "Das" can be one.
const OPTIONAL_NAME_BONUS: f32 = 0.1;
const POINTS_PER_RELEVANCE: f32 = 1e6;

/// How thoroughly partial matches are searched for.
#[derive(Clone, Copy)]
pub enum Recall {
    /// Finds every full match, and only those partial matches that are cheap to find.
    Narrow,
    /// Also finds the partial matches that lack the rarest terms.
    Wide,
}

pub struct Ranking {
    pub results: IndexMatches<Score>,
    pub top: Option<DocAddress>,
    /// Whether some record matches every required term with a whole word.
    pub has_full_match: bool,
    /// The matches of each query term, for each segment.
    term_matches: Vec<Vec<TermMatches>>,
}

impl Ranking {
    /// Returns how well the work matches each query term.
    pub fn qualities(&self, work: DocAddress) -> impl Iterator<Item = Option<MatchQuality>> {
        let terms = self.term_matches[work.segment_ord as usize].iter();
        terms.map(move |matches| matches.quality_of(work.doc_id))
    }
}

/// Returns the order in which to search the terms, and for each whether it is searched in the whole segment. The others
/// are searched only among the records found so far, which is much faster.
fn plan(
    terms: &[QueryTerm<'_>],
    recall: Recall,
    total_weight: f32,
    enough_weight: f32,
) -> Vec<(usize, bool)> {
    let required = || terms.iter().filter(|term| term.is_required());
    let is_long = required().count() > 2;
    let may_miss_a_term = is_long || required().any(|term| term.expansions.is_empty());
    let mut order = Vec::from_iter(0..terms.len());
    match recall {
        Recall::Narrow => {
            order.sort_by_cached_key(|at| (!terms[*at].is_required(), terms[*at].cost()))
        }
        Recall::Wide => order.sort_by(|a, b| terms[*b].weight.total_cmp(&terms[*a].weight)),
    }
    // A record that lacks all the terms before this one can match at most the remaining weight.
    let mut remaining = total_weight;
    let step = |(turn, at): (usize, usize)| {
        let may_compete = is_long && remaining >= MIN_SHARE_OF_HEAVIEST * total_weight;
        let adds_records = match recall {
            Recall::Narrow => turn == 0 || may_compete && terms[at].cost() <= CHEAP_TERM,
            Recall::Wide => remaining >= enough_weight || turn < 2 && may_miss_a_term,
        };
        remaining -= terms[at].weight;
        (at, adds_records && terms[at].is_required())
    };
    order.into_iter().enumerate().map(step).collect()
}

/// Follows the plan in one segment. Returns the records that were found, and the matches of each term among them.
fn retrieve(
    terms: &[QueryTerm<'_>],
    plan: &[(usize, bool)],
    segment: usize,
    evaluator: &mut Evaluator<'_>,
) -> io::Result<(Matches, Vec<TermMatches>)> {
    let mut records = Matches::default();
    let mut of_terms = Vec::from_iter(terms.iter().map(|_| TermMatches::default()));
    for &(at, adds_records) in plan {
        let among = Some(&records).filter(|_| !adds_records);
        of_terms[at] = TermMatches::of(&terms[at], segment, among, evaluator)?;
        if adds_records {
            records = records.or(&of_terms[at].matches);
        }
    }
    Ok((records, of_terms))
}

/// Scores one record from each query term's weight and the quality of its match, if it has one.
fn score(
    matches: impl Iterator<Item = (f32, Option<MatchQuality>)>,
    total_weight: f32,
    title_words: u8,
) -> (Score, Coverage) {
    let (mut relevance, mut in_title, mut coverage) = (0.0, 0u8, Coverage::default());
    let (mut as_typed, mut translation) = (AsTyped::AllRequiredAndOptional, None);
    for (weight, quality) in matches {
        let is_required = weight > 0.0;
        if !quality.is_some_and(MatchQuality::is_as_typed) {
            as_typed = match is_required {
                true => AsTyped::NotAllRequired,
                false => as_typed.min(AsTyped::AllRequired),
            };
        }
        match quality {
            None => coverage.missing += usize::from(is_required),
            Some(quality) if is_required => {
                relevance += quality.value * weight / total_weight;
                in_title = in_title.saturating_add(u8::from(quality.zone == Zone::Title));
                translation = translation.max(translation_language(quality.kind));
                cover(&mut coverage, weight, quality);
            }
            Some(quality) if quality.zone == Zone::FirstAuthor && quality.is_as_typed() => {
                relevance += quality.value * OPTIONAL_NAME_BONUS
            }
            Some(quality) => relevance += quality.value * OPTIONAL_WORD_BONUS,
        }
    }
    relevance += WHOLE_TITLE_BONUS * (f32::from(in_title) / f32::from(title_words.max(1))).min(1.0);
    let score = Score {
        as_typed,
        points: 1 + (relevance * POINTS_PER_RELEVANCE) as u32,
        translation: translation.filter(|_| coverage.missing == 0),
    };
    (score, coverage)
}

fn translation_language(kind: ExpansionKind) -> Option<TranslationLanguage> {
    match kind {
        ExpansionKind::Translation("mk") => Some(TranslationLanguage::Macedonian),
        ExpansionKind::Translation("en") => Some(TranslationLanguage::English),
        ExpansionKind::Translation(_) => Some(TranslationLanguage::Other),
        _ => None,
    }
}

/// Adds the match of one required term to a record's coverage.
fn cover(coverage: &mut Coverage, weight: f32, quality: MatchQuality) {
    let is_certain = quality.is_certain();
    let is_a_name = matches!(quality.zone, Zone::FirstAuthor | Zone::Subject);
    coverage.matched += 1;
    coverage.certain += usize::from(is_certain);
    coverage.weight += weight * if is_certain { 1.0 } else { UNCERTAIN_SHARE };
    coverage.has_correction |= quality.kind.is_correction();
    coverage.has_word_part |= quality.closeness < Closeness::Inflected;
    coverage.has_name |= is_certain && is_a_name && quality.closeness >= Closeness::Loose;
}

impl Index {
    pub(super) fn rank(&self, terms: &[QueryTerm<'_>], recall: Recall) -> Result<Ranking> {
        let total_weight: f32 = terms.iter().map(|term| term.weight).sum();
        let enough_weight = (ENOUGH_SHARE * total_weight).min(ENOUGH_RARE_WORDS * self.idf(1));
        let plan = plan(terms, recall, total_weight, enough_weight);
        let (mut term_matches, mut candidates) = (Vec::new(), Vec::new());
        let (mut competition, mut has_full_match) = (Competition::default(), false);
        let mut results = self.evaluate::<Score>(|at, segment, evaluator| {
            let (records, of_terms) = retrieve(terms, &plan, at as usize, evaluator)?;
            let mut cursors =
                Vec::from_iter(of_terms.iter().map(|it| it.matches.0.iter().peekable()));
            for Match { work, .. } in records.0 {
                let mut docs = MatchedDocs::ALL;
                let each_term = terms.iter().zip(&of_terms).zip(&mut cursors);
                let qualities = each_term.map(|((term, of_term), cursor)| {
                    let found = cursor.next_if(|next| next.work == work);
                    if let Some(found) = found.filter(|_| term.is_required()) {
                        docs = docs.and(found.docs);
                    }
                    let quality = found.map(|found| of_term.qualities[found.score as usize]);
                    (term.weight, quality)
                });
                let (score, coverage) =
                    score(qualities, total_weight, segment.doc(work).title_words);
                if coverage.is_candidate(enough_weight)
                    && !self.readers[at as usize].is_deleted(work)
                {
                    competition.add(&coverage);
                    has_full_match |= coverage.missing == 0 && !coverage.has_word_part;
                    candidates.push((at, Match { work, score, docs }, coverage));
                }
            }
            term_matches.push(of_terms);
            // The results are chosen below, once the candidates of all segments are known.
            Ok(Matches::default())
        })?;
        candidates.retain(|(.., coverage)| !competition.excludes(coverage));
        for (at, found, _) in &candidates {
            results.segments[*at as usize].0.push(*found);
        }
        results.is_approximate = competition.full_matches == 0 && !candidates.is_empty();
        let top = candidates.iter().max_by_key(|(_, found, _)| found.score);
        let top = top.map(|(at, found, _)| DocAddress::new(*at, found.work));
        Ok(Ranking {
            results,
            top,
            has_full_match,
            term_matches,
        })
    }
}
