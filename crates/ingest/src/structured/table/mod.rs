//! Tables with a column for each field: CSV, the sheets of a workbook, and tables in documents.

pub mod converted;
pub mod csv;
mod guess;
mod header;
mod names;
mod row;
mod shifted;

use bmj_document::{Cell, Line, MOST_COLUMNS, Row, Sheet};
use bmj_model::{ColumnUse, Message, ParagraphKind, ProblemKind, RecordField, TableColumn};
use bmj_reference::{describes_a_publication, expressions};

use super::collector::{Collector, quoting};
use header::Header;
pub use names::field_under;
use shifted::Layout;

expressions! {
    /// `Вкупно`, `Total records: 3`
    TOTAL = r"(?i) ^ (?: grand \s | sub )? (?: вкупно | вкупен \s број | збир | сума | итого | всего | укупно | ukupno | общо | totals? | sum | count | summe | gesamt | razem )
        (?: \s (?: \S+ \s )? (?: записи | единици | трудови | статии | книги | records | entries | items | works | articles | books ) | \s (?: за | for ) \s \d+ )? [\s:.=\d]* $";
}

/// The most different headers that are recognised in one file.
const MOST_HEADERS: usize = 100;

fn joined(cells: &[Cell]) -> String {
    let filled = cells.iter().map(Cell::trimmed).filter(|it| !it.is_empty());
    Vec::from_iter(filled).join(" ")
}

fn check_width((_, cells): &Row) -> Result<(), Message> {
    if cells.len() > MOST_COLUMNS {
        Err(bmj_document::too_many_columns())
    } else {
        Ok(())
    }
}

fn is_a_total(cells: &[Cell]) -> bool {
    let mut worded = cells
        .iter()
        .map(Cell::trimmed)
        .filter(|text| text.contains(char::is_alphabetic))
        .peekable();
    worded.peek().is_some() && worded.all(|text| TOTAL.is_match(text))
}

struct Tables<'a, 'b> {
    collector: &'a mut Collector<'b>,
    /// The headers so far, each with the index of its first column among all the file's columns.
    headers: Vec<(usize, Header)>,
    /// The rows are lines of text, with separators between their cells.
    is_delimited: bool,
}

impl<'a, 'b> Tables<'a, 'b> {
    fn new(collector: &'a mut Collector<'b>) -> Tables<'a, 'b> {
        Tables {
            collector,
            headers: Vec::new(),
            is_delimited: false,
        }
    }

    /// Stores a header, with the editor's choices for its columns applied, and returns its index.
    fn adopt(&mut self, line: usize, mut header: Header) -> Result<usize, Message> {
        if let Some(known) = self
            .headers
            .iter()
            .position(|(_, known)| known.names == header.names)
        {
            return Ok(known);
        }
        let Collector {
            file,
            chosen_columns,
            ..
        } = &mut *self.collector;
        let (first, mut is_chosen) = (file.origin.table_columns.len(), false);
        for (at, chosen) in chosen_columns.range(first..first + header.uses.len()) {
            (header.uses[at - first], is_chosen) = (*chosen, true);
        }
        if !header.is_named && !is_chosen {
            let title = header
                .uses
                .iter()
                .position(|used_as| *used_as == ColumnUse::Field(RecordField::Title));
            let title =
                title.ok_or_else(|| quoting("error-no-title-column", &header.names.join(", ")))?;
            file.report(
                line,
                quoting("problem-guessed-columns", &header.names[title]),
            );
        }
        for (name, used_as) in header.names.iter().zip(header.uses.iter().copied()) {
            file.origin.table_columns.push(TableColumn {
                header: bmj_text::tidy(name),
                example: String::new(),
                used_as,
            });
            file.origin.columns.extend(match used_as {
                ColumnUse::Field(field) => Some(field),
                ColumnUse::FamilyName => Some(RecordField::Authors),
                _ => None,
            });
        }
        self.headers.push((first, header));
        Ok(self.headers.len() - 1)
    }

