//! Formats that name their fields. Each reader fills a [`builder::RecordBuilder`] for each entry.

pub mod bibtex;
mod bibtex_fields;
pub mod builder;
pub mod collector;
pub mod endnote;
pub mod json;
mod latex;
pub mod marc;
pub mod mods;
pub mod ris;
mod slot;
pub mod table;
mod types;
mod xml_records;
