//! The order in which a volume prints its records.

use bmj_model::{Filing, Record};

use crate::support::{article, authorities, code};

#[test]
fn records_are_filed_by_year_class_author_and_title() {
    let in_order = [
        (Some(1960), "3", "Шумков, Ило", "Акцент"),
        // A record without a class comes first in its year.
        (Some(1961), "", "Шумков, Ило", "Акцент"),
        (Some(1961), "2.9", "Шумков, Ило", "Акцент"),
        // The Macedonian alphabet has Ѓ after Д, although Unicode has it before А.
        (Some(1961), "2.10", "Дабов, Ило", "Член"),
        (Some(1961), "2.10", "Ѓуров, Ило", "Акцент"),
        // A work without an author is filed under its title.
        (Some(1961), "2.10", "", "Катастар"),
        // The next two names are forms of one person, who is filed under Липовска.
        (Some(1961), "2.10", "Lipovska, V.", "Акцент"),
        (Some(1961), "2.10", "Јасенова, Вера", "Член"),
        (None, "1", "Дабов, Ило", "Акцент"),
    ];
    let authorities = authorities();
    let filings = in_order.map(|(year, class, author, title)| {
        let record = Record {
            year,
            classes: Vec::from_iter((!class.is_empty()).then(|| code(class))),
            authors: Vec::from_iter((!author.is_empty()).then(|| author.into())),
            title: title.into(),
            ..article()
        };
        Filing::of(&record, &authorities)
    });
    for at in 1..filings.len() {
        assert!(filings[at - 1] < filings[at], "{:?}", in_order[at]);
    }
}

#[test]
fn a_number_with_a_letter_comes_after_the_plain_number() {
    let records =
        [(9, ""), (12, ""), (90, "12а"), (80, "12б"), (13, "")].map(|(number, printed)| Record {
            number,
            printed_number: printed.into(),
            ..article()
        });
    assert!(records.is_sorted_by(|a, b| a.number_order() < b.number_order()));
}
