//! Turns a record into Tantivy documents: one for the work, followed by one for each review.

use bmj_model::{Authorities, Counted, Facet, Record};
use bmj_text::Families;
use tantivy::TantivyDocument;

use super::analyser::ZonedText;
use super::schema::{
    AUTHOR_ORDER, FAMILIES, ID, PRINTED, RECORD, REVIEW, TAGS, TITLE_ORDER, TITLE_WORDS,
    VALUE_COLUMNS, WORDS, YEAR, collection_key, organisation_key, packed, printed_key,
};
use super::tag::TagKind;
use super::words;

const LONGEST_SORT_KEY: usize = 120;

/// Returns the parts of a record that get a document: the work, then each of its reviews.
pub fn parts<'a>(
    record: &'a Record,
    authorities: &'a Authorities,
) -> impl Iterator<Item = Counted<'a>> {
    let reviews = record.reviews.iter().take(u16::MAX.into()).map(Some);
    std::iter::once(None)
        .chain(reviews)
        .map(move |review| Counted {
            record,
            review,
            authorities,
        })
}

pub fn documents(
    record: &Record,
    authorities: &Authorities,
) -> std::io::Result<Vec<TantivyDocument>> {
    let title_order = sort_key(record.heading());
    let title_words = bmj_text::words(record.heading())
        .filter(|word| !bmj_text::is_function_word(word))
        .take(u8::MAX.into())
        .count();
    let has_one_language = record.parallel_titles.is_empty()
        && record.annotation.is_empty()
        && record.classes.is_empty();
    let families = if has_one_language {
        Families::of_title(record.heading())
    } else {
        Families::ALL
    };
    let document = |(after_work, part): (u64, Counted<'_>)| {
        let mut document = TantivyDocument::default();
        document.add_u64(ID, packed(record.id()));
        document.add_text(WORDS, words(part).0);
        document.add_u64(REVIEW, after_work);
        document.add_u64(YEAR, year(part).into());
        document.add_u64(TITLE_WORDS, title_words as u64);
        document.add_u64(FAMILIES, families.0.into());
        for tag in tags(part) {
            document.add_bytes(TAGS, tag.as_bytes());
        }
        // A work without an author is filed under its title.
        let authors = part
            .review
            .map_or(&record.authors, |review| &review.authors);
        let author = authors
            .first()
            .map(|author| [sort_key(record.full_name(author)), vec![0]].concat());
        document.add_bytes(
            AUTHOR_ORDER,
            &[&author.unwrap_or_default()[..], &title_order].concat(),
        );
        document.add_bytes(TITLE_ORDER, &title_order);
        if part.review.is_none() {
            document.add_bytes(RECORD, &borsh::to_vec(record)?);
            for (field, column) in VALUE_COLUMNS {
                if record.has(field) {
                    document.add_bytes(column, record.text_of(field).as_bytes());
                }
            }
            for printed in &record.bodies {
                for name in [
                    printed,
                    authorities.preferred_form(record.full_name(printed)),
                ] {
                    document.add_bytes(PRINTED, organisation_key(name).as_bytes());
                }
            }
            if let Some(collection) = record.collection {
                document.add_bytes(PRINTED, collection_key(collection).as_bytes());
            }
            if !record.printed_number.is_empty() {
                document.add_bytes(
                    PRINTED,
                    printed_key(record.volume, &record.printed_number).as_bytes(),
                );
            }
        }
        Ok(document)
    };
    (0..)
        .zip(parts(record, authorities))
        .map(document)
        .collect()
}

/// The year of a work or a review; 0 when it has none.
pub fn year(part: Counted<'_>) -> u16 {
    let year = part.review.map_or(part.record.year, |review| review.year);
    year.and_then(|year| u16::try_from(year).ok()).unwrap_or(0)
}

/// The text by which a work or a review is found.
pub fn words(part: Counted<'_>) -> ZonedText {
    match part.review {
        Some(review) => words::of_review(part.record, review, part.authorities),
        None => words::of_work(part.record, part.authorities),
    }
}

/// Returns the tags of a work or a review: its values of every facet, and its persons in their roles.
pub fn tags(part: Counted<'_>) -> Vec<String> {
    let mut tags = Vec::new();
    for facet in Facet::ALL {
        tags.extend(
            (facet.spec().values)(part)
                .iter()
                .map(|value| TagKind::Facet(*facet).tag(value)),
        );
    }
    tags.extend(
        part.persons()
            .map(|(role, name)| TagKind::Credit(role).tag(name)),
    );
    tags.sort_unstable();
    tags.dedup();
    tags
}

fn sort_key(text: &str) -> Vec<u8> {
    let mut key = bmj_text::sort_key(&text[..text.floor_char_boundary(2 * LONGEST_SORT_KEY)]);
    key.truncate(LONGEST_SORT_KEY);
    key
}
