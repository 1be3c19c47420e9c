//! The record: its fields, and what follows from them.

mod access;
mod control;
mod fields;
mod generate;
mod issue;
mod json;
mod kind;
mod merge;
mod review;
mod value;

use std::borrow::Cow;

pub use control::{Column, Control, Width};
pub use fields::{FieldSpec, Merge, Record, RecordField};
pub use issue::IssuePart;
pub use json::RecordJson;
pub use kind::{Genre, Kind};
pub use review::Review;
pub use value::{Value, ValueMut};

use crate::{Doubt, Name, RecordId, Role, Warning, limits};

impl Record {
    /// The record's permanent address.
    pub fn id(&self) -> RecordId {
        RecordId {
            volume: self.volume,
            number: self.number,
        }
    }

    /// The record's number as printed in the book, which is the address's number unless another is
    /// set.
    pub fn printed_number(&self) -> Cow<'_, str> {
        if self.printed_number.is_empty() {
            self.number.to_string().into()
        } else {
            (&self.printed_number).into()
        }
    }

    /// The record's genre, ignoring a stored genre that belongs to another kind. A thesis without a
    /// genre gets the degree that its notes name.
    pub fn genre(&self) -> Option<Genre> {
        self.genre
            .filter(|genre| genre.kind() == self.kind)
            .or_else(|| self.genre_in_notes())
    }

    fn genre_in_notes(&self) -> Option<Genre> {
        self.notes
            .iter()
            .filter(|_| self.kind == Kind::Thesis)
            .find_map(|note| Genre::of_degree(note))
    }

    /// Normalises the record, by clearing values that can be derived from other fields or
    /// contradict them. Two normalised records with the same meaning are equal. Every record is
    /// normalised before it is stored.
    pub fn settle(&mut self) {
        if self.issue_parts() == self.parts_of_issue_text() {
            self.issue_volume.clear();
            self.issue_number.clear();
        }
        self.genre = self
            .genre()
            .filter(|genre| Some(*genre) != self.genre_in_notes());
        self.et_al &= !self.authors.is_empty();
        if !self.printed_number.is_empty() && self.printed_number == self.number.to_string() {
            self.printed_number.clear();
        }
        let mut bodies: Vec<String> = Vec::new();
        for (_, name) in self.credits().filter(|(_, name)| self.is_body(name)) {
            if !bodies.iter().any(|body| body == name) {
                bodies.push(name.to_owned());
            }
        }
        self.bodies = bodies;
    }

    /// Whether the record marks this name as an organisation's.
    pub fn is_body(&self, name: &str) -> bool {
        self.bodies
            .iter()
            .any(|body| body == name || self.full_name(body) == name)
    }

    /// Splits one of the record's names into family and given names. An organisation's name is not
    /// split.
    pub fn name<'a>(&self, form: &'a str) -> Name<'a> {
        if self.is_body(form) {
            Name {
                family: form,
                given: "",
            }
        } else {
            Name::of(form)
        }
    }

    /// The names that have this role, as printed. Empty for reviewers, who are in
    /// [`Record::reviews`].
    pub fn names(&self, role: Role) -> &[String] {
        match role {
            Role::Author => &self.authors,
            Role::Editor => &self.editors,
            Role::Compiler => &self.compilers,
            Role::Translator => &self.translators,
            Role::Contributor => &self.contributors,
            Role::Subject => &self.subjects,
            Role::Reviewer => &[],
        }
    }

    /// The mutable list of the names that have this role. Reviewers belong to reviews, so
    /// `Role::Reviewer` gives the list of contributors.
    pub fn names_of(&mut self, role: Role) -> &mut Vec<String> {
        match role {
            Role::Author => &mut self.authors,
            Role::Editor => &mut self.editors,
            Role::Compiler => &mut self.compilers,
            Role::Translator => &mut self.translators,
            Role::Contributor | Role::Reviewer => &mut self.contributors,
            Role::Subject => &mut self.subjects,
        }
    }

    /// Adds a name in this role, unless the name is empty or already has the role.
    pub fn credit(&mut self, role: Role, name: String) {
        let names = self.names_of(role);
        if !name.is_empty() && !names.contains(&name) {
            names.push(name);
        }
    }

    /// Removes the compilers from the end of `editors`. Exports list compilers as editors too, so
    /// this is needed when an export is read back.
    pub fn keep_compilers_apart(&mut self) {
        if self.editors.ends_with(&self.compilers) {
            self.editors
                .truncate(self.editors.len() - self.compilers.len());
        }
    }

    /// Every name as printed, with its role; the reviewers last.
    pub fn credits(&self) -> impl Iterator<Item = (Role, &str)> {
        let own = Role::OF_A_WORK
            .into_iter()
            .flat_map(|role| self.names(role).iter().map(move |name| (role, name)));
        let reviewers = self
            .reviews
            .iter()
            .flat_map(|review| &review.authors)
            .map(|name| (Role::Reviewer, name));
        own.chain(reviewers)
            .map(|(role, name)| (role, name.as_str()))
    }

    /// Mutable references to every name in the record, including reviewers and organisations.
    pub fn names_mut(&mut self) -> impl Iterator<Item = &mut String> {
        let Record {
            authors,
            editors,
            compilers,
            translators,
            contributors,
            subjects,
            bodies,
            reviews,
            ..
        } = self;
        let reviewers = reviews.iter_mut().map(|review| &mut review.authors);
        [
            authors,
            editors,
            compilers,
            translators,
            contributors,
            subjects,
            bodies,
        ]
        .into_iter()
        .chain(reviewers)
        .flatten()
    }

    /// The full name form of the person whom this record prints as `name`, or `name` itself if the
    /// record has no fuller form.
    pub fn full_name<'a>(&'a self, name: &'a str) -> &'a str {
        self.full_names.get(name).map_or(name, String::as_str)
    }

    /// Whether the work is an article in a periodical or a chapter in a collection.
    pub fn is_part(&self) -> bool {
        matches!(self.kind, Kind::Article | Kind::Chapter)
    }

    /// The record's URL, if it starts with `http://` or `https://`.
    pub fn web_url(&self) -> Option<&str> {
        Some(self.url.as_str())
            .filter(|url| url.starts_with("https://") || url.starts_with("http://"))
    }

    /// Whether a URL or a DOI leads to the work itself.
    pub fn has_full_text(&self) -> bool {
        self.web_url().is_some() || !self.doi.is_empty()
    }

    /// The periodical of an article.
    pub fn periodical(&self) -> Option<&str> {
        Some(self.source.as_str()).filter(|source| self.kind == Kind::Article && !source.is_empty())
    }

    /// The periodicals of the work and of its reviews.
    pub fn periodicals(&self) -> impl Iterator<Item = &str> {
        let of_reviews = self
            .reviews
            .iter()
            .map(|review| review.source.as_str())
            .filter(|source| !source.is_empty());
        self.periodical().into_iter().chain(of_reviews)
    }

    /// Whether the original line contains the first author's family name. The name is absent when a
    /// dash stands for the previous record's author, and in a list of one person's works.
    pub fn line_names_its_author(&self) -> bool {
        let family = self
            .authors
            .first()
            .and_then(|name| name.split([',', ' ', '-', '.']).next());
        let letters = |text: &str| {
            text.to_lowercase()
                .replace(|c: char| !c.is_alphabetic(), "")
        };
        family.is_none_or(|family| {
            self.text.contains(family) || letters(&self.text).contains(&letters(family))
        })
    }

    /// The title, or the whole line of a record that has none.
    pub fn heading(&self) -> &str {
        if self.title.is_empty() {
            &self.text
        } else {
            &self.title
        }
    }

    /// The first and last page of a plain range, in full: `105–08` is 105 to 108.
    pub fn page_range(&self) -> Option<(u32, u32)> {
        let (first, last) = self
            .pages
            .split_once('–')
            .unwrap_or((&self.pages, &self.pages));
        let shared = first.get(..first.len().saturating_sub(last.len()))?;
        Some((first.parse().ok()?, format!("{shared}{last}").parse().ok()?))
    }

    /// The largest number in the extent of a whole publication: 340 of `XII+340`.
    pub fn page_count(&self) -> Option<u32> {
        let numbers = self
            .pages
            .split(|c: char| !c.is_ascii_digit())
            .filter_map(|number| number.parse().ok());
        numbers
            .max()
            .filter(|_| matches!(self.kind, Kind::Book | Kind::Thesis) && !self.pages.contains('–'))
    }

    /// Adds a warning, unless the record already has the same one.
    pub fn warn(&mut self, doubt: Doubt, detail: impl ToString) {
        let warning = Warning {
            doubt,
            detail: detail.to_string(),
        };
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Clears the statement of responsibility if the record's persons have changed since `before`
    /// but the statement has not. An empty statement is rebuilt from the persons when the record is
    /// printed.
    pub fn keep_responsibility_true(&mut self, before: &Record) {
        let stated = |record: &Record| -> Vec<(Role, String)> {
            let is_stated = |(role, name): &(Role, &str)| match role {
                Role::Author => before.responsibility.contains(record.name(name).family),
                _ => !matches!(role, Role::Subject | Role::Reviewer),
            };
            record
                .credits()
                .filter(is_stated)
                .map(|(role, name)| (role, name.to_owned()))
                .collect()
        };
        if self.responsibility == before.responsibility && stated(self) != stated(before) {
            self.responsibility.clear();
        }
    }

    /// Whether the record is small enough to store. The original line, `extra` and the remaining
    /// fields may each take [`limits::RECORD_BYTES`].
    pub fn is_within_limit(&self) -> bool {
        let fields = Record {
            text: String::new(),
            extra: Vec::new(),
            ..self.clone()
        };
        let fits = |json: serde_json::Result<Vec<u8>>| {
            json.is_ok_and(|json| json.len() <= limits::RECORD_BYTES)
        };
        self.text.len() <= limits::RECORD_BYTES
            && fits(serde_json::to_vec(&fields))
            && fits(serde_json::to_vec(&self.extra))
    }

    /// Whether two records are equal apart from their original lines.
    pub fn says_the_same(&self, other: &Record) -> bool {
        *self
            == Record {
                text: self.text.clone(),
                verbatim: self.verbatim,
                ..other.clone()
            }
    }

    /// Whether two records agree in every field that the printed line shows.
    pub fn prints_like(&self, other: &Record) -> bool {
        RecordField::ALL
            .iter()
            .filter(|field| field.spec().is_printed)
            .all(|field| match field {
                // The first class is printed as a heading above the line, so it is not compared.
                RecordField::Classes => {
                    self.classes.iter().skip(1).eq(other.classes.iter().skip(1))
                }
                field => self.value(*field) == other.value(*field),
            })
    }
}
