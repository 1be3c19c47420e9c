//! A table's cells, as a person sees them.

use bmj_model::Message;
use jiff::civil::Date;
use ssfmt::{DateSystem, FormatOptions, NumberFormat};

use crate::limits::{self, MOST_COLUMNS};

const MOST_MEMORY: usize = 512 << 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    pub text: String,
    /// The stored date, if the cell shows one.
    pub date: Option<Date>,
    /// The cell is merged with the one above, and repeats its text.
    pub is_repeated: bool,
}

/// A row's line number and its cells.
pub type Row = (usize, Vec<Cell>);

#[derive(Default)]
#[non_exhaustive]
pub struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    pub rows: Vec<Row>,
}

/// Counts the memory that a workbook takes. Shared and merged cells let a small file fill much of it.
#[derive(Default)]
pub struct Budget {
    bytes: usize,
    rows: usize,
    most_rows: usize,
}

impl Budget {
    /// The budget of a workbook that may have so many rows in all its sheets.
    pub fn new(most_rows: usize) -> Budget {
        Budget {
            most_rows,
            ..Budget::default()
        }
    }

    /// Counts so many bytes and cells, and refuses the file that takes too much.
    pub fn spend(&mut self, bytes: usize, cells: usize) -> Result<(), Message> {
        self.bytes = self
            .bytes
            .saturating_add(bytes)
            .saturating_add(cells.saturating_mul(size_of::<Cell>()));
        if self.bytes > MOST_MEMORY {
            Err(limits::too_large(MOST_MEMORY))
        } else {
            Ok(())
        }
    }

    fn count_row(&mut self) -> Result<(), Message> {
        self.rows += 1;
        if self.rows > self.most_rows {
            Err(limits::too_many_lines(self.most_rows))
        } else {
            Ok(())
        }
    }
}

/// How a spreadsheet shows the numbers of one style. `None` shows all their digits.
#[derive(Clone, Default)]
pub struct NumberStyle(Option<NumberFormat>);

impl NumberStyle {
    /// The style of a number format, given its id and its format code. A built-in format has no code.
    pub fn new(number: u32, code: Option<&str>) -> NumberStyle {
        let code = match number {
            // These built-in date formats depend on the computer's locale.
            14 | 22 | 27..=36 | 50..=58 if code.is_none() => Some("yyyy-mm-dd"),
            _ => code.or(ssfmt::format_code_from_id(number)),
        };
        // Scientific formats are ignored, because they would show an ISBN as `9.79E+12`.
        let code = code.filter(|code| {
            code.len() < 256
                && *code != "@"
                && !code.eq_ignore_ascii_case("general")
                && !code.contains("E+")
        });
        NumberStyle(
            code.and_then(|code| {
                std::panic::catch_unwind(|| NumberFormat::parse(code).ok()).ok()?
            }),
        )
    }

    /// The cell that shows this number. A date is stored as days since 1900, or since 1904.
    pub fn cell(&self, value: f64, is_from_1904: bool) -> Cell {
        let options = FormatOptions {
            date_system: if is_from_1904 {
                DateSystem::Date1904
            } else {
                DateSystem::Date1900
            },
            ..FormatOptions::default()
        };
        let shown = self.0.as_ref().and_then(|format| {
            std::panic::catch_unwind(|| format.try_format(value, &options).ok()).ok()?
        });
        // A spreadsheet has 15 digits, and stores 2.1 as 2.1000000000000001.
        let in_full = || format!("{value:.14e}").parse().unwrap_or(value).to_string();
        let start = if is_from_1904 {
            jiff::civil::date(1904, 1, 1)
        } else {
            jiff::civil::date(1899, 12, 30)
        };
        let date = || {
            start
                .checked_add(jiff::Span::new().try_days(value as i64).ok()?)
                .ok()
        };
        Cell {
            text: shown.unwrap_or_else(in_full),
            date: self
                .0
                .as_ref()
                .filter(|format| format.is_date_format())
                .and_then(|_| date()),
            is_repeated: false,
        }
    }
}

impl From<String> for Cell {
    fn from(mut text: String) -> Cell {
        Cell::cut(&mut text);
        Cell {
            text,
            ..Cell::default()
        }
    }
}

impl Cell {
    /// The most bytes that are kept of a cell. So long a cell is too much for any record.
    pub const LONGEST: usize = 4 * bmj_model::limits::RECORD_BYTES;

    fn cut(text: &mut String) {
        if text.len() > Cell::LONGEST {
            *text = text[..text.floor_char_boundary(Cell::LONGEST)].to_owned();
        }
    }

    /// Its text without the space around it.
    pub fn trimmed(&self) -> &str {
        self.text.trim()
    }

    /// The cell's date for a column of years or days: the whole date if the day is shown, else the year.
    pub fn when(&self) -> Option<String> {
        self.date.map(|date| {
            if bmj_text::words(&self.text).count() > 2 {
                date.to_string()
            } else {
                date.year().to_string()
            }
        })
    }
}

/// Copies the cell `above` into this column of `cells`, and marks the copy as repeated.
pub fn repeat(above: &Cell, cells: &mut Vec<Cell>, column: usize) {
    cells.resize(cells.len().max(column + 1), Cell::default());
    cells[column] = Cell {
        is_repeated: true,
        ..above.clone()
    };
}

impl Sheet {
    /// Adds a cell. Cells must come row by row, from left to right. `column` counts from 0.
    pub(crate) fn put(
        &mut self,
        line: usize,
        column: usize,
        mut cell: Cell,
        budget: &mut Budget,
    ) -> Result<(), Message> {
        Cell::cut(&mut cell.text);
        if cell.text.is_empty() {
            return Ok(());
        } else if column >= MOST_COLUMNS && cell.trimmed().is_empty() {
            return budget.spend(0, 1);
        } else if column >= MOST_COLUMNS {
            return Err(limits::too_many_columns());
        } else if self.rows.last().is_none_or(|(last, _)| *last != line) {
            budget.count_row()?;
            self.rows.push((line, Vec::new()));
        }
        let Some((_, cells)) = self.rows.last_mut() else {
            return Ok(());
        };
        budget.spend(cell.text.len(), column.saturating_sub(cells.len()) + 2)?;
        cells.resize(column, Cell::default());
        cells.push(cell);
        Ok(())
    }

    /// Repeats a merged cell's text in each row that it spans.
    pub(crate) fn merge(
        &mut self,
        (first, last): (usize, usize),
        column: usize,
        budget: &mut Budget,
    ) -> Result<(), Message> {
        let start = self.rows.partition_point(|(line, _)| *line < first);
        let Some(((_, top), below)) = self.rows[start..]
            .split_first_mut()
            .filter(|((line, _), _)| *line == first)
        else {
            return Ok(());
        };
        for (above, (_, cells)) in top
            .get(column)
            .into_iter()
            .cycle()
            .zip(below.iter_mut().take_while(|(line, _)| *line <= last))
        {
            budget.spend(above.text.len(), column.saturating_sub(cells.len()) + 1)?;
            repeat(above, cells, column);
        }
        Ok(())
    }
}
