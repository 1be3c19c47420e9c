//! A digest is a hash of a document's words. Comparing digests shows whether the index agrees with the records.

use std::hash::BuildHasher;
use std::io;

use tantivy::postings::Postings;
use tantivy::schema::IndexRecordOption;
use tantivy::tokenizer::{TokenStream, Tokenizer};
use tantivy::{DocId, DocSet, TERMINATED};

use super::Segment;
use crate::indexing::analyser::{Analyser, ZonedText};

/// Hashes one term. A digest is the sum of these hashes, so the order in which terms are read does not matter.
fn of_term(term: &[u8], position: u32) -> u64 {
    foldhash::quality::FixedState::default().hash_one((term, position))
}

pub fn of_text(text: &ZonedText) -> u64 {
    let mut digest = 0u64;
    Analyser::default()
        .token_stream(&text.0)
        .process(&mut |term| {
            if term.text.len() <= tantivy::tokenizer::MAX_TOKEN_LEN {
                digest = digest.wrapping_add(of_term(term.text.as_bytes(), term.position as u32));
            }
        });
    digest
}

impl Segment {
    /// The digest of the words that the index has for the document.
    pub fn digest(&self, doc: DocId) -> io::Result<u64> {
        let digests = match self.digests.get() {
            Some(digests) => digests,
            None => self
                .read_digests()
                .map(|digests| self.digests.get_or_init(|| digests))?,
        };
        Ok(digests[doc as usize])
    }

    fn read_digests(&self) -> io::Result<Vec<u64>> {
        let (mut digests, mut positions) = (vec![0u64; self.docs.len()], Vec::new());
        let mut terms = self.words.terms().stream()?;
        while let Some((term, info)) = terms.next() {
            let mut postings = self
                .words
                .read_postings_from_terminfo(info, IndexRecordOption::WithFreqsAndPositions)?;
            while postings.doc() != TERMINATED {
                postings.positions(&mut positions);
                if let Some(digest) = digests.get_mut(postings.doc() as usize) {
                    *digest = positions.iter().fold(*digest, |sum, position| {
                        sum.wrapping_add(of_term(term, *position))
                    });
                }
                postings.advance();
            }
        }
        Ok(digests)
    }
}
