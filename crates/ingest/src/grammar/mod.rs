//! The grammar of a description, one file for each of its areas.
//!
//! ```text
//! Authors: Title / responsibility. – Place : Publisher, year. – extent (series) | review <classes>
//! Authors: Title. – Periodical issue, year, pages.
//! Authors: Title. – [number of the collection], year, pages.
//! ```
//!
//! A line that does not fit goes to [`crate::reference`].
//!
//! A title can hold any punctuation, so a line is read from its end: the title is what is left.

mod article;
pub(crate) mod book;
mod chapter;
mod choice;
mod context;
pub(crate) mod details;
pub(crate) mod edition;
pub(crate) mod head;
pub(crate) mod names;
pub(crate) mod numbering;
pub(crate) mod pieces;
pub(crate) mod repeat;
pub(crate) mod responsibility;
mod review;
mod text;
mod undated;
pub(crate) mod values;

use bmj_model::{Doubt, Genre, Kind, Record};

pub(crate) use choice::{is_in_our_style, starts_with_author};
pub use context::Context;
use pieces::{expressions, group};
pub(crate) use text::Text;
pub(crate) use {book::known, review::read as read_review};

expressions! {
    /// `<1.1.; 3.5.>`, at the end of the description or of a review. `*tj > ќ` and `<ѣ>` are no
    /// classes.
    FURTHER_CLASSES = r"(?: \s? [<‹〈⟨] \s? \d+ (?: \.\d+ )* \.? (?: (?: \s? [;,] \s? | \s ) \d+ (?: \.\d+ )* \.? )* \s? ;? [>›〉⟩] )+ \.? $";

    CLASS_CODE = r"\d+ (?: \.\d+ )*";

    /// `. – ` between areas. Without the full stop it is weak, and more often a dash in the title.
    SEPARATOR = r"(?<stop> [.?!…] [“”»\x22)\]]? ) \s? %DASH%{1,2} \s | (?<tight> \. ) \s? [–—] | \s %DASH%{1,2} \s";

    /// Something that only the description of a publication has: a year among punctuation, pages,
    /// `//`.
    PUBLICATION = r"[,:] \s? \[? (?: %PLAIN_YEAR% | \d\d? \. \s? \d\d? \. \s? %PLAIN_YEAR% ) | \s? // \s? %LETTER% | \d \s? (?: с | стр | p | pp | s | str ) \. (?: $ | \s )
                  | \. \s? %DASH% \s (?: [\[\d] | %UPPER% ) | ^ (?: \d+ \.? \s )? %INVERTED_NAME% \s? [:;] | [.)] \s \(? %PLAIN_YEAR% [a-e]? \)? [.,] | \s %PLAIN_YEAR% , \s \d
                  | \. \s .* %PLAIN_YEAR% .* \d %DASH% \d+ \.? $";

    /// A year, which a description has before its first review.
    HAS_YEAR = r"[\s(\[.] %PLAIN_YEAR% | \d \s? %PAGE_WORD% \. | \d %DASH% \d";
}

/// Bounds the work on a line that is made of separators.
const MOST_SEPARATORS: usize = 12;

/// Whether the text looks like a description, without reading it.
pub(crate) fn describes_a_publication(text: &str) -> bool {
    PUBLICATION.is_match(text)
}

/// Reads one description, without its number. What cannot be read gives a warning, never an error.
pub(crate) fn parse(line: Text<'_>, context: &Context) -> Record {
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
    // Elsewhere a bar parts a page's title from its site's, and no review follows.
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
        // Its address is its source, and few say their year.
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

/// Finds the separator after which the source stands, and reads the source.
fn split_source<'a>(text: Text<'a>, context: &Context) -> Option<(Text<'a>, Record)> {
    let mut separators: Vec<_> = SEPARATOR.captures_iter(text.text).collect();
    separators.drain(..separators.len().saturating_sub(MOST_SEPARATORS));
    let is_strong =
        |found: &&regex::Captures<'_>| found.name("stop").or(found.name("tight")).is_some();
    let strong = separators.iter().filter(is_strong);
    let weak = separators.iter().filter(|found| !is_strong(found)).rev();
    let head_before = |separator: &regex::Captures<'_>| {
        Some(text.before(
            separator.get(0)?.start()
                + group(separator, "stop").len()
                + group(separator, "tight").len(),
        ))
    };
    let mut doubtful = None;
    for separator in strong.chain(weak) {
        let whole = separator.get(0)?;
        let head = head_before(separator)?;
        let source = text.after(whole.end()).trim();
        let Some(fields) = read_source(source, context) else {
            continue;
        };
        // No title goes on over `. – Во:`.
        if is_strong(&separator) && chapter::IN.is_match(source.text) {
            return Some((head, fields));
        }
        // The title can go on over this separator, if a later one also has a source after it.
        let later_has_imprint =
            fields.kind == Kind::Article && fields.pages.is_empty() && !fields.notes.is_empty();
        if !later_has_imprint
            && !fields
                .warnings
                .iter()
                .any(|warning| warning.doubt == Doubt::UnclearText)
        {
            return Some((head, fields));
        }
        doubtful.get_or_insert((head, fields));
    }
    doubtful.or_else(|| {
        separators.iter().filter(is_strong).find_map(|separator| {
            let source = text.after(separator.get(0)?.end()).trim();
            Some((head_before(separator)?, undated::read(source, context)?))
        })
    })
}

fn read_source(text: Text<'_>, context: &Context) -> Option<Record> {
    if let Some(chapter) =
        chapter::by_number(text.text).or_else(|| chapter::by_title(text, context))
    {
        return Some(chapter);
    }
    let appearance = article::read(text, context);
    let is_periodical = appearance.as_ref().is_some_and(|appearance| {
        context.periodical(&appearance.source).is_some()
            || !appearance.when.date.is_empty()
            || text.italic_length() > 0
    });
    // "Скопје, 1967" is an imprint, and "Разгледи, 1967, 5–9" is not.
    match book::read(text.text) {
        Some(book)
            if !book.fields.publisher.is_empty() || !(book.pages_of_a_part || is_periodical) =>
        {
            let ends_in_numeral = appearance
                .as_ref()
                .is_some_and(|appearance| !appearance.issue.is_empty());
            if !(ends_in_numeral
                && book.fields.publisher.is_empty()
                && book.fields.edition.is_empty())
            {
                return Some(book.fields);
            }
        }
        _ => {}
    }
    let appearance = appearance?;
    let is_collection = appearance.issue.is_empty()
        && appearance.when.date.is_empty()
        && context.periodical(&appearance.source).is_none()
        && chapter::COLLECTION_TITLE.is_match(&appearance.source);
    let mut fields = Record {
        kind: if is_collection {
            Kind::Chapter
        } else {
            Kind::Article
        },
        source: appearance.source,
        issue: appearance.issue,
        pages: appearance.pages,
        ..Record::default()
    };
    appearance.when.apply(&mut fields);
    match appearance
        .rest
        .strip_prefix(';')
        .filter(|further| HAS_YEAR.is_match(further))
    {
        // An article in instalments: "МЈ 5, 1954, 1–10; 6, 1955, 20–30".
        Some(further) => fields.notes.push(values::trimmed(further).to_owned()),
        None => book::read_notes(appearance.rest, &mut fields),
    }
    Some(fields)
}
