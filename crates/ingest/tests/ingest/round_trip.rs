//! What is exported is imported as it was.

use bmj_export::{Context, Format, Line, Selection, Style, Work};
use bmj_model::{
    Authorities, ParsedFile, Periodical, Record, RecordField, RecordId, SiteSettings, Volume,
};
use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::json;

use crate::generated::{full_record, record};
use crate::support::{
    assert_records, corpus, differences, problems, read, records, sample, seeded,
};

pub fn exported(format: &str, records: &[Record], authorities: &Authorities) -> Vec<u8> {
    let ids: Vec<RecordId> = records.iter().map(Record::id).collect();
    let fetch = |wanted: &[RecordId]| {
        Ok(wanted
            .iter()
            .filter_map(|id| Some(records[ids.binary_search(id).ok()?].clone()))
            .collect())
    };
    let (mut out, context) = (
        Vec::new(),
        Context {
            authorities,
            base_url: "https://example.org",
        },
    );
    (Format::named(format).unwrap().write)(
        &Selection {
            ids: &ids,
            fetch: &fetch,
            context,
            left_out: &|_| {},
        },
        &mut out,
    )
    .unwrap();
    out
}

fn authorities_of(file: &ParsedFile) -> Authorities {
    let volume = Volume {
        number: file.volume.unwrap_or(1),
        title: file.title.clone(),
        period: file.period.clone(),
        ..Volume::default()
    };
    Authorities::new(
        SiteSettings::default(),
        vec![volume],
        file.classes.clone(),
        file.periodicals.clone(),
        Vec::new(),
    )
}

pub fn with_a_periodical() -> Authorities {
    let periodical = Periodical {
        abbreviation: "МЈ".into(),
        title: "Македонски јазик".into(),
        issn: String::new(),
    };
    authorities_of(&ParsedFile {
        periodicals: vec![periodical],
        ..ParsedFile::default()
    })
}

fn numbered(records: Vec<Record>) -> Vec<Record> {
    records
        .into_iter()
        .zip(1..)
        .map(|(record, number)| Record { number, ..record })
        .collect()
}

fn by_number(bytes: Vec<u8>) -> Vec<Record> {
    let mut found = records(bytes);
    found.sort_by_key(Record::id);
    found
}

#[track_caller]
pub fn assert_same(wanted: &[Record], found: &[Record], format: &str) {
    let json = |records: &[Record]| json!(records.iter().map(Record::json).collect::<Vec<_>>());
    assert_eq!(
        differences(&json(wanted), &json(found), ""),
        [""; 0],
        "{format}"
    );
}

/// The fields in which two records differ.
fn differing(one: &Record, other: &Record) -> Vec<RecordField> {
    RecordField::ALL
        .iter()
        .copied()
        .filter(|field| one.value(*field) != other.value(*field))
        .collect()
}

/// Records that had no `text` and no `extra` come back with the entry as their text. Their `extra`
/// has the entry's key, and the file's words for the fields that programs expect there.
#[track_caller]
pub fn assert_come_back(wanted: &[Record], found: &[Record], format: &str) {
    const IN_EXTRA: &str = "citation key|ID|id|record key|001|003|008|856|type|TY|entrysubtype|M3|genre|655|titleaddon|TT|parallel-titles|parallel_titles|collection-number|246|\
        abstract|AB|annotation|520|urldate|Y2|accessed";
    assert_eq!(wanted.len(), found.len(), "{format}");
    for (wanted, found) in wanted.iter().zip(found) {
        let mut wanted = wanted.clone();
        if format != "jsonl" {
            assert!(
                !found.text.is_empty()
                    && found
                        .extra
                        .iter()
                        .all(|(name, _)| IN_EXTRA.split('|').any(|known| known == name)),
                "{format}: {:?}",
                found.extra
            );
            (wanted.text, wanted.extra) = (found.text.clone(), found.extra.clone());
        }
        assert_same(&[wanted], std::slice::from_ref(found), format);
    }
}

