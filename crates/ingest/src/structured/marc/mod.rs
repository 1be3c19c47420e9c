//! Library records: MARC 21 and UNIMARC/COMARC, as ISO 2709, as XML, and as text.

mod cobiss;
mod iso2709;
mod marc21;
mod marc8;
mod marcxml;
mod mnemonic;
pub mod punctuation;
pub mod relators;
mod unimarc;

use std::fmt;

use bmj_model::{Kind, Message, Person, Record, RecordField, Role};

use super::Collector;
use super::builder::RecordBuilder;
use crate::grammar::pieces::expressions;
use crate::grammar::{details, names};
use crate::{When, html};
pub use cobiss::read as read_cobiss;
pub use iso2709::{as_text, is_iso2709, read as read_iso2709};
pub use marc21::{is_about_the_work, without_copyright_mark};
pub use marcxml::read as read_xml;
pub use mnemonic::read as read_mnemonic;
use punctuation::bare;

expressions! {
    /// Where a field starts in an entry's text, which is on one line: `245 $a`, `008 `
    FIELD_IN_TEXT = r"(?: ^ | \s ) (?: (?<tag> \d{3} | ID ) \s \$ | (?<control> 00\d ) \s )";

    /// `12 (2003), 1`, as German catalogues give the volume, the year and the number
    GERMAN_PLACE = r"^ (?<volume> \d{1,3} (?: [/-] \d{1,3} )? ) \s? \( (?<year> %PLAIN_YEAR% ) (?: / \d+ )? \) (?: ,? \s? (?<number> \d{1,3} (?: [/-] \d{1,3} )? ) , )?";
}

/// A control field has one subfield, whose code is a space.
#[derive(Clone, Default)]
struct Field {
    tag: String,
    /// The second indicator, where the format has them and it is not blank.
    indicator: Option<char>,
    subfields: Vec<(char, String)>,
}

#[derive(Default)]
struct Marc {
    leader: String,
    fields: Vec<Field>,
}

impl Field {
    fn all<'a>(&'a self, codes: &'a str) -> impl Iterator<Item = &'a str> {
        self.subfields
            .iter()
            .filter(|(code, _)| codes.contains(*code))
            .map(|(_, value)| value.trim())
    }

    fn first<'a>(&'a self, codes: &'a str) -> &'a str {
        self.all(codes).next().unwrap_or_default()
    }

    fn joined(&self, codes: &str, between: &str) -> String {
        self.all(codes)
            .map(bare)
            .filter(|value| !value.is_empty())
            .collect::<Vec<_>>()
            .join(between)
    }

    /// Our own export has no punctuation to take off.
    fn joined_as(&self, is_punctuated: bool, codes: &str, between: &str) -> String {
        if is_punctuated {
            self.joined(codes, between)
        } else {
            self.all(codes).collect::<Vec<_>>().join(between)
        }
    }

    fn content(&self) -> String {
        let subfield = |(code, value): &(char, String)| {
            if *code == ' ' {
                value.clone()
            } else {
                format!("${code} {value}")
            }
        };
        self.subfields
            .iter()
            .map(subfield)
            .collect::<Vec<_>>()
            .join(" ")
    }
}

impl fmt::Display for Marc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.fields
            .iter()
            .try_for_each(|field| writeln!(f, "{} {}", field.tag, field.content()))
    }
}

impl Marc {
    fn tagged<'a>(&'a self, tag: &'a str) -> impl Iterator<Item = &'a Field> {
        self.fields.iter().filter(move |field| field.tag == tag)
    }

    fn first<'a>(&'a self, tag: &'a str, codes: &'a str) -> &'a str {
        self.tagged(tag)
            .flat_map(|field| field.all(codes))
            .next()
            .unwrap_or_default()
    }

    fn is_unimarc(&self) -> bool {
        self.tagged("200").next().is_some() && self.tagged("245").next().is_none()
    }

    fn is_ours(&self) -> bool {
        self.first("003", " ") == "bmj"
    }

    fn collect(mut self, line: usize, collector: &mut Collector<'_>) -> Result<(), Message> {
        if self.fields.is_empty() {
            collector.reject(line, "problem-bad-entry", &self.leader);
            return Ok(());
        }
        if !self.is_ours() {
            // MARC-8 writes what it lacks as `&#x201E;`, whose end is no punctuation.
            let values = self
                .fields
                .iter_mut()
                .flat_map(|field| &mut field.subfields)
                .filter(|(code, _)| *code != ' ');
            values.for_each(|(_, value)| {
                *value = html::to_text(&punctuation::without_sorting_marks(value)).into_owned()
            });
        }
        collector.add(line, self.builder())
    }

    fn builder(&self) -> RecordBuilder {
        let mut builder = RecordBuilder::new(&self.to_string(), Kind::Book);
        if builder.size() <= bmj_model::limits::RECORD_BYTES {
            builder.is_ours = self.is_ours();
            if self.is_unimarc() {
                unimarc::fill(self, &mut builder)
            } else {
                marc21::fill(self, &mut builder)
            }
        }
        builder
    }
}

