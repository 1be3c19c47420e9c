//! The thesaurus, which joins the field's terms across languages.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// One meaning, with its terms in each language.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Concept {
    /// The term that it was first given, in English if it had one.
    pub name: String,
    /// By the codes of [`Concept::LANGUAGES`]. Semicolons part a language's terms.
    #[serde(flatten)]
    pub terms: BTreeMap<String, String>,
    /// Search does not use it.
    pub is_off: bool,
}

impl Concept {
    /// ISO 639-1 codes, in the order of the columns of `thesaurus.tsv`. `sh` is Serbian and
    /// Croatian.
    pub const LANGUAGES: [&str; 8] = ["en", "mk", "de", "ru", "pl", "sh", "bg", "fr"];

    /// A concept with these texts, one for each language. It is named after its first term.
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

    /// Those that come with the program.
    pub fn built_in() -> impl Iterator<Item = Concept> {
        let lines = include_str!("../thesaurus.tsv").lines();
        lines
            .filter(|line| !line.is_empty() && !line.starts_with('#'))
            .map(|line| Concept::new(line.split('\t')))
    }

    /// The name of each built-in concept that belongs to a field of study, with the names of the
    /// concepts for that field: `aorist` with `grammar` and `morphology`.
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

    /// Its terms in one language, as they are typed.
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
