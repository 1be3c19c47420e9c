//! The authorities: the volumes, classes, periodicals and persons that records refer to. These
//! lists are small, so a server keeps them in memory.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{Class, ClassCode, ClassId, Concept, EntityKind, Person};

/// One volume of the bibliography, which numbers its own records and has its own classes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Volume {
    pub number: u32,
    pub title: String,
    /// The years that the volume covers, as printed: `1954–1970`.
    pub period: String,
    /// A hash of the file that the volume was imported from. A later import of that file finds the
    /// volume by this hash when the file has no title page.
    pub fingerprint: String,
    /// Whether the volume is unpublished. Only editors see a draft, and renumbering a draft changes
    /// the addresses of its records.
    pub is_draft: bool,
}

impl Volume {
    /// The range of years in `period`, or `None` if `period` has no year.
    pub fn years(&self) -> Option<RangeInclusive<i32>> {
        let mut numbers = self
            .period
            .split(|c: char| !c.is_ascii_digit())
            .filter(|number| !number.is_empty());
        let first = numbers.find(|number| number.len() == 4)?;
        // A shortened last year takes its first digits from the first year: 1954–70 ends in 1970.
        let last = numbers.next_back().unwrap_or(first);
        let last = [first.get(..4usize.checked_sub(last.len())?)?, last].concat();
        Some(first.parse().ok()?..=last.parse().ok()?)
    }
}

/// A journal or newspaper in the list that explains the records' abbreviations.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Periodical {
    /// The name by which records refer to the periodical, such as `МЈ`.
    pub abbreviation: String,
    pub title: String,
    pub issn: String,
}

/// The site's name, texts and contact details, which administrators edit. A built-in text is shown
/// in place of an empty one.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct SiteSettings {
    pub name_mk: String,
    pub name_en: String,
    pub about_mk: String,
    pub about_en: String,
    pub contact: String,
    pub email: String,
    pub base_url: String,
    pub provider: String,
    pub rights: String,
}

/// All volumes, classes, periodicals and persons, with the site's settings, ready for look-up.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Authorities {
    pub site: SiteSettings,
    pub volumes: BTreeMap<u32, Volume>,
    pub periodicals: BTreeMap<String, Periodical>,
    /// The thesaurus concepts that editors have added or changed, keyed by name.
    pub concepts: BTreeMap<String, Concept>,
    /// The day on which each volume came into the catalogue, as `2008-05-02`.
    pub entered: BTreeMap<u32, String>,
    /// The persons and periodicals that are known only from the files of drafts, and that no editor
    /// has changed. They become public with their volumes.
    pub only_in_drafts: BTreeSet<(EntityKind, String)>,
    classes: BTreeMap<ClassId, Class>,
    earliest_same_class: HashMap<ClassId, ClassId>,
    persons: Vec<Person>,
    person_of_form: HashMap<String, usize>,
}

impl Authorities {
    /// Indexes the stored lists, and works out which classes of different volumes are the same.
    pub fn new(
        site: SiteSettings,
        volumes: Vec<Volume>,
        classes: Vec<Class>,
        periodicals: Vec<Periodical>,
        mut persons: Vec<Person>,
    ) -> Authorities {
        persons.sort_by(|a, b| a.name.cmp(&b.name));
        let classes: BTreeMap<_, _> = classes
            .into_iter()
            .map(|mut class| {
                if class.name_en.is_empty() {
                    class.name_en = class.scheme_name_en().unwrap_or_default().to_owned();
                }
                (class.id(), class)
            })
            .collect();
        let forms = persons
            .iter()
            .enumerate()
            .flat_map(|(at, p)| p.forms().map(move |form| (form.to_owned(), at)));
        Authorities {
            site,
            volumes: volumes
                .into_iter()
                .map(|volume| (volume.number, volume))
                .collect(),
            periodicals: periodicals
                .into_iter()
                .map(|p| (p.abbreviation.clone(), p))
                .collect(),
            earliest_same_class: crate::classification::earliest_same_classes(&classes),
            person_of_form: forms.collect(),
            concepts: BTreeMap::new(),
            entered: BTreeMap::new(),
            only_in_drafts: BTreeSet::new(),
            classes,
            persons,
        }
    }

