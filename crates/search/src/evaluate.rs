//! Runs a query on one segment.

use std::io;

use tantivy::postings::{BlockSegmentPostings, Postings};
use tantivy::schema::IndexRecordOption;
use tantivy::{DocId, DocSet, TERMINATED};

use crate::analyser::SLOT;
use crate::lexicon::WordId;
use crate::matches::Matches;
use crate::query::{Clause, Query};
use crate::segment::Segment;
use crate::word::{Term, Word};
use crate::zone::Zones;

/// A word at a place in a document.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Occurrence {
    doc: DocId,
    position: u32,
    score: u16,
}

struct DocSetBits(Vec<u64>);

impl DocSetBits {
    fn new(segment: &Segment) -> DocSetBits {
        DocSetBits(vec![0; segment.docs.len().div_ceil(64)])
    }

    fn insert(&mut self, doc: DocId) {
        self.0[doc as usize / 64] |= 1 << (doc % 64);
    }

    fn contains(&self, doc: DocId) -> bool {
        self.0[doc as usize / 64] & 1 << (doc % 64) != 0
    }

    fn for_each(&self, mut visit: impl FnMut(DocId)) {
        for (first, mut bits) in (0..).step_by(64).zip(self.0.iter().copied()) {
            while bits != 0 {
                visit(first + bits.trailing_zeros());
                bits &= bits - 1;
            }
        }
    }
}

pub struct Evaluator<'a> {
    segment: &'a Segment,
    /// Reused, because opening one costs more than reading a short list.
    postings: Option<BlockSegmentPostings>,
    /// The best score of each document for the word in hand; all 0 between words.
    scores: Vec<u16>,
    /// The words that matched, for highlighting.
    pub matched: Vec<WordId>,
}

