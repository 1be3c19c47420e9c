//! The formats of an import, each declared once: how a file is known to have it, and what reads it.

use std::sync::LazyLock;

use bmj_document::workbook::{self, ods, xls, xlsx};
use bmj_document::{Archive, Builder, Sheet, doc, docx, odt, pdf, plain, rtf};
use bmj_model::Message;
use bmj_reference::expressions;
use encoding_rs::Encoding;
use regex::Regex;

use crate::structured::collector::Collector;
use crate::structured::{bibtex, endnote, json, marc, mods, ris, table};
use crate::unsupported;
use crate::upgrade::with_later_fields;

expressions! {
    /// `@book{key,`
    BIBTEX = r"(?mR) ^ [\s\x{feff}]* @ \s* [A-Za-z]+ \s* [{(]";

    /// `TY  - JOUR`
    RIS = r"(?miR) ^ [\s\x{feff}]* TY [\ \t\xa0]{1,3} %DASH% [\ \t\xa0]* [A-Z]";

    /// `%0 Journal Article`, or without a type `%A Name`, and then another field
    ENDNOTE = r"(?mR) ^ [\s\x{feff}]* % [0AT] \s \S .* \s+ % [A-Z\d@] \s";

    /// `=245  10$aTitle`, `245 10 $a Title`
    MNEMONIC = r"(?mR) ^ [\x{feff}\ \t]* (?: =LDR \s | =? (?: 245 | 200 ) \s [\d\s\\\#_]{0,5} [$‡ǂ|] [a6] )";

    /// `2001 [a]Title`, `200 0# [a]Title`
    COBISS = r"(?mR) ^ [\x{feff}\ \t]* (?: -\s )? 200 [\d\ \t\xa0\#_|\\]{0,8} \[a\]";

    /// `<mods>`, `<mods:mods version="3.7">`
    MODS = r"< (?: \w+ : )? mods [\s>]";

    /// `[{"`, `{"`, perhaps below a comment
    JSON = r#"^ [\s\x{feff}]* (?: (?: // | \# | ``` ) [^{\[\n]* \s+ )* (?: \[ \s* (?: \] \s* $ | \{ \s* ["}] ) | \{ \s* " )"#;
}

/// The input of a format's reader.
#[derive(Clone, Copy, Default)]
pub struct Content<'a> {
    pub bytes: &'a [u8],
    /// The decoded text. It is empty unless the format is a text format.
    pub text: &'a str,
    /// The encoding that the user has named.
    pub encoding: Option<&'static Encoding>,
    /// The most rows that a workbook may have.
    pub most_rows: usize,
}

