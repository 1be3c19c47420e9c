//! The forgiving search: what does the reader most likely mean?
//!
//! Each word of a query is a need, which a record can meet in several ways: by the word, by a term
//! of the thesaurus, or by a correction. No way is chosen beforehand. The records that meet most of
//! the query win, and the best one says how the query was read.

mod asked;
mod classify;
mod corrections;
mod layouts;
mod meeting;
mod needs;
mod related;
pub mod slips;
pub mod thesaurus;
mod verdict;

use bmj_model::{Field, Filter, Join, Limit, Matching, Reading, Row, Search, Years};
use tantivy::DocAddress;

use self::asked::Asked;
use self::needs::{How, Need, Needs};
use self::verdict::Verdict;
pub use self::verdict::{TRANSLATIONS, translation_of};
use crate::query::matches::Matches;
use crate::query::parse::Query;
use crate::query::zones::Zones;
use crate::results::search::Found;
use crate::{Index, Result};

struct Attempt<'a> {
    asked: Asked,
    needs: Needs<'a>,
    /// `None` where only filters are asked for.
    verdict: Option<Verdict>,
}

/// A query as it was understood, with what it finds.
pub struct Understood<'a> {
    /// With the filters that were typed.
    pub search: Search,
    pub reading: Reading,
    needs: Vec<Need<'a>>,
    verdict: Option<Verdict>,
}

impl Understood<'_> {
    /// The terms of the thesaurus by which the work was found.
    pub fn terms_of(&self, work: DocAddress) -> Vec<String> {
        let grades = self
            .verdict
            .iter()
            .flat_map(|verdict| verdict.grades(work))
            .zip(&self.needs);
        let term = |(grade, need): (Option<meeting::Grade>, &Need<'_>)| {
            grade
                .filter(|grade| matches!(grade.how, How::Translation(_)) && need.is_required())
                .map(|grade| need.ways[grade.way].text.clone())
        };
        let mut terms = Vec::from_iter(grades.filter_map(term));
        terms.dedup();
        terms
    }

    fn explain(&mut self) {
        let best = self
            .verdict
            .as_ref()
            .and_then(|verdict| Some(Vec::from_iter(verdict.grades(verdict.best?))));
        let Reading {
            words,
            corrections,
            ignored,
            missing,
            filters,
            ..
        } = &mut self.reading;
        for (at, need) in self.needs.iter().enumerate() {
            let grade = best.as_ref().map(|grades| grades[at]);
            let correction = grade
                .flatten()
                .filter(|grade| matches!(grade.how, How::Correction(_)))
                .map(|grade| &need.ways[grade.way].text);
            match (correction, corrections.last_mut()) {
                // The second half of a word that was typed as two.
                (Some(right), Some((typed, last)))
                    if last == right && words.last() == Some(right) =>
                {
                    *typed = format!("{typed} {}", need.typed)
                }
                (Some(right), _) => {
                    corrections.push((need.typed.clone(), right.clone()));
                    words.push(right.clone());
                }
                _ if filters.iter().any(|filter| filter.typed == need.typed)
                    || missing.contains(&need.typed) => {}
                _ if !need.is_required() => ignored.push(need.typed.clone()),
                _ if grade.is_some_and(|grade| grade.is_none()) => missing.push(need.typed.clone()),
                _ => words.push(need.typed.clone()),
            }
        }
    }
}

impl Index {
    /// Whether a record has these years in its title, beside the query's other words.
    fn has_years_in_a_title(&self, asked: &Asked) -> Result<bool> {
        let is_a_span = |limit: Limit| matches!(limit, Limit::Years(Years::Between(..)));
        let Some(span) = asked
            .filters
            .iter()
            .find(|filter| is_a_span(filter.limit) && !filter.rest.is_empty())
        else {
            return Ok(false);
        };
        let row = |field: Field, text: String| Row {
            join: Join::And,
            field,
            text,
        };
        let rows = vec![
            row(Field::Title, format!("\"{}\"", span.typed)),
            row(Field::Any, span.rest.clone()),
        ];
        Ok(self.count(&Search {
            rows,
            matching: Matching::Exact,
            ..Search::default()
        })? > 0)
    }

    /// A first look, with the likeliest corrections. `None` for a text with quotes or operators,
    /// which stays strict.
    fn attempt(&self, text: &str, field: Field) -> Result<Option<Attempt<'_>>> {
        let is_citation = asked::is_citation(text);
        let mut asked = Asked::read(text, !is_citation);
        if !is_citation && !Query::is_plain(text) && asked.identifiers.is_empty() {
            return Ok(None);
        } else if self.has_years_in_a_title(&asked)? {
            asked = Asked::read(text, false);
        }
        asked.need_something();
        let mut needs = Needs::of(&asked, Zones::searched_by(field), self);
        needs.correct_unknown_words();
        let verdict = needs
            .all
            .iter()
            .any(Need::is_required)
            .then(|| self.judge(&needs.all, false))
            .transpose()?;
        Ok(
            (verdict.is_some() || !asked.filters.is_empty()).then_some(Attempt {
                asked,
                needs,
                verdict,
            }),
        )
    }

    /// Each step guesses more, and is taken only while no record has every word.
    pub(crate) fn understand(
        &self,
        search: &Search,
        row: &Row,
    ) -> Result<Option<(Found, Understood<'_>)>> {
        let falls_short = |attempt: &Attempt<'_>| {
            attempt
                .verdict
                .as_ref()
                .is_some_and(|verdict| !verdict.is_complete)
        };
        let (mut attempt, mut corrections) = (self.attempt(&row.text, row.field)?, Vec::new());
        if (attempt.as_ref().is_some_and(falls_short) || layouts::has_odd_keys(&row.text))
            && !asked::is_citation(&row.text)
        {
            let text;
            (text, corrections) = self.in_right_layout(&row.text);
            if !corrections.is_empty() {
                attempt = self.attempt(&text, row.field)?;
            }
        }
        let Some(mut attempt) = attempt else {
            return Ok(None);
        };
        for (correct, is_last) in [
            (Needs::correct_known_words as fn(&mut _), false),
            (Needs::correct_twice, true),
        ] {
            if falls_short(&attempt) {
                correct(&mut attempt.needs);
                attempt.verdict = Some(self.judge(&attempt.needs.all, is_last)?);
            }
        }
        let Attempt {
            asked,
            needs,
            mut verdict,
        } = attempt;
        let mut found = match &mut verdict {
            Some(verdict) => std::mem::take(&mut verdict.found),
            None => self.evaluate(|_, segment, _| Ok(Matches::all(segment)))?,
        };
        let mut understood = Understood {
            search: search.clone(),
            reading: Reading {
                corrections,
                ..Reading::default()
            },
            needs: needs.all,
            verdict,
        };
        for filter in asked.filters {
            let mut narrower = understood.search.clone();
            match filter.limit {
                Limit::Years(years) if search.years == Years::All => narrower.years = years,
                Limit::Kind(kind)
                    if !search
                        .filters
                        .iter()
                        .any(|filter| matches!(filter, Filter::Kind(_))) =>
                {
                    narrower.filters.push(Filter::Kind(kind))
                }
                _ => continue,
            }
            // A filter can be a wrong word too, and many records do not say their kind.
            if understood.verdict.is_none()
                || found.is_empty()
                || self.count_among(&narrower, &Verdict::leading(&found))? > 0
            {
                understood.search = narrower;
                understood.reading.filters.push(filter);
            } else {
                found.is_approximate = true;
                understood.reading.missing.push(filter.typed);
            }
        }
        understood.explain();
        Ok(Some((found, understood)))
    }
}
