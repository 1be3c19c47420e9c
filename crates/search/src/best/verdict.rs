//! Ranks records by how much of a query they have, and leaves out those that have too little.

use bmj_model::Zone;
use tantivy::DocAddress;

use super::meeting::{Grade, Meeting};
use super::needs::{How, Need};
use crate::query::matches::{Match, Matches, Parts};
use crate::query::word::Closeness;
use crate::results::search::Found;
use crate::{Index, Result};

/// The share of the query's weight that a record must have, unless it has `ENOUGH_WORDS`.
const ENOUGH_SHARE: f32 = 0.45;
/// The weight of so many of the rarest words: a pasted citation says much that a record lacks.
const ENOUGH_WORDS: f32 = 2.0;
/// And the share of what the best record has.
const NEAR_THE_BEST: f32 = 0.62;
/// Beside a record that has every word, those without the rarest must have another word this rare.
const RARE: u64 = 300;
/// With so many records that have every word, those that lack one are left out.
const PLENTY: usize = 10;
/// With so many that need no correction, the query needs none.
const PLENTY_AS_SPELT: usize = 3;
/// What a title gains that says nothing but the query, and what a function word in a title adds.
const WHOLE_TITLE: f32 = 0.05;
const OPTIONAL_WORD: f32 = 0.004;
/// "Das" is a family name too.
const OPTIONAL_NAME: f32 = 0.1;

/// A score's lowest bits say which of [`TRANSLATIONS`] found a record that has every word.
const TRANSLATION_BITS: u32 = 2;
/// For every word that is needed, and once more for the others too.
const AS_TYPED: u32 = 1 << 24;
/// The first page has room for few languages: Macedonian, English, and any other.
pub const TRANSLATIONS: usize = 3;

/// Which of those found the record with this score.
pub fn translation_of(score: u32) -> Option<usize> {
    (score as usize % (1 << TRANSLATION_BITS)).checked_sub(1)
}

/// What one record has of the query.
struct Candidate {
    location: DocAddress,
    found: Match,
    weight: f32,
    met: usize,
    sure: usize,
    is_corrected: bool,
    /// A word is only a part of the record's.
    has_a_part: bool,
    /// It has the name of its author or its subject, which says more than another word.
    has_a_key: bool,
}

/// The records that a query finds, and how each meets each need.
pub struct Verdict {
    pub found: Found,
    pub best: Option<DocAddress>,
    /// Whether a record has every word, and each whole.
    pub is_complete: bool,
    /// For each segment and need.
    meetings: Vec<Vec<Meeting>>,
}

fn candidate(
    found: Match,
    location: DocAddress,
    grades: impl Iterator<Item = (f32, Option<(Grade, Match)>)>,
    title_words: u8,
    total: f32,
) -> Candidate {
    let mut it = Candidate {
        location,
        found: Match {
            parts: Parts::ALL,
            ..found
        },
        weight: 0.0,
        met: 0,
        sure: 0,
        is_corrected: false,
        has_a_part: false,
        has_a_key: false,
    };
    let (mut score, mut in_title, mut is_as_typed, mut translation, mut lacks_one) =
        (0.0, 0u8, true, 0, false);
    let mut has_all_typed = true;
    for (weight, met) in grades {
        has_all_typed &= met.is_some_and(|(grade, _)| grade.is_as_typed());
        match met {
            None => lacks_one |= weight > 0.0,
            Some((grade, _)) if weight == 0.0 => {
                score += grade.quality
                    * if grade.zone == Zone::FirstAuthor && grade.is_as_typed() {
                        OPTIONAL_NAME
                    } else {
                        OPTIONAL_WORD
                    }
            }
            Some((grade, own)) => {
                let is_a_name = matches!(grade.zone, Zone::FirstAuthor | Zone::Subject)
                    && grade.closeness >= Closeness::Loose;
                score += grade.quality * weight / total;
                it.found = it.found.and(own);
                it.weight += weight * if grade.is_sure() { 1.0 } else { 0.8 };
                it.met += 1;
                it.sure += usize::from(grade.is_sure());
                it.is_corrected |= matches!(grade.how, How::Correction(_));
                it.has_a_part |= grade.closeness < Closeness::Inflected;
                it.has_a_key |= grade.is_sure() && is_a_name;
                in_title = in_title.saturating_add(u8::from(grade.zone == Zone::Title));
                is_as_typed &= grade.is_as_typed();
                translation = translation.max(match grade.how {
                    How::Translation("mk") => 1,
                    How::Translation("en") => 2,
                    How::Translation(_) => 3,
                    _ => 0,
                });
            }
        }
    }
    score += WHOLE_TITLE * (f32::from(in_title) / f32::from(title_words.max(1))).min(1.0);
    let marks = if lacks_one {
        0
    } else {
        AS_TYPED * (u32::from(is_as_typed) + u32::from(has_all_typed)) + translation
    };
    it.found.score = ((1 + (score * 1e6) as u32) << TRANSLATION_BITS) + marks;
    it
}

