//! Reads CSL-JSON and the JSON of `bmj parse`. The text is split into objects first, so that a broken one
//! does not affect the rest.

use bmj_document::plain::LineCounter;
use bmj_model::{Message, Record, RecordField};
use serde_json::{Map, Value};

use super::builder::{ALSO_IN_EXTRA, RecordBuilder};
use super::collector::Collector;
use super::slot::Slot;
use super::types::kind_named;

/// The length of the object that `text` starts with. A string ends at the end of its line at the
/// latest.
fn object_length(text: &str) -> usize {
    let (mut depth, mut in_string, mut is_escaped) = (0, false, false);
    let closes = |byte: u8| {
        match byte {
            _ if std::mem::take(&mut is_escaped) => {}
            b'\\' => is_escaped = in_string,
            b'"' => in_string = !in_string,
            b'\n' => in_string = false,
            b'{' | b'}' if !in_string => depth += if byte == b'{' { 1 } else { -1 },
            _ => {}
        }
        depth == 0
    };
    text.bytes()
        .position(closes)
        .map_or(text.len(), |at| at + 1)
}

/// Makes a record of each object, whether they stand in an array or one on a line.
/// `upgrade` gives a RECORD of the first release the fields that it lacked.
pub fn read(
    text: &str,
    collector: &mut Collector<'_>,
    upgrade: fn(&Record) -> Record,
) -> Result<(), Message> {
    let opening: String = text
        .chars()
        .filter(|c| !c.is_whitespace())
        .take(12)
        .collect();
    let is_wrapped = opening.starts_with("{\"items\":[");
    // In a file with one object on each line, an object ends with its line even if its braces are unbalanced.
    let is_by_lines = opening.starts_with('{')
        && text
            .trim_start()
            .lines()
            .next()
            .is_some_and(|line| line.trim_end().ends_with('}'));
    let (mut lines, mut done) = (
        LineCounter::default(),
        text.find('[').filter(|_| is_wrapped).unwrap_or(0),
    );
    while let Some(start) = text[done..].find('{').map(|at| done + at) {
        let rest = &text[start..];
        let length = if is_by_lines && !is_wrapped {
            rest.find('\n').unwrap_or(rest.len())
        } else {
            object_length(rest)
        };
        let (line, object) = (lines.line_at(text, start), &rest[..length]);
        done = start + length;
        (collector.progress)(done, text.len());
        if length > 8 * bmj_model::limits::RECORD_BYTES {
            collector.reject(line, "problem-record-too-large", object)?;
            continue;
        }
        match serde_json::from_str::<Map<String, Value>>(object)
            .ok()
            .and_then(|fields| builder(fields, collector, upgrade))
        {
            Some(builder) => collector.add(line, builder)?,
            None => collector.reject(line, "problem-bad-entry", object)?,
        }
    }
    Ok(())
}

fn builder(
    fields: Map<String, Value>,
    collector: &mut Collector<'_>,
    upgrade: fn(&Record) -> Record,
) -> Option<RecordBuilder> {
    if fields.contains_key("kind") && fields.contains_key("number") {
        let mut builder = RecordBuilder::default();
        let is_of_first_release = !ALSO_IN_EXTRA
            .iter()
            .chain(&[RecordField::Bodies])
            .any(|later| fields.contains_key(later.key()));
        builder.record = Record::from_json(Value::Object(fields))?;
        if is_of_first_release {
            builder.record = upgrade(&builder.record);
        }
        collector.file.origin.format = "jsonl";
        collector.file.volume = Some(builder.record.volume).filter(|volume| *volume > 0);
        return Some(builder);
    }
    let has_a_type = fields
        .get("type")
        .and_then(Value::as_str)
        .and_then(kind_named)
        .is_some();
    let has = |key: &str| fields.contains_key(key);
    // A title alone does not make an object a reference, because other kinds of JSON have titles too.
    let known = fields
        .keys()
        .filter(|key| *key == "id" || Slot::named(key, keys_of) != Slot::Extra)
        .count();
    let is_an_item = has_a_type
        || has("container-title")
        || has("issued")
        || fields.get("author").is_some_and(Value::is_array)
        || has("title") && 2 * known >= fields.len();
    is_an_item.then(|| of_csl(&fields))
}

fn plain(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(plain).collect::<Vec<_>>().join("; "),
        other => other.to_string(),
    }
}

