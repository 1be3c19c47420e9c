//! Takes back what a spreadsheet program has done to our CSV by itself. For example, Excel makes a
//! date of the issue `4/2`, and rounds an ISBN.

use bmj_ingest::looks_converted;
use bmj_model::{Message, Record, RecordField};

use crate::claims::KEY_NAMES;
use crate::fields;

/// The values of these fields can look like a date or a number.
const AT_RISK: [RecordField; 7] = {
    use RecordField::*;
    [Pages, Isbn, Issn, Classes, PrintedNumber, Edition, Issue]
};

fn is_converted(was: &str, is: &str) -> bool {
    let has_lost_zeros = was.starts_with('0') && was.trim_start_matches('0') == is;
    was != is
        && !was.is_empty()
        && (looks_converted(is) || has_lost_zeros || is.strip_suffix(".0") == Some(was))
}

/// Returns whether the date is only written in another order, or as a spreadsheet's day number.
fn is_the_same_day(was: &Record, is: &Record) -> bool {
    let numbers = |text: &str| {
        let all = text
            .split(|c: char| !c.is_ascii_digit())
            .filter_map(|digits| digits.parse().ok());
        let mut all: Vec<u32> = all.map(|number: u32| number % 100).collect();
        all.sort_unstable();
        all
    };
    let written = if is.date.is_empty() {
        &is.year_text
    } else {
        &is.date
    };
    let is_serial = is.year.is_none() && looks_converted(written);
    !was.date.is_empty() && (is_serial || numbers(&was.date) == numbers(written))
}

/// Returns the field's cell if it could not be parsed. The reader keeps such a cell in `extra`.
fn unparsed_cell(record: &Record, field: RecordField) -> Option<&str> {
    let cell = record
        .extra
        .iter()
        .find(|(header, _)| bmj_ingest::field_under(header) == Some(field));
    cell.map(|(_, value)| value.as_str())
}

/// The table has the issue both whole and as volume and number. Whichever was edited is taken.
fn repair_issue(exported: &Record, row: &mut Record) {
    let (volume, number) = exported.issue_parts();
    let parts = [
        (RecordField::IssueVolume, volume),
        (RecordField::IssueNumber, number),
    ];
    let cells = parts.map(|(field, was)| {
        unparsed_cell(row, field).map(|is| if is_converted(was, is) { was } else { is }.to_owned())
    });
    let is_as_written = row.issue == exported.issue || is_converted(&exported.issue, &row.issue);
    if is_as_written && cells != [None, None] {
        let [own_volume, own_number] = cells.map(Option::unwrap_or_default);
        match (own_volume.as_str(), own_number.as_str()) == (volume, number) {
            true => fields::copy(RecordField::Issue, exported, row),
            false => row.set_issue(own_volume, own_number),
        }
    }
}

/// Puts the exported value back into each converted or unreadable cell, and returns a remark on each.
pub fn repair(exported: &Record, row: &mut Record) -> Vec<Message> {
    repair_issue(exported, row);
    if exported.collection.is_some()
        && row.collection.is_none()
        && exported.source.is_empty()
        && looks_converted(&row.source)
    {
        (row.collection, row.source) = (exported.collection, String::new());
    }
    let left_alone = |cell: &str| {
        Message::new("problem-cell-left-alone")
            .with("id", exported.id())
            .with("cell", cell)
    };
    let genre = unparsed_cell(row, RecordField::Genre)
        .filter(|_| row.kind == exported.kind && row.genre().is_none());
    let mut remarks = Vec::from_iter(genre.filter(|_| exported.genre().is_none()).map(left_alone));
    for field in fields::differences(exported, row) {
        let cell =
            match field {
                RecordField::Year if is_the_same_day(exported, row) => Some(
                    bmj_export::printed_when(&row.date, &row.year_text, row.year),
                ),
                _ if AT_RISK.contains(&field)
                    && is_converted(&exported.text_of(field), &row.text_of(field)) =>
                {
                    Some(row.text_of(field))
                }
                _ if row.has(field) && field != RecordField::Kind => None,
                _ => unparsed_cell(row, field).map(str::to_owned),
            };
        if let Some(cell) = cell {
            fields::copy(field, exported, row);
            remarks.push(left_alone(&cell));
        }
    }
    remarks
}

/// Returns the cells of the columns that the user has added to the table.
pub fn added_cells(row: &Record) -> Vec<(String, String)> {
    let is_added = |(header, _): &&(String, String)| {
        !KEY_NAMES.contains(&header.as_str()) && bmj_ingest::field_under(header).is_none()
    };
    row.extra.iter().filter(is_added).cloned().collect()
}
