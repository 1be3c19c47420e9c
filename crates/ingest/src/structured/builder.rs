//! Builds a record from the fields of an entry, which can come in any order and from any format.

use std::borrow::Cow;

use bmj_document::html;
use bmj_model::{
    Control, Doubt, Genre, Kind, Message, Periodical, Person, Record, RecordField, Role, ValueMut,
    limits,
};
use bmj_reference::names::{self, NameHints, NameList};
use bmj_reference::{Context, Text, When, details, expressions, page_range, read_review};
use bmj_text::identifiers::find_doi;
use bmj_text::tidy;

use super::slot::Slot;
use super::types::{genre_named, kind_named};

expressions! {
    /// `1967/05//`, `1967///`, `1967-05-02/text`
    RIS_DATE = r"^ (?<year> \d{4} ) / (?<month> \d{0,2} ) (?: / (?<day> \d{0,2} ) (?: / .* )? )? $";

    /// `1967.0`, `1,967`, `1.967E+03`: a year that a spreadsheet has formatted as a number
    YEAR_AS_NUMBER = r"^ (?<thousands> [12] ) [.,\s]? (?<rest> \d{3} ) (?: [.,] 0+ | 0* [eE] \+ 0?3 )? $";

    /// `552 с.`, `xii, 340 p. :`
    PAGE_WORD_AT_END = r"\s? %PAGE_WORD% \.? (?: \s? [:;+] .* )? $";

    PAGE_WORD_AT_START = r"^ %PAGE_WORD% \.? \s? (?<first> [\d\[] )";

    /// `2020-04-05 12:00:00`, `2020/04/05/12:00`
    DAY_WITH_TIME = r"^ (?<day> \d{4} [-/] \d\d? [-/] \d\d? ) [T\s/] .*";

    /// `1999/03//`, `1999/3/`
    RIS_MONTH = r"^ (?<year> \d{4} ) / (?: 0? [1-9] | 1 [0-2] ) / (?: / .* )? $";

    /// `1999-03`
    YEAR_AND_MONTH = r"^ (?<year> \d\d (?<short> \d\d ) ) - (?<month> 0[1-9] | 1[0-2] ) $";

    /// What stands between two URLs in one field.
    BETWEEN_URLS = r"(?: [;,|]? \s+ | [;|] ) (?<next> (?: https? | ftp ) :// )";

    /// What databases write for a work without an author.
    NO_NAME = r"(?i) ^ \[ (?: no \s author [a-z\s]* | anonymous ) \] $";
}

/// The fields that are also listed in `extra`, because the first release had them there.
pub const ALSO_IN_EXTRA: &[RecordField] = &[
    RecordField::Annotation,
    RecordField::ParallelTitles,
    RecordField::Genre,
    RecordField::Accessed,
];

/// Gathers the fields of one entry into a record.
#[derive(Default)]
pub struct RecordBuilder {
    pub record: Record,
    pub persons: Vec<Person>,
    /// The entry is from our own export, whose values are to be taken as they stand.
    pub is_ours: bool,
    siglum: String,
    periodical_title: String,
    subtitle: String,
    last_page: String,
    when: Option<When>,
    size: usize,
}

impl RecordBuilder {
    /// Starts a record. `text` is the entry as the file has it.
    pub fn new(text: &str, kind: Kind) -> RecordBuilder {
        let mut builder = RecordBuilder {
            size: text.len(),
            ..RecordBuilder::default()
        };
        builder.record.kind = kind;
        if let Some(damage) = text
            .chars()
            .find(|c| *c == '\u{fffd}' || (c.is_ascii_control() && !c.is_whitespace()))
        {
            builder
                .record
                .warn(Doubt::DamagedText, format!("U+{:04X}", u32::from(damage)));
        }
        builder.record.text = if text.len() <= 2 * limits::RECORD_BYTES {
            tidy(text)
        } else {
            "?".repeat(limits::RECORD_BYTES + 1)
        };
        builder
    }

    /// Starts a record with the kind and genre that `word` names. It is any format's word for a type.
    pub fn of_type(text: &str, word: &str) -> RecordBuilder {
        let mut builder = RecordBuilder::new(text, kind_named(word).unwrap_or_default());
        builder.record.genre = genre_named(word);
        builder
    }

    /// How many bytes of text it has been given.
    pub fn size(&self) -> usize {
        self.size
    }

    /// Whether it has been given more than a record can hold.
    pub fn is_too_large(&self) -> bool {
        self.record.text.len() > limits::RECORD_BYTES || self.size > 4 * limits::RECORD_BYTES
    }

