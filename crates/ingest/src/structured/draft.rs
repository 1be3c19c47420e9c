//! A record while its fields come in, in any order and under any format's names.

use bmj_model::{Doubt, Kind, Message, Periodical, Person, Record, RecordId, Role, limits};
use bmj_text::tidy;

use crate::grammar::pieces::expressions;
use crate::grammar::{self, Context, Text};
use crate::{When, page_range};

expressions! {
    /// `1967/05//`, `1967///`, `1967-05-02/text`
    RIS_DATE = r"^ (?<year> \d{4} ) / (?<month> \d{0,2} ) (?: / (?<day> \d{0,2} ) (?: / .* )? )? $";

    /// `1967.0`, `1,967`, `1.967E+03`: a year that a spreadsheet has formatted as a number
    YEAR_AS_NUMBER = r"^ (?<thousands> [12] ) [.,\s]? (?<rest> \d{3} ) (?: [.,] 0+ | 0* [eE] \+ 0?3 )? $";

    /// `552 с.`, `xii, 340 p. :`
    PAGE_WORD_AT_END = r"\s? %PAGE_WORD% \.? (?: \s? [:;+] .* )? $";

    PAGE_WORD_AT_START = r"^ %PAGE_WORD% \.? \s? (?<first> [\d\[] )";

    DOI = r"10\. \d{4,9} / \S+";
}

/// What a field of a file means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Title,
    Subtitle,
    /// One name, as `Family, Given`.
    Name(Role),
    Responsibility,
    When,
    /// A periodical or a collection.
    Source,
    /// What the volumes call the periodical. The source is then its full title.
    Siglum,
    /// The full title, where the source is the siglum.
    PeriodicalTitle,
    /// The two halves of `4/2`.
    Volume,
    Issue,
    Pages,
    LastPage,
    Edition,
    Place,
    Publisher,
    Series,
    Note,
    /// One or several.
    Keywords,
    Language,
    Doi,
    Isbn,
    Issn,
    Url,
    /// These three are in our own notation.
    Classes,
    Reviews,
    Collection,
}

#[derive(Default)]
pub struct Draft {
    pub record: Record,
    pub persons: Vec<Person>,
    siglum: String,
    periodical_title: String,
    subtitle: String,
    volume: String,
    last_page: String,
    when: Option<When>,
    size: usize,
}

impl Draft {
    /// `text` is the entry as the file has it.
    pub fn new(text: &str, kind: Kind) -> Draft {
        let mut draft = Draft { size: text.len(), ..Draft::default() };
        draft.record.kind = kind;
        if let Some(damage) = text.chars().find(|c| *c == '\u{fffd}' || (c.is_ascii_control() && !c.is_whitespace())) {
            draft.record.warn(Doubt::DamagedText, format!("U+{:04X}", u32::from(damage)));
        }
        draft.record.text =
            if text.len() <= 2 * limits::RECORD_BYTES { tidy(text) } else { "?".repeat(limits::RECORD_BYTES + 1) };
        draft
    }

    pub fn size(&self) -> usize {
        self.size
    }

    fn is_too_large(&self) -> bool {
        self.record.text.len() > limits::RECORD_BYTES || self.size > 4 * limits::RECORD_BYTES
    }

    /// Keeps a field that has no place in a record.
    pub fn keep(&mut self, name: &str, value: &str) {
        self.size += name.len() + value.len();
        let value = tidy(value);
        if !value.is_empty() && !self.is_too_large() {
            self.record.extra.push((tidy(name), value));
        }
    }

    /// A second, different value for a field that has one is kept under its own `name`.
    pub fn set(&mut self, slot: Option<Slot>, name: &str, value: &str) {
        let Some(slot) = slot.filter(|_| !self.is_too_large()) else { return self.keep(name, value) };
        self.size += value.len();
        let (value, record) = (tidy(value), &mut self.record);
        let field = match slot {
            _ if value.is_empty() => return,
            Slot::Name(role) => return record.credit(role, value.trim_end_matches(',').to_owned()),
            Slot::Note => return record.notes.push(value),
            Slot::Keywords => {
                return record.keywords.extend(value.split(';').map(tidy).filter(|word| !word.is_empty()));
            }
            Slot::Reviews => {
                return value
                    .split('|')
                    .for_each(|review| grammar::read_review(Text::new(review, &[]), record, &Context::default()));
            }
            Slot::When => return self.set_when(name, &value),
            Slot::Classes => match value
                .split([';', ',', ' '])
                .filter(|code| !code.is_empty())
                .map(str::parse)
                .collect::<Result<Vec<_>, _>>()
            {
                Ok(codes) => return record.classes.extend(codes),
                Err(()) => return self.keep(name, &value),
            },
            Slot::Collection => match value.parse::<RecordId>() {
                Ok(id) => return record.collection = Some(id),
                Err(()) => &mut record.source,
            },
            Slot::Title => &mut record.title,
            Slot::Subtitle => &mut self.subtitle,
            Slot::Responsibility => &mut record.responsibility,
            Slot::Source => &mut record.source,
            Slot::Siglum => &mut self.siglum,
            Slot::PeriodicalTitle => &mut self.periodical_title,
            Slot::Volume => &mut self.volume,
            Slot::Issue => &mut record.issue,
            Slot::Pages => &mut record.pages,
            Slot::LastPage => &mut self.last_page,
            Slot::Edition => &mut record.edition,
            Slot::Place => &mut record.place,
            Slot::Publisher => &mut record.publisher,
            Slot::Series => &mut record.series,
            Slot::Language => &mut record.language,
            Slot::Doi => &mut record.doi,
            Slot::Isbn => &mut record.isbn,
            Slot::Issn => &mut record.issn,
            Slot::Url => &mut record.url,
        };
        if field.is_empty() {
            *field = value;
        } else if *field != value {
            self.keep(name, &value);
        }
    }

