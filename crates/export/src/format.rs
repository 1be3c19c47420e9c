//! The formats of an export, each declared once.

use std::io::Write;

use crate::exchange::{bibtex, csl, jsonl, ris, table};
use crate::library::{edm, marcxml};
use crate::{Result, Selection, crossref, print};

/// A file format in which records can be exported, with the function that writes it.
#[derive(Clone, Copy)]
pub struct Format {
    /// The format's name in commands and URLs, such as `bibtex`.
    pub name: &'static str,
    /// The format's name as pages show it, such as `BibTeX`.
    pub label: &'static str,
    pub extension: &'static str,
    pub media_type: &'static str,
    pub write: fn(&Selection<'_>, &mut dyn Write) -> Result<()>,
}

macro_rules! formats {
    ($($name:literal, $label:literal, $extension:literal, $media_type:literal, $write:path;)+) => {
        &[$(Format { name: $name, label: $label, extension: $extension, media_type: $media_type, write: $write },)+]
    };
}

impl Format {
    /// Every format that records can be exported in.
    pub const ALL: &[Format] = formats! {
        "bibtex", "BibTeX", "bib", "application/x-bibtex; charset=utf-8", bibtex::write;
        "ris", "RIS", "ris", "application/x-research-info-systems; charset=utf-8", ris::write;
        "csl-json", "CSL-JSON", "json", "application/vnd.citationstyles.csl+json", csl::write;
        "csv", "CSV", "csv", "text/csv; charset=utf-8", table::write;
        "marcxml", "MARCXML", "xml", "application/marcxml+xml", marcxml::write;
        "docx", "Word", "docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document", print::docx::write;
        "text", "TXT", "txt", "text/plain; charset=utf-8", print::write_text;
        "jsonl", "JSON Lines", "jsonl", "application/jsonl", jsonl::write;
        "edm", "EDM", "rdf", "application/rdf+xml", edm::write;
        "crossref", "Crossref", "xml", "application/xml", crossref::write;
    };

    /// The formats offered for one record: those of reference managers and catalogues.
    pub const FOR_RECORDS: &[Format] = Format::ALL.split_at(5).0;
    /// The formats offered for a list: those for one record, and the printed forms.
    pub const FOR_LISTS: &[Format] = Format::ALL.split_at(7).0;

    /// The format that a command or a URL means by this name, such as `bibtex`.
    pub fn named(name: &str) -> Option<Format> {
        Format::ALL
            .iter()
            .copied()
            .find(|format| format.name == name)
    }
}
