//! Which entries does this file have?
//!
//! A file's format is told by its content. A file that cannot be read gives a [`Message`] that
//! names the cause; a part of a file that cannot be read gives a problem or a warning, and never
//! costs the rest.

mod class_list;
mod formats;
mod guidance;
mod limits;
mod source;
mod structured;
mod unsupported;
mod upgrade;
mod volume;

use bmj_document::{Document, Line, encoding};
use bmj_model::{Doubt, Message, ParsedFile, Problem, ProblemKind, Record};
pub use bmj_reference::{Context, When, page_range};
use bmj_reference::{Text, describes_a_publication};
use bmj_text::LegacyFont;

pub use guidance::Guidance;
use source::Source;
use structured::collector::Collector;
use structured::table;
pub use structured::table::{field_under, looks_converted};
pub use upgrade::upgraded;
pub use volume::read_again;

const LONGEST_CLASS_TABLE: usize = 200 << 10;

/// The user's settings for what cannot be detected from a file's content.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub encoding: Option<String>,
    /// Converts the text that looks typed in a legacy font although its font is unknown.
    pub legacy_font: Option<LegacyFont>,
}

impl Options {
    fn encoding(&self) -> Result<Option<&'static encoding_rs::Encoding>, Message> {
        self.encoding.as_deref().map(encoding::named).transpose()
    }
}

/// Reads the records of a file in any known format. `progress` gets the amount read and the total.
pub fn read(
    bytes: &[u8],
    options: &Options,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<ParsedFile, Message> {
    read_guided(bytes, options, &Guidance::default(), progress)
}

/// As [`read`], with hints from an editor and from the catalogue.
pub fn read_guided(
    bytes: &[u8],
    options: &Options,
    guidance: &Guidance,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<ParsedFile, Message> {
    let source = Source::of(bytes, options.encoding()?)?;
    if bytes.len() < LONGEST_CLASS_TABLE
        && source.is_a_table()
        && let Some(classes) = document(&source, options)
            .ok()
            .and_then(|document| class_list::read(&document.lines))
    {
        return classes;
    }
    let mut file = match source.entries(Collector::guided(guidance, progress))? {
        Some(file) => file,
        None => {
            let document = document(&source, options)?;
            if let Some(classes) = class_list::read(&document.lines) {
                return classes;
            }
            read_document(document, guidance, progress)?
        }
    };
    if file.entries.is_empty() {
        let cause = file
            .problems
            .iter()
            .find(|problem| problem.kind != ProblemKind::StrayText);
        let otherwise = if file.origin.table_columns.is_empty() {
            Message::new("error-file-no-records")
        } else {
            Message::new("error-table-no-rows")
        };
        return Err(cause.map_or(otherwise, |problem| problem.message.clone()));
    } else if source.is_text()
        && file.origin.is_printed()
        && guidance.roles.is_empty()
        && unsupported::is_no_list(&file)
    {
        return Err(Message::new("error-file-no-list"));
    } else if let Some(name) = source.guessed_encoding {
        file.report(
            0,
            Message::new("problem-guessed-encoding").with("name", name),
        );
    }
    file.problems.sort_by_key(|problem| problem.line);
    Ok(file)
}

fn read_document(
    Document {
        lines,
        rows,
        notices,
        ..
    }: Document,
    guidance: &Guidance,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<ParsedFile, Message> {
    let (offer, mut collector) = (legacy_offer(&lines), Collector::guided(guidance, progress));
    table::read_document(rows, &lines, &mut collector)?;
    let mut file = collector.finish();
    if file.origin.table_columns.is_empty() {
        file = volume::read(lines, guidance, progress)
            .map_err(|refusal| offer.clone().unwrap_or(refusal))?;
    } else {
        file.origin.format = "csv";
    }
    offer
        .into_iter()
        .for_each(|offer| file.report_as(ProblemKind::LegacyTyping, 0, offer));
    notices
        .into_iter()
        .for_each(|notice| file.report_as(ProblemKind::StrayText, 0, notice));
    Ok(file)
}

/// Whether reading the file again with [`Guidance::known`] filled in could give other records.
pub fn gains_from_knowledge(file: &ParsedFile) -> bool {
    let records = || file.entries.iter().map(|entry| &entry.record);
    file.origin.is_printed()
        && (records().any(|record| !record.warnings.is_empty())
            || volume::is_foreign(records().map(|record| record.text.as_str())))
}

fn legacy_offer(lines: &[Line]) -> Option<Message> {
    let warning = lines
        .iter()
        .flat_map(|line| &line.warnings)
        .find(|warning| warning.doubt == Doubt::LegacyTyping)?;
    Some(Message::new("problem-legacy-typing").with("word", &warning.detail))
}

fn document(source: &Source<'_>, options: &Options) -> Result<Document, Message> {
    let write = |builder: &mut _| source.write_into(builder);
    Document::read(
        write,
        options.legacy_font,
        source.is_text(),
        describes_a_publication,
    )
}

/// The file's text with one paragraph on each line, and the problems found in it.
pub fn convert(bytes: &[u8], options: &Options) -> Result<(String, Vec<Problem>), Message> {
    let lines = document(&Source::of(bytes, options.encoding()?)?, options)?.lines;
    let text = lines
        .iter()
        .flat_map(|line| [if line.after_blank { "\n" } else { "" }, &line.text, "\n"])
        .collect();
    let offer = legacy_offer(&lines).map(|message| Problem {
        line: 0,
        message,
        kind: ProblemKind::LegacyTyping,
    });
    let warnings = lines.iter().flat_map(|line| {
        line.warnings.iter().map(|warning| Problem {
            line: line.number,
            message: warning.message(),
            kind: ProblemKind::Other,
        })
    });
    Ok((text, offer.into_iter().chain(warnings).collect()))
}

/// Reads one description, with or without its number.
pub fn parse_line(line: &str, context: &Context) -> Record {
    let text = bmj_text::tidy(line);
    let number = volume::number(&text);
    let description =
        Text::new(&text, &[]).after(number.as_ref().map_or(0, |number| number.text_start));
    let mut context = std::borrow::Cow::Borrowed(context);
    if volume::is_foreign([text.as_str()].into_iter()) {
        context.to_mut().is_foreign = true;
    }
    let record = bmj_reference::parse(description, &context);
    let printed_number = volume::inserted_number(&text)
        .unwrap_or_default()
        .to_owned();
    let mut record = Record {
        number: number.and_then(|number| number.value).unwrap_or(0),
        printed_number,
        text,
        verbatim: true,
        ..record
    };
    bmj_reference::fill_in_repeated_names(&mut record, None);
    record
}

/// A record's line without the number that it starts with.
pub fn without_number(line: &str) -> &str {
    &line[volume::number(line).map_or(0, |number| number.text_start)..]
}
