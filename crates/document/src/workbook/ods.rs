//! Reads an OpenDocument spreadsheet. calamine is not used, because it gives neither the cells' displayed
//! text nor which cells are merged.

use std::collections::HashSet;
use std::io::BufRead;

use bmj_model::Message;

use crate::limits::MOST_COLUMNS;
use crate::sheet::{Budget, Cell, Sheet};
use crate::xml::{self, Element, Node};

#[derive(Default)]
struct Reader {
    sheets: Vec<Sheet>,
    budget: Budget,
    /// The name of the style that is being declared, and the names of the styles that hide a sheet.
    style: String,
    hiding_styles: HashSet<String>,
    line: usize,
    column: usize,
    /// How many times the present row and cell are repeated.
    row_count: usize,
    cell_count: usize,
    /// The present row's filled cells, with their columns.
    cells: Vec<(usize, Cell)>,
    cell: Cell,
    /// The cell's value, if it is a number.
    number: Option<String>,
    in_paragraph: bool,
    merges: Vec<((usize, usize), usize)>,
}

impl Reader {
    fn open(&mut self, element: &Element<'_>) -> Result<(), Message> {
        let count = |name| element.number::<u32>(name).unwrap_or(1) as usize;
        match element.name() {
            "style" => self.style = element.attribute("name").unwrap_or_default(),
            "table-properties" if element.attribute("display").as_deref() == Some("false") => {
                self.budget.spend(self.style.len(), 2)?;
                self.hiding_styles.insert(self.style.clone());
            }
            "table" => {
                let is_hidden = element
                    .attribute("style-name")
                    .is_some_and(|style| self.hiding_styles.contains(&style));
                self.sheets.push(Sheet {
                    name: element.attribute("name").unwrap_or_default(),
                    is_hidden,
                    rows: Vec::new(),
                });
                self.line = 1;
                self.budget.spend(element.size(), 4)?;
            }
            "table-row" => (self.row_count, self.column) = (count("number-rows-repeated"), 0),
            "table-cell" | "covered-table-cell" => {
                let date = element
                    .attribute("date-value")
                    .and_then(|value| value.get(..10)?.parse().ok());
                (self.cell, self.cell_count, self.number) = (
                    Cell {
                        date,
                        ..Cell::default()
                    },
                    count("number-columns-repeated"),
                    element.attribute("value"),
                );
                if let lines @ 2.. = count("number-rows-spanned") {
                    self.merges
                        .push(((self.line, self.line + lines - 1), self.column));
                    self.budget.spend(0, 1)?;
                }
            }
            "p" => {
                self.in_paragraph = true;
                self.write(if self.cell.text.is_empty() { "" } else { "\n" })?;
            }
            "s" | "tab" => self.write(" ")?,
            "line-break" => self.write("\n")?,
            _ => {}
        }
        Ok(())
    }

    fn write(&mut self, text: &str) -> Result<(), Message> {
        self.cell.text.push_str(text);
        self.budget.spend(text.len(), 0)
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        match (name, self.sheets.last_mut()) {
            ("p", _) => self.in_paragraph = false,
            ("table-cell" | "covered-table-cell", _) => {
                let mut cell = std::mem::take(&mut self.cell);
                // A number is given as in the other spreadsheet formats: with all its digits and a decimal point.
                if let Some(number) = self.number.take() {
                    cell.text = if cell.text.is_empty() || cell.text.contains("E+") {
                        number
                    } else if number.contains('.') {
                        cell.text.replace(',', ".")
                    } else {
                        cell.text
                    };
                }
                // One cell past the last column is enough to refuse the file.
                let end = MOST_COLUMNS.max(self.column) + 1;
                let columns = self.column..(self.column + self.cell_count).min(end);
                for column in columns.take_while(|_| name == "table-cell" && !cell.text.is_empty())
                {
                    self.budget.spend(cell.text.len(), 1)?;
                    self.cells.push((column, cell.clone()));
                }
                self.column += self.cell_count;
            }
            ("table-row", Some(sheet)) => {
                let cells = std::mem::take(&mut self.cells);
                for line in
                    (self.line..self.line + self.row_count).take_while(|_| !cells.is_empty())
                {
                    cells.iter().try_for_each(|(column, cell)| {
                        sheet.put(line, *column, cell.clone(), &mut self.budget)
                    })?;
                }
                self.line += self.row_count;
            }
            ("table", Some(sheet)) => self
                .merges
                .drain(..)
                .try_for_each(|(lines, column)| sheet.merge(lines, column, &mut self.budget))?,
            _ => {}
        }
        Ok(())
    }
}

/// The sheets in `content.xml`, or in a flat file.
pub fn sheets(input: impl BufRead, most_rows: usize) -> Result<Vec<Sheet>, Message> {
    let mut reader = Reader {
        budget: Budget::new(most_rows),
        ..Reader::default()
    };
    let is_left_out = |name: &str| {
        matches!(
            name,
            "annotation"
                | "tracked-changes"
                | "shapes"
                | "frame"
                | "custom-shape"
                | "master-styles"
        )
    };
    xml::walk(input, is_left_out, |node| match node {
        Node::Open(element) => reader.open(&element),
        Node::Text(text) if reader.in_paragraph => reader.write(text),
        Node::Text(_) => Ok(()),
        Node::Close(name) => reader.close(name),
    })?;
    Ok(reader.sheets)
}
