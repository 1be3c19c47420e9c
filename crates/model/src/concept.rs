//! The thesaurus, which links the terms of linguistics across languages.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// One meaning, with its terms in each language.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Concept {
    /// The concept's key: its first term when it was created, which is English if it had an English
    /// term.
    pub name: String,
    /// The terms of each language, separated by semicolons and keyed by a code from
    /// [`Concept::LANGUAGES`].
    #[serde(flatten)]
    pub terms: BTreeMap<String, String>,
    /// Whether an editor has switched the concept off, so that search ignores it.
    pub is_off: bool,
}

impl Concept {
    /// ISO 639-1 codes, in the order of the columns of `thesaurus.tsv`. `sh` is Serbian and
    /// Croatian.
    pub const LANGUAGES: [&str; 8] = ["en", "mk", "de", "ru", "pl", "sh", "bg", "fr"];

    /// Builds a concept from one text for each of [`Concept::LANGUAGES`], and names it after its
    /// first term.
    pub fn new<'a>(texts: impl IntoIterator<Item = &'a str>) -> Concept {
        let terms = Concept::LANGUAGES
            .into_iter()
            .zip(texts)
            .map(|(code, text)| (code.to_owned(), text.to_owned()));
        let concept = Concept {
            terms: terms.collect(),
            ..Concept::default()
        };
        let name = concept
            .all_terms()
            .next()
            .map(|(_, term)| term.to_owned())
            .unwrap_or_default();
        Concept { name, ..concept }
    }

    /// The concepts that are built into the program.
    pub fn built_in() -> impl Iterator<Item = Concept> {
        let lines = include_str!("../thesaurus.tsv").lines();
        lines
            .filter(|line| !line.is_empty() && !line.starts_with('#'))
            .map(|line| Concept::new(line.split('\t')))
    }

    /// Pairs the name of each built-in concept with the names of the fields of study that it
    /// belongs to: `aorist` with `grammar` and `morphology`. Concepts in no field are left out.
    pub fn built_in_fields() -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
        let mut fields = Vec::new();
        include_str!("../thesaurus.tsv")
            .lines()
            .filter_map(move |line| {
                if line.starts_with('#') {
                    fields = line
                        .split_once(" → ")
                        .map_or(Vec::new(), |(_, names)| names.split("; ").collect());
                    return None;
                }
                Some((line.split([';', '\t']).next()?, fields.clone()))
                    .filter(|(name, fields)| !name.is_empty() && !fields.is_empty())
            })
    }

    /// The concept's terms in one language, as one text with semicolons between them.
    pub fn text(&self, language: &str) -> &str {
        self.terms.get(language).map_or("", String::as_str)
    }

    /// Each term with its language.
    pub fn all_terms(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let of = |language: &'static str| {
            self.text(language)
                .split(';')
                .map(move |term| (language, term.trim()))
        };
        Concept::LANGUAGES
            .into_iter()
            .flat_map(of)
            .filter(|(_, term)| !term.is_empty())
    }
}
