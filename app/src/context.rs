//! What a page knows of its request, and its texts in the reader's language.

use std::sync::Arc;

use bmj_export::{Context, Wording};
use bmj_model::{Account, Authorities, Class, Message, RecordField, RecordId};

use crate::Language;

/// What every page knows about the request that it answers.
#[derive(Clone, Default)]
pub struct PageContext {
    pub language: Language,
    pub authorities: Arc<Authorities>,
    pub path: String,
    /// Without `lang` and `latin`.
    pub query: String,
    /// The site's public address, without a slash at the end.
    pub base_url: String,
    /// Whether to show the links for editors. It grants nothing.
    pub is_signed_in: bool,
    /// Set within the editors' area.
    pub editor: Option<Editor>,
    /// Whether the reader has asked for Cyrillic in Latin letters.
    pub in_latin: bool,
    /// The records on the reader's own list.
    pub marked: Vec<RecordId>,
}

/// The editor who is signed in, with what their forms need.
#[derive(Clone, Default)]
pub struct Editor {
    pub account: Account,
    /// Goes with every form, and proves that the form is ours.
    pub csrf: String,
    /// The catalogue's last action.
    pub position: i64,
}

impl PageContext {
    /// The text under this key, in the reader's language.
    pub fn text(&self, key: &str) -> String {
        self.language.text(key)
    }

    /// The language of the words that we add to a line or a citation.
    pub fn wording(&self) -> Wording {
        if self.language == Language::Macedonian {
            Wording::Macedonian
        } else {
            Wording::English
        }
    }

    /// The text for one value of an enum: `word("kind", "book")`.
    pub fn word(&self, family: &str, word: &str) -> String {
        self.language.text(&[family, "-", word].concat())
    }

    /// The message in the reader's language.
    pub fn tell(&self, message: &Message) -> String {
        if message.args.iter().all(|(name, _)| name != "part") {
            return self.language.tell(message);
        }
        // That argument is a field's key.
        let mut message = message.clone();
        for (_, key) in message.args.iter_mut().filter(|(name, _)| name == "part") {
            *key = self.field_name(key);
        }
        self.language.tell(&message)
    }

    /// The text under this key, with its one argument filled in.
    pub fn with(&self, key: &'static str, name: &'static str, value: impl ToString) -> String {
        self.tell(&Message::new(key).with(name, value))
    }

    /// The text under this key, with the number as its argument `count`.
    pub fn count(&self, key: &'static str, count: usize) -> String {
        self.with(key, "count", count)
    }

    /// What administrators wrote in this language, or else the built-in text.
    pub fn own_or(&self, macedonian: &str, english: &str, key: &str) -> String {
        let written = [
            (Language::Macedonian, macedonian),
            (Language::English, english),
        ];
        let own = written
            .into_iter()
            .find(|(language, _)| *language == self.language)
            .map_or("", |(_, text)| text);
        if own.is_empty() {
            self.text(key)
        } else {
            own.to_owned()
        }
    }

    /// A class's name: the English one, if it has one, for any reader who has not chosen
    /// Macedonian.
    pub fn class_name<'a>(&self, class: &'a Class) -> &'a str {
        if self.language == Language::Macedonian || class.name_en.is_empty() {
            &class.name
        } else {
            &class.name_en
        }
    }

    /// A class's code and name.
    pub fn class_heading(&self, class: &Class) -> String {
        format!("{}. {}", class.code, self.class_name(class))
    }

    /// What a field of a record, or of anything else that is stored, is called.
    pub fn field_name(&self, key: &str) -> String {
        let role = key.strip_suffix('s').map(|role| format!("roles-{role}"));
        let mut keys = role
            .into_iter()
            .chain([format!("part-{}", key.replace('_', "-"))]);
        keys.find(|key| self.language.has(key))
            .map_or_else(|| key.to_owned(), |key| self.text(&key))
    }

    /// The name of a word that a field with choices can have.
    pub fn choice_name(&self, field: RecordField, word: &str) -> String {
        match field {
            // Spelt out, so that the search for unused translations finds it.
            RecordField::Genre => self.word("genre", word),
            _ => self.word(field.key(), word),
        }
    }

    /// What exports and citations need to know of the site.
    pub fn export_context(&self) -> Context<'_> {
        Context {
            authorities: &self.authorities,
            base_url: &self.base_url,
        }
    }

    /// The site's name: the one that administrators gave it, or else the built-in one.
    pub fn site_name(&self) -> String {
        self.own_or(
            &self.authorities.site.name_mk,
            &self.authorities.site.name_en,
            "site-name",
        )
    }

    /// The first value of a parameter of this page's URL; empty if it has none.
    pub fn parameter(&self, name: &str) -> String {
        let mut pairs = form_urlencoded::parse(self.query.as_bytes());
        pairs
            .find(|(other, _)| other == name)
            .map(|(_, value)| bmj_text::tidy(&value))
            .unwrap_or_default()
    }

    /// This page's address with one parameter set, or with an empty value taken out.
    pub fn here_with(&self, name: &str, value: &str) -> String {
        self.here_with_all(&[(name, value)])
    }

    /// This page's URL with these parameters set. A parameter with an empty value is removed.
    pub(crate) fn here_with_all(&self, changed: &[(&str, &str)]) -> String {
        let others = form_urlencoded::parse(self.query.as_bytes())
            .filter(|(other, _)| changed.iter().all(|(name, _)| name != other));
        let own = changed
            .iter()
            .filter(|(_, value)| !value.is_empty())
            .map(|&(name, value)| (name.into(), value.into()));
        // Two slashes at the start would name another host.
        crate::links::with_query(
            &format!("/{}", self.path.trim_start_matches(['/', '\\'])),
            others.chain(own),
        )
    }
}
