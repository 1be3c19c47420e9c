//! A source that has no imprint, or no year.

use bmj_model::{Kind, Record};

use super::{article, book};
use crate::context::Context;
use crate::pieces::{expressions, group};
use crate::text::Text;
use crate::values::{When, page_range};

expressions! {
    /// `552с.`, `267–284с.`
    EXTENT_ALONE = r"^ [\dIVXLC+–]+ \s? (?: с | стр ) \.";

    /// `1979. – 120с.`, `во печат`: an imprint that is only a year
    YEAR_ALONE = r"^ (?<year> %YEAR% ) \.? (?<rest> $ | \s (?: [\[(] | %DASH% \s ) .* )";

    /// `МЈ`, `МЈ 4/2, 45`
    PERIODICAL_ALONE = r"^ (?<source> [^\[(]+? ) (?: , \s (?<pages> %PAGES% ) )? \.? (?<rest> $ | \s [\[(] .* )";
}

/// Reads a book's extent or year that stands alone, or a known periodical without a year.
pub fn read(text: Text<'_>, context: &Context) -> Option<Record> {
    if EXTENT_ALONE.is_match(text.text) {
        let mut fields = Record {
            kind: Kind::Book,
            ..Record::default()
        };
        book::read_extent_and_notes(text.text, &mut fields);
        return Some(fields);
    }
    if let Some(found) = YEAR_ALONE.captures(text.text) {
        let mut fields = Record::default();
        When::parse(group(&found, "year")).apply(&mut fields);
        book::read_extent_and_notes(group(&found, "rest"), &mut fields);
        fields.kind = if fields.pages.is_empty() {
            Kind::Other
        } else {
            Kind::Book
        };
        return Some(fields);
    }
    let found = PERIODICAL_ALONE.captures(text.text)?;
    let (source, issue) = article::split_issue(text.before(group(&found, "source").len()), context);
    context.periodical(&source)?;
    let pages = page_range(group(&found, "pages"));
    let mut fields = Record {
        kind: Kind::Article,
        source,
        issue,
        pages,
        ..Record::default()
    };
    book::read_notes(group(&found, "rest"), &mut fields);
    Some(fields)
}
