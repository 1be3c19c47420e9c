//! The forgiving search, which finds what the reader most likely means. A query goes through these steps:
//!
//! 1. `parse` cuts the text into words, identifiers and typed filters such as "after 1990".
//! 2. `query_terms` makes each word a *query term*, weighted by its rarity. A query term has *expansions*, which are
//!    the alternatives that can match it: the word itself, a shorthand, or a translation from the thesaurus.
//! 3. `corrections` adds expansions for typos, at first only to the words that the catalogue lacks.
//! 4. `ranking` reads each term's matches (`term_matches`) and scores the records. Those that match enough are
//!    *candidates*, and the rules in `candidates` decide which of them become results.
//! 5. While no record matches every term, the search guesses more and ranks again. It tries other keyboard layouts
//!    (`layouts`), then typos in words that the catalogue has, and then two typos in one word.
//! 6. `interpretation` tells the reader which corrections, translations and filters were used.
//!
//! `related` and `classify` use a record's title as such a query.

mod candidates;
mod classify;
mod corrections;
mod interpretation;
mod layouts;
mod parse;
mod query_terms;
mod ranking;
mod related;
mod similar_words;
mod term_matches;

use bmj_model::{Field, Filter, Join, Limit, Matching, Reading, Row, Search, TypedFilter, Years};

use self::interpretation::Interpretation;
use self::parse::ParsedQuery;
use self::query_terms::{QueryTerm, QueryTerms};
use self::ranking::{Ranking, Recall};
use crate::filters::Filters;
use crate::query::matches::{IndexMatches, Matches};
use crate::query::parse::Query;
use crate::score::Score;
use crate::zones::Zones;
use crate::{Index, Result};

/// One text as query terms and filters, with the records that it finds so far.
struct Attempt<'a> {
    filters: Vec<TypedFilter>,
    terms: QueryTerms<'a>,
    /// A query that has only filters has no ranking.
    ranking: Option<Ranking>,
}

impl Attempt<'_> {
    fn lacks_full_match(&self) -> bool {
        self.ranking.as_ref().is_some_and(|it| !it.has_full_match)
    }
}

impl Index {
    /// Runs the forgiving search for the search's only row. Returns `None` if the row is for the strict search.
    pub(crate) fn find_forgivingly(
        &self,
        search: &Search,
        row: &Row,
    ) -> Result<Option<(IndexMatches<Score>, Interpretation<'_>)>> {
        let (mut attempt, mut reading) = (self.attempt(&row.text, row.field)?, Reading::default());
        let lacks_full_match = attempt.as_ref().is_some_and(Attempt::lacks_full_match);
        if (lacks_full_match || layouts::has_odd_keys(&row.text)) && !parse::is_citation(&row.text)
        {
            let retyped;
            (retyped, reading.corrections) = self.in_right_layout(&row.text);
            if !reading.corrections.is_empty() {
                attempt = self.attempt(&retyped, row.field)?;
            }
        }
        let Some(mut attempt) = attempt else {
            return Ok(None);
        };
        if attempt.lacks_full_match() {
            attempt.terms.correct_known_words();
            attempt.ranking = Some(self.rank(&attempt.terms.all, Recall::Narrow)?);
        }
        if attempt.lacks_full_match() {
            attempt.terms.correct_two_typos();
            attempt.ranking = Some(self.rank(&attempt.terms.all, Recall::Wide)?);
        }
        let mut found = match &mut attempt.ranking {
            Some(ranking) => std::mem::take(&mut ranking.results),
            None => self.evaluate(|_, segment, _| Ok(Matches::all(segment)))?,
        };
        let has_kind = search
            .filters
            .iter()
            .any(|it| matches!(it, Filter::Kind(_)));
        let mut filtered = search.clone();
        for filter in attempt.filters {
            let mut narrower = filtered.clone();
            match filter.limit {
                Limit::Years(years) if search.years == Years::All => narrower.years = years,
                Limit::Kind(kind) if !has_kind => narrower.filters.push(Filter::Kind(kind)),
                _ => continue,
            }
            // A typed filter that would remove all the good results is dropped, as many records do not give their kind.
            if attempt.ranking.is_none()
                || found.is_empty()
                || self.keeps_a_good_result(&narrower, &found)
            {
                filtered = narrower;
                reading.filters.push(filter);
            } else {
                found.is_approximate = true;
                reading.missing.push(filter.typed);
            }
        }
        let interpretation = Interpretation {
            search: filtered,
            reading,
            terms: attempt.terms.all,
            ranking: attempt.ranking,
        };
        Ok(Some((found, interpretation)))
    }

    /// Runs steps 1 to 4 of the module's list. Returns `None` if the text has quotes or operators,
    /// or nothing to search for.
    fn attempt(&self, text: &str, field: Field) -> Result<Option<Attempt<'_>>> {
        let is_citation = parse::is_citation(text);
        let mut query = ParsedQuery::read(text, !is_citation);
        if !is_citation && !Query::is_plain(text) && query.identifiers.is_empty() {
            return Ok(None);
        } else if self.has_years_in_a_title(&query)? {
            query = ParsedQuery::read(text, false);
        }
        query.require_a_word();
        let mut terms = QueryTerms::of(&query, Zones::searched_by(field), self);
        terms.correct_unknown_words();
        let ranking = match terms.all.iter().any(QueryTerm::is_required) {
            true => Some(self.rank(&terms.all, Recall::Narrow)?),
            false if query.filters.is_empty() => return Ok(None),
            false => None,
        };
        Ok(Some(Attempt {
            filters: query.filters,
            terms,
            ranking,
        }))
    }

    /// Whether the query's span of years is part of a title, as in "Mills of the valley, 1850–1900", and not a filter.
    fn has_years_in_a_title(&self, query: &ParsedQuery) -> Result<bool> {
        let span = query.filters.iter().find(|filter| {
            matches!(filter.limit, Limit::Years(Years::Between(..))) && !filter.rest.is_empty()
        });
        let Some(span) = span else {
            return Ok(false);
        };
        let mut search = Search::simple(Field::Title, &format!("\"{}\"", span.typed));
        search.matching = Matching::Exact;
        search.rows.push(Row {
            join: Join::And,
            field: Field::Any,
            text: span.rest.clone(),
        });
        Ok(!self.find_strictly(&search)?.is_empty())
    }

    /// Whether the search's filters keep a result that has at least three quarters of the top result's points.
    fn keeps_a_good_result(&self, search: &Search, found: &IndexMatches<Score>) -> bool {
        let filters = Filters::new(search, &self.authorities, &self.tags.read());
        let top = found.iter().map(|it| it.score.points).max().unwrap_or(0);
        let mut segments = self.segments.iter().zip(&found.segments);
        segments.any(|(segment, matches)| {
            let good = matches.0.iter().filter(|it| 4 * it.score.points >= 3 * top);
            good.flat_map(|it| filters.passing(segment, it))
                .any(|(_, is_listed)| is_listed)
        })
    }
}