/// Reads the entry again that a stored record was made from. Its leader and indicators are not in
/// its text.
pub fn read_again(record: &Record) -> Option<Record> {
    let starts: Vec<_> = FIELD_IN_TEXT.captures_iter(&record.text).collect();
    starts
        .first()
        .filter(|first| first.get_match().start() == 0)?;
    let field = |(at, start): (usize, &regex::Captures<'_>)| {
        let end = starts
            .get(at + 1)
            .map_or(record.text.len(), |next| next.get_match().start());
        let content = &record.text[start.get_match().end()..end];
        let subfield = |text: &str| Some((text.chars().next()?, text.get(1..)?.trim().to_owned()));
        let (tag, subfields) = match start.name("tag") {
            Some(tag) => (
                tag.as_str(),
                content.split(" $").filter_map(subfield).collect(),
            ),
            None => (&start["control"], vec![(' ', content.to_owned())]),
        };
        Field {
            tag: tag.to_owned(),
            indicator: None,
            subfields,
        }
    };
    let mut marc = Marc {
        leader: String::new(),
        fields: starts.iter().enumerate().map(field).collect(),
    };
    let level = if record.is_part() { 'a' } else { 'm' };
    marc.leader = format!(
        "{:>7}{level}{:>11}",
        'a',
        if marc.is_ours() { 'n' } else { ' ' }
    );
    marc.builder().finish().ok().map(|(record, ..)| record)
}

/// How a field of the record is read from one of the MARC formats.
enum Reading {
    /// From these tags: the first of these subfields, as it stands.
    First(&'static str, &'static str),
    /// From these tags: all these subfields without their punctuation, with this between them.
    Joined(&'static str, &'static str, &'static str),
    /// The format's `fill` reads it, from a tag that holds several fields.
    InFill,
    /// The format has no place for it.
    Absent,
}

/// Reads a tag that holds one field of the record, or keeps one that holds none.
fn read_plain(
    field: &Field,
    readings: fn(RecordField) -> Reading,
    is_punctuated: bool,
    builder: &mut RecordBuilder,
) {
    let is_among = |tags: &str| tags.split(' ').any(|tag| tag == field.tag);
    let read = |own: &RecordField| match readings(*own) {
        Reading::First(tags, codes) if is_among(tags) => {
            Some((*own, field.first(codes).to_owned()))
        }
        Reading::Joined(tags, codes, between) if is_among(tags) => {
            Some((*own, field.joined_as(is_punctuated, codes, between)))
        }
        _ => None,
    };
    match RecordField::ALL.iter().find_map(read) {
        Some((own, value)) if super::builder::ALSO_IN_EXTRA.contains(&own) => {
            builder.put(own, &value);
            builder.keep(&field.tag, &field.content());
        }
        Some((own, value)) => builder.set(own, &field.tag, &value),
        None => builder.keep(&field.tag, &field.content()),
    }
}

/// Reads a title's subfields. `numbering` is the code of the one that numbers a part: at the end,
/// it is the volume.
fn set_title(
    builder: &mut RecordBuilder,
    tag: &str,
    mut parts: &[&(char, String)],
    subtitle: char,
    numbering: char,
) {
    if let [rest @ .., (code, value)] = parts
        && let Some(volume) =
            details::volume_named(bare(value)).filter(|_| *code == numbering && !rest.is_empty())
        && builder.put(RecordField::IssueVolume, &volume)
    {
        parts = rest;
    }
    // An equals sign before a subfield says that it is the title in another language.
    let parallel = parts
        .iter()
        .position(|(_, value)| value.trim_end().ends_with('='))
        .map_or(parts.len(), |at| at + 1);
    let (own, parallel) = parts.split_at(parallel);
    builder.set(
        RecordField::Title,
        tag,
        &joined_title(own.iter().copied(), subtitle),
    );
    builder.put(
        RecordField::ParallelTitles,
        &joined_title(parallel.iter().copied(), subtitle),
    );
}

fn set_responsibility(builder: &mut RecordBuilder, tag: &str, statement: &str) {
    let of_authors = statement.split(';').next().unwrap_or_default();
    builder.record.et_al |= names::without_others(of_authors.trim()).1;
    builder.set(RecordField::Responsibility, tag, statement);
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
fn credit(
    builder: &mut RecordBuilder,
    tag: &str,
    role: Role,
    name: &str,
    aliases: Vec<String>,
    dates: &str,
) {
    let name = bmj_text::tidy(name);
    // In both formats, the tags of organisations and meetings have 1 as their second digit.
    builder.credit(role, &name, tag.get(1..2) == Some("1"));
    let (born, died) = dates
        .split_once(bmj_text::is_dash)
        .map_or((None, None), |(born, died)| {
            (When::parse(born).year, When::parse(died).year)
        });
    let aliases = aliases
        .iter()
        .map(|alias| bmj_text::tidy(alias))
        .filter(|alias| *alias != name && !alias.is_empty())
        .collect();
    let person = Person {
        aliases,
        born,
        died,
        ..Person::named(&name)
    };
    if person != Person::named(&name) && !name.is_empty() {
        builder.persons.push(person);
    }
}

/// Reads `Vol. 5, no. 2 (1991), p. 51-56`.
pub fn set_place_in_host(builder: &mut RecordBuilder, name: &str, text: &str) {
    let text = &GERMAN_PLACE
        .replace(text, "Vol. $volume, no. $number ($year)")
        .replace("no.  (", "(")
        .replace("Seite ", "S. ");
    let mut found = crate::grammar::numbering::of_a_part(text);
    details::read_issue_word(text, &mut found);
    builder.set(RecordField::IssueVolume, name, found.issue_parts().0);
    builder.set(RecordField::IssueNumber, name, found.issue_parts().1);
    builder.set(RecordField::Pages, name, &found.pages);
    builder.set(
        RecordField::Year,
        name,
        &found.year.map(|year| year.to_string()).unwrap_or_default(),
    );
}
