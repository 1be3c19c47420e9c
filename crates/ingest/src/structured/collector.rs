//! Gathers the entries of one file.

use std::collections::{BTreeMap, HashSet};

use bmj_model::ParagraphKind::{self, Record, Unread};
use bmj_model::limits::{FileLimits, RECORD_BYTES};
use bmj_model::{ColumnUse, Entry, Message, ParagraphId, ParsedFile, ProblemKind};

use super::builder::RecordBuilder;
use crate::guidance::Guidance;
use crate::limits::{Budget, check_count, memory_of, memory_of_items};
use crate::outliner::Outliner;
use crate::single_line::parse_line;
use crate::volume;

/// What an editor can make of an entry, or of text between the entries.
const CHOICES: &[ParagraphKind] = &[Record, Unread];

/// Gathers the records of a file, and the problems with its entries.
pub struct Collector<'a> {
    /// The uses that an editor has chosen for columns, by their index among all the file's columns.
    pub chosen_columns: &'a BTreeMap<usize, ColumnUse>,
    pub file: ParsedFile,

    pub progress: &'a mut dyn FnMut(usize, usize),
    guidance: &'a Guidance,
    limits: FileLimits,
    budget: Budget,
    outliner: &'a mut Outliner,
    /// The last item of the outline, and how many it has.
    last: ParagraphId,
    items: usize,
    sigla: HashSet<String>,
}

impl<'a> Collector<'a> {
    /// Starts with no records. `progress` gets the amount read and the total.
    pub fn new(
        guidance: &'a Guidance,
        limits: FileLimits,
        outliner: &'a mut Outliner,
        progress: &'a mut dyn FnMut(usize, usize),
    ) -> Collector<'a> {
        Collector {
            chosen_columns: &guidance.columns,
            file: ParsedFile::default(),
            budget: Budget::new(limits.record_bytes),
            progress,
            guidance,
            limits,
            outliner,
            last: (0, 0),
            items: 0,
            sigla: HashSet::new(),
        }
    }

    fn next_id(&self, line: usize) -> ParagraphId {
        (
            line,
            if self.last.0 == line {
                self.last.1 + 1
            } else {
                0
            },
        )
    }

    /// The kind that an editor has given to what comes next, on this line.
    pub fn chosen(&self, line: usize) -> Option<ParagraphKind> {
        self.outliner.chosen(self.next_id(line))
    }

    /// Lists an entry, a row or other text in the outline.
    pub fn note(
        &mut self,
        line: usize,
        text: &str,
        kind: ParagraphKind,
        choices: &[ParagraphKind],
    ) -> Result<(), Message> {
        (self.last, self.items) = (self.next_id(line), self.items + 1);
        if self.items > self.limits.lines {
            return Err(bmj_document::too_many_lines(self.limits.lines));
        }
        self.outliner.push(self.last, text, kind, choices);
        Ok(())
    }

    fn push(&mut self, line: usize, record: bmj_model::Record) -> Result<(), Message> {
        check_count(self.file.entries.len() + 1, self.limits)?;
        self.budget.spend(memory_of(&record))?;
        self.note(line, &record.text, Record, CHOICES)?;
        self.file.entries.push(Entry { line, record });
        Ok(())
    }

    /// Adds an entry's record, unless it is too large or an editor has left it out.
    pub fn add(&mut self, line: usize, builder: RecordBuilder) -> Result<(), Message> {
        if self.chosen(line) == Some(Unread) {
            return self.skip(line, &builder.record.text);
        }
        let size = builder.size();
        match builder.finish() {
            Ok((record, persons, periodical)) => {
                let names = persons
                    .iter()
                    .flat_map(|it| it.aliases.iter().chain([&it.name]));
                self.budget.spend(2 * memory_of_items(names))?;
                self.file.persons.extend(persons);
                self.file.periodicals.extend(
                    periodical
                        .filter(|periodical| self.sigla.insert(periodical.abbreviation.clone())),
                );
                self.push(line, record)
            }
            Err(problem) => {
                // The entry took time to read, although nothing of it is kept.
                self.budget.spend(size)?;
                self.leave_out(line, "…", problem)
            }
        }
    }

    /// Reports an entry that cannot be read. The report quotes `start`, the entry's beginning.
    pub fn reject(&mut self, line: usize, key: &'static str, start: &str) -> Result<(), Message> {
        self.leave_out(line, start, quoting(key, start))
    }

    fn leave_out(&mut self, line: usize, text: &str, problem: Message) -> Result<(), Message> {
        self.file.report(line, problem);
        self.note(line, text, Unread, &[])
    }

    /// Reports text between the entries, or reads it as a reference if an editor has called it one.
    pub fn skip(&mut self, line: usize, text: &str) -> Result<(), Message> {
        self.pass_over(line, text, Some("problem-not-a-record"))
    }

    /// As [`Collector::skip`], with another report or with none.
    pub fn pass_over(
        &mut self,
        line: usize,
        text: &str,
        key: Option<&'static str>,
    ) -> Result<(), Message> {
        let fits = text.len() <= RECORD_BYTES;
        if fits && self.chosen(line) == Some(Record) {
            return self.push(line, parse_line(text, &self.guidance.known));
        }
        if let Some(key) = key {
            self.file
                .report_as(ProblemKind::StrayText, line, quoting(key, text));
        }
        self.note(line, text, Unread, if fits { CHOICES } else { &[] })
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
