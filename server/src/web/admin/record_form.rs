//! From the values of a record's form to the record.

use bmj_app::admin::Form;
use bmj_app::admin::record::{PERSON, REVIEW, values as values_of};
use bmj_ingest::{When, page_range};
use bmj_model::{Kind, Message, Record, RecordId, Review, Role};
use bmj_text::tidy;

use super::values::{self, fault};

/// A value that is as the form showed it is left as it is stored, however odd. So a save changes only what was typed.
struct Reader<'a> {
    form: &'a Form,
    shown: Form,
    faults: Vec<Message>,
}

fn lines(text: &str, separator: char) -> Vec<String> {
    text.split(separator).map(tidy).filter(|line| !line.is_empty()).collect()
}

impl<'a> Reader<'a> {
    fn typed(&self, field: &'a str) -> Option<&'a str> {
        self.form.all(field).next().filter(|typed| lines(typed, '\n') != lines(self.shown.get(field), '\n'))
    }

    fn when(&mut self, text: &str, field: &str) -> When {
        let when = When::parse(&tidy(text));
        if !when.is_well_formed() {
            self.faults.push(fault("error-not-a-year", field, text));
        }
        when
    }

    fn plain_fields(&mut self, record: &mut Record) {
        for (field, value) in record.texts_mut() {
            if self.typed(field).is_some() {
                let checked =
                    values::text(self.form, field, value).inspect_err(|fault| self.faults.push(fault.clone()));
                let text = checked.unwrap_or_else(|_| self.form.text(field));
                *value = if field == "pages" { page_range(&text) } else { text };
            }
        }
        if record.title.is_empty() {
            self.faults.push(fault("error-title-required", "title", ""));
        }
        record.kind = Kind::from_word(self.form.get("kind")).unwrap_or(record.kind);
        if let Some(text) = self.typed("year") {
            When { year: record.year, year_text: record.year_text, date: record.date } = self.when(text, "year");
        }
        if let Some(text) = self.typed("collection").map(tidy) {
            record.collection =
                text.parse().ok().or(RecordId::parse_number(&text).map(|number| RecordId { number, ..record.id() }));
            if record.collection.is_none() && !text.is_empty() {
                self.faults.push(fault("error-not-like", "collection", &text).with("example", "3/1022"));
            }
        }
        if let Some(text) = self.typed("notes") {
            record.notes = lines(text, '\n');
        }
        if let Some(text) = self.typed("keywords") {
            record.keywords = lines(text, ';');
        }
        if let Some(text) = self.typed("extra") {
            let pair = |line: &String| {
                line.split_once(": ")
                    .map_or(("note".to_owned(), line.clone()), |(name, value)| (name.to_owned(), value.to_owned()))
            };
            record.extra = lines(text, '\n').iter().map(pair).collect();
        }
    }

    fn reviews(&mut self, stored: &[Review]) -> Vec<Review> {
        let shown = self.shown.rows(REVIEW);
        let rows =
            (1..).zip(self.form.rows(REVIEW)).filter(|(_, row)| row[..6].iter().any(|value| !value.trim().is_empty()));
        let review = |(number, row): (usize, [String; 7])| {
            if let Some((_, unchanged)) = shown.iter().zip(stored).find(|(shown, _)| **shown == row) {
                return unchanged.clone();
            }
            let [authors, source, issue, when, pages, note, kind] = row.map(|value| tidy(&value));
            let When { year, year_text, date } = self.when(&when, &format!("review_year-{number}"));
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
        let Record { authors, editors, compilers, translators, contributors, subjects, .. } = record;
        [authors, editors, compilers, translators, contributors, subjects].into_iter().for_each(Vec::clear);
        let of_reviewers = std::mem::take(&mut record.full_names).into_iter();
        record.full_names = of_reviewers
            .filter(|(printed, _)| record.reviews.iter().any(|review| review.authors.contains(printed)))
            .collect();
        for [name, role, full] in self.form.rows(PERSON).into_iter().map(|row| row.map(|value| tidy(&value))) {
            if !name.is_empty() && !full.is_empty() && full != name {
                record.full_names.insert(name.clone(), full);
            }
            record.credit(Role::from_word(&role).unwrap_or(Role::Author), name);
        }
    }
}

/// The record as far as the form can be read, and the form's faults.
pub fn read(form: &Form, base: &Record) -> (Record, Vec<Message>) {
    let mut reader = Reader { form, shown: values_of(base), faults: Vec::new() };
    let mut record = base.clone();
    reader.plain_fields(&mut record);
    record.reviews = reader.reviews(&base.reviews);
    reader.persons(&mut record);
    record.classes.clear();
    for (number, code) in (1..).zip(form.all("class")).filter(|(_, code)| !code.is_empty()) {
        match code.parse() {
            Ok(code) if record.classes.contains(&code) => {}
            Ok(code) => record.classes.push(code),
            Err(()) => {
                reader.faults.push(fault("error-not-like", &format!("class-{number}"), code).with("example", "2.5"))
            }
        }
    }
    record.keep_responsibility_true(base);
    (record, reader.faults)
}