impl Index {
    /// Without `is_last`, it finds only what stands beside a record that has every word.
    pub(crate) fn judge(&self, needs: &[Need<'_>], is_last: bool) -> Result<Verdict> {
        let total: f32 = needs.iter().map(|need| need.weight).sum();
        let required = needs.iter().filter(|need| need.is_required()).count();
        let enough = (ENOUGH_SHARE * total).min(ENOUGH_WORDS * self.rarity(1));
        let has_unknown_word = needs
            .iter()
            .any(|need| need.is_required() && need.ways.is_empty());
        let mut order = Vec::from_iter(0..needs.len());
        if is_last {
            order.sort_by(|a, b| needs[*b].weight.total_cmp(&needs[*a].weight));
        } else {
            order.sort_by_cached_key(|at| (!needs[*at].is_required(), needs[*at].cost()));
        }
        let (mut meetings, mut candidates) = (Vec::new(), Vec::new());
        let mut found = self.evaluate(|at, segment, evaluator| {
            let (mut own, mut records, mut left) = (
                Vec::from_iter(needs.iter().map(|_| Meeting::default())),
                Matches::default(),
                total,
            );
            // The rarest go first. Once the rest cannot weigh enough, and two are missed, they
            // bring no new records.
            for (turn, number) in order.iter().enumerate() {
                let need = &needs[*number];
                let can_bring = need.is_required()
                    && match is_last {
                        true => left >= enough || turn < 2 && (required > 2 || has_unknown_word),
                        false => {
                            turn == 0
                                || required > 2
                                    && left >= NEAR_THE_BEST * total
                                    && need.cost() <= RARE
                        }
                    };
                own[*number] = Meeting::of(
                    need,
                    at as usize,
                    Some(&records).filter(|_| !can_bring),
                    evaluator,
                )?;
                if can_bring {
                    records = records.or(&own[*number].matches);
                }
                left -= need.weight;
            }
            let mut cursors = Vec::from_iter(
                own.iter()
                    .map(|meeting| meeting.matches.0.iter().peekable()),
            );
            let reader = &self.readers[at as usize];
            for found in records.0 {
                let grades =
                    cursors
                        .iter_mut()
                        .zip(&own)
                        .zip(needs)
                        .map(|((cursor, meeting), need)| {
                            let met = cursor.next_if(|next| next.work == found.work);
                            (need.weight, met.map(|met| (meeting.grade(met.score), *met)))
                        });
                let it = candidate(
                    found,
                    DocAddress::new(at, found.work),
                    grades,
                    segment.doc(found.work).title_words,
                    total,
                );
                let has_enough = (it.weight >= enough || it.met + 1 == required)
                    && it.sure > 0
                    && it.met + it.sure > 3
                    || it.has_a_key && (required == 2 || it.met > 1);
                if (it.met == required || has_enough) && !reader.is_deleted(found.work) {
                    candidates.push(it);
                }
            }
            meetings.push(own);
            Ok(Matches::default())
        })?;
        let complete = || candidates.iter().filter(|it| it.met == required);
        let (count, as_spelt) = (
            complete().count(),
            complete().filter(|it| it.sure == required).count(),
        );
        let is_complete = complete().any(|it| !it.has_a_part);
        let heaviest = candidates.iter().map(|it| it.weight).fold(0.0, f32::max);
        candidates.retain(|it| {
            let is_near = count < PLENTY
                && (count == 0 || it.met > 1)
                && it.weight >= NEAR_THE_BEST * heaviest;
            (it.met == required || is_near) && !(it.is_corrected && as_spelt >= PLENTY_AS_SPELT)
        });
        candidates.iter().for_each(|it| {
            found.matches[it.location.segment_ord as usize]
                .0
                .push(it.found)
        });
        found.is_approximate = count == 0 && !candidates.is_empty();
        let best = candidates
            .iter()
            .max_by_key(|it| it.found.score)
            .map(|it| it.location);
        Ok(Verdict {
            found,
            best,
            is_complete,
            meetings,
        })
    }
}

impl Verdict {
    /// The records that come close to the best one, however their words are spelt.
    pub fn leading(found: &Found) -> Found {
        let worth = |found: &Match| found.score % AS_TYPED;
        let best = found
            .matches
            .iter()
            .flat_map(|matches| &matches.0)
            .map(worth)
            .max()
            .unwrap_or(0);
        let leading = |matches: &Matches| {
            Matches(
                matches
                    .0
                    .iter()
                    .copied()
                    .filter(|found| worth(found) >= best - best / 4)
                    .collect(),
            )
        };
        Found {
            matches: found.matches.iter().map(leading).collect(),
            ..Found::default()
        }
    }

    /// How the work meets each need.
    pub fn grades(&self, work: DocAddress) -> impl Iterator<Item = Option<Grade>> {
        self.meetings[work.segment_ord as usize]
            .iter()
            .map(move |meeting| meeting.of_work(work.doc_id))
    }
}
