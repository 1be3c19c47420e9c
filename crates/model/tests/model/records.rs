//! What follows from a record's fields.

use bmj_model::{Doubt, Genre, Kind, Record, Warning, limits};

use crate::support::{article, authorities, code, texts};

#[test]
fn an_issue_is_split_into_volume_and_number() {
    for (issue, expected) in [
        ("4/2", ("4", "2")),
        ("4/5", ("4", "5")),
        ("11/12", ("11/12", "")),
        ("11/12/3", ("11/12", "3")),
        ("5 (2)", ("5", "2")),
        ("год. XII, бр. 2", ("XII", "2")),
        ("no. 2, vol. 5", ("5", "2")),
        ("№3", ("", "3")),
        ("пролет", ("пролет", "")),
    ] {
        assert_eq!(
            Record {
                issue: issue.into(),
                ..article()
            }
            .issue_parts(),
            expected
        );
    }
}

#[test]
fn the_date_decides_an_ambiguous_issue() {
    let two_years = Record {
        issue: "4/5".into(),
        year_text: "1968/69".into(),
        ..article()
    };
    assert_eq!(two_years.issue_parts(), ("4/5", ""));
    let daily = Record {
        issue: "7412".into(),
        date: "1968-05-02".into(),
        ..article()
    };
    assert_eq!(daily.issue_parts(), ("", "7412"));
}

#[test]
fn stored_parts_of_an_issue_count_only_while_they_agree_with_its_text() {
    let mut record = article();
    record.set_issue("11".into(), "12".into());
    record.settle();
    assert_eq!(
        (record.issue.as_str(), record.issue_parts()),
        ("11/12", ("11", "12"))
    );
    record.issue = "4/2".into();
    assert_eq!(record.issue_parts(), ("4", "2"));
}

#[test]
fn pages_are_a_range_or_a_books_extent() {
    let with = |kind, pages: &str| Record {
        kind,
        pages: pages.into(),
        ..article()
    };
    for (pages, range) in [
        ("105–08", Some((105, 108))),
        ("98–102", Some((98, 102))),
        ("7", Some((7, 7))),
        ("V–IX", None),
    ] {
        assert_eq!(with(Kind::Article, pages).page_range(), range);
    }
    assert_eq!(with(Kind::Book, "XII+340+8").page_count(), Some(340));
    assert_eq!(with(Kind::Book, "5–9").page_count(), None);
    assert_eq!(with(Kind::Article, "340").page_count(), None);
}

#[test]
fn a_thesis_gets_its_degree_from_its_notes() {
    for (kind, note, genre) in [
        (Kind::Thesis, "Магистерски труд", Some(Genre::MastersThesis)),
        (Kind::Thesis, "M.A. thesis", Some(Genre::MastersThesis)),
        (
            Kind::Thesis,
            "Ph.D. dissertation",
            Some(Genre::DoctoralThesis),
        ),
        (Kind::Thesis, "With a map", None),
        (Kind::Book, "Докторска дисертација", None),
    ] {
        assert_eq!(
            Record {
                kind,
                notes: texts(&[note]),
                ..article()
            }
            .genre(),
            genre,
            "{note}"
        );
    }
}

#[test]
fn settling_clears_what_is_derived_or_contradicted() {
    let plain = Record {
        authors: Vec::new(),
        issue: "4/2".into(),
        ..article()
    };
    let mut record = Record {
        printed_number: "7".into(),
        genre: Some(Genre::DoctoralThesis),
        et_al: true,
        bodies: texts(&["Друштво за јазик"]),
        issue_volume: "4".into(),
        issue_number: "2".into(),
        ..plain.clone()
    };
    record.settle();
    assert_eq!(record, plain);
}

#[test]
fn the_line_shows_every_class_but_the_main_one() {
    let with = |classes| Record {
        classes,
        ..article()
    };
    assert!(article().prints_like(&with(vec![code("3")])));
    assert!(!article().prints_like(&with(vec![code("2.1"), code("3")])));
}

#[test]
fn a_statement_of_responsibility_is_cleared_when_its_persons_change() {
    let before = Record {
        editors: texts(&["Брестов, Јон"]),
        responsibility: "уредил Јон Брестов".into(),
        ..article()
    };
    let statement = |mut record: Record| {
        record.keep_responsibility_true(&before);
        record.responsibility
    };
    let other = texts(&["Дабов, Ило"]);
    assert_eq!(
        statement(Record {
            editors: other.clone(),
            ..before.clone()
        }),
        ""
    );
    assert_eq!(
        statement(Record {
            subjects: other.clone(),
            ..before.clone()
        }),
        before.responsibility
    );
    let retyped = Record {
        editors: other,
        responsibility: "ур. И. Дабов".into(),
        ..article()
    };
    assert_eq!(statement(retyped), "ур. И. Дабов");
}

#[test]
fn the_line_the_extra_fields_and_the_rest_each_have_the_whole_limit() {
    let (fits, too_long) = (limits::RECORD_BYTES - 1_000, limits::RECORD_BYTES + 1);
    let is_within = |lengths: [usize; 3]| {
        let [text, extra, annotation] = lengths.map(|length| "x".repeat(length));
        Record {
            text,
            extra: vec![("x".into(), extra)],
            annotation,
            ..article()
        }
        .is_within_limit()
    };
    assert!(is_within([fits; 3]));
    for lengths in [[too_long, 0, 0], [0, too_long, 0], [0, 0, too_long]] {
        assert!(!is_within(lengths), "{lengths:?}");
    }
}

#[test]
fn only_warnings_that_can_be_checked_and_still_apply_are_true() {
    let mut record = Record {
        year: None,
        classes: vec![code("2.1"), code("7.3")],
        ..article()
    };
    record.warn(Doubt::NoTitle, "");
    record.warn(Doubt::NoYear, "");
    record.warn(Doubt::UnclearAuthor, "Липовска");
    record.warn(Doubt::UnknownClass, "2.1");
    record.warn(Doubt::UnknownClass, "7.3");
    let remaining = record.true_warnings(&authorities(), true);
    assert_eq!(
        Vec::from_iter(remaining.iter().map(Warning::to_string)),
        ["no-year", "unknown-class: 7.3"]
    );
}

#[test]
fn a_warning_says_how_likely_its_field_is_right() {
    let certainty = |text: &str| text.parse::<Warning>().unwrap().certainty();
    assert_eq!(
        ["no-year", "unsure-title: 83%", "unclear-title: А: б"].map(certainty),
        [0, 83, 50]
    );
}
