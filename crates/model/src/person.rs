//! Persons, and the roles that they have in records.

use serde::{Deserialize, Serialize};

use crate::macros::worded_enum;

worded_enum! {
    /// The role that a person has in a record.
    Role {
        Author = "author",
        Editor = "editor",
        Compiler = "compiler",
        Translator = "translator",
        /// The author of a preface, a commentary or illustrations.
        Contributor = "contributor",
        Reviewer = "reviewer",
        Subject = "subject",
    }
}

impl Role {
    /// The roles that a record lists itself; reviewers belong to its reviews.
    pub const OF_A_WORK: [Role; 6] = [
        Role::Author,
        Role::Editor,
        Role::Compiler,
        Role::Translator,
        Role::Contributor,
        Role::Subject,
    ];
}

/// A person, with all the forms of their name. A name form that belongs to no stored person counts
/// as a separate person.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Person {
    /// The preferred name form, which also identifies the person in URLs.
    pub name: String,
    /// The person's other name forms.
    pub aliases: Vec<String>,
    pub born: Option<i32>,
    pub died: Option<i32>,
    pub wikidata: String,
    pub viaf: String,
    pub orcid: String,
    pub conor: String,
}

impl Person {
    /// A person of whom nothing is known but this name form.
    pub fn named(name: &str) -> Person {
        Person {
            name: name.to_owned(),
            ..Person::default()
        }
    }

    /// All the person's name forms, the preferred one first.
    pub fn forms(&self) -> impl Iterator<Item = &str> {
        std::iter::once(&self.name)
            .chain(&self.aliases)
            .map(String::as_str)
    }

    /// The years of birth and death as `1921–1993`, or nothing when neither is known.
    pub fn life_years(&self) -> Option<String> {
        let text = |year: Option<i32>| year.map(|year| year.to_string()).unwrap_or_default();
        self.born
            .or(self.died)
            .map(|_| format!("{}–{}", text(self.born), text(self.died)))
    }

    /// The person's identifiers in outside registers, each as the register's name, the identifier
    /// and its URL.
    pub fn identifiers(&self) -> impl Iterator<Item = (&'static str, &str, String)> {
        [
            (
                "Wikidata",
                &self.wikidata,
                "https://www.wikidata.org/entity/",
            ),
            ("VIAF", &self.viaf, "https://viaf.org/viaf/"),
            ("ORCID", &self.orcid, bmj_text::identifiers::ORCID_URL),
            (
                "CONOR",
                &self.conor,
                "https://plus.cobiss.net/cobiss/mk/mk/conor/",
            ),
        ]
        .into_iter()
        .filter(|(_, id, _)| !id.is_empty())
        .map(|(register, id, base)| (register, id.as_str(), format!("{base}{id}")))
    }
}
