//! Two editors' changes to one thing are merged field by field and row by row.

use bmj_model::merge_changes;
use serde_json::{Value, json};

fn list(rows: &str) -> Value {
    json!({"keywords": Vec::from_iter(rows.split_whitespace())})
}

#[test]
fn rows_that_only_one_side_has_touched_never_conflict() {
    for [base, ours, theirs, expected] in [
        ["a", "a b", "a c", "a c b"],
        ["", "b", "b c", "b c"],
        ["a b c", "a c", "a b", "a"],
        ["a b c", "c a b", "a x c", "c a x"],
        ["a b", "a b d", "b a", "b d a"],
        ["reed lake", "reeds lake", "reed", "reeds"],
        ["a b", "x b", "a b x", "x b"],
    ] {
        let merged = merge_changes(&list(base), &list(ours), &list(theirs));
        assert_eq!(
            merged,
            (list(expected), Vec::new()),
            "{base} / {ours} / {theirs}"
        );
    }
}

#[test]
fn a_row_that_both_have_changed_is_a_conflict_that_either_side_can_win() {
    for [ours, theirs, if_ours, if_theirs] in [
        ["a x c d", "a y c", "a x c d", "a y c d"],
        ["a c", "a y c", "a c", "a y c"],
        ["a x c", "a c", "a x c", "a c"],
    ] {
        let (mut merged, conflicts) = merge_changes(&list("a b c"), &list(ours), &list(theirs));
        assert_eq!((&merged, conflicts.len()), (&list(if_ours), 1));
        conflicts[0].resolve(&mut merged, &conflicts[0].theirs);
        assert_eq!(merged, list(if_theirs));
    }
}

#[test]
fn one_review_is_merged_field_by_field() {
    let review = |year, pages| json!({"reviews": [{"source": "НМ", "year": year, "pages": pages}]});
    let merged = merge_changes(&review(1960, "1"), &review(1961, "1"), &review(1960, "2"));
    assert_eq!(merged, (review(1961, "2"), Vec::new()));
}

#[test]
fn the_parts_of_a_date_are_never_mixed() {
    let (base, ours) = (json!({"year": 1960}), json!({"year": 1961}));
    let theirs = json!({"year": 1960, "date": "1960-05-02"});
    let (mut merged, conflicts) = merge_changes(&base, &ours, &theirs);
    assert_eq!(merged, ours);
    conflicts[0].resolve(&mut merged, &conflicts[0].theirs);
    assert_eq!(merged, theirs);
}

#[test]
fn a_corrected_name_takes_the_role_that_the_other_side_has_given_it() {
    let base = json!({"authors": ["Трскв, Ана", "Бранов, Ило"]});
    let corrected = json!({"authors": ["Трсков, Ана", "Бранов, Ило"]});
    let moved = json!({"authors": ["Бранов, Ило"], "editors": ["Трскв, Ана"]});
    let both = (
        json!({"authors": ["Бранов, Ило"], "editors": ["Трсков, Ана"]}),
        Vec::new(),
    );
    assert_eq!(merge_changes(&base, &corrected, &moved), both);
    assert_eq!(merge_changes(&base, &moved, &corrected), both);
}
