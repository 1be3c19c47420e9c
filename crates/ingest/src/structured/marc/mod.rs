//! Library records: MARC 21 and UNIMARC/COMARC, as ISO 2709, as XML, and as the text that COBISS exports.

mod cobiss;
mod iso2709;
mod marc21;
mod marc8;
mod marcxml;
mod unimarc;

use std::fmt;

use bmj_model::{Kind, Message, Person, Role};

use super::Collector;
use super::draft::{Draft, Slot};
use crate::When;
pub use cobiss::read as read_cobiss;
pub use iso2709::{as_text, is_iso2709, read as read_iso2709};
pub use marcxml::read as read_xml;

/// A control field has one subfield, whose code is a space.
#[derive(Clone, Default)]
struct Field {
    tag: String,
    subfields: Vec<(char, String)>,
}

#[derive(Default)]
struct Marc {
    leader: String,
    fields: Vec<Field>,
}

impl Field {
    fn all<'a>(&'a self, codes: &'a str) -> impl Iterator<Item = &'a str> {
        self.subfields.iter().filter(|(code, _)| codes.contains(*code)).map(|(_, value)| value.trim())
    }

    fn first<'a>(&'a self, codes: &'a str) -> &'a str {
        self.all(codes).next().unwrap_or_default()
    }

    fn joined(&self, codes: &str, between: &str) -> String {
        self.all(codes).map(bare).filter(|value| !value.is_empty()).collect::<Vec<_>>().join(between)
    }

    fn content(&self) -> String {
        let subfield =
            |(code, value): &(char, String)| if *code == ' ' { value.clone() } else { format!("${code} {value}") };
        self.subfields.iter().map(subfield).collect::<Vec<_>>().join(" ")
    }
}

impl fmt::Display for Marc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.fields.iter().try_for_each(|field| writeln!(f, "{} {}", field.tag, field.content()))
    }
}

impl Marc {
    fn tagged<'a>(&'a self, tag: &'a str) -> impl Iterator<Item = &'a Field> {
        self.fields.iter().filter(move |field| field.tag == tag)
    }

    fn first<'a>(&'a self, tag: &'a str, codes: &'a str) -> &'a str {
        self.tagged(tag).flat_map(|field| field.all(codes)).next().unwrap_or_default()
    }

    fn collect(&self, line: usize, collector: &mut Collector<'_>) -> Result<(), Message> {
        if self.fields.is_empty() {
            collector.reject(line, "problem-bad-entry", &self.leader);
            return Ok(());
        }
        let mut draft = Draft::new(&self.to_string(), Kind::Book);
        if draft.size() <= bmj_model::limits::RECORD_BYTES {
            let is_unimarc = self.tagged("200").next().is_some() && self.tagged("245").next().is_none();
            if is_unimarc { unimarc::fill(self, &mut draft) } else { marc21::fill(self, &mut draft) }
        }
        collector.add(line, draft)
    }
}

/// Without the punctuation that catalogues put before the next subfield. An initial keeps its full stop.
fn bare(value: &str) -> &str {
    let value = value.trim().trim_end_matches([' ', '/', ':', ';', '=', ',']);
    let last_word = value.strip_suffix('.').and_then(|rest| rest.rsplit([' ', '.', '-']).next());
    match last_word {
        Some(word)
            if word.chars().filter(|c| c.is_alphabetic()).count() > 3
                || word.ends_with(|c: char| !c.is_alphabetic() && c < '\u{300}') =>
        {
            &value[..value.len() - 1]
        }
        _ => value,
    }
}

/// A colon goes before the subtitle, and a full stop before the other parts.
fn joined_title<'a>(parts: impl Iterator<Item = &'a (char, String)>, subtitle: char) -> String {
    let mut title = String::new();
    for (code, value) in parts {
        if !title.is_empty() {
            title.push_str(if *code == subtitle { ": " } else { ". " });
        }
        title.push_str(bare(value));
    }
    title
}

/// Credits the person, and notes the other forms of the name and the years in `dates`.
fn credit(draft: &mut Draft, role: Role, name: &str, aliases: Vec<String>, dates: &str) {
    let name = bmj_text::tidy(name);
    draft.set(Some(Slot::Name(role)), "", &name);
    let (born, died) = dates
        .split_once(bmj_text::is_dash)
        .map_or((None, None), |(born, died)| (When::parse(born).year, When::parse(died).year));
    let aliases =
        aliases.iter().map(|alias| bmj_text::tidy(alias)).filter(|alias| *alias != name && !alias.is_empty()).collect();
    let person = Person { aliases, born, died, ..Person::named(&name) };
    if person != Person::named(&name) && !name.is_empty() {
        draft.persons.push(person);
    }
}

/// Reads `Vol. 5, no. 2 (1991), p. 51-56`.
fn set_place_in_host(draft: &mut Draft, name: &str, text: &str) {
    let found = crate::grammar::elements_of_a_part(text);
    draft.set(Some(Slot::Issue), name, &found.issue);
    draft.set(Some(Slot::Pages), name, &found.pages);
    draft.set(Some(Slot::When), name, &found.year.map(|year| year.to_string()).unwrap_or_default());
}
