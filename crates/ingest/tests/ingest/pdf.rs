//! PDF: files from LibreOffice and Chromium, and small ones that are written here.
//!
//! LibreOffice made the volumes from their .docx files. Chromium printed `references.html`, and
//! `bmj-3.txt` in the same layout, justified.

use std::io::Write;

use lopdf::{Document, EncryptionState, EncryptionVersion, Permissions};
use serde_json::json;

use crate::support::{assert_records, converted, records, refusal, sample};
use crate::volume::assert_is_sample_volume;

const FONTS: [&str; 4] = [
    "Courier",
    "Courier-Oblique",
    "ABCDEF+MACCTimes",
    "ABCDEF+MACCTimes-Italic",
];

fn stream(entries: &str, content: &[u8]) -> Vec<u8> {
    let head = format!("<< {entries} /Length {} >>\nstream\n", content.len());
    [head.as_bytes(), content, b"\nendstream"].concat()
}

/// A file with a page for each stream. Fonts `F0` to `F3` are `FONTS`, with glyphs 0.6 em wide, and
/// `F4` does not name its letters. `X0`, `X1`… are the pages' streams.
fn file(streams: &[Vec<u8>]) -> Vec<u8> {
    let widths = "600 ".repeat(256);
    let fonts: String = (FONTS.iter().enumerate())
        .map(|(at, name)| format!("/F{at} << /Type /Font /Subtype /TrueType /BaseFont /{name} /FirstChar 0 /Widths [{widths}] /Encoding << /BaseEncoding /WinAnsiEncoding /Differences [1 /f_i /uni0107 /caron] >> >>"))
        .collect();
    let each = |text: fn(usize) -> String| (0..streams.len()).map(text).collect::<String>();
    let mut objects = vec![
        b"<< /Type /Catalog /Pages 2 0 R >>".to_vec(),
        format!(
            "<< /Type /Pages /MediaBox [0 0 600 800] /Count {} /Kids [{}] /Resources << /XObject << {} >> /Font << {fonts} /F4 << /Type /Font /Subtype /Type0 /Encoding /Identity-H /DescendantFonts [<< >>] >> >> >> >>",
            streams.len(),
            each(|at| format!("{} 0 R ", 3 + 2 * at)),
            each(|at| format!("/X{at} {} 0 R ", 4 + 2 * at)),
        )
        .into(),
    ];
    for stream in streams {
        let page = format!(
            "<< /Type /Page /Parent 2 0 R /Contents {} 0 R >>",
            objects.len() + 2
        );
        objects.extend([page.into(), stream.clone()]);
    }
    let (mut bytes, mut table) = (b"%PDF-1.4\n".to_vec(), String::new());
    for (at, object) in objects.iter().enumerate() {
        table += &format!("{:010} 00000 n \n", bytes.len());
        bytes.extend(
            [
                format!("{} 0 obj\n", at + 1).as_bytes(),
                object,
                b"\nendobj\n",
            ]
            .concat(),
        );
    }
    let (size, start) = (objects.len() + 1, bytes.len());
    write!(bytes, "xref\n0 {size}\n0000000000 65535 f \n{table}trailer\n<< /Size {size} /Root 1 0 R /ID [(a) (a)] >>\nstartxref\n{start}\n%%EOF").unwrap();
    bytes
}

fn pdf(pages: &[String]) -> Vec<u8> {
    let streams = pages
        .iter()
        .map(|page| stream("/Subtype /Form", page.as_bytes()));
    file(&streams.collect::<Vec<_>>())
}

/// Lines of 10 points from this place down. Leading spaces are an indent.
fn text(x: usize, y: usize, lines: &str) -> String {
    let draw = |(at, line): (usize, &str)| {
        let x = x + 6 * (line.len() - line.trim_start().len());
        let line = line.trim_start().replace('–', "\\226");
        format!("BT /F0 10 Tf {x} {} Td ({line}) Tj ET\n", y - 12 * at)
    };
    lines.lines().enumerate().map(draw).collect()
}