    /// A value without the HTML that other programs leave in it.
    pub fn plain<'a>(&self, value: &'a str) -> Cow<'a, str> {
        if self.is_ours || self.is_too_large() {
            value.into()
        } else {
            html::to_text(value)
        }
    }

    /// Keeps in `extra` a value for which a record has no field.
    pub fn keep(&mut self, name: &str, value: &str) {
        self.size += name.len() + value.len();
        let value = tidy(&self.plain(value));
        if !value.is_empty() && !self.is_too_large() {
            self.record.extra.push((tidy(name), value));
        }
    }

    /// Adds a name in this role. `et al.` is not added, but marks the list of authors as incomplete.
    pub fn credit(&mut self, role: Role, name: &str, is_body: bool) {
        self.size += name.len();
        let name = tidy(&self.plain(name));
        let (name, has_others) = names::without_others(name.trim_end_matches(','));
        self.record.et_al |= has_others && role == Role::Author;
        if !name.is_empty() && !self.is_too_large() && (self.is_ours || !NO_NAME.is_match(name)) {
            self.record.credit(role, name.to_owned());
            self.record.bodies.extend(is_body.then(|| name.to_owned()));
        }
    }

    /// Adds the names that the parser has found in `text`, or else `text` itself as one name.
    pub fn credit_list(&mut self, role: Role, list: Option<NameList>, text: &str) {
        let Some(list) = list else {
            return self.credit(role, text, false);
        };
        self.record.et_al |= list.has_others && role == Role::Author;
        for (name, is_body) in list.names {
            self.credit(role, &name, is_body);
        }
    }

    /// Adds a value that should be one name, but may hold several, or have the given name first.
    pub fn credit_loosely(&mut self, role: Role, names: &str) {
        for part in self.plain(names).split(';') {
            let list = names::read(part, NameHints::field(), &Context::default());
            self.credit_list(role, list, part);
        }
    }

    /// Stores a value. If it is invalid, or the field has another already, it goes to `extra` under `name`.
    pub fn set(&mut self, slot: impl Into<Slot>, name: &str, value: &str) {
        let (slot, mut value) = (slot.into(), value);
        while slot == RecordField::Url.into()
            && !self.is_ours
            && let Some(found) = BETWEEN_URLS.captures(value)
        {
            self.set_one(slot, name, &value[..found.get_match().start()]);
            value = &value[found.get_match().end() - found["next"].len()..];
        }
        self.set_one(slot, name, value);
    }

    fn set_one(&mut self, slot: Slot, name: &str, value: &str) {
        if !self.put(slot, value)
            || matches!(slot, Slot::Field(field) if ALSO_IN_EXTRA.contains(&field))
        {
            self.keep(name, value);
        }
    }

    /// Stores a value, and returns whether the record holds it afterwards.
    pub fn put(&mut self, slot: impl Into<Slot>, value: &str) -> bool {
        let (slot, value) = (slot.into(), self.plain(value));
        let value = &*if self.is_ours {
            Cow::from(&*value)
        } else {
            slot.as_typed(&value)
        };
        let own = match slot {
            Slot::Extra => return false,
            _ if self.is_too_large() => return false,
            Slot::Field(field) => return self.put_field(field, field.tidy(value)),
            Slot::Subtitle => &mut self.subtitle,
            Slot::Siglum => &mut self.siglum,
            Slot::PeriodicalTitle => &mut self.periodical_title,
            Slot::LastPage => &mut self.last_page,
        };
        self.size += value.len();
        fill(own, tidy(value))
    }

    fn put_field(&mut self, field: RecordField, value: String) -> bool {
        self.size += value.len();
        let record = &mut self.record;
        match (field.spec().control, field) {
            _ if value.is_empty() => {}
            (Control::Names(role), _) => self.credit(role, &value, false),
            (Control::YearOrDay, _) => return self.put_when(&value),
            (Control::Day, _) => {
                let day = When::parse(&DAY_WITH_TIME.replace(&value, "$day")).date;
                let ValueMut::Text(own) = record.value_mut(field) else {
                    return false;
                };
                return !day.is_empty() && fill(own, day);
            }
            (Control::ReviewRows, _) => {
                for review in value.split('|') {
                    read_review(Text::new(review, &[]), record, &Context::default());
                }
            }
            (Control::ClassRows, _) => {
                let codes = value
                    .split([';', ',', ' '])
                    .filter(|code| !code.is_empty())
                    .map(str::parse);
                return codes
                    .collect::<Result<Vec<_>, _>>()
                    .map(|codes| record.classes.extend(codes))
                    .is_ok();
            }
            (Control::RecordLink, _) => match value.parse() {
                Ok(id) => record.collection = Some(id),
                Err(()) => return fill(&mut record.source, value),
            },
            (_, RecordField::Genre) => record.genre = genre_of(&value, record.genre),
            (_, RecordField::ParallelTitles) => details::add_parallel_titles(&value, record),
            (control, _) => match record.value_mut(field) {
                ValueMut::Text(own) if control == Control::Paragraphs && !own.is_empty() => {
                    if !own.contains(&value) {
                        own.extend(["\n\n", &value]);
                    }
                }
                ValueMut::Text(own) => return fill(own, value),
                ValueMut::Texts(own) => own.extend(field.items(&value)),
                ValueMut::Flag(own) => {
                    *own = !matches!(value.to_lowercase().as_str(), "no" | "не" | "false" | "0")
                }
                ValueMut::Other => return false,
            },
        }
        true
    }

    /// Stores a year or a date, and returns whether the record holds it. A date replaces a bare year that agrees.
    fn put_when(&mut self, value: &str) -> bool {
        // A record has no field for a month without a day, so the caller keeps such a value in `extra`.
        if let Some(found) = RIS_MONTH.captures(value).filter(|_| !self.is_ours) {
            self.put_when(&found["year"]);
            return false;
        }
        // `1910-11` is two years, and not a month.
        if let Some(found) = YEAR_AND_MONTH.captures(value).filter(|_| !self.is_ours)
            && found["short"].parse::<u8>().ok().map(|short| short + 1)
                != found["month"].parse().ok()
        {
            self.put_when(&found["year"]);
            return false;
        }
        let own = When::parse(&match RIS_DATE
            .captures(value)
            .filter(|_| value.matches('/').count() > 1)
        {
            Some(found) if found.name("day").is_some_and(|day| !day.is_empty()) => {
                format!(
                    "{}-{:0>2}-{:0>2}",
                    &found["year"], &found["month"], &found["day"]
                )
            }
            Some(found) => found["year"].to_owned(),
            None => YEAR_AS_NUMBER
                .replace(value, "$thousands$rest")
                .into_owned(),
        });
        match &self.when {
            Some(known)
                if known.year == own.year
                    && known.date.is_empty()
                    && known.year_text.is_empty() =>
            {
                self.when = Some(own)
            }
            Some(known) if known.year.is_some() || own.year.is_none() => {
                return known.year == own.year
                    && (own.year_text.is_empty() || own.year_text == known.year_text);
            }
            _ => self.when = Some(own),
        }
        true
    }

    /// The record, with the persons and periodical that its entry describes, unless it is too
    /// large.
    pub fn finish(self) -> Result<(Record, Vec<Person>, Option<Periodical>), Message> {
        if self.is_too_large() {
            return Err(Message::new("problem-record-too-large"));
        }
        let RecordBuilder {
            mut record,
            persons,
            siglum,
            mut periodical_title,
            subtitle,
            last_page,
            when,
            ..
        } = self;
        let joined = |first: &str, between: &str, second: &str| {
            [
                first,
                if first.is_empty() || second.is_empty() {
                    ""
                } else {
                    between
                },
                second,
            ]
            .concat()
        };
        record.title = joined(
            &record.title,
            if record.title.ends_with(['?', '!', ':']) {
                " "
            } else {
                ": "
            },
            &subtitle,
        );
        details::split_parallel_titles(&mut record);
        if !siglum.is_empty() {
            periodical_title = std::mem::replace(&mut record.source, siglum);
        }
        let is_listed = !periodical_title.is_empty() && !record.source.is_empty();
        let periodical = is_listed.then(|| Periodical {
            abbreviation: record.source.clone(),
            title: periodical_title,
            issn: record.issn.clone(),
        });
        record.keep_compilers_apart();
        let pages = PAGE_WORD_AT_START
            .replace(&record.pages, "$first")
            .into_owned();
        let bare = Some(PAGE_WORD_AT_END.replace(&pages, ""))
            .filter(|bare| bare.ends_with(|c: char| c.is_ascii_digit() || c == ']'));
        let pages = bare.as_deref().unwrap_or(&pages);
        record.pages = page_range(&joined(
            pages,
            "–",
            if last_page == pages { "" } else { &last_page },
        ));
        record.doi = find_doi(&record.doi).unwrap_or(&record.doi).to_owned();
        match when {
            Some(when) => when.apply(&mut record),
            None if record.year.is_none() && record.year_text.is_empty() => {
                record.warn(Doubt::NoYear, "")
            }
            None => {}
        }
        reconcile_issue_parts(&mut record);
        if record.title.is_empty() {
            record.warn(Doubt::NoTitle, "");
        }
        record.settle();
        Ok((record, persons, periodical))
    }
}

