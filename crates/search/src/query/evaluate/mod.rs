//! Runs a query on one segment.

mod bits;
mod positions;
mod postings;

use std::io;

use self::positions::{best_name, best_phrase};
pub use self::postings::Evaluator;
use crate::query::matches::Matches;
use crate::query::parse::{Clause, Query};
use crate::query::word::frequency;
use crate::zones::Zones;

impl Evaluator<'_> {
    /// Returns the records that match the whole query, with their scores.
    pub fn query(&mut self, query: &Query) -> io::Result<Matches> {
        let (mut words, mut others) = (Vec::new(), Vec::new());
        for group in &query.groups {
            match &group[..] {
                [Clause::Word(word)] => words.push(self.terms(word, query.zones)),
                _ => others.push(group),
            }
        }
        // The rarest word is searched first, so that the others need only be searched among its records.
        words.sort_by_cached_key(|terms| frequency(terms));
        let mut matches: Option<Matches> = None;
        for terms in &words {
            matches = Some(match matches {
                Some(so_far) if so_far.0.is_empty() => so_far,
                Some(so_far) if 4 * (so_far.0.len() as u64) < frequency(terms) => {
                    let own = self.among(terms, &so_far)?;
                    so_far.and(&own)
                }
                Some(so_far) => so_far.and(&self.having(terms)?),
                None => self.having(terms)?,
            });
        }
        for group in others {
            if matches.as_ref().is_none_or(|matches| !matches.0.is_empty()) {
                let either = self.any_of(group, query.zones)?;
                matches = Some(match matches {
                    Some(so_far) => so_far.and(&either),
                    None => either,
                });
            }
        }
        let mut matches = matches.unwrap_or_else(|| Matches::all(self.segment));
        for word in &query.repeated {
            if !matches.0.is_empty() {
                let second_occurrences = self.second_occurrences(word, query.zones, &matches)?;
                matches = matches.favouring(&second_occurrences);
            }
        }
        if query.excluded.is_empty() {
            return Ok(matches);
        }
        let marked = self.highlighted.len();
        let excluded = self.any_of(&query.excluded, query.zones)?;
        self.highlighted.truncate(marked);
        Ok(matches.without(&excluded))
    }

    fn any_of(&mut self, clauses: &[Clause], zones: Zones) -> io::Result<Matches> {
        let mut matches = Matches::default();
        for clause in clauses {
            let found = match clause {
                Clause::Word(word) => self.word(word, zones)?,
                Clause::Phrase(words) => self.by_position(words, zones, best_phrase)?,
                Clause::Name(words) if zones.are_names() => {
                    self.by_position(words, zones, best_name)?
                }
                Clause::Name(words) => self.by_position(words, Zones::NAMES, best_name)?,
            };
            matches = if matches.0.is_empty() {
                found
            } else {
                matches.or(&found)
            };
        }
        Ok(matches)
    }
}
