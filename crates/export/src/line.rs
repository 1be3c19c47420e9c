//! The record as the volumes print it, without its number.

use std::fmt;
use std::ops::Range;

use bmj_model::{Genre, Kind, Name, Record, Review, Role};
use bmj_text::{Script, in_cyrillic_twins};

/// A stretch of a line that is all italic or all upright.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub text: String,
    pub italic: bool,
}

/// A description or a citation as it is printed, with its italics.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub spans: Vec<Span>,
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans
            .iter()
            .try_for_each(|span| f.write_str(&span.text))
    }
}

impl Line {
    /// A line without italics.
    pub fn plain(text: &str) -> Line {
        Line {
            spans: vec![Span {
                text: text.to_owned(),
                italic: false,
            }],
        }
    }

    /// What readers see: the original line while it is true, and else a line made from the fields.
    pub fn of(record: &Record) -> Line {
        if record.verbatim && record.line_names_its_author() {
            Line::original(record)
        } else {
            Line::from_fields(record)
        }
    }

    fn original(record: &Record) -> Line {
        let text = without_number(record);
        let mut line = Line::default();
        let mut done = 0;
        for range in italic_ranges(record, text) {
            line.roman(&text[done..range.start])
                .italic(&text[range.clone()]);
            done = range.end;
        }
        line.roman(&text[done..]);
        line
    }

    /// Prints a record's fields in the volumes' style, whatever its original line says.
    pub fn from_fields(record: &Record) -> Line {
        let mut line = Line::default();
        if let Some(last) = record.authors.last() {
            let others = if record.et_al {
                in_script_of(last, " и др.", " et al.")
            } else {
                ""
            };
            line.roman(&record.authors.join("; "))
                .roman(others)
                .roman(": ");
        }
        line.push(&record.title, is_whole(record));
        record
            .parallel_titles
            .iter()
            .for_each(|title| _ = line.after(" = ", title));
        line.after(" / ", &responsibility(record));
        let (volume, number) = record.issue_parts();
        let number_in_series = if is_whole(record) && !record.series.is_empty() {
            number
        } else {
            ""
        };
        if is_whole(record) {
            line.area(&named_issue(
                record,
                volume,
                if number_in_series.is_empty() {
                    number
                } else {
                    ""
                },
            ));
            line.area(&record.edition)
                .area(&imprint(record))
                .area(&extent(&record.pages));
        } else {
            line.host(record);
        }
        line.full_stop();
        if !record.series.is_empty() {
            line.roman(" (")
                .roman(&record.series)
                .after(" ; ", number_in_series)
                .roman(")");
        }
        for note in degree(record)
            .into_iter()
            .chain(record.notes.iter().map(String::as_str))
        {
            line.roman(" [").roman(note).roman("]");
        }
        for review in &record.reviews {
            line.roman(" | ").review(review);
        }
        if let [_, further @ ..] = record.classes.as_slice()
            && !further.is_empty()
        {
            let codes: Vec<String> = further.iter().map(|code| format!("{code}.")).collect();
            line.roman(" <").roman(&codes.join("; ")).roman(">");
        }
        line
    }

    /// The periodical or collection that a part is in.
    fn host(&mut self, record: &Record) {
        self.full_stop().roman(" – ");
        let in_chapter = record.kind == Kind::Chapter;
        match record.collection {
            Some(id) if record.source.is_empty() && id.volume == record.volume => {
                self.roman(&format!("[{}]", id.number))
            }
            Some(id) if record.source.is_empty() => self.roman(&format!("[{id}]")),
            _ => self
                .roman(if in_chapter { "Во: " } else { "" })
                .italic(&record.source),
        };
        // `3/4` alone would be read as volume 3, number 4.
        let (volume, number) = record.issue_parts();
        let is_clear = record.parts_of_issue_text() == (volume, number);
        self.after(
            if in_chapter { ", " } else { " " },
            &if is_clear {
                record.issue.clone()
            } else {
                named_issue(record, volume, number)
            },
        );
        if has_editors_at_host(record) {
            self.after(" / ", &statement(record, &[Role::Editor, Role::Compiler]));
        }
        if in_chapter && !(record.place.is_empty() && record.publisher.is_empty()) {
            self.area(&imprint(record));
        } else {
            self.after(
                ", ",
                &printed_when(&record.date, &record.year_text, record.year),
            );
        }
        self.after(", ", &record.pages);
    }

    fn review(&mut self, review: &Review) {
        self.roman(if review.reply { "Одговор: " } else { "" })
            .italic(&review.source)
            .after(" ", &review.issue);
        self.after(
            ", ",
            &printed_when(&review.date, &review.year_text, review.year),
        )
        .after(", ", &review.pages);
        self.after(" ", &in_natural_order(&review.authors));
        if !review.note.is_empty() {
            self.roman(" [").roman(&review.note).roman("]");
        }
    }

