//! CSL-JSON, for reference managers and citation styles.

use std::io::Write;

use bmj_model::{Genre, Kind, Record, RecordField};
use serde_json::{Map, Value, json};

use crate::{Result, Selection, Work};

fn names<'a>(work: Work<'_>, forms: impl IntoIterator<Item = &'a String>) -> Value {
    let name = |form: &String| {
        let parts = work.name(form).parts();
        match work.is_body(form) {
            true => json!({"literal": form}),
            false => without_empty(json!({
                "family": parts.family,
                "given": parts.given,
                "non-dropping-particle": parts.leading_particle,
                "dropping-particle": parts.trailing_particle,
                "suffix": parts.suffix,
                "comma-suffix": (!parts.suffix.is_empty()).then_some(parts.has_comma),
            })),
        }
    };
    forms.into_iter().map(name).collect()
}

fn is_empty(value: &Value) -> bool {
    value.is_null()
        || value == ""
        || value.as_array().is_some_and(Vec::is_empty)
        || value.as_object().is_some_and(Map::is_empty)
}

pub fn without_empty(mut object: Value) -> Value {
    object
        .as_object_mut()
        .into_iter()
        .for_each(|fields| fields.retain(|_, value| !is_empty(value)));
    object
}

fn item_type(record: &Record) -> &'static str {
    match (record.genre(), record.kind) {
        (Some(Genre::NewspaperArticle), _) => "article-newspaper",
        (Some(Genre::MagazineArticle), _) => "article-magazine",
        (Some(Genre::ConferencePaper), _) => "paper-conference",
        (Some(Genre::EncyclopediaEntry), _) => "entry-encyclopedia",
        (Some(Genre::Report), _) => "report",
        (Some(Genre::Manuscript), _) => "manuscript",
        (Some(Genre::WebPage), _) => "webpage",
        (_, Kind::Book) => "book",
        (_, Kind::Article) => "article-journal",
        (_, Kind::Chapter) => "chapter",
        (_, Kind::Thesis) => "thesis",
        (_, Kind::Other) => "document",
    }
}

/// A CSL date. `iso_date` is a year or a day, and `literal` is the printed form if that is not a
/// plain year.
fn date(iso_date: &str, literal: &str) -> Value {
    let parts: Vec<i32> = iso_date
        .split('-')
        .filter_map(|part| part.parse().ok())
        .collect();
    without_empty(json!({"date-parts": parts.first().map(|_| [&parts]), "literal": literal}))
}

/// The key under which a record's field is written in a CSL item.
enum Key {
    Variable(&'static str),
    /// A key inside the item's `custom` object, for a field that has no CSL variable.
    Custom(&'static str),
}

fn item_field(work: Work<'_>, field: RecordField) -> Option<(Key, Value)> {
    use Key::{Custom, Variable};
    use RecordField as F;
    let record = work.record;
    let plain = |key| (key, record.text_of(field).into());
    Some(match field {
        F::Kind => (Variable("type"), item_type(record).into()),
        F::Genre => (Variable("genre"), super::degree(record).into()),
        F::PrintedNumber => (Custom("printed-number"), json!(record.printed_number)),
        F::Title => plain(Variable("title")),
        F::ParallelTitles => (
            Custom("parallel-titles"),
            record.parallel_titles.join(" = ").into(),
        ),
        F::Authors => (Variable("author"), names(work, &record.authors)),
        F::Editors => (Variable("editor"), names(work, work.editors())),
        F::Compilers => (Variable("compiler"), names(work, &record.compilers)),
        F::Translators => (Variable("translator"), names(work, &record.translators)),
        F::Contributors => (Variable("contributor"), names(work, &record.contributors)),
        F::Subjects => (Custom("subjects"), names(work, &record.subjects)),
        F::EtAl => (Custom("et-al"), record.et_al.then_some(true).into()),
        F::Responsibility => plain(Custom("responsibility")),
        F::Source => (Variable("container-title"), work.host().into()),
        F::IssueVolume => plain(Variable("volume")),
        F::IssueNumber => plain(Variable(if work.is_part() || record.series.is_empty() {
            "issue"
        } else {
            "collection-number"
        })),
        F::Place => (Variable("publisher-place"), work.place().into()),
        F::Publisher => (Variable("publisher"), work.publisher().into()),
        F::Year => (
            Variable("issued"),
            date(&work.iso_date(), &record.year_text),
        ),
        F::Pages => plain(Variable(if work.has_extent() {
            "number-of-pages"
        } else {
            "page"
        })),
        F::Edition => plain(Variable("edition")),
        F::Series => plain(Variable("collection-title")),
        F::Notes => plain(Variable("note")),
        F::Annotation => plain(Variable("abstract")),
        F::Classes => (Custom("classes"), work.class_codes().into()),
        F::Reviews => (Custom("reviews"), work.reviews().join(" | ").into()),
        F::Language => plain(Variable("language")),
        F::Doi => plain(Variable("DOI")),
        F::Isbn => (Variable("ISBN"), work.isbn().into()),
        F::Issn => (Variable("ISSN"), work.issn().into()),
        F::Keywords => (
            Variable("keyword"),
            super::keyword_list(&record.keywords).into(),
        ),
        F::Url => plain(Variable("URL")),
        F::Accessed => (Variable("accessed"), date(&record.accessed, "")),
        // These fields are written in the item's id, or within other variables.
        F::Volume | F::Number | F::Bodies | F::Collection | F::Issue | F::YearText | F::Date => {
            return None;
        }
        F::FullNames | F::Extra | F::Text | F::Verbatim | F::Warnings => return None,
    })
}

/// A record as a CSL item. Fields that have no CSL variable go under `custom`.
pub fn item(work: Work<'_>) -> Value {
    let (mut item, mut custom) = (
        json!({"id": work.key()}),
        json!({"siglum": work.periodical_abbreviation()}),
    );
    let fields = RecordField::ALL
        .iter()
        .filter_map(|field| item_field(work, *field));
    for (key, value) in fields.filter(|(_, value)| !is_empty(value)) {
        match key {
            Key::Variable(name) => item[name] = value,
            Key::Custom(name) => custom[name] = value,
        }
    }
    item["custom"] = without_empty(custom);
    without_empty(item)
}

/// Writes the records as one array of CSL items.
pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    let mut before = "";
    out.write_all(b"[")?;
    selection.for_each(|work| {
        write!(
            out,
            "{}\n{}",
            std::mem::replace(&mut before, ","),
            item(work)
        )
    })?;
    Ok(out.write_all(b"\n]\n")?)
}
