//! Reads posting lists, which are Tantivy's lists of the documents that have an index term.

use std::io;

use bmj_text::Families;
use tantivy::DocId;
use tantivy::postings::BlockSegmentPostings;
use tantivy::schema::IndexRecordOption;

use super::bits::DocSetBits;
use crate::query::matches::Matches;
use crate::query::word::{IndexTerm, Word, frequency};
use crate::segment::Segment;
use crate::segment::spellings::WordId;
use crate::zones::Zones;

/// A posting list that is this many times longer than the list of wanted records is skipped through, not read whole.
const SKIP_RATIO: usize = 32;

/// Finds and scores the records of one segment that match a query.
pub struct Evaluator<'a> {
    pub(super) segment: &'a Segment,
    /// One reader serves all posting lists, because opening a reader costs more than reading a short list.
    postings: Option<BlockSegmentPostings>,
    /// A buffer for each document's best score for the current word. It is all zeros between words.
    scores: Vec<u16>,
    /// The words that matched, for highlighting.
    pub highlighted: Vec<WordId>,
}

impl<'a> Evaluator<'a> {
    pub fn new(segment: &'a Segment) -> Evaluator<'a> {
        Evaluator {
            segment,
            postings: None,
            scores: Vec::new(),
            highlighted: Vec::new(),
        }
    }

    pub(super) fn terms(&mut self, word: &Word, zones: Zones) -> Vec<IndexTerm<'a>> {
        let terms = word.terms(&self.segment.lexicon, zones);
        self.highlighted.extend(terms.iter().map(|term| term.word));
        terms
    }

    fn postings(&mut self, term: &IndexTerm<'_>) -> io::Result<&mut BlockSegmentPostings> {
        let (words, basic) = (&self.segment.words, IndexRecordOption::Basic);
        Ok(match &mut self.postings {
            Some(postings) => {
                words.reset_block_postings_from_terminfo(term.info, postings)?;
                postings
            }
            empty => empty.insert(words.read_block_postings_from_terminfo(term.info, basic)?),
        })
    }

    pub(super) fn for_each_doc(
        &mut self,
        term: &IndexTerm<'_>,
        mut visit: impl FnMut(DocId),
    ) -> io::Result<()> {
        let (docs, postings) = (&self.segment.docs, self.postings(term)?);
        let mut left = term.info.doc_freq as usize;
        while !postings.docs().is_empty() {
            let block = postings.docs().iter().copied();
            if term.families == Families::ALL {
                block.for_each(&mut visit)
            } else {
                block
                    .filter(|doc| docs[*doc as usize].families.meets(term.families))
                    .for_each(&mut visit);
            }
            left = left.saturating_sub(postings.docs().len());
            if left == 0 {
                break;
            }
            postings.advance();
        }
        Ok(())
    }

    /// Returns the records that have the word in any of these zones.
    pub fn word(&mut self, word: &Word, zones: Zones) -> io::Result<Matches> {
        let terms = self.terms(word, zones);
        self.having(&terms)
    }

    /// Merges posting lists that were appended to each other. The stable sort is fast on such sorted runs.
    fn merged(&self, mut docs: Vec<(DocId, u16)>) -> Matches {
        docs.sort_by_key(|(doc, _)| *doc);
        let mut matches = Matches(Vec::with_capacity(docs.len()));
        docs.into_iter()
            .for_each(|(doc, score)| matches.add(self.segment, doc, score.into()));
        matches
    }

    /// Returns those of `records` that have any of the terms.
    pub fn among(&mut self, terms: &[IndexTerm<'_>], records: &Matches) -> io::Result<Matches> {
        let (segment, mut docs) = (self.segment, Vec::new());
        let wanted = DocSetBits::of(segment, records);
        for term in terms {
            let mut add = |doc: DocId| docs.push((doc, term.score));
            if term.info.doc_freq as usize > SKIP_RATIO * records.0.len() {
                let postings = self.postings(term)?;
                let works = records.0.iter();
                for doc in works.flat_map(|found| segment.with_reviews(found.work)) {
                    let at = postings.seek(doc);
                    if postings.doc(at) == doc && segment.doc(doc).families.meets(term.families) {
                        add(doc);
                    }
                }
            } else {
                self.for_each_doc(term, |doc| {
                    if wanted.contains(doc) {
                        add(doc)
                    }
                })?;
            }
        }
        Ok(self.merged(docs))
    }

    /// Returns the records that have any of the terms, each with the score of its best term.
    pub fn having(&mut self, terms: &[IndexTerm<'_>]) -> io::Result<Matches> {
        let (segment, mut matches) = (self.segment, Matches::default());
        let is_worth_a_table =
            terms.len() > 1 && frequency(terms) > 200 + segment.docs.len() as u64 / 100;
        if !is_worth_a_table {
            let mut docs = Vec::new();
            for term in terms {
                self.for_each_doc(term, |doc| docs.push((doc, term.score)))?;
            }
            return Ok(self.merged(docs));
        }
        let (mut scores, mut docs) = (std::mem::take(&mut self.scores), DocSetBits::new(segment));
        scores.resize(segment.docs.len(), 0);
        for term in terms {
            self.for_each_doc(term, |doc| {
                scores[doc as usize] = scores[doc as usize].max(term.score);
                docs.insert(doc);
            })?;
        }
        let most = segment.docs.len().min(frequency(terms) as usize);
        matches.0.reserve(most);
        docs.for_each(|doc| {
            let score = std::mem::take(&mut scores[doc as usize]);
            matches.add(segment, doc, score.into());
        });
        self.scores = scores;
        Ok(matches)
    }
}