fn texts(bytes: Vec<u8>) -> Vec<String> {
    records(bytes)
        .into_iter()
        .map(|record| record.text)
        .collect()
}

const RECORD: &str = "1 Adams, John: On articles. – MJ 4, 1953, 45–47.";

pub fn legacy_volume() -> Vec<u8> {
    pdf(&[r"BT 50 700 Td /F2 10 Tf (7 Mili~i}, Vladimir: ) Tj /F3 10 Tf (Ohrid, Prespa: Re~nik) Tj /F2 10 Tf (. \226 Skopje : Kultura, 1967.) Tj ET".into()])
}

#[test]
fn the_sample_volumes_give_their_expected_records() {
    for (name, volume) in [
        ("bmj-2.pdf", 2),
        ("bmj-3.pdf", 3),
        ("pdf/bmj-3-two-columns.pdf", 3),
    ] {
        assert_is_sample_volume(&sample(name), volume, name);
    }
}

#[test]
fn references_hang_in_two_columns_under_a_title() {
    let wanted = String::from_utf8(sample("pdf/references.txt")).unwrap();
    assert_eq!(
        texts(sample("pdf/references.pdf")),
        wanted.lines().collect::<Vec<_>>()
    );
}

#[test]
fn a_legacy_font_and_italics_are_known_by_the_fonts_name() {
    let wanted = json!([{"title": "Охрид, Преспа: Речник", "text": "7 Миличиќ, Владимир: Охрид, Преспа: Речник. – Скопје : Култура, 1967."}]);
    assert_records(legacy_volume(), wanted);
}

#[test]
fn a_record_goes_on_past_columns_running_heads_and_page_numbers() {
    let first = text(50, 770, "Invented Bibliography                    41")
        + &text(
            310,
            700,
            "   4, 1953, 1–9.\n3 Carter, Ann: Stress and its laws in the\n   dialects of the western and the peri-",
        )
        + &text(
            50,
            700,
            "1 Adams, John: On articles and pronouns.\n   – MJ 4, 1953, 45–47.\n2 Baker, Mary: Clitics in the towns. – MJ",
        );
    let second = text(50, 770, "42                    Another Head")
        + &text(50, 700, "   pheral towns. – MJ 4, 1953, 10–12.");
    assert_eq!(
        texts(pdf(&[first, second])),
        [
            "1 Adams, John: On articles and pronouns. – MJ 4, 1953, 45–47.",
            "2 Baker, Mary: Clitics in the towns. – MJ 4, 1953, 1–9.",
            "3 Carter, Ann: Stress and its laws in the dialects of the western and the peripheral towns. – MJ 4, 1953, 10–12."
        ]
    );
}

#[test]
fn years_and_classes_at_the_top_of_each_page_stay() {
    let page = |at: usize| {
        text(50, 770, "A head")
            + &text(
                50,
                730,
                &format!("{}\n\n2.1. General\n{at}0{RECORD}", 1952 + at),
            )
            + &text(290, 40, &format!("- {at} -"))
    };
    let found = converted(pdf(&[1, 2, 3].map(page)));
    let wanted = [1, 2, 3].map(|at| format!("{}\n2.1. General\n{at}0{RECORD}\n", 1952 + at));
    assert_eq!(found, wanted.concat());
}

#[test]
fn a_wide_gap_after_an_abbreviation_is_a_tab() {
    let page = text(50, 700, "PERIODICALS\nJS\nSFPS")
        + &text(110, 688, "Journal of Speech\nStudia z Filologii")
        + &text(50, 640, RECORD);
    assert_eq!(crate::support::read(pdf(&[page])).periodicals.len(), 2);
}

#[test]
fn glyph_names_accents_and_turned_pages_are_read() {
    let page =
        r"0 1 -1 0 600 0 cm BT /F0 10 Tf 50 500 Td [(de\001ne) -300 (Mili\003) 600 (ci\002)] TJ ET";
    assert_eq!(converted(pdf(&[page.into()])), "define Miličić\n");
}

