//! Differences between versions, and the imported version that is kept beside an editor's.

use bmj_model::{Dismissal, Record, StoredRecord, carry_over, differing_fields};
use serde_json::json;

use crate::support::{article, texts};

#[test]
fn fields_differ_when_changed_added_or_removed_but_verbatim_never_does() {
    let one = json!({"title": "А", "year": 1960, "place": "Охрид", "verbatim": true});
    let other = json!({"title": "Б", "year": 1960, "pages": "5"});
    assert_eq!(
        Vec::from_iter(differing_fields(&one, &other)),
        ["pages", "place", "title"]
    );
}

#[test]
fn changes_are_carried_over_beside_ones_own() {
    let base = json!({"title": "А", "place": "Охрид", "year": 1960});
    let other = json!({"title": "Б", "pages": "5", "year": 1960});
    let mut own = json!({"title": "А", "place": "Охрид", "year": 1961});
    assert!(carry_over(&base, &other, &mut own).is_empty());
    assert_eq!(own, json!({"title": "Б", "pages": "5", "year": 1961}));
}

#[test]
fn only_different_changes_to_one_field_conflict() {
    let base = json!({"title": "А", "year": 1960});
    let other = json!({"title": "Б", "year": 1961});
    let mut own = json!({"title": "В", "year": 1961});
    assert_eq!(carry_over(&base, &other, &mut own), ["title"]);
    assert_eq!(own, json!({"title": "В", "year": 1961}));
}

#[test]
fn the_imported_version_is_kept_only_while_an_editors_version_differs() {
    let printed = Record {
        verbatim: true,
        ..article()
    };
    let stored = StoredRecord::imported(printed.clone());
    let corrected = stored.corrected(Record {
        year: Some(1969),
        ..printed.clone()
    });
    assert_eq!(*corrected.as_imported(), printed);
    assert!(!corrected.record.verbatim);
    assert_eq!(corrected.corrected(printed), stored);
}

#[test]
fn a_change_that_the_line_does_not_show_keeps_it_verbatim() {
    let printed = Record {
        verbatim: true,
        ..article()
    };
    let with_keyword = Record {
        keywords: texts(&["член"]),
        ..printed.clone()
    };
    assert!(
        StoredRecord::imported(printed)
            .corrected(with_keyword)
            .record
            .verbatim
    );
}

#[test]
fn a_dismissal_is_the_same_in_either_order() {
    assert_eq!(Dismissal::of("1/7", "1/2"), Dismissal::of("1/2", "1/7"));
}
