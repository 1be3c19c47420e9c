//! What a file says, and what importing it would do.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use crate::words::worded_enum;
use crate::{
    Class, Message, Periodical, Person, Record, RecordField, RecordId, StoredRecord, TableColumn,
};

/// Something in a file that did not become a record, or that its editor should know.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// The line of a text file, or the paragraph of a document; 0 for the file as a whole.
    pub line: usize,
    pub message: Message,
    pub kind: ProblemKind,
}

/// What the program does differently about a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    /// Text that is no record. It does not explain why a file has none.
    StrayText,
    /// The text looks typed in a legacy font, so the editor is offered the conversion.
    LegacyTyping,
    /// The entries' numbers have gaps or are from several volumes, as those of any export are.
    Numbering,
    Other,
}

/// A record read from a file, with the line where the file has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub line: usize,
    /// Its volume is 0 until the file is placed, and so is a number that the file does not give.
    pub record: Record,
}

worded_enum! {
    /// What a paragraph among a list's records can be.
    ParagraphRole {
        Record = "record",
        Continuation = "continuation",
        Annotation = "annotation",
        Other = "other",
    }
}

/// A paragraph whose role was a matter of judgement, which an editor can overrule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paragraph {
    pub line: usize,
    pub role: ParagraphRole,
    /// How it starts.
    pub text: String,
    /// How the record above it starts, if it follows one.
    pub above: String,
}

/// All that was read from a file: its records, the lists that go with them, and its problems.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ParsedFile {
    /// The number on the title page.
    pub volume: Option<u32>,
    pub title: String,
    pub period: String,
    pub periodicals: Vec<Periodical>,
    pub classes: Vec<Class>,
    /// Those for whom the file gives several name forms, or life years.
    pub persons: Vec<Person>,
    pub entries: Vec<Entry>,
    pub problems: Vec<Problem>,
    pub origin: Origin,
    pub paragraphs: Vec<Paragraph>,
}

/// What a file's form says of its entries, for comparing them with stored records.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Origin {
    /// The name of the export that writes such a file. Empty for printed lines.
    pub format: &'static str,
    /// The fields that a table has columns for.
    pub columns: BTreeSet<RecordField>,
    /// The whole addresses that entries give themselves, by the entries' places.
    pub addresses: BTreeMap<usize, RecordId>,
    /// How each column of its tables was read.
    pub table_columns: Vec<TableColumn>,
    /// In a workbook with several sheets, lines count on from sheet to sheet. This has each sheet's
    /// name by the number of lines before it.
    pub sheets: BTreeMap<usize, String>,
}

impl Origin {
    /// Whether the entries are printed lines, and not named fields.
    pub fn is_printed(&self) -> bool {
        self.format.is_empty()
    }

    /// Where a person finds this line: its number, and in a workbook its sheet.
    pub fn place_of(&self, line: usize) -> Message {
        match self.sheets.range(..line).next_back() {
            Some((before, sheet)) => Message::new("place-on-sheet")
                .with("sheet", sheet)
                .with("line", line - before),
            None => Message::new("place-line").with("line", line),
        }
    }
}

impl ParsedFile {
    /// Notes a problem that needs no special treatment.
    pub fn report(&mut self, line: usize, message: Message) {
        self.report_as(ProblemKind::Other, line, message);
    }

    /// Notes a problem. Past a limit, one last problem says that there are more.
    pub fn report_as(&mut self, kind: ProblemKind, line: usize, message: Message) {
        const MOST_PROBLEMS: usize = 10_000;
        match self.problems.len() {
            ..MOST_PROBLEMS => self.problems.push(Problem {
                line,
                message,
                kind,
            }),
            MOST_PROBLEMS => self.problems.push(Problem {
                line,
                message: Message::new("problem-too-many"),
                kind: ProblemKind::Other,
            }),
            _ => {}
        }
    }

    /// Puts the file in a volume. A record without a number gets the one that `known` has for it,
    /// or else the next after both the file's numbers and `last_number`.
    pub fn place(
        &mut self,
        volume: u32,
        last_number: u32,
        mut known: impl FnMut(&Record) -> Option<u32>,
    ) {
        let own = self.volume.replace(volume);
        let mut taken: HashSet<u32> = self
            .entries
            .iter()
            .map(|entry| entry.record.number)
            .collect();
        let mut last = taken.iter().copied().fold(last_number, u32::max);
        for class in &mut self.classes {
            class.volume = volume;
        }
        for Entry { record, .. } in &mut self.entries {
            record.volume = volume;
            if let Some(collection) = record
                .collection
                .as_mut()
                .filter(|c| c.volume == 0 || Some(c.volume) == own)
            {
                collection.volume = volume;
            }
            if record.number == 0 {
                record.number = known(record)
                    .filter(|number| taken.insert(*number))
                    .unwrap_or_else(|| {
                        last += 1;
                        last
                    });
            }
            record.settle();
        }
    }
}

