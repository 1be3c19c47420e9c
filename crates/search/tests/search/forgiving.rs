//! The forgiving search. Every work is invented, but for the samples.

use std::sync::LazyLock;

use bmj_model::{
    Authorities, Concept, Field, KindFilter, Limit, Matching, Reading, Record, Search, Years,
};
use bmj_search::Counting;
use proptest::prelude::*;

use crate::support::{Catalogue, SAMPLES, sample};

const WORKS: &str = "
@book{1, author={Ридов, Блаже}, title={Речник на ридскиот говор}, year={1967}, isbn={0-306-40615-2}}
@article{2, author={Ридов, Блаже}, title={Глаголскиот вид во долскиот говор}, journal={Македонски јазик}, volume={18}, year={1960/61}}
@article{3, author={Millward, Ann and Dale, Tom}, title={Evidential forms and declension in hill speech}, journal={Journal of Hill and Dale Speech}, volume={XII}, year={1995}, doi={10.1000/Hill.12}, issn={0378-5955}}
@book{4, author={Millward, Ann}, title={A Macedonian phonology}, year={1980}}
@book{5, author={Ольхин, Пётр}, title={Словарь мельничных названий}, year={1971}}
@article{6, author={Dolev, Ilo}, title={Udvojuvanjeto na objektot vo makedonskite prikazni}, journal={Mixed Papers}, year={2003}}
@book{7, author={Dale, Tom}, title={Mills of the valley, 1850–1900}, year={2010}}
@book{8, author={Jasenev, Ivo}, title={Makedonska fonologija}, year={1991}}";

static WORKS_FOUND: LazyLock<Catalogue> =
    LazyLock::new(|| Catalogue::of_files(&[WORKS], Vec::new()));

fn found(query: &str) -> String {
    WORKS_FOUND
        .ids(&Search::best(query))
        .join(" ")
        .replace("1/", "")
}

fn reading(query: &str) -> Reading {
    WORKS_FOUND
        .index
        .search(&Search::best(query), Counting::Nothing)
        .unwrap()
        .reading
        .unwrap()
}

#[track_caller]
fn assert_first(wanted: &str, queries: &[&str]) {
    for query in queries {
        assert_eq!(found(query).split(' ').next(), Some(wanted), "{query}");
    }
}

#[test]
fn typos_are_corrected_in_either_script() {
    assert_first(
        "3",
        &[
            "Milward evidentail",
            "deklension",
            "evidnetail forms",
            "hillspeech",
            "decl ension",
        ],
    );
    assert_first("1", &["ренчик", "rencik Ridov", "Ридов речнник"]);
    assert_eq!(
        reading("Millward phonolgy").corrections,
        [("phonolgy".into(), "phonology".into())]
    );
}

#[test]
fn a_word_of_the_catalogue_can_be_a_typo_too() {
    let catalogue = Catalogue::of_titles(&["Hill speech", "Mill wheels", "Till dawn"]);
    assert_eq!(catalogue.ids(&Search::best("hill wheels")), ["1/2"]);
    assert_eq!(catalogue.ids(&Search::best("hill")), ["1/1"]);
}

#[test]
fn a_wrong_layout_is_undone() {
    assert_first(
        "1",
        &["re;nik", "re~nik Bla`e", "Ридов re4nik", "Bla\\e re;nik"],
    );
    assert_first("5", &["ckjdfhm vtkmybxys[", "Ольхин ckjdfhm"]);
    assert_first("4", &["Ьшддцфкв phonology", "Миллњард пхонологѕ"]);
    assert_first("1", &[",e'kru"]);
}

#[test]
fn an_extra_word_does_not_empty_the_result_and_what_we_lack_gives_nothing() {
    assert_first(
        "3",
        &[
            "Millward evidential constructions",
            "papers by Dale on declension",
        ],
    );
    assert_first("1", &["трудови за ридскиот говор", "Ридов голем речник"]);
    assert_eq!(
        reading("Millward evidential constructions").missing,
        ["constructions"]
    );
    for absent in [
        "quantum gravity",
        "Macedonian wine exports",
        "земјотрес во долот",
    ] {
        assert_eq!(found(absent), "", "{absent}");
    }
}

