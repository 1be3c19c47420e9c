//! Lists of matching records, and the set operations on them.

use std::cmp::Ordering;

use tantivy::DocId;

use crate::segment::Segment;
use crate::segment::spellings::WordId;

/// The set of a record's documents that match. Bit 0 is the work and bit 1 its first review. Reviews from the 63rd on
/// share the last bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MatchedDocs(u64);

impl MatchedDocs {
    /// A match in the work counts for all its reviews too.
    pub const ALL: MatchedDocs = MatchedDocs(u64::MAX);

    pub fn and(self, other: MatchedDocs) -> MatchedDocs {
        MatchedDocs(self.0 & other.0)
    }

    fn of(review: u16) -> MatchedDocs {
        if review == 0 {
            MatchedDocs::ALL
        } else {
            MatchedDocs(1 << review.min(63))
        }
    }

    /// Whether the set has this review, or for 0 the work. An empty set counts as the work: it arises when the query's
    /// words are in different reviews.
    pub fn contains(self, review: u16) -> bool {
        self.0.max(1) & 1 << review.min(63) != 0
    }
}

/// A record that matches, with its score and which of its documents match.
#[derive(Clone, Copy, Debug)]
pub struct Match<S = u32> {
    pub work: DocId,
    pub score: S,
    pub docs: MatchedDocs,
}

/// The matching records of one segment, in the order of their documents.
#[derive(Clone, Debug, Default)]
pub struct Matches<S = u32>(pub Vec<Match<S>>);

/// The matching records of the whole index.
#[derive(Default)]
pub struct IndexMatches<S = u32> {
    pub segments: Vec<Matches<S>>,
    /// For each segment, the words to highlight in the results.
    pub highlighted: Vec<Vec<WordId>>,
    /// Whether the records match only a part of the query.
    pub is_approximate: bool,
}

impl<S> IndexMatches<S> {
    pub fn iter(&self) -> impl Iterator<Item = &Match<S>> {
        self.segments.iter().flat_map(|matches| &matches.0)
    }

    pub fn is_empty(&self) -> bool {
        self.iter().next().is_none()
    }
}

impl<S: Default> Matches<S> {
    /// Returns every record of the segment, with the lowest score.
    pub fn all(segment: &Segment) -> Matches<S> {
        let works = (0..).zip(&segment.docs).filter(|(_, doc)| doc.review == 0);
        let unscored = |(work, _)| Match {
            work,
            score: S::default(),
            docs: MatchedDocs::ALL,
        };
        Matches(works.map(unscored).collect())
    }
}

impl Matches {
    /// Adds a matching document. Documents must be added in order.
    pub fn add(&mut self, segment: &Segment, doc: DocId, score: u32) {
        let review = if segment.has_reviews {
            segment.doc(doc).review
        } else {
            0
        };
        let found = Match {
            work: doc - DocId::from(review),
            score,
            docs: MatchedDocs::of(review),
        };
        match self.0.last_mut() {
            Some(last) if last.work == found.work => *last = last.or(found),
            _ => self.0.push(found),
        }
    }

    fn merge(
        self,
        other: &Matches,
        keep: impl Fn(Option<Match>, Option<Match>) -> Option<Match>,
    ) -> Matches {
        let (mut left, mut right) = (
            self.0.into_iter().peekable(),
            other.0.iter().copied().peekable(),
        );
        let mut merged = Vec::new();
        loop {
            let order = match (left.peek(), right.peek()) {
                (None, None) => return Matches(merged),
                (Some(a), Some(b)) => a.work.cmp(&b.work),
                (Some(_), None) => Ordering::Less,
                (None, Some(_)) => Ordering::Greater,
            };
            merged.extend(keep(
                left.next_if(|_| order.is_le()),
                right.next_if(|_| order.is_ge()),
            ));
        }
    }

    /// Returns the records that are in both lists, with their scores added.
    pub fn and(self, other: &Matches) -> Matches {
        self.merge(other, |a, b| a.zip(b).map(|(a, b)| a.and(b)))
    }

    /// Returns the records that are in either list, with the higher of their scores.
    pub fn or(self, other: &Matches) -> Matches {
        self.merge(other, |a, b| a.zip(b).map(|(a, b)| a.or(b)).or(a).or(b))
    }

    /// Returns the records that are in either list, with their scores added.
    pub fn plus(self, other: &Matches) -> Matches {
        self.merge(other, |a, b| a.zip(b).map(|(a, b)| a.and(b)).or(a).or(b))
    }

    /// Keeps this list's records, and adds the scores that they have in `other`.
    pub fn favouring(self, other: &Matches) -> Matches {
        self.merge(other, |a, b| {
            a.map(|a| Match {
                score: a.score + b.map_or(0, |b| b.score),
                ..a
            })
        })
    }

    /// Keeps the records that are also in `other`, with their scores unchanged.
    pub fn within(self, other: &Matches) -> Matches {
        self.merge(other, |a, b| a.filter(|_| b.is_some()))
    }

    /// Keeps the records that are not in `other`.
    pub fn without(self, other: &Matches) -> Matches {
        self.merge(other, |a, b| a.filter(|_| b.is_none()))
    }
}

impl Match {
    /// Adds the scores, and keeps the documents that match in both.
    fn and(self, other: Match) -> Match {
        Match {
            score: self.score + other.score,
            docs: self.docs.and(other.docs),
            ..self
        }
    }

    fn or(self, other: Match) -> Match {
        Match {
            score: self.score.max(other.score),
            docs: MatchedDocs(self.docs.0 | other.docs.0),
            ..self
        }
    }
}
