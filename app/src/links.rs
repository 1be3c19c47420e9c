//! The addresses of pages.

use bmj_model::{ClassId, RecordId, Search};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

const IN_A_PATH: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b',');

pub fn with_query<N: AsRef<str>, V: AsRef<str>>(path: &str, pairs: impl IntoIterator<Item = (N, V)>) -> String {
    let mut query = form_urlencoded::Serializer::new(String::new());
    for (name, value) in pairs {
        query.append_pair(name.as_ref(), value.as_ref());
    }
    match query.finish() {
        query if query.is_empty() => path.to_owned(),
        query => [path, "?", &query].concat(),
    }
}

pub fn record(id: RecordId) -> String {
    format!("/records/{id}")
}

pub fn person(name: &str) -> String {
    format!("/persons/{}", utf8_percent_encode(name, IN_A_PATH))
}

pub fn periodical(abbreviation: &str) -> String {
    format!("/periodicals/{}", utf8_percent_encode(abbreviation, IN_A_PATH))
}

pub fn class(id: &ClassId) -> String {
    format!("/classes/{id}")
}

pub fn volume(number: u32) -> String {
    format!("/volumes/{number}")
}

pub fn year(year: i32) -> String {
    format!("/years/{year}")
}

pub fn search(search: &Search) -> String {
    with_query("/search", crate::address::parameters(search))
}
