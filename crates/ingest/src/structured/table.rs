//! Tables with a header row: CSV, and the sheets of a workbook.

use bmj_model::{Kind, Message, RecordId, Role};

use super::Collector;
use super::draft::{Draft, Slot, kind_named};
use crate::document::{Builder, Format};
use crate::grammar::Context;
use crate::grammar::names::{self, Order};
use crate::plain::LineCounter;

/// Its line, and its cells.
pub type Row = (usize, Vec<String>);

/// A title and blank rows can stand above the header.
const ROWS_ABOVE_HEADER: usize = 30;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Of(Slot),
    Kind,
    /// `1107` or `2/1107`
    Number,
}

/// The names of columns, in lower case and without spaces.
const COLUMNS: &[(Column, &str)] = &[
    (Column::Number, "id no nr record recordnumber реденброј редбр рбр единица"),
    (Column::Kind, "kind type itemtype documenttype вид тип типнаиздание видиздание"),
    (Column::Of(Slot::Title), "title articletitle наслов заглавие"),
    (Column::Of(Slot::Subtitle), "subtitle поднаслов"),
    (Column::Of(Slot::Name(Role::Author)), "author authors creator автор автори"),
    (Column::Of(Slot::Name(Role::Editor)), "editor editors уредник уредници редактор"),
    (Column::Of(Slot::Name(Role::Compiler)), "compiler compilers составувач составувачи"),
    (Column::Of(Slot::Name(Role::Translator)), "translator translators преведувач преведувачи"),
    (Column::Of(Slot::Name(Role::Contributor)), "contributor contributors соработник соработници"),
    (Column::Of(Slot::Name(Role::Subject)), "subjects personsassubjects лицакакопредмет лицепредмет"),
    (Column::Of(Slot::Responsibility), "responsibility одговорност"),
    (Column::Of(Slot::When), "year date publicationyear година годинанаиздавање датум"),
    (
        Column::Of(Slot::Source),
        "source journal periodical booktitle publicationtitle sourcetitle извор списание периодика часопис",
    ),
    (Column::Of(Slot::PeriodicalTitle), "periodicaltitle"),
    (Column::Of(Slot::Collection), "collection зборник"),
    (Column::Of(Slot::Volume), "volume vol том годиште"),
    (Column::Of(Slot::Issue), "issue number број бр свеска годиштеиброј"),
    (Column::Of(Slot::Pages), "pages page pp numpages pagestart страници страни стр"),
    (Column::Of(Slot::LastPage), "pageend"),
    (Column::Of(Slot::Edition), "edition издание"),
    (Column::Of(Slot::Place), "place city address location placeofpublication место град местонаиздавање"),
    (Column::Of(Slot::Publisher), "publisher издавач"),
    (Column::Of(Slot::Series), "series едиција серија"),
    (Column::Of(Slot::Note), "note notes забелешка забелешки белешка белешки"),
    (Column::Of(Slot::Keywords), "keywords keyword tags manualtags клучнизборови"),
    (Column::Of(Slot::Language), "language јазик"),
    (Column::Of(Slot::Doi), "doi"),
    (Column::Of(Slot::Isbn), "isbn"),
    (Column::Of(Slot::Issn), "issn"),
    (Column::Of(Slot::Url), "url link fulltext врска линк целосентекст"),
    (Column::Of(Slot::Classes), "class classes classification област области класификација"),
    (Column::Of(Slot::Reviews), "reviews прикази дискусииприкази дискусиииприкази"),
];

/// `None` unless the row is a header: it has a title and one more known column, or a title alone.
fn columns(cells: &[String]) -> Option<Vec<Option<Column>>> {
    let column = |cell: &String| {
        let name: String = bmj_text::words(cell.split('(').next().filter(|name| name.len() < 80)?).collect();
        COLUMNS.iter().find(|(_, names)| names.split(' ').any(|known| known == name)).map(|(column, _)| *column)
    };
    let mut columns: Vec<_> = cells.iter().map(column).collect();
    if !columns.contains(&Some(Column::Of(Slot::Source))) {
        columns
            .iter_mut()
            .flatten()
            .filter(|column| **column == Column::Of(Slot::PeriodicalTitle))
            .for_each(|column| *column = Column::Of(Slot::Source));
    }
    // "Number" is the record's where it comes first, or beside a column for the issue.
    let is_issue = |column: &Option<Column>| *column == Some(Column::Of(Slot::Issue));
    let says_number =
        |at: &usize| ["number", "број", "бр"].contains(&bmj_text::words(&cells[*at]).collect::<String>().as_str());
    let title = columns.iter().position(|column| *column == Some(Column::Of(Slot::Title)))?;
    if let Some(at) = (0..cells.len())
        .find(says_number)
        .filter(|at| *at < title || columns.iter().filter(|column| is_issue(column)).count() > 1)
    {
        columns[at] = Some(Column::Number);
    }
    (columns.iter().flatten().count() > 1).then_some(columns)
}

fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> {
    let reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let mut lines = LineCounter::default();
    reader.into_records().map_while(Result::ok).map(move |row| {
        let after_last = row.position().map_or(0, |position| position.byte() as usize);
        let start = after_last
            + text.as_bytes().iter().skip(after_last).take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
        (lines.line_at(text, start.min(text.len())), row.iter().take(1_000).map(str::to_owned).collect())
    })
}

