//! Where a description's source starts, and whether it is a book, a periodical or a collection.

use bmj_model::{Doubt, Kind, Record};

use super::head::MOST_SEPARATORS;
use super::{article, book, chapter, undated};
use crate::context::Context;
use crate::pieces::{expressions, group};
use crate::text::Text;
use crate::values;

expressions! {
    /// `. – ` between the parts of a description. A dash without the full stop is a weak separator,
    /// because it is more often part of the title.
    pub SEPARATOR = r"(?<stop> [.?!…] [“”»\x22)\]]? ) \s? %DASH%{1,2} \s | (?<tight> \. ) \s? [–—] | \s %DASH%{1,2} \s";

    /// A year, which a description has before its first review.
    pub HAS_YEAR = r"[\s(\[.] %PLAIN_YEAR% | \d \s? %PAGE_WORD% \. | \d %DASH% \d";
}

/// Finds the separator after which the source stands, and reads the source.
pub fn split<'a>(text: Text<'a>, context: &Context) -> Option<(Text<'a>, Record)> {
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
        // `. – Во:` always ends the title.
        if is_strong(&separator) && chapter::IN.is_match(source.text) {
            return Some((head, fields));
        }
        // This separator may be inside the title, if a source follows a later one too.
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
