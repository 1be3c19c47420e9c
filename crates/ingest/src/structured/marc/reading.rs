//! What the readers of MARC 21 and UNIMARC share.

use bmj_model::{Person, RecordField, Role};
use bmj_reference::{When, details, expressions, names};

use super::super::builder::{ALSO_IN_EXTRA, RecordBuilder};
use super::punctuation::bare;
use super::record::Field;

expressions! {
    /// `12 (2003), 1`, as German catalogues give the volume, the year and the number
    GERMAN_PLACE = r"^ (?<volume> \d{1,3} (?: [/-] \d{1,3} )? ) \s? \( (?<year> %PLAIN_YEAR% ) (?: / \d+ )? \) (?: ,? \s? (?<number> \d{1,3} (?: [/-] \d{1,3} )? ) , )?";
}

/// How a field of the record is read from one of the MARC formats.
pub enum Reading {
    /// Tags and subfield codes. The value is the first such subfield, unchanged.
    First(&'static str, &'static str),
    /// Tags, subfield codes and a separator. The value is all such subfields, joined without their punctuation.
    Joined(&'static str, &'static str, &'static str),
    /// The format's `fill` function reads the field, because it needs more than a tag and subfield codes.
    InFill,
    /// The format has no such field.
    Absent,
}

/// Reads a MARC field that maps to one field of the record. One that maps to none is kept in `extra`.
pub fn read_plain(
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
        Some((own, value)) if ALSO_IN_EXTRA.contains(&own) => {
            builder.put(own, &value);
            builder.keep(&field.tag, &field.content());
        }
        Some((own, value)) => builder.set(own, &field.tag, &value),
        None => builder.keep(&field.tag, &field.content()),
    }
}

/// Reads a title's subfields. `numbering` is the code for a part's number, which gives the volume if it is last.
pub fn set_title(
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

pub fn set_responsibility(builder: &mut RecordBuilder, tag: &str, statement: &str) {
    let of_authors = statement.split(';').next().unwrap_or_default();
    builder.record.et_al |= names::without_others(of_authors.trim()).1;
    builder.set(RecordField::Responsibility, tag, statement);
}

/// Joins a title's subfields, with a colon before the subtitle and a full stop before the other parts.
pub fn joined_title<'a>(parts: impl Iterator<Item = &'a (char, String)>, subtitle: char) -> String {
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
pub fn credit(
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
    let mut found = bmj_reference::place_in_host(text);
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
