//! BibTeX, for LaTeX and reference managers.

use std::io::Write;

use bmj_model::{Genre, Kind, Record, RecordField, is_name_suffix};

use crate::{Result, Selection, Work};

/// The fields of `extra` that are not exported, because they would change the entry's meaning or
/// repeat another field.
const OMITTED_EXTRA: &str = "crossref type file key journal booktitle journaltitle location publisher school institution organization issue \
    pages pagetotal langid subtitle addendum howpublished commentator annotator introduction foreword abstract annotation annote titleaddon title_english entrysubtype thesistype printednumber \
    urldate lastchecked";

fn escaped(text: &str) -> String {
    let mut latex = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' | '%' | '$' | '#' | '_' => latex.extend(['\\', c]),
            // `\{` cannot be used, because BibTeX counts escaped braces too when it balances them.
            '{' => latex.push_str(r"\textbraceleft{}"),
            '}' => latex.push_str(r"\textbraceright{}"),
            '\\' => latex.push_str(r"\textbackslash{}"),
            '~' => latex.push_str(r"\textasciitilde{}"),
            '^' => latex.push_str(r"\textasciicircum{}"),
            // TeX turns two of these characters in a row into a dash or a quotation mark, so `{}`
            // is put between them.
            '-' | '`' | '\'' if latex.ends_with(c) => latex.extend(['{', '}', c]),
            _ => latex.push(c),
        }
    }
    latex
}

/// Escapes a title and puts braces around its capitalised words. BibTeX styles put everything
/// outside braces in lower case, except the first letter.
fn with_capitals_kept(title: &str) -> String {
    let (letters, mut latex) = (Vec::from_iter(title.chars()), String::new());
    for run in letters.chunk_by(|one, next| one.is_alphanumeric() == next.is_alphanumeric()) {
        let has_capital = run
            .iter()
            .skip(usize::from(latex.is_empty()))
            .any(|letter| letter.is_uppercase());
        let run = escaped(&String::from_iter(run));
        latex += &if has_capital {
            format!("{{{run}}}")
        } else {
            run
        };
    }
    latex
}

/// Prepares a URL or a DOI, which BibTeX reads without TeX escapes, by percent-encoding its braces
/// and backslashes.
fn verbatim(url: &str) -> String {
    url.replace('{', "%7B")
        .replace('}', "%7D")
        .replace('\\', "%5C")
}

fn name(form: &str, is_body: bool) -> String {
    let part = |text: &str| match escaped(text) {
        text if text.contains(',')
            || text.split(' ').any(|word| word.eq_ignore_ascii_case("and")) =>
        {
            format!("{{{text}}}")
        }
        text => text,
    };
    match form.splitn(3, ", ").collect::<Vec<_>>()[..] {
        _ if is_body => format!("{{{}}}", escaped(form)),
        [family, given] if is_name_suffix(given) => {
            format!("{{{}}}, {}", escaped(family), part(given))
        }
        [family, given] => [family, given].map(part).join(", "),
        [family, given, junior] => [family, junior, given].map(part).join(", "),
        _ if form.chars().all(char::is_alphabetic) && !["and", "others"].contains(&form) => {
            form.to_owned()
        }
        // A name in braces is read as an organisation's, so empty given names are added to mark a
        // person.
        _ => format!("{{{}}}, {{}}", escaped(form)),
    }
}

fn names<'a>(work: Work<'_>, forms: impl IntoIterator<Item = &'a String>) -> String {
    forms
        .into_iter()
        .map(|form| name(form, work.is_body(form)))
        .collect::<Vec<_>>()
        .join(" and ")
}

/// The record's entry type. Only the types of classic BibTeX are used, and finer distinctions go
/// into BibLaTeX's `entrysubtype`.
fn entry_type(record: &Record) -> &'static str {
    match (record.genre(), record.kind) {
        (Some(Genre::ConferencePaper), _) => "inproceedings",
        (Some(Genre::MastersThesis), _) => "mastersthesis",
        (Some(Genre::Report), _) => "techreport",
        (Some(Genre::Manuscript), _) => "unpublished",
        (_, Kind::Book) => "book",
        (_, Kind::Article) => "article",
        (_, Kind::Chapter) => "incollection",
        (_, Kind::Thesis) => "phdthesis",
        (_, Kind::Other) => "misc",
    }
}

