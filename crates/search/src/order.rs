//! Puts results in order, and keeps only as many as the page needs.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use bmj_model::Sort;
use tantivy::columnar::BytesColumn;
use tantivy::{DocAddress, SegmentReader};

use crate::Result;
use crate::score::Score;
use crate::segment::Doc;

/// A result with its sort key. Results are compared field by field, and the least comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ranked {
    /// Unless results are sorted by relevance, they all have the same score.
    pub score: Reverse<Score>,
    /// When sorting by relevance, the title's length. Otherwise the year or the alphabetical rank.
    key: u32,
    /// The record's address, which breaks ties.
    tie: (u64, DocAddress),
    /// 0 unless the result was moved up. Such a result copies the fields above from the result that
    /// it should follow, and this number, from 1, sorts it after that result.
    promotion: u8,
    pub id: u64,
    pub location: DocAddress,
}

impl Ranked {
    /// The orders by author and by title need `alphabet`.
    pub fn new(
        sort: Sort,
        location: DocAddress,
        doc: Doc,
        score: Score,
        alphabet: Option<&Alphabet>,
    ) -> Ranked {
        let year = Some(u32::from(doc.year)).filter(|year| *year > 0);
        let key = match sort {
            Sort::Relevance if score.points > 0 => doc.title_words.into(),
            Sort::Relevance | Sort::Number => 0,
            Sort::Year => year.unwrap_or(u32::MAX),
            Sort::Newest => u32::MAX - year.unwrap_or(0),
            Sort::Author | Sort::Title => alphabet.map_or(0, |alphabet| {
                alphabet.0[location.segment_ord as usize][location.doc_id as usize]
            }),
        };
        let score = Some(score).filter(|_| sort == Sort::Relevance);
        Ranked {
            score: Reverse(score.unwrap_or_default()),
            key,
            tie: (doc.id, location),
            promotion: 0,
            id: doc.id,
            location,
        }
    }
}

/// Keeps the first results of an order, without sorting them all.
pub struct TopResults {
    wanted: usize,
    kept: Vec<Ranked>,
    /// A result that sorts after this one cannot be among the first `wanted`.
    threshold: Option<Ranked>,
}

impl TopResults {
    pub fn new(wanted: usize) -> TopResults {
        TopResults {
            wanted,
            kept: Vec::new(),
            threshold: None,
        }
    }

    /// Keeps the result if it can still be among the first.
    pub fn offer(&mut self, result: Ranked) {
        if self.threshold.is_none_or(|threshold| result < threshold) {
            self.kept.push(result);
            if self.kept.len() > self.wanted.saturating_mul(2) {
                self.cut();
            }
        }
    }

    fn cut(&mut self) {
        if self.kept.len() > self.wanted {
            self.threshold = Some(*self.kept.select_nth_unstable(self.wanted).1);
            self.kept.truncate(self.wanted);
        }
    }

    /// Moves these results, in this order, up to `place`. Those that are already ahead of it stay where they are.
    pub fn promote(&mut self, mut results: Vec<Ranked>, place: usize) {
        if results.is_empty() || self.kept.len() <= place {
            return;
        }
        self.kept.select_nth_unstable(place);
        let last_before = self.kept[..place].iter().max().copied();
        results.retain(|result| Some(*result) > last_before);
        self.kept.retain(|result| !results.contains(result));
        for (promotion, Ranked { id, location, .. }) in (1..).zip(results) {
            self.kept.extend(last_before.map(|last| Ranked {
                promotion,
                id,
                location,
                ..last
            }));
        }
    }

    /// Sorts the kept results, and leaves out the first `skipped`.
    pub fn into_sorted(mut self, skipped: usize) -> Vec<Ranked> {
        self.cut();
        if skipped > 0 && skipped < self.kept.len() {
            self.kept.select_nth_unstable(skipped);
        }
        let mut page = self.kept.split_off(skipped.min(self.kept.len()));
        page.sort_unstable();
        page
    }
}

/// The rank of every document in one alphabetical order of the whole index, listed by segment.
pub struct Alphabet(Vec<Vec<u32>>);

impl Alphabet {
    /// Merges the segments' sort keys in one column into a single order.
    pub fn read(readers: &[SegmentReader], column: &str) -> Result<Alphabet> {
        let column_of = |reader: &SegmentReader| {
            Ok(reader
                .fast_fields()
                .bytes(column)?
                .unwrap_or_else(|| BytesColumn::empty(reader.max_doc())))
        };
        let columns = readers.iter().map(column_of).collect::<Result<Vec<_>>>()?;
        let mut streams = columns
            .iter()
            .map(|column| column.dictionary().stream())
            .collect::<std::io::Result<Vec<_>>>()?;
        let mut next_of = |at: usize| {
            streams[at]
                .advance()
                .then(|| Reverse((streams[at].key().to_vec(), at)))
        };
        let mut heads: BinaryHeap<_> = (0..columns.len()).filter_map(&mut next_of).collect();
        let mut places = vec![Vec::new(); columns.len()];
        let (mut place, mut last) = (0, Vec::new());
        while let Some(Reverse((key, at))) = heads.pop() {
            place += u32::from(key != last);
            places[at].push(place);
            last = key;
            heads.extend(next_of(at));
        }
        let of_docs = |(column, places): (&BytesColumn, Vec<u32>)| {
            let place_of = |doc| {
                let key = column.ords().first(doc);
                key.and_then(|key| places.get(key as usize))
                    .map_or(0, |place| *place)
            };
            (0..column.num_rows()).map(place_of).collect()
        };
        Ok(Alphabet(columns.iter().zip(places).map(of_docs).collect()))
    }
}
