//! The standard identifiers: DOI, ISBN, ISSN and ORCID.
//!
//! How strictly one is recognised depends on where it stands. A reference must label it, and may
//! have misprinted its digits (the `CITED_` expressions). A query needs no label, so its digits
//! must be complete ([`search_terms`]). A form's field holds nothing else ([`Scheme::parse`]).

use std::ops::Range;
use std::sync::LazyLock;

use regex::{Captures, Regex};

/// What stands before a DOI in its URL.
pub const DOI_URL: &str = "https://doi.org/";

/// What stands before an ORCID in its URL.
pub const ORCID_URL: &str = "https://orcid.org/";

const DOI_LABEL: &str =
    r"(?i: (?: doi \s? :? \s? )? (?: (?: https?:// )? (?: dx\. | www\. )? doi\.org/ )? )";
const DOI_PREFIX: &str = r"10\. \d{4,9}";
const ISBN_LABEL: &str = r"ISBN (?: -1[03] )? \s? :? \s?";
const ISSN_LABEL: &str = r"ISSN \s? :? \s?";

/// Compiles an expression on first use. Spaces in it are ignored, and `\d` is an ASCII digit.
macro_rules! expression {
    ($text:literal) => {
        LazyLock::new(|| {
            Regex::new(&["(?x)", &format!($text).replace(r"\d", "[0-9]")].concat())
                .expect("the identifiers' expressions are valid")
        })
    };
}

/// A DOI in a reference, without the punctuation after it. The group `value` has no label.
pub static CITED_DOI: LazyLock<Regex> =
    expression!(r"{DOI_LABEL} (?<value> {DOI_PREFIX} / [^\s<>]* [^\s<>.,;\])] )");

/// A labelled ISBN anywhere in a reference. The group `value` has no label.
pub static CITED_ISBN: LazyLock<Regex> =
    expression!(r"{ISBN_LABEL} (?<value> \d [\d-]{{8,15}} [\dXХ] )");

/// A labelled ISBN at the start of an area (a part of a description, after `. – `). Unlike
/// [`CITED_ISBN`], it may have spaces between its digits, because no other number follows there.
pub static CITED_ISBN_AREA: LazyLock<Regex> =
    expression!(r"^ {ISBN_LABEL} (?<value> \d [\d\s-]{{8,15}} [\dXХ] )");

/// A labelled ISSN in a reference, such as `e-ISSN 1234-5679 (Online)`. The group `value` has no label.
pub static CITED_ISSN: LazyLock<Regex> = expression!(
    r"(?: e-? )? {ISSN_LABEL} (?<value> \d{{4}} [-\u2010-\u2015\u2212]? \d{{3}} [\dXХ] )
      (?: \s \( (?i: print | online ) \) )?"
);

/// A kind of standard identifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    Doi,
    Isbn,
    Issn,
    Orcid,
}

impl Scheme {
    /// The identifier without its label or URL, if the text is one identifier and nothing else.
    pub fn parse(self, text: &str) -> Option<&str> {
        static DOI: LazyLock<Regex> =
            expression!(r"(?i) ^ (?: .* doi\.org/ | doi: \s? )? ( {DOI_PREFIX} / \S+ ) $");
        static ISBN: LazyLock<Regex> = expression!(
            r"(?i) ^ (?: {ISBN_LABEL} )? ( (?: \d [\ -]? ){{9}} [\dX] | (?: \d [\ -]? ){{12}} \d ) $"
        );
        static ISSN: LazyLock<Regex> =
            expression!(r"(?i) ^ (?: {ISSN_LABEL} )? ( \d{{4}} -? \d{{3}} [\dX] ) $");
        static ORCID: LazyLock<Regex> =
            expression!(r"^ (?: .* orcid\.org/ )? ( (?: \d{{4}} - ){{3}} \d{{3}} [\dX] ) $");
        let expression = match self {
            Scheme::Doi => &DOI,
            Scheme::Isbn => &ISBN,
            Scheme::Issn => &ISSN,
            Scheme::Orcid => &ORCID,
        };
        Some(expression.captures(text)?.get(1)?.as_str())
    }

    /// The text's digits and final `X`, if there are as many as this scheme has. A DOI gives `None`.
    pub fn digits(self, text: &str) -> Option<String> {
        let mut digits = text.to_ascii_uppercase();
        digits.retain(|c| c.is_ascii_digit() || c == 'X');
        let is_complete = matches!(
            (self, digits.len()),
            (Scheme::Isbn, 10 | 13) | (Scheme::Issn, 8) | (Scheme::Orcid, 16)
        );
        (is_complete && !digits[..digits.len() - 1].contains('X')).then_some(digits)
    }

