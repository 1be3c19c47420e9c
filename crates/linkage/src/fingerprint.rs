//! The details of a record that are compared, and the keys that find records to compare.

use std::hash::{BuildHasher, Hash};
use std::ops::RangeInclusive;

use bmj_model::{Authorities, Kind, Name, Record, RecordId};
use bmj_text::loose_key;

use crate::title::Title;

/// Names after this many are not compared, so that a long list of authors costs no more.
const MOST_NAMES: usize = 8;
const LONGEST_NUMERAL: usize = 8;

/// What tells a work from others, in a spelling that is free of script and case. An empty value is
/// a detail that the record lacks.
#[derive(PartialEq, Eq, Hash)]
pub struct Fingerprint {
    pub(crate) title: Title,
    /// The spellings of the family name of each author, or else of each editor.
    pub(crate) names: Vec<Vec<String>>,
    pub(crate) year: Option<i32>,
    /// The spellings of the periodical or the collection, or of a book's publisher.
    pub(crate) source: Vec<String>,
    pub(crate) collection: Option<RecordId>,
    pub(crate) issue: Vec<u32>,
    pub(crate) pages: Option<RangeInclusive<u32>>,
    pub(crate) day: String,
    /// A first edition has an empty text here, whether or not its record says "1st ed."
    pub(crate) edition: String,
    /// Whether the work is an article or a chapter. It is `None` when the kind is unknown.
    pub(crate) is_part: Option<bool>,
}

/// Hashes the parts of a blocking key. Only records that share such a key are compared.
pub fn hash_key(parts: impl Hash) -> u64 {
    foldhash::quality::FixedState::default().hash_one(parts)
}

fn numbers(text: &str) -> Vec<u32> {
    text.split(|c: char| !c.is_ascii_digit())
        .filter_map(|digits| digits.parse().ok())
        .collect()
}

/// Returns the keys of a value as the record writes it, and as the catalogue prefers it.
fn spellings(written: &str, preferred: &str) -> Vec<String> {
    let mut keys = vec![loose_key(written)];
    keys.extend((preferred != written).then(|| loose_key(preferred)));
    keys.dedup();
    keys.retain(|key| !key.is_empty());
    keys
}

impl Fingerprint {
    /// The authorities make the name forms of one person agree, and also a periodical's
    /// abbreviation and its title.
    pub fn of(record: &Record, authorities: &Authorities) -> Fingerprint {
        let names = if record.authors.is_empty() {
            &record.editors
        } else {
            &record.authors
        };
        let family_names = |name: &String| {
            let preferred = authorities.preferred_form(record.full_name(name));
            spellings(record.name(name).family, Name::of(preferred).family)
        };
        let first_page = numbers(&record.pages).first().copied();
        let extent = record.page_count().or(first_page);
        Fingerprint {
            title: Title::of(record.heading()),
            names: names.iter().take(MOST_NAMES).map(family_names).collect(),
            year: record.year,
            source: if record.is_part() {
                spellings(&record.source, authorities.periodical_title(&record.source))
            } else {
                spellings(&record.publisher, &record.publisher)
            },
            collection: None,
            issue: match numbers(&record.issue) {
                // A text without digits may be a Roman numeral, but a long one is a remark.
                none if none.is_empty() && record.issue.chars().count() <= LONGEST_NUMERAL => {
                    record.issue.chars().map(u32::from).collect()
                }
                numbers => numbers,
            },
            pages: (record.page_range().or(extent.zip(extent))).map(|(first, last)| first..=last),
            day: record.date.clone(),
            edition: match numbers(&record.edition).first() {
                Some(1) => String::new(),
                Some(number) => number.to_string(),
                None => loose_key(&record.edition),
            },
            is_part: (record.kind != Kind::Other).then(|| record.is_part()),
        }
    }

    /// Uses the collection's title as the source of a chapter that has none. A file names a
    /// collection by a number, which can mean another book in the next edition.
    #[must_use]
    pub fn with_collection_title(mut self, title: &str) -> Fingerprint {
        if self.source.is_empty() {
            self.source = spellings(title, title);
        }
        self
    }

    /// Gives a chapter the address of its collection in the catalogue.
    #[must_use]
    pub fn with_collection_address(self, collection: Option<RecordId>) -> Fingerprint {
        Fingerprint { collection, ..self }
    }

    /// Returns the blocking keys. Two records of one work share at least one, unless the title is
    /// mistyped and so is the first author or the year.
    pub fn blocking_keys(&self) -> Vec<u64> {
        let title = &self.title;
        let mut keys = vec![hash_key(&title.key), hash_key((&title.key, self.year))];
        for name in self.names.first().into_iter().flatten() {
            keys.extend([hash_key((name, self.year)), hash_key((name, title.main()))]);
        }
        keys
    }

    /// Returns more blocking keys, so that a record with several corrected details is found too.
    /// They cost more comparisons than a search of the whole catalogue can afford.
    pub fn wider_blocking_keys(&self) -> Vec<u64> {
        let letters = Vec::from_iter(self.title.key.chars());
        let length = (letters.len() / 2).min(14);
        let (name, numbering) = (self.names.first(), &self.title.numbering);
        let name = name.and_then(|spellings| spellings.first());
        let mut keys = self.blocking_keys();
        keys.extend([
            hash_key((1, &self.title.key, name, self.year)),
            hash_key((2, &letters[..length], numbering)),
            hash_key((3, &letters[letters.len() - length..], numbering)),
            hash_key((4, name, self.year, numbering)),
            hash_key((5, self.source.last(), &self.issue, &self.pages)),
            hash_key((6, name, self.year, &self.pages)),
        ]);
        keys
    }
}
