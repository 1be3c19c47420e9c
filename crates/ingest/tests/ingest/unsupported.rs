//! Files of kinds that are not read.

use crate::support::{records, refusal, zip};

fn named(bytes: impl AsRef<[u8]>) -> String {
    bmj_ingest::read(bytes.as_ref(), &Default::default(), &mut |_, _| {})
        .unwrap_err()
        .args
        .remove(0)
        .1
}

#[test]
fn each_is_refused_by_its_name() {
    for (text, name) in [
        (
            "PMID- 1\nTI  - On articles in hill speech.\nAU  - Trajanov I\nSO  - Speech. 1999;5(2):1-10.",
            "PubMed (MEDLINE)",
        ),
        (
            "RT Journal Article\nA1 Trajanov, Ilo\nT1 On articles\nYR 1999",
            "RefWorks",
        ),
        (
            "\\begin{thebibliography}{9}\n\\bibitem{a} Trajanov, I. (1999). On articles. Speech 5, 1--10.",
            "LaTeX",
        ),
        ("references:\n- id: a\n  title: On articles, 1999.", "YAML"),
        (
            "000000001 24510 L $$aOn articles, 1999.",
            "Aleph sequential",
        ),
        (
            r#"{"leader": "00000nam", "fields": [{"245": {}}]}"#,
            "MARC-in-JSON",
        ),
        ("<rdf:RDF><bib:Article/></rdf:RDF>", "RDF"),
        (
            "<b:Sources><b:Source/></b:Sources>",
            "Microsoft Word Sources (XML)",
        ),
        ("SQLite format 3\0", "SQLite"),
    ] {
        assert_eq!(named(text), name);
    }
    assert_eq!(named(zip(&[("ppt/presentation.xml", "")])), "PowerPoint");
}

#[test]
fn labelled_fields_of_an_unknown_program_are_refused_and_a_list_with_colons_is_not() {
    assert_eq!(
        refusal(
            "Автор: Трајанов, Ило\nНаслов: За членот\nИзвор: Говор 4, 1953, 45–47.\n\nАвтор: Зорев, Пане\nНаслов: За родот\nИзвор: Говор 5, 1954, 1–7."
        ),
        "error-foreign-labels"
    );
    assert_eq!(records("Аноним: За членот. – МЈ 4, 1953, 45–47.\nИстиот: За родот. – МЈ 5, 1954, 1–7.\nРедакција: Збор. – МЈ 5, 1954, 8.").len(), 3);
}

#[test]
fn a_text_in_which_hardly_a_line_is_a_work_is_refused() {
    for text in [
        "speaker,vowel,F1,F2\nS01,a,712,1320\nS01,e,498,1850\nS02,a,690,1288",
        "1\tТаа\tтаа\tPRON\t_\t_\t2\n2\tчита\tчита\tVERB\t_\t_\t0\n3\t.\t.\tPUNCT\t_\t_\t2",
        "import datetime\n\nfirst_day = datetime.date(2001, 1, 1).isoformat()\n\nlast_day = datetime.date(2001, 12, 31).isoformat()\n\nprint(first_day)",
    ] {
        assert!(
            ["error-file-no-list", "error-file-no-records"].contains(&refusal(text).as_str()),
            "{text}"
        );
    }
    assert_eq!(
        refusal(r#"{"type": "FeatureCollection", "features": []}"#),
        "problem-bad-entry"
    );
}
