//! The permanent URLs and paths that exports contain, and that other programs may store.

use bmj_model::{ClassId, RecordId};
use bmj_text::identifiers::DOI_URL;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

const IN_A_DOI: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'/')
    .remove(b'.')
    .remove(b'-')
    .remove(b'_');
const IN_A_PATH: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b',');

/// The link that resolves a DOI.
pub fn doi_url(doi: &str) -> String {
    format!("{DOI_URL}{}", utf8_percent_encode(doi, IN_A_DOI))
}

/// The permanent path of a record's page, such as `/records/2/1107`.
pub fn record_path(id: RecordId) -> String {
    format!("/records/{id}")
}

/// The names that a browser takes for "this folder" and "the folder above", even if they are percent-encoded.
const DOT_SEGMENTS: [&str; 2] = [".", ".."];

/// A name as a segment of a path. A dot segment gets a space after it, which no stored name ends in.
fn path_segment(name: &str) -> String {
    let space = if DOT_SEGMENTS.contains(&name) {
        "%20"
    } else {
        ""
    };
    format!("{}{space}", utf8_percent_encode(name, IN_A_PATH))
}

/// The name that a decoded segment of a [`person_path`] or a [`periodical_path`] stands for.
pub fn name_in_path(segment: &str) -> String {
    let dots = segment
        .strip_suffix(' ')
        .filter(|name| DOT_SEGMENTS.contains(name));
    dots.unwrap_or(segment).to_owned()
}

/// The path of the page of the person with this name form.
pub fn person_path(name: &str) -> String {
    format!("/persons/{}", path_segment(name))
}

/// The path of the page that lists what appeared in a periodical.
pub fn periodical_path(abbreviation: &str) -> String {
    format!("/periodicals/{}", path_segment(abbreviation))
}

/// The path of a class's page, such as `/classes/2/2.5`.
pub fn class_path(id: &ClassId) -> String {
    format!("/classes/{id}")
}
