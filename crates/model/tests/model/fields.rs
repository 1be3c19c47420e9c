//! The table of fields, and the forms in which a record is written.

use std::collections::BTreeSet;

use bmj_model::{Doubt, Genre, Record, RecordField, Review, limits};
use serde_json::json;

use crate::support::{article, id, texts};

/// A record with a value of every type that a field can have.
fn full_record() -> Record {
    let mut record = Record {
        genre: Some(Genre::NewspaperArticle),
        printed_number: "7а".into(),
        editors: texts(&["Брестов, Јон"]),
        compilers: texts(&["Јаворска, Неда"]),
        full_names: [("Брестов, Јон".into(), "Брестов, Јонче".into())].into(),
        et_al: true,
        collection: Some(id("1/2")),
        annotation: "Прв пасус.\n\nВтор пасус.".into(),
        reviews: vec![Review {
            source: "ЛЛ".into(),
            reply: true,
            ..Review::default()
        }],
        extra: vec![("сигнатура".into(), "II 45".into())],
        ..article()
    };
    record.set_issue(String::new(), "4".into());
    record.warn(Doubt::UnknownClass, "7.3");
    record
}

#[test]
fn every_field_is_found_by_its_key() {
    for &field in RecordField::ALL {
        assert_eq!(RecordField::from_key(field.key()), Some(field));
    }
    assert_eq!(RecordField::from_key("Title"), None);
}

#[test]
fn the_columns_fill_the_positions_around_the_exports_own() {
    let columns = RecordField::ALL
        .iter()
        .filter_map(|field| field.spec().column);
    let mut positions = Vec::from_iter(columns.map(|column| column.position).chain([1, 7, 39]));
    positions.sort_unstable();
    assert_eq!(positions, Vec::from_iter(1..=positions.len() as u8));
}

#[test]
fn no_header_names_two_columns() {
    let mut seen = BTreeSet::new();
    for column in RecordField::ALL
        .iter()
        .filter_map(|field| field.spec().column)
    {
        for header in column.aliases.split_whitespace().chain([column.header]) {
            assert_eq!(header, header.to_lowercase());
            assert!(seen.insert(header), "{header}");
        }
    }
}

#[test]
fn only_the_year_and_the_issue_have_parts() {
    use RecordField::*;
    let parts = RecordField::ALL.iter().map(|field| (*field, field.whole()));
    assert_eq!(
        Vec::from_iter(parts.filter(|(field, whole)| field != whole)),
        [
            (IssueVolume, Issue),
            (IssueNumber, Issue),
            (YearText, Year),
            (Date, Year)
        ]
    );
}

#[test]
fn a_list_is_read_back_from_its_text() {
    for (field, items) in [
        (RecordField::Notes, ["Резиме; карта", "Фототипно издание"]),
        (RecordField::Keywords, ["член", "говори, западни"]),
    ] {
        let record = Record {
            notes: texts(&items),
            keywords: texts(&items),
            ..article()
        };
        assert_eq!(Vec::from_iter(field.items(&record.text_of(field))), items);
    }
}

#[test]
fn the_apis_json_has_every_key_and_null_for_what_is_unknown() {
    let json = json!(Record::default().json());
    for field in RecordField::ALL {
        assert!(json.get(field.key()).is_some(), "{field:?}");
    }
    assert_eq!(
        json!([json["place"], json["year"], json["title"], json["authors"]]),
        json!([null, null, "", []])
    );
}

#[test]
fn a_record_is_read_back_from_the_apis_json() {
    let json = json!(full_record().json());
    assert_eq!(json["id"], "1/7");
    assert_eq!(json["editors"], json!(["Брестов, Јон", "Јаворска, Неда"]));
    assert_eq!(json["warnings"], json!(["unknown-class: 7.3"]));
    assert_eq!(Record::from_json(json), Some(full_record()));
}

#[test]
fn json_is_tidied_and_refused_if_it_is_no_record() {
    let record = Record::from_json(json!({"title": " За\n членот ", "place": null}));
    assert_eq!(record.unwrap().title, "За членот");
    assert_eq!(
        Record::from_json(json!({"number": limits::NUMBER + 1})),
        None
    );
    assert_eq!(Record::from_json(json!({"year": "лани"})), None);
}

#[test]
fn the_stored_forms_keep_every_value_and_omit_empty_fields() {
    let record = full_record();
    assert_eq!(json!(Record::default()), json!({}));
    assert_eq!(
        serde_json::from_value::<Record>(json!(record)).unwrap(),
        record
    );
    let bytes = borsh::to_vec(&record).unwrap();
    assert_eq!(borsh::from_slice::<Record>(&bytes).unwrap(), record);
}
