//! Reads a whole line: the description, its reviews and its classes.

use bmj_model::{Doubt, Genre, Kind, Record};

use crate::context::Context;
use crate::grammar::source::{HAS_YEAR, SEPARATOR};
use crate::grammar::{book, review};
use crate::pieces::expressions;
use crate::text::Text;
use crate::{choice, details, edition, repeat};

expressions! {
    /// `<1.1.; 3.5.>`, at the end of the description or of a review. `*tj > ќ` and `<ѣ>` are no
    /// classes.
    FURTHER_CLASSES = r"(?: \s? [<‹〈⟨] \s? \d+ (?: \.\d+ )* \.? (?: (?: \s? [;,] \s? | \s ) \d+ (?: \.\d+ )* \.? )* \s? ;? [>›〉⟩] )+ \.? $";

    CLASS_CODE = r"\d+ (?: \.\d+ )*";

    /// Something that only the description of a publication has: a year among punctuation, pages,
    /// `//`.
    PUBLICATION = r"[,:] \s? \[? (?: %PLAIN_YEAR% | \d\d? \. \s? \d\d? \. \s? %PLAIN_YEAR% ) | \s? // \s? %LETTER% | \d \s? (?: с | стр | p | pp | s | str ) \. (?: $ | \s )
                  | \. \s? %DASH% \s (?: [\[\d] | %UPPER% ) | ^ (?: \d+ \.? \s )? %INVERTED_NAME% \s? [:;] | [.)] \s \(? %PLAIN_YEAR% [a-e]? \)? [.,] | \s %PLAIN_YEAR% , \s \d
                  | \. \s .* %PLAIN_YEAR% .* \d %DASH% \d+ \.? $";
}

/// Whether the text looks like a description, without reading it.
pub fn describes_a_publication(text: &str) -> bool {
    PUBLICATION.is_match(text)
}

/// Reads one description, without its number. What cannot be read gives a warning, never an error.
pub fn parse(line: Text<'_>, context: &Context) -> Record {
    let Some((edition, text, italics)) = edition::take_out(line) else {
        return parse_plain(line, context);
    };
    let record = parse_plain(Text::new(&text, &italics), context);
    if record.edition.is_empty() {
        Record { edition, ..record }
    } else {
        record
    }
}

fn parse_plain(line: Text<'_>, context: &Context) -> Record {
    let mut classes = Vec::new();
    // In other styles, a bar usually separates a web page's title from its site's name.
    let has_reviews = !context.is_foreign
        || line.text.rsplit('|').next().is_some_and(|last| {
            last.starts_with(' ')
                && HAS_YEAR.is_match(last)
                && HAS_YEAR.find_iter(line.text).count() > 2
        });
    let parts = if has_reviews {
        split_at_bars(line)
    } else {
        vec![line]
    };
    let mut parts = parts.into_iter().map(|part| {
        let part = part.trim();
        let Some(found) = FURTHER_CLASSES.find(part.text) else {
            return part;
        };
        classes.extend(
            CLASS_CODE
                .find_iter(found.as_str())
                .map(|code| code.as_str()),
        );
        part.before(found.start())
    });
    let mut record = parts
        .next()
        .map(|description| read_description(description, context))
        .unwrap_or_default();
    for review in parts {
        review::read(review, &mut record, context);
    }
    for code in classes {
        match code.parse() {
            Ok(code) if record.classes.contains(&code) => {}
            Ok(code) => record.classes.push(code),
            Err(()) => record.warn(Doubt::UnknownClass, code),
        }
    }
    details::read(line.text, &mut record, context);
    record
}

/// The description, then each review. A bar before the year or the pages is part of the title.
fn split_at_bars(line: Text<'_>) -> Vec<Text<'_>> {
    if !line.text.contains('|') {
        return vec![line];
    }
    let source = SEPARATOR
        .find(line.text)
        .map_or(0, |separator| separator.start());
    let described = HAS_YEAR
        .find_at(line.text, source)
        .map_or(line.text.len(), |year| year.start());
    let spaced_bar = line.text[source..]
        .find(" | ")
        .filter(|_| source > 0)
        .map(|at| source + at);
    let mut parts = Vec::new();
    let mut start = 0;
    for (bar, _) in line
        .text
        .match_indices('|')
        .filter(|(at, _)| *at > spaced_bar.map_or(described, |bar| bar.min(described)))
    {
        parts.push(line.before(bar).after(start));
        start = bar + 1;
    }
    parts.push(line.after(start));
    parts
}

fn read_description(text: Text<'_>, context: &Context) -> Record {
    let mut record =
        repeat::read(text, context, choice::read).unwrap_or_else(|| choice::read(text, context));
    settle_kind(&mut record);
    if !record.title.contains(char::is_alphanumeric) {
        record.warn(Doubt::NoTitle, "");
    }
    if record.genre == Some(Genre::WebPage) || !record.accessed.is_empty() {
        // A web page's URL is its source, and few pages give a year, so neither gets a warning.
    } else if record.kind == Kind::Other {
        record.warn(Doubt::NoSource, "");
    } else if record.year.is_none() && record.year_text.is_empty() {
        record.warn(Doubt::NoYear, "");
    }
    record
}

fn settle_kind(record: &mut Record) {
    let subtitle = record
        .title
        .rfind(['(', '[', ':', '.'])
        .map_or("", |at| &record.title[at..]);
    let notes = record.notes.iter().map(String::as_str);
    let says_thesis = notes
        .chain([record.publisher.as_str(), subtitle])
        .any(|text| book::THESIS.is_match(text));
    if record.kind == Kind::Book && says_thesis {
        record.kind = Kind::Thesis;
    }
}
