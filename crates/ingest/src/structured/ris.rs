//! RIS, as Zotero, EndNote, Mendeley and Google Scholar write it.

use bmj_model::{Kind, Message, RecordField};
use bmj_reference::When;
use bmj_reference::names::looks_like_body;
use bmj_text::identifiers::has_issn_length;

use super::builder::RecordBuilder;
use super::collector::Collector;
use super::slot::Slot;
use super::types::kind_named;
use crate::limits::bounded_lines;

/// `TI  - Title`
fn tagged(line: &str) -> Option<(String, &str)> {
    let (tag, rest) = line
        .trim_start_matches(['\u{feff}', ' ', '\t'])
        .split_at_checked(2)?;
    let value = rest
        .strip_prefix(char::is_whitespace)?
        .trim_start()
        .strip_prefix(bmj_text::is_dash)?;
    let is_tag = tag.starts_with(|c: char| c.is_ascii_alphabetic())
        && tag.bytes().all(|b| b.is_ascii_alphanumeric());
    (is_tag && (rest.starts_with("  ") || tag == tag.to_uppercase()))
        .then(|| (tag.to_uppercase(), value.trim()))
}

/// One entry, with its values under RIS's tags.
#[derive(Default)]
pub struct Entry {
    pub line: usize,
    pub text: String,
    pub fields: Vec<(String, String)>,
}

impl Entry {
    /// Adds a line to the entry. A line without a tag continues the previous field.
    pub fn add(&mut self, line: &str, field: Option<(String, &str)>, is_after_blank: bool) {
        if self.text.len() > 4 * bmj_model::limits::RECORD_BYTES {
            return;
        }
        self.text.extend([line, "\n"]);
        match (field, self.fields.last_mut()) {
            (Some((tag, value)), _) => self.fields.push((tag, value.to_owned())),
            // EndNote gives each further keyword a line.
            (None, Some((tag, value))) if tag == "KW" => value.extend(["; ", line]),
            (None, Some((_, value))) => {
                value.extend([if is_after_blank { "\n\n" } else { " " }, line])
            }
            (None, None) => {}
        }
    }
}

/// Makes a record of each entry, from its `TY` to its `ER`.
pub fn read(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    read_tagged(text, tagged, collector)
}

/// Reads any format with one field on each line. `tagged` gives a line's RIS tag and its value.
pub fn read_tagged(
    text: &str,
    tagged: fn(&str) -> Option<(String, &str)>,
    collector: &mut Collector<'_>,
) -> Result<(), Message> {
    let mut open: Option<Entry> = None;
    let mut last_number = 0;
    for (number, line) in bounded_lines(text).filter(|(_, line)| !line.trim().is_empty()) {
        let is_after_blank = std::mem::replace(&mut last_number, number) + 1 < number;
        let field = tagged(line);
        let tag = field.as_ref().map(|(tag, _)| tag.as_str());
        if let Some(entry) = open.take_if(|_| matches!(tag, Some("TY" | "ER"))) {
            finish(entry, collector)?;
            (collector.progress)(line.as_ptr().addr() - text.as_ptr().addr(), text.len());
        }
        let entry = match (&mut open, tag) {
            (_, Some("ER")) => continue,
            (None, None) => {
                collector.skip(number, line)?;
                continue;
            }
            (open, _) => open.get_or_insert_with(|| Entry {
                line: number,
                ..Entry::default()
            }),
        };
        entry.add(line, field, is_after_blank);
    }
    open.map_or(Ok(()), |entry| finish(entry, collector))
}

/// What decides the meaning of an entry's tags.
#[derive(Clone, Copy)]
struct Dialect {
    kind: Kind,
    /// The entry is an edited book, whose author tags hold its editors.
    is_edited: bool,
    has_series: bool,
    has_host: bool,
    has_url: bool,
    /// The entry is from our own export, which uses RIS's custom tags.
    is_ours: bool,
}

