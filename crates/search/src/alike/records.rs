//! Finds records that may describe the same publication.

use bmj_model::{Alike, Authorities, Kind, Likeness, Name, Record, RecordId};
use bmj_text::loose_key;

use super::titles::Title;
use super::{key, pairs};
use crate::index::cached;
use crate::{Index, Result};

/// What tells one publication from another. `None` is unknown, and agrees with anything.
pub struct Fingerprint {
    pub(super) id: RecordId,
    /// As they are spelt. They do not tell publications apart.
    pub(super) place: Box<str>,
    pub(super) publisher: Box<str>,
    /// It is compared with those that share one.
    keys: Vec<u64>,
    title: Title,
    author: Option<u64>,
    year: Option<i32>,
    is_part: Option<bool>,
    /// Source, collection, volume, number, first page, day, edition.
    marks: [Option<u64>; 7],
    /// Of a part.
    pages: Option<(u32, u32)>,
}

fn numbers(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_digit())
        .filter(|number| !number.is_empty())
        .collect()
}

impl Fingerprint {
    fn of(record: &Record, authorities: &Authorities) -> Fingerprint {
        let known = |text: &str| {
            Some(text)
                .filter(|text| !text.is_empty())
                .map(|text| key(loose_key(text)))
        };
        let is_part = (record.kind != Kind::Other)
            .then_some(matches!(record.kind, Kind::Article | Kind::Chapter));
        let first = |text: &str| numbers(text).first().map(key);
        let author = record.authors.first().or(record.editors.first());
        let author = author.and_then(|name| {
            known(Name::of(authorities.preferred_form(record.full_name(name))).family)
        });
        let title = Title::of(record.heading());
        let by_author = author
            .into_iter()
            .flat_map(|author| [key((author, record.year)), key((author, title.main()))]);
        Fingerprint {
            id: record.id(),
            place: record.place.as_str().into(),
            publisher: record.publisher.as_str().into(),
            keys: [key((&title.whole, record.year)), key(&title.whole)]
                .into_iter()
                .chain(by_author)
                .collect(),
            title,
            author,
            year: record.year,
            is_part,
            marks: [
                known(authorities.periodical_title(&record.source)),
                record.collection.map(key),
                first(&record.issue),
                numbers(&record.issue).get(1).map(key),
                first(&record.pages).filter(|_| is_part == Some(true)),
                known(&record.date),
                first(&record.edition)
                    .or((is_part == Some(false) && record.edition.is_empty()).then(|| key("1"))),
            ],
            pages: record
                .page_range()
                .filter(|(first, last)| is_part == Some(true) && first != last),
        }
    }

    fn likeness(&self, other: &Fingerprint) -> Option<Likeness> {
        fn agree<T: PartialEq>(a: Option<T>, b: Option<T>) -> bool {
            a.is_none() || b.is_none() || a == b
        }
        let may_be_one = self.id != other.id
            && agree(self.author, other.author)
            && agree(self.year, other.year)
            && agree(self.is_part, other.is_part)
            && self
                .marks
                .iter()
                .zip(&other.marks)
                .all(|(a, b)| agree(*a, *b));
        let is_sure = self.author.is_some()
            && self.year.is_some()
            && (self.author, self.year) == (other.author, other.year);
        // Two works of one author and year seldom end on the same page, however their source is spelt.
        let has_same_pages = self
            .pages
            .zip(other.pages)
            .is_some_and(|(own, other)| own.1 == other.1 && (own.0 > 1 || own.1 > 20));
        if is_sure && has_same_pages && self.id != other.id {
            return self.title.likeness(&other.title, true).or(self
                .title
                .is_close_to(&other.title)
                .then_some(Likeness::SimilarTitle));
        }
        may_be_one.then(|| self.title.likeness(&other.title, is_sure))?
    }
}

impl Index {
    /// Of all works, in the order of their addresses. Each segment's are made once.
    pub(super) fn fingerprints(&self) -> Result<Vec<&Fingerprint>> {
        let mut fingerprints = Vec::new();
        for (_, reader, segment) in self.segments() {
            let works = reader
                .doc_ids_alive()
                .filter(|doc| segment.doc(*doc).review == 0);
            let own = cached(&segment.fingerprints, || {
                works
                    .map(|doc| {
                        Ok((
                            doc,
                            Fingerprint::of(&segment.records.record(doc)?, &self.authorities),
                        ))
                    })
                    .collect()
            })?;
            fingerprints.extend(
                own.iter()
                    .filter(|(doc, _)| !reader.is_deleted(*doc))
                    .map(|(_, fingerprint)| fingerprint),
            );
        }
        fingerprints.sort_unstable_by_key(|fingerprint| fingerprint.id);
        Ok(fingerprints)
    }

    /// The likely duplicates in the catalogue; or, given incoming records, those of them that it
    /// has already.
    /// The second of each pair is the later or the incoming one.
    pub fn alike_records(&self, incoming: Option<&[&Record]>) -> Result<Vec<Alike<RecordId>>> {
        match incoming {
            None => cached(&self.derived.alike_records, || {
                Ok(among(&self.fingerprints()?, None))
            })
            .cloned(),
            Some(incoming) => {
                let incoming = Vec::from_iter(
                    incoming
                        .iter()
                        .map(|record| Fingerprint::of(record, &self.authorities)),
                );
                let wanted: foldhash::HashSet<u64> = incoming
                    .iter()
                    .flat_map(|fingerprint| fingerprint.keys.clone())
                    .collect();
                let mut all = self.fingerprints()?;
                all.retain(|stored| stored.keys.iter().any(|key| wanted.contains(key)));
                let stored = all.len();
                all.extend(&incoming);
                Ok(among(&all, Some(stored)))
            }
        }
    }
}

/// With `stored`, only the pairs of one of so many first ones with one of the rest.
fn among(all: &[&Fingerprint], stored: Option<usize>) -> Vec<Alike<RecordId>> {
    let keys = all
        .iter()
        .enumerate()
        .flat_map(|(at, fingerprint)| fingerprint.keys.iter().map(move |key| (*key, at)));
    let found = pairs(keys.collect(), |a, b| {
        stored
            .is_none_or(|stored| a < stored && b >= stored)
            .then(|| all[a].likeness(all[b]))?
    });
    found
        .into_iter()
        .map(|Alike { reason, pair }| Alike {
            reason,
            pair: pair.map(|at| all[at].id),
        })
        .collect()
}
