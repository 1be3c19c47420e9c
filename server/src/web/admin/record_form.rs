//! Reads a record from the values of its form.

use bmj_app::admin::Form;
use bmj_app::admin::record::{NAME_SORT, PERSON, REVIEW, values as values_of};
use bmj_ingest::{When, page_range};
use bmj_model::{
    Control, Genre, Kind, Message, Record, RecordField, RecordId, Review, Role, ValueMut,
};
use bmj_text::tidy;

use super::organisations;
use super::values::{self, fault};

/// Reads a form's fields into a record. A field that still has the value that the form showed keeps
/// its stored value, even an invalid one, so that a save changes only what was typed.
struct Reader<'a> {
    form: &'a Form,
    shown: Form,
    faults: Vec<Message>,
}

fn lines(text: &str, separator: char) -> Vec<String> {
    text.split(separator)
        .map(tidy)
        .filter(|line| !line.is_empty())
        .collect()
}

impl<'a> Reader<'a> {
    /// The field's value, if the editor has changed it.
    fn typed(&self, field: RecordField) -> Option<&'a str> {
        let compared = |text: &str| (lines(text, '\n'), field.tidy(text));
        self.form
            .all(field.key())
            .next()
            .filter(|typed| compared(typed) != compared(self.shown.get(field.key())))
    }

    fn when(&mut self, text: &str, field: &str) -> When {
        let when = When::parse(&tidy(text));
        if !when.is_well_formed() {
            self.faults.push(fault("error-not-a-year", field, text));
        }
        when
    }

    fn text(&mut self, field: RecordField, typed: &str, stored: &str) -> String {
        let key = field.key();
        match field.spec().control {
            Control::Paragraphs => field.tidy(typed),
            Control::PageRange => page_range(&tidy(typed)),
            Control::Day => {
                let day = When::parse(&tidy(typed)).date;
                if day.is_empty() && !tidy(typed).is_empty() {
                    self.faults
                        .push(fault("error-not-like", key, typed).with("example", "2.05.2020"));
                }
                day
            }
            _ => values::text(self.form, key, stored).unwrap_or_else(|fault| {
                self.faults.push(fault);
                tidy(typed)
            }),
        }
    }

    fn field(&mut self, field: RecordField, typed: &str, record: &mut Record) {
        match (field, field.spec().control) {
            (RecordField::Kind, _) => record.kind = Kind::from_word(typed).unwrap_or(record.kind),
            (RecordField::Genre, _) => {
                record.genre = Genre::from_word(typed);
                record.kind = record.genre.map_or(record.kind, Genre::kind);
            }
            (RecordField::IssueVolume, _) => {
                record.set_issue(tidy(typed), record.issue_parts().1.to_owned())
            }
            (RecordField::IssueNumber, _) => {
                record.set_issue(record.issue_parts().0.to_owned(), tidy(typed))
            }
            (RecordField::Issue, _) => record.issue = tidy(typed),
            (
                _,
                Control::Fixed
                | Control::PartOfAnother
                | Control::Names(_)
                | Control::ClassRows
                | Control::ReviewRows,
            ) => {}
            (_, Control::YearOrDay) => {
                When {
                    year: record.year,
                    year_text: record.year_text,
                    date: record.date,
                } = self.when(typed, field.key());
            }
            (_, Control::RecordLink) => {
                let (text, own) = (tidy(typed), record.id());
                record.collection = text
                    .parse()
                    .ok()
                    .or(RecordId::parse_number(&text).map(|number| RecordId { number, ..own }));
                if record.collection.is_none() && !text.is_empty() {
                    self.faults.push(
                        fault("error-not-like", field.key(), &text).with("example", "3/1022"),
                    );
                }
            }
            (_, Control::Pairs) => {
                let pair = |line: &String| {
                    let (name, value) = line.split_once(": ").unwrap_or(("note", line));
                    (name.to_owned(), value.to_owned())
                };
                record.extra = lines(typed, '\n').iter().map(pair).collect();
            }
            _ => match record.value_mut(field) {
                ValueMut::Text(text) => *text = self.text(field, typed, text),
                ValueMut::Texts(texts) => *texts = field.items(typed).collect(),
                ValueMut::Flag(flag) => *flag = !typed.is_empty(),
                ValueMut::Other => {}
            },
        }
    }

    /// Reads every field except the names, reviews and classes, which have rows.
    fn plain_fields(&mut self, record: &mut Record) {
        for &field in RecordField::ALL {
            if let Some(typed) = self.typed(field) {
                self.field(field, typed, record);
            }
        }
        if record.title.is_empty() {
            self.faults.push(fault("error-title-required", "title", ""));
        }
    }

    fn reviews(&mut self, stored: &[Review]) -> Vec<Review> {
        let shown = self.shown.rows(REVIEW);
        let rows = (1..)
            .zip(self.form.rows(REVIEW))
            .filter(|(_, row)| row[..6].iter().any(|value| !value.trim().is_empty()));
        let review = |(number, row): (usize, [String; 7])| {
            if let Some((_, unchanged)) = shown.iter().zip(stored).find(|(shown, _)| **shown == row)
            {
                return unchanged.clone();
            }
            let [authors, source, issue, when, pages, note, kind] = row.map(|value| tidy(&value));
            let When {
                year,
                year_text,
                date,
            } = self.when(&when, &format!("review_year-{number}"));
            Review {
                authors: lines(&authors, ';'),
                source,
                issue,
                year,
                year_text,
                date,
                pages: page_range(&pages),
                note,
                reply: kind == "reply",
            }
        };
        rows.map(review).collect()
    }

    fn persons(&self, record: &mut Record) {
        let Record {
            authors,
            editors,
            compilers,
            translators,
            contributors,
            subjects,
            ..
        } = record;
        [
            authors,
            editors,
            compilers,
            translators,
            contributors,
            subjects,
        ]
        .into_iter()
        .for_each(Vec::clear);
        let of_reviewers = std::mem::take(&mut record.full_names).into_iter();
        record.full_names = of_reviewers
            .filter(|(printed, _)| {
                record
                    .reviews
                    .iter()
                    .any(|review| review.authors.contains(printed))
            })
            .collect();
        let mut sorts = self.form.all(NAME_SORT);
        for [name, role, full] in self
            .form
            .rows(PERSON)
            .into_iter()
            .map(|row| row.map(|value| tidy(&value)))
        {
            if let Some(sort) = sorts.next() {
                record.bodies.retain(|body| *body != name);
                record.bodies.extend((sort == "body").then(|| name.clone()));
            }
            if !name.is_empty() && !full.is_empty() && full != name {
                record.full_names.insert(name.clone(), full);
            }
            record.credit(Role::from_word(&role).unwrap_or(Role::Author), name);
        }
    }
}

