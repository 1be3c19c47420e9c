//! What the rest of the file, and the catalogue, tell about one record.

use std::collections::HashMap;

use bmj_model::{Kind, Name, Periodical, Record};
use bmj_tagger::{Hints, Label};
use bmj_text::{Script, in_cyrillic_twins};

/// The names, periodicals, publishers and places that are known, which help to read a description.
#[derive(Clone, Debug, Default)]
pub struct Context {
    /// The periodicals' abbreviations, keyed by their spelling in Cyrillic look-alike letters.
    periodicals: HashMap<String, String>,
    /// The name forms of a volume's index, keyed by the same name with the given name first.
    names: HashMap<String, String>,
    pub(crate) hints: Hints,
    /// Few lines of the list are in the volumes' style.
    pub is_foreign: bool,
}

impl Context {
    /// Takes the list of periodicals, and the name forms as an index of names has them.
    pub fn new<'a>(
        periodicals: impl IntoIterator<Item = &'a Periodical>,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Context {
        Context::default().with_lists(periodicals, names)
    }

    /// Adds a file's own list of periodicals and index of names to this context.
    pub fn with_lists<'a>(
        mut self,
        periodicals: impl IntoIterator<Item = &'a Periodical>,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Context {
        for Periodical {
            abbreviation,
            title,
            ..
        } in periodicals
        {
            self.periodicals
                .insert(in_cyrillic_twins(abbreviation), abbreviation.clone());
            self.hints.know(Label::Periodical, abbreviation);
            self.hints.know(Label::Periodical, title);
        }
        self.names.extend(
            names
                .into_iter()
                .map(|form| (Name::of(form).in_natural_order(), form.to_owned())),
        );
        self
    }

    /// Takes the persons, the source, the publisher and the place of a record that is not in doubt.
    pub fn learn(&mut self, record: &Record) {
        if !record.warnings.is_empty() {
            return;
        }
        for (_, form) in record.credits() {
            let natural = record.name(form).in_natural_order();
            if !self.names.contains_key(&natural) {
                self.hints.know(Label::Heading, form);
                self.hints.know(Label::Heading, &natural);
                self.names.insert(natural, form.to_owned());
            }
        }
        let host = if record.kind == Kind::Article {
            Label::Periodical
        } else {
            Label::Collection
        };
        self.hints.know(host, &record.source);
        self.hints.know(Label::Publisher, &record.publisher);
        self.hints.know(Label::Place, &record.place);
    }

    pub(crate) fn periodical(&self, printed: &str) -> Option<&str> {
        self.periodicals
            .get(&in_cyrillic_twins(printed))
            .map(String::as_str)
    }

    /// Corrects an abbreviation typed with Latin look-alike letters. `MJ` becomes `МЈ` even if the
    /// file has no list of periodicals, and so does a mixture of the two scripts.
    pub(crate) fn periodical_name(&self, printed: &str) -> String {
        let twins = in_cyrillic_twins(printed);
        let has = |text: &str, script| text.chars().any(|c| Script::of_letter(c) == Some(script));
        let is_mistyped = twins == "МЈ"
            || (!printed.contains(' ')
                && has(printed, Script::Cyrillic)
                && !has(&twins, Script::Latin));
        self.periodical(printed)
            .unwrap_or(if is_mistyped { &twins } else { printed })
            .to_owned()
    }

    pub(crate) fn inverted(&self, natural: &str) -> Option<&str> {
        self.names.get(natural).map(String::as_str)
    }

    pub(crate) fn knows(&self, form: &str) -> bool {
        self.inverted(&Name::of(form).in_natural_order()) == Some(form)
    }
}
