//! Gathers the entries of one file.

use std::collections::{BTreeMap, HashSet};

use bmj_model::{ColumnUse, Entry, Message, ParsedFile, ProblemKind};

use super::builder::RecordBuilder;
use crate::guidance::Guidance;
use crate::limits::{MOST_RECORDS, too_many_records};
use crate::volume;

/// The most text in a file's records. BibTeX's `@string` and shared cells let a small file expand greatly.
const MOST_TEXT: usize = 1 << 30;

/// Gathers the records of a file, and the problems with its entries.
pub struct Collector<'a> {
    /// The uses that an editor has chosen for columns, by their index among all the file's columns.
    pub chosen_columns: BTreeMap<usize, ColumnUse>,
    pub file: ParsedFile,
    text: usize,
    sigla: HashSet<String>,
    pub progress: &'a mut dyn FnMut(usize, usize),
}

impl<'a> Collector<'a> {
    /// Starts with no records. `progress` gets the amount read and the total.
    pub fn new(progress: &'a mut dyn FnMut(usize, usize)) -> Collector<'a> {
        Collector {
            chosen_columns: BTreeMap::new(),
            file: ParsedFile::default(),
            text: 0,
            sigla: HashSet::new(),
            progress,
        }
    }

    /// As [`Collector::new`], with an editor's choices for the file.
    pub fn guided(guidance: &Guidance, progress: &'a mut dyn FnMut(usize, usize)) -> Collector<'a> {
        Collector {
            chosen_columns: guidance.columns.clone(),
            ..Collector::new(progress)
        }
    }

    pub fn add(&mut self, line: usize, builder: RecordBuilder) -> Result<(), Message> {
        self.text += builder.size();
        if self.file.entries.len() == MOST_RECORDS || self.text > MOST_TEXT {
            return Err(too_many_records());
        }
        match builder.finish() {
            Ok((record, persons, periodical)) => {
                self.file.periodicals.extend(
                    periodical
                        .filter(|periodical| self.sigla.insert(periodical.abbreviation.clone())),
                );
                self.file.entries.push(Entry { line, record });
                self.file.persons.extend(persons);
            }
            Err(problem) => self.file.report(line, problem),
        }
        Ok(())
    }

    /// Reports an entry that cannot be read. The report quotes `start`, the entry's beginning.
    pub fn reject(&mut self, line: usize, key: &'static str, start: &str) {
        self.file.report(line, quoting(key, start));
    }

    /// Notes text between the entries.
    pub fn skip(&mut self, line: usize, text: &str) {
        self.file.report_as(
            ProblemKind::StrayText,
            line,
            quoting("problem-not-a-record", text),
        );
    }

    /// All that was gathered, with the record numbers checked.
    pub fn finish(self) -> ParsedFile {
        let mut file = self.file;
        let ids = file
            .entries
            .iter()
            .map(|entry| entry.record.id())
            .enumerate();
        file.origin.addresses = ids
            .filter(|(_, id)| id.volume > 0 && id.number > 0)
            .collect();
        // Record numbers from several volumes would clash in one volume, so they are dropped.
        if file.entries.windows(2).any(|pair| {
            pair[0].record.volume != pair[1].record.volume
                && pair.iter().all(|entry| entry.record.volume > 0)
        }) {
            file.volume = None;
            file.entries
                .iter_mut()
                .for_each(|entry| entry.record.number = 0);
            file.report_as(
                ProblemKind::Numbering,
                0,
                Message::new("problem-several-volumes"),
            );
        }
        volume::check_numbers(&mut file);
        file
    }
}

pub fn quoting(key: &'static str, text: &str) -> Message {
    Message::new(key).with(
        "text",
        bmj_text::tidy(&text[..text.floor_char_boundary(120)]),
    )
}
