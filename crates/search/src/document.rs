//! A record as documents: one for the work, and right after it one for each review.

use bmj_model::{Authorities, Facet, KindFilter, Record, RecordId, Review, Role};
use bmj_text::Script;
use tantivy::TantivyDocument;
use tantivy::schema::{BytesOptions, FAST, Field, INDEXED, IndexRecordOption, Schema, TextFieldIndexing, TextOptions};

use crate::analyser::{self, ZonedText};
use crate::order::title_bulk;
use crate::tag::Family;
use crate::zone::Zone;

/// Raise it whenever documents or words are made differently. An index of another version is rebuilt.
pub const VERSION: u32 = 2;
const LONGEST_SORT_KEY: usize = 120;

pub const ID: Field = Field::from_field_id(0);
pub const WORDS: Field = Field::from_field_id(1);
/// Kept by the shelf alone.
pub const RECORD: Field = Field::from_field_id(2);
const REVIEW: Field = Field::from_field_id(3);
const YEAR: Field = Field::from_field_id(4);
const BULK: Field = Field::from_field_id(5);
const TAGS: Field = Field::from_field_id(6);
const AUTHOR_ORDER: Field = Field::from_field_id(7);
const TITLE_ORDER: Field = Field::from_field_id(8);

pub fn schema() -> Schema {
    let mut schema = Schema::builder();
    let indexing = TextFieldIndexing::default().set_tokenizer(analyser::NAME).set_fieldnorms(false);
    let words = TextOptions::default()
        .set_indexing_options(indexing.set_index_option(IndexRecordOption::WithFreqsAndPositions));
    schema.add_u64_field("id", INDEXED | FAST);
    schema.add_text_field("words", words);
    schema.add_bytes_field("record", BytesOptions::default());
    for name in ["review", "year", "bulk"] {
        schema.add_u64_field(name, FAST);
    }
    for name in ["tags", "author_order", "title_order"] {
        schema.add_bytes_field(name, FAST);
    }
    schema.build()
}

/// Sorts as addresses do.
pub fn packed(id: RecordId) -> u64 {
    u64::from(id.volume) << 32 | u64::from(id.number)
}

pub fn unpacked(id: u64) -> RecordId {
    RecordId { volume: (id >> 32) as u32, number: id as u32 }
}

pub fn documents(record: &Record, authorities: &Authorities) -> std::io::Result<Vec<TantivyDocument>> {
    let (title_order, bulk) = (sort_key(record.heading()), title_bulk(record.heading()));
    let document = |review: Option<(usize, &Review)>, words: ZonedText| {
        let (year, authors) =
            review.map_or((record.year, &record.authors), |(_, review)| (review.year, &review.authors));
        let mut document = TantivyDocument::default();
        document.add_u64(ID, packed(record.id()));
        document.add_text(WORDS, words.0);
        document.add_u64(REVIEW, review.map_or(0, |(at, _)| at as u64 + 1));
        document.add_u64(YEAR, year.and_then(|year| u16::try_from(year).ok()).unwrap_or(0).into());
        document.add_u64(BULK, bulk.into());
        for tag in tags(record, review.map(|(_, review)| review), authorities) {
            document.add_bytes(TAGS, tag.as_bytes());
        }
        // A work without an author is filed under its title.
        let author = authors.first().map(|author| [sort_key(record.full_name(author)), vec![0]].concat());
        document.add_bytes(AUTHOR_ORDER, &[&author.unwrap_or_default()[..], &title_order].concat());
        document.add_bytes(TITLE_ORDER, &title_order);
        document
    };
    let mut work = document(None, words_of_work(record, authorities));
    work.add_bytes(RECORD, &borsh::to_vec(record)?);
    let reviews = record.reviews.iter().enumerate().take(u16::MAX.into());
    let reviews =
        reviews.map(|(at, review)| document(Some((at, review)), words_of_review(record, review, authorities)));
    Ok(std::iter::once(work).chain(reviews).collect())
}

fn sort_key(text: &str) -> Vec<u8> {
    let mut key = bmj_text::sort_key(&text[..text.floor_char_boundary(2 * LONGEST_SORT_KEY)]);
    key.truncate(LONGEST_SORT_KEY);
    key
}

