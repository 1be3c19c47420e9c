//! What does this file say?
//!
//! A file's format is told by its content. A file that cannot be read gives a [`Message`] that names the cause; a
//! part of a file that cannot be read gives a problem or a warning, and never costs the rest.

mod archive;
mod document;
mod grammar;
mod plain;
mod volume;
mod word;
mod xml;

use bmj_model::{Message, ParsedFile, Record};

use archive::Archive;
use document::{Builder, Line};
pub use grammar::Context;
use grammar::Text;
pub use grammar::values::{When, page_range};

/// `progress` is told how many records are read, and of how many.
pub fn read(bytes: &[u8], progress: &mut dyn FnMut(usize, usize)) -> Result<ParsedFile, Message> {
    let mut file = volume::read(lines(bytes)?, progress);
    file.problems.sort_by_key(|problem| problem.line);
    if file.entries.is_empty() { Err(Message::new("error-file-no-records")) } else { Ok(file) }
}

fn lines(bytes: &[u8]) -> Result<Vec<Line>, Message> {
    let lines = if bytes.starts_with(b"PK\x03\x04") {
        let mut archive = Archive::open(bytes)?;
        let main_part = word::docx::main_part(&archive).ok_or(Message::new("error-file-archive"))?;
        word::docx::read(&mut archive, &main_part, Builder::default())?
    } else {
        plain::lines(&plain::decode(bytes)?, Builder::default())
    };
    if lines.is_empty() { Err(Message::new("error-file-empty")) } else { Ok(lines) }
}

/// Reads one description, with or without its number.
pub fn parse_line(line: &str, context: &Context) -> Record {
    let text = bmj_text::tidy(line);
    let number = volume::number(&text);
    let description = Text::new(&text, &[]).after(number.as_ref().map_or(0, |number| number.text_start));
    let record = grammar::parse(description, context);
    Record { number: number.and_then(|number| number.value).unwrap_or(0), text, verbatim: true, ..record }
}
