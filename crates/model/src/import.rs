//! What a file says, and what importing it would do.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use crate::macros::worded_enum;
use crate::{
    Class, Message, Periodical, Person, Record, RecordField, RecordId, StoredRecord, TableColumn,
};

/// Something in a file that did not become a record, or that its editor should know.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// The problem's line number in a text file, or paragraph number in a document. 0 means the
    /// file as a whole.
    pub line: usize,
    pub message: Message,
    pub kind: ProblemKind,
}

/// Marks the problems that the program treats specially.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    /// Text that is not a record. Such a problem is never given as the reason why a file has no
    /// records.
    StrayText,
    /// The text looks typed in a legacy font, so the editor is offered the conversion.
    LegacyTyping,
    /// The entries' numbers have gaps or come from several volumes. This is normal in an export, so
    /// the problem is dropped when the file turns out to be one.
    Numbering,
    Other,
}

/// A record read from a file, with the line where the file has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub line: usize,
    /// The record's volume is 0 until [`ParsedFile::place`] is called. Until then its number is 0
    /// too, unless the file gives one.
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

/// A paragraph whose role the parser had to guess. An editor can overrule the guess.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paragraph {
    pub line: usize,
    pub role: ParagraphRole,
    /// The beginning of the paragraph's text.
    pub text: String,
    /// The beginning of the record before this paragraph, or empty if there is none.
    pub above: String,
}

/// All that was read from a file: its records, the lists that go with them, and its problems.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ParsedFile {
    /// The volume number on the file's title page.
    pub volume: Option<u32>,
    pub title: String,
    pub period: String,
    pub periodicals: Vec<Periodical>,
    pub classes: Vec<Class>,
    /// The persons for whom the file gives several name forms, or years of birth and death.
    pub persons: Vec<Person>,
    pub entries: Vec<Entry>,
    pub problems: Vec<Problem>,
    pub origin: Origin,
    pub paragraphs: Vec<Paragraph>,
}

/// The format and layout of an imported file, which are needed to compare its entries with stored
/// records.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Origin {
    /// The name of the export format that the file has. Empty if the file holds printed lines.
    pub format: &'static str,
    /// The fields that a table has columns for.
    pub columns: BTreeSet<RecordField>,
    /// The full addresses (volume and number) that entries state, keyed by the entry's index in the
    /// file.
    pub addresses: BTreeMap<usize, RecordId>,
    /// How each column of the file's tables was interpreted.
    pub table_columns: Vec<TableColumn>,
    /// The name of each sheet of a workbook, keyed by the number of lines before the sheet. Line
    /// numbers continue from one sheet to the next.
    pub sheets: BTreeMap<usize, String>,
}

impl Origin {
    /// Whether the entries are printed lines, and not named fields.
    pub fn is_printed(&self) -> bool {
        self.format.is_empty()
    }

    /// Tells a person where a line is in the file: its number, and in a workbook also its sheet.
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

    /// Notes a problem. Only the first 10,000 are kept, followed by one that says that there are
    /// more.
    pub fn report_as(&mut self, kind: ProblemKind, line: usize, message: Message) {
        const MAX_PROBLEMS: usize = 10_000;
        match self.problems.len() {
            ..MAX_PROBLEMS => self.problems.push(Problem {
                line,
                message,
                kind,
            }),
            MAX_PROBLEMS => self.problems.push(Problem {
                line,
                message: Message::new("problem-too-many"),
                kind: ProblemKind::Other,
            }),
            _ => {}
        }
    }

    /// Assigns the file's records and classes to a volume. A record without a number gets the
    /// number that `known` returns for it, if that number is free. Otherwise it gets the next
    /// number above both `last_number` and the file's highest number.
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
    /// The entry is the same as at the last import.
    Unchanged,
    Changed(Box<StoredRecord>),
    /// The file and an editor have changed a field differently, or an editor has removed the
    /// record. The editor's version stays unless the file's is chosen.
    Conflict(Box<StoredRecord>),
}

impl Outcome {
    /// The stored record that the entry would change.
    pub fn stored(&self) -> Option<&StoredRecord> {
        match self {
            Outcome::Changed(stored) | Outcome::Conflict(stored) => Some(stored),
            Outcome::New | Outcome::Unchanged => None,
        }
    }
}

/// What importing a file would do, found by comparing the file with the catalogue.
#[derive(Clone, Debug, Default)]
pub struct ImportPlan {
    pub volume: u32,
    pub file: ParsedFile,
    /// The outcome of each entry, in the order of `file.entries`.
    pub outcomes: Vec<Outcome>,
    /// The volume's stored records that are not in the file. An import does not delete them.
    pub missing: Vec<Record>,
    pub new_classes: Vec<Class>,
    pub new_periodicals: Vec<Periodical>,
    pub fingerprint: String,
    /// The catalogue's last action when the plan was made.
    pub position: i64,
    /// The change for each changed or conflicting entry, keyed by the entry's index in the file.
    pub changes: BTreeMap<usize, Change>,
    /// The entries that will be added as new, although each resembles a stored work.
    pub questions: Vec<Question>,
    /// When the file would become a new volume, an existing volume that already has most of the
    /// file's works.
    pub repeats: Option<u32>,
}

/// The change that an entry of a file makes to the matching stored record.
#[derive(Clone, Debug)]
pub struct Change {
    /// The fields that the file has changed and editors have not. Empty if only the entry's wording
    /// has changed.
    pub fields: Vec<RecordField>,
    /// The fields that the file and an editor have changed to different values.
    pub conflicts: Vec<RecordField>,
    /// The record after the import, with the editor's values where the two conflict.
    pub ours: StoredRecord,
    /// The record with the file's values in the conflicting fields. `None` if there is no conflict.
    pub theirs: Option<StoredRecord>,
}

/// An entry that resembles a stored record. An editor decides whether the two are the same work.
#[derive(Clone, Debug)]
pub struct Question {
    /// The entry's index in the file.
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
    /// The numbers of the volumes that the file's records go into, as `2` or `2, 3`.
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

    /// Each record whose printed number changes, as it is before and after the import.
    pub fn renumbered(&self) -> impl Iterator<Item = (&Record, &Record)> {
        let changes_number =
            |(_, change): &(&usize, &Change)| change.fields.contains(&RecordField::PrintedNumber);
        self.changes
            .iter()
            .filter(changes_number)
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
