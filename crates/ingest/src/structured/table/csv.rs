//! Text with a row on each line, and commas, semicolons, tabs or bars between its cells.

use bmj_document::plain::LineCounter;
use bmj_document::{Cell, MOST_COLUMNS, Row};
use bmj_model::Message;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::super::collector::Collector;
use super::{Tables, guess, header};

/// How many filled cells are kept past the last column. They show that the text is too wide a table.
const MOST_CELLS_PAST_LIMIT: usize = 100;

/// Reads cell by cell, so that neither a long row nor a long cell is held in memory whole.
struct Cells<'a> {
    reader: Reader,
    rest: &'a [u8],
    buffer: Vec<u8>,
}

impl Cells<'_> {
    /// The next cell's text, and whether it ends its row.
    fn next(&mut self) -> Option<(String, bool)> {
        let (mut length, mut dropped) = (0, [0; 64]);
        loop {
            let has_room = length < self.buffer.len();
            let output = if has_room {
                &mut self.buffer[length..]
            } else {
                &mut dropped[..]
            };
            let (result, read, written) = self.reader.read_field(self.rest, output);
            self.rest = &self.rest[read..];
            length += if has_room { written } else { 0 };
            match result {
                ReadFieldResult::Field { record_end } => {
                    let text = String::from_utf8_lossy(&self.buffer[..length]);
                    return Some((text.into_owned(), record_end));
                }
                ReadFieldResult::End => return None,
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => {}
            }
        }
    }
}

fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> {
    let mut cells = Cells {
        reader: ReaderBuilder::new().delimiter(separator).build(),
        rest: text.as_bytes(),
        buffer: vec![0; Cell::LONGEST],
    };
    let mut lines = LineCounter::default();
    std::iter::from_fn(move || {
        let blank = cells
            .rest
            .iter()
            .take_while(|byte| matches!(byte, b'\r' | b'\n'));
        let line = lines.line_at(text, text.len() - cells.rest.len() + blank.count());
        let mut row = Vec::new();
        loop {
            let (cell, is_last) = cells.next()?;
            let is_kept = row.len() < MOST_COLUMNS
                || row.len() < MOST_COLUMNS + MOST_CELLS_PAST_LIMIT && !cell.trim().is_empty();
            if is_kept {
                row.push(cell.into());
            }
            if is_last {
                return Some((line, row));
            }
        }
    })
}

/// Whether the rows are as a program writes them: of one length, and with no space after a comma.
fn are_regular(rows: &[Row], separator: u8) -> bool {
    let is_regular = |(_, cells): &&Row| {
        cells.len() == rows[rows.len() / 2].1.len()
            && (matches!(separator, b'\t' | b'|')
                || !cells.iter().any(|cell| cell.text.starts_with(' ')))
    };
    rows.len() > 1 && 5 * rows.iter().filter(is_regular).count() >= 4 * rows.len()
}

/// The separator by which the text is a table, if any.
pub fn separator(text: &str) -> Option<u8> {
    const OPENING: usize = 1 << 18;
    let known = |separator: u8| {
        let opening = Vec::from_iter(
            rows(&text[..text.floor_char_boundary(OPENING)], separator).take(header::OPENING),
        );
        let found = guess::header(&opening)
            .filter(|found| found.is_named || are_regular(&opening[found.start..], separator))?;
        Some((found.is_named, found.known(), separator))
    };
    [b',', b';', b'\t', b'|']
        .into_iter()
        .filter_map(known)
        .max()
        .map(|(.., separator)| separator)
}

/// Makes a record of each row, whichever separator the text has.
pub fn read(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    let mut tables = Tables::new(collector);
    tables.is_delimited = true;
    tables.read(rows(text, separator(text).unwrap_or(b',')))?;
    tables.finish();
    Ok(())
}
