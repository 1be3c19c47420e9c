//! RECORD: the JSON of `bmj parse` and of the API. Every key is always present, and an unknown value is null.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};
use serde_json::Value;
use utoipa::ToSchema;

use crate::{ClassCode, Hit, Kind, Record, RecordId, Review, Warning, limits};

fn null_if_empty<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    if text.is_empty() { serializer.serialize_none() } else { serializer.serialize_str(text) }
}

#[derive(Serialize, ToSchema)]
#[schema(value_type = Option<String>)]
struct Text<'a>(#[serde(serialize_with = "null_if_empty")] &'a str);

#[derive(Serialize, ToSchema)]
#[schema(as = Record)]
pub struct RecordJson<'a> {
    #[schema(value_type = String, example = "2/1107")]
    id: RecordId,
    volume: u32,
    number: u32,
    #[schema(value_type = String, pattern = "^(book|article|chapter|thesis|other)$")]
    kind: Kind,
    title: &'a str,
    authors: &'a [String],
    /// With the compilers, whom catalogues and citation styles count as editors.
    editors: Vec<&'a String>,
    compilers: &'a [String],
    translators: &'a [String],
    contributors: &'a [String],
    subjects: &'a [String],
    full_names: &'a BTreeMap<String, String>,
    responsibility: Text<'a>,
    edition: Text<'a>,
    place: Text<'a>,
    publisher: Text<'a>,
    source: Text<'a>,
    #[schema(value_type = Option<String>)]
    collection: Option<RecordId>,
    issue: Text<'a>,
    year: Option<i32>,
    year_text: Text<'a>,
    date: Text<'a>,
    pages: Text<'a>,
    page_count: Option<u32>,
    series: Text<'a>,
    notes: &'a [String],
    reviews: Vec<ReviewJson<'a>>,
    #[schema(value_type = Vec<String>)]
    classes: &'a [ClassCode],
    language: Text<'a>,
    keywords: &'a [String],
    doi: Text<'a>,
    isbn: Text<'a>,
    issn: Text<'a>,
    url: Text<'a>,
    #[schema(value_type = Vec<Vec<String>>)]
    extra: &'a [(String, String)],
    text: &'a str,
    verbatim: bool,
    #[schema(value_type = Vec<String>)]
    warnings: &'a [Warning],
    /// On a search hit that is a review: its place in `reviews`.
    #[serde(skip_serializing_if = "Option::is_none")]
    matched_review: Option<usize>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = Review)]
struct ReviewJson<'a> {
    authors: &'a [String],
    source: Text<'a>,
    issue: Text<'a>,
    year: Option<i32>,
    year_text: Text<'a>,
    date: Text<'a>,
    pages: Text<'a>,
    note: Text<'a>,
    reply: bool,
}

impl Review {
    fn json(&self) -> ReviewJson<'_> {
        ReviewJson {
            authors: &self.authors,
            source: Text(&self.source),
            issue: Text(&self.issue),
            year: self.year,
            year_text: Text(&self.year_text),
            date: Text(&self.date),
            pages: Text(&self.pages),
            note: Text(&self.note),
            reply: self.reply,
        }
    }
}

/// Drops the nulls, and tidies the texts as any import does.
fn clean(value: &mut Value) {
    match value {
        Value::String(text) => *text = bmj_text::tidy(text),
        Value::Array(items) => items.iter_mut().for_each(clean),
        Value::Object(fields) => {
            fields.retain(|name, value| !value.is_null() && *name == bmj_text::tidy(name));
            fields.values_mut().for_each(clean);
        }
        _ => {}
    }
}

impl Record {
    /// Reads a RECORD back.
    pub fn from_json(mut json: Value) -> Option<Record> {
        clean(&mut json);
        let mut record: Record = serde_json::from_value(json).ok()?;
        record.keep_compilers_apart();
        (record.volume <= limits::NUMBER && record.number <= limits::NUMBER).then_some(record)
    }

    pub fn json(&self) -> RecordJson<'_> {
        RecordJson {
            id: self.id(),
            volume: self.volume,
            number: self.number,
            kind: self.kind,
            title: &self.title,
            authors: &self.authors,
            editors: self.editors.iter().chain(&self.compilers).collect(),
            compilers: &self.compilers,
            translators: &self.translators,
            contributors: &self.contributors,
            subjects: &self.subjects,
            full_names: &self.full_names,
            responsibility: Text(&self.responsibility),
            edition: Text(&self.edition),
            place: Text(&self.place),
            publisher: Text(&self.publisher),
            source: Text(&self.source),
            collection: self.collection,
            issue: Text(&self.issue),
            year: self.year,
            year_text: Text(&self.year_text),
            date: Text(&self.date),
            pages: Text(&self.pages),
            page_count: self.page_count(),
            series: Text(&self.series),
            notes: &self.notes,
            reviews: self.reviews.iter().map(Review::json).collect(),
            classes: &self.classes,
            language: Text(&self.language),
            keywords: &self.keywords,
            doi: Text(&self.doi),
            isbn: Text(&self.isbn),
            issn: Text(&self.issn),
            url: Text(&self.url),
            extra: &self.extra,
            text: &self.text,
            verbatim: self.verbatim,
            warnings: &self.warnings,
            matched_review: None,
        }
    }
}

impl Hit {
    pub fn json(&self) -> RecordJson<'_> {
        RecordJson { matched_review: self.review, ..self.record.json() }
    }
}
