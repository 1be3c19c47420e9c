use std::collections::BTreeMap;

use borsh::{BorshDeserialize, BorshSchema, BorshSerialize};
use serde::{Deserialize, Serialize};

use crate::words::worded_enum;
use crate::{ClassCode, Doubt, Name, RecordId, Role, Warning, limits};

worded_enum! {
    #[derive(Default, BorshSerialize, BorshDeserialize, BorshSchema)]
    Kind {
        Book = "book",
        Article = "article",
        Chapter = "chapter",
        Thesis = "thesis",
        #[default]
        Other = "other",
    }
}

pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Declares a struct whose JSON has no empty fields. The index holds it as Borsh, which is quicker to read.
macro_rules! sparse_struct {
    ($(#[$about:meta])* $name:ident { $($(#[$note:meta])* $field:ident: $type:ty,)+ }) => {
        $(#[$about])*
        #[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        #[derive(BorshSerialize, BorshDeserialize, BorshSchema)]
        #[serde(default)]
        pub struct $name {
            $($(#[$note])* #[serde(skip_serializing_if = "is_default")] pub $field: $type,)+
        }
    };
}

sparse_struct! {
    /// One bibliographic description. An empty text means that the description does not say.
    Record {
        volume: u32,
        number: u32,
        kind: Kind,
        title: String,
        authors: Vec<String>,
        editors: Vec<String>,
        compilers: Vec<String>,
        translators: Vec<String>,
        contributors: Vec<String>,
        subjects: Vec<String>,
        /// From a name as this record prints it to the full form in the volume's index.
        full_names: BTreeMap<String, String>,
        /// What follows ` / `, as printed.
        responsibility: String,
        edition: String,
        place: String,
        publisher: String,
        /// The periodical of an article, or the title of a chapter's collection.
        source: String,
        /// The record that describes a chapter's collection.
        collection: Option<RecordId>,
        issue: String,
        year: Option<i32>,
        /// The year as printed, when that is more or less than a plain year: `1967/68`, `19--?`.
        year_text: String,
        /// A newspaper's day, as `1968-05-02`.
        date: String,
        /// A range for a part, the extent for a whole: `45–47`, `XII+340`.
        pages: String,
        series: String,
        notes: Vec<String>,
        reviews: Vec<Review>,
        /// The main one first.
        classes: Vec<ClassCode>,
        language: String,
        keywords: Vec<String>,
        doi: String,
        isbn: String,
        issn: String,
        url: String,
        /// Fields of an imported file that have no place above, under the file's names for them.
        extra: Vec<(String, String)>,
        /// The original line or entry.
        text: String,
        /// Whether `text` is a printed line that still agrees with the fields, and so is what readers see.
        verbatim: bool,
        warnings: Vec<Warning>,
    }
}

sparse_struct! {
    /// A review of the work, or a reply to one.
    Review {
        authors: Vec<String>,
        source: String,
        issue: String,
        year: Option<i32>,
        year_text: String,
        date: String,
        pages: String,
        /// Its title, or anything else that is printed with it.
        note: String,
        reply: bool,
    }
}

impl Record {
    pub fn id(&self) -> RecordId {
        RecordId { volume: self.volume, number: self.number }
    }

    /// Empty for reviewers, who are in [`Record::reviews`].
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

    /// Adds a name once. A reviewer with no review to belong to is a contributor.
    pub fn credit(&mut self, role: Role, name: String) {
        let names = match role {
            Role::Author => &mut self.authors,
            Role::Editor => &mut self.editors,
            Role::Compiler => &mut self.compilers,
            Role::Translator => &mut self.translators,
            Role::Contributor | Role::Reviewer => &mut self.contributors,
            Role::Subject => &mut self.subjects,
        };
        if !name.is_empty() && !names.contains(&name) {
            names.push(name);
        }
    }

    /// Exports list the compilers among the editors too.
    pub fn keep_compilers_apart(&mut self) {
        if self.editors.ends_with(&self.compilers) {
            self.editors.truncate(self.editors.len() - self.compilers.len());
        }
    }

    /// Every name as printed, with its role; the reviewers last.
    pub fn credits(&self) -> impl Iterator<Item = (Role, &str)> {
        let own = Role::OF_A_WORK.into_iter().flat_map(|role| self.names(role).iter().map(move |name| (role, name)));
        let reviewers = self.reviews.iter().flat_map(|review| &review.authors).map(|name| (Role::Reviewer, name));
        own.chain(reviewers).map(|(role, name)| (role, name.as_str()))
    }

    pub fn names_mut(&mut self) -> impl Iterator<Item = &mut String> {
        let Record { authors, editors, compilers, translators, contributors, subjects, reviews, .. } = self;
        let reviewers = reviews.iter_mut().map(|review| &mut review.authors);
        [authors, editors, compilers, translators, contributors, subjects].into_iter().chain(reviewers).flatten()
    }

    /// The fields that are one plain text, by their names.
    pub fn texts_mut(&mut self) -> [(&'static str, &mut String); 14] {
        macro_rules! named {
            ($($field:ident),+) => { [$((stringify!($field), &mut self.$field)),+] };
        }
        named!(
            title,
            responsibility,
            edition,
            place,
            publisher,
            source,
            issue,
            pages,
            series,
            language,
            doi,
            isbn,
            issn,
            url
        )
    }

    /// The form that identifies the person whom this record prints as `name`.
    pub fn full_name<'a>(&'a self, name: &'a str) -> &'a str {
        self.full_names.get(name).map_or(name, String::as_str)
    }

    pub fn periodical(&self) -> Option<&str> {
        Some(self.source.as_str()).filter(|source| self.kind == Kind::Article && !source.is_empty())
    }

    /// The periodicals of the work and of its reviews.
    pub fn periodicals(&self) -> impl Iterator<Item = &str> {
        let of_reviews = self.reviews.iter().map(|review| review.source.as_str()).filter(|source| !source.is_empty());
        self.periodical().into_iter().chain(of_reviews)
    }

    /// The title, or the whole line of a record that has none.
    pub fn heading(&self) -> &str {
        if self.title.is_empty() { &self.text } else { &self.title }
    }

    /// The first and last page of a plain range, in full: `105–08` is 105 to 108.
    pub fn page_range(&self) -> Option<(u32, u32)> {
        let (first, last) = self.pages.split_once('–').unwrap_or((&self.pages, &self.pages));
        let shared = first.get(..first.len().saturating_sub(last.len()))?;
        Some((first.parse().ok()?, format!("{shared}{last}").parse().ok()?))
    }

    /// The largest number in the extent of a whole publication: 340 of `XII+340`.
    pub fn page_count(&self) -> Option<u32> {
        let numbers = self.pages.split(|c: char| !c.is_ascii_digit()).filter_map(|number| number.parse().ok());
        numbers.max().filter(|_| matches!(self.kind, Kind::Book | Kind::Thesis) && !self.pages.contains('–'))
    }

    pub fn warn(&mut self, doubt: Doubt, detail: impl ToString) {
        let warning = Warning { doubt, detail: detail.to_string() };
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Drops the printed statement of responsibility if the persons have changed and it has not, so that it is made anew.
    pub fn keep_responsibility_true(&mut self, before: &Record) {
        let stated = |record: &Record| -> Vec<(Role, String)> {
            let is_stated = |(role, name): &(Role, &str)| match role {
                Role::Author => before.responsibility.contains(Name::of(name).family),
                _ => !matches!(role, Role::Subject | Role::Reviewer),
            };
            record.credits().filter(is_stated).map(|(role, name)| (role, name.to_owned())).collect()
        };
        if self.responsibility == before.responsibility && stated(self) != stated(before) {
            self.responsibility.clear();
        }
    }

    pub fn is_within_limit(&self) -> bool {
        let fields = Record { text: String::new(), ..self.clone() };
        self.text.len() <= limits::RECORD_BYTES
            && serde_json::to_vec(&fields).is_ok_and(|json| json.len() <= limits::RECORD_BYTES)
    }

    /// Whether the two differ only in their original lines.
    pub fn says_the_same(&self, other: &Record) -> bool {
        *self == Record { text: self.text.clone(), verbatim: self.verbatim, ..other.clone() }
    }

    /// Whether the two would be printed alike.
    pub fn prints_like(&self, other: &Record) -> bool {
        let printed = |record: &Record| Record {
            subjects: Vec::new(),
            full_names: BTreeMap::new(),
            classes: record.classes.iter().skip(1).cloned().collect(),
            language: String::new(),
            keywords: Vec::new(),
            doi: String::new(),
            isbn: String::new(),
            issn: String::new(),
            url: String::new(),
            extra: Vec::new(),
            verbatim: false,
            warnings: Vec::new(),
            ..record.clone()
        };
        printed(self) == printed(other)
    }
}
