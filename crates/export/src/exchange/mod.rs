//! The export formats for reference managers and spreadsheets. A value that a format has no field
//! for goes into a custom field, which other programs ignore and our importer reads.

pub mod bibtex;
pub mod csl;
pub mod jsonl;
pub mod ris;
pub mod table;

use bmj_model::{Genre, Record};

/// Joins keywords with commas. If a keyword contains a comma, every keyword is ended with a
/// semicolon instead, which tells an importer not to split at commas.
fn keyword_list(keywords: &[String]) -> String {
    if keywords.iter().any(|keyword| keyword.contains(',')) {
        keywords.join("; ") + ";"
    } else {
        keywords.join(", ")
    }
}

/// What citation styles call a thesis of the record's degree.
pub fn degree(record: &Record) -> &'static str {
    match record.genre() {
        Some(Genre::MastersThesis) => "Master's thesis",
        Some(Genre::DoctoralThesis) => "Doctoral dissertation",
        _ => "",
    }
}