/// The name and the value of the BibTeX field that holds this field of the record, if any.
fn entry_field(work: Work<'_>, field: RecordField) -> Option<(&'static str, String)> {
    use RecordField as F;
    let record = work.record;
    let plain = |name| (name, escaped(&record.text_of(field)));
    Some(match field {
        F::Genre => match record.genre() {
            // Without a `type`, styles would label a thesis of unknown degree as a PhD thesis.
            None if record.kind == Kind::Thesis => ("type", "Thesis".to_owned()),
            Some(Genre::NewspaperArticle) => ("entrysubtype", "newspaper".to_owned()),
            Some(Genre::MagazineArticle) => ("entrysubtype", "magazine".to_owned()),
            Some(Genre::EncyclopediaEntry | Genre::WebPage) => plain("entrysubtype"),
            _ => return None,
        },
        F::PrintedNumber => ("printednumber", escaped(&record.printed_number)),
        F::Title => ("title", with_capitals_kept(&record.title)),
        F::ParallelTitles => ("titleaddon", escaped(&record.parallel_titles.join(" = "))),
        F::Authors => (
            "author",
            names(work, &record.authors) + if record.et_al { " and others" } else { "" },
        ),
        F::Editors => ("editor", names(work, work.editors())),
        F::Compilers => ("compiler", names(work, &record.compilers)),
        F::Translators => ("translator", names(work, &record.translators)),
        F::Contributors => ("contributor", names(work, &record.contributors)),
        F::Subjects => ("subjectperson", names(work, &record.subjects)),
        F::Responsibility => plain("responsibility"),
        F::Source => (
            if record.kind == Kind::Article {
                "journal"
            } else {
                "booktitle"
            },
            escaped(work.host()),
        ),
        F::IssueVolume => plain("volume"),
        F::IssueNumber => plain("number"),
        F::Place => ("address", escaped(work.place())),
        F::Publisher if record.kind == Kind::Thesis => ("school", escaped(work.publisher())),
        F::Publisher if record.genre() == Some(Genre::Report) => {
            ("institution", escaped(work.publisher()))
        }
        F::Publisher => ("publisher", escaped(work.publisher())),
        F::Year => (
            "year",
            if record.year_text.is_empty() {
                work.year()
            } else {
                escaped(&record.year_text)
            },
        ),
        F::Date => plain("date"),
        F::Pages => (
            if work.has_extent() {
                "pagetotal"
            } else {
                "pages"
            },
            escaped(&record.pages).replace('–', "--"),
        ),
        F::Edition => plain("edition"),
        F::Series => plain("series"),
        F::Notes => (
            "note",
            escaped(&record.notes.join("\n")).replace('\n', r"\newline "),
        ),
        F::Annotation => (
            "abstract",
            escaped(&record.annotation).replace("\n\n", r" \par "),
        ),
        F::Classes => ("classes", work.class_codes()),
        F::Reviews => ("reviews", escaped(&work.reviews().join(" | "))),
        F::Language => plain("language"),
        F::Doi => ("doi", verbatim(&record.doi)),
        F::Isbn => ("isbn", escaped(work.isbn())),
        F::Issn => ("issn", escaped(work.issn())),
        F::Keywords => ("keywords", escaped(&super::keyword_list(&record.keywords))),
        F::Url => ("url", verbatim(&record.url)),
        F::Accessed => plain("urldate"),
        // These fields are written in the entry's type or key, or with other fields.
        F::Volume
        | F::Number
        | F::Kind
        | F::Bodies
        | F::EtAl
        | F::Collection
        | F::Issue
        | F::YearText
        | F::Extra => {
            return None;
        }
        F::FullNames | F::Text | F::Verbatim | F::Warnings => return None,
    })
}

fn entry(work: Work<'_>) -> String {
    let record = work.record;
    let mut fields: Vec<(&str, String)> = RecordField::ALL
        .iter()
        .filter_map(|field| entry_field(work, *field))
        .collect();
    fields.push(("siglum", escaped(work.periodical_abbreviation())));
    for (name, value) in &record.extra {
        let is_a_name = name.len() > 2 && name.bytes().all(|b| b.is_ascii_lowercase() || b == b'_');
        if is_a_name
            && !OMITTED_EXTRA
                .split(' ')
                .chain(fields.iter().map(|(taken, _)| *taken))
                .any(|taken| taken == name)
        {
            fields.push((name, escaped(value)));
        }
    }
    let fields = fields
        .iter()
        .filter(|(_, value)| !value.is_empty())
        .map(|(name, value)| format!(",\n  {name} = {{{value}}}"));
    format!(
        "@{}{{{}{}\n}}\n",
        entry_type(record),
        work.key(),
        fields.collect::<String>()
    )
}

pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    selection.for_each(|work| writeln!(out, "{}", entry(work)))
}
