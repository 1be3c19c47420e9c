//! A record's JSON, as `bmj parse` and the API write it. Every key is always present, and an
//! unknown value is null.

use std::borrow::Cow;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use serde_json::{Map, json};
use utoipa::openapi::{RefOr, Schema};
use utoipa::{PartialSchema, ToSchema};

use crate::{Record, RecordField, Review, Value, limits};

/// These fields are written as `""` when empty. Every other empty text is written as null.
const NEVER_NULL: [RecordField; 3] = [
    RecordField::Title,
    RecordField::Text,
    RecordField::PrintedNumber,
];

fn null_if_empty<S: Serializer>(text: &str, serializer: S) -> Result<S::Ok, S::Error> {
    if text.is_empty() {
        serializer.serialize_none()
    } else {
        serializer.serialize_str(text)
    }
}

#[derive(Serialize, ToSchema)]
#[schema(value_type = Option<String>)]
struct Text<'a>(#[serde(serialize_with = "null_if_empty")] &'a str);

/// Serialises a record in the form that the API and `bmj parse` write.
pub struct RecordJson<'a> {
    pub(crate) record: &'a Record,
    /// For a search result that is a review, the review's index in `reviews`.
    pub(crate) matched_review: Option<usize>,
}

impl Serialize for RecordJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (record, mut object) = (self.record, serializer.serialize_map(None)?);
        object.serialize_entry("id", &record.id())?;
        for &field in RecordField::ALL {
            object.serialize_key(field.key())?;
            match record.value(field) {
                // Library catalogues and citation styles count compilers as editors, so `editors`
                // lists both.
                Value::Texts(editors) if field == RecordField::Editors => {
                    object.serialize_value(&Vec::from_iter(editors.iter().chain(&record.compilers)))
                }
                Value::Text(text) if NEVER_NULL.contains(&field) => object.serialize_value(&text),
                Value::Text(text) => object.serialize_value(&Text(&text)),
                Value::Texts(texts) => object.serialize_value(texts),
                Value::Number(number) => object.serialize_value(&number),
                Value::Year(year) => object.serialize_value(&year),
                Value::Flag(flag) => object.serialize_value(&flag),
                Value::Choice(word, _) => object.serialize_value(&word),
                Value::Link(id) => object.serialize_value(&id),
                Value::Classes(codes) => object.serialize_value(codes),
                Value::Reviews(reviews) => {
                    object.serialize_value(&Vec::from_iter(reviews.iter().map(Review::json)))
                }
                Value::NameForms(forms) => object.serialize_value(forms),
                Value::Pairs(pairs) => object.serialize_value(pairs),
                Value::Warnings(warnings) => object.serialize_value(warnings),
            }?;
        }
        object.serialize_entry("page_count", &record.page_count())?;
        if let Some(review) = self.matched_review {
            object.serialize_entry("matched_review", &review)?;
        }
        object.end()
    }
}

fn schema_of(field: RecordField) -> serde_json::Value {
    let (text, list_of) = (
        json!({"type": "string"}),
        |item| json!({"type": "array", "items": item}),
    );
    match Record::default().value(field) {
        Value::Text(_) if NEVER_NULL.contains(&field) => text,
        Value::Text(_) | Value::Link(_) => json!({"type": ["string", "null"]}),
        Value::Texts(_) | Value::Classes(_) | Value::Warnings(_) => list_of(text),
        Value::Number(_) => json!({"type": "integer", "format": "int32", "minimum": 0}),
        Value::Year(_) => json!({"type": ["integer", "null"], "format": "int32"}),
        Value::Flag(_) => json!({"type": "boolean"}),
        Value::Choice(default, words) => json!({
            "type": default.map_or(json!(["string", "null"]), |_| json!("string")),
            "pattern": format!("^({})$", words.join("|")),
        }),
        Value::Reviews(_) => list_of(json!({"$ref": "#/components/schemas/Review"})),
        Value::NameForms(_) => json!({"type": "object", "additionalProperties": text}),
        Value::Pairs(_) => list_of(list_of(text)),
    }
}

impl PartialSchema for RecordJson<'_> {
    fn schema() -> RefOr<Schema> {
        let fields = RecordField::ALL
            .iter()
            .map(|field| (field.key().to_owned(), schema_of(*field)));
        let (mut properties, count): (Map<_, _>, _) = (
            fields.collect(),
            json!({"type": ["integer", "null"], "minimum": 0}),
        );
        properties.insert("id".into(), json!({"type": "string", "example": "2/1107"}));
        properties.insert("page_count".into(), count.clone());
        let required = Vec::from_iter(properties.keys().cloned());
        properties.insert("matched_review".into(), count);
        serde_json::from_value(
            json!({"type": "object", "required": required, "properties": properties}),
        )
        .expect("it is a schema")
    }
}

impl ToSchema for RecordJson<'_> {
    fn name() -> Cow<'static, str> {
        "Record".into()
    }

    fn schemas(schemas: &mut Vec<(String, RefOr<Schema>)>) {
        schemas.push((ReviewJson::name().into(), ReviewJson::schema()));
        ReviewJson::schemas(schemas);
    }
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

/// Removes the nulls from a JSON value, and normalises its texts as every import does.
fn clean(value: &mut serde_json::Value, field: Option<RecordField>) {
    match value {
        serde_json::Value::String(text) => *text = field.unwrap_or(RecordField::Text).tidy(text),
        serde_json::Value::Array(items) => items.iter_mut().for_each(|item| clean(item, None)),
        serde_json::Value::Object(fields) => {
            fields.retain(|name, value| !value.is_null() && *name == bmj_text::tidy(name));
            fields
                .iter_mut()
                .for_each(|(key, value)| clean(value, RecordField::from_key(key)));
        }
        _ => {}
    }
}

impl Record {
    /// Reads a record back from the JSON that [`Record::json`] gives.
    pub fn from_json(mut json: serde_json::Value) -> Option<Record> {
        clean(&mut json, None);
        let mut record: Record = serde_json::from_value(json).ok()?;
        record.keep_compilers_apart();
        (record.volume <= limits::NUMBER && record.number <= limits::NUMBER).then_some(record)
    }

    /// The record as the API and `bmj parse` write it.
    pub fn json(&self) -> RecordJson<'_> {
        RecordJson {
            record: self,
            matched_review: None,
        }
    }
}
