//! The formats of reference managers and spreadsheets. What a format has no field for goes into one of our own, which
//! other programs pass over and our importer reads.

pub mod bibtex;
pub mod csl;
pub mod jsonl;
pub mod ris;
pub mod table;

/// Commas are usual. When a keyword has one, a semicolon after each says that they do not divide.
fn keyword_list(keywords: &[String]) -> String {
    if keywords.iter().any(|keyword| keyword.contains(',')) { keywords.join("; ") + ";" } else { keywords.join(", ") }
}
