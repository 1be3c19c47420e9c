use std::io::Write;

use bmj_model::{Kind, Name};
use serde_json::{Map, Value, json};

use crate::{Result, Selection, Work};

fn names<'a>(forms: impl IntoIterator<Item = &'a String>) -> Value {
    let name = |form: &String| match Name::of(form) {
        Name { given: "", .. } => json!({"literal": form}),
        Name { family, given } => match given.split_once(", ") {
            Some((given, suffix)) => json!({"family": family, "given": given, "suffix": suffix}),
            None => json!({"family": family, "given": given}),
        },
    };
    forms.into_iter().map(name).collect()
}

pub fn without_empty(mut object: Value) -> Value {
    let is_empty = |value: &Value| {
        value.is_null()
            || value == ""
            || value.as_array().is_some_and(Vec::is_empty)
            || value.as_object().is_some_and(Map::is_empty)
    };
    object.as_object_mut().into_iter().for_each(|fields| fields.retain(|_, value| !is_empty(value)));
    object
}

pub fn item(work: Work<'_>) -> Value {
    let (record, (volume, number)) = (work.record, work.volume_and_number());
    let kind = match record.kind {
        Kind::Book => "book",
        Kind::Article if record.date.is_empty() => "article-journal",
        Kind::Article => "article-newspaper",
        Kind::Chapter => "chapter",
        Kind::Thesis => "thesis",
        Kind::Other => "document",
    };
    let parts: Vec<i32> = work.iso_date().split('-').filter_map(|part| part.parse().ok()).collect();
    let summary = record.extra.iter().find(|(name, _)| name == "abstract").map(|(_, text)| text);
    let custom = json!({
        "subjects": names(&record.subjects), "responsibility": record.responsibility, "siglum": work.siglum(),
        "classes": work.class_codes(), "reviews": work.reviews().join(" | "),
    });
    without_empty(json!({
        "id": work.key(), "type": kind, "title": record.title,
        "author": names(&record.authors), "editor": names(work.editors()), "compiler": names(&record.compilers),
        "translator": names(&record.translators), "contributor": names(&record.contributors),
        "container-title": work.host(), "volume": volume, "issue": number, "edition": record.edition, "collection-title": record.series,
        "publisher-place": work.place(), "publisher": work.publisher(),
        "issued": without_empty(json!({"date-parts": parts.first().map(|_| [&parts]), "literal": record.year_text})),
        (if work.has_extent() { "number-of-pages" } else { "page" }): record.pages,
        "note": record.notes.join("\n"), "keyword": super::keyword_list(&record.keywords), "language": record.language, "abstract": summary,
        "ISBN": work.isbn(), "ISSN": work.issn(), "DOI": record.doi, "URL": record.url, "custom": without_empty(custom),
    }))
}

pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    let mut before = "";
    out.write_all(b"[")?;
    selection.for_each(|work| write!(out, "{}\n{}", std::mem::replace(&mut before, ","), item(work)))?;
    Ok(out.write_all(b"\n]\n")?)
}
