//! References as people type them, in any style. The tagger cuts a line into its fields, and the
//! grammar's expressions read the value in each.

mod fields;
mod heading;
mod identifiers;
mod mend;

use bmj_model::{Doubt, Genre, Kind, Record};
use bmj_tagger::Label;

use crate::context::Context;
use crate::grammar::book;
use crate::names::Order;
use crate::pieces::expressions;
use crate::text::Text;
use crate::values::{When, page_range, trimmed};
use crate::{numbering, responsibility};
use fields::Tagged;

expressions! {
    /// `325 с.`, `XII, 340 pp.`
    EXTENT = r"^ (?<pages> (?: [\[(]? (?: \d+ | [IVXLC]+ | [ivxlc]+ ) [\])]? \s? [+,]? \s? )+? ) %PAGE_WORD% (?: $ | [.,:;\s] )";

    /// `45–47`, `E12–E19`, `xii`
    PAGES = r"(?: ^ | [^\dA-Za-z] | [pP] ) (?<pages> [A-Z]? \d+ \s? %DASH%+ \s? [A-Z] \d+ | %PAGES% ) (?: $ | [^\dA-Za-z] | [a-f] )";

    /// `С. `, typed with a Latin letter that is also a Roman numeral
    PAGE_WORD = r"^ (?: %PAGE_WORD% \. \s? )+";

    /// `7(3):15–40`
    ISSUE_WITH_PAGES = r"^ (?<issue> .+ ) : \s? (?<pages> \d+ \s? %DASH% \s? \d+ ) $";

    /// `1999 Mar;` in `1999 Mar;7(3)`
    YEAR_BEFORE_ISSUE = r"^ %PLAIN_YEAR% [^;]{0,8} ; \s?";

    /// What no title has: `//`, `С. 51`, `: Наука, 1981`
    NOT_OF_A_TITLE = r"\s // | // \s | [.,] \s (?: [СS] | стр | pp ) \. \s? \d | : \s [^:]+ , \s %PLAIN_YEAR% (?: $ | [.,] )";

    /// What few titles have: a slash or a bar, a bracket that stays open, `1693` or `кн. 2` after
    /// a mark
    ODD_IN_A_TITLE = r"[/|] \s | \( [^)]* $ | [.,] \s (?: %UPPER% %LETTER%+ \s )? %PLAIN_YEAR% $ | [.,] \s .+ , \s %ISSUE_WORD% \s? \S+ $";

    /// A second reference in the notes.
    SECOND_REFERENCE = r"%LETTER%{4} .* [,:] \s %PLAIN_YEAR%";
}

/// A field gets a warning if the tagger's certainty of it is below this.
const SURE: f32 = 0.83;
/// The threshold for the year, pages and imprint, where mistakes cost less and are easier to see.
const SURE_OF_IMPRINT: f32 = 0.45;

/// Reads one reference, and warns of each field that is not sure.
pub fn read(text: Text<'_>, context: &Context) -> Record {
    let mut record = Record::default();
    let mut tagged = Tagged::of(text, &mut record, context);
    mend::mend(&mut tagged);
    if let Some(span) = tagged.with(Label::Heading).next() {
        // The styles that put the year after the heading also put the family name first.
        let order = match tagged.with(Label::EarlyYear).next() {
            Some(_) => Order::FamilyFirst,
            None => Order::GivenFirst,
        };
        heading::read(&tagged.with_stop(&span.range), order, &mut record, context);
    }
    record.title = tagged.texts(Label::Title).concat();
    read_source(&tagged, &mut record, context);
    read_statements(&tagged, &mut record, context);
    read_year(&tagged, &mut record);
    read_pages(&tagged, &mut record);
    read_issue(&tagged, &mut record);
    record.notes.extend(tagged.texts(Label::Note));
    settle_kind(&mut record);
    warn(&tagged, &mut record);
    record
}

/// Whether what was taken for a title has an imprint, a periodical or pages in it.
pub fn has_a_source(title: &str) -> bool {
    NOT_OF_A_TITLE.is_match(title)
}

/// Credits the names of a text that has nothing else.
pub fn read_names(text: &str, record: &mut Record, context: &Context) {
    heading::read(&bmj_text::tidy(text), Order::GivenFirst, record, context);
}

/// Lets the context know the style of a line that was read without doubt.
pub fn teach(text: Text<'_>, context: &mut Context) {
    let tagged = Tagged::of(text, &mut Record::default(), context);
    context.hints.learn(&tagged.line, &tagged.spans);
}

fn read_source(tagged: &Tagged, record: &mut Record, context: &Context) {
    let mut hosts = tagged
        .spans
        .iter()
        .filter(|span| matches!(span.label, Label::Periodical | Label::Collection));
    if let Some(host) = hosts.next() {
        record.source = context.periodical_name(&tagged.text(&host.range));
        record.kind = if host.label == Label::Periodical {
            Kind::Article
        } else {
            Kind::Chapter
        };
    }
    let places = Vec::from_iter(
        tagged
            .with(Label::Place)
            .map(|span| tagged.abbreviated(span)),
    );
    book::read_imprint(
        &places.join("; "),
        &tagged.texts(Label::Publisher).join("; "),
        record,
    );
    record.edition = tagged
        .with(Label::Edition)
        .map(|span| tagged.abbreviated(span))
        .collect::<Vec<_>>()
        .join(", ");
    record.series = tagged.texts(Label::Series).join("; ");
    record
        .notes
        .extend(hosts.map(|span| tagged.text(&span.range)));
}