/// The table in docs/exporting.md says the same.
#[test]
fn what_a_record_with_every_field_loses_in_each_format() {
    use RecordField::*;
    let book = json!({"number": 1, "kind": "book", "title": "Говорите", "year": 1967});
    let chapter =
        r#"{ "number": 2, "kind": "chapter", "genre": "conference-paper", "printed_number": "2а",
        "title": "За членот", "parallel_titles": ["On the article"],
        "authors": ["Петров, П.", "Завод за говори"], "editors": ["Зорев, Пане"],
        "compilers": ["Ридов, Ана"], "translators": ["Molen, Anke"],
        "contributors": ["Молев, Ило"], "subjects": ["Старов, Пане"],
        "bodies": ["Завод за говори"], "full_names": {"Петров, П.": "Петров, Петар"},
        "et_al": true, "responsibility": "ред. Пане Зорев", "source": "Говорите",
        "collection": "1/1", "issue": "3/4", "issue_number": "3/4", "place": "Скопје",
        "publisher": "Трска", "year": 1967, "date": "1967-05-02", "pages": "5–9",
        "edition": "2. изд.", "series": "Студии", "notes": ["со карта"],
        "annotation": "Прво.\n\nВторо.", "classes": ["2.10"], "reviews": [{"source": "МЈ",
        "issue": "18", "year": 1968, "pages": "1–2"}], "language": "Macedonian",
        "doi": "10.5555/1", "isbn": "9989101230", "issn": "1234-5679", "keywords": ["член"],
        "url": "https://example.org/a", "accessed": "2020-04-05", "extra": [["Полица", "7"]],
        "text": "2а Петров, П.: За членот.", "verbatim": true, "warnings": ["unclear-text: x"]}"#
            .replace('\n', "");
    let wanted = records(format!("{book}\n{chapter}"));
    assert_eq!(
        Vec::from_iter(
            RecordField::ALL
                .iter()
                .filter(|field| !wanted[1].has(**field))
        ),
        [&IssueVolume, &YearText]
    );
    let lost = |format| {
        differing(
            &wanted[1],
            &records(exported(format, &wanted, &with_a_periodical()))[1],
        )
    };
    assert_eq!(lost("jsonl"), []);
    assert_eq!(lost("csv"), [FullNames, Extra, Text, Verbatim, Warnings]);
    for format in ["bibtex", "ris", "csl-json", "marcxml"] {
        assert_eq!(
            lost(format),
            [FullNames, Collection, Extra, Text, Verbatim, Warnings],
            "{format}"
        );
    }
}

#[test]
fn files_that_the_first_release_wrote_still_read_back() {
    let ris = "TY  - JOUR\nTI  - A &amp; B\nU1  - 2.5.\nDB  - bmj\nER  - ";
    assert_records(ris, json!([{"title": "A &amp; B", "classes": ["2.5"]}]));
    let marc = "=LDR  00000nab a22000007n 4500\n=003  bmj\n=041  \\\\$aMacedonian\n=245  00$aA.\n=773  0\\$7nnas$tSpeech$gissue: 4/2$gpages: 45–47";
    assert_records(
        marc,
        json!([{"title": "A.", "issue": "4/2", "pages": "45–47", "language": "Macedonian"}]),
    );
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn exchange_formats_keep_every_field(wanted in vec(full_record(), 1..4).prop_map(numbered)) {
        for format in ["bibtex", "ris", "csl-json", "csv", "marcxml", "jsonl"] {
            let found = records(exported(format, &wanted, &with_a_periodical()));
            assert_come_back(&wanted, &found, format);
        }
    }

    #[test]
    fn a_printed_volume_keeps_every_printed_field(wanted in vec(record(), 1..6).prop_map(numbered)) {
        for format in ["text", "docx"] {
            let found = by_number(exported(format, &wanted, &with_a_periodical()));
            // A record that had no line gains the printed one, and its `responsibility`.
            let printed = wanted.iter().zip(&found).map(|(record, found)| {
                let line = Line::of(record).to_string();
                assert!(found.responsibility.is_empty() || line.contains(&format!(" / {}", found.responsibility)));
                Record { text: format!("{} {line}", record.number), verbatim: true, responsibility: found.responsibility.clone(), ..record.clone() }
            });
            assert_same(&Vec::from_iter(printed), &found, format);
        }
    }

    #[test]
    fn a_citation_has_the_whole_title(record in full_record()) {
        let authorities = with_a_periodical();
        let work = Work::among(&record, &[], Context { authorities: &authorities, base_url: "" });
        for style in Style::ALL {
            let [original, romanised] = [false, true].map(|in_latin| work.citation(style, in_latin).to_string());
            prop_assert!(original.contains("збор") && romanised.contains("zbor") && !romanised.contains(|c| ('а'..='я').contains(&c)), "{original} {romanised}");
        }
    }
}

