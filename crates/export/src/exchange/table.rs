//! CSV, as Excel opens it.

use std::io::{self, Write};

use crate::{Result, Selection, Work};

type Cell = fn(&Work<'_>) -> String;

const COLUMNS: &[(&str, Cell)] = &[
    ("id", |work| work.record.id().to_string()),
    ("kind", |work| work.record.kind.word().to_owned()),
    ("authors", |work| names(&work.record.authors)),
    ("title", |work| work.record.title.clone()),
    ("year", |work| work.when()),
    ("source", |work| work.record.source.clone()),
    ("periodical title", |work| if work.siglum().is_empty() { "" } else { work.host() }.to_owned()),
    ("collection", |work| work.record.collection.map(|id| id.to_string()).unwrap_or_default()),
    ("issue", |work| work.record.issue.clone()),
    ("pages", |work| work.record.pages.clone()),
    ("place", |work| work.record.place.clone()),
    ("publisher", |work| work.record.publisher.clone()),
    ("edition", |work| work.record.edition.clone()),
    ("series", |work| work.record.series.clone()),
    ("editors", |work| names(&work.record.editors)),
    ("compilers", |work| names(&work.record.compilers)),
    ("translators", |work| names(&work.record.translators)),
    ("contributors", |work| names(&work.record.contributors)),
    ("subjects", |work| names(&work.record.subjects)),
    ("responsibility", |work| work.record.responsibility.clone()),
    ("classes", |work| work.class_codes()),
    ("reviews", |work| work.reviews().join(" | ")),
    ("notes", |work| work.record.notes.join("\n")),
    ("keywords", |work| work.record.keywords.join("; ")),
    ("language", |work| work.record.language.clone()),
    ("doi", |work| work.record.doi.clone()),
    ("isbn", |work| work.record.isbn.clone()),
    ("issn", |work| work.record.issn.clone()),
    ("url", |work| work.record.url.clone()),
];

/// A comma at its end keeps a name that is not `Family, Given` from being turned round or divided.
fn names(forms: &[String]) -> String {
    let is_plain = |form: &str| {
        !form.contains(' ')
            || (form.split_once(',').is_some_and(|(family, given)| !family.contains(' ') && !given.contains(','))
                && !form.contains(" and ")
                && !form.contains(" и "))
    };
    forms
        .iter()
        .map(|form| [form.as_str(), if is_plain(form) { "" } else { "," }].concat())
        .collect::<Vec<_>>()
        .join("; ")
}

/// A spreadsheet would take it for a formula.
fn as_text(cell: String) -> String {
    if cell.starts_with(['=', '+', '-', '@', '\'', '\t', '\r']) { format!("'{cell}") } else { cell }
}

pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    // Without the byte-order mark, Excel reads the system's code page.
    out.write_all("\u{feff}".as_bytes())?;
    let mut table = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out);
    let failure = |error: csv::Error| match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    };
    table.write_record(COLUMNS.iter().map(|(name, _)| name)).map_err(failure)?;
    selection
        .for_each(|work| table.write_record(COLUMNS.iter().map(|(_, cell)| as_text(cell(&work)))).map_err(failure))?;
    Ok(table.flush()?)
}
