//! Each rule by which a record takes values from a duplicate.

use bmj_model::{Kind, Record};

use crate::support::{article, code, id, texts};

fn duplicate() -> Record {
    Record {
        number: 8,
        ..article()
    }
}

#[test]
fn an_equal_duplicate_adds_nothing() {
    assert_eq!(article().merged_with(&duplicate()), article());
}

#[test]
fn only_empty_fields_are_filled() {
    let other = Record {
        kind: Kind::Book,
        title: "За членот".into(),
        printed_number: "8а".into(),
        pages: "5–9".into(),
        ..duplicate()
    };
    assert_eq!(
        article().merged_with(&other),
        Record {
            pages: "5–9".into(),
            ..article()
        }
    );
}

#[test]
fn a_second_url_becomes_a_note_without_its_day_of_access() {
    let own = Record {
        url: "https://example.org/a".into(),
        ..article()
    };
    let other = Record {
        url: "https://example.org/b".into(),
        accessed: "2020-04-05".into(),
        ..duplicate()
    };
    assert_eq!(
        own.merged_with(&other),
        Record {
            notes: vec![other.url.clone()],
            ..own
        }
    );
    assert_eq!(article().merged_with(&other).accessed, "2020-04-05");
}

#[test]
fn a_year_is_not_taken_by_a_record_that_has_its_own_printed_year() {
    let own = Record {
        year: None,
        year_text: "19--?".into(),
        ..article()
    };
    assert_eq!(own.merged_with(&duplicate()), own);
}

#[test]
fn lists_and_paragraphs_are_united_and_the_main_class_stays_first() {
    let own = Record {
        annotation: "Прв.".into(),
        ..article()
    };
    let other = Record {
        classes: vec![code("3"), code("2.1")],
        annotation: "Втор.\n\nПрв.".into(),
        ..duplicate()
    };
    let merged = own.merged_with(&other);
    assert_eq!(merged.classes, ["2.1", "3"].map(code));
    assert_eq!(merged.annotation, "Прв.\n\nВтор.");
}

#[test]
fn a_person_is_not_added_again_under_another_form() {
    let other = Record {
        authors: texts(&["Lipovska, V.", "Брестов, Јон"]),
        full_names: [("Lipovska, V.".into(), "Lipovska, Vera".into())].into(),
        ..duplicate()
    };
    let merged = article().merged_with(&other);
    assert_eq!(merged.authors, ["Липовска, Вера", "Брестов, Јон"]);
    assert!(merged.full_names.is_empty());
}

#[test]
fn the_merged_record_is_not_its_own_collection() {
    let own = Record {
        collection: Some(id("1/8")),
        ..article()
    };
    let other = |collection| Record {
        collection: Some(id(collection)),
        ..duplicate()
    };
    assert_eq!(own.merged_with(&other("1/7")).collection, None);
    assert_eq!(own.merged_with(&other("1/2")).collection, Some(id("1/2")));
}
