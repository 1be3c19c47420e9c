//! Parses the descriptions of a list. Those parsed with confidence give hints for the others.

use bmj_document::Line;
use bmj_model::{ClassCode, Doubt, Record, Role};
use bmj_reference::{
    describes_a_publication, fill_in_repeated_names, is_in_our_style, parse, read_names,
    read_review, teach,
};

use super::parallel::on_all_cores;
use super::prose::{has_year_set_off, is_prose};
use super::shape::{self, inserted_number, number};
use crate::limits::{Budget, memory_of, memory_of_items};
use crate::{Context, Text};

/// This many confidently parsed lines are enough to learn a list's citation style.
const ENOUGH_FOR_A_STYLE: usize = 300;

/// A record's line, with the headings that it stands under.
pub struct Description<'a> {
    pub line: &'a Line,
    pub year: Option<i32>,
    pub class: Option<ClassCode>,
    /// One of its paragraphs is a review, so its bars part reviews in any style.
    pub has_review: bool,
}

/// Whether the list is in another citation style than the printed volumes'.
pub fn is_foreign<'a>(lines: impl ExactSizeIterator<Item = &'a str>) -> bool {
    let step = lines.len() / ENOUGH_FOR_A_STYLE + 1;
    let (mut ours, mut others) = (0, 0);
    for line in lines
        .step_by(step)
        .filter(|line| describes_a_publication(line) && !is_prose(line))
    {
        *(if is_in_our_style(line) {
            &mut ours
        } else {
            &mut others
        }) += 1;
    }
    ours == 0 || 2 * ours < others
}

/// The meaning of the numbers that a list's lines start with.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Numbering {
    Most,
    Few,
    /// `2010. Title`, in a personal list.
    Years,
}

impl Numbering {
    fn of(descriptions: &[Description<'_>], context: &Context) -> Numbering {
        let numbers = Vec::from_iter(
            descriptions
                .iter()
                .filter_map(|description| number(&description.line.text)),
        );
        let is_a_year = |number: &shape::Number| {
            number
                .value
                .is_some_and(|value| (1850..2100).contains(&value))
        };
        let lacks_own_year =
            |description: &&Description<'_>| !has_year_set_off(text_of(description.line).text);
        if 2 * numbers.len() < descriptions.len() {
            Numbering::Few
        } else if context.is_foreign
            && numbers.iter().all(is_a_year)
            && 2 * descriptions.iter().filter(lacks_own_year).count() > numbers.len()
        {
            Numbering::Years
        } else {
            Numbering::Most
        }
    }
}

/// Returns a record for each description. A record that names no author gets `author`. Once the
/// `budget` is spent the records are empty, so the caller must check it.
pub fn read(
    descriptions: &[Description<'_>],
    mut context: Context,
    author: &str,
    budget: &Budget,
    progress: &mut dyn FnMut(usize, usize),
) -> Vec<Record> {
    let numbering = Numbering::of(descriptions, &context);
    let mut records = on_all_cores(
        descriptions,
        |description| {
            if budget.check().is_err() {
                return Record::default();
            }
            let record = read_record(description, numbering, &context);
            budget.spend(memory_of(&record)).ok();
            record
        },
        progress,
    );

    let is_unsure = |record: &Record| {
        record
            .warnings
            .iter()
            .any(|warning| warning.doubt.is_weighed())
    };
    let unsure = Vec::from_iter((0..records.len()).filter(|at| is_unsure(&records[*at])));
    if !unsure.is_empty() && budget.check().is_ok() {
        records.iter().for_each(|record| context.learn(record));
        let sure = descriptions
            .iter()
            .zip(&records)
            .filter(|(_, record)| record.warnings.is_empty());
        for (description, _) in sure.take(ENOUGH_FOR_A_STYLE) {
            teach(text_of(description.line), &mut context);
        }
        let again = on_all_cores(
            &unsure,
            |at| read_record(&descriptions[*at], numbering, &context),
            &mut |_, _| {},
        );
        unsure
            .into_iter()
            .zip(again)
            .for_each(|(at, record)| records[at] = record);
    }

    let mut default = Record::default();
    if !author.trim().is_empty() {
        read_names(author, &mut default, &context);
    }
    for at in 0..records.len() {
        let (above, record) = records.split_at_mut(at);
        let names = |record: &Record| memory_of_items(record.credits().map(|(_, name)| name));
        let before = names(&record[0]);
        fill_in_repeated_names(&mut record[0], above.last());
        give_author(&mut record[0], &default);
        if budget
            .spend(names(&record[0]).saturating_sub(before))
            .is_err()
        {
            break;
        }
    }
    records
}

fn give_author(record: &mut Record, default: &Record) {
    let names_its_own =
        !record.authors.is_empty() || !record.editors.is_empty() && !record.is_part();
    if !names_its_own && !default.authors.is_empty() {
        default
            .authors
            .iter()
            .for_each(|name| record.credit(Role::Author, name.clone()));
        record.bodies.extend(default.bodies.iter().cloned());
    }
}

fn text_of(line: &Line) -> Text<'_> {
    Text::new(&line.text, &line.italics)
        .after(number(&line.text).map_or(0, |number| number.text_start))
}

fn read_record(description: &Description<'_>, numbering: Numbering, context: &Context) -> Record {
    let is_numbered = numbering == Numbering::Most;
    let Description {
        line,
        year,
        class,
        has_review,
    } = description;
    let number = number(&line.text).filter(|_| is_numbered);
    // In a list without record numbers, a leading number with no punctuation after it is part of the title.
    let starts_title = numbering == Numbering::Years
        || !is_numbered
            && line
                .text
                .split(' ')
                .next()
                .is_some_and(|word| word.chars().all(|c| c.is_ascii_digit()));
    let text = if starts_title {
        Text::new(&line.text, &line.italics)
    } else {
        text_of(line)
    };
    let mut record = parse(text, context);
    if *has_review
        && record.reviews.is_empty()
        && let Some(bar) = text.text.find(" |")
    {
        record = parse(text.before(bar), context);
        for review in text.text[bar..].split('|') {
            read_review(Text::new(review, &[]), &mut record, context);
        }
    }
    match number {
        Some(shape::Number {
            value: Some(value),
            is_inserted: false,
            ..
        }) => record.number = value,
        Some(number) => {
            record.warn(Doubt::UnclearNumber, line.text[..number.text_start].trim());
            record.printed_number = inserted_number(&line.text).unwrap_or_default().to_owned();
        }
        None if is_numbered => record.warn(Doubt::UnclearNumber, ""),
        None => {}
    }
    if let Some(class) = class {
        record.classes.retain(|further| further != class);
        record.classes.insert(0, class.clone());
    }
    // A record without a year keeps its warning, but takes its heading's year so that a search finds it.
    if record.year.is_none() && record.year_text.is_empty() {
        record.year = *year;
    }
    line.warnings
        .iter()
        .for_each(|warning| record.warn(warning.doubt, &warning.detail));
    record.annotation = line.annotation.join("\n\n");
    (record.text, record.verbatim) = (line.text.clone(), true);
    record
}