/// Credits the names after a chapter's title to the chapter, and others as editors of its
/// collection.
fn read_statements(tagged: &Tagged, record: &mut Record, context: &Context) {
    for (at, span) in tagged
        .spans
        .iter()
        .enumerate()
        .filter(|(_, span)| span.label == Label::Statement)
    {
        let statement = tagged.with_stop(&span.range);
        let before = at.checked_sub(1).map(|before| &tagged.spans[before]);
        let follows_slash = before.is_some_and(|before| {
            before.label == Label::Title
                && tagged.line[before.range.end..span.range.start]
                    .trim_matches([' ', '.', '"', '“', '”', '»'])
                    == "/"
        });
        if !follows_slash
            && record.source.is_empty()
            && !record.authors.is_empty()
            && responsibility::role_of(&statement).is_none()
        {
            record.notes.push(trimmed(&statement).to_owned());
        } else if record.source.is_empty() || follows_slash {
            let statement = trimmed(&statement);
            let printed = [record.responsibility.as_str(), statement].join(" ; ");
            responsibility::read(statement, record, context);
            record.responsibility = trimmed(&printed).to_owned();
        } else {
            responsibility::read_of_collection(&statement, record, context);
        }
    }
}

/// A year that the tagger has put into another field is still the year.
fn read_year(tagged: &Tagged, record: &mut Record) {
    let (early, late) = (tagged.texts(Label::EarlyYear), tagged.texts(Label::Year));
    let elsewhere = [
        Label::Issue,
        Label::Place,
        Label::Publisher,
        Label::Edition,
        Label::Pages,
    ]
    .into_iter()
    .flat_map(|label| tagged.texts(label));
    let when = early
        .first()
        .map(|text| numbering::when(text))
        .filter(|when| when.year.is_some());
    let when = when.unwrap_or_else(|| {
        let after_year = tagged
            .with(Label::Year)
            .next()
            .map(|span| tagged.line[span.range.start..].to_owned());
        let mut readings = after_year
            .into_iter()
            .chain(late)
            .chain(elsewhere)
            .map(|text| numbering::when(&text));
        readings
            .find(|when| when.year.is_some())
            .unwrap_or_else(|| When::parse(early.first().map_or("", String::as_str)))
    });
    when.apply(record);
}

/// Reads a part's range of pages, or a book's page count. Pages cited from a book become a note.
fn read_pages(tagged: &Tagged, record: &mut Record) {
    for text in tagged.texts(Label::Pages) {
        let numbers = PAGE_WORD.replace(&text, "");
        let found = match EXTENT.captures(&text) {
            _ if record.is_part() => PAGES.captures(&numbers),
            extent => extent,
        };
        match found.filter(|_| record.pages.is_empty()) {
            Some(found) => record.pages = page_range(&found["pages"]),
            None => record.notes.push(page_range(&text)),
        }
    }
}

fn read_issue(tagged: &Tagged, record: &mut Record) {
    let text = tagged.texts(Label::Issue).join(", ");
    let text = YEAR_BEFORE_ISSUE.replace(&text, "");
    match ISSUE_WITH_PAGES
        .captures(&text)
        .filter(|_| record.pages.is_empty())
    {
        Some(found) => {
            record.pages = page_range(&found["pages"]);
            numbering::set_issue(&found["issue"], record);
        }
        None => numbering::set_issue(&text, record),
    }
}

fn settle_kind(record: &mut Record) {
    if record.is_part() {
        return;
    }
    let is_published = [
        &record.place,
        &record.publisher,
        &record.pages,
        &record.isbn,
        &record.edition,
    ]
    .iter()
    .any(|it| !it.is_empty());
    record.kind = match record.notes.iter().any(|note| book::THESIS.is_match(note)) {
        true => Kind::Thesis,
        false if is_published => Kind::Book,
        false => Kind::Other,
    };
    if record.kind == Kind::Other && !record.url.is_empty() {
        record.genre = Some(Genre::WebPage);
    }
}

fn warn(tagged: &Tagged, record: &mut Record) {
    let fields: [(Doubt, &[Label], f32); 6] = [
        (Doubt::UnsureAuthors, &[Label::Heading], SURE),
        (Doubt::UnsureTitle, &[Label::Title], SURE),
        (
            Doubt::UnsureSource,
            &[Label::Periodical, Label::Collection],
            SURE,
        ),
        (
            Doubt::UnsureYear,
            &[Label::EarlyYear, Label::Year],
            SURE_OF_IMPRINT,
        ),
        (Doubt::UnsurePages, &[Label::Pages], SURE_OF_IMPRINT),
        (
            Doubt::UnsureImprint,
            &[Label::Place, Label::Publisher],
            SURE_OF_IMPRINT,
        ),
    ];
    for (doubt, labels, sure) in fields {
        let own = tagged
            .spans
            .iter()
            .filter(|span| labels.contains(&span.label));
        let least = own.map(|span| span.certainty).fold(1.0, f32::min);
        if least < sure {
            record.warn(doubt, format!("{:.0}%", 100.0 * least));
        }
    }
    if has_a_source(&record.title) || ODD_IN_A_TITLE.is_match(&record.title) {
        record.warn(Doubt::UnclearTitle, record.title.clone());
    }
    if let Some(note) = record
        .notes
        .iter()
        .find(|note| SECOND_REFERENCE.is_match(note))
    {
        record.warn(Doubt::UnclearText, note.clone());
    }
}