#[test]
fn a_file_without_readable_text_is_refused_with_advice() {
    let scan = "600 0 0 800 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI\n";
    let stamped = text(50, 20, "Scanned by the library") + scan;
    let unnamed = "BT /F4 10 Tf 50 700 Td <002100220023> Tj ET";
    for bytes in [
        pdf(&[scan.into()]),
        pdf(&[stamped.clone(), stamped]),
        pdf(&[unnamed.into()]),
        sample("bmj-2.pdf")[..300].to_vec(),
        b"%PDF-1.4".to_vec(),
    ] {
        assert_eq!(refusal(bytes), "error-file-pdf");
    }
}

#[test]
fn only_a_password_for_opening_is_refused() {
    let encrypted = |user_password| {
        let mut document = Document::load_mem(&pdf(&[text(50, 700, RECORD)])).unwrap();
        let version = EncryptionVersion::V2 {
            document: &document,
            owner_password: "owner",
            user_password,
            key_length: 128,
            permissions: Permissions::all(),
        };
        let (state, mut bytes) = (EncryptionState::try_from(version).unwrap(), Vec::new());
        document.encrypt(&state).unwrap();
        document.save_to(&mut bytes).unwrap();
        bytes
    };
    assert_eq!(refusal(encrypted("user")), "error-file-password");
    assert_eq!(texts(encrypted("")), [RECORD]);
}

#[test]
fn a_page_that_breaks_off_gives_a_warning() {
    let found = records(pdf(&[text(50, 700, RECORD) + "} BT (lost) Tj ET"]));
    let mut doubts = found[0].warnings.iter().map(|warning| warning.doubt);
    assert!(doubts.any(|doubt| doubt == bmj_model::Doubt::DamagedText));
}

#[test]
fn a_form_that_draws_itself_ends() {
    assert_eq!(texts(pdf(&[text(50, 700, RECORD) + "/X0 Do"])), [RECORD]);
}

#[test]
fn a_file_past_the_limits_is_refused() {
    let mut packer = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(&vec![b' '; 9 << 20]).unwrap();
    let doubling: Vec<String> = (1..30)
        .map(|next| format!("/X{next} Do /X{next} Do"))
        .collect();
    for bytes in [
        file(&[stream("/Filter /FlateDecode", &packer.finish().unwrap())]),
        pdf(&vec![String::new(); 5_001]),
        pdf(&[text(50, 700, &"a ".repeat(50_001)).replace("10 Tf", "1 Tf")]),
        pdf(&doubling),
    ] {
        assert_eq!(refusal(bytes), "error-pdf-too-large");
    }
}

#[test]
fn a_legacy_font_that_was_substituted_is_converted_on_request() {
    let options = bmj_ingest::Options {
        legacy_font: Some(bmj_text::LegacyFont::MacC),
        ..Default::default()
    };
    let bytes = sample("pdf/bmj-3-substituted-font.pdf");
    let entries = bmj_ingest::read(&bytes, &options, &mut |_, _| {})
        .unwrap()
        .entries;
    let found: Vec<String> = entries.into_iter().map(|entry| entry.record.text).collect();
    assert_eq!(found, texts(sample("bmj-3.txt")));
}

#[test]
fn a_small_file_cannot_have_one_long_stream_drawn_again_and_again() {
    let mut packer = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::best());
    packer
        .write_all((" ".repeat(1 << 20) + &text(50, 700, RECORD)).as_bytes())
        .unwrap();
    let shared = stream(
        "/Subtype /Form /Filter /FlateDecode",
        &packer.finish().unwrap(),
    );
    let pages = |count| file(&[vec![shared.clone()], vec![stream("", b"/X0 Do"); count]].concat());
    assert_eq!(records(pages(0)).len(), 1);
    assert_eq!(refusal(pages(20)), "error-pdf-too-large");
}
