//! The texts of a work or a review that search finds, each in its zone.

use bmj_model::{Authorities, Control, Record, RecordField, Review, Role, Value, Zone};

use super::analyser::ZonedText;
use super::shorthand;

/// Adds every form of the person's name, each as a value of its own.
fn add_name(
    words: &mut ZonedText,
    zone: Zone,
    printed: &str,
    record: &Record,
    authorities: &Authorities,
) {
    let full = record.full_name(printed);
    let completed = printed
        .contains('[')
        .then(|| printed.replace(['[', ']'], ""));
    let known = authorities
        .person(full)
        .into_iter()
        .flat_map(|person| person.forms());
    words.add(zone, printed);
    known
        .filter(|form| *form != full)
        .chain([full])
        .chain(completed.as_deref())
        .filter(|form| *form != printed)
        .for_each(|form| words.add(zone, form));
}

fn add_source(words: &mut ZonedText, source: &str, issue: &str, authorities: &Authorities) {
    words.add(Zone::Rest, [source, issue].join(" ").trim());
    words.add(
        Zone::Rest,
        authorities
            .periodicals
            .get(source)
            .map_or("", |periodical| &periodical.title),
    );
}

fn add_classes(words: &mut ZonedText, record: &Record, authorities: &Authorities) {
    for code in &record.classes {
        for class in authorities.class_path(record.volume, code) {
            let zone = if class.code == *code {
                Zone::Class
            } else {
                Zone::ClassAbove
            };
            words.add(zone, &class.name);
            words.add(zone, &class.name_en);
        }
        code.path()
            .for_each(|code| words.add(Zone::ClassAbove, &code.to_string().replace('.', "x")));
    }
}

/// The texts by which the work itself is found.
pub fn of_work(record: &Record, authorities: &Authorities) -> ZonedText {
    let mut words = ZonedText::default();
    for &field in RecordField::ALL {
        let Some(zone) = field.spec().zone else {
            continue;
        };
        match field {
            _ if let Control::Names(role) = field.spec().control => {
                for (at, name) in record.names(role).iter().enumerate() {
                    let zone = if (at, role) == (0, Role::Author) {
                        Zone::FirstAuthor
                    } else {
                        zone
                    };
                    add_name(&mut words, zone, name, record, authorities);
                }
            }
            RecordField::Title => words.add(zone, record.heading()),
            RecordField::Classes => add_classes(&mut words, record, authorities),
            // The source and the issue are one value, so that the phrase "МЈ 4" is found.
            RecordField::Source => {
                add_source(&mut words, &record.source, &record.issue, authorities)
            }
            RecordField::Issue => {}
            // Only a number that the book prints is indexed, and not the number in the record's address.
            RecordField::PrintedNumber => words.add(zone, &record.printed_number),
            RecordField::Isbn => [&record.isbn, &record.isbn.replace('-', "")]
                .into_iter()
                .for_each(|isbn| words.add(zone, isbn)),
            _ => match record.value(field) {
                Value::Text(text) => words.add(zone, &text),
                Value::Texts(texts) => texts.iter().for_each(|text| words.add(zone, text)),
                _ => words.add(zone, &record.text_of(field)),
            },
        }
    }
    words.add(Zone::Shorthand, &shorthand::of_work(record, authorities));
    if record.verbatim {
        words.add(Zone::Rest, printed_parts(record).next().unwrap_or_default());
    }
    words
}

/// Splits the printed line into the work's part and one part for each review.
fn printed_parts(record: &Record) -> impl Iterator<Item = &str> {
    record
        .text
        .rsplitn(record.reviews.len() + 1, '|')
        .collect::<Vec<_>>()
        .into_iter()
        .rev()
}

/// The texts by which a review is found: its authors, where and when it appeared, and its note.
pub fn of_review(record: &Record, review: &Review, authorities: &Authorities) -> ZonedText {
    let mut words = ZonedText::default();
    review
        .authors
        .iter()
        .for_each(|name| add_name(&mut words, Zone::Reviewer, name, record, authorities));
    add_source(&mut words, &review.source, &review.issue, authorities);
    let year = review.year.map(|year| year.to_string()).unwrap_or_default();
    let day = [review.date.clone(), review.date.replace("-0", "-")].join(" ");
    [
        &year,
        &review.year_text,
        day.trim(),
        &review.pages,
        &review.note,
    ]
    .into_iter()
    .for_each(|value| words.add(Zone::Rest, value));
    words.add(Zone::Shorthand, &shorthand::of_review(review, authorities));
    words
}
