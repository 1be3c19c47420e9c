//! Finds the parts of an original line.

use std::ops::Range;

use bmj_model::{Kind, Record};
use bmj_text::in_cyrillic_twins;

/// Whether the record is printed as a whole publication, with its title in italics. An article or
/// chapter has its source in italics instead.
pub fn is_whole(record: &Record) -> bool {
    !record.is_part() || (record.source.is_empty() && record.collection.is_none())
}

/// The original line without its leading number, for a record that has since been renumbered.
/// `None` if the leading digits are no record number, for example a year or the start of the title.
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
        // The line does not start with the record's current number, but may start with an earlier
        // one.
        _ => {
            return after_earlier_number(record, after_digits)
                .filter(|_| !digits.is_empty())
                .unwrap_or(&record.text);
        }
    };
    rest.trim_start_matches(['.', ')']).trim_start()
}

/// The byte ranges of an original line that are shown in italics: a book's title or an article's or
/// chapter's source, and the source of each review.
pub fn italic_ranges(record: &Record, text: &str) -> Vec<Range<usize>> {
    // The search treats look-alike letters as equal, because the line can have Latin MJ where the
    // record has Cyrillic МЈ.
    let find = |needle: &str, from: usize| {
        let rest = text.get(from..).filter(|_| !needle.is_empty())?;
        if let Some(at) = rest.get(..needle.len() + 8).unwrap_or(rest).find(needle) {
            return Some(from + at..from + at + needle.len());
        }
        let twins = in_cyrillic_twins(rest);
        let start = twins[..twins.find(&in_cyrillic_twins(needle))?]
            .chars()
            .count();
        let offset = |letters: usize| {
            from + rest
                .char_indices()
                .nth(letters)
                .map_or(rest.len(), |(at, _)| at)
        };
        Some(offset(start)..offset(start + needle.chars().count()))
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
