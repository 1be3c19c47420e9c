//! Records on the same subject as a given one.

use bmj_model::{Facet, Record, Sort};
use tantivy::DocAddress;

use super::asked::Asked;
use super::meeting::Meeting;
use super::needs::{How, Need, Needs};
use crate::indexing::schema;
use crate::indexing::tag::{Family, Table};
use crate::query::matches::Matches;
use crate::query::zones::Zones;
use crate::results::order::{Best, Ranked};
use crate::{Index, Result};

const MOST_WORDS: usize = 12;
/// So many of the rarest words bring records. The others only rank them.
const WORDS_THAT_BRING: usize = 3;
/// Beside a word's weight, which is from 1 to about 10.
const LANGUAGE_IN_COMMON: f32 = 12.0;
const PERSON_IN_COMMON: f32 = 2.0;
const CLASS_IN_COMMON: f32 = 0.5;

/// The thesaurus writes languages, peoples and regions with a capital.
fn names_a_language(need: &Need<'_>) -> bool {
    need.ways
        .iter()
        .any(|way| way.how == How::Translation("en") && way.text.starts_with(char::is_uppercase))
}

impl Index {
    /// What another title needs to share a word of this one, for the words that some other has.
    pub(super) fn needs_of_title<'a>(&'a self, title: &str, fewest_records: u32) -> Vec<Need<'a>> {
        let mut asked = Asked::read(title, false);
        asked.words.retain(|word| {
            !word.is_optional
                && word.text.chars().count() > 3
                && !word.text.starts_with(char::is_numeric)
        });
        asked.words.truncate(MOST_WORDS);
        let mut needs = Needs::of(&asked, Zones::TITLE, self).all;
        needs.retain(|need| need.is_required() && need.frequency() >= fewest_records);
        needs
    }

    /// The works that meet any of the first `bringing` needs, the nearest first, each with the
    /// weight of the needs and of the persons and classes that it shares with the record. `admits`
    /// gets a work's tags.
    pub(super) fn nearest(
        &self,
        record: &Record,
        (needs, bringing): (&[Need<'_>], usize),
        admits: impl Fn(&Table, &[u32]) -> bool,
        wanted: usize,
    ) -> Result<Vec<(Record, f32)>> {
        let likeness = self.evaluate(|at, _, evaluator| {
            let mut all = Matches::default();
            for (number, need) in needs.iter().enumerate() {
                let mut meeting = Meeting::of(
                    need,
                    at as usize,
                    Some(&all).filter(|_| number >= bringing),
                    evaluator,
                )?;
                let mut own = std::mem::take(&mut meeting.matches);
                own.0.retain(|found| meeting.grade(found.score).is_sure());
                own.0
                    .iter_mut()
                    .for_each(|found| found.score = (100.0 * need.weight) as u32);
                all = all.plus(&own);
            }
            Ok(all)
        })?;
        let table = self.tags.read();
        let own = self.locate(record.id())?.map_or(&[][..], |own| {
            self.segments[own.segment_ord as usize].tags(own.doc_id)
        });
        let weight = |tag: &u32| match table.family(*tag) {
            Some(Family::Facet(Facet::Person)) => Some((*tag, PERSON_IN_COMMON)),
            Some(Family::Facet(Facet::Class)) => Some((*tag, CLASS_IN_COMMON)),
            _ => None,
        };
        let own = Vec::from_iter(own.iter().filter_map(weight));
        let mut best = Best::new(wanted);
        for ((at, _, segment), matches) in self.segments().zip(likeness.matches) {
            for found in matches.0 {
                let (doc, tags) = (segment.doc(found.work), segment.tags(found.work));
                if doc.id != schema::packed(record.id()) && admits(&table, tags) {
                    let shared: f32 = own
                        .iter()
                        .filter(|(tag, _)| tags.contains(tag))
                        .map(|(_, weight)| weight)
                        .sum();
                    best.offer(Ranked::new(
                        Sort::Relevance,
                        DocAddress::new(at, found.work),
                        doc,
                        found.score + (100.0 * shared) as u32,
                        None,
                    ));
                }
            }
        }
        best.after(0)
            .into_iter()
            .map(|result| {
                Ok((
                    self.hit(result.location)?.record,
                    result.score() as f32 / 100.0,
                ))
            })
            .collect()
    }

    /// Records like this one. Most of all they share the language or the region that its title
    /// names, in any language; then other words, the rarer the better, and persons and classes.
    pub fn related(&self, record: &Record, wanted: usize) -> Result<Vec<Record>> {
        let mut needs = self.needs_of_title(&record.title, 2);
        needs
            .iter_mut()
            .filter(|need| names_a_language(need))
            .for_each(|need| need.weight += LANGUAGE_IN_COMMON);
        needs.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        let nearest = self.nearest(record, (&needs, WORDS_THAT_BRING), |_, _| true, wanted)?;
        Ok(nearest.into_iter().map(|(record, _)| record).collect())
    }
}
