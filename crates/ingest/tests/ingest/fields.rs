//! Annotations, parallel titles, organisations, "et al.", the parts of an issue, genres, days of
//! access and printed numbers: from each format, into each, and in citations.

use bmj_export::{Context, Line, Style, Work};
use bmj_model::{Authorities, Genre, Kind, Record, RecordField};
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::json;

use crate::generated::full_record;
use crate::round_trip::{assert_come_back, exported, with_a_periodical};
use crate::support::{assert_records, records, sample, seeded};

fn cited(record: &Record, style: Style) -> String {
    let context = Context {
        authorities: &Authorities::default(),
        base_url: "",
    };
    Work::among(record, &[], context)
        .citation(style, false)
        .to_string()
}

fn written(format: &str, record: &Record) -> String {
    String::from_utf8(exported(
        format,
        std::slice::from_ref(record),
        &with_a_periodical(),
    ))
    .unwrap()
}

#[test]
fn bibtex_has_them() {
    assert_records(
        r"@online{a, author = {{Завод за езера} and Ридов, Ана and others}, title = {Говори},
            titleaddon = {Dialects}, abstract = {Прво. \par Второ.}, year = 2019,
            url = {https://example.org}, urldate = {2020-04-05}}
          @article{b, title = {Член = The article}, journal = {Збор}, volume = {11/12}, year = 1961}",
        json!([
            {"authors": ["Завод за езера", "Ридов, Ана"], "bodies": ["Завод за езера"], "et_al": true,
             "parallel_titles": ["Dialects"], "annotation": "Прво.\n\nВторо.", "genre": "web-page",
             "accessed": "2020-04-05", "year": 2019, "printed_number": "1"},
            {"title": "Член", "parallel_titles": ["The article"],
             "issue": "11/12", "issue_volume": "11/12", "issue_number": null, "et_al": false},
        ]),
    );
    assert_records(
        sample("faults/roundtrip.bib"),
        json!([
            {"bodies": ["Reed and Sons, Inc.", "Speech Council", "Матица езерска"],
             "issue_volume": null, "issue_number": "4", "annotation": "Abstract text."},
            {"kind": "thesis", "genre": "masters-thesis"},
            {"issue_volume": null, "issue_number": "3"},
            {"issue_volume": null, "issue_number": "3/4"},
            {"issue_volume": "3", "issue_number": null, "year": 2011},
        ]),
    );
}

#[test]
fn persons_in_braces_stay_persons() {
    assert_records(
        "@book{a, author = {{Ridov, Ana}}, editor = {{Zorev, Pane and Harlow, Peter J.}}, title = {Rules}}",
        json!([{"authors": ["Ridov, Ana"], "editors": ["Zorev, Pane", "Harlow, Peter J."], "bodies": []}]),
    );
}

#[test]
fn a_year_without_a_place_is_no_part_of_the_title() {
    assert_records(
        "1 Ридов, Ана: Говорите. – 1979. – 120с.\n2 Ridov, Ana: On stress. – under review.",
        json!([
            {"title": "Говорите", "year": 1979, "pages": "120"},
            {"title": "On stress", "year_text": "under review"},
        ]),
    );
}

#[test]
fn ris_csl_and_tables_have_them() {
    assert_records(
        sample("faults/roundtrip.ris"),
        json!([
            {"bodies": ["Society of Hill Speech"], "annotation": "An abstract about clitics.",
             "genre": null, "issue_volume": "3", "issue_number": "2"},
            {"kind": "book", "issue_volume": "2"},
            {"kind": "chapter", "editors": ["Molen, Anke"]},
            {"genre": "masters-thesis"},
            {"genre": "conference-paper"},
        ]),
    );
    assert_records(
        "TY  - ELEC\nTI  - Говори\nTT  - Dialects\nUR  - https://example.org\nY2  - 2020/04/05/12:30:00\nER  - \n\
         TY  - CONF\nTI  - Член\nY2  - 2001/05/06\nER  - ",
        json!([{"parallel_titles": ["Dialects"], "accessed": "2020-04-05", "year": null}, {"accessed": null}]),
    );
    assert_records(
        r#"[{"type": "article-newspaper", "title": "Член", "abstract": "Прво.", "issue": "7",
             "author": [{"literal": "Завод"}], "accessed": {"date-parts": [[2020, 4, 5]]}}]"#,
        json!([{"genre": "newspaper-article", "annotation": "Прво.", "bodies": ["Завод"],
                "issue_volume": null, "issue_number": "7", "accessed": "2020-04-05"}]),
    );
    assert_records(
        "Title,Abstract Note,Volume,Issue,Url,Access Date\nЧлен,Прво.,11/12,3,https://example.org,2020-04-05 10:00:00",
        json!([{"annotation": "Прво.", "issue_volume": "11/12", "issue_number": "3", "accessed": "2020-04-05"}]),
    );
}

