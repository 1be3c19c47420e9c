//! Reads stored lines again, without the file that they came from.

use bmj_document::Line;
use bmj_model::{Doubt, Record, RecordField, Warning};
use bmj_reference::Context;

use super::records::{self, Description};
use crate::limits::Budget;

/// The fields that came from the rest of the file, so that the line alone cannot give them.
const FIELDS_FROM_FILE: [RecordField; 7] = {
    use RecordField::*;
    [
        Volume,
        Number,
        PrintedNumber,
        Subjects,
        FullNames,
        Annotation,
        Classes,
    ]
};

fn is_about_the_file(warning: &Warning) -> bool {
    use Doubt::*;
    matches!(
        warning.doubt,
        UnknownClass
            | UnknownCollection
            | RepeatedNumber
            | UnclearNumber
            | DamagedText
            | LegacyTyping
            | LegacyUpperHalf
    )
}

fn with_fields_from_file(mut new: Record, old: &Record) -> Record {
    FIELDS_FROM_FILE
        .into_iter()
        .for_each(|field| new.copy_field(field, old));
    if old.collection.is_some() {
        (new.kind, new.collection) = (old.kind, old.collection);
    } else if let Some(collection) = new.collection.as_mut().filter(|id| id.volume == 0) {
        collection.volume = old.volume;
    }
    let has_year_from_heading = old
        .warnings
        .iter()
        .any(|warning| warning.doubt == Doubt::NoYear);
    new.year = new.year.or(old.year.filter(|_| has_year_from_heading));
    if !old.line_names_its_author() {
        [RecordField::Authors, RecordField::Bodies]
            .into_iter()
            .for_each(|field| new.copy_field(field, old));
        new.warnings
            .retain(|warning| warning.doubt != Doubt::UnclearAuthor);
    }
    let names = Vec::from_iter(new.credits().map(|(_, name)| name.to_owned()));
    new.full_names.retain(|printed, _| names.contains(printed));
    let own = std::mem::take(&mut new.warnings)
        .into_iter()
        .filter(|warning| !is_about_the_file(warning));
    new.warnings = own
        .chain(
            old.warnings
                .iter()
                .filter(|warning| is_about_the_file(warning))
                .cloned(),
        )
        .collect();
    new.settle();
    new
}

/// Parses each record's original line again. `stored` must be in the volume's order. A record is
/// kept if the new result has more warnings, as can happen because italics are not stored.
pub fn read_again(stored: &[&Record], mut known: Context) -> Vec<Record> {
    let lines = Vec::from_iter(stored.iter().map(|record| Line::of(record.text.clone())));
    let descriptions = Vec::from_iter(lines.iter().map(|line| Description {
        line,
        year: None,
        class: None,
        has_review: false,
    }));
    known.is_foreign = records::is_foreign(lines.iter().map(|line| line.text.as_str()));
    let faults = |record: &Record| {
        record
            .warnings
            .iter()
            .filter(|warning| !warning.doubt.is_weighed())
            .count()
    };
    let readings = records::read(
        &descriptions,
        known,
        "",
        &Budget::new(u64::MAX),
        &mut |_, _| {},
    )
    .into_iter()
    .zip(stored);
    let better = |(new, old): (Record, &&Record)| {
        let new = with_fields_from_file(new, old);
        let differs = Record {
            warnings: old.warnings.clone(),
            ..new.clone()
        } != **old;
        if differs && faults(&new) <= faults(old) || new.warnings.len() < old.warnings.len() {
            new
        } else {
            (*old).clone()
        }
    };
    readings.map(better).collect()
}