    /// Whether the last digit agrees with the others. A DOI has no check digit, and always passes.
    pub fn has_valid_check_digit(self, value: &str) -> bool {
        let Some(digits) = self.digits(value) else {
            return self == Scheme::Doi;
        };
        // Places are counted from the right, starting at 1.
        let sum = |weight: fn(u32) -> u32| -> u32 {
            let values = digits.chars().rev().map(|c| c.to_digit(10).unwrap_or(10));
            (1..)
                .zip(values)
                .map(|(place, value)| weight(place) * value)
                .sum()
        };
        match (self, digits.len()) {
            (Scheme::Isbn, 13) => sum(|place| if place % 2 == 0 { 3 } else { 1 }) % 10 == 0,
            (Scheme::Orcid, _) => sum(|place| 1 << (place - 1)) % 11 == 1,
            _ => sum(|place| place) % 11 == 0,
        }
    }
}

/// Tells an ISSN from an ISBN, in a format that has one field for both.
pub fn has_issn_length(value: &str) -> bool {
    value.chars().filter(char::is_ascii_alphanumeric).count() == 8
}

/// The first DOI in a field, without its label or URL.
pub fn find_doi(field: &str) -> Option<&str> {
    static DOI: LazyLock<Regex> = expression!(r"{DOI_PREFIX} / \S+");
    Some(DOI.find(field)?.as_str())
}

/// What follows the prefix and its slash, if the text starts as a DOI does.
pub fn doi_suffix(doi: &str) -> Option<&str> {
    static PREFIX: LazyLock<Regex> = expression!(r"^ {DOI_PREFIX} /");
    Some(&doi[PREFIX.find(doi)?.end()..])
}

/// A key that is equal for all spellings of the DOI in a field. `None` if the field has no DOI.
pub fn doi_key(field: &str) -> Option<String> {
    find_doi(field).map(str::to_lowercase)
}

/// A key for each ISBN in a field: the nine digits that its 10-digit and 13-digit forms share.
pub fn isbn_keys(field: &str) -> Vec<String> {
    // A single ISBN is recognised however its digits are grouped.
    let digits = Scheme::Isbn.digits(field);
    let terms = search_terms(digits.as_deref().unwrap_or(field));
    let key = |(_, term): &(_, String)| term.strip_prefix("isbn").map(str::to_owned);
    terms.iter().filter_map(key).collect()
}

/// Finds the DOIs, ISBNs and ISSNs in a text, labelled or not. Returns each one's byte range and a
/// search term, which starts with `doi`, `isbn` or `issn` and is equal for all its spellings.
pub fn search_terms(text: &str) -> Vec<(Range<usize>, String)> {
    static ANY: LazyLock<Regex> = expression!(
        r"(?i) {DOI_LABEL} (?<doi> {DOI_PREFIX} (?: / | %2f ) \S+ )
        | (?: {ISBN_LABEL} | \b ) (?<isbn> 97[89] (?: [\p{{Pd}}\ ]? \d ){{10}}
                                         | \d (?: \p{{Pd}}? \d ){{8}} \p{{Pd}}? [\dxх]
                                         | \d (?: \ ? \d ){{8}} \  [\dxх] ) \b
        | (?: {ISSN_LABEL} | \b ) (?<issn> \d{{4}} [\p{{Pd}}\ ]? \d{{3}} [\dxх] ) \b"
    );
    let term = |found: Captures<'_>| {
        let digits = |name: &str| {
            let digits = found
                .name(name)?
                .as_str()
                .replace(|c: char| !c.is_alphanumeric(), "");
            Some(digits.replace(char::is_alphabetic, "x"))
        };
        let term = match (found.name("doi"), digits("isbn")) {
            (Some(doi), _) => {
                let doi = doi.as_str().to_lowercase().replace("%2f", "/");
                format!("doi{}", crate::words::words(&doi).collect::<String>())
            }
            (_, Some(isbn)) => format!("isbn{}", isbn.get(isbn.len() - 10..isbn.len() - 1)?),
            _ => format!("issn{}", digits("issn")?),
        };
        Some((found.get(0)?.range(), term))
    };
    // The shortest identifier has six digits, and most texts have fewer.
    match text.bytes().filter(u8::is_ascii_digit).count() {
        0..6 => Vec::new(),
        _ => ANY.captures_iter(text).filter_map(term).collect(),
    }
}
