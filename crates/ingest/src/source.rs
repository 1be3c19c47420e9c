//! Detects a file's format from its content alone.

use std::borrow::Cow;
use std::io::Read;

use bmj_document::{Archive, Builder, damaged, encoding};
use bmj_model::limits::FileLimits;
use bmj_model::{Message, ParsedFile};
use bmj_reference::expressions;
use encoding_rs::Encoding;

use crate::formats::{Content, FORMATS, ImportFormat, PLAIN_TEXT, Signature};
use crate::structured::collector::Collector;
use crate::unsupported;

expressions! {
    /// The start of an XML file, up to the name of its root element.
    XML = r"^ [\s\x{feff}]* (?: <[?!] (?s:.)*? > \s* )* < (?: [\w.-]+ : )? (?<root> [A-Za-z][\w.-]* ) [\s>/]";
}

/// How much of a text is looked at to tell its format.
const OPENING: usize = 1 << 18;

const PICTURES: [&[u8]; 7] = [
    b"\x89PNG",
    b"\xff\xd8\xff",
    b"GIF8",
    b"II*\0",
    b"MM\0*",
    b"RIFF",
    b"AT&TFORM",
];
const ARCHIVES: [&[u8]; 6] = [
    b"\x1f\x8b",
    b"Rar!",
    b"7z\xbc\xaf",
    b"\xfd7zXZ",
    b"BZh9",
    b"PK\x05\x06",
];

/// A file whose format is known.
pub struct Source<'a> {
    format: &'static ImportFormat,
    bytes: &'a [u8],
    text: Cow<'a, str>,
    encoding: Option<&'static Encoding>,
    pub limits: FileLimits,
    /// The code page, if it had to be guessed.
    pub guessed_encoding: Option<&'static str>,
}

fn first_with(has_it: impl Fn(&Signature) -> bool) -> Option<&'static ImportFormat> {
    FORMATS.iter().find(|format| has_it(&format.signature))
}

/// The error for a kind of file that people upload by mistake, such as a picture.
fn refusal(bytes: &[u8]) -> Option<Message> {
    let starts = |marks: &[&[u8]]| marks.iter().any(|mark| bytes.starts_with(mark));
    let is_bitmap = bytes.starts_with(b"BM") && bytes.get(6..10) == Some(&[0; 4]);
    Some(match bytes {
        _ if starts(&PICTURES) || is_bitmap || bytes.get(4..8) == Some(b"ftyp") => {
            Message::new("error-file-picture")
        }
        _ if starts(&ARCHIVES) => Message::new("error-file-archive"),
        _ if starts(&[b"\xdb\xa5", b"\xffWPC"]) => Message::new("error-file-old-word"),
        _ => return unsupported::of_bytes(bytes),
    })
}

fn after_byte_order_mark(bytes: &[u8]) -> &[u8] {
    bytes
        .strip_prefix(b"\xef\xbb\xbf")
        .unwrap_or(bytes)
        .trim_ascii_start()
}

fn of_archive(bytes: &[u8]) -> Result<&'static ImportFormat, Message> {
    let (mut archive, mut manifest) = (Archive::open(bytes)?, String::new());
    if let Some(part) = archive.part("META-INF/manifest.xml")? {
        part.take(1 << 20)
            .read_to_string(&mut manifest)
            .map_err(damaged)?;
    }
    // The document's own type comes before those of the objects in it.
    let own = archive
        .part("mimetype")?
        .and_then(|part| std::io::read_to_string(part.take(100)).ok());
    let own = own
        .as_deref()
        .unwrap_or(&manifest)
        .split("vnd.oasis.opendocument.")
        .nth(1);
    let found = first_with(|signature| match signature {
        Signature::Part(is_it) => archive.find(is_it).is_some(),
        Signature::OpenDocument(kind) => own.is_some_and(|own| own.starts_with(kind)),
        _ => false,
    });
    match found {
        _ if manifest.contains("encryption-data") => Err(Message::new("error-file-password")),
        Some(format) => Ok(format),
        None if !manifest.is_empty() => Err(Message::new("error-file-other-office")),
        None => Err(
            unsupported::of_parts(|part| archive.find(|name| name == part).is_some())
                .unwrap_or(Message::new("error-file-archive")),
        ),
    }
}

