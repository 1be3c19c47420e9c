use serde_json::json;

use crate::support::{assert_records, problems, refusal, upload, zip};

#[test]
fn a_record_over_the_limit_is_left_out_alone() {
    let long = "а".repeat(33_000);
    for text in [
        format!("1 A. – МЈ 4, 1953, 1–2.\n2 {long}. – МЈ 4, 1953, 3–4."),
        format!("@book{{a, title={{A}}}}\n@book{{b, title={{{long}}}}}"),
        format!("{{\"title\": \"A\"}}\n{{\"title\": \"{long}\"}}"),
    ] {
        assert_eq!(
            problems(&assert_records(text, json!([{"title": "A"}]))),
            [(2, "problem-record-too-large")]
        );
    }
}

#[test]
fn abbreviations_cannot_multiply_a_text() {
    let doubling: String = (1..60)
        .map(|n| format!("@string{{s{n} = s{0} # s{0}}}\n", n - 1))
        .collect();
    let file = assert_records(
        format!(
            "@string{{s0 = {{ab}}}}\n{doubling}@book{{a, title = s59}}\n@book{{b, title = s1}}"
        ),
        json!([{"title": "abab"}]),
    );
    assert_eq!(problems(&file), [(61, "problem-record-too-large")]);
}

#[test]
fn an_archive_is_held_to_the_size_that_it_declares() {
    let archive = zip(&[(
        "word/document.xml",
        &format!("<w:document>{}</w:document>", "<w:p/>".repeat(1_000)),
    )]);
    let declaring = |size: u32| {
        let mut archive = archive.clone();
        let entry = archive
            .windows(4)
            .rposition(|mark| mark == b"PK\x01\x02")
            .unwrap();
        archive[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        refusal(archive)
    };
    assert_eq!(declaring((1 << 30) + 1), "error-archive-too-large");
    assert_eq!(declaring(100), "error-file-damaged");
}

#[test]
fn deep_nesting_is_refused_or_read() {
    assert_eq!(
        refusal(zip(&[("word/document.xml", &"<w:p>".repeat(5_000))])),
        "error-file-damaged"
    );
    let braces = "{".repeat(20_000) + "A" + &"}".repeat(20_000);
    assert_records(
        format!("@book{{a, title = {braces}}}"),
        json!([{"title": "A"}]),
    );
    assert_eq!(refusal(format!("{{\\rtf1{braces}}}")), "error-file-damaged");
}

/// The key of the message that refuses the upload, and the limit that it names.
fn refused_upload(bytes: impl AsRef<[u8]>) -> String {
    let refusal = upload(bytes, &[]).file.expect_err("the file is refused");
    format!("{} {}", refusal.key, refusal.args[0].1)
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!("<document-content><table>{rows}</table></document-content>");
    zip(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", &content),
    ])
}

fn ods_row(cells: &[&str], times: usize) -> String {
    let cells = String::from_iter(
        cells
            .iter()
            .map(|it| format!("<table-cell><p>{it}</p></table-cell>")),
    );
    format!("<table-row number-rows-repeated=\"{times}\">{cells}</table-row>")
}

fn xlsx(rows: &str) -> Vec<u8> {
    zip(&[
        ("xl/workbook.xml", "<workbook/>"),
        (
            "xl/worksheets/sheet1.xml",
            &format!("<worksheet>{rows}</worksheet>"),
        ),
    ])
}

#[test]
fn an_upload_with_too_many_lines_is_refused_in_every_format() {
    let many = |line: &str| line.repeat(300_001);
    for bytes in [
        ods(&(ods_row(&["Title", "Year"], 1) + &ods_row(&["Mills", "1999"], 999_000))),
        xlsx(&many("<row><c><v>1</v></c></row>")),
        zip(&[("word/document.xml", &many("<p><t>a</t></p>"))]),
        zip(&[
            ("mimetype", "application/vnd.oasis.opendocument.text"),
            ("content.xml", &many("<p>a</p>")),
        ]),
        format!("{{\\rtf1 {}}}", many("a\\par ")).into(),
        many("a\n").into(),
        format!("TY  - BOOK\nTI  - Mills\nER  - \n{}", many("a\n")).into(),
    ] {
        assert_eq!(refused_upload(bytes), "error-too-many-lines 300000");
    }
}

#[test]
fn an_upload_with_too_many_records_is_refused() {
    assert_eq!(
        refused_upload("@misc{a,title=a}\n".repeat(100_001)),
        "error-too-many-records 100000"
    );
}

#[test]
fn a_small_file_cannot_fill_the_memory_with_long_records() {
    let keywords = "a;".repeat(20_000);
    let rows =
        ods_row(&["Title", "Year", "Notes"], 1) + &ods_row(&["Mills", "1999", &keywords], 5_000);
    assert_eq!(refused_upload(ods(&rows)), "error-records-too-large 256");

    let doubling = (1..18).map(|n| format!("@string{{s{n} = s{0} # s{0}}}\n", n - 1));
    let copies = (0..300).map(|n| format!("@string{{c{n} = s17}}\n"));
    let strings: String = ["@string{s0 = {ab}}\n".to_owned()]
        .into_iter()
        .chain(doubling)
        .chain(copies)
        .collect();
    assert_eq!(refused_upload(strings), "error-records-too-large 64");
}

#[test]
fn a_row_of_separators_or_a_huge_cell_costs_only_itself() {
    let table = format!(
        "Title,Year\n{}\n\"{}\",1999\nMills,1999",
        ",".repeat(2_000_000),
        "a;".repeat(500_000)
    );
    assert_eq!(
        problems(&assert_records(table, json!([{"title": "Mills"}]))),
        [(3, "problem-record-too-large")]
    );
}

#[test]
fn a_column_past_the_limit_is_never_dropped() {
    let wide = |first: &str, columns: usize, last: &str| {
        format!("{first}{}{last}\n", ",".repeat(columns - 2))
    };
    assert_records(
        wide("Title,Year", 1_000, "Place") + &wide("Mills,1999", 1_000, "Graz"),
        json!([{"place": "Graz"}]),
    );
    let cells = |texts: &[&str]| {
        String::from_iter(
            texts
                .iter()
                .map(|it| format!("<c t=\"str\"><v>{it}</v></c>")),
        )
    };
    let row = [&["Title", "Year"][..], &["x"; 999]].concat();
    for bytes in [
        (wide("Title,Year", 1_001, "Place") + &wide("Mills,1999", 1_001, "Graz")).into_bytes(),
        (wide("a,b", 1_001, "Title,Year") + &wide("c,d", 1_001, "Mills,1999")).into_bytes(),
        ods(&ods_row(&row, 2)),
        xlsx(&format!("<row>{}</row>", cells(&row))),
        zip(&[(
            "word/document.xml",
            &format!("<tr>{}</tr>", "<tc><p><t>a</t></p></tc>".repeat(1_001)),
        )]),
    ] {
        assert_eq!(refused_upload(bytes), "error-too-many-columns 1000");
    }
}

#[test]
fn text_boxes_cannot_nest_without_end() {
    assert_eq!(
        refusal(format!(
            "{{\\rtf1{}}}",
            "\\shpinst\\shptxt a".repeat(500_000)
        )),
        "error-file-damaged"
    );
}