    /// Whether only editors may see this volume.
    pub fn is_draft(&self, volume: u32) -> bool {
        self.volumes
            .get(&volume)
            .is_some_and(|volume| volume.is_draft)
    }

    /// The numbers of the volumes that are drafts.
    pub fn drafts(&self) -> impl Iterator<Item = u32> {
        self.volumes
            .keys()
            .copied()
            .filter(|volume| self.is_draft(*volume))
    }

    /// The built-in concepts with the editors' additions and changes applied, keyed by name.
    pub fn thesaurus(&self) -> BTreeMap<String, Concept> {
        let built_in = Concept::built_in().map(|concept| (concept.name.clone(), concept));
        built_in.chain(self.concepts.clone()).collect()
    }

    /// The classes of all volumes, by volume and then by code.
    pub fn classes(&self) -> impl Iterator<Item = &Class> {
        self.classes.values()
    }

    /// One volume's classification, in the order of the codes.
    pub fn classes_of(&self, volume: u32) -> impl Iterator<Item = &Class> {
        self.classes().filter(move |class| class.volume == volume)
    }

    /// The class that has this code in the volume.
    pub fn class(&self, volume: u32, code: &ClassCode) -> Option<&Class> {
        self.classes.get(&ClassId {
            volume,
            code: code.clone(),
        })
    }

    /// The class with this code and its ancestors, the top class first. Codes that the volume does
    /// not define are skipped.
    pub fn class_path(&self, volume: u32, code: &ClassCode) -> Vec<&Class> {
        code.path()
            .filter_map(|code| self.class(volume, &code))
            .collect()
    }

    /// Several volumes can have the same class. This returns that class's id in the earliest such
    /// volume, or `id` itself when no earlier volume has the class.
    pub fn joined_class<'a>(&'a self, id: &'a ClassId) -> &'a ClassId {
        self.earliest_same_class.get(id).unwrap_or(id)
    }

    /// The ids of the class `id` in every volume that has the same class, including `id` itself.
    pub fn same_classes<'a>(&'a self, id: &'a ClassId) -> impl Iterator<Item = &'a ClassId> {
        let joined = self.joined_class(id);
        self.classes
            .keys()
            .filter(move |other| other.code == id.code && self.joined_class(other) == joined)
    }

    /// The code in `volume` that corresponds to the class `id`. If the volume does not have the
    /// same class, a class is used that has the same name and whose top class has the same name.
    pub fn code_in_volume<'a>(&'a self, id: &'a ClassId, volume: u32) -> Option<&'a ClassCode> {
        let class = self.class(id.volume, &id.code)?;
        let top_name = |class: &Class| {
            self.class_path(class.volume, &class.code)
                .first()
                .map(|top| &top.name)
        };
        let same = self.same_classes(id).find(|same| same.volume == volume);
        let mut alike = self
            .classes_of(volume)
            .filter(|other| other.name == class.name && top_name(other) == top_name(class));
        same.map(|same| &same.code)
            .or_else(|| Some(&alike.next()?.code))
    }

    /// The class with this heading, from the earliest volume that has one.
    pub fn class_with_heading(&self, heading: &str) -> Option<&Class> {
        self.classes().find(|class| class.heading() == heading)
    }

    /// The stored persons. A name form with no other forms and no description is not stored.
    pub fn persons(&self) -> &[Person] {
        &self.persons
    }

    /// The stored person who has this name form, preferred or not.
    pub fn person(&self, form: &str) -> Option<&Person> {
        self.person_of_form.get(form).map(|at| &self.persons[*at])
    }

    /// The stored person who has this name form, or else a new person with only this form.
    pub fn person_or_form(&self, form: &str) -> Person {
        self.person(form)
            .cloned()
            .unwrap_or_else(|| Person::named(form))
    }

    /// The name form under which the person with this form is listed.
    pub fn preferred_form<'a>(&'a self, form: &'a str) -> &'a str {
        self.person(form).map_or(form, |person| &person.name)
    }

    /// The full title of the periodical abbreviated as `source`, or `source` itself if no title is
    /// known.
    pub fn periodical_title<'a>(&'a self, source: &'a str) -> &'a str {
        self.periodicals
            .get(source)
            .map(|p| p.title.as_str())
            .filter(|title| !title.is_empty())
            .unwrap_or(source)
    }
}
