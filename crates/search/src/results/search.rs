//! Runs a search over all segments.

use std::collections::BTreeSet;
use std::io;
use std::ops::Range;

use bmj_model::{
    Field, Hit, Join, Marks, Matching, Message, Record, RecordId, Results, Row, Search, Sort,
    limits,
};
use tantivy::DocAddress;

use crate::best::{TRANSLATIONS, Understood, translation_of};
use crate::indexing::schema::unpacked;
use crate::indexing::shorthand::identifiers;
use crate::query::evaluate::Evaluator;
use crate::query::matches::Matches;
use crate::query::parse::{Clause, Query};
use crate::query::word::{Closeness, Word};
use crate::query::zones::Zones;
use crate::results::order::{Best, Ranked};
use crate::results::select::{Counting, Filters, Tally};
use crate::segment::Segment;
use crate::segment::spellings::WordId;
use crate::{Index, Result};

/// From this many words on, a query that finds nothing is taken for a pasted citation.
const SHORTEST_CITATION: usize = 6;
/// More than the scores of all words together, so that the number of words matched decides first.
const PER_WORD: u32 = 1 << 19;

/// In a catalogue of so many documents, the starts in phrases may match only so many words.
const LARGE_CATALOGUE: u64 = 150_000;
const MOST_MATCHES_IN_PHRASES: u64 = 3_000_000;
/// So many hits in other languages stand at the latest from this place on, which is counted from 0.
const TRANSLATIONS_SHOWN: usize = 4;
const FIRST_TRANSLATION: usize = 6;

/// What matched in each segment.
#[derive(Default)]
pub(crate) struct Found {
    pub matches: Vec<Matches>,
    pub words: Vec<Vec<WordId>>,
    pub is_approximate: bool,
}

impl Found {
    pub fn is_empty(&self) -> bool {
        self.matches.iter().all(|matches| matches.0.is_empty())
    }
}

fn only_row(search: &Search) -> Option<&Row> {
    let mut rows = search.filled_rows();
    rows.next()
        .filter(|row| row.join != Join::Not && rows.next().is_none())
}

