//! Formats that name their fields. Each reader fills a [`Draft`] for each entry.

mod bibtex;
mod draft;
mod json;
mod latex;
pub mod marc;
mod ris;
pub mod table;
pub mod xlsx;

use std::collections::HashSet;

use bmj_model::{Entry, Message, ParsedFile};

use crate::source::{Kind, Source};
use crate::{Options, volume};
use draft::Draft;

/// Abbreviations and shared cells let a small file say a great deal.
const MOST_TEXT: usize = 1 << 30;

pub struct Collector<'a> {
    file: ParsedFile,
    text: usize,
    sigla: HashSet<String>,
    progress: &'a mut dyn FnMut(usize, usize),
}

impl Collector<'_> {
    fn add(&mut self, line: usize, draft: Draft) -> Result<(), Message> {
        self.text += draft.size();
        if self.file.entries.len() == crate::MOST_RECORDS || self.text > MOST_TEXT {
            return Err(crate::too_many_records());
        }
        match draft.finish() {
            Ok((record, persons, periodical)) => {
                self.file
                    .periodicals
                    .extend(periodical.filter(|periodical| self.sigla.insert(periodical.abbreviation.clone())));
                self.file.entries.push(Entry { line, record });
                self.file.persons.extend(persons);
            }
            Err(problem) => self.file.report(line, problem),
        }
        Ok(())
    }

    /// `start` is how the entry begins, to know it by.
    fn reject(&mut self, line: usize, key: &'static str, start: &str) {
        self.file
            .report(line, Message::new(key).with("text", bmj_text::tidy(&start[..start.floor_char_boundary(120)])));
    }
}

/// `None` when the file is a document, with its records as lines.
pub fn read(
    source: &mut Source<'_>,
    options: &Options,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<Option<ParsedFile>, Message> {
    let mut collector = Collector { file: ParsedFile::default(), text: 0, sigla: HashSet::new(), progress };
    match source {
        Source::Text(Kind::Bibtex, text) => bibtex::read(text, &mut collector)?,
        Source::Text(Kind::Ris, text) => ris::read(text, &mut collector)?,
        Source::Text(Kind::Json, text) => json::read(text, &mut collector)?,
        Source::Text(Kind::Cobiss, text) => marc::read_cobiss(text, &mut collector)?,
        Source::Text(Kind::MarcXml, text) => marc::read_xml(text, &mut collector)?,
        Source::Text(Kind::Csv(separator), text) => table::read_csv(text, *separator, &mut collector)?,
        Source::Iso2709(bytes) => marc::read_iso2709(bytes, options.encoding()?, &mut collector)?,
        Source::Xlsx(archive) => {
            let sheets = xlsx::sheets(archive)?;
            if !sheets.iter().any(|rows| table::has_header(rows)) {
                return Ok(None);
            }
            sheets.into_iter().try_for_each(|rows| table::read_rows(rows.into_iter(), &mut collector))?;
        }
        _ => return Ok(None),
    }
    let mut file = collector.file;
    // Numbers from several volumes mean nothing in one.
    if file
        .entries
        .windows(2)
        .any(|pair| pair[0].record.volume != pair[1].record.volume && pair.iter().all(|entry| entry.record.volume > 0))
    {
        file.volume = None;
        file.entries.iter_mut().for_each(|entry| entry.record.number = 0);
        file.report(0, Message::new("problem-several-volumes"));
    }
    volume::check_numbers(&mut file);
    Ok(Some(file))
}
