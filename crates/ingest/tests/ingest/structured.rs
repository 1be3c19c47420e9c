//! BibTeX, RIS, CSL-JSON and tables. The entries are invented.

use serde_json::json;

use crate::support::{assert_records, problems, zip};

#[test]
fn bibtex() {
    let text = r#"@string{mj = "Makedonski jazik"}
        @Article{a, author = {Jan {\v S}{\'i}r and van der Berg, N. and others}, title = {{\"U}ber 50\% \emph{der} W{\"o}rter --- II},
            journal = mj # " II", volume = 4, number = {2}, pages = {1--9}, year = {1967a}, hhtype = {grammar}}
        @incollection{b, title = {За членот}, crossref = {c}, pages = "5-9"}
        @collection{c, title = {Говорите}, editor = {{Академија за јазик}}, date = {n.d.}, location = {Скопје}}"#;
    assert_records(
        text,
        json!([
            {"kind": "article", "authors": ["Šír, Jan", "van der Berg, N."], "title": "Über 50% der Wörter — II", "source": "Makedonski jazik II",
             "issue": "4/2", "pages": "1–9", "year": 1967, "year_text": "1967a", "extra": [["citation key", "a"], ["hhtype", "grammar"]]},
            {"kind": "chapter", "source": "Говорите", "place": "Скопје", "pages": "5–9"},
            {"kind": "book", "editors": ["Академија за јазик"], "year": null, "year_text": "n.d.", "number": 3},
        ]),
    );
}

#[test]
fn a_ris_month_without_a_day_is_kept() {
    for (date, extra) in [
        ("1999/03//", json!([["DA", "1999/03//"]])),
        ("1999///", json!([])),
    ] {
        let text = format!("TY  - JOUR\nTI  - Hill speech\nPY  - 1999\nDA  - {date}\nER  - \n");
        let file = assert_records(text, json!([{"year": 1999}]));
        assert_eq!(json!(file.entries[0].record.extra), extra);
    }
}

#[test]
fn a_bad_entry_costs_no_other() {
    for (text, line) in [
        (
            "@book{a, title = {A}}\n\n@book{b, title = {Open, year = 1967\n@book{c, title = {C}}",
            3,
        ),
        (
            "TY  - BOOK\nTI  - A\nER  -\nTY  - BOOK\nER  -\nTY  - BOOK\nTI  - C",
            4,
        ),
        (
            "[{\"title\": \"A\"},\n{\"title\": oops},\n{\"title\": \"C\"}]",
            2,
        ),
    ] {
        let file = assert_records(text, json!([{"title": "A"}, {"title": "C"}]));
        assert_eq!(problems(&file), [(line, "problem-bad-entry")]);
    }
}

#[test]
fn ris_tags_depend_on_the_type() {
    let entry = |kind: &str| {
        format!(
            "TY  - {kind}\r\nTI  - За\r\n  членот\r\nA2  - Петров,П.\r\nT2  - Говори\r\nPY  - 1967///\r\nSP  - 5\r\nEP  - 9\r\nAB  - Нацрт\r\nER  - \r\n"
        )
    };
    assert_records(
        ["JOUR", "CHAP", "BOOK"].map(entry).concat(),
        json!([
            {"kind": "article", "title": "За членот", "source": "Говори", "year": 1967, "pages": "5–9", "extra": [["AB", "Нацрт"]]},
            {"kind": "chapter", "source": "Говори", "editors": ["Петров, П."]},
            {"kind": "book", "source": null, "series": "Говори", "editors": [], "contributors": ["Петров, П."]},
        ]),
    );
}

#[test]
fn csl_json() {
    let item = json!({"type": "article-newspaper", "title": "За <i>членот</i>", "container-title": "НМ", "issued": {"date-parts": [[1968, 5, 2]]},
        "author": [{"family": "Vries", "non-dropping-particle": "de", "given": "Jan"}, {"literal": "МАНУ"}], "abstract": "Нацрт"});
    let wanted = json!([{"kind": "article", "title": "За членот", "date": "1968-05-02", "authors": ["de Vries, Jan", "МАНУ"], "extra": [["abstract", "Нацрт"]]}]);
    for text in [
        format!("{:#}", json!([item])),
        item.to_string(),
        json!({"items": [item]}).to_string(),
    ] {
        assert_records(text, wanted.clone());
    }
}

#[test]
fn a_table_with_any_separator_in_either_language() {
    let wanted = json!([{"number": 7, "authors": ["Петров, Петар", "Илиев, И."], "title": "За \"членот\"", "year": 1967, "kind": "article", "extra": [["Полица", "А3"]]}]);
    for separator in [",", ";", "\t", "|"] {
        for header in [
            [
                "Ред. бр.",
                "Автор",
                "НАСЛОВ",
                "Списание",
                "Година",
                "Полица",
            ],
            ["No.", "Authors", " title ", "Journal", "Year", "Полица"],
        ] {
            let row = [
                "7",
                "\"Петров, Петар; Илиев, И.\"",
                "\"За \"\"членот\"\"\"",
                "МЈ",
                "1967",
                "А3",
            ];
            let text = format!(
                "\u{feff}Нови единици\r\n\r\n{}\r\n{}\r\n{}\r\n",
                header.join(separator),
                separator.repeat(5),
                row.join(separator)
            );
            assert_records(text, wanted.clone());
        }
    }
}

#[test]
fn a_workbook() {
    let sheet = r#"<worksheet><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c><c r="E2" t="inlineStr"><is><t>Class</t></is></c></row>
        <row r="4"><c r="B4" t="s"><v>2</v></c><c r="C4"><f>1900+67</f><v>1967</v></c><c r="E4"><v>2.1000000000000001</v></c></row></sheetData></worksheet>"#;
    let strings = "<sst><si><t>Наслов</t></si><si><t>Година</t></si><si><r><t>За </t></r><r><t>членот</t></r></si></sst>";
    let workbook = zip(&[
        ("xl/workbook.xml", "<workbook/>"),
        ("xl/sharedStrings.xml", strings),
        ("xl/worksheets/sheet1.xml", sheet),
    ]);
    let file = assert_records(
        workbook,
        json!([{"title": "За членот", "year": 1967, "classes": ["2.1"]}]),
    );
    assert_eq!(file.entries[0].line, 4);
}

#[test]
fn what_other_programs_do_to_a_file_changes_nothing() {
    let years = ["1967.0", "1,967", "1 967", "1.967E+03"]
        .map(|year| format!("title;year\nЧленот;{year}\n;Вкупно"));
    let others = [
        "TY\u{a0} – BOOK\nTI\u{a0}\u{a0}-\u{a0}Членот\nPY  - 1967",
        "// exported\n[{\"title\": \"Членот\", \"issued\": {\"date-parts\": [[1967.0]]}}]",
    ];
    for text in years.into_iter().chain(others.map(String::from)) {
        assert_records(
            text,
            json!([{"title": "Членот", "year": 1967, "year_text": null}]),
        );
    }
}