impl Dialect {
    fn tags(self, field: RecordField) -> &'static str {
        use RecordField::*;
        let is_book = self.kind == bmj_model::Kind::Book;
        let own = |tags| if self.is_ours { tags } else { "" };
        match field {
            Genre => "M3",
            PrintedNumber => own("LB"),
            Title if is_book => "TI T1 CT BT",
            Title => "TI T1 CT",
            ParallelTitles => "TT",
            Authors if self.is_edited => "",
            Authors => "AU A1",
            Editors if self.is_edited => "AU A1 A2 A3 ED",
            // In a book with a series, A2 is the series' editor. In a thesis, A3 is the supervisor.
            Editors if is_book && self.has_series => "A3 ED",
            Editors if is_book => "A2 A3 ED",
            Editors => "A2 ED",
            Compilers => own("U4"),
            Translators => "A4",
            Contributors if self.is_ours => "A2 A3 C8",
            Contributors => "A2 A3",
            Subjects => own("U3"),
            EtAl => own("C7"),
            Responsibility => own("U5"),
            Source if is_book => "JF JO JA",
            // The ACL Anthology puts the proceedings in `T3`, where EndNote puts their series.
            Source if self.kind == bmj_model::Kind::Chapter && !self.has_host && !self.is_ours => {
                "T3 BT JF JO JA"
            }
            Source => "T2 BT JF JO JA",
            IssueVolume => "VL",
            IssueNumber => "IS",
            Place => "CY PP",
            Publisher => "PB",
            Year => "PY Y1 DA",
            Pages => "SP",
            Edition if self.kind == bmj_model::Kind::Article => "",
            Edition => "ET",
            Series => "T2 T3",
            Notes => "N1",
            Annotation => "AB N2",
            Classes => own("U1"),
            Reviews => own("U2"),
            Language => "LA",
            Doi => "DO",
            Isbn => "SN",
            Keywords => "KW",
            Url => "UR",
            // Without a URL, `Y2` is the date of a conference or of a correction.
            Accessed if self.has_url || self.is_ours => "Y2",
            Accessed => "",
            // These fields have no tag of their own, and are derived from other values.
            Kind | Bodies | Issue | YearText | Date | Issn | Extra | Text => "",
            Volume | Number | FullNames | Collection | Verbatim | Warnings => "",
        }
    }

    /// Where a tag's value goes. If two fields list the tag, the first one gets it.
    fn slot(self, tag: &str, value: &str) -> Slot {
        let is_issn =
            || has_issn_length(value) || (self.kind == Kind::Article && value.contains(' '));
        match tag {
            "EP" => Slot::LastPage,
            "J2" if self.is_ours => Slot::Siglum,
            "SN" if is_issn() => RecordField::Issn.into(),
            _ => Slot::named(tag, |field| self.tags(field)),
        }
    }

    /// The name, and whether it is an organisation's. EndNote ends such a name with a comma, or
    /// doubles the name's first comma.
    fn name(self, value: &str) -> (String, bool) {
        let parts: Vec<&str> = value.split(',').map(str::trim).collect();
        let name = parts
            .iter()
            .copied()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join(", ");
        let is_marked = parts.get(1) == Some(&"") || (self.is_ours && parts.last() == Some(&""));
        let is_body = is_marked || (!self.is_ours && looks_like_body(&name));
        (name, is_body)
    }
}

/// An article that appeared online first has the online year in `PY`, and its issue's year in `DA`.
/// A much later `DA` is not preferred, because some databases put the day of the export there.
fn prefer_the_printed_date(fields: &mut [(String, String)]) {
    const LONGEST_WAIT: i32 = 3;
    let dated = |tags: &[&str]| {
        let at = fields
            .iter()
            .position(|(tag, _)| tags.contains(&tag.as_str()))?;
        Some((at, When::parse(&fields[at].1).year?))
    };
    if let Some(((first, online), (at, printed))) = dated(&["PY", "Y1"]).zip(dated(&["DA"]))
        && first < at
        && (1..=LONGEST_WAIT).contains(&(printed - online))
    {
        fields[first..=at].rotate_right(1);
    }
}

/// Makes a record of the entry.
pub fn finish(mut entry: Entry, collector: &mut Collector<'_>) -> Result<(), Message> {
    let ty = entry
        .fields
        .iter()
        .position(|(tag, _)| tag == "TY")
        .map(|at| entry.fields.remove(at).1.to_uppercase())
        .unwrap_or_default();
    if entry.fields.is_empty() {
        return collector.reject(entry.line, "problem-bad-entry", &entry.text);
    }
    let mut builder = RecordBuilder::of_type(&entry.text, &ty);
    let dialect = Dialect {
        kind: builder.record.kind,
        is_edited: ty == "EDBOOK" || ty == "EDITED BOOK",
        has_series: entry
            .fields
            .iter()
            .any(|(tag, _)| tag == "T2" || tag == "T3"),
        has_host: entry
            .fields
            .iter()
            .any(|(tag, _)| ["T2", "BT", "JF", "JO"].contains(&tag.as_str())),
        has_url: entry.fields.iter().any(|(tag, _)| tag == "UR"),
        is_ours: entry
            .fields
            .iter()
            // Earlier releases wrote `DB` too.
            .any(|(tag, value)| {
                tag == "ID" && value.starts_with("bmj-") || tag == "DB" && value == "bmj"
            }),
    };
    builder.is_ours = dialect.is_ours;
    prefer_the_printed_date(&mut entry.fields);
    builder.keep("TY", if kind_named(&ty).is_none() { &ty } else { "" });
    // The full name of a periodical goes before its abbreviations.
    entry
        .fields
        .sort_by_key(|(tag, _)| ["JO", "JA"].iter().position(|short| short == tag));
    for (tag, value) in &entry.fields {
        match dialect.slot(tag, value) {
            slot if let Some(role) = slot.role() => match dialect.name(value) {
                (name, false) if !dialect.is_ours => builder.credit_loosely(role, &name),
                (name, is_body) => builder.credit(role, &name, is_body),
            },
            slot => builder.set(slot, tag, value),
        }
    }
    collector.add(entry.line, builder)
}
