//! Validates what editors type. Each error names its field, so that the form can mark that field.

use std::str::FromStr;

use bmj_app::admin::Form;
use bmj_model::{Message, RecordId};
use bmj_text::identifiers::Scheme;

pub type Checked<T> = Result<T, Message>;

pub fn fault(key: &'static str, field: &str, value: &str) -> Message {
    Message::new(key)
        .with("field", field)
        .with("value", value.chars().take(100).collect::<String>())
}

pub fn required(form: &Form, field: &str) -> Checked<String> {
    Some(form.text(field))
        .filter(|text| !text.is_empty())
        .ok_or_else(|| fault("error-required", field, ""))
}

pub fn number(form: &Form, field: &str) -> Checked<u32> {
    let text = required(form, field)?;
    RecordId::parse_number(&text).ok_or_else(|| fault("error-not-a-number", field, &text))
}

pub fn parsed<T: FromStr>(form: &Form, field: &str, example: &str) -> Checked<T> {
    let text = required(form, field)?;
    text.parse()
        .map_err(|_| fault("error-not-like", field, &text).with("example", example))
}

pub fn optional<T>(
    form: &Form,
    field: &str,
    read: impl FnOnce(&Form, &str) -> Checked<T>,
) -> Checked<Option<T>> {
    (!form.text(field).is_empty())
        .then(|| read(form, field))
        .transpose()
}

/// The fields that hold a standard identifier, each with an example.
const IDENTIFIERS: [(&str, Scheme, &str); 4] = [
    ("doi", Scheme::Doi, "10.1000/182"),
    ("isbn", Scheme::Isbn, "978-0-306-40615-7"),
    ("issn", Scheme::Issn, "0378-5955"),
    ("orcid", Scheme::Orcid, "0000-0002-1825-0097"),
];

/// A field's name, what it may hold, and an example. The first group is the value: an identifier
/// can be pasted as its web address.
const FORMS: [(&str, &str, &str); 7] = [
    ("wikidata", r"(?:.*wikidata\.org/\w+/)?(Q\d+)", "Q42"),
    ("viaf", r"(?:.*viaf\.org/\D*)?(\d+)/?", "113230702"),
    ("conor", r"(?:.*/conor/)?(\d+)", "1234567"),
    (
        "email",
        r"([^\s@?&]+@[^\s@?&]+\.[^\s@?&]+)",
        "name@example.org",
    ),
    ("url", r"(https?://\S+)", "https://example.org/text.pdf"),
    (
        "rights",
        r#"(https?://[^\s<>"]+)"#,
        "http://rightsstatements.org/vocab/CNE/1.0/",
    ),
    (
        "base_url",
        r"(https?://[A-Za-z0-9.\-:\[\]]+)/?",
        "https://bmj.example.org",
    ),
];

/// The text of any field, checked if its field has a form. What is stored already passes as it is.
pub fn text(form: &Form, field: &str, stored: &str) -> Checked<String> {
    let text = form.text(field);
    let is_checked = |name: &str| name == field && !text.is_empty() && text != stored;
    let not_like = |example: &str| fault("error-not-like", field, &text).with("example", example);
    if let Some((_, scheme, example)) = IDENTIFIERS.iter().find(|(name, ..)| is_checked(name)) {
        return match scheme.parse(&text) {
            Some(value) if scheme.has_valid_check_digit(value) => Ok(value.to_owned()),
            Some(_) => Err(fault("error-check-digit", field, &text)),
            None => Err(not_like(example)),
        };
    }
    let Some((_, pattern, example)) = FORMS.iter().find(|(name, ..)| is_checked(name)) else {
        return Ok(text);
    };
    regex::Regex::new(&format!("^(?:{})$", pattern.replace(r"\d", "[0-9]")))
        .ok()
        .and_then(|form| Some(form.captures(&text)?[1].to_owned()))
        .ok_or_else(|| not_like(example))
}