/// What an import does with one record of the file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    New,
    /// The file says what it said before.
    Unchanged,
    Changed(Box<StoredRecord>),
    /// The file and an editor have changed a field differently, or an editor has removed the
    /// record. The editor's version stays unless the file's is chosen.
    Conflict(Box<StoredRecord>),
}

impl Outcome {
    /// The record that the entry changes, as it is stored now.
    pub fn stored(&self) -> Option<&StoredRecord> {
        match self {
            Outcome::Changed(stored) | Outcome::Conflict(stored) => Some(stored),
            Outcome::New | Outcome::Unchanged => None,
        }
    }
}

/// A file compared with the catalogue.
#[derive(Clone, Debug, Default)]
pub struct ImportPlan {
    pub volume: u32,
    pub file: ParsedFile,
    /// One for each entry of the file.
    pub outcomes: Vec<Outcome>,
    /// Records of the volume that the file does not have. They stay.
    pub missing: Vec<Record>,
    pub new_classes: Vec<Class>,
    pub new_periodicals: Vec<Periodical>,
    pub fingerprint: String,
    /// The catalogue's last action when the plan was made.
    pub position: i64,
    /// What each entry that is changed or in conflict does, by its place in the file.
    pub changes: BTreeMap<usize, Change>,
    /// The entries that count as new, but may be stored works.
    pub questions: Vec<Question>,
    /// A stored volume that has most of the works, when the file would become a new one.
    pub repeats: Option<u32>,
}

/// What an entry does to its stored work.
#[derive(Clone, Debug)]
pub struct Change {
    /// What only the file has changed. Empty when that is just the wording of the entry.
    pub fields: Vec<RecordField>,
    /// What the file and an editor have changed differently.
    pub conflicts: Vec<RecordField>,
    /// The record after the import, with the editor's values where the two conflict.
    pub ours: StoredRecord,
    /// In a conflict, the record with the file's values.
    pub theirs: Option<StoredRecord>,
}

/// An entry that may be a stored work, or another that is like it.
#[derive(Clone, Debug)]
pub struct Question {
    /// Its place in the file.
    pub entry: usize,
    pub stored: Record,
}

/// How many records an import adds, changes or leaves alone, and which are in conflict.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ImportSummary {
    pub volume: u32,
    pub new: usize,
    pub changed: usize,
    pub unchanged: usize,
    pub conflicts: Vec<RecordId>,
    pub missing: usize,
    pub doubtful: usize,
}

impl ImportPlan {
    /// The volumes that its records are in, as `2` or `2, 3`.
    pub fn volumes(&self) -> String {
        let volumes: BTreeSet<u32> = self
            .file
            .entries
            .iter()
            .map(|entry| entry.record.volume)
            .chain(self.file.entries.is_empty().then_some(self.volume))
            .collect();
        Vec::from_iter(volumes.iter().map(u32::to_string)).join(", ")
    }

    /// The records that get another printed number, before and after.
    pub fn renumbered(&self) -> impl Iterator<Item = (&Record, &Record)> {
        let has_it =
            |(_, change): &(&usize, &Change)| change.fields.contains(&RecordField::PrintedNumber);
        self.changes
            .iter()
            .filter(has_it)
            .filter_map(|(at, change)| {
                Some((&self.outcomes[*at].stored()?.record, &change.ours.record))
            })
    }

    /// Each record of the file, with what the import does with it.
    pub fn entries(&self) -> impl Iterator<Item = (&Entry, &Outcome)> {
        self.file.entries.iter().zip(&self.outcomes)
    }

    /// Counts the records by what the import does with them.
    pub fn summary(&self) -> ImportSummary {
        let mut summary = ImportSummary {
            volume: self.volume,
            missing: self.missing.len(),
            ..Default::default()
        };
        for (entry, outcome) in self.entries() {
            summary.doubtful += usize::from(!entry.record.warnings.is_empty());
            match outcome {
                Outcome::New => summary.new += 1,
                Outcome::Unchanged => summary.unchanged += 1,
                Outcome::Changed(_) => summary.changed += 1,
                Outcome::Conflict(_) => summary.conflicts.push(entry.record.id()),
            }
        }
        summary
    }
}