/// How a format is recognised. The variants are tried in this order.
pub enum Signature {
    /// A zip archive has a part with such a name.
    Part(fn(&str) -> bool),
    /// An OpenDocument file is of this type.
    OpenDocument(&'static str),
    /// A test of the file's bytes, after any byte-order mark and white space.
    Bytes(fn(&[u8]) -> bool),
    /// A test of an XML file's root element and of the start of its text.
    Markup(fn(&str, &str) -> bool),
    /// The start of the text matches this. If several formats match, the earliest match wins.
    Pattern(&'static LazyLock<Regex>),
    /// A test of the start of the text.
    Text(fn(&str) -> bool),
}

type ReadLines = fn(Content<'_>, &mut Builder) -> Result<(), Message>;
type ReadEntries = fn(Content<'_>, &mut Collector<'_>) -> Result<(), Message>;

/// A format that can be imported.
pub struct ImportFormat {
    pub signature: Signature,
    /// Reads the file's text as lines.
    pub lines: ReadLines,
    /// Reads the records of a format with named fields. If this is `None`, or finds no records in a
    /// workbook, the file's lines are read as a volume.
    pub entries: Option<ReadEntries>,
    /// The name of the export format that writes the same fields. It is empty for a document.
    pub export: &'static str,
}

const fn document(signature: Signature, lines: ReadLines) -> ImportFormat {
    ImportFormat {
        signature,
        lines,
        entries: None,
        export: "",
    }
}

const fn text_format(
    export: &'static str,
    signature: Signature,
    entries: ReadEntries,
) -> ImportFormat {
    ImportFormat {
        entries: Some(entries),
        export,
        signature,
        ..PLAIN_TEXT
    }
}

/// A workbook without a table of fields is read as lines.
macro_rules! workbook {
    ($signature:expr, $sheets:expr) => {
        ImportFormat {
            export: "csv",
            signature: $signature,
            lines: |file, out| workbook::write_rows(&$sheets(file)?, out),
            entries: Some(|file, out| table::read_sheets($sheets(file)?, out)),
        }
    };
}

fn ods_sheets(file: Content<'_>) -> Result<Vec<Sheet>, Message> {
    match file.text {
        "" => Archive::open(file.bytes)?
            .part("content.xml")?
            .map_or(Ok(Vec::new()), |part| ods::sheets(part, file.most_rows)),
        flat => ods::sheets(flat.as_bytes(), file.most_rows),
    }
}

/// The format of a text that matches no other.
pub const PLAIN_TEXT: ImportFormat = document(Signature::Text(|_| true), |file, out| {
    plain::read(file.text, out)
});

/// Every format that a file is tested for before it is taken as plain text.
pub static FORMATS: &[ImportFormat] = &[
    document(Signature::Part(docx::is_main_part), |file, out| {
        docx::read(&mut Archive::open(file.bytes)?, out)
    }),
    workbook!(
        Signature::Part(|name| name == "xl/workbook.xml"),
        |file: Content<'_>| xlsx::sheets(&mut Archive::open(file.bytes)?, file.most_rows)
    ),
    workbook!(Signature::OpenDocument("spreadsheet"), ods_sheets),
    workbook!(
        Signature::Markup(
            |root, text| root == "document" && text.contains("opendocument.spreadsheet")
        ),
        ods_sheets
    ),
    workbook!(Signature::Bytes(xls::is_workbook), |file: Content<'_>| {
        xls::sheets(file.bytes, file.most_rows)
    }),
    document(Signature::OpenDocument("text"), |file, out| {
        odt::read(&mut Archive::open(file.bytes)?, out)
    }),
    document(
        Signature::Bytes(|bytes| bytes.starts_with(b"\xd0\xcf\x11\xe0")),
        |file, out| doc::read(file.bytes, out, |has| unsupported::of_parts(has)),
    ),
    document(
        Signature::Bytes(|bytes| bytes.starts_with(b"{\\rtf")),
        |file, out| rtf::read(file.bytes, out),
    ),
    document(
        Signature::Bytes(|bytes| bytes.starts_with(b"%PDF-")),
        |file, out| pdf::read(file.bytes, out),
    ),
    ImportFormat {
        export: "marcxml",
        signature: Signature::Bytes(marc::is_iso2709),
        lines: |file, out| plain::read(&marc::as_text(file.bytes), out),
        entries: Some(|file, out| marc::read_iso2709(file.bytes, file.encoding, out)),
    },
    document(
        Signature::Markup(|root, text| root == "document" && text.contains("opendocument.text")),
        |file, out| odt::read_flat(file.text, out),
    ),
    text_format(
        "marcxml",
        Signature::Markup(|_, text| MODS.is_match(text)),
        |file, out| mods::read(file.text, out),
    ),
    text_format(
        "ris",
        Signature::Markup(|root, text| {
            matches!(root, "xml" | "records") && text.contains("<titles")
        }),
        |file, out| endnote::read_xml(file.text, out),
    ),
    text_format(
        "marcxml",
        Signature::Markup(|_, text| text.contains("datafield") || text.contains("MARC21/slim")),
        |file, out| marc::read_xml(file.text, out),
    ),
    text_format("csl-json", Signature::Pattern(&JSON), |file, out| {
        json::read(file.text, out, with_later_fields)
    }),
    text_format("ris", Signature::Pattern(&RIS), |file, out| {
        ris::read(file.text, out)
    }),
    text_format("bibtex", Signature::Pattern(&BIBTEX), |file, out| {
        bibtex::read(file.text, out)
    }),
    text_format("ris", Signature::Pattern(&ENDNOTE), |file, out| {
        endnote::read_tagged(file.text, out)
    }),
    text_format("marcxml", Signature::Pattern(&MNEMONIC), |file, out| {
        marc::read_mnemonic(file.bytes, file.text, out)
    }),
    text_format("marcxml", Signature::Pattern(&COBISS), |file, out| {
        marc::read_cobiss(file.text, out)
    }),
    text_format(
        "csv",
        Signature::Text(|text| table::csv::separator(text).is_some()),
        |file, out| table::csv::read(file.text, out),
    ),
];
