//! A sorted list of spellings that can be searched by prefix. They share one buffer, to save memory.

use std::ops::Range;

/// A word's place in the alphabetical order of its segment.
pub type WordId = u32;

/// Texts in one buffer, each with the word that it belongs to.
#[derive(Default)]
pub struct Spellings {
    buffer: String,
    entries: Vec<(Range<u32>, WordId)>,
    /// The first eight bytes of every [`STRIDE`]th spelling. A search narrows its range here before it compares texts.
    heads: Vec<u64>,
}

const STRIDE: usize = 8;

fn head(text: &str) -> u64 {
    let (mut bytes, length) = ([0; 8], text.len().min(8));
    bytes[..length].copy_from_slice(&text.as_bytes()[..length]);
    u64::from_be_bytes(bytes)
}

impl Spellings {
    pub fn push(&mut self, text: &str, word: WordId) {
        let start = self.buffer.len() as u32;
        self.entries.push((start..start + text.len() as u32, word));
        self.buffer.push_str(text);
    }

    fn text(&self, range: &Range<u32>) -> &str {
        &self.buffer[range.start as usize..range.end as usize]
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn last(&self) -> Option<&str> {
        self.entries.last().map(|(range, _)| self.text(range))
    }

    pub fn at(&self, place: usize) -> (&str, WordId) {
        let (range, word) = &self.entries[place];
        (self.text(range), *word)
    }

    /// Sorts the spellings, which [`Spellings::starting_with`] requires.
    pub fn sort(&mut self) {
        let mut entries = std::mem::take(&mut self.entries);
        entries.sort_unstable_by(|a, b| self.text(&a.0).cmp(self.text(&b.0)));
        self.heads = entries
            .iter()
            .step_by(STRIDE)
            .map(|(range, _)| head(self.text(range)))
            .collect();
        self.entries = entries;
    }

    /// Returns the spellings that start with this text, each with its word.
    pub fn starting_with<'a>(&'a self, start: &'a str) -> impl Iterator<Item = (&'a str, WordId)> {
        let own = head(start);
        let from = STRIDE
            * self
                .heads
                .partition_point(|other| *other < own)
                .saturating_sub(1);
        let to = self
            .entries
            .len()
            .min(STRIDE * self.heads.partition_point(|other| *other <= own));
        let first =
            from + self.entries[from..to].partition_point(|(range, _)| self.text(range) < start);
        self.entries[first..]
            .iter()
            .map(|(range, word)| (self.text(range), *word))
            .take_while(move |(text, _)| text.starts_with(start))
    }
}
