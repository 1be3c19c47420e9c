//! Changes that are made in many records at once.

use bmj_model::{Bulk, Doubt, Genre, Kind, Record, RecordField, Review};

use crate::support::{article, authorities, class_id, code, texts};

fn applied(bulk: Bulk, mut record: Record) -> Record {
    bulk.apply(&mut record, &authorities());
    record
}

fn class_change(old: Option<&str>, new: Option<&str>) -> Bulk {
    Bulk::Class {
        old: old.map(class_id),
        new: new.map(class_id),
    }
}

#[test]
fn a_class_is_added_last_replaced_in_place_or_removed() {
    let record = Record {
        classes: vec![code("2.1"), code("3")],
        ..article()
    };
    for (old, new, expected, summary) in [
        (None, Some("1/2.2"), "2.1; 3; 2.2", "add"),
        (None, Some("1/3"), "2.1; 3", "add"),
        (Some("1/2.1"), Some("1/2.2"), "2.2; 3", "replace"),
        (Some("1/2.1"), Some("1/3"), "3", "replace"),
        (Some("1/2.1"), None, "3", "remove"),
    ] {
        let bulk = class_change(old, new);
        assert_eq!(
            bulk.summary(&authorities()).key,
            format!("action-bulk-{summary}-class")
        );
        assert_eq!(
            applied(bulk, record.clone()).text_of(RecordField::Classes),
            expected
        );
    }
}

#[test]
fn a_record_of_another_volume_gets_that_volumes_class_or_stays_as_it_is() {
    let record = Record {
        volume: 2,
        ..article()
    };
    let replaced = |new| applied(class_change(Some("1/2.1"), Some(new)), record.clone());
    assert_eq!(replaced("1/2.3").classes, [code("2.4")]);
    assert_eq!(replaced("1/3"), record);
}

#[test]
fn a_keyword_is_matched_in_any_case() {
    let record = Record {
        keywords: texts(&["Член", "говори"]),
        ..article()
    };
    let bulk = Bulk::Keyword {
        old: Some("ЧЛЕН".into()),
        new: Some("определеност".into()),
    };
    assert_eq!(applied(bulk, record).keywords, ["определеност", "говори"]);
}

#[test]
fn setting_a_field_sets_its_parts_and_drops_its_warning() {
    let mut record = Record {
        year_text: "1968?".into(),
        ..article()
    };
    record.warn(Doubt::UnclearYear, "1968?");
    record.warn(Doubt::UnclearTitle, "");
    let values = Box::new(Record {
        year: Some(1969),
        ..Record::default()
    });
    let record = applied(Bulk::Set(RecordField::Year, values), record);
    assert_eq!((record.year, record.year_text.as_str()), (Some(1969), ""));
    assert_eq!(record.text_of(RecordField::Warnings), "unclear-title");
}

#[test]
fn setting_the_genre_sets_the_kind() {
    let values = Box::new(Record {
        genre: Some(Genre::MastersThesis),
        ..Record::default()
    });
    let record = applied(Bulk::Set(RecordField::Genre, values), article());
    assert_eq!(
        (record.kind, record.genre()),
        (Kind::Thesis, Some(Genre::MastersThesis))
    );
}

#[test]
fn a_record_is_not_made_its_own_collection() {
    let values = Box::new(Record {
        collection: Some(article().id()),
        ..Record::default()
    });
    assert_eq!(
        applied(Bulk::Set(RecordField::Collection, values), article()),
        article()
    );
}

#[test]
fn replacing_text_is_case_sensitive_and_tidies_the_result() {
    let title = |old: &str| {
        let bulk = Bulk::Replace {
            field: RecordField::Title,
            old: old.into(),
            new: String::new(),
        };
        applied(bulk, article()).title
    };
    assert_eq!(title("Горно"), "За членот во говорот на Липово");
    assert_eq!(title("горно"), article().title);
}

#[test]
fn respelling_a_source_changes_periodicals_and_reviews_but_no_collection() {
    let bulk = Bulk::Respell(RecordField::Source, [("ЈГ".into(), "ЛЛ".into())].into());
    assert_eq!(applied(bulk.clone(), article()).source, "ЛЛ");
    let review = Review {
        source: "ЈГ".into(),
        ..Review::default()
    };
    let chapter = applied(
        bulk,
        Record {
            kind: Kind::Chapter,
            reviews: vec![review],
            ..article()
        },
    );
    assert_eq!([&chapter.source, &chapter.reviews[0].source], ["ЈГ", "ЛЛ"]);
}

#[test]
fn a_namesake_takes_the_record_and_the_printed_name_stays() {
    let record = Record {
        authors: texts(&["Lipovska, V."]),
        ..article()
    };
    let new = "Липовска, Вера (1950–)";
    let record = applied(
        Bulk::Namesake {
            old: "Липовска, Вера".into(),
            new: new.into(),
        },
        record,
    );
    assert_eq!(record.authors, ["Lipovska, V."]);
    assert_eq!(record.full_name("Lipovska, V."), new);
}

#[test]
fn what_identifies_a_record_cannot_be_set_in_bulk() {
    use RecordField::*;
    assert_eq!(
        [Number, PrintedNumber, Title, Text, Place].map(Bulk::can_set),
        [false, false, false, false, true]
    );
    assert_eq!(
        [Title, Authors, Year, Text].map(Bulk::can_replace),
        [true, true, false, false]
    );
}
