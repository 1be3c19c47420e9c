//! The keys in a record's `links` column, such as `class:2/4.1`. They name the authorities that the
//! record refers to, so that a query can find the records that an authority's change affects.

use bmj_model::{ClassId, EntityKind, Person, Record};
use serde_json::Value;

/// The link of the records that have this name form.
pub fn name(form: &str) -> String {
    format!("name:{form}")
}

/// The link of the records in this class. A record links to the classes above its own too.
pub fn class(id: &ClassId) -> String {
    format!("class:{id}")
}

/// The link of the records that appeared or were reviewed in this periodical.
pub fn periodical(abbreviation: &str) -> String {
    format!("periodical:{abbreviation}")
}

/// A record's links to its name forms, classes and periodicals, each once.
pub fn of(record: &Record) -> Vec<String> {
    let names = record
        .credits()
        .map(|(_, printed)| name(record.full_name(printed)));
    let classes = record
        .classes
        .iter()
        .flat_map(|code| code.path())
        .map(|code| {
            class(&ClassId {
                volume: record.volume,
                code,
            })
        });
    let mut links: Vec<String> = names
        .chain(classes)
        .chain(record.periodicals().map(periodical))
        .collect();
    links.sort_unstable();
    links.dedup();
    links
}

/// The links that records have to this authority.
pub fn to(subject: EntityKind, key: &str, value: &Value) -> Vec<String> {
    match subject {
        EntityKind::Class => key.parse().iter().map(class).collect(),
        EntityKind::Periodical => vec![periodical(key)],
        EntityKind::Person => serde_json::from_value::<Person>(value.clone())
            .iter()
            .flat_map(Person::forms)
            .map(name)
            .collect(),
        _ => Vec::new(),
    }
}
