//! Everything that records point to. It is small, so a server keeps it in memory.

use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{Class, ClassCode, ClassId, Concept, Facet, Person};

/// One volume of the bibliography, which numbers its own records and has its own classes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Volume {
    pub number: u32,
    pub title: String,
    /// The years that it covers, as printed: `1954–1970`.
    pub period: String,
    /// Of the file that it was made from, so that a file with no title page finds its volume again.
    pub fingerprint: String,
    /// Only editors see it, and its addresses still follow its numbering.
    pub is_draft: bool,
}

impl Volume {
    /// The years that it covers, if its period names any.
    pub fn years(&self) -> Option<RangeInclusive<i32>> {
        let mut numbers = self
            .period
            .split(|c: char| !c.is_ascii_digit())
            .filter(|number| !number.is_empty());
        let first = numbers.find(|number| number.len() == 4)?;
        // 1954–70 ends in 1970.
        let last = numbers.next_back().unwrap_or(first);
        let last = [first.get(..4usize.checked_sub(last.len())?)?, last].concat();
        Some(first.parse().ok()?..=last.parse().ok()?)
    }
}

/// A journal or newspaper in the list that explains the records' abbreviations.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Periodical {
    /// What records call it: `МЈ`.
    pub abbreviation: String,
    pub title: String,
    pub issn: String,
}

/// What administrators say about the site. An empty text falls back on the built-in one.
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
    /// What editors have added to the thesaurus or changed in it, by name.
    pub concepts: BTreeMap<String, Concept>,
    /// The day on which each volume came into the catalogue, as `2008-05-02`.
    pub entered: BTreeMap<u32, String>,
    classes: BTreeMap<ClassId, Class>,
    earliest_same_class: HashMap<ClassId, ClassId>,
    persons: Vec<Person>,
    person_of_form: HashMap<String, usize>,
}

impl Authorities {
    /// Gathers the stored lists, and works out which classes of different volumes are the same.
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
            earliest_same_class: crate::classification::earliest_of_each(&classes),
            person_of_form: forms.collect(),
            concepts: BTreeMap::new(),
            entered: BTreeMap::new(),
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

    /// What the public may know: no draft or its classes, and only the persons and periodicals that
    /// `is_published` passes. It gets a person's preferred form or a periodical's abbreviation.
    #[must_use]
    pub fn without_drafts(&self, is_published: impl Fn(Facet, &str) -> bool) -> Authorities {
        let periodicals = self
            .periodicals
            .values()
            .filter(|it| is_published(Facet::Periodical, &it.abbreviation));
        Authorities {
            concepts: self.concepts.clone(),
            entered: self.entered.clone(),
            ..Authorities::new(
                self.site.clone(),
                self.volumes
                    .values()
                    .filter(|volume| !volume.is_draft)
                    .cloned()
                    .collect(),
                self.classes()
                    .filter(|class| !self.is_draft(class.volume))
                    .cloned()
                    .collect(),
                periodicals.cloned().collect(),
                self.persons
                    .iter()
                    .filter(|it| is_published(Facet::Person, &it.name))
                    .cloned()
                    .collect(),
            )
        }
    }

    /// The whole thesaurus, as editors have left it, by name.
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

    /// The known classes from the top of the tree down to this one.
    pub fn class_path(&self, volume: u32, code: &ClassCode) -> Vec<&Class> {
        code.path()
            .filter_map(|code| self.class(volume, &code))
            .collect()
    }

    /// The class that stands for this one and for the same class in other volumes: the earliest
    /// volume's.
    pub fn joined_class<'a>(&'a self, id: &'a ClassId) -> &'a ClassId {
        self.earliest_same_class.get(id).unwrap_or(id)
    }

    /// This class in every volume that has it.
    pub fn same_classes<'a>(&'a self, id: &'a ClassId) -> impl Iterator<Item = &'a ClassId> {
        let joined = self.joined_class(id);
        self.classes
            .keys()
            .filter(move |other| other.code == id.code && self.joined_class(other) == joined)
    }

    /// The code that this class has in a volume: that of the same class, or of one with its name
    /// under a top class with the same name.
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

    /// The earliest volume's class with this heading.
    pub fn class_with_heading(&self, heading: &str) -> Option<&Class> {
        self.classes().find(|class| class.heading() == heading)
    }

    /// The persons that editors have described or joined.
    pub fn persons(&self) -> &[Person] {
        &self.persons
    }

    /// The stored person who has this name form, preferred or not.
    pub fn person(&self, form: &str) -> Option<&Person> {
        self.person_of_form.get(form).map(|at| &self.persons[*at])
    }

    /// The person who has this name form, or else the form as a person by itself.
    pub fn person_or_form(&self, form: &str) -> Person {
        self.person(form)
            .cloned()
            .unwrap_or_else(|| Person::named(form))
    }

    /// The name form under which the person with this form is listed.
    pub fn preferred_form<'a>(&'a self, form: &'a str) -> &'a str {
        self.person(form).map_or(form, |person| &person.name)
    }

    /// The periodical's full title where the list has one.
    pub fn periodical_title<'a>(&'a self, source: &'a str) -> &'a str {
        self.periodicals
            .get(source)
            .map(|p| p.title.as_str())
            .filter(|title| !title.is_empty())
            .unwrap_or(source)
    }
}
