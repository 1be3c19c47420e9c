//! Crossref's requirements for a deposited work, from its schema and its other rules.

use bmj_model::Kind;
use bmj_text::identifiers::{Scheme, doi_suffix};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::Work;

/// Shortens a text to at most `most` characters, because the schema limits the length of most
/// texts.
pub fn truncated(text: &str, most: usize) -> &str {
    text.char_indices()
        .nth(most)
        .map_or(text, |(at, _)| &text[..at])
}

/// The text if its length is within the bounds, or else an empty text. An optional value is left
/// out in this way rather than shortened.
pub fn if_fits(text: &str, least: usize, most: usize) -> &str {
    if (least..=most).contains(&text.chars().count()) {
        text
    } else {
        ""
    }
}

/// The book that a chapter is in. Crossref takes a chapter only inside its book, with that book's
/// own DOI.
pub fn book_of(chapter: Work<'_>) -> Option<Work<'_>> {
    Some(Work {
        record: chapter.collection?,
        collection: None,
        ..chapter
    })
}

/// The URL that the DOI should lead to: the full text, or else the record's page. `None` if
/// Crossref would not accept the full text's URL.
pub fn resource(work: Work<'_>) -> Option<String> {
    const NOT_IN_A_URI: &AsciiSet = &CONTROLS
        .add(b' ')
        .add(b'"')
        .add(b'<')
        .add(b'>')
        .add(b'[')
        .add(b']')
        .add(b'\\')
        .add(b'^')
        .add(b'`')
        .add(b'{')
        .add(b'|')
        .add(b'}');
    let url = &work.record.url;
    if url.is_empty() || url.contains("doi.org/") {
        return Some(work.url());
    }
    let (mut escaped, mut in_fragment) = (String::new(), false);
    for (at, c) in url.char_indices() {
        let starts_a_code = || {
            url.get(at + 1..at + 3)
                .is_some_and(|code| code.bytes().all(|byte| byte.is_ascii_hexdigit()))
        };
        match c {
            '%' if !starts_a_code() => escaped.push_str("%25"),
            '#' if std::mem::replace(&mut in_fragment, true) => escaped.push_str("%23"),
            _ => escaped.extend(utf8_percent_encode(
                c.encode_utf8(&mut [0; 4]),
                NOT_IN_A_URI,
            )),
        }
    }
    let is_on_the_web = ["http://", "https://", "ftp://"]
        .iter()
        .any(|scheme| escaped.to_lowercase().starts_with(scheme));
    (is_on_the_web && escaped.len() <= 2_048).then_some(escaped)
}

/// Why the work cannot be deposited, as a translation key and as English text. `None` if it can be.
pub fn reason_to_omit(work: Work<'_>) -> Option<(&'static str, &'static str)> {
    let record = work.record;
    Some(match record.kind {
        _ if record.doi.is_empty() => ("left-out-no-doi", "no DOI"),
        _ if doi_suffix(&record.doi).is_none_or(|suffix| if_fits(suffix, 1, 200).is_empty()) => {
            ("left-out-bad-doi", "the DOI is not well formed")
        }
        _ if !record
            .doi
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "-._;()/".contains(c)) =>
        {
            (
                "left-out-doi-characters",
                "the DOI has a character that Crossref does not take",
            )
        }
        _ if resource(work).is_none() => (
            "left-out-bad-url",
            "the address of the full text is not a web address",
        ),
        Kind::Thesis | Kind::Other => ("left-out-kind", "not an article, a book or a chapter"),
        _ if record.title.is_empty() => ("left-out-no-title", "no title"),
        _ if !record
            .year
            .is_some_and(|year| (1400..=2200).contains(&year)) =>
        {
            ("left-out-no-year", "no year")
        }
        Kind::Article | Kind::Chapter if work.host().is_empty() => {
            ("left-out-no-source", "no periodical or collection")
        }
        Kind::Article if Scheme::Issn.digits(work.issn()).is_none() => {
            ("left-out-no-issn", "the periodical has no ISSN")
        }
        Kind::Book if work.publisher().is_empty() => ("left-out-no-publisher", "no publisher"),
        Kind::Chapter
            if book_of(work).is_none_or(|book| {
                book.record.kind != Kind::Book || reason_to_omit(book).is_some()
            }) =>
        {
            (
                "left-out-no-book",
                "its book has no record with a DOI that can be deposited",
            )
        }
        _ => return None,
    })
}
