//! The cells of an Excel 97–2003 workbook. calamine reads their values. It does not say how numbers
//! are shown, so that is looked up here ([MS-XLS]).

use std::collections::HashMap;
use std::io::{Cursor, Read};

use bmj_model::Message;
use calamine::{Data, Reader, SheetType, SheetVisible, Xls, XlsError};

use crate::archive::damaged;
use crate::bytes::Bytes;
use crate::sheet::{Budget, Cell, NumberStyle, Sheet};

const END: usize = 0x0a;
const SHEET: usize = 0x85;
const STYLE: usize = 0xe0;
const FORMAT: usize = 0x41e;
const SEVERAL_NUMBERS: usize = 0xbd;
const SHARED_STRINGS: usize = 0xfc;
const SHARED_STRING_CELL: usize = 0xfd;
const CONTINUATION: usize = 0x3c;
/// The types of the binary records that start with a cell's row, column and style.
const CELLS: [usize; 8] = [
    0x06,
    0xd6,
    SHARED_STRING_CELL,
    0x203,
    0x204,
    0x205,
    0x27e,
    SEVERAL_NUMBERS,
];

/// calamine sets aside room for this many cells in each sheet.
const SHEET_CELLS: usize = 8_192;

/// The stream that holds the workbook. Excel 5 calls it `Book`.
fn stream(file: &[u8]) -> Option<Vec<u8>> {
    let mut container = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
    let name = ["Workbook", "Book"]
        .into_iter()
        .find(|name| container.is_stream(name))?;
    let mut content = Vec::new();
    container
        .open_stream(name)
        .ok()?
        .take(file.len() as u64)
        .read_to_end(&mut content)
        .ok()?;
    Some(content)
}

/// Whether the file is such a workbook.
pub fn is_workbook(file: &[u8]) -> bool {
    cfb::CompoundFile::open(Cursor::new(file))
        .is_ok_and(|container| container.is_stream("Workbook") || container.is_stream("Book"))
}

/// Each record's type and content, up to the end of the part that starts here.
fn records(mut part: Bytes<'_>) -> impl Iterator<Item = (usize, Bytes<'_>)> {
    std::iter::from_fn(move || part.number(2).zip(part.counted(2)))
        .take_while(|(kind, _)| *kind != END)
}

fn format_code(mut record: Bytes<'_>) -> Option<String> {
    let (length, is_wide) = (record.number(2)?, record.number(1)? & 1 == 1);
    Some(match is_wide {
        true => String::from_utf16_lossy(&Vec::from_iter(record.take(2 * length)?.units())),
        false => record
            .take(length)?
            .0
            .iter()
            .copied()
            .map(char::from)
            .collect(),
    })
}

/// The number of letters in each shared string. The table of them goes on from record to record.
fn shared_lengths(stream: Bytes<'_>) -> Vec<u16> {
    let mut table = records(stream).skip_while(|(kind, _)| *kind != SHARED_STRINGS);
    let mut own = table
        .next()
        .and_then(|(_, first)| first.from(8))
        .unwrap_or_default();
    let mut further = table.map_while(|(kind, record)| (kind == CONTINUATION).then_some(record));
    let next_length = || {
        while own.0.is_empty() {
            own = further.next()?;
        }
        let (length, mut flags) = (own.number(2)?, own.number(1)?);
        let runs = if flags & 8 == 0 { 0 } else { own.number(2)? };
        let phonetics = if flags & 4 == 0 { 0 } else { own.number(4)? };
        let (mut letters, mut rest) = (length, 4 * runs + phonetics);
        // Where a record ends among the letters, the next one says again how wide they are.
        while own.take(letters << (flags & 1)).is_none() {
            letters -= own.0.len() >> (flags & 1);
            own = further.next()?;
            flags = own.number(1)?;
        }
        while own.take(rest).is_none() {
            rest -= own.0.len();
            own = further.next()?;
        }
        u16::try_from(length).ok()
    };
    std::iter::from_fn(next_length).collect()
}

/// The number of each cell's format, by its row and column.
type Formats = HashMap<(usize, usize), usize>;