/// A review has its own kind, periodical and persons, and the rest from its work.
pub fn tags(record: &Record, review: Option<&Review>, authorities: &Authorities) -> Vec<String> {
    let tag = |facet: Facet, value: &str| Family::Facet(facet).tag(value);
    let mut tags = vec![
        tag(Facet::Kind, review.map_or(record.kind.word(), |_| KindFilter::Review.word())),
        tag(Facet::Volume, &record.volume.to_string()),
        tag(Facet::Script, Script::of(record.heading()).name()),
    ];
    let classes = record.classes.iter().flat_map(|code| authorities.class_path(record.volume, code));
    tags.extend(classes.map(|class| tag(Facet::Class, &class.heading())));
    let periodical =
        review.map_or(record.periodical(), |review| Some(&review.source)).filter(|source| !source.is_empty());
    tags.extend(periodical.map(|periodical| tag(Facet::Periodical, periodical)));
    let mut credit = |role: Role, printed: &str| {
        let person = authorities.preferred_form(record.full_name(printed));
        tags.extend([tag(Facet::Person, person), Family::Credit(role).tag(person)]);
    };
    match review {
        Some(review) => review.authors.iter().for_each(|name| credit(Role::Reviewer, name)),
        None => {
            record.credits().filter(|(role, _)| *role != Role::Reviewer).for_each(|(role, name)| credit(role, name))
        }
    }
    tags.sort_unstable();
    tags.dedup();
    tags
}

/// Every form of the person's name, each as a value of its own.
fn add_name(words: &mut ZonedText, zone: Zone, printed: &str, record: &Record, authorities: &Authorities) {
    let full = record.full_name(printed);
    let completed = printed.contains('[').then(|| printed.replace(['[', ']'], ""));
    let known = authorities.person(full).into_iter().flat_map(|person| person.forms());
    words.add(zone, printed);
    known
        .filter(|form| *form != full)
        .chain([full])
        .chain(completed.as_deref())
        .filter(|form| *form != printed)
        .for_each(|form| words.add(zone, form));
}

fn add_source(words: &mut ZonedText, source: &str, issue: &str, authorities: &Authorities) {
    words.add(Zone::Rest, [source, issue].join(" ").trim());
    words.add(Zone::Rest, authorities.periodicals.get(source).map_or("", |periodical| &periodical.title));
}

fn words_of_work(record: &Record, authorities: &Authorities) -> ZonedText {
    let mut words = ZonedText::default();
    words.add(Zone::Title, record.heading());
    for (at, (role, name)) in record.credits().enumerate().filter(|(_, (role, _))| *role != Role::Reviewer) {
        let zone = if (at, role) == (0, Role::Author) { Zone::FirstAuthor } else { Zone::of(role) };
        add_name(&mut words, zone, name, record, authorities);
    }
    words.add(Zone::Publisher, &record.publisher);
    for code in &record.classes {
        for class in authorities.class_path(record.volume, code) {
            words.add(if class.code == *code { Zone::Class } else { Zone::ClassAbove }, &class.name);
        }
        code.path().for_each(|code| words.add(Zone::ClassAbove, &code.to_string().replace('.', "x")));
    }
    add_source(&mut words, &record.source, &record.issue, authorities);
    let Record { responsibility, edition, place, year_text, pages, series, language, doi, isbn, issn, .. } = record;
    let (year, bare_isbn) = (record.year.map(|year| year.to_string()).unwrap_or_default(), isbn.replace('-', ""));
    let rest = [responsibility, edition, place, &year, year_text, pages, series, language, doi, isbn, &bare_isbn, issn];
    rest.into_iter().chain(&record.notes).chain(&record.keywords).for_each(|value| words.add(Zone::Rest, value));
    if record.verbatim {
        words.add(Zone::Rest, printed_parts(record).next().unwrap_or_default());
    }
    words
}

/// The line up to its first review, then each review.
fn printed_parts(record: &Record) -> impl Iterator<Item = &str> {
    record.text.rsplitn(record.reviews.len() + 1, '|').collect::<Vec<_>>().into_iter().rev()
}

fn words_of_review(record: &Record, review: &Review, authorities: &Authorities) -> ZonedText {
    let mut words = ZonedText::default();
    review.authors.iter().for_each(|name| add_name(&mut words, Zone::Reviewer, name, record, authorities));
    add_source(&mut words, &review.source, &review.issue, authorities);
    let year = review.year.map(|year| year.to_string()).unwrap_or_default();
    let day = [review.date.clone(), review.date.replace("-0", "-")].join(" ");
    [&year, &review.year_text, day.trim(), &review.pages, &review.note]
        .into_iter()
        .for_each(|value| words.add(Zone::Rest, value));
    words
}
