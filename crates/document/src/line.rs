//! One line of a document, with its italics.

use std::ops::Range;
use std::rc::Rc;

use bmj_model::{Doubt, Warning};
use bmj_text::{is_invisible, tidy};

/// How a run of text looks.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Format {
    pub italic: bool,
    /// The text is a superscript.
    pub raised: bool,
    pub font: Option<Rc<str>>,
}

/// A paragraph, a line of one, or a row of a table. Its text is tidy and not empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// Its position, from 1: the line number in a text file, or the paragraph number in a document.
    pub number: usize,
    /// How many lines of its paragraph stand before it.
    pub part: usize,
    pub text: String,
    pub italics: Vec<Range<usize>>,
    pub warnings: Vec<Warning>,
    /// The line follows a line break within its paragraph.
    pub in_paragraph: bool,
    pub after_blank: bool,
    /// The line ended in a soft hyphen, in the middle of a word.
    pub ends_in_word: bool,
    /// The byte offset in `text` of the first tab, or of the end of the first table cell.
    pub tab: Option<usize>,
    pub in_table: bool,
    /// Which of the document's text boxes it is in, from 1.
    pub text_box: Option<usize>,
    /// The line has the formatting that our Word export gives to annotations.
    pub is_annotation: bool,
    /// The paragraphs of the annotation under it.
    pub annotation: Vec<String>,
}

impl Line {
    /// A line with this text, which is tidy already.
    pub fn of(text: String) -> Line {
        Line {
            text,
            ..Line::default()
        }
    }

    /// Adds text. It is tidied here, so that the ranges of italics refer to the text as it is stored.
    pub(crate) fn push(&mut self, raw: &str, italic: bool) {
        let text = tidy(raw);
        let mut visible = raw.chars().filter(|c| !is_invisible(*c));
        if visible.clone().next().is_some_and(char::is_whitespace) {
            self.push_space();
        }
        if self.tab.is_none() {
            let tab = raw
                .match_indices('\t')
                .map(|(at, _)| self.text.len() + tidy(&raw[..at]).len());
            self.tab = tab.take(8).find(|at| *at > 0);
        }
        let start = self.text.len();
        self.text.push_str(&text);
        if italic && !text.is_empty() {
            self.mark_italic(start..self.text.len());
        }
        if visible.next_back().is_some_and(char::is_whitespace) {
            self.push_space();
        }
        if let Some(damage) = raw
            .chars()
            .find(|c| *c == '\u{fffd}' || (c.is_control() && !c.is_whitespace()))
        {
            self.warn(Doubt::DamagedText, format!("U+{:04X}", u32::from(damage)));
        }
        self.ends_in_word = raw.trim_end().ends_with('\u{ad}');
    }

    fn push_space(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with(' ') {
            self.text.push(' ');
        }
    }

    fn mark_italic(&mut self, range: Range<usize>) {
        match self.italics.last_mut() {
            Some(last) if last.end + 1 >= range.start => last.end = range.end,
            _ => self.italics.push(range),
        }
    }

    /// Adds a warning, unless the line has one with this doubt already.
    pub fn warn(&mut self, doubt: Doubt, detail: String) {
        if self.warnings.iter().all(|warning| warning.doubt != doubt) {
            self.warnings.push(Warning { doubt, detail });
        }
    }

    /// Adds the line that continues this one.
    pub fn append(&mut self, next: Line, between: &str) {
        self.text.push_str(between);
        let shift = self.text.len();
        self.text.push_str(&next.text);
        for range in next.italics {
            self.mark_italic(range.start + shift..range.end + shift);
        }
        for warning in next.warnings {
            self.warn(warning.doubt, warning.detail);
        }
        self.ends_in_word = next.ends_in_word;
        self.annotation.extend(next.annotation);
    }
}
