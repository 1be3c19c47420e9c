//! The lines of a document, with their italics. Every word processor's reader writes into a
//! [`Builder`].

use std::collections::HashSet;
use std::rc::Rc;

use bmj_model::{Doubt, Message};
use bmj_text::LegacyFont;

use crate::legacy::{self, Conversion};
use crate::limits::{self, MOST_COLUMNS};
use crate::line::{Format, Line};
use crate::sheet::{self, Cell, Row};
use crate::superscripts;

/// A cell that is longer than this holds a whole record, not its number or an abbreviation.
const LONGEST_LEADING_CELL: usize = 40;

/// The most memory for a document: fifty times the largest volume. An archive can unpack to far more.
const MOST_MEMORY: usize = 256 << 20;

/// A line is cut after so many bytes, because tidying it takes several copies. No record is nearly so long.
const LONGEST_LINE: usize = 4 << 20;

/// How deep text boxes can stand within each other.
const DEEPEST_BOX: usize = 100;

/// What a document has used of its limits. Its text boxes share the count.
#[derive(Clone, Copy, Default)]
struct Usage {
    memory: usize,
    lines: usize,
    most_lines: usize,
    open_boxes: usize,
    has_too_many_columns: bool,
}

/// Gathers a document's text into lines, and converts what is typed in legacy fonts.
#[derive(Default)]
pub struct Builder {
    /// The unknown fonts in which text looks like legacy typing.
    pub(crate) suspect_fonts: HashSet<Option<Rc<str>>>,
    /// Messages that tell the editor what was left out.
    pub(crate) notices: Vec<Message>,
    conversion: Option<Conversion>,
    /// Tests whether a cell holds a whole record. Two such cells are not joined into one line.
    is_record: Option<fn(&str) -> bool>,
    /// While a text box is read, the builder of the document around it.
    outer: Option<Box<Builder>>,
    /// The lines of the present paragraph's text boxes, which follow it.
    boxed: Vec<Line>,
    boxes: usize,
    /// The rows of all tables, and the cells of the present row.
    rows: Vec<Row>,
    cells: Vec<Cell>,
    merged_columns: Vec<usize>,
    usage: Usage,
    lines: Vec<Line>,
    runs: Vec<(String, Format)>,
    /// How many bytes the present line has been given.
    line_bytes: usize,
    paragraphs: usize,
    in_paragraph: bool,
    after_blank: bool,
    in_annotation: bool,
    /// Where in `lines` the table's present row and cell start.
    row_start: usize,
    cell_start: usize,
}

/// Converts a character from Word's Insert Symbol. Symbol fonts store theirs from U+F000 on.
fn symbol(stored: char) -> char {
    match u32::from(stored) {
        0xf02d => '–',
        0xf0be => '—',
        0xf0ae | 0xf0e0 => '→',
        0xf0ac | 0xf0df => '←',
        0xf0e1 => '<',
        0xf0f1 => '>',
        0xf0bd => '|',
        code @ (0xf020..=0xf03f | 0xf05b | 0xf05d | 0xf07c) => char::from(code as u8),
        0xf000..=0xf0ff => '\u{fffd}',
        _ => stored,
    }
}

impl Builder {
    /// Starts an empty document. `conversion` is for text that the user says is in a legacy font.
    pub(crate) fn new(
        is_record: fn(&str) -> bool,
        conversion: Option<Conversion>,
        most_lines: usize,
    ) -> Builder {
        Builder {
            usage: Usage {
                most_lines,
                ..Usage::default()
            },
            is_record: Some(is_record),
            conversion,
            ..Builder::default()
        }
    }

    /// Converts one run from its legacy font. This must come before any parsing, because in a
    /// legacy font `|` is a letter.
    fn in_unicode(&mut self, text: String, format: &Format, line: &mut Line) -> String {
        let chosen = self
            .conversion
            .as_ref()
            .filter(|conversion| conversion.applies_to(&format.font, &text));
        let (text, doubtful) = match (
            format.font.as_deref().and_then(LegacyFont::of_family),
            chosen,
        ) {
            (Some(font), _) => font.convert(&text),
            (None, Some(conversion)) => conversion.convert(&text),
            (None, None) => {
                if let Some(word) = legacy::typed_word(&text) {
                    line.warn(Doubt::LegacyTyping, word.to_owned());
                    self.suspect_fonts.insert(format.font.clone());
                }
                return text.chars().map(symbol).collect();
            }
        };
        if !doubtful.is_empty() {
            line.warn(Doubt::LegacyUpperHalf, doubtful.chars().take(20).collect());
        }
        text
    }

