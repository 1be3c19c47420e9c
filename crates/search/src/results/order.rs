//! Puts results in order, and keeps only as many as the page needs.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use bmj_model::Sort;
use tantivy::columnar::BytesColumn;
use tantivy::{DocAddress, SegmentReader};

use crate::Result;
use crate::segment::Doc;

/// A result with its place in the chosen order. It sorts by its fields in turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ranked {
    key: u64,
    /// Its address, or that of the result that it was moved up to.
    tie: (u64, DocAddress),
    turn: u8,
    pub id: u64,
    pub location: DocAddress,
}

impl Ranked {
    /// Works out a result's place. The orders by author and by title need `alphabet`.
    pub fn new(
        sort: Sort,
        location: DocAddress,
        doc: Doc,
        score: u32,
        alphabet: Option<&Alphabet>,
    ) -> Ranked {
        let year = Some(u64::from(doc.year)).filter(|year| *year > 0);
        let key = match sort {
            Sort::Relevance if score > 0 => {
                u64::from(u32::MAX - score) << 16 | u64::from(doc.title_words)
            }
            Sort::Relevance | Sort::Number => u64::MAX,
            Sort::Year => year.unwrap_or(u64::MAX),
            Sort::Newest => u64::MAX - year.unwrap_or(0),
            Sort::Author | Sort::Title => alphabet.map_or(0, |alphabet| {
                alphabet.0[location.segment_ord as usize][location.doc_id as usize].into()
            }),
        };
        Ranked {
            key,
            tie: (doc.id, location),
            turn: 0,
            id: doc.id,
            location,
        }
    }

    /// The score that it was given, in the order of relevance.
    pub fn score(self) -> u32 {
        u32::MAX - (self.key >> 16) as u32
    }
}

/// Keeps the first results of an order, without sorting them all.
pub struct Best {
    wanted: usize,
    kept: Vec<Ranked>,
    /// Nothing after this can be among the best.
    bar: Option<Ranked>,
}

impl Best {
    /// Will keep the first `wanted` of the results that it is offered.
    pub fn new(wanted: usize) -> Best {
        Best {
            wanted,
            kept: Vec::new(),
            bar: None,
        }
    }

    /// Keeps the result if it can still be among the first.
    pub fn offer(&mut self, result: Ranked) {
        if self.bar.is_none_or(|bar| result < bar) {
            self.kept.push(result);
            if self.kept.len() > self.wanted.saturating_mul(2) {
                self.cut();
            }
        }
    }

    fn cut(&mut self) {
        if self.kept.len() > self.wanted {
            self.bar = Some(*self.kept.select_nth_unstable(self.wanted).1);
            self.kept.truncate(self.wanted);
        }
    }

    /// Puts these results, in this order, at `place` unless they are before it already.
    pub fn move_up(&mut self, results: Vec<Ranked>, place: usize) {
        if results.is_empty() || self.kept.len() <= place {
            return;
        }
        self.kept.select_nth_unstable(place);
        let last_before = self.kept[..place].iter().max().copied();
        let moved = Vec::from_iter(
            results
                .into_iter()
                .filter(|result| Some(*result) > last_before),
        );
        self.kept.retain(|result| !moved.contains(result));
        // Each gets the key of the last that stays before it, and sorts right after that.
        let after = |(turn, result): (u8, Ranked)| {
            last_before.map(|last| Ranked {
                key: last.key,
                tie: last.tie,
                turn,
                ..result
            })
        };
        self.kept.extend((1..).zip(moved).filter_map(after));
    }

    /// The kept results in order, without the first `skipped`.
    pub fn after(mut self, skipped: usize) -> Vec<Ranked> {
        self.cut();
        if skipped > 0 && skipped < self.kept.len() {
            self.kept.select_nth_unstable(skipped);
        }
        let mut page = self.kept.split_off(skipped.min(self.kept.len()));
        page.sort_unstable();
        page
    }
}

/// For each segment, each document's place in an alphabetical order of the whole index.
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
                column
                    .ords()
                    .first(doc)
                    .and_then(|key| places.get(key as usize).copied())
                    .unwrap_or(0)
            };
            (0..column.num_rows()).map(place_of).collect()
        };
        Ok(Alphabet(columns.iter().zip(places).map(of_docs).collect()))
    }
}
