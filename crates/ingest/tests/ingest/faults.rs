//! The files of `samples/faults`, each with the right value that `cases.tsv` gives for it.

use serde_json::{Value, json};

use crate::support::{assert_records, problems, read, sample};

fn cases() -> Value {
    let in_box = json!([{}, {"number": 2, "title": "Речник на езерските села"}, {"title": "За глаголите во градскиот говор", "annotation": null, "notes": []}, {}]);
    let (one, two) = (
        json!(["Трајанов, Ило"]),
        json!(["Трајанов, Ило", "Зорев, Пане"]),
    );
    let of_names = json!({
        "bib-extended-names.bib": [{"authors": ["van der Molen, Anke", "Trajanov, Ilo", "von Ostheim, Uwe"]}],
        "bib-and-others.bib": [{"authors": ["Trajanov, Ilo"], "et_al": true}],
        "bib-corporate-comma.bib": [{"bodies": ["Institute for Speech and Place", "Reed and Sons, Inc."]}],
        "bib-editortype.bib": [{"editors": [], "translators": ["Molen, Anke"]}],
        "ris-family-initials.ris": [{"authors": ["Trajanov, I.", "Molen, A. B."]}],
        "csv-scopus.csv": [{"authors": ["Trajanov, I. K.", "Molen, A."], "pages": "45–67"}, {"authors": ["Trajanov, I. K.", "Molen, A."]}],
        "csv-names.csv": [{"authors": ["Trajanov, Ilo", "Molen, Anke"]}, {"authors": two}, {"authors": one}, {"authors": two}],
        "csv-numbered-author-columns.csv": [{"authors": two}],
        "csv-family-given-columns.csv": [{"authors": one}],
        "xlsx-merged-author.xlsx": [{"authors": one}, {"authors": one}],
        "txt-repeated-author-volume.txt": [{"authors": one}, {"authors": one}, {"authors": one, "title": "За глаголите во ридскиот говор"}],
        "txt-repeated-author-apa.txt": [{}, {"authors": ["Trajanov, I."], "year": 2001}, {"authors": ["Trajanov, I."], "year": 2003}],
    });
    let of_fields = json!({
        "bib-unknown-commands.bib": [
            {"title": "The ω-domain, ə and Ilo's l-forms", "authors": ["Đorđević, Žarko", "Wałęga, Ewa"]},
            {"title": "Reflexes of *ʒ and /ʃ/ before ɛ in “hill” speech", "warnings": []},
        ],
        "bib-html.bib": [
            {"title": "The particle da in \"hill\" speech", "source": "Speech & Place"},
            {"title": "The particle li in town speech", "source": "Speech & Place"},
        ],
        "ris-html.ris": [{"title": "The particle da in hill speech", "source": "Speech & Place"}],
        "bib-doi-braced-underscore.bib": [{"doi": "10.5555/978-3-000-1_12", "url": "https://example.org/a_b/~ilo/x%20y--z?q=1&r=2"}],
        "bib-stray-text.bib": [{"source": "Journal of Speech", "extra": [["citation key", "a"]]}, {}],
        "ris-two-urls.ris": [{"url": "https://example.org/a", "extra": [["UR", "https://example.org/b"]]}],
        "ris-online-first-date.ris": [{"year": 2016}],
        "ris-journal-with-day.ris": [{"kind": "article", "genre": null, "issue": "3/2", "pages": "5–19"}],
        "roundtrip.ris": [{"annotation": "An abstract about clitics."}, {}, {}, {"genre": "masters-thesis"}, {}],
        "roundtrip.bib": [{"issue_number": "4"}, {"genre": "masters-thesis"}, {"issue_number": "3"}, {"issue_number": "3/4"}, {"year": 2011, "year_text": null}],
        "search-identifiers.bib": [{"isbn": "978-9989-101-23-6"}, {"isbn": "9786082200156"}, {"doi": "10.5555/speech.2009.17"}],
        "endnote.enw": [{"kind": "article", "authors": ["Trajanov, Ilo", "Molen, Anke"], "source": "Journal of Speech", "issue": "5/2", "pages": "1–10"}, {"kind": "book", "publisher": "Reed"}],
    });
    let of_tables_and_documents = json!({
        "xlsx-dates-numbers.xlsx": [
            {"date": "1968-05-02", "warnings": []}, {"warnings": ["converted-cell: Број: 1-Feb", "converted-cell: Страници: 9-May"]},
            {"isbn": "9786082200156", "classes": ["2.1"]}, {"classes": ["2.10"]}, {"year": 1975, "date": null}, {"isbn": "0306406152"}, {"title": "1984"},
        ],
        "xlsx-hidden-sheet-total.xlsx": [{"title": "За членот"}, {"title": "За заменките"}, {"title": "За вокалите"}, {"title": "Речник на ридот"}],
        "csv-point-zero.csv": [{"issue": "5/2", "year": 1999}],
        "csv-zotero.csv": [{"notes": ["Read in 2020"], "year": 1999, "year_text": null}, {}, {"series": "Lake studies", "issue_number": "4"}, {}, {}],
        "csv-title-header.csv": [{"title": "За членот", "authors": one, "source": "Говор"}],
        "docx-table-columns.docx": [{"number": 1, "title": "За членот", "source": "Говор", "year": 1953, "pages": "45–47"}, {"authors": ["Зорев, Пане"]}],
        "docx-footnote-star.docx": [{"pages": "45–47", "notes": []}, {"year": 1967}],
        "docx-superscript-edition.docx": [{}, {}, {}, {"publisher": "Трска", "year": 1967, "edition": "2"}, {}],
        "textbox.docx": in_box, "textbox.doc": in_box, "textbox.rtf": in_box,
    });
    let of_libraries = json!({
        "marc-short-word-stop.xml": [{"authors": ["Ридова, Ана"]}, {"title": "Зборот и неговиот дом"}, {"authors": ["Зорев, Петар"]}],
        "marc-264-order.xml": [{"place": "Leeds", "publisher": "Reed", "year": 2011}, {"year": 1968}],
        "marc-700-roles.xml": [{"editors": ["Molen, Anke"], "translators": ["Molen, Anke", "Harlow, P. T., Jr."]}, {"authors": [], "editors": ["Molen, Anke"]}],
        "marc-nonsort-angles.xml": [{"title": "Die Sprache der Hügel", "authors": ["Ostheim, Uwe von"]}],
        "marc.mrk": [{"kind": "book", "title": "A word list of the valley", "authors": ["Trajanov, Ilo"], "year": 2011, "language": "mac"}],
        "marc8-polish.mrc": [{"place": "Wrocław", "authors": ["Pianka, Włodzimierz"]}],
        "marc8-soft-sign.mrc": [{"place": "Kazanʹ", "publisher": "Izdatelʹstvo Umid"}],
        "marc8-references.mrc": [{"title": "Zbornik „Krste Misirkov“ 1953–1963"}],
        "marc-roles.mrc": [
            {"compilers": [], "translators": ["Eee, E."], "contributors": ["Aaa, A.", "Bbb, B.", "Ccc, C.", "Ddd, D.", "Ggg, G.", "Iii, I."]},
            {"authors": ["Koneski, Blaže"], "editors": ["Koneski, Blaže"]}, {"year": 1952, "url": "http://example.org/full"},
            {"kind": "article"}, {"kind": "article"}, {"kind": "chapter", "place": "Skopje", "publisher": "MANU"},
        ],
        "unimarc-iso5426.mrc": [{"authors": ["Koneski, Blaže"], "title": "Grammaire du macédonien littéraire"}],
    });
    [of_names, of_fields, of_tables_and_documents, of_libraries]
        .iter()
        .flat_map(|group| group.as_object().unwrap().clone())
        .collect()
}

