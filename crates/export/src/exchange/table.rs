//! Writes CSV in a form that Excel and LibreOffice open correctly.

use std::io::{self, Write};

use bmj_model::{Control, KEY_COLUMN, RecordField};

use crate::{Result, Selection, Work};

#[derive(Clone, Copy)]
enum Cell {
    Of(RecordField),
    Id,
    PeriodicalTitle,
    /// The record's key, by which a re-import finds the record. The id is not used for that,
    /// because a spreadsheet can turn `2/11` into a date.
    Key,
}

impl Cell {
    fn text(self, work: Work<'_>) -> String {
        let record = work.record;
        match self {
            Cell::Id => record.id().to_string(),
            Cell::Key => crate::versioned_key(record),
            Cell::PeriodicalTitle => if work.periodical_abbreviation().is_empty() {
                ""
            } else {
                work.host()
            }
            .to_owned(),
            Cell::Of(field) => match field.spec().control {
                Control::Names(role) => names(record.names(role)),
                Control::YearOrDay => work.when(),
                Control::ClassRows => work.class_codes(),
                Control::ReviewRows => work.reviews().join(" | "),
                _ => record.text_of(field),
            },
        }
    }
}

/// All columns of the export in order, each with its position and its header.
fn columns() -> Vec<(u8, &'static str, Cell)> {
    let of_field = |field: &RecordField| {
        field
            .spec()
            .column
            .map(|column| (column.position, column.header, Cell::Of(*field)))
    };
    let mut columns = vec![
        (1, "id", Cell::Id),
        (7, "periodical title", Cell::PeriodicalTitle),
        (39, KEY_COLUMN, Cell::Key),
    ];
    columns.extend(RecordField::ALL.iter().filter_map(of_field));
    columns.sort_by_key(|(position, ..)| *position);
    columns
}

/// Joins names with semicolons. A name of several words that is not a plain `Family, Given` gets a
/// trailing comma, which stops the importer from inverting or splitting it.
fn names(forms: &[String]) -> String {
    let is_plain = |form: &str| {
        !form.contains(' ')
            || (form
                .split_once(',')
                .is_some_and(|(family, given)| !family.contains(' ') && !given.contains(','))
                && !form.contains(" and ")
                && !form.contains(" и "))
    };
    forms
        .iter()
        .map(|form| [form.as_str(), if is_plain(form) { "" } else { "," }].concat())
        .collect::<Vec<_>>()
        .join("; ")
}

/// Puts an apostrophe before a cell that a spreadsheet would otherwise run as a formula.
fn as_text(cell: String) -> String {
    if cell.starts_with(['=', '+', '-', '@', '\'', '\t', '\r']) {
        format!("'{cell}")
    } else {
        cell
    }
}

/// Writes one row. A cell is quoted if it has any mark at which a spreadsheet may split it:
/// LibreOffice splits at commas, semicolons and tabs alike.
fn write_row(cells: impl Iterator<Item = String>, out: &mut dyn Write) -> io::Result<()> {
    let quoted = |cell: String| {
        if cell.contains([',', ';', '\t', '"', '\r', '\n']) {
            format!("\"{}\"", cell.replace('"', "\"\""))
        } else {
            cell
        }
    };
    let row = Vec::from_iter(cells.map(quoted)).join(",") + "\r\n";
    out.write_all(row.as_bytes())
}

/// Writes a header row, and then a row for each record.
pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    // Without the byte-order mark, Excel would read the file in the system's code page and not as
    // UTF-8.
    out.write_all("\u{feff}".as_bytes())?;
    let columns = columns();
    write_row(
        columns.iter().map(|(_, header, _)| (*header).to_owned()),
        out,
    )?;
    selection.for_each(|work| {
        write_row(
            columns.iter().map(|(.., cell)| as_text(cell.text(work))),
            out,
        )
    })
}