#[test]
fn the_sample_volumes_come_back_whole_from_print() {
    for (name, format) in [
        ("bmj-2.docx", "docx"),
        ("bmj-2.txt", "text"),
        ("bmj-3.docx", "docx"),
        ("bmj-3.txt", "text"),
    ] {
        let (file, wanted) = (read(sample(name)), by_number(sample(name)));
        let printed = exported(format, &wanted, &authorities_of(&file));
        let again = read(&printed);
        assert_same(&wanted, &by_number(printed), format);
        assert_eq!(
            (&again.title, &again.period, &again.classes),
            (&file.title, &file.period, &file.classes)
        );
        assert!(
            problems(&again)
                .iter()
                .all(|(_, key)| *key == "problem-skipped-numbers"),
            "{:?}",
            again.problems
        );
    }
}

#[test]
fn a_record_without_a_year_comes_back_from_print() {
    let lines = [
        "За членот. – 120с.",
        "За членот. – МЈ.",
        "За членот. – МЈ 4/2, во печат.",
        "За членот. – 2. – [б.м.] : Култура.",
    ];
    let wanted = [
        json!({"kind": "book", "pages": "120"}),
        json!({"kind": "article", "source": "МЈ"}),
        json!({"kind": "article", "issue": "4/2", "year_text": "во печат"}),
        json!({"kind": "book", "edition": "2", "publisher": "Култура", "place": null}),
    ];
    for (line, wanted) in lines.into_iter().zip(wanted) {
        let found = records(format!(
            "ПЕРИОДИКА\nМЈ\tМакедонски јазик\n1 Петров, П.: {line}"
        ))
        .remove(0);
        assert_eq!(
            (
                differences(&wanted, &json!(found.json()), ""),
                found.title.as_str()
            ),
            (vec![], "За членот")
        );
    }
}

#[test]
#[ignore = "needs BMJ_CORPUS"]
fn real_records_come_back() {
    let bytes = corpus("bibtex/slavic-balkan.bib");
    let wanted = records(bytes);
    let core = |record: &Record| (record.title.clone(), record.authors.clone(), record.year);
    for format in [
        "bibtex", "ris", "csl-json", "csv", "marcxml", "text", "docx",
    ] {
        let found = by_number(exported(format, &wanted, &with_a_periodical()));
        assert_eq!(found.len(), wanted.len(), "{format}");
        let differing = wanted
            .iter()
            .zip(&found)
            .filter(|(one, other)| core(one) != core(other))
            .count();
        println!("{format}: {differing} of {} differ", wanted.len());
        // A printed line cannot say where a malformed name or a title's own full stop ends.
        assert!(
            differing
                <= if matches!(format, "text" | "docx") {
                    wanted.len() / 45
                } else {
                    0
                },
            "{format}"
        );
    }
}