#[test]
fn citations_are_read_as_scholars_write_them() {
    assert_first(
        "3",
        &[
            "Millward et al. 1995",
            "Millward and Dale (1995: 12)",
            "JHDS 12",
            "J. Hill Dale Sp. XII",
            "Millward, A., & Dale, T. (1995). “Evidentials and declension in hill speech.” JHDS 12(2), 1-20. Graz: Talverlag.",
        ],
    );
    assert_first("1", &["Ридов 1967а", "Ridov и др. 1967b"]);
    assert_first("2", &["Ридов 1961", "МЈ XVIII", "Makedonski jazik 18"]);
}

#[test]
fn identifiers_are_found_in_any_spelling() {
    for isbn in [
        "0306406152",
        "978-0-306-40615-7",
        "ISBN 978 0 306 40615 7",
        "03-0640-615-2",
    ] {
        assert_eq!(found(isbn), "1", "{isbn}");
    }
    for query in [
        "https://doi.org/10.1000/hill.12",
        "DOI: 10.1000/HILL.12.",
        "0378-5955",
        "ISSN 03785955",
    ] {
        assert_eq!(found(query), "3", "{query}");
    }
    assert_eq!(found("978-3-16-148410-0"), "");
}

#[test]
fn years_and_kinds_become_filters() {
    for (query, limit, rest, wanted) in [
        (
            "Millward after 1990",
            Limit::Years(Years::After(1990)),
            "Millward",
            "3",
        ),
        (
            "пред 1965 година Ридов",
            Limit::Years(Years::Before(1965)),
            "Ридов",
            "2",
        ),
        (
            "1965–1975",
            Limit::Years(Years::Between(1965, 1975)),
            "",
            "1 5",
        ),
        (
            "books by Millward",
            Limit::Kind(KindFilter::Books),
            "by Millward",
            "4",
        ),
    ] {
        let filter = reading(query).filters.remove(0);
        assert_eq!(
            (filter.limit, &*filter.rest, &*found(query)),
            (limit, rest, wanted)
        );
    }
    assert_eq!(found("mills 1850–1900"), "7");
    assert_eq!(reading("Ольхин after 1990").missing, ["after 1990"]);
    assert!(
        SAMPLES
            .ids(&Search::best("прикази Миличиќ"))
            .iter()
            .all(|id| id.starts_with("2/1107#"))
    );
}

#[test]
fn more_languages_are_inflected() {
    for (title, query) in [
        ("O imenicama", "imenice"),
        ("Језицима", "jezike"),
        ("Воденицата и градовете", "градът"),
        ("O młynarzach", "młynarzami"),
        ("O mlýnech", "mlýnům"),
        ("Von den Mühlrädern", "Mühlräder"),
        ("Les moulins régionaux", "régionale"),
        ("Пишувањето", "пишуваат"),
        ("Воденицава", "воденицана"),
        ("Ридон", "ридов"),
    ] {
        let results = Catalogue::of_titles(&[title])
            .index
            .search(&Search::best(query), Counting::Nothing)
            .unwrap();
        assert_eq!(
            (results.total, results.reading.unwrap().corrections),
            (1, vec![]),
            "{query}"
        );
    }
}

#[test]
fn terms_and_phrases_cross_languages() {
    assert_eq!(found("Macedonian phonology"), "4 8");
    assert_eq!(found("македонска фонологија"), "8 4");
    assert_first("2", &["verbal aspect", "Verbalaspekt", "глагольного вида"]);
    assert_first(
        "6",
        &["clitic doubling", "object reduplication in Macedonian"],
    );
    assert_eq!(
        reading("Wörterbuch")
            .found_by
            .into_values()
            .collect::<Vec<_>>(),
        [["речник"], ["словарь"]]
    );
}

#[test]
fn other_languages_are_among_the_first_ten_and_pages_lose_nothing() {
    let mut titles = vec!["A dictionary"; 30];
    titles.extend(["Ридски речник", "Ein Wörterbuch"]);
    let catalogue = Catalogue::of_titles(&titles);
    let all = catalogue.ids(&Search::best("dictionary"));
    assert_eq!(
        (all.len(), &all[5..9]),
        (32, &["1/6", "1/31", "1/32", "1/7"].map(String::from)[..])
    );
    let page = |page| {
        catalogue
            .index
            .search(
                &Search {
                    page,
                    limit: 3,
                    ..Search::best("dictionary")
                },
                Counting::Nothing,
            )
            .unwrap()
            .hits
    };
    assert_eq!(
        Vec::from_iter(
            (1..12)
                .flat_map(page)
                .map(|hit| hit.record.id().to_string())
        ),
        all
    );
}

