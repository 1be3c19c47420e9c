//! Tables as people make them, and what Word files have beside their paragraphs.

use bmj_ingest::Guidance;
use bmj_model::{ColumnUse, RecordField};
use serde_json::json;

use crate::docx::{docx, run};
use crate::support::{assert_records, converted, problems, refusal};

#[test]
fn a_header_can_be_in_its_own_words() {
    for header in [
        "Име и презиме на авторот;Наслов на статијата;Назив на списанието;Година на објавување",
        "Author name(s);Document title;Journal name;Year of publication",
        "Written by;Book title;Published in;Pub. year",
        "AU;TI;SO;PY",
        "Авторы;Название статьи;Журнал;Год",
    ] {
        let file = assert_records(
            format!("{header}\nИло Трајанов;За членот;Говор;1967"),
            json!([{"authors": ["Трајанов, Ило"], "title": "За членот", "source": "Говор", "year": 1967}]),
        );
        assert_eq!(problems(&file), [], "{header}");
    }
}

#[test]
fn a_name_can_be_spread_over_columns_and_header_rows() {
    let wanted =
        json!([{"authors": ["Trajanov, Ilo P.", "Molen, Anke"], "editors": ["Zorev, Pane"]}]);
    for table in [
        "Author 1 First Name,Author 1 Middle Name,Author 1 Last Name,Author 2 First Name,Author 2 Last Name,Editor surname,Editor name,Title\nIlo,P.,Trajanov,Anke,Molen,Zorev,Pane,Verbs",
        "Автор 1,,Автор 2,,Уредник,,Наслов\nПрезиме,Име,Презиме,Име,Презиме,Име,\nTrajanov,Ilo P.,Molen,Anke,Zorev,Pane,Verbs",
        "Authors,,Editor,Title\nIlo P. Trajanov,Anke Molen,\"Zorev, Pane\",Verbs",
    ] {
        assert_records(table, wanted.clone());
    }
}

#[test]
fn dates_that_excel_saved_as_text_get_a_warning_and_totals_a_notice() {
    let file = assert_records(
        "Title;Issue;Pages;Year\nA;01.фев;5-9;1967\nB;1-2;09.05.2024;1967\nC;1-2;5-9;1967\nTotal records:;;3;",
        json!([{"warnings": ["converted-cell: Issue: 01.фев"]}, {"warnings": ["converted-cell: Pages: 09.05.2024"]}, {"warnings": []}]),
    );
    assert_eq!(problems(&file), [(5, "problem-totals")]);
}

#[test]
fn columns_without_a_known_header_are_guessed_with_a_notice_and_an_editor_can_say_better() {
    let table = "Kush,Çfarë,Ku,Kur\n\"Trajanov, Ilo\",On articles in hill speech,Speech,1999\n\"Molen, Anke\",On verbs in town speech,Speech,2001";
    let file = assert_records(
        table,
        json!([{"authors": ["Trajanov, Ilo"], "title": "On articles in hill speech", "year": 1999, "extra": [["Ku", "Speech"]]}, {}]),
    );
    assert_eq!(
        problems(&file),
        [
            (0, "problem-unknown-columns"),
            (1, "problem-guessed-columns")
        ]
    );
    let guidance = Guidance {
        columns: [(2, ColumnUse::Field(RecordField::Source))].into(),
        ..Guidance::default()
    };
    let file = bmj_ingest::read_guided(
        table.as_bytes(),
        &Default::default(),
        &guidance,
        &mut |_, _| {},
    )
    .unwrap();
    assert_eq!(
        (
            file.entries[0].record.source.as_str(),
            file.origin.table_columns[2].example.as_str(),
            problems(&file)
        ),
        ("Speech", "Speech", vec![])
    );
    assert_eq!(
        refusal("Автор,Година,Списание\n\"Трајанов, Ило\",1967,Говор"),
        "error-no-title-column"
    );
}

fn table(rows: &[&[&str]]) -> String {
    let cell = |text: &&str| match *text {
        "^" => "<w:tc><w:tcPr><w:vMerge/></w:tcPr><w:p/></w:tc>".to_owned(),
        text => format!("<w:tc><w:p>{}</w:p></w:tc>", run(text)),
    };
    format!(
        "<w:tbl>{}</w:tbl>",
        rows.iter()
            .map(|cells| format!(
                "<w:tr>{}</w:tr>",
                cells.iter().map(cell).collect::<String>()
            ))
            .collect::<String>()
    )
}

#[test]
fn a_document_can_have_several_tables_with_merged_cells() {
    let articles = table(&[
        &["Автор", "Наслов", "Година"],
        &["Трајанов, Ило", "За членот", "1953"],
        &["^", "За родот", "1954"],
        &["Зорев, Пане", "^", "^"],
    ]);
    let books = table(&[
        &["Година", "Наслов", "Издавач"],
        &["1967", "Речник", "Трска"],
    ]);
    let file = assert_records(
        docx(&format!("{articles}<w:p>{}</w:p>{books}", run("Книги"))),
        json!([{"authors": ["Трајанов, Ило"]}, {"title": "За родот", "authors": ["Трајанов, Ило", "Зорев, Пане"], "year": 1954}, {"kind": "book", "title": "Речник", "year": 1967}]),
    );
    assert_eq!(problems(&file), [(13, "problem-not-a-record")]);
}

