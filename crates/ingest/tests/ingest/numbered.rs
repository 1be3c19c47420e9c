//! A numbered line is a record or a class's heading. Every work is invented.

use bmj_model::{Authorities, Class, SiteSettings};

use crate::round_trip::exported;
use crate::support::read;

/// Records that lack the usual marks of one, and so start like a class's heading.
const RECORDS: [&str; 12] = [
    "40 години Семинар за ридски говори. Зборник на трудови, Ридово: Трска",
    "М. Ридова, За родот во долскиот говор, Ридово 2004",
    "12 ридски приказни",
    "25 Години Собир во Долово",
    "5. Меѓународен собир за говорите, Долово 1999",
    "Ана Ридова, Воденици",
    "Ридов А. Членот во ридскиот говор",
    "И. П. Долев: Глаголите",
    "Зборник за воденичарите, Горно Ридово: Трска",
    "K. Lindner, Hill speech, Graz 1987",
    "Имиња на воденици https://example.org/vodenici",
    "Отпуск",
];

const FULL: &str = "Долев, Ило: Заменките. – РЗ 5, 1954, 5–7.";

fn numbered(lines: &[&str], mark: &str) -> String {
    let line = |(number, line)| format!("{number}{mark} {line}\n");
    (1..).zip(lines).map(line).collect()
}

#[track_caller]
fn assert_all_are_records(text: &str, count: u32) {
    let file = read(text);
    let numbers = Vec::from_iter(file.entries.iter().map(|it| it.record.number));
    assert_eq!(
        (numbers, file.classes),
        (Vec::from_iter(1..=count), vec![]),
        "{text}"
    );
}

#[test]
fn in_a_numbered_list_they_are_records() {
    for mark in [".", "", ")"] {
        for heading in ["", "ЛИТЕРАТУРА\n"] {
            for record in RECORDS {
                for lines in [
                    [FULL, FULL, record, FULL],
                    [FULL, record, RECORDS[1], RECORDS[0]],
                    [FULL, FULL, FULL, record],
                ] {
                    assert_all_are_records(&(heading.to_owned() + &numbered(&lines, mark)), 4);
                }
            }
            assert_all_are_records(&(heading.to_owned() + &numbered(&RECORDS, mark)), 12);
        }
    }
    assert_all_are_records(&numbered(&RECORDS[..1], "."), 1);
    assert_all_are_records(&numbered(&RECORDS[1..2], "."), 1);
}

#[test]
fn beside_the_class_with_its_number_a_record_is_a_record() {
    let volume = format!(
        "КЛАСИФИКАЦИЈА\n4. Говори\n5. Ономастика\n5.1. Општо\n1953\n4. Говори\n4. {FULL}\n5. {}\n5.1. Општо\n6. {FULL}",
        RECORDS[1]
    );
    let found = read(volume).entries.into_iter().map(|it| it.record);
    let found = Vec::from_iter(found.map(|it| format!("{} {}", it.number, it.classes[0])));
    assert_eq!(found, ["4 4", "5 4", "6 5.1"]);
}

#[test]
fn our_printers_file_gives_them_back() {
    let mut records = Vec::from_iter(
        read(numbered(&RECORDS, "."))
            .entries
            .into_iter()
            .map(|it| it.record),
    );
    let code = |text: String| text.parse().unwrap();
    let class = |text: String| Class::new(1, code(text.clone()), format!("Област {text}а"));
    let classes = (1..=13).flat_map(|n| [class(format!("{n}")), class(format!("{n}.1"))]);
    let authorities = Authorities::new(
        SiteSettings::default(),
        vec![],
        classes.collect(),
        vec![],
        vec![],
    );
    // Each record stands above the first subclass of the class with its own number, or under that class.
    for (offset, ending) in [(0, ".1"), (1, ""), (1, ".1")] {
        for record in &mut records {
            record.classes = vec![code(format!(
                "{}{ending}",
                (record.number + offset - 1).max(1)
            ))];
            (record.year, record.annotation) = (Some(1999), "За селата.".to_owned());
            record
                .annotation
                .truncate(if offset == 0 { 0 } else { 100 });
        }
        for format in ["text", "docx"] {
            let file = read(exported(format, &records, &authorities));
            let said =
                |it: &bmj_model::Record| (it.number, it.classes.clone(), it.annotation.clone());
            assert_eq!(
                Vec::from_iter(file.entries.iter().map(|it| said(&it.record))),
                Vec::from_iter(records.iter().map(said)),
                "{format}"
            );
            assert_eq!(file.classes.len(), 26, "{format}");
        }
    }
}

#[test]
fn headings_with_names_years_and_numbers_stay_headings() {
    let headings = [
        "2. К. Ридов и неговото дело",
        "2. Историја. Период 1945–1990",
        "2. Фонологија, фонетика: прозодија",
        "2. 1. Општо",
        "2. 1 Општо",
        "2.1 општо",
        "2. Ономастика",
    ];
    for heading in headings {
        for mark in [".", ""] {
            for next in [1, 2] {
                let file = read(format!(
                    "1. Општо\n1{mark} {FULL}\n{heading}\n{next}{mark} {FULL}"
                ));
                assert_eq!(
                    (file.entries.len(), file.classes.len()),
                    (2, 2),
                    "{heading} {mark} {next}"
                );
            }
        }
    }
}
