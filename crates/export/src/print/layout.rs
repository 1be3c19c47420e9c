//! The first pass over a printed volume's records, which works out their order, sections and
//! indexes.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt;

use bmj_model::{ClassCode, Name, Record, RecordId, Role};

use crate::{Result, Selection};

/// The entries of an index of names, in alphabetical order.
pub type NameIndex = Vec<(Box<str>, Reference)>;

/// What follows a name in a printed index.
pub enum Reference {
    /// The printed numbers of the person's records.
    Numbers(Vec<Number>),
    /// A cross-reference to the name form under which the person is listed.
    See(Box<str>),
}

#[derive(Default)]
struct Names {
    records: HashMap<Box<str>, Vec<RecordId>>,
    other_forms: HashMap<Box<str>, Box<str>>,
}

/// A run of records that starts on a new page and has its own running head.
pub struct Section {
    /// The index in [`Layout::order`] of the section's first record.
    pub start: usize,
    /// The first and last year in the section.
    pub years: [Option<i32>; 2],
}

/// A new year starts a new section only if the current section has at least this many records.
const MIN_SECTION_RECORDS: usize = 30;

/// A printed number, which sorts `12а` between 12 and 13.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Number {
    value: u32,
    /// The printed text, such as `12а`. Empty for a plain number.
    text: Box<str>,
}

impl Number {
    fn of(record: &Record) -> Number {
        let (value, _) = record.number_order();
        Number {
            value,
            text: if record.printed_number == value.to_string() {
                ""
            } else {
                &record.printed_number
            }
            .into(),
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.text.is_empty() {
            self.value.fmt(f)
        } else {
            f.write_str(&self.text)
        }
    }
}

/// The order and numbers of a printed volume's records, and what its lists and indexes hold.
#[derive(Default)]
pub struct Layout {
    /// The records' addresses, in the order of their printed numbers.
    pub order: Vec<RecordId>,
    /// Whether the records are grouped by year well enough to print year headings. If not, all
    /// records form one section.
    pub is_by_year: bool,
    pub sections: Vec<Section>,
    numbers: HashMap<RecordId, Number>,
    /// Whether the records are numbered afresh from 1. That happens when they come from several
    /// volumes, and their own numbers do not rise in order of year and class.
    pub is_renumbered: bool,
    pub volumes: BTreeSet<u32>,
    pub periodicals: BTreeSet<String>,
    /// Each class code that the records use, with the last volume in which it was seen.
    pub classes: BTreeMap<ClassCode, u32>,
    pub authors: NameIndex,
    pub subjects: NameIndex,
}

impl Layout {
    /// Goes through all the records once, to order, number and index them.
    pub fn of(selection: &Selection<'_>) -> Result<Layout> {
        let (mut layout, mut places) = (Layout::default(), Vec::new());
        let mut indexes: [Names; 2] = Default::default();
        selection.for_each(|work| {
            let (record, id) = (work.record, work.record.id());
            places.push((
                record.year.unwrap_or(i32::MAX),
                record.classes.first().cloned(),
                Number::of(record),
                id,
            ));
            layout.volumes.insert(id.volume);
            layout.periodicals.extend(
                record
                    .periodicals()
                    .filter(|name| work.context.authorities.periodical_title(name) != *name)
                    .map(str::to_owned),
            );
            layout
                .classes
                .extend(record.classes.iter().map(|code| (code.clone(), id.volume)));
            for (role, name) in record.credits() {
                let (index, form) = (
                    &mut indexes[usize::from(role == Role::Subject)],
                    record.full_name(name),
                );
                let person = work.context.authorities.person(form);
                let preferred = person.map_or(form, |person| &person.name);
                index.records.entry(preferred.into()).or_default().push(id);
                // A form that differs only by initials gets no cross-reference, because it would be
                // printed right beside the full form.
                let is_apart = |other: &&String| {
                    Name::of(other).family != Name::of(preferred).family
                        || !Name::of(other).could_be(Name::of(preferred))
                };
                let others = person
                    .into_iter()
                    .flat_map(|person| &person.aliases)
                    .filter(is_apart);
                index
                    .other_forms
                    .extend(others.map(|other| (other.as_str().into(), preferred.into())));
            }
            Ok(())
        })?;
        places.sort_unstable();
        layout.is_renumbered = layout.volumes.len() > 1 && !places.is_sorted_by(|a, b| a.2 < b.2);
        if !layout.is_renumbered {
            places.sort_unstable_by(|a, b| (&a.2, a.3).cmp(&(&b.2, b.3)));
        }
        layout.order = places.iter().map(|(.., id)| *id).collect();
        layout.divide(&Vec::from_iter(
            places
                .iter()
                .map(|(year, ..)| Some(*year).filter(|year| *year < i32::MAX)),
        ));
        for (value, (.., own, id)) in (1..).zip(places) {
            layout.numbers.insert(
                id,
                if layout.is_renumbered {
                    Number {
                        value,
                        text: "".into(),
                    }
                } else {
                    own
                },
            );
        }
        [layout.authors, layout.subjects] = indexes.map(|index| layout.alphabetical(index));
        Ok(layout)
    }

    pub fn has(&self, id: RecordId) -> bool {
        self.numbers.contains_key(&id)
    }

    /// The number that a record is printed under.
    pub fn number(&self, id: RecordId) -> Number {
        self.numbers.get(&id).cloned().unwrap_or(Number {
            value: id.number,
            text: "".into(),
        })
    }

    /// Divides the records into sections. `years` has each record's year, in printed order.
    fn divide(&mut self, years: &[Option<i32>]) {
        let runs = Vec::from_iter(years.chunk_by(|a, b| a == b));
        self.is_by_year = runs.len() <= 2 * BTreeSet::from_iter(years).len();
        let mut start = 0;
        for run in runs {
            match self.sections.last_mut() {
                Some(last) if !self.is_by_year || start - last.start < MIN_SECTION_RECORDS => {
                    last.years[1] = run[0]
                }
                _ => self.sections.push(Section {
                    start,
                    years: [run[0]; 2],
                }),
            }
            start += run.len();
        }
    }

    fn alphabetical(&self, names: Names) -> NameIndex {
        let numbers = |ids: Vec<RecordId>| {
            Vec::from_iter(
                ids.into_iter()
                    .map(|id| self.number(id))
                    .collect::<BTreeSet<_>>(),
            )
        };
        let listed = names
            .records
            .into_iter()
            .map(|(name, ids)| (name, Reference::Numbers(numbers(ids))));
        let mut index: NameIndex = listed
            .chain(
                names
                    .other_forms
                    .into_iter()
                    .map(|(form, name)| (form, Reference::See(name))),
            )
            .collect();
        index.sort_unstable_by(|a, b| bmj_text::compare(&a.0, &b.0));
        index
    }
}
