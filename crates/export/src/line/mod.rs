//! The record as the volumes print it, without its number.

mod original;
mod wording;

use std::fmt;

use bmj_model::{Genre, Kind, Name, Record, Review, Role};

use original::{is_whole, italic_ranges, without_number};
pub use wording::Wording;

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
    /// Splits the line around the first occurrence of `text`, into the part before, the occurrence,
    /// and the part after. `None` if `text` does not occur.
    pub fn around(&self, text: &str) -> Option<[Line; 3]> {
        let whole = self.to_string();
        let start = whole.find(text).filter(|_| !text.is_empty())?;
        let (mut parts, mut at): ([Line; 3], usize) = Default::default();
        for span in &self.spans {
            let cuts = [0, start, start + text.len(), whole.len()]
                .map(|cut| cut.clamp(at, at + span.text.len()));
            (0..3).for_each(|part| {
                _ = parts[part].push(&whole[cuts[part]..cuts[part + 1]], span.italic)
            });
            at += span.text.len();
        }
        Some(parts)
    }

    /// A line without italics.
    pub fn plain(text: &str) -> Line {
        Line {
            spans: vec![Span {
                text: text.to_owned(),
                italic: false,
            }],
        }
    }

    /// The line that readers see: the original line if it still agrees with the record's fields, or
    /// else a line built from the fields.
    pub fn of(record: &Record) -> Line {
        Line::worded(record, Wording::Printed)
    }

    /// Like [`Line::of`], with added words such as "ed." in the language of `wording`.
    pub fn worded(record: &Record, wording: Wording) -> Line {
        if record.verbatim && record.line_names_its_author() {
            Line::original(record)
        } else {
            Line::built(record, wording)
        }
    }

    fn original(record: &Record) -> Line {
        let text = without_number(record);
        let mut line = Line::default();
        let mut done = 0;
        for range in italic_ranges(record, text) {
            line.upright(&text[done..range.start])
                .italic(&text[range.clone()]);
            done = range.end;
        }
        line.upright(&text[done..]);
        line
    }

    /// Prints a record's fields in the volumes' style, whatever its original line says.
    pub fn from_fields(record: &Record) -> Line {
        Line::built(record, Wording::Printed)
    }

    pub(crate) fn built(record: &Record, wording: Wording) -> Line {
        let mut line = Line::default();
        if let Some(last) = record.authors.last() {
            let others = if record.et_al {
                wording.beside(last, " и др.", " et al.")
            } else {
                ""
            };
            line.upright(&record.authors.join("; "))
                .upright(others)
                .upright(": ");
        }
        line.push(&record.title, is_whole(record));
        record
            .parallel_titles
            .iter()
            .for_each(|title| _ = line.append_part(" = ", title));
        line.append_part(" / ", &responsibility(wording, record));
        let (volume, number) = record.issue_parts();
        let number_in_series = if is_whole(record) && !record.series.is_empty() {
            number
        } else {
            ""
        };
        if is_whole(record) {
            line.append_area(&named_issue(
                wording,
                record,
                volume,
                if number_in_series.is_empty() {
                    number
                } else {
                    ""
                },
            ));
            line.append_area(&record.edition)
                .append_area(&imprint(wording, record))
                .append_area(&extent(wording, &record.pages));
        } else {
            line.host(wording, record);
        }
        line.full_stop();
        if !record.series.is_empty() {
            line.upright(" (")
                .upright(&record.series)
                .append_part(" ; ", number_in_series)
                .upright(")");
        }
        for note in degree(wording, record)
            .into_iter()
            .chain(record.notes.iter().map(String::as_str))
        {
            line.upright(" [").upright(note).upright("]");
        }
        for review in &record.reviews {
            line.upright(" | ").review(wording, review);
        }
        if let [_, further @ ..] = record.classes.as_slice()
            && !further.is_empty()
        {
            let codes: Vec<String> = further.iter().map(|code| format!("{code}.")).collect();
            line.upright(" <").upright(&codes.join("; ")).upright(">");
        }
        line
    }

    /// Appends the periodical or collection that an article or chapter is in, with the issue, the
    /// date and the pages.
    fn host(&mut self, wording: Wording, record: &Record) {
        self.full_stop().upright(" – ");
        let in_chapter = record.kind == Kind::Chapter;
        match record.collection {
            Some(id) if record.source.is_empty() && id.volume == record.volume => {
                self.upright(&format!("[{}]", id.number))
            }
            Some(id) if record.source.is_empty() => self.upright(&format!("[{id}]")),
            _ => self
                .upright(if in_chapter {
                    wording.word("Во: ", "In: ")
                } else {
                    ""
                })
                .italic(&record.source),
        };
        // The issue gets labels where its bare text would be misread: a double volume `3/4` would
        // look like volume 3, number 4.
        let (volume, number) = record.issue_parts();
        let is_clear = record.parts_of_issue_text() == (volume, number);
        self.append_part(
            if in_chapter { ", " } else { " " },
            &if is_clear {
                record.issue.clone()
            } else {
                named_issue(wording, record, volume, number)
            },
        );
        if has_editors_at_host(record) {
            self.append_part(
                " / ",
                &statement(wording, record, &[Role::Editor, Role::Compiler]),
            );
        }
        if in_chapter && !(record.place.is_empty() && record.publisher.is_empty()) {
            self.append_area(&imprint(wording, record));
        } else {
            self.append_part(
                ", ",
                &printed_when(&record.date, &record.year_text, record.year),
            );
        }
        self.append_part(", ", &record.pages);
    }

    fn review(&mut self, wording: Wording, review: &Review) {
        self.upright(if review.reply {
            wording.word("Одговор: ", "Reply: ")
        } else {
            ""
        })
        .italic(&review.source)
        .append_part(" ", &review.issue);
        self.append_part(
            ", ",
            &printed_when(&review.date, &review.year_text, review.year),
        )
        .append_part(", ", &review.pages);
        self.append_part(" ", &in_natural_order(&review.authors));
        if !review.note.is_empty() {
            self.upright(" [").upright(&review.note).upright("]");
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

    fn upright(&mut self, text: &str) -> &mut Line {
        self.push(text, false)
    }

    fn italic(&mut self, text: &str) -> &mut Line {
        self.push(text, true)
    }

    fn append_part(&mut self, separator: &str, text: &str) -> &mut Line {
        if text.is_empty() {
            self
        } else {
            self.upright(separator).upright(text)
        }
    }

    fn append_area(&mut self, text: &str) -> &mut Line {
        if text.is_empty() {
            self
        } else {
            self.full_stop().append_part(" – ", text)
        }
    }

    fn full_stop(&mut self) -> &mut Line {
        let ended = self
            .spans
            .last()
            .is_none_or(|span| span.text.ends_with(['.', '?', '!', '…']));
        self.upright(if ended { "" } else { "." })
    }
}

/// A review by itself, as a search result shows it.
pub fn review_line(review: &Review) -> Line {
    worded_review_line(review, Wording::Printed)
}

/// Like [`review_line`], with added words such as "Reply" in the language of `wording`.
pub fn worded_review_line(review: &Review, wording: Wording) -> Line {
    let mut line = Line::default();
    line.review(wording, review);
    line
}

/// A day as the volumes print it: `2.05.1968` for `1968-05-02`.
pub fn printed_date(date: &str) -> String {
    match date.split('-').collect::<Vec<_>>()[..] {
        [year, month, day] => format!("{}.{month}.{year}", day.trim_start_matches('0')),
        _ => date.to_owned(),
    }
}

/// The date of publication as printed: the day if it is known, or else the year.
pub fn printed_when(date: &str, year_text: &str, year: Option<i32>) -> String {
    match (date, year_text) {
        ("", "") => year.map(|year| year.to_string()).unwrap_or_default(),
        ("", text) => text.to_owned(),
        _ => printed_date(date),
    }
}

fn imprint(wording: Wording, record: &Record) -> String {
    // A record imported from another bibliography can have the place inside the publisher, as in
    // "Berlin: Reimer". The place is then printed only once.
    let (place, publisher) = match record.publisher.split_once(": ") {
        Some((place, publisher)) if record.place.is_empty() || record.place == place => {
            (place, publisher)
        }
        _ if record.place.is_empty() && !record.publisher.is_empty() => {
            (wording.word("[б.м.]", "[n.p.]"), record.publisher.as_str())
        }
        _ => (record.place.as_str(), record.publisher.as_str()),
    };
    let mut line = Line::default();
    line.upright(place).append_part(" : ", publisher);
    line.append_part(
        if place.is_empty() { "" } else { ", " },
        &printed_when(&record.date, &record.year_text, record.year),
    );
    line.to_string()
}

fn extent(wording: Wording, pages: &str) -> String {
    let is_bare = pages.ends_with(|c: char| c.is_ascii_digit() || "IVXLivxl]".contains(c));
    if is_bare {
        [pages, wording.word("с.", " p.")].concat()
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

/// The volume and the number with their labels: `Т. 2, бр. 4`. A value that already contains words
/// gets no label.
fn named_issue(wording: Wording, record: &Record, volume: &str, number: &str) -> String {
    let named = |value: &str, cyrillic, latin| {
        // A volume can have a title of its own: `2: Глаголи`.
        let numeral = value.split(": ").next().unwrap_or(value);
        let has_words =
            numeral.contains(['.', '№']) || numeral.matches(char::is_lowercase).count() > 1;
        [
            if has_words || value.is_empty() {
                ""
            } else {
                wording.beside(&record.title, cyrillic, latin)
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
fn degree(wording: Wording, record: &Record) -> Option<&'static str> {
    let genre = record.genre().filter(|genre| {
        !record
            .notes
            .iter()
            .any(|note| Genre::of_degree(note) == Some(*genre))
    })?;
    match genre {
        Genre::MastersThesis => {
            Some(wording.beside(&record.title, "магистерски труд", "master's thesis"))
        }
        Genre::DoctoralThesis => Some(wording.beside(
            &record.title,
            "докторска дисертација",
            "doctoral dissertation",
        )),
        _ => None,
    }
}

/// Whether the editors are printed after the collection's title, and not after the work's own. That
/// is so for a chapter whose collection is named in `source`.
fn has_editors_at_host(record: &Record) -> bool {
    record.kind == Kind::Chapter && !record.source.is_empty()
}

fn responsibility(wording: Wording, record: &Record) -> String {
    const ROLES: [Role; 4] = [
        Role::Editor,
        Role::Compiler,
        Role::Translator,
        Role::Contributor,
    ];
    match record.responsibility.as_str() {
        "" => statement(
            wording,
            record,
            &ROLES[if has_editors_at_host(record) { 2 } else { 0 }..],
        ),
        printed => printed.to_owned(),
    }
}

/// Builds a statement of responsibility for these roles, such as `ред.: Јон Брестов`. Persons whom
/// the record's printed statement already names are left out.
fn statement(wording: Wording, record: &Record, roles: &[Role]) -> String {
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
        (!names.is_empty()).then(|| format!("{}: {names}", wording.beside(&names, cyrillic, latin)))
    };
    roles
        .iter()
        .filter_map(of_role)
        .collect::<Vec<_>>()
        .join(" ; ")
}
