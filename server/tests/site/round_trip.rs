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