fn of_text(text: &str) -> Result<&'static ImportFormat, Message> {
    let opening = &text[..text.floor_char_boundary(OPENING)];
    if text
        .trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}')
        .is_empty()
    {
        return Err(Message::new("error-file-empty"));
    } else if let Some(found) = XML.captures(opening) {
        return first_with(
            |signature| matches!(signature, Signature::Markup(is_it) if is_it(&found["root"], opening)),
        )
        .ok_or_else(|| unsupported::of_markup(&found["root"]));
    }
    let match_of = |format: &'static ImportFormat| match format.signature {
        Signature::Pattern(pattern) => Some((pattern.find(opening)?.start(), format)),
        _ => None,
    };
    let by_pattern = FORMATS
        .iter()
        .filter_map(match_of)
        .min_by_key(|(start, _)| *start)
        .map(|(_, format)| format);
    let by_text =
        || first_with(|signature| matches!(signature, Signature::Text(is_it) if is_it(opening)));
    match by_pattern {
        // JSON from other programs starts like CSL-JSON, so unsupported formats are checked first.
        Some(format) => unsupported::of_text(opening)
            .filter(|_| format.export == "csl-json")
            .map_or(Ok(format), Err),
        None if let Some(refusal) = unsupported::of_text(opening) => Err(refusal),
        None => by_text().map_or_else(
            || unsupported::of_plain_text(opening).map_or(Ok(&PLAIN_TEXT), Err),
            Ok,
        ),
    }
}

impl<'a> Source<'a> {
    /// Detects the file's format. `encoding` is the one that the user has named.
    pub fn of(
        bytes: &'a [u8],
        encoding: Option<&'static Encoding>,
        limits: FileLimits,
    ) -> Result<Source<'a>, Message> {
        let binary = |format| Source {
            format,
            bytes: after_byte_order_mark(bytes),
            text: "".into(),
            encoding,
            limits,
            guessed_encoding: None,
        };
        if let Some(refusal) = refusal(bytes) {
            Err(refusal)
        } else if bytes.starts_with(b"PK\x03\x04") {
            of_archive(bytes).map(binary)
        } else if let Some(format) = first_with(
            |signature| matches!(signature, Signature::Bytes(is_it) if is_it(after_byte_order_mark(bytes))),
        ) {
            Ok(binary(format))
        } else {
            let (text, guessed_encoding) = encoding::decode(bytes, encoding)?;
            Ok(Source {
                format: of_text(&text)?,
                bytes,
                text,
                encoding,
                limits,
                guessed_encoding,
            })
        }
    }

    fn content(&self) -> Content<'_> {
        Content {
            bytes: self.bytes,
            text: &self.text,
            encoding: self.encoding,
            most_rows: self.limits.lines,
        }
    }

    /// Whether the file is plain text, which has no information on fonts.
    pub fn is_text(&self) -> bool {
        !self.text.is_empty()
    }

    pub fn is_a_table(&self) -> bool {
        self.format.export == "csv"
    }

    /// Gives the file's text to the builder, even if its format has named fields.
    pub fn write_into(&self, builder: &mut Builder) -> Result<(), Message> {
        (self.format.lines)(self.content(), builder)
    }

    /// The records of a file that names its fields. `None` when the file is a document, with its
    /// records as lines.
    pub fn entries(&self, mut collector: Collector<'_>) -> Result<Option<ParsedFile>, Message> {
        let Some(read) = self.format.entries else {
            return Ok(None);
        };
        read(self.content(), &mut collector)?;
        let mut file = collector.finish();
        let is_found = !self.is_a_table() || file != ParsedFile::default();
        if file.origin.format.is_empty() {
            file.origin.format = self.format.export;
        }
        Ok(is_found.then_some(file))
    }
}
