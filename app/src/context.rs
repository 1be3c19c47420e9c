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
    /// The URL's query, without the parameters `lang` and `latin`.
    pub query: String,
    /// The site's public address, without a slash at the end.
    pub base_url: String,
    /// Whether to show the links for editors. It gives no access: the guard checks the login
    /// itself.
    pub is_signed_in: bool,
    /// The editor and the token of their forms. It is `None` outside the editors' area.
    pub editor: Option<Editor>,
    /// Whether the reader has asked to see Cyrillic text in Latin letters.
    pub in_latin: bool,
    /// The records on the reader's own list.
    pub marked: Vec<RecordId>,
}

/// The editor who is signed in, with what their forms need.
#[derive(Clone, Default)]
pub struct Editor {
    pub account: Account,
    /// The token that every form carries, to show that the form came from this site.
    pub csrf: String,
    /// The id of the catalogue's last action when the request arrived.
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
        // The argument `part` is a field's key, which the reader must see as the field's name.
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

    /// The text that administrators wrote in the reader's language, or else the built-in text under
    /// `key`.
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

    /// The label of a field of a record, a person or anything else that is stored.
    pub fn field_name(&self, key: &str) -> String {
        let role = key.strip_suffix('s').map(|role| format!("roles-{role}"));
        let mut keys = role
            .into_iter()
            .chain([format!("part-{}", key.replace('_', "-"))]);
        keys.find(|key| self.language.has(key))
            .map_or_else(|| key.to_owned(), |key| self.text(&key))
    }

    /// The label of one choice of a field, such as a kind or a genre.
    pub fn choice_name(&self, field: RecordField, word: &str) -> String {
        match field {
            // The prefix is written out, so that the test for unused translations finds it.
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

    /// This page's URL with one parameter set. An empty value removes the parameter.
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
        // A browser would read a path that starts with two slashes as another host's name.
        crate::links::with_query(
            &format!("/{}", self.path.trim_start_matches(['/', '\\'])),
            others.chain(own),
        )
    }
}