    pub(crate) fn text(&mut self, text: &str, format: &Format) {
        self.usage.memory += text.len();
        let room = LONGEST_LINE.checked_sub(self.line_bytes);
        self.line_bytes += text.len();
        // The replacement character gives the line a warning.
        let text = match room {
            Some(room) if text.len() <= room => text,
            Some(room) => &format!("{}\u{fffd}", &text[..text.floor_char_boundary(room)]),
            None => return,
        };
        match self.runs.last_mut() {
            _ if text.is_empty() => {}
            Some((last, same)) if same == format => last.push_str(text),
            _ => {
                self.usage.memory += size_of::<Line>();
                self.runs.push((text.to_owned(), format.clone()));
            }
        }
    }

    /// Refuses a document that has come to hold too much.
    pub(crate) fn check_size(&self) -> Result<(), Message> {
        let usage = self.usage;
        if usage.memory > MOST_MEMORY {
            Err(limits::too_large(MOST_MEMORY))
        } else if usage.lines > usage.most_lines {
            Err(limits::too_many_lines(usage.most_lines))
        } else if usage.has_too_many_columns {
            Err(limits::too_many_columns())
        } else if usage.open_boxes > DEEPEST_BOX {
            Err(crate::damaged("text boxes are nested over 100 deep"))
        } else {
            Ok(())
        }
    }

    /// Counts memory that a reader keeps beside the text, such as a style.
    pub(crate) fn count_memory(&mut self, bytes: usize) {
        self.usage.memory += bytes;
    }

    /// Adds the paragraph's automatic list number.
    pub(crate) fn label(&mut self, label: &str) {
        let label = label.trim();
        if label.contains(char::is_alphanumeric) {
            self.usage.memory += label.len() + size_of::<Line>();
            self.runs.insert(
                0,
                (
                    format!("{label} "),
                    Format {
                        font: Some("list number".into()),
                        ..Format::default()
                    },
                ),
            );
        }
    }

    pub(crate) fn mark_as_annotation(&mut self) {
        self.in_annotation = true;
    }

    /// Ends the present line, but not its paragraph.
    pub(crate) fn line_break(&mut self) {
        self.line_bytes = 0;
        if self.runs.is_empty() {
            (self.after_blank, self.in_paragraph) = (true, false);
            return;
        }
        let mut line = Line {
            number: self.paragraphs + 1,
            in_paragraph: self.in_paragraph,
            is_annotation: self.in_annotation,
            ..Line::default()
        };
        // An accent can be a run of its own, and has to be composed with its letter.
        let mut pending = (String::new(), false);
        for (text, format) in superscripts::resolved(std::mem::take(&mut self.runs)) {
            let text = self.in_unicode(text, &format, &mut line);
            let accents = text.len()
                - text
                    .trim_start_matches(|c| ('\u{300}'..='\u{36f}').contains(&c))
                    .len();
            pending.0.push_str(&text[..accents]);
            if pending.1 != format.italic && accents < text.len() {
                line.push(&std::mem::take(&mut pending.0), pending.1);
                pending.1 = format.italic;
            }
            pending.0.push_str(&text[accents..]);
        }
        line.push(&pending.0, pending.1);
        line.text.truncate(line.text.trim_end().len());
        line.after_blank = std::mem::replace(&mut self.after_blank, line.text.is_empty());
        self.in_paragraph = !line.text.is_empty();
        if !line.text.is_empty() {
            self.usage.lines += 1;
            self.lines.push(line);
        }
    }

    pub(crate) fn end_paragraph(&mut self) {
        self.line_break();
        self.paragraphs += 1;
        (self.in_paragraph, self.in_annotation) = (false, false);
        self.place_boxes();
    }

    /// Starts a text box, which lasts until [`Builder::close_box`].
    pub(crate) fn open_box(&mut self) {
        let mut outer = std::mem::take(self);
        (self.conversion, self.usage) = (outer.conversion.take(), outer.usage);
        self.usage.memory += size_of::<Builder>();
        self.usage.open_boxes += 1;
        self.is_record = outer.is_record;
        self.outer = Some(Box::new(outer));
    }

