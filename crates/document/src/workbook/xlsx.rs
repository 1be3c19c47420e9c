//! Reads an .xlsx. calamine is not used, because it would bypass the limits on archives.

use std::collections::HashMap;
use std::io::BufRead;

use bmj_model::Message;

use crate::archive::Archive;
use crate::sheet::{Budget, Cell, NumberStyle, Sheet};
use crate::xml::{self, Node};

fn shared_strings(archive: &mut Archive<'_>, budget: &mut Budget) -> Result<Vec<String>, Message> {
    let (mut strings, mut in_text) = (Vec::new(), false);
    let Some(part) = archive.part("xl/sharedStrings.xml")? else {
        return Ok(strings);
    };
    xml::walk(
        part,
        |name| name == "rPh",
        |node| match node {
            Node::Open(element) if element.name() == "si" => {
                budget.spend(0, 1).map(|()| strings.push(String::new()))
            }
            Node::Text(text) if in_text => budget.spend(text.len(), 0).map(|()| {
                strings
                    .last_mut()
                    .into_iter()
                    .for_each(|last| last.push_str(text))
            }),
            node => {
                in_text = matches!(node, Node::Open(element) if element.name() == "t");
                Ok(())
            }
        },
    )?;
    Ok(strings)
}

/// Visits the start of each element of a part, if the archive has it.
fn elements(
    archive: &mut Archive<'_>,
    name: &str,
    mut visit: impl FnMut(xml::Element<'_>),
) -> Result<(), Message> {
    const MOST_ELEMENTS: usize = 1 << 20;
    let (Some(part), mut count) = (archive.part(name)?, 0) else {
        return Ok(());
    };
    xml::walk(
        part,
        |name| matches!(name, "cellStyleXfs" | "dxfs"),
        |node| {
            count += 1;
            if let (Node::Open(element), ..MOST_ELEMENTS) = (node, count) {
                visit(element);
            }
            Ok(())
        },
    )
}

/// The position that a cell reference names: `C7` is line 7 and column 2.
fn place(reference: &str) -> (usize, usize) {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(3);
    let column = letters.fold(0, |column, letter| {
        column * 26 + usize::from(letter - b'A') + 1
    });
    (
        reference
            .trim_start_matches(char::is_alphabetic)
            .parse()
            .unwrap_or(0),
        column.saturating_sub(1),
    )
}

/// What the sheets' cells refer to.
#[derive(Default)]
struct Workbook {
    strings: Vec<String>,
    /// The number of each cell style's format, and the formats by their numbers.
    styles: Vec<u32>,
    formats: HashMap<u32, NumberStyle>,
    is_from_1904: bool,
}

impl Workbook {
    fn cell(&self, kind: &str, style: Option<usize>, value: String) -> Cell {
        let format = style.and_then(|style| self.formats.get(self.styles.get(style)?));
        match (kind, value.parse::<f64>()) {
            ("s", _) => value
                .parse()
                .ok()
                .and_then(|at: usize| self.strings.get(at))
                .map(|text| text.replace("_x000D_", ""))
                .unwrap_or_default()
                .into(),
            ("" | "n", Ok(number)) => format
                .unwrap_or(&NumberStyle::default())
                .cell(number, self.is_from_1904),
            ("d", _) => value
                .split('T')
                .next()
                .unwrap_or_default()
                .to_owned()
                .into(),
            ("b", Ok(flag)) => if flag == 0.0 { "FALSE" } else { "TRUE" }.to_owned().into(),
            // An error value, such as `#N/A`, is read as an empty cell.
            ("e", _) => Cell::default(),
            _ => value.replace("_x000D_", "").into(),
        }
    }

    fn fill(
        &self,
        sheet: &mut Sheet,
        part: impl BufRead,
        budget: &mut Budget,
    ) -> Result<(), Message> {
        let (mut line, mut column, mut kind, mut style) = (0usize, 0, String::new(), None);
        let (mut value, mut in_value) = (String::new(), false);
        xml::walk(
            part,
            |name| matches!(name, "f" | "rPh" | "headerFooter"),
            |node| {
                match node {
                    Node::Open(element) if element.name() == "row" => {
                        (line, column) = (
                            element
                                .number::<u32>("r")
                                .map_or(line + 1, |own| own as usize),
                            0,
                        )
                    }
                    Node::Open(element) if element.name() == "c" => {
                        column = element
                            .attribute("r")
                            .map_or(column, |reference| place(&reference).1);
                        (kind, style) = (
                            element.attribute("t").unwrap_or_default(),
                            element.number("s"),
                        );
                    }
                    Node::Open(element) if element.name() == "mergeCell" => {
                        let range = element.attribute("ref").unwrap_or_default();
                        let ((first, column), (last, _)) = range
                            .split_once(':')
                            .map(|(from, to)| (place(from), place(to)))
                            .unwrap_or_default();
                        sheet.merge((first, last), column, budget)?;
                    }
                    Node::Open(element) => in_value = matches!(element.name(), "v" | "t"),
                    Node::Text(text) if in_value => {
                        budget.spend(text.len(), 0).map(|()| value.push_str(text))?
                    }
                    Node::Close("c") => {
                        sheet.put(
                            line,
                            column,
                            self.cell(&kind, style, std::mem::take(&mut value)),
                            budget,
                        )?;
                        column += 1;
                    }
                    _ => in_value = false,
                }
                Ok(())
            },
        )
    }
}

/// The workbook's sheets, in the order of their tabs.
pub fn sheets(archive: &mut Archive<'_>, most_rows: usize) -> Result<Vec<Sheet>, Message> {
    let mut budget = Budget::new(most_rows);
    let mut workbook = Workbook {
        strings: shared_strings(archive, &mut budget)?,
        ..Workbook::default()
    };
    elements(archive, "xl/styles.xml", |element| {
        if let Some(number) = element
            .number("numFmtId")
            .filter(|_| workbook.formats.len() < 1_000)
        {
            let code = element.attribute("formatCode");
            workbook.styles.extend(code.is_none().then_some(number));
            workbook
                .formats
                .entry(number)
                .or_insert_with(|| NumberStyle::new(number, code.as_deref()));
        }
    })?;
    let (mut parts, mut tabs) = (HashMap::new(), HashMap::new());
    elements(archive, "xl/_rels/workbook.xml.rels", |link| {
        parts.extend(link.attribute("Id").zip(link.attribute("Target")))
    })?;
    elements(archive, "xl/workbook.xml", |element| {
        workbook.is_from_1904 |=
            matches!(element.attribute("date1904").as_deref(), Some("1" | "true"));
        if let Some(part) = element
            .attribute("id")
            .and_then(|id| parts.get(&id))
            .filter(|_| element.name() == "sheet")
        {
            let is_hidden = element
                .attribute("state")
                .is_some_and(|state| state != "visible");
            let sheet = Sheet {
                name: element.attribute("name").unwrap_or_default(),
                is_hidden,
                rows: Vec::new(),
            };
            tabs.insert(
                format!("xl/{}", part.trim_start_matches("/xl/")),
                (tabs.len(), sheet),
            );
        }
    })?;
    let mut names = archive.names(|name| {
        name.strip_prefix("xl/worksheets/")
            .is_some_and(|name| name.ends_with(".xml") && !name.contains('/'))
    });
    names.sort_by_key(|name| (tabs.get(name).map(|(at, _)| *at), name.len(), name.clone()));
    let read = |name: String| {
        let (_, mut sheet) = tabs.remove(&name).unwrap_or_default();
        archive
            .part(&name)?
            .map_or(Ok(()), |part| workbook.fill(&mut sheet, part, &mut budget))
            .map(|()| sheet)
    };
    names.into_iter().map(read).collect()
}
