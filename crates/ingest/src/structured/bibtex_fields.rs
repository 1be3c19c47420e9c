//! What the fields of a BibTeX or BibLaTeX entry mean.

use std::collections::HashMap;
use std::sync::LazyLock;

use bmj_model::{Doubt, Kind, RecordField, Role};
use bmj_reference::names::{self, NameHints};
use bmj_reference::{Context, expressions};

use super::builder::RecordBuilder;
use super::latex::{to_text, unknown_commands};
use super::slot::{Slot, slots_by_name};
use super::types::kind_named;

expressions! {
    /// `\par`, but not `\parallel`
    PARAGRAPH_END = r"\\par (?-u:\b)";

    /// `\_`, `{\_}`, `{\textunderscore}`, `\url{`
    ESCAPE = r"\{ \\ (?<braced> [_%&\#~] ) \} | \\ (?<bare> [_%&\#~] ) (?: \{\} )? | \{? \\textunderscore \s? (?: \{\} | \} )?";
}

const MOST_WARNINGS: usize = 5;

/// Each name in lower case, with its value as LaTeX. Text between the fields has no name.
pub type Fields = Vec<(String, String)>;

/// One entry as the file has it, before its fields are understood.
pub struct Entry<'a> {
    pub line: usize,
    pub text: &'a str,
    pub kind: &'a str,
    pub key: &'a str,
    pub fields: Fields,
}

fn names_of(field: RecordField) -> &'static str {
    use RecordField::*;
    match field {
        Genre => "type entrysubtype thesistype",
        PrintedNumber => "printednumber",
        Title => "title",
        ParallelTitles => "titleaddon title_english",
        Authors => "author",
        Editors => "editor",
        Compilers => "compiler",
        Translators => "translator",
        Contributors => "contributor commentator annotator introduction foreword",
        Subjects => "subjectperson",
        Responsibility => "responsibility",
        Source => "journal journaltitle booktitle",
        IssueVolume => "volume",
        IssueNumber => "number issue",
        Place => "address location",
        Publisher => "publisher school institution organization",
        Year => "year date",
        Pages => "pages pagetotal",
        Edition => "edition",
        Series => "series",
        Notes => "note addendum howpublished",
        Annotation => "abstract annotation annote",
        Classes => "classes",
        Reviews => "reviews",
        Language => "language langid",
        Doi => "doi",
        Isbn => "isbn",
        Issn => "issn",
        Keywords => "keywords",
        Url => "url",
        Accessed => "urldate lastchecked",
        // These fields have no BibTeX field of their own, and are derived from other values.
        Kind | Bodies | EtAl | Issue | YearText | Date | Extra | Text => "",
        Volume | Number | FullNames | Collection | Verbatim | Warnings => "",
    }
}

fn slot(name: &str) -> Slot {
    static SLOTS: LazyLock<HashMap<&str, Slot>> = LazyLock::new(|| slots_by_name(names_of));
    match name {
        "subtitle" => Slot::Subtitle,
        "siglum" => Slot::Siglum,
        _ => SLOTS.get(name).copied().unwrap_or(Slot::Extra),
    }
}

/// Whether an entry inherits this field from the collection that its `crossref` names.
fn is_inherited(slot: Slot) -> bool {
    use RecordField::{Annotation, Doi, Genre, Pages, ParallelTitles, PrintedNumber};
    !matches!(
        slot,
        Slot::Extra
            | Slot::Subtitle
            | Slot::Field(Annotation | Doi | Genre | Pages | ParallelTitles | PrintedNumber)
    )
}