#[test]
fn an_editors_concept_takes_the_place_of_a_built_in_one() {
    let records = [(1, "Речник"), (2, "Воденичарство")].map(|(number, title)| Record {
        volume: 1,
        number,
        title: title.into(),
        ..Record::default()
    });
    let mut authorities = Authorities::default();
    let concepts = [
        Concept {
            is_off: true,
            ..Concept::new(["dictionary"])
        },
        Concept::new(["millcraft", "воденичарство"]),
    ];
    authorities
        .concepts
        .extend(concepts.map(|concept| (concept.name.clone(), concept)));
    let catalogue = Catalogue::new(&records, authorities);
    assert_eq!(
        ["dictionary", "millcraft"].map(|query| catalogue.ids(&Search::best(query)).join(" ")),
        ["", "1/2"]
    );
}

#[test]
fn the_built_in_thesaurus_is_well_formed() {
    let (count, lines) = (
        Authorities::default().thesaurus().len(),
        include_str!("../../../model/thesaurus.tsv").lines(),
    );
    let columns = Vec::from_iter(
        lines
            .filter(|line| !line.is_empty() && !line.starts_with('#'))
            .map(|line| line.split('\t').count()),
    );
    assert!(count >= 1_000);
    assert_eq!(
        columns,
        vec![Concept::LANGUAGES.len(); count],
        "each line has every column and a name of its own"
    );
}

#[test]
fn operators_stay_strict() {
    for query in [
        "\"ренчик\"",
        "\"Macedonian phonology\" ренчик",
        "ренчик OR deklenzon",
        "phonolgy -Jasenev",
    ] {
        assert_eq!(found(query), "", "{query}");
    }
}

#[test]
fn short_words_bring_no_flood() {
    for matching in [Matching::Best, Matching::Words] {
        let found = |query: &str| {
            WORKS_FOUND.ids(&Search {
                matching,
                ..Search::best(query)
            })
        };
        assert!(!found("МЈ").contains(&"1/6".to_owned()));
        assert_eq!([found("вид"), found("член")].concat(), ["1/2"]);
    }
}

#[test]
fn words_as_typed_are_first_and_a_short_title_before_a_long_one() {
    let ranked = [
        "Маса",
        "Маса и столица во куќата",
        "Masa",
        "Маша",
        "Масите",
        "Масакр",
    ];
    let catalogue = Catalogue::of_titles(&ranked.into_iter().rev().collect::<Vec<_>>());
    assert_eq!(
        catalogue.ids(&Search::best("маса")),
        ["1/6", "1/5", "1/4", "1/3", "1/2", "1/1"]
    );
}

#[test]
fn the_sample_searches_stay_right() {
    for line in sample("queries.tsv").lines().skip(1) {
        let [_, field, query, must, must_not] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let search = Search {
            matching: Matching::Best,
            ..Search::simple(Field::from_word(field).unwrap(), query)
        };
        let results = SAMPLES.index.search(&search, Counting::Nothing).unwrap();
        let found = Vec::from_iter(results.hits.iter().map(|hit| hit.record.id().to_string()));
        let has = |id: &str| found.iter().any(|other| other == id);
        // They were labelled for a search that stays within one language.
        let translated = results.reading.unwrap_or_default().found_by;
        let is_wrong = |id: &str| has(id) && !translated.contains_key(&id.parse().unwrap());
        assert!(
            must.split_whitespace().all(has) && !must_not.split_whitespace().any(is_wrong),
            "{line}: {found:?}"
        );
    }
}

#[test]
fn related_records_are_about_the_same_language() {
    let titles = [
        "A grammar of the Macedonian literary language",
        "A grammar of the Livonian literary language",
        "Македонскиот акцент",
    ];
    let index = Catalogue::of_titles(&titles).index;
    let related = index
        .related(&index.record("1/1".parse().unwrap()).unwrap().unwrap(), 2)
        .unwrap();
    assert_eq!(
        Vec::from_iter(related.iter().map(|record| record.number)),
        [3, 2]
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: proptest::test_runner::RngSeed::Fixed(1967), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_query_is_answered(query in "(\\PC|[ .,:;'\"\\[\\]–-]|[0-9]{1,5}|1967|after |books |ISBN |10\\.1000/|Ридов|речник|hill|XII){0,14}") {
        let search = Search::best(&query);
        prop_assert_eq!(WORKS_FOUND.index.count(&search).unwrap(), WORKS_FOUND.ids(&search).len());
    }
}
