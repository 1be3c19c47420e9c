//! The text that the grammar reads, with its italics.

use std::ops::Range;

/// A stretch of a line that still knows which of its letters are italic.
#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    pub text: &'a str,
    /// The byte offset of this stretch in the whole line, to which the ranges in `italics` refer.
    start: usize,
    italics: &'a [Range<usize>],
}

impl<'a> Text<'a> {
    /// A whole line, with the byte ranges that are italic.
    pub fn new(text: &'a str, italics: &'a [Range<usize>]) -> Text<'a> {
        // If the whole line is italic, the italics mark nothing, and are ignored.
        let is_all_italic = italics.iter().map(Range::len).sum::<usize>() + 8 >= text.len();
        Text {
            text,
            start: 0,
            italics: if is_all_italic { &[] } else { italics },
        }
    }

    /// The stretch from this byte on.
    pub fn after(self, at: usize) -> Text<'a> {
        Text {
            text: &self.text[at..],
            start: self.start + at,
            ..self
        }
    }

    /// The stretch up to this byte.
    pub fn before(self, at: usize) -> Text<'a> {
        Text {
            text: &self.text[..at],
            ..self
        }
    }

    /// The stretch without the spaces at its ends.
    pub fn trim(self) -> Text<'a> {
        let rest = self.after(self.text.len() - self.text.trim_start().len());
        rest.before(rest.text.trim_end().len())
    }

    /// The bytes of this stretch that are italic.
    pub fn italics(self) -> Vec<Range<usize>> {
        let own = |at: usize| at.saturating_sub(self.start).min(self.text.len());
        let ranges = self
            .italics
            .iter()
            .map(|range| own(range.start)..own(range.end));
        ranges.filter(|range| !range.is_empty()).collect()
    }

    /// How many bytes at the start are italic.
    pub fn italic_length(self) -> usize {
        let covering = self
            .italics
            .iter()
            .find(|range| range.contains(&self.start));
        covering.map_or(0, |range| (range.end - self.start).min(self.text.len()))
    }
}