/// A record of this volume with only `field` set, for a bulk change. An error names the bulk form's
/// field `value`.
pub fn with_only(field: RecordField, typed: &str, volume: u32) -> Result<Record, Message> {
    let form = Form::of([(field.key(), typed.to_owned())]);
    let (mut reader, mut record) = (
        Reader {
            form: &form,
            shown: Form::default(),
            faults: Vec::new(),
        },
        Record {
            volume,
            ..Record::default()
        },
    );
    match field.spec().control {
        Control::Names(role) => *record.names_of(role) = lines(typed, ';'),
        _ => reader.field(field, typed, &mut record),
    }
    reader
        .faults
        .pop()
        .map_or(Ok(record), |fault| Err(fault.with("field", "value")))
}

/// Applies the form to `base`. Returns the record with every value that could be read, and the
/// errors of the others.
pub fn read(form: &Form, base: &Record) -> (Record, Vec<Message>) {
    let mut reader = Reader {
        form,
        shown: values_of(base),
        faults: Vec::new(),
    };
    let mut record = base.clone();
    reader.plain_fields(&mut record);
    record.reviews = reader.reviews(&base.reviews);
    reader.persons(&mut record);
    record
        .bodies
        .extend(form.all(organisations::RECOGNISED).map(str::to_owned));
    record.classes.clear();
    for (number, code) in (1..)
        .zip(form.all("class"))
        .filter(|(_, code)| !code.is_empty())
    {
        match code.parse() {
            Ok(code) if record.classes.contains(&code) => {}
            Ok(code) => record.classes.push(code),
            Err(()) => reader.faults.push(
                fault("error-not-like", &format!("class-{number}"), code).with("example", "2.5"),
            ),
        }
    }
    record.keep_responsibility_true(base);
    record.settle();
    (record, reader.faults)
}