    pub(crate) fn push(&mut self, text: &str, italic: bool) -> &mut Line {
        match self.spans.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.italic == italic => last.text.push_str(text),
            _ => self.spans.push(Span {
                text: text.to_owned(),
                italic,
            }),
        }
        self
    }

    fn roman(&mut self, text: &str) -> &mut Line {
        self.push(text, false)
    }

    fn italic(&mut self, text: &str) -> &mut Line {
        self.push(text, true)
    }

    fn after(&mut self, separator: &str, text: &str) -> &mut Line {
        if text.is_empty() {
            self
        } else {
            self.roman(separator).roman(text)
        }
    }

    fn area(&mut self, text: &str) -> &mut Line {
        if text.is_empty() {
            self
        } else {
            self.full_stop().after(" – ", text)
        }
    }

    fn full_stop(&mut self) -> &mut Line {
        let ended = self
            .spans
            .last()
            .is_none_or(|span| span.text.ends_with(['.', '?', '!', '…']));
        self.roman(if ended { "" } else { "." })
    }
}

/// A review by itself, as a search result shows it.
pub fn review_line(review: &Review) -> Line {
    let mut line = Line::default();
    line.review(review);
    line
}

/// A day as the volumes print it: `2.05.1968` for `1968-05-02`.
pub fn printed_date(date: &str) -> String {
    match date.split('-').collect::<Vec<_>>()[..] {
        [year, month, day] => format!("{}.{month}.{year}", day.trim_start_matches('0')),
        _ => date.to_owned(),
    }
}

/// A whole publication has its title in italics; a part has its source.
fn is_whole(record: &Record) -> bool {
    !record.is_part() || (record.source.is_empty() && record.collection.is_none())
}

/// The day, or else the year as it is printed.
pub fn printed_when(date: &str, year_text: &str, year: Option<i32>) -> String {
    match (date, year_text) {
        ("", "") => year.map(|year| year.to_string()).unwrap_or_default(),
        ("", text) => text.to_owned(),
        _ => printed_date(date),
    }
}

fn imprint(record: &Record) -> String {
    // Other bibliographies give "Berlin: Reimer" as the publisher, with or without the place beside
    // it.
    let (place, publisher) = match record.publisher.split_once(": ") {
        Some((place, publisher)) if record.place.is_empty() || record.place == place => {
            (place, publisher)
        }
        _ if record.place.is_empty() && !record.publisher.is_empty() => {
            ("[б.м.]", record.publisher.as_str())
        }
        _ => (record.place.as_str(), record.publisher.as_str()),
    };
    let mut line = Line::default();
    line.roman(place).after(" : ", publisher);
    line.after(
        if place.is_empty() { "" } else { ", " },
        &printed_when(&record.date, &record.year_text, record.year),
    );
    line.to_string()
}

fn extent(pages: &str) -> String {
    let is_bare = pages.ends_with(|c: char| c.is_ascii_digit() || "IVXLivxl]".contains(c));
    if is_bare {
        format!("{pages}с.")
    } else {
        pages.to_owned()
    }
}

fn in_natural_order(names: &[String]) -> String {
    names
        .iter()
        .map(|name| Name::of(name).in_natural_order())
        .collect::<Vec<_>>()
        .join(", ")
}

fn in_script_of(text: &str, cyrillic: &'static str, latin: &'static str) -> &'static str {
    if Script::of(text) == Script::Cyrillic {
        cyrillic
    } else {
        latin
    }
}

/// `Т. 2, бр. 4`. An issue that has words of its own stays as it is.
fn named_issue(record: &Record, volume: &str, number: &str) -> String {
    let named = |value: &str, cyrillic, latin| {
        // A volume can have a title of its own: `2: Глаголи`.
        let numeral = value.split(": ").next().unwrap_or(value);
        let has_words =
            numeral.contains(['.', '№']) || numeral.matches(char::is_lowercase).count() > 1;
        [
            if has_words || value.is_empty() {
                ""
            } else {
                in_script_of(&record.title, cyrillic, latin)
            },
            value,
        ]
        .concat()
    };
    let volume = named(volume, "Т. ", "Vol. ");
    let number = if volume.is_empty() && is_whole(record) {
        named(number, "Бр. ", "No. ")
    } else {
        named(number, "бр. ", "no. ")
    };
    [
        volume.as_str(),
        if volume.is_empty() || number.is_empty() {
            ""
        } else {
            ", "
        },
        &number,
    ]
    .concat()
}

