//! Runs a search: chooses the strict or the forgiving search, then filters, counts and orders what it found.

use std::collections::BTreeSet;
use std::ops::Range;

use bmj_model::{Field, Hit, Marks, Matching, RecordId, Results, Search, Sort, limits};
use tantivy::DocAddress;

use crate::filters::Filters;
use crate::indexing::schema::unpacked;
use crate::order::{Ranked, TopResults};
use crate::query::matches::IndexMatches;
use crate::results::facets::{Counting, FacetCounter};
use crate::score::Score;
use crate::segment::spellings::WordId;
use crate::strict::only_row;
use crate::{Index, Result};

/// This many results that were found by a translation are promoted, so that the first page shows other languages.
const PROMOTED_TRANSLATIONS: usize = 4;
/// This many results stay ahead of the promoted ones.
const AHEAD_OF_TRANSLATIONS: usize = 6;

impl Index {
    /// Returns one page of the search's results, with the counts that `counting` asks for.
    pub fn search(&self, search: &Search, counting: Counting) -> Result<Results> {
        search.check_limits()?;
        let page = search.offset()..search.offset().saturating_add(search.limit);
        let (mut results, ranked) = self.run(search, counting, page)?;
        results.hits = self.hits(&ranked)?;
        let collections = results.hits.iter().filter_map(|hit| hit.record.collection);
        results.collections = self.records(&Vec::from_iter(BTreeSet::from_iter(collections)))?;
        Ok(results)
    }

    /// Counts the search's results, without reading any record.
    pub fn count(&self, search: &Search) -> Result<usize> {
        Ok(self.run(search, Counting::Nothing, 0..0)?.0.total)
    }

    /// Returns the address of every record that the search finds, on any page, once each.
    pub fn all(&self, search: &Search) -> Result<Vec<RecordId>> {
        search.check_limits()?;
        let (_, ranked) = self.run(search, Counting::Nothing, 0..usize::MAX)?;
        let mut seen = foldhash::HashSet::default();
        let ids = ranked.into_iter().map(|result| unpacked(result.id));
        Ok(ids.filter(|id| seen.insert(*id)).collect())
    }

    /// Returns the results of all pages. A review is a result of its own if the search lists reviews.
    pub fn all_hits(&self, search: &Search) -> Result<Vec<Hit>> {
        search.check_limits()?;
        self.hits(&self.run(search, Counting::Nothing, 0..usize::MAX)?.1)
    }

    /// Returns the records that have this DOI, ISBN or ISSN, however it is written.
    pub fn with_identifier(&self, text: &str) -> Result<Vec<RecordId>> {
        let found = self.find_identifier(text)?.unwrap_or_default();
        let mut ids = BTreeSet::new();
        for (segment, matches) in self.segments.iter().zip(found.segments) {
            ids.extend(matches.0.iter().map(|it| unpacked(segment.doc(it.work).id)));
        }
        Ok(ids.into_iter().collect())
    }

    fn hits(&self, ranked: &[Ranked]) -> Result<Vec<Hit>> {
        ranked.iter().map(|it| self.hit(it.location)).collect()
    }

    /// Returns the counts, and the results at the places in `page`.
    fn run(
        &self,
        search: &Search,
        counting: Counting,
        page: Range<usize>,
    ) -> Result<(Results, Vec<Ranked>)> {
        let mut strict = None;
        if let Some(row) = only_row(search).filter(|_| search.matching == Matching::Best) {
            // The strict search goes first for names, classes and record numbers, because it has special rules for them.
            if !matches!(row.field, Field::Any | Field::Title)
                || !self.numbered(&row.text)?.is_empty()
            {
                strict = Some(self.find_strictly(search)?);
            }
            if strict.as_ref().is_none_or(IndexMatches::is_empty)
                && let Some((found, interpretation)) = self.find_forgivingly(search, row)?
            {
                let (mut results, ranked) =
                    self.collect(&interpretation.search, found, counting, page)?;
                let works = ranked.iter().take(limits::PAGE_SIZE).map(|result| {
                    let mut work = result.location;
                    let segment = &self.segments[work.segment_ord as usize];
                    work.doc_id -= u32::from(segment.doc(work.doc_id).review);
                    (unpacked(result.id), work)
                });
                results.reading = Some(interpretation.explain(works));
                return Ok((results, ranked));
            }
        }
        let found = strict.map_or_else(|| self.find_strictly(search), Ok)?;
        self.collect(search, found, counting, page)
    }

    /// Filters, counts and orders the matches in one pass.
    fn collect<S: Copy + Into<Score>>(
        &self,
        search: &Search,
        found: IndexMatches<S>,
        counting: Counting,
        page: Range<usize>,
    ) -> Result<(Results, Vec<Ranked>)> {
        let (sort, table) = (search.sort, self.tags.read());
        let alphabet = self.alphabet(sort)?;
        let filters = Filters::new(search, &self.authorities, &table);
        let mut counter = FacetCounter::new(&table, counting);
        let (mut top, mut total) = (TopResults::new(page.end), 0);
        let mut by_language = [PROMOTED_TRANSLATIONS; 3].map(TopResults::new);
        for ((at, _, segment), matches) in self.segments().zip(&found.segments) {
            for record in &matches.0 {
                let score: Score = record.score.into();
                for (doc, is_listed) in filters.passing(segment, record) {
                    counter.add(segment, doc, is_listed);
                    if is_listed {
                        total += 1;
                        let location = DocAddress::new(at, doc);
                        let ranked = Ranked::new(sort, location, segment.doc(doc), score, alphabet);
                        top.offer(ranked);
                        if let (Sort::Relevance, Some(language)) = (sort, score.translation) {
                            by_language[language as usize].offer(ranked);
                        }
                    }
                }
            }
        }
        let by_language = by_language.map(|top| top.into_sorted(0));
        let in_turns = (0..PROMOTED_TRANSLATIONS)
            .flat_map(|turn| by_language.iter().filter_map(move |top| top.get(turn)));
        let promoted = in_turns.copied().take(PROMOTED_TRANSLATIONS).collect();
        top.promote(promoted, AHEAD_OF_TRANSLATIONS);
        let results = Results {
            total,
            facets: counter.facets(&self.authorities),
            approximate: found.is_approximate,
            marks: self.marks(found.highlighted),
            ..Results::default()
        };
        Ok((results, top.into_sorted(page.start)))
    }

    /// Returns the test that tells a page which words to highlight.
    fn marks(&self, mut words: Vec<Vec<WordId>>) -> Marks {
        words.iter_mut().for_each(|words| words.sort_unstable());
        let mut segments = Vec::from_iter(self.segments.iter().cloned().zip(words));
        segments.retain(|(_, words)| !words.is_empty());
        if segments.is_empty() {
            return Marks::default();
        }
        Marks::new(move |word| {
            segments.iter().any(|(segment, words)| {
                words
                    .binary_search_by(|id| segment.lexicon.word(*id).cmp(word))
                    .is_ok()
            })
        })
    }
}