fn frequency(terms: &[Term<'_>]) -> u64 {
    terms.iter().map(|term| u64::from(term.info.doc_freq)).sum()
}

impl<'a> Evaluator<'a> {
    pub fn new(segment: &'a Segment) -> Evaluator<'a> {
        Evaluator { segment, postings: None, scores: Vec::new(), matched: Vec::new() }
    }

    pub fn query(&mut self, query: &Query) -> io::Result<Matches> {
        let (mut words, mut others) = (Vec::new(), Vec::new());
        for group in &query.groups {
            match &group[..] {
                [Clause::Word(word)] => words.push(self.terms(word, query.zones)),
                _ => others.push(group),
            }
        }
        // The rarest word goes first, and the rest are sought only among its records.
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
        let matches = matches.unwrap_or_else(|| Matches::all(self.segment));
        if query.excluded.is_empty() {
            return Ok(matches);
        }
        let marked = self.matched.len();
        let excluded = self.any_of(&query.excluded, query.zones)?;
        self.matched.truncate(marked);
        Ok(matches.without(&excluded))
    }

    fn any_of(&mut self, clauses: &[Clause], zones: Zones) -> io::Result<Matches> {
        let mut matches = Matches::default();
        for clause in clauses {
            let found = match clause {
                Clause::Word(word) => self.word(word, zones)?,
                Clause::Phrase(words) => self.by_position(words, zones, best_phrase)?,
                Clause::Name(words) => {
                    self.by_position(words, if zones.are_names() { zones } else { Zones::NAMES }, best_name)?
                }
            };
            matches = if matches.0.is_empty() { found } else { matches.or(&found) };
        }
        Ok(matches)
    }

    fn terms(&mut self, word: &Word, zones: Zones) -> Vec<Term<'a>> {
        let terms = word.terms(&self.segment.lexicon, zones);
        self.matched.extend(terms.iter().map(|term| term.word));
        terms
    }

    fn for_each_doc(&mut self, term: &Term<'_>, mut visit: impl FnMut(DocId)) -> io::Result<()> {
        let postings = match &mut self.postings {
            Some(postings) => {
                self.segment.words.reset_block_postings_from_terminfo(term.info, postings).map(|()| postings)?
            }
            empty => {
                empty.insert(self.segment.words.read_block_postings_from_terminfo(term.info, IndexRecordOption::Basic)?)
            }
        };
        let mut left = term.info.doc_freq as usize;
        while !postings.docs().is_empty() {
            postings.docs().iter().copied().for_each(&mut visit);
            left = left.saturating_sub(postings.docs().len());
            if left == 0 {
                break;
            }
            postings.advance();
        }
        Ok(())
    }

    pub fn word(&mut self, word: &Word, zones: Zones) -> io::Result<Matches> {
        let terms = self.terms(word, zones);
        self.having(&terms)
    }

    /// For few documents, or few terms: their lists are runs that the sort only merges.
    fn merged(&mut self, terms: &[Term<'_>], is_wanted: impl Fn(DocId) -> bool) -> io::Result<Matches> {
        let mut docs = Vec::new();
        for term in terms {
            self.for_each_doc(term, |doc| {
                if is_wanted(doc) {
                    docs.push((doc, term.score))
                }
            })?;
        }
        docs.sort_by_key(|(doc, _)| *doc);
        let mut matches = Matches(Vec::with_capacity(docs.len()));
        docs.into_iter().for_each(|(doc, score)| matches.add(self.segment, doc, score.into()));
        Ok(matches)
    }

    fn among(&mut self, terms: &[Term<'_>], records: &Matches) -> io::Result<Matches> {
        let mut wanted = DocSetBits::new(self.segment);
        records.0.iter().flat_map(|found| self.segment.with_reviews(found.work)).for_each(|doc| wanted.insert(doc));
        self.merged(terms, |doc| wanted.contains(doc))
    }

    fn having(&mut self, terms: &[Term<'_>]) -> io::Result<Matches> {
        let (segment, mut matches) = (self.segment, Matches::default());
        let is_worth_a_table = terms.len() > 1 && frequency(terms) > 200 + segment.docs.len() as u64 / 100;
        if !is_worth_a_table {
            return self.merged(terms, |_| true);
        }
        let (mut scores, mut docs) = (std::mem::take(&mut self.scores), DocSetBits::new(segment));
        scores.resize(segment.docs.len(), 0);
        for term in terms {
            self.for_each_doc(term, |doc| {
                scores[doc as usize] = scores[doc as usize].max(term.score);
                docs.insert(doc);
            })?;
        }
        matches.0.reserve(segment.docs.len().min(frequency(terms) as usize));
        docs.for_each(|doc| matches.add(segment, doc, std::mem::take(&mut scores[doc as usize]).into()));
        self.scores = scores;
        Ok(matches)
    }

    /// `judge` gets each word's occurrences in a document that has all the words.
    fn by_position(
        &mut self,
        words: &[Word],
        zones: Zones,
        judge: fn(&[Word], &[&[Occurrence]]) -> Option<u32>,
    ) -> io::Result<Matches> {
        let terms: Vec<Vec<Term<'_>>> = words.iter().map(|word| self.terms(word, zones)).collect();
        // Positions are dear, so first find the documents that have all the words, and the terms that they have.
        let mut rarest_first: Vec<&Vec<Term<'_>>> = terms.iter().collect();
        rarest_first.sort_by_key(|terms| frequency(terms));
        let mut candidates: Option<DocSetBits> = None;
        for terms in rarest_first {
            let mut docs = DocSetBits::new(self.segment);
            for term in terms {
                self.for_each_doc(term, |doc| {
                    if candidates.as_ref().is_none_or(|candidates| candidates.contains(doc)) {
                        docs.insert(doc);
                    }
                })?;
            }
            if docs.0.iter().all(|bits| *bits == 0) {
                return Ok(Matches::default());
            }
            candidates = Some(docs);
        }
        let Some(candidates) = candidates else { return Ok(Matches::default()) };
        let occurrences =
            terms.iter().map(|terms| self.occurrences(terms, &candidates)).collect::<io::Result<Vec<_>>>()?;
        let mut by_doc: Vec<_> = occurrences.iter().map(|all| all.chunk_by(|a, b| a.doc == b.doc)).collect();
        let (mut matches, mut in_doc) = (Matches::default(), Vec::new());
        candidates.for_each(|doc| {
            in_doc.clear();
            in_doc.extend(by_doc.iter_mut().map(|docs| docs.next().unwrap_or_default()));
            if let Some(score) = judge(words, &in_doc) {
                matches.add(self.segment, doc, score);
            }
        });
        Ok(matches)
    }

    fn occurrences(&mut self, terms: &[Term<'_>], candidates: &DocSetBits) -> io::Result<Vec<Occurrence>> {
        let (mut occurrences, mut docs, mut positions) = (Vec::new(), Vec::new(), Vec::new());
        for term in terms {
            self.for_each_doc(term, |doc| docs.extend(Some(doc).filter(|doc| candidates.contains(*doc))))?;
            if docs.is_empty() {
                continue;
            }
            let mut postings =
                self.segment.words.read_postings_from_terminfo(term.info, IndexRecordOption::WithFreqsAndPositions)?;
            for doc in docs.drain(..) {
                if postings.seek(doc) != TERMINATED {
                    postings.positions(&mut positions);
                    occurrences.extend(positions.iter().map(|position| Occurrence {
                        doc,
                        position: *position,
                        score: term.score,
                    }));
                }
            }
        }
        occurrences.sort_unstable();
        Ok(occurrences)
    }
}

fn best_phrase(_: &[Word], occurrences: &[&[Occurrence]]) -> Option<u32> {
    let score_from = |start: &Occurrence| {
        let score_of = |(position, word): (u32, &&[Occurrence])| {
            word.binary_search_by_key(&position, |found| found.position).ok().map(|at| u32::from(word[at].score))
        };
        (start.position..).zip(occurrences).map(score_of).sum::<Option<u32>>()
    };
    occurrences.first()?.iter().filter_map(score_from).max()
}

/// Each word takes a word of its own in one name, the best matches first.
fn best_name(words: &[Word], occurrences: &[&[Occurrence]]) -> Option<u32> {
    let score_in = |slot: u32| {
        let of_word = |(word, found): (usize, &&[Occurrence])| {
            found
                .iter()
                .filter(|found| found.position / SLOT == slot)
                .map(|found| (found.score, word, found.position % SLOT))
                .collect::<Vec<_>>()
        };
        let mut options: Vec<_> = occurrences.iter().enumerate().flat_map(of_word).collect();
        options.sort_unstable_by(|a, b| b.cmp(a));
        let (mut placed, mut taken, mut total, mut is_identified) = (0u128, 0u32, 0, false);
        for (score, word, position) in options {
            // An initial never stands for the family name, which comes first.
            let is_initial_for_family =
                position == 0 && !words[word].identifies(score) && words[word].typed.chars().count() > 2;
            if placed & 1 << word == 0 && taken & 1 << position == 0 && !is_initial_for_family {
                (placed, taken, total) = (placed | 1 << word, taken | 1 << position, total + u32::from(score));
                is_identified |= words[word].identifies(score);
            }
        }
        (is_identified && placed.count_ones() as usize == words.len()).then_some(total)
    };
    occurrences.first()?.iter().filter_map(|found| score_in(found.position / SLOT)).max()
}
