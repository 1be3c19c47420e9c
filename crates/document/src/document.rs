//! Reads a file's text. A file with text in a pre-Unicode font is read twice, to convert that text.

use bmj_model::Message;
use bmj_text::LegacyFont;

use crate::builder::Builder;
use crate::legacy::Conversion;
use crate::line::Line;
use crate::sheet::Row;

/// The text of a file.
#[non_exhaustive]
pub struct Document {
    pub lines: Vec<Line>,
    /// The rows of its tables, cell by cell. Their text is in `lines` too.
    pub rows: Vec<Row>,
    /// Messages that tell the editor what was left out.
    pub notices: Vec<Message>,
}

impl Document {
    /// Gathers what `write` gives to the builder, and refuses a file without text.
    ///
    /// `legacy_font` converts the fonts in which text looks like legacy typing, or the whole file
    /// if it `is_plain_text`. `is_record` tells whether a table's cell holds a whole record; other
    /// cells are joined into one line with their neighbours. A file with over `most_lines` is refused.
    pub fn read(
        write: impl Fn(&mut Builder) -> Result<(), Message>,
        legacy_font: Option<LegacyFont>,
        is_plain_text: bool,
        is_record: fn(&str) -> bool,
        most_lines: usize,
    ) -> Result<Document, Message> {
        let mut builder = Builder::new(is_record, None, most_lines);
        write(&mut builder)?;
        // The first pass has shown which fonts have text such as `re~nik`.
        let families = std::mem::take(&mut builder.suspect_fonts);
        if let Some(font) = legacy_font.filter(|_| !families.is_empty() || is_plain_text) {
            builder = Builder::new(is_record, Some(Conversion { font, families }), most_lines);
            write(&mut builder)?;
        }
        builder.check_size()?;
        let (lines, rows, notices) = builder.finish();
        if lines.is_empty() {
            return Err(Message::new("error-file-empty"));
        }
        Ok(Document {
            lines,
            rows,
            notices,
        })
    }
}
