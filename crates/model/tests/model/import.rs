//! A parsed file on its way into a volume.

use bmj_model::{Entry, Message, Origin, ParsedFile, Record, RecordId};

use crate::support::id;

fn file_of(records: impl IntoIterator<Item = Record>) -> ParsedFile {
    let entries = records.into_iter().map(|record| Entry { line: 1, record });
    ParsedFile {
        entries: entries.collect(),
        ..ParsedFile::default()
    }
}

#[test]
fn an_entry_without_a_number_gets_its_known_number_once_or_else_the_next() {
    let entries = [(0, "нов"), (12, "нов"), (0, "стар"), (0, "стар")];
    for (last_number, expected) in [
        (5, ["4/13", "4/12", "4/3", "4/14"]),
        (20, ["4/21", "4/12", "4/3", "4/22"]),
    ] {
        let mut file = file_of(entries.map(|(number, title)| Record {
            number,
            title: title.into(),
            ..Record::default()
        }));
        file.place(4, last_number, |record| {
            (record.title == "стар").then_some(3)
        });
        let ids = file.entries.iter().map(|entry| entry.record.id());
        assert_eq!(Vec::from_iter(ids), expected.map(id));
    }
}

#[test]
fn links_within_the_file_follow_it_into_another_volume() {
    let mut file = file_of([0, 2, 3].map(|volume| Record {
        collection: Some(RecordId { volume, number: 9 }),
        ..Record::default()
    }));
    file.volume = Some(2);
    file.place(4, 0, |_| None);
    let links = file
        .entries
        .iter()
        .filter_map(|entry| entry.record.collection);
    assert_eq!(Vec::from_iter(links), ["4/9", "4/9", "3/9"].map(id));
}

#[test]
fn after_ten_thousand_problems_one_more_says_that_there_are_others() {
    let mut file = ParsedFile::default();
    (0..10_005).for_each(|line| file.report(line, Message::new("problem")));
    assert_eq!(file.problems.len(), 10_001);
    assert_eq!(file.problems[10_000].message.key, "problem-too-many");
}

#[test]
fn a_workbooks_lines_are_counted_within_their_sheet() {
    let origin = Origin {
        sheets: [(0, "Книги".into()), (40, "Статии".into())].into(),
        ..Origin::default()
    };
    let place = |sheet, line| {
        Message::new("place-on-sheet")
            .with("sheet", sheet)
            .with("line", line)
    };
    assert_eq!(origin.place_of(40), place("Книги", 40));
    assert_eq!(origin.place_of(41), place("Статии", 1));
}
