//! Records' addresses and classes' codes.

use bmj_model::{ClassCode, ClassId, RecordId};
use serde_json::json;

use crate::support::{class_id, code, id};

#[test]
fn an_address_is_two_numbers_within_the_limit() {
    assert_eq!((id("2/1107").volume, id("2/1107").number), (2, 1107));
    assert_eq!(id(" 2 / 999999999").to_string(), "2/999999999");
    for text in [
        "",
        "2",
        "2/",
        "0/1",
        "2/0",
        "2/+5",
        "2/12а",
        "2/3/4",
        "2/1000000000",
    ] {
        assert!(text.parse::<RecordId>().is_err(), "{text}");
    }
}

#[test]
fn addresses_and_codes_sort_by_number() {
    assert!(["2/9", "2/10", "10/1"].map(id).is_sorted());
    assert!(
        ["2", "2.1", "2.1.5", "2.9", "2.10", "10"]
            .map(code)
            .is_sorted()
    );
}

#[test]
fn addresses_and_codes_are_texts_in_json() {
    assert_eq!(json!((id("2/15"), code("2.10"))), json!(["2/15", "2.10"]));
    assert_eq!(serde_json::from_value(json!("2/15")).ok(), Some(id("2/15")));
    assert!(serde_json::from_value::<RecordId>(json!("2-15")).is_err());
}

#[test]
fn a_code_has_up_to_eight_levels_and_may_end_in_a_full_stop() {
    assert_eq!(code("2. 1.").to_string(), "2.1");
    assert_eq!(code("1.2.3.4.5.6.7.8").depth(), 8);
    for text in ["", "2..1", "2.а", "1.2.3.4.5.6.7.8.9"] {
        assert!(text.parse::<ClassCode>().is_err(), "{text}");
    }
    assert_eq!(class_id("2/2.5.").to_string(), "2/2.5");
    assert!("2.5".parse::<ClassId>().is_err());
}

#[test]
fn a_code_knows_its_place_in_the_tree() {
    assert_eq!(
        Vec::from_iter(code("2.1.3").path()),
        ["2", "2.1", "2.1.3"].map(code)
    );
    assert_eq!(code("2.1.3").parent(), Some(code("2.1")));
    assert_eq!(code("2").parent(), None);
    assert_eq!(code("2.9").next(), code("2.10"));
    assert!(code("2.1").is_under(&code("2.1")));
    assert!(code("2.1.3").is_under(&code("2")));
    assert!(!code("2.10").is_under(&code("2.1")));
}

#[test]
fn a_code_moves_with_its_branch_unless_it_gets_too_deep() {
    let moved = |from, to| code("2.1.3").moved(&code(from), &code(to));
    assert_eq!(moved("2.1", "4"), Some(code("4.3")));
    assert_eq!(moved("2.2", "4"), None);
    assert_eq!(moved("2", "1.1.1.1.1.1.1"), None);
}
