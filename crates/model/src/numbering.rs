//! The order in which a volume prints its records.

use crate::{Authorities, ClassCode, Record};

/// Where a record belongs in its volume: by year, class, author and title.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Filing {
    year: i32,
    /// Those without a class come first, so that they stand under no class's heading.
    class: Option<ClassCode>,
    /// A work without an author is filed under its title.
    author: Vec<u8>,
    title: Vec<u8>,
}

impl Filing {
    /// The record's place. A person's works stand together, under the preferred form.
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
    /// What puts printed numbers in rising order: `12а` comes between 12 and 13.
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
