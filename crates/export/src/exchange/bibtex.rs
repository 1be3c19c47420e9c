use std::io::Write;

use bmj_model::{Kind, Record};

use crate::{Result, Selection, Work};

/// They would change what the entry is, or say a second time what another field says.
const NOT_PASSED_ON: &str = "crossref type file key journal booktitle journaltitle location publisher school institution organization issue \
    pages pagetotal langid subtitle addendum howpublished commentator annotator introduction foreword";

fn escaped(text: &str) -> String {
    let mut latex = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' | '%' | '$' | '#' | '_' => latex.extend(['\\', c]),
            // BibTeX counts the braces of `\{` too.
            '{' => latex.push_str(r"\textbraceleft{}"),
            '}' => latex.push_str(r"\textbraceright{}"),
            '\\' => latex.push_str(r"\textbackslash{}"),
            '~' => latex.push_str(r"\textasciitilde{}"),
            '^' => latex.push_str(r"\textasciicircum{}"),
            // Doubled, these are ligatures.
            '-' | '`' | '\'' if latex.ends_with(c) => latex.extend(['{', '}', c]),
            _ => latex.push(c),
        }
    }
    latex
}

/// An address is not TeX.
fn verbatim(address: &str) -> String {
    address.replace('{', "%7B").replace('}', "%7D").replace('\\', "%5C")
}

fn name(form: &str) -> String {
    let part = |text: &str| match escaped(text) {
        text if text.contains(',') || text.split(' ').any(|word| word.eq_ignore_ascii_case("and")) => {
            format!("{{{text}}}")
        }
        text => text,
    };
    match form.splitn(3, ", ").collect::<Vec<_>>()[..] {
        [family, given] => [family, given].map(part).join(", "),
        [family, given, junior] => [family, junior, given].map(part).join(", "),
        _ => format!("{{{}}}", escaped(form)),
    }
}

fn names<'a>(forms: impl IntoIterator<Item = &'a String>) -> String {
    forms.into_iter().map(|form| name(form)).collect::<Vec<_>>().join(" and ")
}

fn entry_type(record: &Record) -> &'static str {
    let says = |word: &str| record.notes.iter().any(|note| note.to_lowercase().contains(word));
    match record.kind {
        Kind::Book => "book",
        Kind::Article => "article",
        Kind::Chapter => "incollection",
        Kind::Thesis if ["магистер", "magist", "master"].into_iter().any(says) => "mastersthesis",
        Kind::Thesis => "phdthesis",
        Kind::Other => "misc",
    }
}

fn entry(work: Work<'_>) -> String {
    let (record, (volume, number)) = (work.record, work.volume_and_number());
    let mut fields = vec![
        ("author", names(&record.authors)),
        ("editor", names(work.editors())),
        ("translator", names(&record.translators)),
        ("title", escaped(&record.title)),
        (if record.kind == Kind::Article { "journal" } else { "booktitle" }, escaped(work.host())),
        ("volume", escaped(volume)),
        ("number", escaped(number)),
        ("edition", escaped(&record.edition)),
        ("series", escaped(&record.series)),
        ("address", escaped(work.place())),
        (if record.kind == Kind::Thesis { "school" } else { "publisher" }, escaped(work.publisher())),
        ("year", if record.year_text.is_empty() { work.year() } else { escaped(&record.year_text) }),
        ("date", escaped(&record.date)),
        (if work.has_extent() { "pagetotal" } else { "pages" }, escaped(&record.pages).replace('–', "--")),
        ("note", record.notes.iter().map(|note| escaped(note)).collect::<Vec<_>>().join(r"\newline ")),
        ("keywords", escaped(&super::keyword_list(&record.keywords))),
        ("language", escaped(&record.language)),
        ("isbn", escaped(work.isbn())),
        ("issn", escaped(work.issn())),
        ("doi", verbatim(&record.doi)),
        ("url", verbatim(&record.url)),
        ("compiler", names(&record.compilers)),
        ("contributor", names(&record.contributors)),
        ("subjectperson", names(&record.subjects)),
        ("responsibility", escaped(&record.responsibility)),
        ("siglum", escaped(work.siglum())),
        ("classes", work.class_codes()),
        ("reviews", escaped(&work.reviews().join(" | "))),
    ];
    for (name, value) in &record.extra {
        let is_a_name = name.len() > 2 && name.bytes().all(|b| b.is_ascii_lowercase() || b == b'_');
        if is_a_name
            && !NOT_PASSED_ON.split(' ').chain(fields.iter().map(|(taken, _)| *taken)).any(|taken| taken == name)
        {
            fields.push((name, escaped(value)));
        }
    }
    let fields =
        fields.iter().filter(|(_, value)| !value.is_empty()).map(|(name, value)| format!(",\n  {name} = {{{value}}}"));
    format!("@{}{{{}{}\n}}\n", entry_type(record), work.key(), fields.collect::<String>())
}

pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    selection.for_each(|work| writeln!(out, "{}", entry(work)))
}