    fn add(&mut self, header: usize, layout: Layout, (line, cells): Row) -> Result<(), Message> {
        let ((first, header), collector) = (&self.headers[header], &mut *self.collector);
        let is_chosen = collector.chosen(line) == Some(ParagraphKind::Record);
        if cells.len() < header.names.len()
            && cells
                .last()
                .is_some_and(|last| last.trimmed().lines().count() > 2)
        {
            // A quote that is never closed takes in the rows after it.
            return collector.reject(line, "problem-open-quote", &joined(&cells));
        } else if layout.is_shifted(header, &cells) {
            return collector.reject(line, "problem-long-row", &joined(&cells));
        } else if !is_chosen && is_a_total(&cells) {
            return collector.pass_over(line, &joined(&cells), Some("problem-totals"));
        }
        let (builder, filled) = (
            row::builder(header, &cells),
            cells.iter().filter(|cell| !cell.trimmed().is_empty()),
        );
        let has_key = builder
            .record
            .extra
            .iter()
            .any(|(name, _)| name == bmj_model::KEY_COLUMN);
        let is_a_remark = builder.record.title.is_empty()
            && builder.record.number == 0
            && filled.clone().count() < 3;
        if !has_key
            && !is_chosen
            && !builder.is_too_large()
            && (is_a_remark
                || !filled
                    .clone()
                    .any(|cell| cell.text.contains(char::is_alphabetic)))
        {
            return collector.skip(line, &joined(&cells));
        }
        let columns =
            collector.file.origin.table_columns[*first..first + header.names.len()].iter_mut();
        for (column, cell) in columns
            .zip(&cells)
            .filter(|(column, _)| column.example.is_empty())
        {
            column.example = bmj_text::tidy(&cell.text[..cell.text.floor_char_boundary(120)]);
        }
        collector.add(line, builder)
    }

    /// Lists a row that names the columns, or that goes with the row above it.
    fn note(&mut self, (line, cells): &Row, kind: ParagraphKind) -> Result<(), Message> {
        self.collector.note(*line, &joined(cells), kind, &[])
    }

    /// Makes a record of each row under the header.
    fn read(&mut self, rows: impl Iterator<Item = Row>) -> Result<(), Message> {
        let mut rows =
            rows.filter(|(_, cells)| cells.iter().any(|cell| !cell.trimmed().is_empty()));
        let opening = Vec::from_iter(rows.by_ref().take(header::OPENING));
        opening.iter().try_for_each(check_width)?;
        let Some(found) = guess::header(&opening) else {
            return opening
                .into_iter()
                .chain(rows)
                .try_for_each(|(line, cells)| self.collector.skip(line, &joined(&cells)));
        };
        for row in &opening[..found.start] {
            if row.1[0].text.starts_with("sep=") {
                self.note(row, ParagraphKind::Heading)?;
            } else {
                self.collector.skip(row.0, &joined(&row.1))?;
            }
        }
        let (header_rows, first_data) = (
            opening[found.start..][..found.height].to_vec(),
            found.start + found.height,
        );
        header_rows
            .iter()
            .try_for_each(|row| self.note(row, ParagraphKind::Heading))?;
        let layout = Layout::of(&header_rows, &opening[first_data..], self.is_delimited);
        let mut current = self.adopt(opening[found.start].0, found)?;
        let mut rows = opening.into_iter().skip(first_data).chain(rows).peekable();
        while let Some(mut row) = rows.next() {
            check_width(&row)?;
            let may_be_header = self.headers.len() < MOST_HEADERS
                && !row
                    .1
                    .iter()
                    .any(|cell| cell.text.matches(char::is_numeric).count() > 3);
            let other = may_be_header
                .then(|| header::at(std::slice::from_ref(&row), 0))
                .flatten();
            if header_rows.iter().any(|(_, cells)| *cells == row.1) {
                self.note(&row, ParagraphKind::Heading)?;
                current = self
                    .headers
                    .iter()
                    .position(|(_, known)| {
                        other.as_ref().is_some_and(|own| own.names == known.names)
                    })
                    .unwrap_or(current);
            } else if let Some(other) = other.filter(|other| other.is_named && other.known() > 2) {
                self.note(&row, ParagraphKind::Heading)?;
                current = self.adopt(row.0, other)?;
            } else {
                // Rows that share a merged title are one record, with more authors or keywords.
                let title = self.headers[current]
                    .1
                    .uses
                    .iter()
                    .position(|used_as| *used_as == ColumnUse::Field(RecordField::Title));
                let mut further = Vec::new();
                while let Some((line, more)) = rows.next_if(|(_, cells)| {
                    title
                        .and_then(|at| cells.get(at))
                        .is_some_and(|cell| cell.is_repeated)
                }) {
                    further.push((line, more.clone()));
                    row.1.resize(row.1.len().max(more.len()), Cell::default());
                    row.1
                        .iter_mut()
                        .zip(more)
                        .filter(|(_, more)| !more.is_repeated)
                        .for_each(|(own, more)| own.text.extend(["\n", &more.text]));
                }
                let records = self.collector.file.entries.len();
                self.add(current, layout, row)?;
                let is_read = self.collector.file.entries.len() > records;
                let kind = if is_read {
                    ParagraphKind::Continuation
                } else {
                    ParagraphKind::Unread
                };
                further.iter().try_for_each(|row| self.note(row, kind))?;
            }
        }
        Ok(())
    }

