//! Gives a record of the first release the fields that it lacked, from its original entry and its
//! `extra`.

use bmj_model::{Doubt, Record, RecordField, StoredRecord};
use bmj_reference::{Context, details, expressions};

use crate::structured::builder::{ALSO_IN_EXTRA, RecordBuilder};
use crate::structured::collector::Collector;
use crate::structured::{bibtex, json, marc, ris, table};
use crate::volume;

expressions! {
    /// A stored entry is on one line: `TY - JOUR AU - …`
    RIS_TAG = r"\s (?<tag> [A-Z] [A-Z\d] ) \s %DASH% (?: \s | $ )";
}

/// An upgrade moves text among these fields, so they are upgraded together or not at all.
const COUPLED_FIELDS: [RecordField; 5] = [
    RecordField::Title,
    RecordField::ParallelTitles,
    RecordField::Notes,
    RecordField::Editors,
    RecordField::Compilers,
];

/// The record upgraded to database schema 3. The fields that an editor has changed are kept.
pub fn upgraded(stored: &StoredRecord) -> StoredRecord {
    let old = stored.as_imported();
    let new = with_later_fields(old);
    let Some(_) = stored.imported else {
        return StoredRecord {
            record: new,
            is_migrated: true,
            imported: None,
            ..*stored
        };
    };
    let mut record = stored.record.clone();
    let is_edited = |field: &RecordField| stored.record.value(*field) != old.value(*field);
    let has_moved = new.title != old.title || new.notes != old.notes;
    for field in RecordField::ALL {
        let stays = match field {
            _ if has_moved && COUPLED_FIELDS.contains(field) => {
                COUPLED_FIELDS.iter().any(is_edited)
            }
            RecordField::EtAl => is_edited(&RecordField::Authors),
            _ => is_edited(field),
        };
        if !stays {
            record.copy_field(*field, &new);
        }
    }
    if record.extra != old.extra {
        let edited = fields_in_extra(&record);
        let changed = ALSO_IN_EXTRA
            .iter()
            .filter(|field| edited.value(**field) != fields_in_extra(old).value(**field));
        changed.for_each(|field| record.copy_field(*field, &edited));
    }
    details::find_bodies(&mut record);
    record.settle();
    StoredRecord {
        imported: (record != new).then(|| Box::new(new)),
        record,
        is_migrated: true,
        ..*stored
    }
}

/// Adds the fields that the first release lacked. `old` is the record as imported, without edits.
pub fn with_later_fields(old: &Record) -> Record {
    let mut new = old.clone();
    if old.verbatim {
        details::read(&old.text, &mut new, &Context::default());
        if old
            .warnings
            .iter()
            .any(|warning| warning.doubt == Doubt::UnclearNumber)
        {
            new.printed_number = volume::inserted_number(&old.text)
                .unwrap_or_default()
                .to_owned();
        }
        return new;
    }
    let in_extra = fields_in_extra(old);
    ALSO_IN_EXTRA
        .iter()
        .for_each(|field| new.copy_field(*field, &in_extra));
    if let Some(again) = read_again(old) {
        take_from(&again, &mut new);
    }
    details::find_bodies(&mut new);
    new.settle();
    new
}

/// Copies only what the new parse adds, because an entry parsed alone lacks its file's context.
fn take_from(again: &Record, record: &mut Record) {
    use RecordField::{Annotation, Bodies, EtAl, Issue, IssueNumber, IssueVolume, Notes, Title};
    let has_left_the_title =
        !again.parallel_titles.is_empty() || (record.issue.is_empty() && !again.issue.is_empty());
    for &field in RecordField::ALL {
        let is_taken = match field {
            Title => {
                has_left_the_title
                    && !again.title.is_empty()
                    && record.title.starts_with(&again.title)
            }
            Issue => record.issue.is_empty(),
            // An equal text is copied too, since the new parse may have its paragraph breaks.
            Annotation => {
                record.annotation.is_empty()
                    || bmj_text::tidy(&again.annotation) == bmj_text::tidy(&record.annotation)
            }
            Notes => {
                record.notes.retain(|note| {
                    again.notes.contains(note) || !again.parallel_titles.contains(note)
                });
                false
            }
            _ => {
                [Bodies, EtAl, IssueVolume, IssueNumber].contains(&field)
                    || ALSO_IN_EXTRA.contains(&field)
            }
        };
        if is_taken {
            record.copy_field(field, again);
        }
    }
}

fn fields_in_extra(record: &Record) -> Record {
    let mut builder = RecordBuilder::new("", record.kind);
    for (name, value) in &record.extra {
        let (field, value) = match name.as_str() {
            "AB" | "N2" | "annote" => (Some(RecordField::Annotation), value.as_str()),
            "520" | "330" => (
                Some(RecordField::Annotation),
                value
                    .trim_start_matches("$a ")
                    .split(" $")
                    .next()
                    .unwrap_or(value),
            ),
            header => (table::field_under(header), value.as_str()),
        };
        let field = field.map(|field| {
            if field == RecordField::Kind {
                RecordField::Genre
            } else {
                field
            }
        });
        if let Some(field) = field.filter(|field| ALSO_IN_EXTRA.contains(field)) {
            builder.put(field, value);
        }
    }
    builder.record
}

/// Reads the record's stored entry again. `None` for a table's row, whose text does not name its columns.
fn read_again(record: &Record) -> Option<Record> {
    let (text, mut progress) = (record.text.as_str(), |_, _| {});
    let (guidance, mut outliner) = Default::default();
    let limits = bmj_model::limits::FileLimits::COMMAND_LINE;
    let mut collector = Collector::new(&guidance, limits, &mut outliner, &mut progress);
    match text.chars().next()? {
        '@' => bibtex::read(text, &mut collector),
        '{' if !text.contains("\"kind\"") => json::read(text, &mut collector, with_later_fields),
        'T' if text.starts_with("TY ") => {
            ris::read(&RIS_TAG.replace_all(text, "\n$tag  - "), &mut collector)
        }
        _ => return marc::read_again(record),
    }
    .ok()?;
    collector.finish().entries.pop().map(|entry| entry.record)
}
