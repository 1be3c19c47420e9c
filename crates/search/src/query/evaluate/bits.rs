//! A set of a segment's documents.

use tantivy::DocId;

use crate::query::matches::Matches;
use crate::segment::Segment;

/// A set of documents, with one bit for each that the segment has.
pub struct DocSetBits(Vec<u64>);

impl DocSetBits {
    /// An empty set with room for all the segment's documents.
    pub fn new(segment: &Segment) -> DocSetBits {
        DocSetBits(vec![0; segment.docs.len().div_ceil(64)])
    }

    /// Makes the set of these records' documents, both works and reviews.
    pub fn of(segment: &Segment, records: &Matches) -> DocSetBits {
        let mut docs = DocSetBits::new(segment);
        records
            .0
            .iter()
            .flat_map(|found| segment.with_reviews(found.work))
            .for_each(|doc| docs.insert(doc));
        docs
    }

    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|bits| *bits == 0)
    }

    pub fn insert(&mut self, doc: DocId) {
        self.0[doc as usize / 64] |= 1 << (doc % 64);
    }

    pub fn contains(&self, doc: DocId) -> bool {
        self.0[doc as usize / 64] & 1 << (doc % 64) != 0
    }

    /// Visits the documents in order.
    pub fn for_each(&self, mut visit: impl FnMut(DocId)) {
        for (first, mut bits) in (0..).step_by(64).zip(self.0.iter().copied()) {
            while bits != 0 {
                visit(first + bits.trailing_zeros());
                bits &= bits - 1;
            }
        }
    }
}