#[test]
fn a_raised_number_is_an_edition_beside_a_year_and_a_footnotes_mark_after_punctuation() {
    let rtf = r"{\rtf1 1 Molev, Ilo: Root *h{\super 2}. \endash  Leeds : Reed, {\super 3}1967. \endash  212 p.{\super 14}\par 2 Molev, Ilo: Verbs{\super *}. \endash  MJ 4, 1953, 45-47{\super 5}.\par}";
    assert_eq!(
        converted(rtf),
        "1 Molev, Ilo: Root *h². – Leeds : Reed, ³1967. – 212 p.\n2 Molev, Ilo: Verbs. – MJ 4, 1953, 45-47.\n"
    );
    assert_records(
        rtf,
        json!([{"edition": "3", "year": 1967}, {"pages": "45–47"}]),
    );
}

#[test]
fn numbers_and_missing_values_as_programs_write_them() {
    assert_records(
        "Number,Title,Volume,Year,Pages\n3.0,Verbs,1.2E+01,１９６７,NaN",
        json!([{"number": 1, "issue": "12/3", "year": 1967, "pages": null}]),
    );
    assert_eq!(refusal("Title,Year\n"), "error-table-no-rows");
}

#[test]
fn a_range_in_two_columns_and_full_names_beside_short_ones() {
    assert_records(
        "Authors,Author Full Names,Title,Pages,\n,,,from,to\n\"Molen, A\",\"Molen, Anke\",Verbs,5,19",
        json!([{"authors": ["Molen, Anke"], "pages": "5–19"}]),
    );
}

#[test]
fn the_export_of_a_dspace_repository() {
    assert_records(
        "id,collection,dc.contributor.author,dc.date.accessioned,dc.date.issued,dc.subject[mk],dc.title[mk]\n41,123/9,\"Зорев, Пане||Ридов, Ана\",2020-01-02,2014-06,член||род,За членот",
        json!([{"number": 1, "collection": null, "authors": ["Зорев, Пане", "Ридов, Ана"], "year": 2014, "keywords": ["член", "род"], "title": "За членот"}]),
    );
}

#[test]
fn a_row_longer_than_its_header_is_left_out_by_name() {
    let good = "Mills,Ridov A.,1999,";
    for (header, row) in [
        ("Title,Author,Year,Notes", "Hills, dales,Ridov A.,1999,rare"),
        ("Title,Author,Year,Notes", "Hills,dales,Ridov A.,1999,"),
        (
            "Title,Author,Year,Notes,",
            "Hills, dales,Ridov A.,1999,rare",
        ),
        (
            "Title,Author,Year,record key,",
            "Hills,dales,Ridov A.,1999,bmj-1-1-v00",
        ),
    ] {
        let file = assert_records(
            format!("{header}\n{good}\n{row}\n{good}"),
            json!([{"title": "Mills"}, {"title": "Mills"}]),
        );
        assert_eq!(problems(&file), [(3, "problem-long-row")], "{row}");
    }
    // Some programs end each row, but not the header, with a separator.
    assert_records(
        "Title,Year\nMills,1999,\nHills,2001,",
        json!([{"year": 1999}, {"year": 2001}]),
    );
}

#[test]
fn a_conversion_is_told_from_an_edit() {
    let conversions = [
        (
            "4/2",
            "04/02/26|02/04/2026|4.2.26|04.02.2026|4. 2. 2026|2026-02-04|2026/2/4|04-02-26|02-Apr|Apr 2, 2026|4.2.2026 г.|4/2/2026 12:00:00 AM|46114",
        ),
        ("(2)", "-2|−2|-2.00|-2,0"),
        ("110", "110.0|110,00|1.10E+02"),
        (
            "1079",
            "1 079|1\u{a0}079|1\u{202f}079|1,079|1.079|1'079|1,079.00|1.079,00",
        ),
        ("0306406152", "306406152"),
        ("9786082200156", "9.78608E+12|9,79E+12"),
        ("4:2", "04:02:00 AM|4:02"),
        ("50%", "50.00%"),
        ("May 1968", "05/01/68|May-68"),
        ("true", "TRUE"),
    ];
    for (was, all) in conversions {
        all.split('|')
            .for_each(|is| assert!(bmj_ingest::is_conversion(was, is), "{was} {is}"));
    }
    for (was, is) in [
        ("4/2", "4/3"),
        ("(2)", "2"),
        ("110", "111.0"),
        ("1,2", "12"),
        ("23456", "23457"),
        ("Mills", "04/02/26"),
        ("", "0"),
    ] {
        assert!(!bmj_ingest::is_conversion(was, is), "{was} {is}");
    }
    assert_records(
        "No.;Title;Year;Issue\n1 079;Mills;1 999;04/02/26",
        json!([{"number": 1079, "year": 1999, "warnings": ["converted-cell: Issue: 04/02/26"]}]),
    );
}

#[test]
fn our_export_has_plain_numbers_whichever_program_saved_it() {
    assert_records(
        "title;issue;pages;printed_number;record key\nMills;4.0;552.0;1 079;bmj-2-1079-v00",
        json!([{"issue": "4", "pages": "552", "printed_number": "1079"}]),
    );
}
