//! A file cannot state every field. This module fills the fields that a file is silent about from
//! an earlier version of the work, so that silence is not taken for a deletion.

use bmj_model::{
    Authorities, ClassCode, Doubt, Kind, Origin, ParsedFile, Record, RecordField, Warning,
};

use crate::fields::{self, line_of};

/// A printed volume has these fields in its indexes or in separate paragraphs, not in the line.
const OUTSIDE_THE_LINE: [RecordField; 3] = [
    RecordField::Subjects,
    RecordField::FullNames,
    RecordField::Annotation,
];

/// What one file is able to say about its works.
pub struct FileScope<'a> {
    pub origin: &'a Origin,
    /// The fields that no entry of the file has, or that its table has no column for.
    absent: Vec<RecordField>,
    has_class_headings: bool,
    /// The codes of the file's classes that the catalogue does not have yet.
    new_classes: Vec<String>,
}

impl<'a> FileScope<'a> {
    pub fn of(file: &'a ParsedFile, authorities: &Authorities) -> FileScope<'a> {
        let is_present = |field: RecordField| match file.origin.format {
            "jsonl" => true,
            "csv" => file.origin.columns.contains(&field),
            _ => file.entries.iter().any(|entry| entry.record.has(field)),
        };
        let is_absent = |field: &RecordField| {
            field.whole() == *field
                && fields::is_descriptive(*field)
                && !fields::parts_of(*field).any(is_present)
        };
        let classes = file.classes.iter();
        let new_classes = classes.filter(|it| authorities.class(it.volume, &it.code).is_none());
        FileScope {
            origin: &file.origin,
            absent: RecordField::ALL.iter().copied().filter(is_absent).collect(),
            has_class_headings: !file.classes.is_empty(),
            new_classes: new_classes.map(|class| class.code.to_string()).collect(),
        }
    }

    /// Returns whether both records came from printed lines, or both from one format with fields. A
    /// record that an editor typed in goes with any format.
    pub fn is_same_format(&self, imported: &Record, entry: &Record) -> bool {
        let format = |record: &Record| {
            let start = ["@", "{", "TY "]
                .into_iter()
                .find(|it| record.text.starts_with(it));
            (!record.verbatim).then_some(start)
        };
        imported.text.is_empty()
            || self.origin.format == "jsonl"
            || format(imported) == format(entry)
    }

    /// Returns the entry with the values of `base` in the fields that the file is silent about.
    /// `is_edition` says that `base` came from an earlier edition of this file, so that a field
    /// which is gone has been removed on purpose.
    pub fn complete(
        &self,
        entry: &Record,
        has_number: bool,
        base: &Record,
        is_edition: bool,
    ) -> Record {
        let (mut completed, is_printed) = (entry.clone(), self.origin.is_printed());
        for &field in &self.absent {
            let is_silent = match field {
                RecordField::PrintedNumber => !is_edition,
                _ if is_printed => OUTSIDE_THE_LINE.contains(&field),
                // A table's reader derives these two from other columns.
                RecordField::Bodies | RecordField::Kind => !is_edition,
                _ => !is_edition || self.origin.format == "csv",
            };
            if is_silent {
                fields::copy(field, base, &mut completed);
            }
        }
        if !has_number {
            completed.printed_number.clone_from(&base.printed_number);
        }
        if is_printed && base.verbatim {
            self.keep_class_of_heading(base, &mut completed);
            if line_of(base) == line_of(&completed) {
                completed = self.as_parsed_before(base, &completed);
            }
        }
        completed.settle();
        completed
    }

    /// A file without headings cannot state the class that the record got from its heading.
    fn keep_class_of_heading(&self, base: &Record, entry: &mut Record) {
        let is_from_heading = |code: &&ClassCode| !base.text.contains(&format!("<{code}"));
        if let Some(main) = base.classes.first().filter(is_from_heading)
            && !self.has_class_headings
            && !entry.classes.contains(main)
        {
            entry.classes.insert(0, main.clone());
        }
    }

    /// An unchanged line can be parsed differently beside other lines, or by a newer parser. So it
    /// keeps its earlier fields, and takes only what the rest of the file says about it.
    fn as_parsed_before(&self, base: &Record, entry: &Record) -> Record {
        use RecordField::{Authors, Bodies, Classes, PrintedNumber, Year};
        let mut from_the_file = [&OUTSIDE_THE_LINE[..], &[Classes, PrintedNumber]].concat();
        if !entry.line_names_its_author() {
            from_the_file.extend([Authors, Bodies]);
        }
        if entry.year.is_some() && base.warnings.iter().any(|it| it.doubt == Doubt::NoYear) {
            from_the_file.push(Year);
        }
        let mut kept = base.clone();
        for field in from_the_file {
            fields::copy(field, entry, &mut kept);
        }
        kept.full_names
            .retain(|printed, _| base.credits().any(|(_, name)| name == printed));
        if kept.printed_number() != base.printed_number() {
            let is_about_number =
                |it: &Warning| matches!(it.doubt, Doubt::RepeatedNumber | Doubt::UnclearNumber);
            kept.warnings.retain(|it| !is_about_number(it));
            kept.warnings.extend(
                entry
                    .warnings
                    .iter()
                    .filter(|it| is_about_number(it))
                    .cloned(),
            );
            kept.text.clone_from(&entry.text);
        }
        kept.warnings
            .retain(|it| it.doubt != Doubt::UnknownClass || !self.new_classes.contains(&it.detail));
        kept
    }
}

/// Returns whether the records are one unchanged entry, as the first release and this one parse it.
pub fn is_the_same_entry(earlier: &Record, incoming: &Record) -> bool {
    use RecordField::{Classes, Collection, Place, Publisher, Source, Text, Year};
    let is_same = |field: &RecordField| earlier.value(*field) == incoming.value(*field);
    // The first release did not parse a chapter's editors, so it could not find them in the index.
    let is_an_editor = |name: &&String| {
        let mut editors = incoming.editors.iter().chain(&incoming.compilers);
        incoming.kind == Kind::Chapter
            && editors.any(|own| own == *name || incoming.full_name(own) == *name)
    };
    let from_index = |record: &Record| -> Vec<String> {
        let names = record.full_names.values().chain(&record.subjects);
        names.filter(|name| !is_an_editor(name)).cloned().collect()
    };
    [Text, Classes, Collection, Year, Source, Place, Publisher]
        .iter()
        .all(is_same)
        && from_index(earlier) == from_index(incoming)
}