/// Sets the field if it is empty, and returns whether it then holds the value.
fn fill(field: &mut String, value: String) -> bool {
    if field.is_empty() {
        *field = value;
        return true;
    }
    value.is_empty() || *field == value
}

/// The genre that the words name, or else `by_type`, the genre that the entry's type implies.
fn genre_of(words: &str, by_type: Option<Genre>) -> Option<Genre> {
    let is_a_dissertation = || {
        ["dissert", "дисерт"]
            .iter()
            .any(|word| words.to_lowercase().contains(word))
    };
    let by_type = by_type.filter(|genre| *genre != Genre::DoctoralThesis || is_a_dissertation());
    genre_named(words)
        .or_else(|| Genre::of_degree(words))
        .or(by_type)
}

/// A file can give the issue as volume and number, as one text, or both. If the two disagree, the volume and
/// the number go to `extra`.
fn reconcile_issue_parts(record: &mut Record) {
    let (volume, number) = (record.issue_volume.clone(), record.issue_number.clone());
    if record.issue.is_empty() {
        record.set_issue(volume, number);
    } else if record.issue_parts() != (&volume, &number) {
        let parts = [
            (RecordField::IssueVolume, volume),
            (RecordField::IssueNumber, number),
        ];
        let given = parts.into_iter().filter(|(_, value)| !value.is_empty());
        record
            .extra
            .extend(given.map(|(field, value)| (field.key().to_owned(), value)));
    }
}
