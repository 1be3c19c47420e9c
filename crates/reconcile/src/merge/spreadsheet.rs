//! Takes back what a spreadsheet program has done to our CSV by itself. For example, Excel makes a
//! date of the issue `4/2`, and rounds an ISBN.

use bmj_ingest::{is_conversion, looks_converted, whole_number};
use bmj_model::{Message, Record, RecordField, ValueMut};

use crate::claims::KEY_NAMES;
use crate::fields;

/// The values of these fields are never dates, but often look like one.
const AT_RISK: [RecordField; 7] = {
    use RecordField::*;
    [Pages, Isbn, Issn, Classes, PrintedNumber, Edition, Issue]
};

/// Returns whether a cell of a field at risk has been converted. A date in it is never what the user
/// typed, even if the user had changed the cell.
fn is_converted(was: &str, is: &str) -> bool {
    let may_be_typed =
        is.bytes().all(|it| it.is_ascii_digit()) || was.is_empty() && is.contains(' ');
    is_conversion(was, is) || was != is && !may_be_typed && looks_converted(is)
}

/// Returns whether the day is only written in another order. A day that the row has in ISO's order
/// is what the user meant.
fn is_the_same_day(was: &str, is: &str, row: &Record) -> bool {
    let numbers = |day: &str| {
        let all = day.split('-').filter_map(|digits| digits.parse().ok());
        let mut all: Vec<u32> = all.map(|number: u32| number % 100).collect();
        all.sort_unstable();
        all
    };
    !was.is_empty() && numbers(was) == numbers(is) && !row.text.contains(is)
}

/// Returns whether the cell of the year, which can hold a day or any text too, has been converted.
fn is_converted_year(exported: &Record, row: &Record) -> bool {
    let is_a_day = bmj_text::words(&row.year_text).count() > 2;
    if !row.date.is_empty() {
        // A spreadsheet makes the first day of the month of `May 1968` and of `1910-11`.
        let is_of_a_month =
            row.date.contains("-01") && is_conversion(&exported.year_text, &row.date);
        is_of_a_month || is_the_same_day(&exported.date, &row.date, row)
    } else {
        let was = bmj_export::printed_when(&exported.date, &exported.year_text, exported.year);
        // A user may change a day into `May 1968`, which a spreadsheet does not do by itself.
        let may_be_typed =
            row.year.is_some() && !is_a_day && row.year_text.contains(char::is_alphabetic);
        !may_be_typed && is_conversion(&was, &row.year_text)
    }
}

/// Returns the field's cell if a spreadsheet has converted it.
fn converted_cell(exported: &Record, row: &Record, field: RecordField) -> Option<String> {
    let (was, is) = (exported.text_of(field), row.text_of(field));
    let is_so = match field {
        RecordField::Year => {
            let cell = bmj_export::printed_when(&row.date, &row.year_text, row.year);
            return is_converted_year(exported, row).then_some(cell);
        }
        RecordField::Accessed => is_the_same_day(&was, &is, row),
        // The class `5.` comes back as `5.0`, and `2.1.` as `2.1.26`. But `2.10` is another class than `2.1`.
        RecordField::Classes => {
            is.matches('.').count() > was.matches('.').count() && is_conversion(&was, &is)
        }
        _ if AT_RISK.contains(&field) => is_converted(&was, &is),
        _ => is_conversion(&was, &is),
    };
    is_so.then_some(is)
}

/// Returns a number that the user has changed without the format that the spreadsheet gave it. Only
/// a comma stays, because `45,100` can be two pages.
fn as_typed(was: &str, is: &str) -> Option<String> {
    whole_number(is)
        .filter(|_| was.parse::<u64>().is_ok() && !is.contains(',') || is.ends_with(",0"))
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
    let repaired = |was: &str, is: &str| {
        if is_converted(was, is) {
            was.to_owned()
        } else {
            as_typed(was, is).unwrap_or(is.to_owned())
        }
    };
    let cells = parts.map(|(field, was)| unparsed_cell(row, field).map(|is| repaired(was, is)));
    let is_converted = is_converted(&exported.issue, &row.issue);
    let own = if cells != [None, None] && (is_converted || row.issue == exported.issue) {
        cells.map(Option::unwrap_or_default)
    } else {
        // Without a column for the whole issue, the reader has joined its parts.
        let (own_volume, own_number) = row.issue_parts();
        let own = [repaired(volume, own_volume), repaired(number, own_number)];
        if is_converted || own == [own_volume, own_number] {
            return;
        }
        own
    };
    if own != [volume, number] {
        let [own_volume, own_number] = own;
        row.set_issue(own_volume, own_number);
    } else if !is_converted {
        fields::copy(RecordField::Issue, exported, row);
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
        let is_unparsed = !row.has(field) || field == RecordField::Kind;
        let unparsed = unparsed_cell(row, field)
            .filter(|_| is_unparsed)
            .map(str::to_owned);
        if let Some(cell) = converted_cell(exported, row, field).or(unparsed) {
            fields::copy(field, exported, row);
            remarks.push(left_alone(&cell));
        } else if AT_RISK.contains(&field)
            && let ValueMut::Text(is) = row.value_mut(field)
            && let Some(number) = as_typed(&exported.text_of(field), is)
        {
            *is = number;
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