#[test]
fn marc_has_them() {
    let field = |head: &str, subfields: &[(&str, &str)]| {
        let subfields = subfields
            .iter()
            .map(|(code, value)| format!("<subfield code='{code}'>{value}</subfield>"));
        let (tag, first, second) = (&head[..3], &head[3..4], &head[4..]);
        format!(
            "<datafield tag='{tag}' ind1='{first}' ind2='{second}'>{}</datafield>",
            subfields.collect::<String>()
        )
    };
    let fields = [
        field("1102 ", &[("a", "Zavod za ezera.")]),
        field("24510", &[("6", "880-01"), ("a", "Govori.")]),
        field("24631", &[("a", "Dialects")]),
        field("520  ", &[("a", "Прво.")]),
        field("520  ", &[("a", "Второ.")]),
        field("7102 ", &[("a", "Reed, Sons and Daughters"), ("4", "edt")]),
        field("88010", &[("6", "245-01"), ("a", "Говори.")]),
    ];
    assert_records(
        format!(
            "<record><leader>00000nam a2200000 i 4500</leader>{}</record>",
            fields.concat()
        ),
        json!([{"title": "Govori", "parallel_titles": ["Говори", "Dialects"], "annotation": "Прво.\n\nВторо.",
                "bodies": ["Zavod za ezera", "Reed, Sons and Daughters"]}]),
    );
}

#[test]
fn a_printed_line_has_them() {
    assert_records(
        "12 Ридов, Ана и др.: Говорите = The dialects. – МЈ 11/12, 1960/61, 5–9.\n\
         12а Ридов, Ана: Речник. – Т. 2: Глаголи. – Скопје : Трска, 1965. – 200с.\n\
         14 Ридов, Ана: Градскиот говор. – Скопје, 1970. – 90с. [магистерски труд]",
        json!([
            {"title": "Говорите", "parallel_titles": ["The dialects"], "et_al": true, "issue_volume": "11/12"},
            {"printed_number": "12а", "title": "Речник", "issue_volume": "2: Глаголи"},
            {"kind": "thesis", "genre": "masters-thesis"},
        ]),
    );
}

#[test]
fn names_are_cited_as_they_are() {
    let [others, bodies] = ["bib-and-others.bib", "bib-corporate-comma.bib"]
        .map(|name| records(sample(&format!("faults/{name}"))).remove(0));
    let suffixed = records(
        "@book{a, author = {Ridov, Ana and Harlow, Jr., Peter}, title = {Rules}, year = 1999}",
    );
    for style in Style::ALL {
        let [others, bodies] = [&others, &bodies].map(|record| cited(record, style));
        assert!(
            others.contains("et al.") && !others.contains("and et al"),
            "{others}"
        );
        assert!(
            bodies.starts_with("Institute for Speech and Place")
                && bodies.contains("Reed and Sons, Inc."),
            "{bodies}"
        );
    }
    assert_eq!(
        suffixed[0].name(&suffixed[0].authors[1]).in_natural_order(),
        "Peter Harlow, Jr."
    );
    let chicago = cited(&suffixed[0], Style::Chicago);
    assert!(chicago.contains("Peter Harlow, Jr."), "{chicago}");
    let marc = written("marcxml", &bodies);
    assert!(
        marc.contains("tag=\"110\"")
            && marc.contains("tag=\"710\"")
            && !marc.contains("tag=\"100\"")
    );
}

