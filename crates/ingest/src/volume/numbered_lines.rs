//! Tells a numbered record from a class's heading, where a line can be either: `5. Ономастика` is a
//! heading, and `5. А. Ридова, За членот, Ридово 2004` is a record. The line's own words decide
//! first, and then the numbers of the lines around it.

use std::collections::HashMap;

use bmj_model::ClassCode;
use bmj_reference::{expressions, starts_with_author};

use super::prose::has_year_set_off;
use super::shape::{self, Part, Shape};

expressions! {
    /// What a reference has, and the name of a class does not.
    SURE_SIGN = r"
          ^ (?: (?: %SHORT_INITIAL% \s? )+ %NAME_WORD% | %FAMILY_AND_INITIALS% )
            (?: [,.:] \s (?: [„“«\x22] | %UPPER% ) | \s \( %LOWER%+ \. \) )               # А. Ридова, За членот
        | , \s %PLACES% ,? \s %PLAIN_YEAR% \.? (?: $ | , | \s [^-–—] )                    # , Ридово 2004
        | , \s %PLACES% \s? : \s %UPPER% [^,;:]* $                                        # , Ридово: Трска
        | \. \s .* \. \s %PLACES% \s? : \s %UPPER% [^,;:]* $
        | :// | \s www \. | IS[BS]N \s? \d | (?i: \s doi : )";

    /// What a reference often has, and the name of a class seldom.
    SIGN = r"[.:] \s %PLACES% \s? : \s %UPPER% | ^ %NATURAL_NAME% , \s [„“«\x22]? %UPPER% | ^ %INVERTED_NAME% [,.] \s %UPPER%";

    /// `3. 40 години…`, in which 40 is no part of a class's code.
    TITLE_WITH_A_NUMBER = r"^ \d+ \. \s \d+ \s %LOWER%";
}

/// How much a line reads like a reference.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    None,
    Some,
    Sure,
}

/// `name` is the line's text after what can be a class's code.
fn evidence(text: &str, name: &str) -> Evidence {
    if SURE_SIGN.is_match(name) || TITLE_WITH_A_NUMBER.is_match(text) {
        return Evidence::Sure;
    }
    match (
        starts_with_author(name) || SIGN.is_match(name),
        has_year_set_off(name),
    ) {
        (true, true) if name.contains(',') => Evidence::Sure,
        (false, false) => Evidence::None,
        _ => Evidence::Some,
    }
}

/// Whether a line that starts like a class's heading is a record, whatever stands around it.
pub fn is_surely_a_record(text: &str) -> bool {
    shape::number(text).is_some()
        && shape::class(text).is_some_and(|(_, name)| evidence(text, name) == Evidence::Sure)
}

fn number_of(part: &Part) -> Option<u32> {
    shape::number(&part.line.text)?.value
}

fn has_full_stop(part: &Part) -> bool {
    let digits = |c: char| c.is_ascii_digit();
    part.line.text.trim_start_matches(digits).starts_with('.')
}

/// A line that can be a record or a heading.
struct Candidate<'a> {
    number: u32,
    code: &'a ClassCode,
    evidence: Evidence,
}

impl Candidate<'_> {
    fn of(part: &Part) -> Option<Candidate<'_>> {
        let Shape::Class(code, name) = &part.shape else {
            return None;
        };
        Some(Candidate {
            number: number_of(part)?,
            code,
            evidence: evidence(&part.line.text, name),
        })
    }
}

/// What the whole file shows of its numbered lines.
struct Numbering<'a> {
    parts: &'a [Part],
    /// How often each code stands with each name. Only a class is printed twice.
    counts: HashMap<(&'a ClassCode, String), usize>,
    /// The number of the first sure record after each part.
    next_records: Vec<Option<u32>>,
    /// Most records have a full stop after their number, or most have none.
    records_have_stops: Option<bool>,
    /// A class of the first level has a full stop after its code.
    classes_have_stops: bool,
}

impl<'a> Numbering<'a> {
    fn of(parts: &'a [Part]) -> Numbering<'a> {
        let (mut counts, mut next_records) = (HashMap::new(), vec![None; parts.len()]);
        let (mut next, mut records, mut with_stops, mut classes_have_stops) = (None, 0, 0, false);
        for (at, part) in parts.iter().enumerate().rev() {
            next_records[at] = next;
            match &part.shape {
                Shape::Numbered => {
                    next = number_of(part).or(next);
                    records += 1;
                    with_stops += usize::from(has_full_stop(part));
                }
                Shape::Class(code, name) => {
                    *counts.entry((code, name.to_lowercase())).or_default() += 1;
                    classes_have_stops |= code.depth() == 1 && has_full_stop(part);
                }
                _ => {}
            }
        }
        Numbering {
            parts,
            counts,
            next_records,
            records_have_stops: (records > 0).then_some(2 * with_stops > records),
            classes_have_stops,
        }
    }

    fn is_repeated(&self, part: &Part) -> bool {
        matches!(&part.shape, Shape::Class(code, name) if self.counts[&(code, name.to_lowercase())] > 1)
    }

    /// Whether the part is a record. `last` is the number of the record before it.
    fn is_a_record(&self, at: usize, last: Option<u32>) -> bool {
        let part = &self.parts[at];
        let Some(own) = Candidate::of(part).filter(|_| !self.is_repeated(part)) else {
            return false;
        };
        let (below, next) = (self.parts.get(at + 1), self.next_records[at]);
        let above = at.checked_sub(1).map(|above| &self.parts[above]);
        let follows_last = last.is_some_and(|last| last + 1 == own.number)
            && next.is_none_or(|next| next > own.number);
        let leads_to_subclass = below.is_some_and(|below| {
            matches!(&below.shape, Shape::Class(code, _) if code != own.code && code.is_under(own.code))
        });
        let is_in_a_list = [above, below]
            .into_iter()
            .flatten()
            .filter_map(Candidate::of)
            .any(|other| other.evidence > Evidence::None && other.number.abs_diff(own.number) == 1);
        match (own.evidence, has_full_stop(part), self.records_have_stops) {
            (Evidence::Sure, ..) => true,
            // The printed volumes have a full stop after a class's code, and none after a record's number.
            (_, false, Some(false) | None) => {
                self.classes_have_stops || follows_last && next.is_some()
            }
            (_, true, Some(false)) => false,
            _ if leads_to_subclass => false,
            (Evidence::Some, ..) => follows_last || is_in_a_list || next == Some(own.number + 1),
            (Evidence::None, ..) => follows_last && (next.is_some() || own.code.depth() > 1),
        }
    }
}

/// Gives the shape of a record to the records that look like classes.
pub fn find_records(parts: &mut [Part]) {
    if !parts
        .iter()
        .any(|part| matches!(part.shape, Shape::Class(..)))
    {
        return;
    }
    let (numbering, mut records, mut last) = (Numbering::of(parts), Vec::new(), None);
    for (at, part) in parts.iter().enumerate() {
        let is_found = part.chosen.is_none() && numbering.is_a_record(at, last);
        records.extend(is_found.then_some(at));
        if is_found || part.shape == Shape::Numbered {
            last = number_of(part).or(last);
        }
    }
    for at in records {
        parts[at].shape = Shape::Numbered;
    }
}