/// The name, and whether it is an organisation's.
fn name(person: &Value) -> (String, bool) {
    let joined = |keys: &[&str]| {
        bmj_text::tidy(
            &keys
                .iter()
                .map(|key| plain(&person[key]))
                .collect::<Vec<_>>()
                .join(" "),
        )
    };
    if let Some(name) = person.as_str() {
        return (name.to_owned(), bmj_reference::names::looks_like_body(name));
    }
    let (given, suffix): (&[&str], &[&str]) = match person["comma-suffix"].as_bool() {
        Some(false) => (&["given", "dropping-particle", "suffix"], &[]),
        _ => (&["given", "dropping-particle"], &["suffix"]),
    };
    let parts = [
        &["literal", "non-dropping-particle", "family"],
        given,
        suffix,
    ]
    .map(joined);
    let name = parts
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(", ");
    let is_body = name == joined(&["literal"]) || person["isInstitution"] == true;
    (name, is_body)
}

fn when(date: &Value) -> String {
    let part = |range: usize, at: usize| plain(&date["date-parts"][range][at]);
    match (
        plain(&date["literal"]),
        plain(&date["raw"]),
        part(0, 2),
        part(1, 0),
    ) {
        _ if !date.is_object() => plain(date),
        (text, ..) | (_, text, ..) if !text.is_empty() => text,
        (.., day, _) if !day.is_empty() => format!("{}-{:0>2}-{day:0>2}", part(0, 0), part(0, 1)),
        (.., last) if !last.is_empty() && last != part(0, 0) => format!("{}–{last}", part(0, 0)),
        _ => part(0, 0),
    }
}

/// CSL's variables, and the keys that our export has under `custom`.
fn keys_of(field: RecordField) -> &'static str {
    use RecordField::*;
    match field {
        Genre => "genre",
        PrintedNumber => "printed-number",
        Title => "title",
        ParallelTitles => "parallel-titles translated-title",
        Authors => "author",
        Editors => "editor",
        Compilers => "compiler",
        Translators => "translator",
        Contributors => "contributor illustrator collection-editor",
        Subjects => "subjects",
        EtAl => "et-al",
        Responsibility => "responsibility",
        Source => "container-title",
        IssueVolume => "volume",
        IssueNumber => "issue",
        Place => "publisher-place",
        Publisher => "publisher",
        Year => "issued",
        Pages => "page number-of-pages",
        Edition => "edition",
        Series => "collection-title",
        Notes => "note",
        Annotation => "abstract annote",
        Classes => "classes",
        Reviews => "reviews",
        Language => "language",
        Doi => "DOI",
        Isbn => "ISBN",
        Issn => "ISSN",
        Keywords => "keyword",
        Url => "URL",
        Accessed => "accessed",
        // These fields have no variable of their own, and are derived from other values.
        Kind | Bodies | Issue | YearText | Date | Extra | Text => "",
        Volume | Number | FullNames | Collection | Verbatim | Warnings => "",
    }
}

fn of_csl(fields: &Map<String, Value>) -> RecordBuilder {
    let ty = fields.get("type").map(plain).unwrap_or_default();
    let mut builder = RecordBuilder::of_type(&Value::Object(fields.clone()).to_string(), &ty);
    builder.is_ours = fields
        .get("id")
        .and_then(Value::as_str)
        .is_some_and(|id| id.starts_with("bmj-"));
    let custom = fields.get("custom").and_then(Value::as_object);
    let is_read = |key: &str| {
        (key == "type" && kind_named(&ty).is_some()) || (key == "custom" && custom.is_some())
    };
    // `number-of-pages` is read last, so that an article's own `page` takes precedence.
    let mut all: Vec<_> = fields
        .iter()
        .filter(|(key, _)| !is_read(key))
        .chain(custom.into_iter().flatten())
        .collect();
    all.sort_by_key(|(key, _)| *key == "number-of-pages");
    for (key, value) in all {
        match if key == "siglum" {
            Slot::Siglum
        } else {
            Slot::named(key, keys_of)
        } {
            slot if let Some(role) = slot.role() => {
                for (name, is_body) in value
                    .as_array()
                    .map_or(std::slice::from_ref(value), Vec::as_slice)
                    .iter()
                    .map(name)
                {
                    builder.credit(role, &name, is_body);
                }
            }
            slot @ Slot::Field(RecordField::Year) => builder.set(slot, key, &when(value)),
            slot @ Slot::Field(RecordField::Accessed) => {
                builder.put(slot, &when(value));
                builder.keep(key, &plain(value));
            }
            slot @ Slot::Field(RecordField::Notes) => builder
                .plain(&plain(value))
                .lines()
                .for_each(|note| builder.set(slot, key, note)),
            slot @ Slot::Field(RecordField::Keywords) if !plain(value).contains(';') => {
                builder.set(slot, key, &plain(value).replace(',', ";"));
            }
            slot => builder.set(slot, key, &plain(value)),
        }
    }
    // A book's number in its series is stored as the number of its issue.
    if let Some(number) = fields
        .get("collection-number")
        .filter(|_| !builder.record.is_part())
    {
        builder.put(RecordField::IssueNumber, &plain(number));
    }
    builder
}