    /// Of a year and a day that agree, the day says more.
    fn set_when(&mut self, name: &str, value: &str) {
        let own = When::parse(&match RIS_DATE.captures(value).filter(|_| value.matches('/').count() > 1) {
            Some(found) if found.name("day").is_some_and(|day| !day.is_empty()) => {
                format!("{}-{:0>2}-{:0>2}", &found["year"], &found["month"], &found["day"])
            }
            Some(found) => found["year"].to_owned(),
            None => YEAR_AS_NUMBER.replace(value, "$thousands$rest").into_owned(),
        });
        match &self.when {
            Some(known) if known.year == own.year && known.date.is_empty() && known.year_text.is_empty() => {
                self.when = Some(own)
            }
            Some(known) if known.year.is_some() || own.year.is_none() => {
                if known.year != own.year || !own.year_text.is_empty() && own.year_text != known.year_text {
                    self.keep(name, value);
                }
            }
            _ => self.when = Some(own),
        }
    }

    pub fn finish(self) -> Result<(Record, Vec<Person>, Option<Periodical>), Message> {
        if self.is_too_large() {
            return Err(Message::new("problem-record-too-large"));
        }
        let Draft { mut record, persons, siglum, mut periodical_title, subtitle, volume, last_page, when, .. } = self;
        let joined = |first: &str, between: &str, second: &str| {
            [first, if first.is_empty() || second.is_empty() { "" } else { between }, second].concat()
        };
        record.title =
            joined(&record.title, if record.title.ends_with(['?', '!', ':']) { " " } else { ": " }, &subtitle);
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
        record.issue = joined(&volume, "/", &record.issue);
        let pages = PAGE_WORD_AT_START.replace(&record.pages, "$first").into_owned();
        let bare = Some(PAGE_WORD_AT_END.replace(&pages, ""))
            .filter(|bare| bare.ends_with(|c: char| c.is_ascii_digit() || c == ']'));
        let pages = bare.as_deref().unwrap_or(&pages);
        record.pages = page_range(&joined(pages, "–", if last_page == pages { "" } else { &last_page }));
        record.doi = DOI.find(&record.doi).map_or(record.doi.clone(), |doi| doi.as_str().to_owned());
        match when {
            Some(when) => when.apply(&mut record),
            None if record.year.is_none() && record.year_text.is_empty() => record.warn(Doubt::NoYear, ""),
            None => {}
        }
        if record.title.is_empty() {
            record.warn(Doubt::NoTitle, "");
        }
        Ok((record, persons, periodical))
    }
}

/// A kind by any format's word for it.
pub fn kind_named(word: &str) -> Option<Kind> {
    const WORDS: [(Kind, &str); 5] = [
        (
            Kind::Article,
            "article jour jfull ejour mgzn news journalarticle magazinearticle newspaperarticle articlejournal articlemagazine articlenewspaper review reviewbook статија статии приказ",
        ),
        (
            Kind::Chapter,
            "chapter incollection inbook inproceedings conference inreference chap echap cpaper conf encyc dict booksection bookchapter conferencepaper paperconference entry entryencyclopedia entrydictionary articleinacollection поглавје статијавозборник",
        ),
        (
            Kind::Book,
            "book mvbook booklet collection mvcollection proceedings manual reference ebook edbook monograph книга книги монографија зборник",
        ),
        (
            Kind::Thesis,
            "thesis phdthesis mastersthesis thes dissertation thesisortypescript дисертација теза дисертацијаилимашинопис",
        ),
        (Kind::Other, "other misc gen document друго"),
    ];
    let word: String = word.to_lowercase().chars().filter(|c| c.is_alphabetic()).collect();
    WORDS.iter().find(|(_, words)| words.split(' ').any(|known| known == word)).map(|(kind, _)| *kind)
}
