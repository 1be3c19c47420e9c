//! The order in which a volume prints its records.

use crate::{Authorities, ClassCode, Record};

/// The sort key of a record in its printed volume: year, class, author, then title.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Filing {
    year: i32,
    /// Records without a class sort first, so that they are not printed under another class's
    /// heading.
    class: Option<ClassCode>,
    /// A work without an author is filed under its title.
    author: Vec<u8>,
    title: Vec<u8>,
}

impl Filing {
    /// The record's sort key. The author's preferred name form is used, so that one person's works
    /// sort together.
    pub fn of(record: &Record, authorities: &Authorities) -> Filing {
        let title = bmj_text::sort_key(record.heading());
        let author = record
            .authors
            .first()
            .map(|name| authorities.preferred_form(record.full_name(name)));
        Filing {
            year: record.year.unwrap_or(i32::MAX),
            class: record.classes.first().cloned(),
            author: author.map_or_else(|| title.clone(), bmj_text::sort_key),
            title,
        }
    }
}

impl Record {
    /// A sort key for the printed number, by which `12а` comes between 12 and 13.
    pub fn number_order(&self) -> (u32, &str) {
        let digits = self
            .printed_number
            .split(|c: char| !c.is_ascii_digit())
            .next()
            .unwrap_or_default();
        (
            digits.parse().unwrap_or(self.number),
            &self.printed_number[digits.len()..],
        )
    }
}