#[test]
fn an_article_with_a_day_is_no_newspapers_and_a_masters_thesis_stays_one() {
    let article = records(sample("faults/ris-journal-with-day.ris")).remove(0);
    assert!(
        written("ris", &article).starts_with("TY  - JOUR")
            && written("csl-json", &article).contains("article-journal")
    );
    let chicago = cited(&article, Style::Chicago);
    assert!(
        chicago.contains("Speech and Place 3 (2): 5–19"),
        "{chicago}"
    );
    assert!(
        written("bibtex", &records(sample("faults/roundtrip.bib"))[1])
            .starts_with("@mastersthesis")
    );
}

#[test]
fn the_line_has_a_books_volume_and_a_chapters_editors_but_no_annotation() {
    let found = records(sample("faults/roundtrip.ris"));
    let [book, chapter] = [&found[1], &found[2]].map(|record| Line::of(record).to_string());
    assert!(book.contains(". – Т. 2. – "), "{book}");
    assert!(
        chapter.contains("Во: Papers on hill speech, 2 / ed.: Anke Molen"),
        "{chapter}"
    );
    for style in Style::ALL {
        assert!(!cited(&found[1], style).contains("Апстракт"));
    }
    for format in ["text", "docx"] {
        let mut again = records(exported(format, &found, &with_a_periodical()));
        again.sort_by_key(Record::id);
        let annotations: Vec<&str> = again
            .iter()
            .map(|record| record.annotation.as_str())
            .filter(|text| !text.is_empty())
            .collect();
        assert_eq!(
            (again.len(), annotations),
            (
                5,
                vec!["An abstract about clitics.", "Апстракт за речникот."]
            ),
            "{format}"
        );
    }
}

fn with_later_fields() -> impl Strategy<Value = Record> {
    let annotation = select(vec![
        "",
        "Прво & 50%.",
        "Прво {а}.\n\nAB  - второ\n\n=трето",
    ]);
    let issue = select(vec![
        ("", ""),
        ("11/12", ""),
        ("", "3/4"),
        ("4", "2"),
        ("", "3"),
        ("XII", "1-2"),
    ]);
    let body = select(vec!["", "Завод", "Reed and Sons, Inc.", "Матица езерска"]);
    (
        full_record(),
        annotation,
        issue,
        body,
        select(Genre::ALL),
        any::<[bool; 5]>(),
    )
        .prop_map(
            |(
                mut record,
                annotation,
                (volume, number),
                body,
                genre,
                [parallel, et_al, has_genre, accessed, inserted],
            )| {
                record.annotation = RecordField::Annotation.tidy(annotation);
                if record.kind != Kind::Thesis {
                    record.set_issue(volume.into(), number.into());
                }
                record.credit(bmj_model::Role::Author, body.into());
                record.bodies.push(body.into());
                record
                    .parallel_titles
                    .extend(parallel.then(|| "A title: and more".into()));
                (record.et_al, record.genre) = (et_al, has_genre.then_some(genre));
                record.accessed = if accessed && !record.url.is_empty() {
                    "2020-04-05"
                } else {
                    ""
                }
                .into();
                record.printed_number = if inserted { "12а" } else { "" }.into();
                record.settle();
                record
            },
        )
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn exchange_formats_keep_them(wanted in with_later_fields()) {
        let wanted = [wanted];
        for format in ["bibtex", "ris", "csl-json", "csv", "marcxml", "jsonl"] {
            assert_come_back(&wanted, &records(exported(format, &wanted, &with_a_periodical())), format);
        }
    }
}