/// The formats of each sheet's cells, and how each format shows a number.
fn formats(
    stream: Bytes<'_>,
    budget: &mut Budget,
) -> Result<(Vec<Formats>, HashMap<usize, NumberStyle>), Message> {
    let (mut codes, mut styles, mut starts) = (HashMap::new(), Vec::new(), Vec::new());
    for (kind, mut record) in records(stream) {
        match kind {
            FORMAT => codes.extend(record.number(2).zip(format_code(record))),
            STYLE => styles.push(record.number_at(2, 2).unwrap_or(0)),
            SHEET => starts.push(
                record
                    .number(4)
                    .and_then(|start| stream.from(start))
                    .unwrap_or_default(),
            ),
            _ => {}
        }
    }
    let (mut sheets, shared) = (Vec::new(), shared_lengths(stream));
    budget.spend(0, shared.len())?;
    for start in starts {
        budget.spend(0, SHEET_CELLS)?;
        let (mut formats, mut extent) = (Formats::new(), (0, 0));
        for (kind, mut record) in records(start) {
            // calamine copies a shared string into each of its cells, and then copies the sheet.
            let letters = record
                .number_at(6, 4)
                .filter(|_| kind == SHARED_STRING_CELL)
                .and_then(|at| shared.get(at));
            let copied = letters.map_or(0, |letters| 4 * usize::from(*letters));
            budget.spend(record.0.len() + copied, 1)?;
            if let Some((row, first)) = record
                .number(2)
                .zip(record.number(2))
                .filter(|_| CELLS.contains(&kind))
            {
                let count = if kind == SEVERAL_NUMBERS {
                    record.0.len() / 6
                } else {
                    1
                };
                budget.spend(0, count)?;
                formats.extend((0..count).filter_map(|at| {
                    Some((
                        (row, first + at),
                        *styles.get(record.number_at(6 * at, 2)?)?,
                    ))
                }));
                extent = (extent.0.max(row + 1), extent.1.max(first + count));
            }
        }
        // calamine allocates every cell up to the last, so empty cells count against the budget too.
        budget.spend(0, extent.0 * extent.1)?;
        sheets.push(formats);
    }
    let mut shown = HashMap::new();
    for number in styles {
        shown.entry(number).or_insert_with(|| {
            NumberStyle::new(number as u32, codes.get(&number).map(String::as_str))
        });
    }
    Ok((sheets, shown))
}

fn read(file: &[u8], most_rows: usize) -> Result<Vec<Sheet>, Message> {
    let mut budget = Budget::new(most_rows);
    let (formats, styles) = formats(Bytes(&stream(file).unwrap_or_default()), &mut budget)?;
    let refusal = |error| {
        if matches!(error, XlsError::Password) {
            Message::new("error-file-password")
        } else {
            damaged(error)
        }
    };
    let mut workbook = Xls::new(Cursor::new(file)).map_err(refusal)?;
    let (mut sheets, is_from_1904, in_full) = (
        Vec::new(),
        workbook.has_1904_epoch(),
        NumberStyle::default(),
    );
    for (at, tab) in workbook
        .sheets_metadata()
        .to_vec()
        .into_iter()
        .enumerate()
        .filter(|(_, tab)| tab.typ == SheetType::WorkSheet)
    {
        let range = workbook.worksheet_range(&tab.name).map_err(refusal)?;
        let merges = workbook
            .merge_cells_by_sheet_name(&tab.name)
            .map_err(refusal)?;
        let mut sheet = Sheet {
            name: tab.name,
            is_hidden: tab.visible != SheetVisible::Visible,
            rows: Vec::new(),
        };
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let (row, column) = (row + top as usize, column + left as usize);
            let style = formats
                .get(at)
                .and_then(|own| styles.get(own.get(&(row, column))?))
                .unwrap_or(&in_full);
            let cell = match value {
                Data::Int(number) => style.cell(*number as f64, is_from_1904),
                Data::Float(number) => style.cell(*number, is_from_1904),
                Data::DateTime(day) => style.cell(day.as_f64(), is_from_1904),
                Data::Bool(flag) => flag.to_string().to_uppercase().into(),
                Data::Error(_) => Cell::default(),
                other => other.to_string().into(),
            };
            sheet.put(row + 1, column, cell, &mut budget)?;
        }
        for merge in merges {
            sheet.merge(
                (merge.start.0 as usize + 1, merge.end.0 as usize + 1),
                merge.start.1 as usize,
                &mut budget,
            )?;
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// The workbook's sheets, in the order of their tabs.
pub fn sheets(file: &[u8], most_rows: usize) -> Result<Vec<Sheet>, Message> {
    std::panic::catch_unwind(|| read(file, most_rows))
        .unwrap_or_else(|_| Err(damaged("its records contradict each other")))
}