    /// Reports the columns that went to no field, unless the editor chose that.
    fn finish(self) {
        let Collector {
            file,
            chosen_columns,
            ..
        } = self.collector;
        let is_unknown = |(at, column): &(usize, &TableColumn)| {
            column.used_as == ColumnUse::Extra
                && !column.example.is_empty()
                && column.header != bmj_model::KEY_COLUMN
                && !chosen_columns.contains_key(at)
        };
        let unknown = Vec::from_iter(
            file.origin
                .table_columns
                .iter()
                .enumerate()
                .filter(is_unknown)
                .take(30)
                .map(|(_, column)| column.header.as_str()),
        );
        if !unknown.is_empty() {
            let message = Message::new("problem-unknown-columns").with("names", unknown.join(", "));
            file.report_as(ProblemKind::StrayText, 0, message);
        }
    }
}

/// Reads the sheets that have a column for each field, and ignores the others.
pub fn read_sheets(sheets: Vec<Sheet>, collector: &mut Collector<'_>) -> Result<(), Message> {
    let header = |sheet: &Sheet| {
        guess::header(&sheet.rows[..sheet.rows.len().min(header::OPENING)])
            .filter(|_| !sheet.is_hidden)
    };
    let named = Vec::from_iter(
        sheets
            .iter()
            .map(|sheet| header(sheet).map(|header| header.is_named)),
    );
    let (Some(best), has_several) = (
        named.iter().copied().max().flatten(),
        sheets.iter().filter(|sheet| !sheet.rows.is_empty()).count() > 1,
    ) else {
        return Ok(());
    };
    let (mut tables, mut before) = (Tables::new(collector), 0);
    for (sheet, is_named) in sheets
        .into_iter()
        .zip(named)
        .filter(|(sheet, _)| !sheet.rows.is_empty())
    {
        let (name, length) = (
            bmj_text::tidy(&sheet.name),
            sheet.rows.iter().map(|(line, _)| *line).max().unwrap_or(0),
        );
        if sheet.is_hidden {
            tables.collector.file.report_as(
                ProblemKind::StrayText,
                0,
                Message::new("problem-hidden-sheet").with("sheet", name),
            );
            continue;
        }
        tables
            .collector
            .file
            .origin
            .sheets
            .extend(has_several.then_some((before, name)));
        let rows = sheet
            .rows
            .into_iter()
            .map(|(line, cells)| (before + line, cells));
        // If another sheet has a header, a sheet without one is taken for remarks.
        if is_named == Some(best) {
            tables.read(rows)?;
        } else {
            for (line, cells) in rows {
                tables.collector.skip(line, &joined(&cells))?;
            }
        }
        before += length;
    }
    tables.finish();
    Ok(())
}

/// Reads the records of a document that has them in tables with a column for each field. For any other
/// document it reads nothing.
pub fn read_document(
    rows: Vec<Row>,
    lines: &[Line],
    collector: &mut Collector<'_>,
) -> Result<(), Message> {
    let is_of_fields = |header: &Header| {
        header.is_named
            && header.known() > 2
            && [
                RecordField::Year,
                RecordField::Source,
                RecordField::Publisher,
            ]
            .iter()
            .any(|field| header.has(*field))
    };
    let start = (0..rows.len().min(1_000))
        .find(|at| header::at(&rows, *at).is_some_and(|header| is_of_fields(&header)));
    let outside = || lines.iter().filter(|line| !line.in_table);
    let Some(start) = start.filter(|start| {
        rows.len() - start
            > outside()
                .filter(|line| describes_a_publication(&line.text))
                .count()
    }) else {
        return Ok(());
    };
    outside().try_for_each(|line| collector.skip(line.number, &line.text))?;
    rows[..start]
        .iter()
        .try_for_each(|(line, cells)| collector.skip(*line, &joined(cells)))?;
    let mut tables = Tables::new(collector);
    tables.read(rows.into_iter().skip(start))?;
    tables.finish();
    Ok(())
}
