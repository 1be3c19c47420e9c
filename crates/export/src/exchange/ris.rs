use std::io::{self, Write};

use bmj_model::Kind;

use crate::{Result, Selection, Work};

/// Of an imported entry's other fields, those that mean the same for any type.
const PASSED_ON: [&str; 7] = ["AB", "N2", "AD", "AN", "CN", "ST", "TT"];

fn entry(work: Work<'_>, out: &mut dyn Write) -> io::Result<()> {
    let record = work.record;
    let mut put = |tag: &str, value: &str| {
        if value.is_empty() { Ok(()) } else { write!(out, "{tag}  - {}\r\n", bmj_text::tidy(value)) }
    };
    let (kind, editor, host, series) = match record.kind {
        Kind::Book => ("BOOK", "A3", "JF", "T2"),
        Kind::Article if record.date.is_empty() => ("JOUR", "A2", "T2", "T3"),
        Kind::Article => ("NEWS", "A2", "T2", "T3"),
        Kind::Chapter => ("CHAP", "A2", "T2", "T3"),
        Kind::Thesis => ("THES", "A2", "T2", "T3"),
        Kind::Other => ("GEN", "A2", "T2", "T3"),
    };
    let ((volume, number), (first_page, last_page)) = (work.volume_and_number(), work.first_and_last_page());
    let day = if record.date.is_empty() { record.year_text.clone() } else { record.date.replace('-', "/") + "/" };
    put("TY", kind)?;
    let lists = [("AU", &record.authors), (editor, &work.editors().cloned().collect()), ("A4", &record.translators)];
    lists.into_iter().try_for_each(|(tag, names)| names.iter().try_for_each(|name| put(tag, name)))?;
    let fields = [
        ("TI", record.title.as_str()),
        (host, work.host()),
        ("J2", work.siglum()),
        (series, &record.series),
        ("VL", volume),
        ("IS", number),
        ("ET", &record.edition),
        ("CY", work.place()),
        ("PB", work.publisher()),
        ("PY", &work.year()),
        ("DA", &day),
        ("SP", first_page),
        ("EP", last_page),
        ("LA", &record.language),
        ("SN", work.isbn()),
        ("SN", work.issn()),
        ("DO", &record.doi),
        ("UR", &record.url),
        ("ID", &work.key()),
        ("DB", "bmj"),
        ("U1", &work.class_codes()),
        ("U2", &work.reviews().join(" | ")),
        ("U5", &record.responsibility),
    ];
    fields.into_iter().try_for_each(|(tag, value)| put(tag, value))?;
    let lists = [
        ("N1", &record.notes),
        ("KW", &record.keywords),
        ("U3", &record.subjects),
        ("U4", &record.compilers),
        ("C8", &record.contributors),
    ];
    lists.into_iter().try_for_each(|(tag, values)| values.iter().try_for_each(|value| put(tag, value)))?;
    record
        .extra
        .iter()
        .filter(|(tag, _)| PASSED_ON.contains(&tag.as_str()))
        .try_for_each(|(tag, value)| put(tag, value))?;
    out.write_all(b"ER  - \r\n\r\n")
}

pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    selection.for_each(|work| entry(work, out))
}
