//! The site's own exports can be imported again.

use crate::support::{Install, sample};

const FORMATS: [&str; 8] = [
    "bibtex", "ris", "csl-json", "csv", "marcxml", "jsonl", "text", "docx",
];

fn filled() -> Install {
    let install = Install::new();
    let files = [
        "bmj-2.docx",
        "bmj-3.docx",
        "faults/roundtrip.bib",
        "faults/roundtrip.ris",
    ]
    .map(sample);
    install.succeed(&[&["import"][..], &files.each_ref().map(String::as_str)].concat());
    install
}

/// Changes some cells of a CSV file, each named by its record and its column, and keeps only the
/// columns that `keeps` accepts.
fn edited(table: &str, cells: &[(&str, &str, &str)], keeps: impl Fn(&str) -> bool) -> String {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(table.trim_start_matches('\u{feff}').as_bytes());
    let rows: Vec<Vec<String>> = reader.into_deserialize().map(Result::unwrap).collect();
    let mut writer = csv::WriterBuilder::new()
        .delimiter(b';')
        .from_writer(Vec::new());
    for row in &rows {
        let cell = |(header, value): (&String, &String)| {
            let own = cells
                .iter()
                .find(|(id, column, _)| *id == row[0] && column == header);
            keeps(header).then(|| own.map_or(value.clone(), |(.., value)| (*value).to_owned()))
        };
        writer
            .write_record(rows[0].iter().zip(row).filter_map(cell))
            .unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

#[test]
fn unedited_in_any_format_they_change_nothing() {
    let install = filled();
    let (server, editor) = install.with_editor();
    editor.correct(
        "2/110",
        &[
            ("pages", "45–48"),
            ("keywords", "граматики"),
            ("annotation", "За Пулевски."),
        ],
    );
    editor.correct("4/3", &[("title", "Corrected")]);
    let before = editor.get("/admin/history").body;
    for format in FORMATS {
        for search in ["", "&volume=2", "&volume=3", "&volume=5", "&q=Конески"] {
            let file = install.write(
                "export",
                server
                    .get(&format!("/export?format={format}{search}"))
                    .bytes,
            );
            let ran = install.run(&["import", file]);
            assert!(
                ran.out.contains(" 0 new, 0 changed") && !ran.out.contains("kept"),
                "{format}{search}: {}{}",
                ran.out,
                ran.err
            );
        }
    }
    assert_eq!(editor.get("/admin/history").body, before);
}

#[test]
fn a_searchs_table_corrects_its_records_in_their_volumes() {
    let install = filled();
    let (server, editor) = install.with_editor();
    let table = server.get("/export?format=csv&q=Конески").body;
    editor.correct("3/1031", &[("series", "Подоцна")]);
    let before = install.succeed(&["export", "--format", "jsonl"]);
    let cells = [
        ("2/1079", "publisher", "Друг издавач"),
        ("3/1031", "keywords", "клуч"),
        ("2/110", "issue_number", "7"),
    ];
    let preview = editor.preview(&edited(&table, &cells, |_| true), "");
    assert!(editor.get(&preview).body.contains("Volume 2, 3."));
    editor.confirm(&preview, &[]);

    let mut changed = Vec::new();
    for (was, is) in before
        .lines()
        .zip(install.succeed(&["export", "--format", "jsonl"]).lines())
    {
        let [was, is] =
            [was, is].map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
        changed.extend(
            bmj_model::differing_fields(&was, &is)
                .map(|key| format!("{} {key}={}", is["id"].as_str().unwrap(), is[key])),
        );
    }
    assert_eq!(
        changed,
        [
            "2/110 issue=\"4/7\"",
            "2/110 issue_number=\"7\"",
            "2/1079 publisher=\"Друг издавач\"",
            "3/1031 keywords=[\"клуч\"]"
        ]
    );
    assert_eq!(server.total(), 27);
}

#[test]
fn what_a_spreadsheet_converts_or_a_file_lacks_is_left_alone() {
    let install = filled();
    let (table, before) = (
        install.succeed(&["export", "--format", "csv"]),
        install.succeed(&["export", "--format", "jsonl"]),
    );
    let converted = [
        ("5/1", "id", "01-May"),
        ("5/1", "issue", "02.мар"),
        ("5/1", "year", "05/04/2011"),
        ("5/3", "isbn", "9.78608E+12"),
        ("4/4", "issue", "04-Mar"),
        ("4/4", "issue_number", "04-Mar"),
        ("2/110", "classes", "01.јан"),
    ];
    let bibtex = install.succeed(&["export", "--format", "bibtex"]);
    let without = |line: &&str| {
        ["  classes =", "  reviews =", "  abstract ="]
            .iter()
            .all(|field| !line.starts_with(field))
    };
    let files = [
        edited(&table, &converted, |_| true),
        edited(&table, &[], |header| {
            ["record key", "place"].contains(&header)
        }),
        edited(&table, &[], |header| {
            ["id", "title", "year"].contains(&header)
        }),
        bibtex
            .lines()
            .filter(without)
            .collect::<Vec<_>>()
            .join("\n"),
    ];
    for file in files {
        let ran = install.run(&["import", install.write("file", &file)]);
        assert!(
            ran.out.contains(" 0 new, 0 changed, 27 unchanged"),
            "{}{}",
            ran.out,
            ran.err
        );
    }
    assert_eq!(install.succeed(&["export", "--format", "jsonl"]), before);
}

const AT_RISK: &str = r#"{"number": 1079, "kind": "article", "title": "1.50", "source": "РЗ", "issue": "4/2", "pages": "(2)", "year": 1968, "date": "1968-05-02", "series": "3-4", "notes": ["007"], "keywords": ["1079"], "classes": ["2.1"], "url": "https://example.org", "accessed": "2020-04-05"}
{"number": 110, "kind": "book", "title": "Членот", "year": 1968, "year_text": "May 1968", "pages": "1079", "edition": "2.", "publisher": "(2)", "issue": "110", "classes": ["5"]}"#;

#[test]
fn no_notation_of_a_number_or_a_date_changes_a_record() {
    let install = Install::new();
    install.import(AT_RISK);
    let table = install.succeed(&["export", "--format", "csv"]);
    let cells = [
        ("1/1079", "issue", "04/02/26|4.2.26|2026-02-04"),
        ("1/1079", "issue_volume", "4.0|4,00"),
        ("1/1079", "pages", "-2|-2.00"),
        (
            "1/1079",
            "printed_number",
            "1 079|1\u{a0}079|1,079|1.079|1079.0",
        ),
        ("1/1079", "title", "1.5"),
        (
            "1/1079",
            "year",
            "05/02/68|05/02/1968|02.05.68|May 2, 1968|24960|1968-05-02 00:00:00",
        ),
        ("1/1079", "series", "04/03/26|03-Apr"),
        ("1/1079", "notes", "7"),
        ("1/1079", "keywords", "1 079"),
        ("1/1079", "classes", "01/02/26|02.01.26|02.01.2026|2.1.26"),
        ("1/1079", "accessed", "04/05/2020|04/05/20"),
        ("1/110", "year", "05/01/68|01.05.1968|May-68"),
        ("1/110", "pages", "1 079|1,079.00"),
        ("1/110", "edition", "2"),
        ("1/110", "publisher", "-2"),
        ("1/110", "issue", "110.0"),
        ("1/110", "classes", "5|5.0"),
        ("1/110", "printed_number", "110.0|110,0"),
    ];
    for round in 0..6 {
        let converted =
            cells.map(|(id, column, all)| (id, column, all.split('|').cycle().nth(round).unwrap()));
        for deleted in ["", "issue"] {
            let file = edited(&table, &converted, |header| header != deleted);
            let ran = install.import(&file);
            assert!(
                ran.out.contains(" 0 new, 0 changed, 2 unchanged"),
                "{file}{}",
                install.succeed(&["export", "--format", "csv"])
            );
        }
    }
    let edits = [
        ("1/110", "pages", "1 080"),
        ("1/110", "printed_number", "111.0"),
        ("1/1079", "classes", "2.10."),
        ("1/1079", "year", "1968-02-05"),
    ];
    install.import(&edited(&table, &edits, |_| true));
    assert_eq!(
        install.values("printed_number pages classes date"),
        [r#"111 1080 ["5"] null"#, r#"1079 (2) ["2.10"] 1968-02-05"#]
    );
}

#[test]
fn an_old_export_takes_back_no_later_correction() {
    let install = filled();
    let (server, editor) = install.with_editor();
    let exports = FORMATS.map(|format| server.get(&format!("/export?format={format}")).bytes);
    editor.correct("2/110", &[("title", "Сосема нов наслов")]);
    editor.correct("4/3", &[("pages", "1–5")]);
    let before = install.values("id title pages");
    for (format, export) in FORMATS.into_iter().zip(&exports) {
        install.succeed(&["import", install.write("export", export)]);
        assert_eq!(install.values("id title pages"), before, "{format}");
    }
    let table = edited(
        str::from_utf8(&exports[3]).unwrap(),
        &[("4/3", "pages", "1–6")],
        |_| true,
    );
    assert!(
        install
            .run(&["import", install.write("export", table)])
            .err
            .contains("Record 4/3 differs")
    );
}

#[test]
fn a_line_changed_in_our_print_changes_that_field() {
    let install = filled();
    let print = install
        .succeed(&["export", "--format", "text", "--volume", "5"])
        .replace("Leeds : Reed", "York : Reed");
    let before = install.values("id title isbn keywords series edition");
    assert!(
        install
            .succeed(&["import", install.write("print", print)])
            .contains("0 new, 1 changed")
    );
    assert_eq!(
        install.values("id title isbn keywords series edition"),
        before
    );
    assert!(install.values("id place").contains(&"5/3 York".to_owned()));
}

#[test]
fn a_typo_corrected_in_a_line_that_reads_badly_costs_no_words() {
    let install = Install::new();
    install.import("@misc{a, author = {Ridov, Ana}, title = {The lake corpsu – Ezerski korpus}, year = 2020, note = {Ohrid: Reed.}}");
    let print = install
        .succeed(&["export", "--format", "text"])
        .replace("corpsu", "corpus");
    install.import(&print);
    assert_eq!(
        install.values("title"),
        ["The lake corpus – Ezerski korpus"]
    );
}