/// The separator by which the text has a header row, if any.
pub fn separator(text: &str) -> Option<u8> {
    let known = |separator: u8| {
        rows(text, separator)
            .take(ROWS_ABOVE_HEADER)
            .find_map(|(_, cells)| columns(&cells))
            .map(|columns| (columns.iter().flatten().count(), separator))
    };
    [b',', b';', b'\t', b'|'].into_iter().filter_map(known).max().map(|(_, separator)| separator)
}

pub fn has_header(rows: &[Row]) -> bool {
    rows.iter().take(ROWS_ABOVE_HEADER).any(|(_, cells)| columns(cells).is_some())
}

pub fn read_csv(text: &str, separator: u8, collector: &mut Collector<'_>) -> Result<(), Message> {
    read_rows(rows(text, separator), collector)
}

pub fn read_rows(rows: impl Iterator<Item = Row>, collector: &mut Collector<'_>) -> Result<(), Message> {
    let mut header: Option<(Vec<String>, Vec<Option<Column>>)> = None;
    for (line, cells) in rows.filter(|(_, cells)| cells.iter().any(|cell| !cell.trim().is_empty())) {
        match &header {
            Some((names, _)) if *names == cells => {}
            // A quote that is never closed takes in the rows after it.
            Some((names, _))
                if cells.len() < names.len() && cells.last().is_some_and(|last| last.trim().lines().count() > 2) =>
            {
                collector.reject(line, "problem-open-quote", &cells.join(" "))
            }
            Some((names, columns)) => match draft(names, columns, &cells) {
                // A row of totals or of remarks.
                draft
                    if draft.record.title.is_empty()
                        && draft.record.number == 0
                        && cells.iter().filter(|cell| !cell.trim().is_empty()).count() < 3 =>
                {
                    collector.reject(line, "problem-not-a-record", &cells.join(" "))
                }
                draft => collector.add(line, draft)?,
            },
            None => match columns(&cells) {
                Some(columns) => header = Some((cells, columns)),
                None if cells[0].starts_with("sep=") => {}
                None => collector.reject(line, "problem-not-a-record", &cells.join(" ")),
            },
        }
    }
    Ok(())
}

fn draft(names: &[String], columns: &[Option<Column>], cells: &[String]) -> Draft {
    let filled: Vec<&str> = cells.iter().map(|cell| cell.trim()).filter(|cell| !cell.is_empty()).collect();
    let mut draft = Draft::new(&filled.join("; "), Kind::Other);
    let mut kind = None;
    for (at, cell) in cells.iter().enumerate() {
        let name = names.get(at).map_or("?", String::as_str);
        // The apostrophe that keeps a spreadsheet from taking text for a formula.
        let cell = cell
            .trim()
            .strip_prefix('\'')
            .filter(|rest| rest.starts_with(['=', '+', '-', '@', '\'']))
            .unwrap_or(cell.trim());
        match columns.get(at).copied().flatten() {
            Some(Column::Kind) if kind_named(cell).is_some() => kind = kind_named(cell),
            Some(Column::Number) if let Ok(id) = cell.parse::<RecordId>() => {
                (draft.record.volume, draft.record.number) = (id.volume, id.number)
            }
            Some(Column::Number) if let Some(number) = RecordId::parse_number(cell.trim_end_matches('.')) => {
                draft.record.number = number
            }
            Some(Column::Of(slot @ Slot::Name(_))) => {
                persons(cell).iter().for_each(|person| draft.set(Some(slot), name, person))
            }
            Some(Column::Of(Slot::Note)) => cell.lines().for_each(|note| draft.set(Some(Slot::Note), name, note)),
            Some(Column::Of(slot)) => draft.set(Some(slot), name, cell),
            _ => draft.keep(name, cell),
        }
    }
    let record = &mut draft.record;
    record.kind = kind.unwrap_or(
        match (
            record.source.is_empty() && record.collection.is_none(),
            record.publisher.is_empty() && record.place.is_empty(),
        ) {
            (false, true) if record.collection.is_none() => Kind::Article,
            (false, _) => Kind::Chapter,
            (true, false) => Kind::Book,
            (true, true) => Kind::Other,
        },
    );
    draft
}

/// A name that ends in a comma is an institution's, and is not turned round.
fn persons(cell: &str) -> Vec<String> {
    let one_or_more = |part: String| {
        let is_as_stored = part.ends_with(',')
            || (part.matches(',').count() == 1
                && !part.contains(" and ")
                && !part.contains(" и ")
                && !part.split(',').all(|half| half.trim().contains(' ')));
        names::list(&part, Order::FamilyFirst, &Context::default())
            .filter(|_| !is_as_stored)
            .unwrap_or_else(|| vec![part])
    };
    cell.split([';', '\n']).map(bmj_text::tidy).flat_map(one_or_more).collect()
}

/// A sheet without a header is a volume: each row is a line.
pub fn write_rows(sheets: &[Vec<Row>], builder: &mut Builder) -> Result<(), Message> {
    for (_, cells) in sheets.iter().flatten() {
        builder.text(&cells.join("\t"), &Format::default());
        builder.end_paragraph();
    }
    builder.check_size()
}
