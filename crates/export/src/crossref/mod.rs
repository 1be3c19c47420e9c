//! Writes a Crossref deposit in schema 5.3.1. A deposit holds either articles, or books and their
//! chapters.

mod rules;

use std::io::Write;

use bmj_model::{Kind, Message, Record, RecordField, Role};
use bmj_text::identifiers::{ORCID_URL, Scheme};

use self::rules::{book_of, if_fits, reason_to_omit, resource, truncated};
use crate::xml::{SCHEMA_INSTANCE, Xml};
use crate::{Result, Selection, Work};

const NAMESPACE: &str = "http://www.crossref.org/schema/5.3.1";
const JATS: &str = "http://www.ncbi.nlm.nih.gov/JATS1";
const SCHEMA: &str = "https://www.crossref.org/schemas/crossref5.3.1.xsd";

const MAX_TITLES: usize = 20;

fn contributors(xml: &mut Xml, work: Work<'_>, credits: &[(Role, &str)]) {
    if credits.is_empty() {
        return;
    }
    xml.open("contributors", &[]);
    for (at, (role, form)) in credits.iter().enumerate() {
        let role = if *role == Role::Compiler {
            Role::Editor
        } else {
            *role
        };
        let attributes = [
            ("sequence", if at == 0 { "first" } else { "additional" }),
            ("contributor_role", role.word()),
        ];
        let (name, orcid) = (
            work.name(work.record.full_name(form)),
            work.person(form).orcid,
        );
        let (parts, given) = (name.parts(), name.parts().given);
        let family = [parts.trailing_particle, name.family].join(" ");
        let family = family.trim();
        if [family, given].iter().all(|part| {
            !if_fits(part, 1, 60).is_empty() && !part.contains(|c: char| c.is_numeric() || c == '?')
        }) {
            xml.open("person_name", &attributes)
                .leaf("given_name", given)
                .leaf("surname", family)
                .leaf("suffix", if_fits(parts.suffix, 1, 10));
            xml.leaves(
                "ORCID",
                (!orcid.is_empty()).then(|| format!("{ORCID_URL}{orcid}")),
            )
            .close();
        } else {
            xml.leaf_with("organization", &attributes, truncated(form, 511));
        }
    }
    xml.close();
}

fn credited<'a>(record: &'a Record, roles: &[Role]) -> Vec<(Role, &'a str)> {
    record
        .credits()
        .filter(|(role, _)| roles.contains(role))
        .collect()
}

fn title(xml: &mut Xml, title: &str) {
    xml.open("titles", &[]).leaf("title", title).close();
}

fn date(xml: &mut Xml, work: Work<'_>) {
    let part = |at: usize| work.record.date.split('-').nth(at).unwrap_or_default();
    xml.open("publication_date", &[])
        .leaf("month", part(1))
        .leaf("day", part(2))
        .leaf("year", &work.year())
        .close();
}

fn pages(xml: &mut Xml, work: Work<'_>) {
    let (first, last) = work.first_and_last_page();
    if !if_fits(first, 1, 32).is_empty() {
        xml.open("pages", &[])
            .leaf("first_page", first)
            .leaf("last_page", if_fits(last, 1, 32))
            .close();
    }
}

/// Writes the work's own elements for these fields, which are in the order that the schema wants.
fn elements(xml: &mut Xml, work: Work<'_>, fields: &[RecordField]) {
    use RecordField as F;
    let record = work.record;
    for field in fields {
        match field {
            F::Title => title(xml, &record.title),
            F::ParallelTitles => record
                .parallel_titles
                .iter()
                .take(MAX_TITLES - 1)
                .for_each(|other| title(xml, other)),
            F::Authors if work.is_part() => contributors(
                xml,
                work,
                &credited(record, &[Role::Author, Role::Translator]),
            ),
            F::Authors => contributors(
                xml,
                work,
                &credited(
                    record,
                    &[Role::Editor, Role::Compiler, Role::Author, Role::Translator],
                ),
            ),
            F::Source => {
                xml.leaf("full_title", truncated(work.host(), 255)).leaf(
                    "abbrev_title",
                    if_fits(work.periodical_abbreviation(), 1, 150),
                );
            }
            F::IssueVolume => {
                let volume = if_fits(record.issue_parts().0, 1, 32);
                if !volume.is_empty() {
                    xml.open("journal_volume", &[])
                        .leaf("volume", volume)
                        .close();
                }
            }
            F::IssueNumber => _ = xml.leaf("issue", if_fits(record.issue_parts().1, 1, 32)),
            F::Publisher => {
                xml.open("publisher", &[])
                    .leaf("publisher_name", truncated(work.publisher(), 255));
                xml.leaf("publisher_place", if_fits(work.place(), 2, 255))
                    .close();
            }
            F::Year => date(xml, work),
            F::Pages => pages(xml, work),
            F::Edition => _ = xml.leaf("edition_number", if_fits(&record.edition, 1, 15)),
            F::Annotation if record.annotation.is_empty() => {}
            F::Annotation => {
                xml.open("abstract", &[("xmlns", JATS)])
                    .leaves("p", bmj_text::paragraphs(&record.annotation))
                    .close();
            }
            F::Doi => {
                _ = xml
                    .open("doi_data", &[])
                    .leaf("doi", &record.doi)
                    .leaf("resource", &resource(work).unwrap_or_default())
                    .close()
            }
            F::Isbn => match Scheme::Isbn.digits(work.isbn()) {
                None => _ = xml.empty("noisbn", &[("reason", "monograph")]),
                Some(isbn) => _ = xml.leaf("isbn", &isbn),
            },
            F::Issn => {
                _ = xml.leaf(
                    "issn",
                    &Scheme::Issn.digits(work.issn()).unwrap_or_default(),
                )
            }
            // These fields are written within the elements of other fields.
            F::Kind
            | F::Editors
            | F::Compilers
            | F::Translators
            | F::Bodies
            | F::FullNames
            | F::Collection
            | F::Issue
            | F::Place
            | F::Date
            | F::Url
            | F::Accessed => {}
            F::Volume
            | F::Number
            | F::Genre
            | F::PrintedNumber
            | F::Contributors
            | F::Subjects
            | F::EtAl
            | F::Responsibility
            | F::YearText
            | F::Series
            | F::Notes
            | F::Classes
            | F::Reviews
            | F::Language
            | F::Keywords
            | F::Extra
            | F::Text
            | F::Verbatim
            | F::Warnings => {}
        }
    }
}