/// A note for a thesis whose own notes do not name its degree.
fn degree(record: &Record) -> Option<&'static str> {
    let genre = record.genre().filter(|genre| {
        !record
            .notes
            .iter()
            .any(|note| Genre::of_degree(note) == Some(*genre))
    })?;
    match genre {
        Genre::MastersThesis => Some(in_script_of(
            &record.title,
            "магистерски труд",
            "master's thesis",
        )),
        Genre::DoctoralThesis => Some(in_script_of(
            &record.title,
            "докторска дисертација",
            "doctoral dissertation",
        )),
        _ => None,
    }
}

/// A chapter's editors stand after its collection's title, where that is printed.
fn has_editors_at_host(record: &Record) -> bool {
    record.kind == Kind::Chapter && !record.source.is_empty()
}

fn responsibility(record: &Record) -> String {
    const ROLES: [Role; 4] = [
        Role::Editor,
        Role::Compiler,
        Role::Translator,
        Role::Contributor,
    ];
    match record.responsibility.as_str() {
        "" => statement(
            record,
            &ROLES[if has_editors_at_host(record) { 2 } else { 0 }..],
        ),
        printed => printed.to_owned(),
    }
}

/// Credits those who have these roles, unless the printed statement of responsibility does.
fn statement(record: &Record, roles: &[Role]) -> String {
    let of_role = |role: &Role| {
        let names = record.names(*role).iter().map(|name| record.name(name));
        let names = names.filter(|name| !record.responsibility.contains(name.family));
        let names = names
            .map(Name::in_natural_order)
            .collect::<Vec<_>>()
            .join(", ");
        let (cyrillic, latin) = match role {
            Role::Editor => ("ред.", "ed."),
            Role::Compiler => ("сост.", "comp."),
            Role::Translator => ("прев.", "transl."),
            _ => ("соработници", "contrib."),
        };
        (!names.is_empty()).then(|| format!("{}: {names}", in_script_of(&names, cyrillic, latin)))
    };
    roles
        .iter()
        .filter_map(of_role)
        .collect::<Vec<_>>()
        .join(" ; ")
}

/// The line from its author or title on, if that follows the digits that it starts with.
fn after_earlier_number<'a>(record: &Record, after_digits: &'a str) -> Option<&'a str> {
    let (_, rest) = after_digits
        .split_once([' ', '.', ')'])
        .filter(|(letter, _)| letter.chars().count() <= 1)?;
    let rest = rest.trim_start_matches(['.', ')', ' ']);
    let is_a_year = record
        .year
        .is_some_and(|year| record.text.starts_with(&year.to_string()))
        && record.authors.is_empty();
    (!is_a_year && !record.text.starts_with(&record.title)).then_some(rest)
}

fn without_number(record: &Record) -> &str {
    let after_digits = record.text.trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = &record.text[..record.text.len() - after_digits.len()];
    let rest = match record.text.strip_prefix(&record.printed_number) {
        Some(rest) if !record.printed_number.is_empty() && rest.starts_with([' ', '.', ')']) => {
            rest
        }
        _ if digits.parse() == Ok(record.number) => after_digits,
        // It has been renumbered since.
        _ => {
            return after_earlier_number(record, after_digits)
                .filter(|_| !digits.is_empty())
                .unwrap_or(&record.text);
        }
    };
    rest.trim_start_matches(['.', ')']).trim_start()
}

/// Where the title of a whole, the source of a part and the sources of the reviews stand in the
/// original line.
fn italic_ranges(record: &Record, text: &str) -> Vec<Range<usize>> {
    // The line can have MJ in Latin letters where the record has МЈ.
    let find = |sought: &str, from: usize| {
        let rest = text.get(from..).filter(|_| !sought.is_empty())?;
        if let Some(at) = rest.get(..sought.len() + 8).unwrap_or(rest).find(sought) {
            return Some(from + at..from + at + sought.len());
        }
        let twins = in_cyrillic_twins(rest);
        let start = twins[..twins.find(&in_cyrillic_twins(sought))?]
            .chars()
            .count();
        let offset = |letters: usize| {
            from + rest
                .char_indices()
                .nth(letters)
                .map_or(rest.len(), |(at, _)| at)
        };
        Some(offset(start)..offset(start + sought.chars().count()))
    };
    let mut ranges = Vec::new();
    let after_authors = record.authors.first().and(text.find(": ")).unwrap_or(0);
    let title = text[after_authors..]
        .find(&record.title)
        .filter(|_| !record.title.is_empty());
    let title = title.map(|at| after_authors + at..after_authors + at + record.title.len());
    let mut done = title.as_ref().map_or(0, |range| range.end);
    ranges.extend(if is_whole(record) {
        title.filter(|_| record.kind != Kind::Other)
    } else {
        find(&record.source, done)
    });
    for review in &record.reviews {
        done = ranges.last().map_or(done, |range| range.end.max(done));
        let Some(bar) = text[done..].find('|') else {
            break;
        };
        done += bar + 1;
        ranges.extend(find(&review.source, done));
    }
    ranges
}
