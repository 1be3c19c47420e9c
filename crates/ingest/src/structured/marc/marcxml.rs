//! Reads MARCXML and similar XML forms of MARC.

use bmj_model::Message;

use super::super::collector::Collector;
use super::super::xml_records;
use super::super::xml_records::Tree;
use super::entry;
use super::record::{Field, Marc};

fn field(element: &Tree) -> Option<Field> {
    let subfield = |inner: &Tree| Some((inner.attribute("code").chars().next()?, inner.text()));
    let subfields = match element.name.as_str() {
        "controlfield" => vec![(' ', element.text())],
        "datafield" => element.elements().filter_map(subfield).collect(),
        _ => return None,
    };
    Some(Field {
        tag: element.attribute("tag").to_owned(),
        indicator: element.attribute("ind2").trim().chars().next(),
        subfields,
    })
}

/// Makes a record of each `record` element.
pub fn read(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    xml_records::read(text, "record", collector, |record, line, collector| {
        let leader = record
            .all("leader")
            .first()
            .map(|leader| leader.text())
            .unwrap_or_default();
        let marc = Marc {
            leader,
            fields: record.elements().filter_map(field).collect(),
        };
        entry::collect(marc, line, collector)
    })
}
