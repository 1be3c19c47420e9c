//! Text with a row on each line, and commas, semicolons, tabs or bars between its cells.

use bmj_document::plain::LineCounter;
use bmj_document::{MOST_COLUMNS, Row};
use bmj_model::Message;

use super::super::collector::Collector;
use super::{Tables, guess, header};

fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> {
    let reader = ::csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let mut lines = LineCounter::default();
    reader.into_records().map_while(Result::ok).map(move |row| {
        let after_last = row
            .position()
            .map_or(0, |position| position.byte() as usize);
        let start = after_last
            + text
                .as_bytes()
                .iter()
                .skip(after_last)
                .take_while(|byte| matches!(byte, b'\r' | b'\n'))
                .count();
        (
            lines.line_at(text, start.min(text.len())),
            row.iter()
                .take(MOST_COLUMNS)
                .map(|text| text.to_owned().into())
                .collect(),
        )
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
    tables.read(rows(text, separator(text).unwrap_or(b',')))?;
    tables.finish();
    Ok(())
}
