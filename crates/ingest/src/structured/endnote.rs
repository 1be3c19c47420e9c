//! EndNote's tagged text and its XML. Their fields are those of RIS, under other names.

use bmj_model::Message;

use super::collector::Collector;
use super::ris;
use super::xml_records::{self, Tree};
use crate::limits::bounded_lines;

/// Each field's mark in the tagged text, its path in the XML, and its tag in RIS.
const FIELDS: [(char, &str, &str); 26] = [
    ('A', "contributors/authors/author", "AU"),
    ('E', "contributors/secondary-authors/author", "A2"),
    ('Y', "contributors/tertiary-authors/author", "A3"),
    ('?', "contributors/subsidiary-authors/author", "A4"),
    ('T', "titles/title", "TI"),
    ('B', "titles/secondary-title", "T2"),
    ('S', "titles/tertiary-title", "T3"),
    ('Q', "titles/translated-title", "TT"),
    ('J', "periodical/full-title", "JF"),
    ('V', "volume", "VL"),
    ('N', "number", "IS"),
    ('N', "issue", "IS"),
    ('P', "pages", "SP"),
    ('D', "dates/year", "PY"),
    ('8', "dates/pub-dates/date", "DA"),
    ('C', "pub-location", "CY"),
    ('I', "publisher", "PB"),
    ('7', "edition", "ET"),
    ('9', "work-type", "M3"),
    ('@', "isbn", "SN"),
    ('R', "electronic-resource-num", "DO"),
    ('K', "keywords/keyword", "KW"),
    ('X', "abstract", "AB"),
    ('Z', "notes", "N1"),
    ('G', "language", "LA"),
    ('[', "access-date", "Y2"),
];

/// The types by their numbers, for XML that does not name them.
const TYPES: &str = "17=JOUR 6=BOOK 5=CHAP 28=EDBOOK 10=CONF 47=CPAPER 32=THES 27=RPRT 23=NEWS 19=MGZN 12=ELEC 36=MANSCPT 34=UNPB 43=EJOUR 44=EBOOK 53=ENCYC";

/// `%T Title`
fn tagged(line: &str) -> Option<(String, &str)> {
    let mut rest = line
        .trim_start_matches(['\u{feff}', ' ', '\t'])
        .strip_prefix('%')?
        .chars();
    let (mark, value) = (rest.next().filter(char::is_ascii_graphic)?, rest.as_str());
    let tag = match mark {
        '0' => Some("TY"),
        'U' => Some("UR"),
        _ => FIELDS
            .iter()
            .find(|(own, ..)| *own == mark)
            .map(|(.., tag)| *tag),
    };
    (value.is_empty() || value.starts_with(char::is_whitespace)).then(|| {
        (
            tag.map_or_else(|| format!("%{mark}"), str::to_owned),
            value.trim(),
        )
    })
}

/// Makes a record of each entry, from its `%0` on.
pub fn read_tagged(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    let has_types = text
        .lines()
        .any(|line| tagged(line).is_some_and(|(tag, _)| tag == "TY"));
    if has_types {
        return ris::read_tagged(text, tagged, collector);
    }
    // In the format's older form, Refer, an empty line ends an entry, and its fields tell its type.
    let mut lines = bounded_lines(text);
    while let Some(first) = lines.find(|(_, line)| !line.trim().is_empty()) {
        let mut entry = ris::Entry {
            line: first.0,
            ..ris::Entry::default()
        };
        let rest = lines
            .by_ref()
            .take_while(|(_, line)| !line.trim().is_empty());
        for (_, line) in std::iter::once(first).chain(rest) {
            entry.add(line, tagged(line), false);
        }

        let has = |wanted: &str| entry.fields.iter().any(|(tag, _)| tag == wanted);
        let kind = [("JF", "JOUR"), ("T2", "CHAP"), ("PB", "BOOK")]
            .into_iter()
            .find(|(tag, _)| has(tag))
            .map_or("GEN", |(_, kind)| kind);
        entry.fields.push(("TY".to_owned(), kind.to_owned()));
        ris::finish(entry, collector)?;
    }
    Ok(())
}

/// Collects the fields within an element. `path` leads from the record to the element.
fn gather(element: &Tree, path: &str, fields: &mut Vec<(String, String)>) {
    let tag = match path {
        "urls/related-urls/url" | "urls/web-urls/url" => Some("UR"),
        _ => FIELDS
            .iter()
            .find(|(_, own, _)| *own == path)
            .map(|(.., tag)| *tag),
    };
    if tag.is_none() && element.elements().any(|inner| inner.name != "style") {
        element
            .elements()
            .for_each(|inner| gather(inner, &format!("{path}/{}", inner.name), fields));
    } else {
        fields.push((
            tag.unwrap_or(&element.name).to_owned(),
            element.text().trim().to_owned(),
        ));
    }
}

fn collect(record: &Tree, line: usize, collector: &mut Collector<'_>) -> Result<(), Message> {
    let mut fields = Vec::new();
    for element in record.elements() {
        match element.name.as_str() {
            "ref-type" => {
                let by_number = TYPES
                    .split(' ')
                    .find_map(|pair| pair.strip_prefix(element.text().trim())?.strip_prefix('='));
                let name = Some(element.attribute("name")).filter(|name| !name.is_empty());
                fields.push((
                    "TY".to_owned(),
                    name.or(by_number).unwrap_or_default().to_owned(),
                ));
            }
            // These elements describe the user's EndNote library, and not the work.
            "database" | "source-app" | "foreign-keys" => {}
            name => gather(element, name, &mut fields),
        }
    }
    fields.retain(|(_, value)| !value.is_empty());
    let text = fields
        .iter()
        .map(|(tag, value)| format!("{tag} - {value}\n"))
        .collect();
    ris::finish(ris::Entry { line, text, fields }, collector)
}

/// Makes a record of each `record` element.
pub fn read_xml(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    xml_records::read(text, "record", collector, collect)
}
