//! Tells what a file is, by its content alone.

use std::borrow::Cow;

use bmj_model::Message;

use crate::archive::Archive;
use crate::document::Builder;
use crate::grammar::pieces::expressions;
use crate::structured::{marc, table};
use crate::word::{doc, docx, odt, rtf};
use crate::{Options, encoding, plain};

expressions! {
    /// `@book{key,`
    BIBTEX = r"(?mR) ^ [\s\x{feff}]* @ \s* [A-Za-z]+ \s* [{(]";

    /// `TY  - JOUR`
    RIS = r"(?miR) ^ [\s\x{feff}]* TY [\ \t\xa0]{1,3} %DASH% [\ \t\xa0]* [A-Z]";

    /// `2001 [a]Title`
    COBISS = r"(?mR) ^ (?: -\s )? 200 [\d\ ]{0,3} \s? \[a\]";

    /// `[{"`, `{"`, perhaps below a comment
    JSON = r#"^ [\s\x{feff}]* (?: (?: // | \# | ``` ) [^{\[\n]* \s+ )* (?: \[ \s* (?: \] \s* $ | \{ \s* ["}] ) | \{ \s* " )"#;

    /// The first element's name.
    XML = r"^ [\s\x{feff}]* (?: <[?!] (?s:.)*? > \s* )* < (?: [\w.-]+ : )? (?<root> [A-Za-z][\w.-]* ) [\s>/]";
}

/// How much of a text is looked at to tell its format.
const OPENING: usize = 1 << 18;

const PICTURES: [&[u8]; 7] = [b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*", b"RIFF", b"AT&TFORM"];
const ARCHIVES: [&[u8]; 6] = [b"\x1f\x8b", b"Rar!", b"7z\xbc\xaf", b"\xfd7zXZ", b"BZh9", b"PK\x05\x06"];

pub enum Source<'a> {
    Docx(Archive<'a>, String),
    Odt(Archive<'a>),
    Doc(&'a [u8]),
    Rtf(&'a [u8]),
    Xlsx(Archive<'a>),
    Iso2709(&'a [u8]),
    Text(Kind, Cow<'a, str>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Plain,
    FlatOdt,
    Bibtex,
    Ris,
    Json,
    Cobiss,
    MarcXml,
    /// With its separator.
    Csv(u8),
}

fn in_archive(bytes: &[u8]) -> Result<Source<'_>, Message> {
    let mut archive = Archive::open(bytes)?;
    if let Some(main_part) = docx::main_part(&archive) {
        Ok(Source::Docx(archive, main_part))
    } else if archive.find(|name| name == "xl/workbook.xml").is_some() {
        Ok(Source::Xlsx(archive))
    } else if archive.find(|name| name == "META-INF/manifest.xml").is_some() {
        odt::check(&mut archive)?;
        Ok(Source::Odt(archive))
    } else {
        Err(Message::new("error-file-archive"))
    }
}

fn kind_of(text: &str) -> Result<Kind, Message> {
    let opening = &text[..text.floor_char_boundary(OPENING)];
    if let Some(found) = XML.captures(opening) {
        return match &found["root"] {
            "document" if opening.contains("opendocument.text") => Ok(Kind::FlatOdt),
            _ if opening.contains("datafield") || opening.contains("MARC21/slim") => Ok(Kind::MarcXml),
            root => Err(Message::new("error-file-markup").with("root", root)),
        };
    }
    let by_pattern = [(&JSON, Kind::Json), (&RIS, Kind::Ris), (&BIBTEX, Kind::Bibtex), (&COBISS, Kind::Cobiss)];
    let first = by_pattern
        .into_iter()
        .filter_map(|(pattern, kind)| Some((pattern.find(opening)?.start(), kind)))
        .min_by_key(|(start, _)| *start);
    Ok(first.map(|(_, kind)| kind).or_else(|| table::separator(opening).map(Kind::Csv)).unwrap_or(Kind::Plain))
}

impl<'a> Source<'a> {
    /// With the code page, if it had to be guessed.
    pub fn of(bytes: &'a [u8], options: &Options) -> Result<(Source<'a>, Option<&'static str>), Message> {
        let starts = |marks: &[&[u8]]| marks.iter().any(|mark| bytes.starts_with(mark));
        let after_mark = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).trim_ascii_start();
        let is_bitmap = bytes.starts_with(b"BM") && bytes.get(6..10) == Some(&[0; 4]);
        let source = match after_mark {
            _ if after_mark.starts_with(b"%PDF-") => return Err(Message::new("error-file-pdf")),
            _ if starts(&PICTURES) || is_bitmap || bytes.get(4..8) == Some(b"ftyp") => {
                return Err(Message::new("error-file-picture"));
            }
            _ if starts(&ARCHIVES) => return Err(Message::new("error-file-archive")),
            _ if starts(&[b"\xdb\xa5", b"\xffWPC"]) => return Err(Message::new("error-file-old-word")),
            _ if starts(&[b"PK\x03\x04"]) => in_archive(bytes)?,
            _ if starts(&[b"\xd0\xcf\x11\xe0"]) => Source::Doc(bytes),
            _ if after_mark.starts_with(b"{\\rtf") => Source::Rtf(after_mark),
            _ if marc::is_iso2709(after_mark) => Source::Iso2709(after_mark),
            _ => {
                let (text, guessed) = encoding::decode(bytes, options.encoding()?)?;
                return match text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}') {
                    "" => Err(Message::new("error-file-empty")),
                    _ => Ok((Source::Text(kind_of(&text)?, text), guessed)),
                };
            }
        };
        Ok((source, None))
    }

    /// Any text counts as a document here.
    pub fn write_into(&mut self, builder: &mut Builder) -> Result<(), Message> {
        match self {
            Source::Docx(archive, main_part) => docx::read(archive, main_part, builder),
            Source::Odt(archive) => odt::read(archive, builder),
            Source::Doc(bytes) => doc::read(bytes, builder),
            Source::Rtf(bytes) => rtf::read(bytes, builder),
            Source::Xlsx(archive) => table::write_rows(&crate::structured::xlsx::sheets(archive)?, builder),
            Source::Iso2709(bytes) => plain::read(&marc::as_text(bytes), builder),
            Source::Text(Kind::FlatOdt, text) => odt::read_flat(text, builder),
            Source::Text(_, text) => plain::read(text, builder),
        }
    }
}
