//! Guesses a column's field from its cells, where no header names it.

use bmj_document::{Cell, Row};
use bmj_model::ColumnUse::{Extra, Field, RecordNumber};
use bmj_model::RecordField;
use bmj_reference::names::{self, NameHints};
use bmj_reference::{Context, describes_a_publication, expressions};

use super::header::{self, Header};

expressions! {
    YEAR = r"^ %YEAR% \.? $";
    PAGES = r"^ \d+ \s? %DASH%+ \s? \d+ \.? $";
    NUMBER = r"^ \d+ \.? $";
    NAMES = r"^ %INVERTED_NAME% (?: ; | $ )";
}

/// The most rows above the header, where a title and remarks can stand.
const ROWS_ABOVE_HEADER: usize = 30;

/// The header among a table's first rows. `None` if they are no table of fields.
pub fn header(rows: &[Row]) -> Option<Header> {
    let mut headers =
        Vec::from_iter((0..ROWS_ABOVE_HEADER).filter_map(|start| header::at(rows, start)));
    headers.sort_by_key(|header| !header.is_named);
    match headers.into_iter().next() {
        Some(header) if header.is_named => Some(header),
        Some(header) => guess_unnamed_columns(header, rows),
        None => guess_all_columns(rows),
    }
}

fn column(rows: &[Row], at: usize) -> impl Iterator<Item = &str> {
    rows.iter()
        .filter_map(move |(_, cells)| cells.get(at))
        .map(Cell::trimmed)
        .filter(|text| !text.is_empty())
}

/// Whether this column's cell passes `is_such` in most rows.
fn is_mostly(rows: &[Row], at: usize, is_such: impl Fn(&str) -> bool) -> bool {
    2 * column(rows, at).filter(|text| is_such(text)).count() > rows.len()
}

/// Whether a column holds whole descriptions. The rows are then read as the lines of a volume.
fn has_descriptions(rows: &[Row], width: usize) -> bool {
    (0..width).any(|at| is_mostly(rows, at, describes_a_publication))
}

/// Fills in what the header does not name. The title is the unknown column with the most letters.
fn guess_unnamed_columns(mut header: Header, rows: &[Row]) -> Option<Header> {
    let rows = Some(&rows[header.start + header.height..])
        .filter(|rows| !rows.is_empty() && !has_descriptions(rows, header.uses.len()))?;
    let mut take = |field: RecordField, is_such: &dyn Fn(&str) -> bool| {
        let found = (0..header.uses.len()).find(|at| {
            !header.has(field) && header.uses[*at] == Extra && is_mostly(rows, *at, is_such)
        });
        found
            .into_iter()
            .for_each(|at| header.uses[at] = Field(field));
    };
    take(RecordField::Year, &|text| YEAR.is_match(text));
    take(RecordField::Pages, &|text| PAGES.is_match(text));
    take(RecordField::Authors, &|text| {
        NAMES.is_match(text) || names::read(text, NameHints::field(), &Context::default()).is_some()
    });
    let letters = |at: &usize| {
        column(rows, *at)
            .flat_map(str::chars)
            .filter(|c| c.is_alphabetic())
            .count()
    };
    let unknown = (0..header.uses.len())
        .rev()
        .filter(|at| header.uses[*at] == Extra && letters(at) > 0);
    if let Some(at) = unknown.max_by_key(letters) {
        header.uses[at] = Field(RecordField::Title);
    }
    Some(header)
}

/// Guesses the columns of a table without a header. It needs at least three, one of them with years.
fn guess_all_columns(rows: &[Row]) -> Option<Header> {
    let width = rows
        .iter()
        .map(|(_, cells)| cells.len())
        .max()
        .filter(|width| *width > 2)?;
    let year = (0..width).find(|at| {
        is_mostly(
            rows.get(1..)
                .filter(|rest| !rest.is_empty())
                .unwrap_or(rows),
            *at,
            |text| YEAR.is_match(text),
        )
    })?;
    let first = rows.iter().position(|(_, cells)| {
        cells
            .get(year)
            .is_some_and(|cell| YEAR.is_match(cell.trimmed()))
    })?;
    let above = first
        .checked_sub(1)
        .map(|above| &rows[above].1)
        .filter(|cells| {
            cells.len() == width && !cells.iter().any(|cell| NUMBER.is_match(cell.trimmed()))
        });
    let letter = |at: usize| {
        if at < 26 {
            char::from(b'A' + at as u8).to_string()
        } else {
            (at + 1).to_string()
        }
    };
    let names = (0..width)
        .map(|at| {
            above.map_or_else(
                || letter(at),
                |cells| header::name_in(&cells[at]).to_owned(),
            )
        })
        .collect();
    let (mut uses, data) = (vec![Extra; width], &rows[first..]);
    if year > 0 && is_mostly(data, 0, |text| NUMBER.is_match(text)) {
        uses[0] = RecordNumber;
    }
    let height = usize::from(above.is_some());
    guess_unnamed_columns(
        Header {
            start: first - height,
            height,
            names,
            uses,
            is_named: false,
        },
        rows,
    )
    .filter(|header| header.has(RecordField::Title))
}
