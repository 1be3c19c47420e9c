//! Finds the parts of an original line.

use std::ops::Range;

use bmj_model::{Kind, Record};
use bmj_text::in_cyrillic_twins;

use super::is_whole;

/// The line from its author or title on, if that follows the digits that it starts with.
fn after_earlier_number<'a>(record: &Record, after_digits: &'a str) -> Option<&'a str> {
    let (_, rest) = after_digits
        .split_once([' ', '.', ')'])
        .filter(|(letter, _)| letter.chars().count() <= 1)?;
    let rest = rest.trim_start_matches(['.', ')', ' ']);
    let is_a_year = record
        .year
        .is_some_and(|year| record.text.starts_with(&year.to_string()))
        && record.authors.is_empty();
    (!is_a_year && !record.text.starts_with(&record.title)).then_some(rest)
}

pub fn without_number(record: &Record) -> &str {
    let after_digits = record.text.trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = &record.text[..record.text.len() - after_digits.len()];
    let rest = match record.text.strip_prefix(&record.printed_number) {
        Some(rest) if !record.printed_number.is_empty() && rest.starts_with([' ', '.', ')']) => {
            rest
        }
        _ if digits.parse() == Ok(record.number) => after_digits,
        // It has been renumbered since.
        _ => {
            return after_earlier_number(record, after_digits)
                .filter(|_| !digits.is_empty())
                .unwrap_or(&record.text);
        }
    };
    rest.trim_start_matches(['.', ')']).trim_start()
}

/// Where the title of a whole, the source of a part and the sources of the reviews stand in the
/// original line.
pub fn italic_ranges(record: &Record, text: &str) -> Vec<Range<usize>> {
    // The line can have MJ in Latin letters where the record has МЈ.
    let find = |sought: &str, from: usize| {
        let rest = text.get(from..).filter(|_| !sought.is_empty())?;
        if let Some(at) = rest.get(..sought.len() + 8).unwrap_or(rest).find(sought) {
            return Some(from + at..from + at + sought.len());
        }
        let twins = in_cyrillic_twins(rest);
        let start = twins[..twins.find(&in_cyrillic_twins(sought))?]
            .chars()
            .count();
        let offset = |letters: usize| {
            from + rest
                .char_indices()
                .nth(letters)
                .map_or(rest.len(), |(at, _)| at)
        };
        Some(offset(start)..offset(start + sought.chars().count()))
    };
    let mut ranges = Vec::new();
    let after_authors = record.authors.first().and(text.find(": ")).unwrap_or(0);
    let title = text[after_authors..]
        .find(&record.title)
        .filter(|_| !record.title.is_empty());
    let title = title.map(|at| after_authors + at..after_authors + at + record.title.len());
    let mut done = title.as_ref().map_or(0, |range| range.end);
    ranges.extend(if is_whole(record) {
        title.filter(|_| record.kind != Kind::Other)
    } else {
        find(&record.source, done)
    });
    for review in &record.reviews {
        done = ranges.last().map_or(done, |range| range.end.max(done));
        let Some(bar) = text[done..].find('|') else {
            break;
        };
        done += bar + 1;
        ranges.extend(find(&review.source, done));
    }
    ranges
}