#[test]
fn every_file_gives_its_right_value() {
    let (listed, cases) = (
        String::from_utf8(sample("faults/cases.tsv")).unwrap(),
        cases(),
    );
    for name in listed
        .lines()
        .skip(1)
        .filter_map(|line| line.split('\t').next())
    {
        println!("{name}");
        let file = sample(&format!("faults/{name}"));
        if name == "wos-tagged.txt" {
            let refusal = bmj_ingest::read(&file, &Default::default(), &mut |_, _| {}).unwrap_err();
            assert_eq!(
                refusal.to_string(),
                "error-foreign-export name=\"Web of Science\""
            );
        } else {
            assert_records(file, cases[name].clone());
        }
    }
}

#[test]
fn what_is_left_out_is_reported_with_its_place() {
    let file = read(sample("faults/xlsx-hidden-sheet-total.xlsx"));
    assert_eq!(
        file.problems[0].message.to_string(),
        "problem-hidden-sheet sheet=\"Стари\""
    );
    let place = |key: &str| {
        file.problems
            .iter()
            .rfind(|problem| problem.message.key == key)
            .map(|problem| file.origin.place_of(problem.line).to_string())
    };
    assert_eq!(
        place("problem-totals").unwrap(),
        "place-on-sheet sheet=\"Статии\" line=\"8\""
    );
    assert_eq!(
        place("problem-not-a-record").unwrap(),
        "place-on-sheet sheet=\"Без заглавие\" line=\"1\""
    );
    for (name, line) in [
        ("textbox.docx", 5),
        ("textbox.doc", 5),
        ("textbox.rtf", 5),
        ("bib-stray-text.bib", 1),
    ] {
        assert_eq!(
            problems(&read(sample(&format!("faults/{name}")))),
            [(line, "problem-not-a-record")],
            "{name}"
        );
    }
}