    /// Ends a text box. Its lines are placed after the paragraph that it is anchored in.
    pub(crate) fn close_box(&mut self) {
        let Some(outer) = self.outer.take() else {
            return;
        };
        self.end_paragraph();
        let inner = std::mem::replace(self, *outer);
        (self.conversion, self.usage, self.boxes) = (inner.conversion, inner.usage, self.boxes + 1);
        self.usage.open_boxes -= 1;
        self.suspect_fonts.extend(inner.suspect_fonts);
        self.boxed.extend(inner.lines.into_iter().map(|line| Line {
            text_box: Some(self.boxes),
            ..line
        }));
        if self.runs.is_empty() && !self.in_paragraph {
            self.place_boxes();
        }
    }

    fn place_boxes(&mut self) {
        for line in std::mem::take(&mut self.boxed) {
            self.paragraphs += usize::from(!line.in_paragraph);
            self.lines.push(Line {
                number: self.paragraphs,
                ..line
            });
        }
    }

    /// Ends a paragraph that is in no table, for formats that mark only the ends of cells and rows.
    pub(crate) fn end_paragraph_outside_tables(&mut self) {
        self.end_paragraph();
        self.start_row();
    }

    pub(crate) fn start_row(&mut self) {
        let mut cells = std::mem::take(&mut self.cells);
        for column in self.merged_columns.drain(..) {
            if let Some(above) = self.rows.last().and_then(|(_, above)| above.get(column)) {
                self.usage.memory += above.text.len() + column * size_of::<Cell>();
                sheet::repeat(above, &mut cells, column);
            }
        }
        if let Some(first) = self.lines.get(self.row_start).filter(|_| !cells.is_empty()) {
            self.rows.push((first.number, cells));
        }
        (self.row_start, self.cell_start) = (self.lines.len(), self.lines.len());
    }

    /// Marks the cell in `column`, or without one the next cell, as merged with the cell above it.
    pub(crate) fn merge_upwards(&mut self, column: Option<usize>) {
        let column = column.unwrap_or(self.cells.len());
        self.merged_columns.extend(
            Some(column)
                .filter(|_| column < MOST_COLUMNS && self.merged_columns.len() < MOST_COLUMNS),
        );
    }

    /// Ends a cell. Cells that are parts of one record, such as number and description, join into one line.
    pub(crate) fn end_cell(&mut self) {
        let cell = self.cell_start;
        self.lines[cell..]
            .iter_mut()
            .for_each(|line| line.in_table = true);
        if self.cells.len() < MOST_COLUMNS {
            let text =
                Vec::from_iter(self.lines[cell..].iter().map(|line| line.text.as_str())).join("\n");
            self.usage.memory += text.len() + size_of::<Cell>();
            self.cells.push(text.into());
        } else if cell < self.lines.len() {
            self.usage.has_too_many_columns = true;
        }
        if cell > self.row_start && cell < self.lines.len() {
            let is_record = self.is_record.unwrap_or(|_| false);
            let is_part = |line: &Line| {
                line.text.chars().count() <= LONGEST_LEADING_CELL || !is_record(&line.text)
            };
            if is_part(&self.lines[cell - 1])
                || !is_record(&self.lines[cell].text)
                    && self.lines[cell].text.parse::<u32>().is_err()
            {
                let next = self.lines.remove(cell);
                self.usage.lines -= 1;
                let line = &mut self.lines[cell - 1];
                line.tab = line.tab.or(Some(line.text.len()));
                line.append(next, " ");
            }
        }
        self.cell_start = self.lines.len();
    }

    /// Ends the last paragraph, and returns the lines, the tables' rows and the notices.
    pub(crate) fn finish(mut self) -> (Vec<Line>, Vec<Row>, Vec<Message>) {
        while self.outer.is_some() {
            self.close_box();
        }
        self.end_paragraph_outside_tables();
        for at in 1..self.lines.len() {
            if self.lines[at].number == self.lines[at - 1].number {
                self.lines[at].part = self.lines[at - 1].part + 1;
            }
        }
        (self.lines, self.rows, self.notices)
    }
}
