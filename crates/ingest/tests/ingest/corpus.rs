//! Real files, from `BMJ_CORPUS`.

use std::io::Read;

use bmj_text::Script;

use crate::support::{converted, corpus, read, records};

#[test]
#[ignore = "needs BMJ_CORPUS"]
fn real_exports_give_all_their_records() {
    let ris = ["endnote", "googlescholar", "mendeley", "zotero"]
        .map(|name| (format!("formats/ris/{name}.ris"), 10));
    let bibtex = [
        ("cyrillic", 127),
        ("macedonian", 39),
        ("slavic-balkan", 2_754),
    ]
    .map(|(name, count)| (format!("bibtex/{name}.bib"), count));
    let marc = [
        ("cp1251-cyrillic.mrc", 6),
        ("marc21-multiscript.mrc", 30),
        ("marc21-multiscript.xml", 30),
        ("marc21-pymarc.mrc", 20),
        ("unimarc-pymarc.mrc", 1),
        ("unimarc-short.bnr.1993.mrc", 10),
    ];
    for (name, count) in ris
        .into_iter()
        .chain(bibtex)
        .chain(marc.map(|(name, count)| (format!("formats/marc/{name}"), count)))
    {
        let bytes = corpus(&name);
        let found = records(bytes);
        assert_eq!(found.len(), count, "{name}");
        assert!(
            name.ends_with(".bib")
                || found
                    .iter()
                    .all(|record| !record.title.is_empty() && !record.text.contains('\u{fffd}')),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs BMJ_CORPUS"]
fn all_of_glottolog_is_read() {
    let packed = corpus("bibtex/glottolog-69k.bib.gz");
    let mut bytes = Vec::new();
    flate2::read::GzDecoder::new(&packed[..])
        .read_to_end(&mut bytes)
        .unwrap();
    let file = read(bytes);
    assert_eq!((file.entries.len(), file.problems), (69_505, vec![]));
}

#[test]
#[ignore = "needs BMJ_CORPUS"]
fn real_legacy_documents_become_macedonian() {
    let pangram = converted(corpus("legacy-fonts/simple-example.odt"));
    let law = converted(corpus("legacy-fonts/parnicna-postapka.odt"));
    let lines: Vec<&str> = pangram
        .lines()
        .filter(|line| Script::of(line) == Script::Cyrillic)
        .collect();
    assert!(
        lines.len() >= 2 && lines.iter().all(|line| *line == lines[0]),
        "{pangram}"
    );
    assert!(law.contains("парничната постапка") && !law.contains(['~', '`', '{', '}', '|']));
}

#[test]
#[ignore = "needs BMJ_CORPUS"]
fn no_real_reference_is_lost_or_keeps_a_separator() {
    let bytes = corpus("strings/wikipedia-cyrillic-isbd.txt");
    let found = records(bytes);
    assert_eq!(found.len(), 107);
    for record in found {
        assert!(
            [
                &record.title,
                &record.source,
                &record.publisher,
                &record.responsibility
            ]
            .iter()
            .all(|field| !field.contains("//")),
            "{}",
            record.text
        );
    }
}
