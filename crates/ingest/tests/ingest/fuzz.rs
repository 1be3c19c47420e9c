//! Damages a file of each format at random. `BMJ_FUZZ_CASES` sets the length of the run.

use std::io::{Cursor, Read, Write};

use bmj_export::Line;
use bmj_ingest::Options;
use bmj_text::LegacyFont;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::marc::{COBISS, iso2709};
use crate::programs::{ENDNOTE, MNEMONIC, MODS};
use crate::support::{sample, seeded};

const TEXTS: [&str; 10] = [
    "@string{a = \"b\"}\n@incollection{k, author = {J. {\\v S}ir and Петров, Jr, П.}, title = a # {$x$ \\'{\\i} \\cyrya}, crossref = {k}, year = 1967, pages = {1--9}, reviews = {МЈ 4, 1953, 5 П. Петров}}",
    "TY  - JOUR\nAU  - Петров, П.\nTI  - Членот\nPY  - 1967/05/02/\nSP  - 5\nEP  - 9\nSN  - 0025-1089\nER  - \n",
    r#"[{"type": "book", "title": "Членот", "author": [{"family": "Петров"}], "issued": {"date-parts": [[1967, 5, 2]]}}, {"kind": "book", "number": 5, "title": "Род", "text": "5 Род", "verbatim": true}]"#,
    "id;author;title;year;classes\n2/7;\"Петров, П.; Илиев И.\";Членот;1967;2.1\n",
    "<collection><record><leader>00000nab a2200000 a 4500</leader><controlfield tag='008'>670502s1967    xn            000 0 mac d</controlfield><datafield tag='245'><subfield code='a'>Членот.</subfield><subfield code='6'>880-01</subfield></datafield><datafield tag='773'><subfield code='g'>Т. 5, с. 5-9</subfield></datafield></record></collection>",
    "Иванов И. П., Петров А. Б. О члене : очерк / под ред. А. Б. Петрова // Речь. – 1991. – Т. 5, № 2. – С. 51–56.\nИ. П. Иванов. Говоры. — 3-е изд. — М.: Наука, 1981. — 325 с.\nSmith, J. (1999). On re~nik. In: J. Jones (ed.), Speech. Skopje: Kultura, 1–10.",
    COBISS,
    ENDNOTE,
    MNEMONIC,
    MODS,
];

const PIECES: [&[u8]; 24] = [
    b"{",
    b"}",
    b"\\",
    b"\"",
    b"\n",
    b"\r",
    b"\0",
    b"\xff\xff\xff\xff",
    b"\xff\xff\xff\x7f",
    b"\0\0\0\0",
    b"99999999999999999999",
    b"-1",
    b"//",
    b" / ",
    b"|",
    b"<",
    b"[",
    b". \xe2\x80\x93 ",
    b"\xd1\x9c",
    b"\xcc\x81",
    b"\xf0\x9f\x98\x80",
    b"\x1e",
    b"\x1f",
    b", ",
];

fn seeds() -> Vec<Vec<u8>> {
    let files = [
        "bmj-2.txt",
        "bmj-3.txt",
        "bmj-2.doc",
        "bmj-2.pdf",
        "bmj-2-legacy-font.doc",
        "bmj-2-legacy-font.rtf",
        "bmj-2-legacy-font.odt",
        "bmj-3-legacy-font.docx",
        "faults/bib-unknown-commands.bib",
        "faults/bib-html.bib",
        "faults/docx-table-columns.docx",
        "faults/endnote.enw",
        "faults/marc8-polish.mrc",
        "faults/textbox.doc",
        "faults/textbox.docx",
        "faults/textbox.rtf",
        "faults/xlsx-dates-numbers.xlsx",
        "tables/dates-numbers.ods",
        "tables/dates-numbers.xls",
    ];
    let marc = [
        iso2709(
            'm',
            &[("100", "$aПетров, П.$d1921-"), ("245", "$aЧленот$6880-01")],
        ),
        iso2709(
            'a',
            &[
                ("100", "$a19670502d1967"),
                ("200", "$aРод"),
                ("463", "$1200$aМЈ$vС. 5"),
            ],
        ),
    ];
    files
        .map(sample)
        .into_iter()
        .chain(TEXTS.map(Vec::from))
        .chain(marc)
        .chain([crate::pdf::legacy_volume()])
        .collect()
}

type Damage = (u8, Index, Index, &'static [u8]);

fn damaged(mut bytes: Vec<u8>, damages: &[Damage]) -> Vec<u8> {
    for (how, at, other, piece) in damages {
        let (at, other) = (at.index(bytes.len() + 1), other.index(bytes.len() + 1));
        let end = |start: usize, length: usize| (start + length).min(bytes.len());
        let (range, with) = match how {
            0 => (at..at, piece.to_vec()),
            1 => (at..end(at, other % 24), Vec::new()),
            2 => (at..at, bytes[other..end(other, at % 60)].to_vec()),
            3 => (at..end(at, 1), vec![other as u8]),
            _ => (at..end(at, piece.len()), piece.to_vec()),
        };
        bytes.splice(range, with);
    }
    bytes
}

/// A checksum would stop nearly all damage to an archive, so its parts are damaged instead.
fn damaged_file(seed: &[u8], damages: &[Damage]) -> Vec<u8> {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(seed))
        .map_err(drop)
        .and_then(|archive| seed.starts_with(b"PK").then_some(archive).ok_or(()))
    else {
        // A .doc or a PDF is read by offsets, which an insertion would spoil all at once.
        let in_place = damages.iter().map(|(how, at, other, piece)| {
            (
                if matches!(seed[0], 0xd0 | b'%') {
                    3 + how % 2
                } else {
                    *how
                },
                *at,
                *other,
                *piece,
            )
        });
        return damaged(seed.to_vec(), &in_place.collect::<Vec<_>>());
    };
    let mut copy = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for at in 0..archive.len() {
        let (mut part, mut content) = (archive.by_index(at).unwrap(), Vec::new());
        part.read_to_end(&mut content).unwrap();
        let name = part.name().unwrap().into_owned();
        let is_body = name.ends_with("content.xml")
            || name.ends_with("document.xml")
            || name.ends_with("sheet1.xml")
            || name == "xl/styles.xml";
        copy.start_file(
            name,
            zip::write::SimpleFileOptions::default()
                .compression_method(zip::CompressionMethod::Stored),
        )
        .unwrap();
        copy.write_all(&if is_body {
            damaged(content, damages)
        } else {
            content
        })
        .unwrap();
    }
    copy.finish().unwrap().into_inner()
}

proptest! {
    #![proptest_config(seeded(std::env::var("BMJ_FUZZ_CASES").map_or(800, |cases| cases.parse().unwrap())))]

    #[test]
    fn a_damaged_file_gives_storable_records_or_a_refusal(seed: Index, damages in vec((0..5u8, any::<Index>(), any::<Index>(), select(&PIECES[..])), 1..8), converts: bool) {
        static SEEDS: std::sync::LazyLock<Vec<Vec<u8>>> = std::sync::LazyLock::new(seeds);
        let options = Options { legacy_font: converts.then_some(LegacyFont::Macedonian), ..Options::default() };
        let entries = bmj_ingest::read(&damaged_file(seed.get::<Vec<u8>>(&SEEDS), &damages), &options, &mut |_, _| {}).map(|file| file.entries);
        for entry in entries.unwrap_or_default() {
            let shown = Line::of(&entry.record).to_string() + &serde_json::json!(entry.record).to_string();
            prop_assert!(!shown.contains("\\u0000"), "{shown}");
        }
    }
}
