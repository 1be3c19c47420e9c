//! Plain text, in whatever way its lines end.

use bmj_model::Message;

use crate::document::{Builder, Format, Line};

pub fn decode(bytes: &[u8]) -> Result<String, Message> {
    let text = std::str::from_utf8(bytes).map_err(|_| Message::new("error-file-binary"))?;
    if text.contains('\0') {
        Err(Message::new("error-file-binary"))
    } else {
        Ok(text.trim_start_matches('\u{feff}').to_owned())
    }
}

pub fn split_lines(text: &str) -> impl Iterator<Item = &str> {
    text.split('\n').flat_map(|line| line.trim_end_matches('\r').split(['\r', '\u{85}', '\u{2029}']))
}

pub fn lines(text: &str, mut builder: Builder) -> Vec<Line> {
    for paragraph in split_lines(text) {
        for (at, line) in paragraph.split(['\u{b}', '\u{2028}']).enumerate() {
            if at > 0 {
                builder.line_break();
            }
            // The end-of-file mark of DOS editors.
            builder.text(line.trim_end_matches('\u{1a}'), &Format::default());
        }
        builder.end_paragraph();
    }
    builder.finish()
}