fn article(xml: &mut Xml, work: Work<'_>) {
    use RecordField::*;
    elements(
        xml.open("journal", &[]).open("journal_metadata", &[]),
        work,
        &[Source, Issn],
    );
    elements(
        xml.close().open("journal_issue", &[]),
        work,
        &[Year, IssueVolume, IssueNumber],
    );
    elements(
        xml.close().open("journal_article", &[]),
        work,
        &[Title, ParallelTitles, Authors, Annotation, Year, Pages, Doi],
    );
    xml.close().close();
}

fn book_or_chapter(xml: &mut Xml, work: Work<'_>) {
    use RecordField::*;
    let book = book_of(work).filter(|_| work.is_part()).unwrap_or(work);
    let kind = if book.record.authors.is_empty() {
        "edited_book"
    } else {
        "monograph"
    };
    xml.open("book", &[("book_type", kind)])
        .open("book_metadata", &[]);
    elements(
        xml,
        book,
        &[
            Authors, Title, Annotation, Edition, Year, Isbn, Publisher, Doi,
        ],
    );
    if work.is_part() {
        xml.close()
            .open("content_item", &[("component_type", "chapter")]);
        elements(xml, work, &[Authors, Title, Annotation, Year, Pages, Doi]);
    }
    xml.close().close();
}

/// Writes the deposit, and reports each record that it has to leave out.
pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    let (mut has_articles, mut has_books) = (false, false);
    selection.for_each(|work| {
        match reason_to_omit(work) {
            Some((key, _)) => (selection.left_out)(&Message::new(key).with("id", work.record.id())),
            None if work.record.kind == Kind::Article => has_articles = true,
            None => has_books = true,
        }
        Ok(())
    })?;
    if !has_articles && !has_books {
        return Err(Message::new("error-nothing-to-deposit").into());
    }
    let (mut xml, context, now) = (
        Xml::document(),
        selection.context,
        // Crossref keeps the deposit with the largest timestamp. Open Journal Systems writes 17
        // digits, so ours needs as many to replace a deposit made there.
        jiff::Timestamp::now()
            .strftime("%Y%m%d%H%M%S%3f")
            .to_string(),
    );
    xml.open(
        "doi_batch",
        &[
            ("xmlns", NAMESPACE),
            ("version", "5.3.1"),
            SCHEMA_INSTANCE,
            ("xsi:schemaLocation", &format!("{NAMESPACE} {SCHEMA}")),
        ],
    );
    xml.open("head", &[])
        .leaf(
            "doi_batch_id",
            &format!(
                "bmj-{}-{now}",
                if has_articles { "articles" } else { "books" }
            ),
        )
        .leaf("timestamp", &now);
    xml.open("depositor", &[])
        .leaf("depositor_name", truncated(context.provider(), 130))
        .leaf("email_address", truncated(context.email(), 200))
        .close();
    xml.leaf("registrant", truncated(context.provider(), 255))
        .close()
        .open("body", &[]);
    selection.for_each(|work| {
        let id = work.record.id();
        match (reason_to_omit(work), work.record.kind) {
            (Some((_, reason)), _) => _ = xml.comment(&format!("{id} is left out: {reason}")),
            (None, Kind::Article) => article(&mut xml, work),
            (None, _) if has_articles => {
                (selection.left_out)(&Message::new("left-out-other-deposit").with("id", id));
                xml.comment(&format!(
                    "{id} is left out: books and chapters need a deposit of their own"
                ));
            }
            (None, _) => book_or_chapter(&mut xml, work),
        }
        xml.flush(out)
    })?;
    Ok(out.write_all(xml.finish().as_bytes())?)
}
