#![cfg(test)]

use bmj_text::identifiers::Scheme::{Doi, Isbn, Issn, Orcid};
use bmj_text::identifiers::{self, doi_key, doi_suffix, isbn_keys, search_terms};

#[test]
fn a_whole_value_loses_its_label_and_has_its_check_digit_checked() {
    for (scheme, label, value, is_valid) in [
        (Doi, "https://doi.org/", "10.5555/a.1", true),
        (Isbn, "ISBN: ", "978-0-306-40615-7", true),
        (Isbn, "", "978-0-306-40615-8", false),
        (Isbn, "isbn ", "0 306 40615 2", true),
        (Isbn, "", "030640615x", false),
        (Issn, "ISSN ", "1234-5679", true),
        (Issn, "", "1234567X", false),
        (Orcid, "https://orcid.org/", "0000-0002-1825-0097", true),
        (Orcid, "", "0000-0002-1825-0098", false),
    ] {
        assert_eq!(scheme.parse(&format!("{label}{value}")), Some(value));
        assert_eq!(scheme.parse(&format!("{value} and more")), None);
        assert_eq!(scheme.has_valid_check_digit(value), is_valid, "{value}");
    }
}

#[test]
fn digits_must_be_complete() {
    assert_eq!(Issn.digits("1234-567x").as_deref(), Some("1234567X"));
    for broken in ["", "1234-567", "1234-X679"] {
        assert_eq!(Issn.digits(broken), None);
    }
}

#[test]
fn a_reference_gives_the_value_without_what_surrounds_it() {
    for (expression, text, value) in [
        (
            &identifiers::CITED_DOI,
            "(doi: 10.5555/a.1).",
            "10.5555/a.1",
        ),
        (
            &identifiers::CITED_ISBN,
            "ISBN-10: 0-306-40615-2 1999",
            "0-306-40615-2",
        ),
        (
            &identifiers::CITED_ISBN_AREA,
            "ISBN 0 306 40615 2.",
            "0 306 40615 2",
        ),
        (
            &identifiers::CITED_ISSN,
            "Speech, e-ISSN 1234–5679",
            "1234–5679",
        ),
    ] {
        assert_eq!(&expression.captures(text).expect(text)["value"], value);
    }
}

#[test]
fn spellings_of_one_identifier_have_one_key() {
    assert_eq!(
        doi_key("https://doi.org/10.5555/A.1").as_deref(),
        Some("10.5555/a.1")
    );
    assert_eq!(doi_key("none"), None);
    assert_eq!(
        (doi_suffix("10.5555/a/b"), doi_suffix("10.5/a")),
        (Some("a/b"), None)
    );
    assert_eq!(isbn_keys("0 306-40615-2"), ["030640615"]);
    assert_eq!(
        isbn_keys("978-0-306-40615-7 (hbk); 998910123X"),
        ["030640615", "998910123"]
    );
    assert_eq!(
        search_terms("see ISSN 1234-567Х or 10.5555%2FA.1"),
        [
            (4..19, "issn1234567x".into()),
            (23..36, "doi105555a1".into())
        ]
    );
}

#[test]
fn roman_numerals_are_subtractive() {
    assert_eq!(
        [0, 4, 9, 14, 49, 1994, 3888].map(bmj_text::roman_numeral),
        ["", "IV", "IX", "XIV", "XLIX", "MCMXCIV", "MMMDCCCLXXXVIII"]
    );
}