impl Index {
    pub(crate) fn evaluate(
        &self,
        mut run: impl FnMut(u32, &Segment, &mut Evaluator<'_>) -> io::Result<Matches>,
    ) -> Result<Found> {
        let mut found = Found::default();
        for (at, reader, segment) in self.segments() {
            let mut evaluator = Evaluator::new(segment);
            let mut matches = run(at, segment, &mut evaluator)?;
            if let Some(alive) = reader.alive_bitset() {
                matches.0.retain(|found| alive.is_alive(found.work));
            }
            found.matches.push(matches);
            found.words.push(evaluator.matched);
        }
        Ok(found)
    }

    /// Phrases of short starts, such as `"a* s*"`, would read the positions of most words.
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
                let starts = words.iter().filter(|word| word.is_open);
                let terms = starts
                    .flat_map(|word| self.look_up(word, query.zones).0)
                    .flatten();
                matches += terms.map(|term| u64::from(term.info.doc_freq)).sum::<u64>();
                if matches > MOST_MATCHES_IN_PHRASES {
                    return Err(Message::new("error-query-too-broad")
                        .with("limit", MOST_MATCHES_IN_PHRASES)
                        .into());
                }
            }
        }
        Ok(())
    }

    /// Each row joins all the rows above it.
    fn find_rows(&self, rows: &[(Join, Query)]) -> Result<Found> {
        self.evaluate(|_, segment, evaluator| {
            let mut so_far: Option<Matches> = None;
            for (join, query) in rows {
                let marked = evaluator.matched.len();
                let own = evaluator.query(query)?;
                so_far = Some(match (so_far, join) {
                    (so_far, Join::Not) => {
                        evaluator.matched.truncate(marked);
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

    /// In a field for names or classes, the strict search knows more, so it goes first.
    fn find(&self, search: &Search) -> Result<(Found, Option<Understood<'_>>)> {
        let Some(row) = only_row(search).filter(|_| search.matching == Matching::Best) else {
            return Ok((self.find_strictly(search)?, None));
        };
        let is_for_words =
            matches!(row.field, Field::Any | Field::Title) && self.numbered(&row.text)?.is_empty();
        let strict = if is_for_words {
            None
        } else {
            Some(self.find_strictly(search)?)
        };
        if strict.as_ref().is_none_or(Found::is_empty)
            && let Some((found, understood)) = self.understand(search, row)?
        {
            return Ok((found, Some(understood)));
        }
        Ok((strict.map_or_else(|| self.find_strictly(search), Ok)?, None))
    }

    fn find_strictly(&self, search: &Search) -> Result<Found> {
        let only_row = only_row(search);
        let number = only_row.filter(|row| row.field == Field::Any);
        let numbered = number.map_or(Ok(Vec::new()), |row| self.numbered(&row.text))?;
        if let Some(first) = numbered.first() {
            let mut in_order = numbered.clone();
            in_order.sort_unstable();
            return self.evaluate(|at, segment, _| {
                let mut matches = Matches::default();
                for work in in_order.iter().filter(|work| work.segment_ord == at) {
                    matches.add(segment, work.doc_id, 1 + u32::from(work == first));
                }
                Ok(matches)
            });
        }
        let rows = search
            .filled_rows()
            .map(|row| (row.join, Query::parse(row, search.matching)));
        let rows: Vec<_> = rows.filter(|(_, query)| !query.is_empty()).collect();
        // Punctuation alone asks for something, and nothing has it.
        if rows.is_empty() && search.filled_rows().any(|row| row.text.trim() != "*") {
            return self.evaluate(|_, _, _| Ok(Matches::default()));
        }
        self.check_phrases(&rows)?;
        let found = self.find_rows(&rows)?;
        match only_row.filter(|_| found.is_empty() && search.matching == Matching::Words) {
            Some(row) => self
                .find_leniently(row)
                .map(|lenient| lenient.unwrap_or(found)),
            None => Ok(found),
        }
    }

    /// `None` unless the text is one DOI, ISBN or ISSN, and little else.
    fn find_identifier(&self, text: &str) -> Result<Option<Found>> {
        let is_whole =
            |(range, _): &(Range<usize>, String)| text.trim().len() <= range.len() + "urn:".len();
        let word = identifiers(text)
            .pop()
            .filter(is_whole)
            .map(|(_, word)| Word::new(word, Closeness::Typed, false));
        word.map(|word| self.evaluate(|_, _, evaluator| evaluator.word(&word, Zones::SHORTHAND)))
            .transpose()
    }

    fn find_leniently(&self, row: &Row) -> Result<Option<Found>> {
        if row.field == Field::Any
            && let Some(found) = self.find_identifier(&row.text)?
        {
            return Ok(Some(found));
        }
        let mut words: Vec<String> = bmj_text::words(&row.text).collect();
        let is_one_phrase = Query::parse(row, Matching::Words).groups.len() == 1;
        if row.field == Field::Any && (2..=3).contains(&words.len()) && !is_one_phrase {
            // A given name that the record has only as an initial.
            return self
                .find_rows(&[(
                    Join::And,
                    Query::parse(
                        &Row {
                            field: Field::Person,
                            ..row.clone()
                        },
                        Matching::Words,
                    ),
                )])
                .map(Some);
        } else if words.len() < SHORTEST_CITATION
            || is_one_phrase
            || !matches!(row.field, Field::Any | Field::Title)
        {
            return Ok(None);
        }
        words.retain(|word| word.chars().count() > 2);
        words.sort_unstable();
        words.dedup();
        let words: Vec<Word> = words
            .into_iter()
            .map(|word| Word::new(word, Closeness::Inflected, false))
            .collect();
        let mut found = self.evaluate(|_, _, evaluator| {
            words.iter().try_fold(Matches::default(), |so_far, word| {
                let mut own = evaluator.word(word, Zones::searched_by(row.field))?;
                own.0.iter_mut().for_each(|found| found.score += PER_WORD);
                Ok(so_far.plus(&own))
            })
        })?;
        let most = found
            .matches
            .iter()
            .flat_map(|matches| &matches.0)
            .map(|found| found.score / PER_WORD)
            .max()
            .unwrap_or(0);
        let enough = most.max((words.len() as u32 * 3).div_ceil(5)).max(3);
        found
            .matches
            .iter_mut()
            .for_each(|matches| matches.0.retain(|found| found.score / PER_WORD >= enough));
        Ok(Some(Found {
            is_approximate: !found.is_empty(),
            ..found
        }))
    }

    /// With `shows_translations`, some hits in other languages are moved up among the first.
    fn rank(
        &self,
        search: &Search,
        found: &Found,
        counting: Counting,
        wanted: usize,
        shows_translations: bool,
    ) -> Result<(Results, Best)> {
        let (table, alphabet) = (self.tags.read(), self.alphabet(search.sort)?);
        let filters = Filters::new(search, &self.authorities, &table);
        let (mut tally, mut best, mut total) = (Tally::new(&table, counting), Best::new(wanted), 0);
        let mut translated: [Best; TRANSLATIONS] =
            std::array::from_fn(|_| Best::new(TRANSLATIONS_SHOWN));
        let shows_translations = shows_translations && search.sort == Sort::Relevance;
        for ((at, _, segment), matches) in self.segments().zip(&found.matches) {
            for record in &matches.0 {
                filters.for_each(segment, record, |doc, is_listed| {
                    tally.add(segment, doc, is_listed);
                    if is_listed {
                        total += 1;
                        let ranked = Ranked::new(
                            search.sort,
                            DocAddress::new(at, doc),
                            segment.doc(doc),
                            record.score,
                            alphabet,
                        );
                        best.offer(ranked);
                        if let Some(language) =
                            translation_of(record.score).filter(|_| shows_translations)
                        {
                            translated[language].offer(ranked);
                        }
                    }
                });
            }
        }
        let translated = translated.map(|language| language.after(0));
        let in_turns = (0..TRANSLATIONS_SHOWN).flat_map(|turn| {
            translated
                .iter()
                .filter_map(move |language| language.get(turn))
        });
        best.move_up(
            in_turns.copied().take(TRANSLATIONS_SHOWN).collect(),
            FIRST_TRANSLATION,
        );
        let facets = tally.facets(&self.authorities);
        Ok((
            Results {
                total,
                facets,
                approximate: found.is_approximate,
                ..Results::default()
            },
            best,
        ))
    }

    /// Finds and ranks, and gives the results from `skipped` up to `wanted`.
    fn run(
        &self,
        search: &Search,
        counting: Counting,
        skipped: usize,
        wanted: usize,
    ) -> Result<(Results, Vec<Ranked>)> {
        let (found, understood) = self.find(search)?;
        let search = understood
            .as_ref()
            .map_or(search, |understood| &understood.search);
        let (mut results, best) =
            self.rank(search, &found, counting, wanted, understood.is_some())?;
        let ranked = best.after(skipped);
        results.marks = self.marks(found.words);
        results.reading = understood.map(|mut understood| {
            for result in ranked.iter().take(limits::PAGE_SIZE) {
                let (at, doc) = (result.location.segment_ord, result.location.doc_id);
                let terms = understood.terms_of(DocAddress::new(
                    at,
                    doc - u32::from(self.segments[at as usize].doc(doc).review),
                ));
                understood.reading.found_by.extend(
                    Some((unpacked(result.id), terms)).filter(|(_, terms)| !terms.is_empty()),
                );
            }
            understood.reading
        });
        Ok((results, ranked))
    }

    /// One page of the search's results, with the counts that `counting` asks for.
    pub fn search(&self, search: &Search, counting: Counting) -> Result<Results> {
        search.check_limits()?;
        let (results, ranked) = self.run(
            search,
            counting,
            search.offset(),
            search.offset().saturating_add(search.limit),
        )?;
        let hits = ranked
            .into_iter()
            .map(|result| self.hit(result.location))
            .collect::<Result<Vec<_>>>()?;
        Ok(Results {
            collections: self.collections_of(&hits)?,
            hits,
            ..results
        })
    }

    /// The records of the collections that these hits are in.
    fn collections_of(&self, hits: &[Hit]) -> Result<Vec<Record>> {
        let ids: BTreeSet<RecordId> = hits
            .iter()
            .filter_map(|hit| hit.record.collection)
            .collect();
        self.records(&Vec::from_iter(ids))
    }

    /// How many results the search has, without reading any record.
    pub fn count(&self, search: &Search) -> Result<usize> {
        Ok(self.run(search, Counting::Nothing, 0, 0)?.0.total)
    }

    /// How many of what was found pass the search's filters.
    pub(crate) fn count_among(&self, search: &Search, found: &Found) -> Result<usize> {
        Ok(self
            .rank(search, found, Counting::Nothing, 0, false)?
            .0
            .total)
    }

    /// Every record that the search finds, once, whatever its page.
    pub fn all(&self, search: &Search) -> Result<Vec<RecordId>> {
        search.check_limits()?;
        let (_, results) = self.run(search, Counting::Nothing, 0, usize::MAX)?;
        let mut seen = foldhash::HashSet::default();
        Ok(results
            .into_iter()
            .map(|result| unpacked(result.id))
            .filter(|id| seen.insert(*id))
            .collect())
    }

    /// The records that have the DOI, the ISBN or the ISSN that the text is, however it is written.
    pub fn with_identifier(&self, text: &str) -> Result<Vec<RecordId>> {
        let (search, found) = (
            Search::default(),
            self.find_identifier(text)?.unwrap_or_default(),
        );
        let (_, best) = self.rank(&search, &found, Counting::Nothing, usize::MAX, false)?;
        let ids: BTreeSet<RecordId> = best
            .after(0)
            .into_iter()
            .map(|result| unpacked(result.id))
            .collect();
        Ok(ids.into_iter().collect())
    }

    /// Every result, whatever its page, with each review as one of its own where the search lists them.
    pub fn all_hits(&self, search: &Search) -> Result<Vec<Hit>> {
        search.check_limits()?;
        let (_, results) = self.run(search, Counting::Nothing, 0, usize::MAX)?;
        results
            .into_iter()
            .map(|result| self.hit(result.location))
            .collect()
    }

    fn marks(&self, mut words: Vec<Vec<WordId>>) -> Marks {
        words.iter_mut().for_each(|words| words.sort_unstable());
        let segments: Vec<_> = self
            .segments
            .iter()
            .cloned()
            .zip(words)
            .filter(|(_, words)| !words.is_empty())
            .collect();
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
