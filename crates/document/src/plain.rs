//! Reads plain text with any kind of line ending.

use bmj_model::{ANNOTATION_INDENT, Message};

use crate::builder::Builder;
use crate::line::Format;

/// Each line with its number.
pub fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.split('\n').flat_map(|line| {
        line.trim_end_matches('\r')
            .split(['\r', '\u{85}', '\u{2029}'])
    }))
}

/// Gives the line numbers of byte offsets, which must be asked for in rising order.
#[derive(Default)]
pub struct LineCounter {
    counted_to: usize,
    breaks: usize,
}

impl LineCounter {
    /// The line, from 1, that this byte of the text is on.
    pub fn line_at(&mut self, text: &str, offset: usize) -> usize {
        let bytes = text.as_bytes();
        let is_break = |at: &usize| {
            bytes[*at] == b'\n' || (bytes[*at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'))
        };
        self.breaks += (self.counted_to..offset).filter(is_break).count();
        self.counted_to = offset.max(self.counted_to);
        self.breaks + 1
    }
}

/// Gives each line of the text to the builder as a paragraph.
pub fn read(text: &str, builder: &mut Builder) -> Result<(), Message> {
    for (_, paragraph) in numbered_lines(text) {
        if paragraph.starts_with(ANNOTATION_INDENT) {
            builder.mark_as_annotation();
        }
        for (at, line) in paragraph.split(['\u{b}', '\u{2028}']).enumerate() {
            if at > 0 {
                builder.line_break();
            }
            // DOS editors end a file with U+001A.
            builder.text(line.trim_end_matches('\u{1a}'), &Format::default());
            builder.check_size()?;
        }
        builder.end_paragraph();
    }
    Ok(())
}
