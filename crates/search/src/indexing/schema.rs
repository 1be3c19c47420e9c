//! The fields of a Tantivy document.

use bmj_model::{RecordField, RecordId};
use tantivy::schema::{
    BytesOptions, FAST, Field, INDEXED, IndexRecordOption, Schema, TextFieldIndexing, TextOptions,
};

use super::analyser;

/// The record's address, as [`packed`] gives it.
pub const ID: Field = Field::from_field_id(0);
/// The words that a search finds, each with its zone.
pub const WORDS: Field = Field::from_field_id(1);
/// The whole record, which is kept by the record store alone.
pub const RECORD: Field = Field::from_field_id(2);
/// How far a review's document stands after its work's; 0 for the work.
pub const REVIEW: Field = Field::from_field_id(3);
/// The year of the work or the review; 0 when it has none.
pub const YEAR: Field = Field::from_field_id(4);
/// How many words the title has, without its function words.
pub const TITLE_WORDS: Field = Field::from_field_id(5);
/// The values that results are counted and filtered by.
pub const TAGS: Field = Field::from_field_id(6);
/// The key that sorts by first author, and then by title.
pub const AUTHOR_ORDER: Field = Field::from_field_id(7);
pub const TITLE_ORDER: Field = Field::from_field_id(8);
/// The keys by which a work is looked up: its [`printed_key`], [`collection_key`] and [`organisation_key`]s.
pub const PRINTED: Field = Field::from_field_id(9);

/// The languages that the title can be in.
pub const FAMILIES: Field = Field::from_field_id(10);

/// The record's fields whose values editors complete and compare. Each has a column, named by the field's key.
pub const VALUE_COLUMNS: [(RecordField, Field); 2] = [
    (RecordField::Place, Field::from_field_id(11)),
    (RecordField::Publisher, Field::from_field_id(12)),
];

/// Declares the fields to Tantivy, in the order of their numbers above.
pub fn schema() -> Schema {
    let mut schema = Schema::builder();
    let indexing = TextFieldIndexing::default()
        .set_tokenizer(analyser::NAME)
        .set_fieldnorms(false);
    let words = TextOptions::default()
        .set_indexing_options(indexing.set_index_option(IndexRecordOption::WithFreqsAndPositions));
    schema.add_u64_field("id", INDEXED | FAST);
    schema.add_text_field("words", words);
    schema.add_bytes_field("record", BytesOptions::default());
    for name in ["review", "year", "title_words"] {
        schema.add_u64_field(name, FAST);
    }
    for name in ["tags", "author_order", "title_order"] {
        schema.add_bytes_field(name, FAST);
    }
    schema.add_bytes_field("printed", INDEXED);
    schema.add_u64_field("families", FAST);
    for (field, _) in VALUE_COLUMNS {
        schema.add_bytes_field(field.key(), FAST);
    }
    schema.build()
}

/// Returns the key for a volume's printed number. Cyrillic `12а` and Latin `12a` have the same key.
pub fn printed_key(volume: u32, number: &str) -> String {
    let (digits, letters) = number.split_at(
        number
            .find(|c: char| !c.is_ascii_digit())
            .unwrap_or(number.len()),
    );
    format!("{volume}/{digits}{}", bmj_text::loose_key(letters))
}

/// A record's address as one number, which sorts as addresses do.
pub fn packed(id: RecordId) -> u64 {
    u64::from(id.volume) << 32 | u64::from(id.number)
}

/// Reverses [`packed`].
pub fn unpacked(id: u64) -> RecordId {
    RecordId {
        volume: (id >> 32) as u32,
        number: id as u32,
    }
}

/// The term that a chapter has in [`PRINTED`], so that its collection can find it.
pub fn collection_key(id: RecordId) -> String {
    format!("in {id}")
}

/// The term of [`PRINTED`] that finds the works which mark this name as an organisation's.
pub fn organisation_key(name: &str) -> String {
    format!("by {name}")
}
