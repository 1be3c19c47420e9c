//! Which entries does this file have?
//!
//! A file's format is told by its content. A file that cannot be read gives a [`Message`] that
//! names the cause; a part of a file that cannot be read gives a problem or a warning, and never
//! costs the rest.

mod class_list;
mod formats;
mod guidance;
mod limits;
mod outliner;
mod single_line;
mod source;
mod structured;
mod unsupported;
mod upgrade;
mod volume;

use bmj_document::{Document, Line, encoding};
use bmj_model::limits::FileLimits;
use bmj_model::{Doubt, Message, OutlineItem, ParsedFile, Problem, ProblemKind};
pub use bmj_reference::{Context, When, page_range};
use bmj_reference::{Text, describes_a_publication};
use bmj_text::LegacyFont;

pub use guidance::Guidance;
pub use outliner::ChosenKinds;
use outliner::Outliner;
pub use single_line::{parse_line, without_number};
use source::Source;
use structured::collector::Collector;
use structured::table;
pub use structured::table::converted::{is_conversion, looks_converted, whole_number};
pub use structured::table::field_under;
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
    let mut outliner = Outliner::new(kinds_of_roles(guidance), false);
    read_within(
        FileLimits::COMMAND_LINE,
        bytes,
        options,
        guidance,
        &mut outliner,
        progress,
    )
}

/// What was read from an uploaded file.
#[derive(Debug)]
#[non_exhaustive]
pub struct Upload {
    pub file: Result<ParsedFile, Message>,
    /// Every paragraph that is not empty, with what it was taken for. A file in which no record was
    /// found has it too, so that an editor can point one out.
    pub outline: Vec<OutlineItem>,
}

/// As [`read_guided`], within the limits of an upload, and with the kinds that an editor has given
/// to paragraphs in its preview.
pub fn read_upload(
    bytes: &[u8],
    options: &Options,
    guidance: &Guidance,
    chosen: &ChosenKinds,
) -> Upload {
    let mut kinds = kinds_of_roles(guidance);
    kinds.extend(chosen);
    let mut outliner = Outliner::new(kinds, true);
    let file = read_within(
        FileLimits::UPLOAD,
        bytes,
        options,
        guidance,
        &mut outliner,
        &mut |_, _| {},
    );
    Upload {
        file,
        outline: outliner.finish(),
    }
}

fn kinds_of_roles(guidance: &Guidance) -> ChosenKinds {
    let roles = guidance.roles.iter();
    roles
        .map(|(line, role)| ((*line, 0), (*role).into()))
        .collect()
}

fn read_within(
    limits: FileLimits,
    bytes: &[u8],
    options: &Options,
    guidance: &Guidance,
    outliner: &mut Outliner,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<ParsedFile, Message> {
    let source = Source::of(bytes, options.encoding()?, limits)?;
    if bytes.len() < LONGEST_CLASS_TABLE
        && source.is_a_table()
        && let Some(classes) = document(&source, options)
            .ok()
            .and_then(|document| class_list::read(&document.lines, outliner))
    {
        return classes;
    }
    let mut file = match source.entries(Collector::new(guidance, limits, outliner, progress))? {
        Some(file) => file,
        None => {
            let document = document(&source, options)?;
            if let Some(classes) = class_list::read(&document.lines, outliner) {
                return classes;
            }
            read_document(document, guidance, limits, outliner, progress)?
        }
    };
    outliner.is_complete = true;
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
        && !outliner.has_choices()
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
    limits: FileLimits,
    outliner: &mut Outliner,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<ParsedFile, Message> {
    let offer = legacy_offer(&lines);
    let mut collector = Collector::new(guidance, limits, outliner, progress);
    table::read_document(rows, &lines, &mut collector)?;
    let mut file = collector.finish();
    if file.origin.table_columns.is_empty() {
        file = volume::read(lines, guidance, limits, outliner, progress)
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
        source.limits.lines,
    )
}

/// The file's text with one paragraph on each line, and the problems found in it.
pub fn convert(bytes: &[u8], options: &Options) -> Result<(String, Vec<Problem>), Message> {
    let source = Source::of(bytes, options.encoding()?, FileLimits::COMMAND_LINE)?;
    let lines = document(&source, options)?.lines;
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
