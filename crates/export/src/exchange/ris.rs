//! RIS, for reference managers such as Zotero and EndNote.

use std::io::{self, Write};

use bmj_model::{Genre, Kind, Record, RecordField};

use crate::{Result, Selection, Work};

/// The RIS tags that are exported again from a record's `extra`. These tags mean the same in every
/// type of entry.
const EXPORTED_EXTRA: [&str; 4] = ["AD", "AN", "CN", "ST"];

fn entry_type(record: &Record) -> &'static str {
    match (record.genre(), record.kind) {
        (Some(Genre::NewspaperArticle), _) => "NEWS",
        (Some(Genre::MagazineArticle), _) => "MGZN",
        (Some(Genre::ConferencePaper), _) => "CONF",
        (Some(Genre::EncyclopediaEntry), _) => "ENCYC",
        (Some(Genre::Report), _) => "RPRT",
        (Some(Genre::Manuscript), _) => "UNPB",
        (Some(Genre::WebPage), _) => "ELEC",
        (_, Kind::Book) => "BOOK",
        (_, Kind::Article) => "JOUR",
        (_, Kind::Chapter) => "CHAP",
        (_, Kind::Thesis) => "THES",
        (_, Kind::Other) => "GEN",
    }
}

#[derive(Default)]
struct Entry(String);

impl Entry {
    fn put(&mut self, tag: &str, value: &str) {
        if !value.is_empty() {
            self.0.extend([tag, "  - ", &bmj_text::tidy(value), "\r\n"]);
        }
    }

    fn put_each(&mut self, tag: &str, values: &[String]) {
        values.iter().for_each(|value| self.put(tag, value));
    }

    /// Adds a line for each name. An organisation's name gets a trailing comma, which stops other
    /// programs from splitting it into family and given names.
    fn put_names<'a>(
        &mut self,
        tag: &str,
        names: impl IntoIterator<Item = &'a String>,
        work: Work<'_>,
    ) {
        names.into_iter().for_each(|name| {
            self.put(
                tag,
                &[name.as_str(), if work.is_body(name) { "," } else { "" }].concat(),
            )
        });
    }

    /// Adds a text with empty lines between its paragraphs. A paragraph that starts like a RIS tag
    /// gets an invisible character in front, so that it is not read as a tag.
    fn put_paragraphs(&mut self, tag: &str, text: &str) {
        let mut paragraphs = bmj_text::paragraphs(text);
        self.put(tag, paragraphs.next().unwrap_or_default());
        for paragraph in paragraphs {
            let looks_tagged = paragraph.chars().nth(3).is_some_and(bmj_text::is_dash);
            self.0.extend([
                "\r\n",
                if looks_tagged { "\u{2060}" } else { "" },
                &bmj_text::tidy(paragraph),
                "\r\n",
            ]);
        }
    }

    fn put_field(&mut self, field: RecordField, work: Work<'_>) {
        use RecordField as F;
        let (record, is_book) = (work.record, work.record.kind == Kind::Book);
        match field {
            F::Genre => self.put("M3", super::degree(record)),
            F::PrintedNumber => self.put("LB", &record.printed_number),
            F::Title => self.put("TI", &record.title),
            F::ParallelTitles => self.put_each("TT", &record.parallel_titles),
            F::Authors => self.put_names("AU", &record.authors, work),
            F::Editors => self.put_names(if is_book { "A3" } else { "A2" }, work.editors(), work),
            F::Compilers => self.put_names("U4", &record.compilers, work),
            F::Translators => self.put_names("A4", &record.translators, work),
            F::Contributors => self.put_names("C8", &record.contributors, work),
            F::Subjects => self.put_names("U3", &record.subjects, work),
            F::EtAl => self.put("C7", if record.et_al { "et al." } else { "" }),
            F::Responsibility => self.put("U5", &record.responsibility),
            F::Source => {
                self.put(if is_book { "JF" } else { "T2" }, work.host());
                self.put("J2", work.periodical_abbreviation());
            }
            F::IssueVolume => self.put("VL", record.issue_parts().0),
            F::IssueNumber => self.put("IS", record.issue_parts().1),
            F::Place => self.put("CY", work.place()),
            F::Publisher => self.put("PB", work.publisher()),
            F::Year => self.put("PY", &work.year()),
            F::Date if record.date.is_empty() => self.put("DA", &record.year_text),
            F::Date => self.put("DA", &(record.date.replace('-', "/") + "/")),
            F::Pages => {
                let (first, last) = work.first_and_last_page();
                self.put("SP", first);
                self.put("EP", last);
            }
            F::Edition => self.put("ET", &record.edition),
            F::Series => self.put(if is_book { "T2" } else { "T3" }, &record.series),
            F::Notes => self.put_each("N1", &record.notes),
            F::Annotation => self.put_paragraphs("AB", &record.annotation),
            F::Classes => self.put("U1", &work.class_codes()),
            F::Reviews => self.put("U2", &work.reviews().join(" | ")),
            F::Language => self.put("LA", &record.language),
            F::Doi => self.put("DO", &record.doi),
            F::Isbn => self.put("SN", work.isbn()),
            F::Issn => self.put("SN", work.issn()),
            F::Keywords => self.put_each("KW", &record.keywords),
            F::Url => self.put("UR", &record.url),
            F::Accessed => self.put("Y2", &record.accessed.replace('-', "/")),
            F::Extra => {
                let passed_on = record
                    .extra
                    .iter()
                    .filter(|(tag, _)| EXPORTED_EXTRA.contains(&tag.as_str()));
                passed_on.for_each(|(tag, value)| self.put(tag, value));
            }
            // These fields are written in the entry's type or key, or under other fields' tags.
            F::Volume
            | F::Number
            | F::Kind
            | F::Bodies
            | F::Collection
            | F::Issue
            | F::YearText => {}
            F::FullNames | F::Text | F::Verbatim | F::Warnings => {}
        }
    }
}

fn entry(work: Work<'_>, out: &mut dyn Write) -> io::Result<()> {
    let mut entry = Entry::default();
    entry.put("TY", entry_type(work.record));
    RecordField::ALL
        .iter()
        .for_each(|field| entry.put_field(*field, work));
    entry.put("ID", &work.key());
    write!(out, "{}ER  - \r\n\r\n", entry.0)
}

pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    selection.for_each(|work| entry(work, out))
}