/// Builds a record from an entry. `parents` has the fields of the entries that a `crossref` can name.
pub fn builder(mut entry: Entry<'_>, parents: &HashMap<String, Fields>) -> RecordBuilder {
    let mut builder = RecordBuilder::of_type(entry.text, entry.kind);
    builder.is_ours = entry.key.starts_with("bmj-");
    let is_part = matches!(builder.record.kind, Kind::Article | Kind::Chapter);
    let crossref = entry.fields.iter().find(|(name, _)| name == "crossref");
    let parent = crossref.and_then(|(_, key)| parents.get(&key.trim().to_lowercase()));
    for (name, value) in parent.into_iter().flatten() {
        let name = if name == "title" && is_part {
            "booktitle"
        } else {
            name
        };
        if is_inherited(slot(name)) && entry.fields.iter().all(|(own, _)| own != name) {
            entry.fields.push((name.to_owned(), value.clone()));
        }
    }
    builder.keep("citation key", entry.key);
    if builder.record.kind == Kind::Other && kind_named(entry.kind).is_none() {
        builder.keep("type", entry.kind);
    }
    for (name, value) in &entry.fields {
        let slot = role_by_type(name, &entry.fields).map_or_else(|| slot(name), Slot::of_role);
        if !matches!(
            slot,
            Slot::Extra | Slot::Field(RecordField::Url | RecordField::Doi)
        ) {
            for command in unknown_commands(value)
                .into_iter()
                .take(MOST_WARNINGS.saturating_sub(builder.record.warnings.len()))
            {
                builder
                    .record
                    .warn(Doubt::UnknownCommand, format!("\\{command}"));
            }
        }
        match slot {
            slot if let Some(role) = slot.role() => credit(&mut builder, role, value),
            slot @ Slot::Field(RecordField::Keywords) if !value.contains(';') => {
                builder.set(slot, name, &to_text(value).replace(',', ";"));
            }
            slot @ Slot::Field(RecordField::Notes) => {
                value
                    .split(r"\newline")
                    .for_each(|note| builder.set(slot, name, &to_text(note)));
            }
            slot @ Slot::Field(RecordField::Annotation) => {
                builder.set(
                    slot,
                    name,
                    &to_text(&PARAGRAPH_END.replace_all(value, "\n\n")),
                );
            }
            // A URL or a DOI is not LaTeX, but is often escaped as if it were.
            slot @ Slot::Field(RecordField::Url | RecordField::Doi) => {
                builder.set(slot, name, &unescaped(value));
            }
            Slot::Extra if name == "file" => builder.keep(name, value),
            slot => builder.set(slot, name, &to_text(value)),
        }
    }
    builder
}

/// BibLaTeX's `editortype = {translator}` says what `editor` did.
fn role_by_type(name: &str, fields: &Fields) -> Option<Role> {
    name.strip_prefix("editor")
        .filter(|letter| ["", "a", "b", "c"].contains(letter))?;
    let own = fields
        .iter()
        .find(|(other, _)| other.strip_suffix("type") == Some(name));
    Some(
        match own
            .map_or("editor".to_owned(), |(_, word)| word.trim().to_lowercase())
            .as_str()
        {
            "editor" | "redactor" | "reviser" | "director" | "organizer" | "" => Role::Editor,
            "translator" => Role::Translator,
            "compiler" => Role::Compiler,
            _ => Role::Contributor,
        },
    )
}

fn unescaped(address: &str) -> String {
    let address = address.trim();
    let inside = ["\\url{", "\\doi{", "{"]
        .iter()
        .find_map(|start| address.strip_prefix(start)?.strip_suffix('}'));
    let character = |found: &regex::Captures<'_>| {
        found
            .name("braced")
            .or(found.name("bare"))
            .map_or("_", |own| own.as_str())
            .to_owned()
    };
    ESCAPE
        .replace_all(inside.unwrap_or(address), character)
        .into_owned()
}

/// Credits each name of a field's list.
fn credit(builder: &mut RecordBuilder, role: Role, list: &str) {
    let mut list = builder.plain(list);
    // A semicolon parts names too, unless it could end an HTML entity or stand within braces.
    if !builder.is_ours && !list.contains(['&', '{']) {
        list = list.replace(';', " and ").into();
    }
    let hints = NameHints::bibtex(to_text, builder.is_ours);
    builder.credit_list(role, names::read(&list, hints, &Context::default()), "");
}
