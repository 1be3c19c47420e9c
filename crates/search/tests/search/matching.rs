use bmj_model::{Field, Matching, Person, Search};
use bmj_search::Counting;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Catalogue, SAMPLES, sample};

#[test]
fn the_sample_searches_find_what_they_must() {
    let queries = sample("queries.tsv");
    for line in queries.lines().skip(1) {
        let [_, field, query, must, must_not] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let found = SAMPLES.sorted(Field::from_word(field).unwrap(), query);
        let has = |id: &str| found.split([' ', '#']).any(|other| other == id);
        assert!(
            must.split_whitespace().all(has) && !must_not.split_whitespace().any(has),
            "{line}: {found}"
        );
    }
    assert_eq!(queries.lines().count(), 64);
}

#[test]
fn rank_is_as_typed_then_script_then_inflection_then_part() {
    let ranked = [
        "Маса и столица во куќата",
        "Masa i stolica doma",
        "Маша и мечката",
        "Масите",
        "Масакр",
        "Биомаса",
    ];
    let catalogue = Catalogue::of_titles(&ranked.into_iter().rev().collect::<Vec<_>>());
    assert_eq!(catalogue.titles("Маса"), ranked);
    assert_eq!(catalogue.titles("Masha")[0], "Маша и мечката");
}

#[test]
fn title_and_author_weigh_more_than_the_rest() {
    let text = "1 Речник. – Охрид : Култура, 1967.\n2 Говорот на градот Охрид и околината. – Скопје : Култура, 1967.";
    assert_eq!(
        Catalogue::of_files(&[text], Vec::new()).ids(&Search::simple(Field::Any, "Охрид")),
        ["1/2", "1/1"]
    );
}

#[test]
fn words_of_any_length_are_found() {
    let long = "противуставност".repeat(30);
    assert_eq!(
        Catalogue::of_titles(&[&long, "Друго"]).titles(&long),
        [long.as_str()]
    );
}

#[test]
fn operators() {
    let found = |text| SAMPLES.sorted(Field::Title, text);
    assert_eq!(found("албански OR турски"), "2/1109 2/1110");
    assert_eq!(found("речник албански ИЛИ турски -албанска"), "2/1110");
    assert_eq!(
        found("речник -македонско-турски NOT обратен"),
        "2/1106 2/1109"
    );
    assert_eq!(
        found("-граматика -речник -\"der slavische\""),
        "2/1104 2/1108"
    );
    assert_eq!(
        (found("з*").contains("2/1104"), found("з").as_str()),
        (true, "")
    );
    for quoted in [
        "\"obraten recnik\"",
        "«обратен речник»",
        "“обратен речник”",
        "'обратен речник'",
        "‘обратен речник’",
    ] {
        assert_eq!(found(quoted), "2/1107");
    }
    for other in [
        "\"речник обратен\"",
        "\"обратниот речник\"",
        "\"обрат речник\"",
        "?!",
    ] {
        assert_eq!(found(other), "", "{other}");
    }
    assert_eq!(SAMPLES.sorted(Field::Class, "1.3."), "3/1022 3/1219");
    assert_eq!(SAMPLES.sorted(Field::Any, " 2/110 "), "2/110");
}

#[test]
fn the_form_chooses_how_words_match() {
    let found = |matching, text| {
        SAMPLES
            .ids(&Search {
                matching,
                ..Search::simple(Field::Title, text)
            })
            .join(" ")
    };
    assert_eq!(
        (
            found(Matching::Phrase, "обратен речник"),
            found(Matching::Phrase, "атен речн")
        ),
        ("2/1107".into(), String::new())
    );
    assert_eq!(
        (
            found(Matching::PartOfPhrase, "атен речн"),
            found(Matching::PartOfPhrase, "речн обратен")
        ),
        ("2/1107".into(), String::new())
    );
    assert_eq!(
        (
            found(Matching::Exact, "речник обратен"),
            found(Matching::Exact, "obraten")
        ),
        ("2/1107".into(), String::new())
    );
}

#[test]
fn the_parts_of_a_name_belong_to_one_person() {
    for name in [
        "Кирил Конески",
        "Конески, К.",
        "K. Koneski",
        "Цукески; Кирил Конески",
        "\"Кирил Конески\"",
    ] {
        assert_eq!(SAMPLES.sorted(Field::Editor, name), "2/1107", "{name}");
    }
    for name in ["Александар Конески", "А. Конески", "Блаже Конески"]
    {
        assert_eq!(SAMPLES.sorted(Field::Editor, name), "", "{name}");
    }
    assert_eq!(SAMPLES.sorted(Field::Author, "К. Конески"), "");
    assert_eq!(SAMPLES.sorted(Field::Author, "Иван Леонид"), "");
    assert_eq!(SAMPLES.sorted(Field::Reviewer, "Раиса Цейтлин"), "2/1107#2");
    assert_eq!(SAMPLES.sorted(Field::Any, "Raisa Tseitlin"), "2/1107#2");
    assert_eq!(SAMPLES.sorted(Field::Any, "\"Владимир Миличиќ\""), "2/1107");
}

#[test]
fn any_form_of_a_name_finds_all_its_forms() {
    let text = "1 Петрова, Ана: Членот. – МЈ 4, 1953, 1–2.\n2 Илиева, Ана: Родот. – МЈ 4, 1953, 3–4.\n3 Илиев, Иван: Видот. – МЈ 4, 1953, 5–6.";
    let catalogue = Catalogue::of_files(
        &[text],
        vec![Person {
            aliases: vec!["Илиева, Ана".into()],
            ..Person::named("Петрова, Ана")
        }],
    );
    assert_eq!(
        [
            catalogue.sorted(Field::Author, "Petrova"),
            catalogue.sorted(Field::Any, "Илиева Ана")
        ],
        ["1/1 1/2", "1/1 1/2"]
    );
}

#[test]
fn a_pasted_citation_finds_its_record() {
    for id in SAMPLES.index.ids() {
        let text = SAMPLES.index.record(id).unwrap().unwrap().text;
        assert_eq!(
            SAMPLES.ids(&Search::simple(Field::Any, &text))[0]
                .split('#')
                .next()
                .unwrap(),
            id.to_string(),
            "{text}"
        );
    }
    let other_style = "Miličiḱ, V. (1967). Obraten rečnik na makedonskiot jazik [Reverse dictionary]. Skopje: Institut -pp. 1-387.";
    let results = SAMPLES
        .index
        .search(&Search::simple(Field::Any, other_style), Counting::Nothing)
        .unwrap();
    assert_eq!(
        (
            results.total,
            results.hits[0].record.number,
            results.approximate
        ),
        (1, 1107, true)
    );
}

#[test]
#[ignore = "needs BMJ_CORPUS"]
fn an_inflected_form_finds_the_word() {
    let corpus = std::env::var_os("BMJ_CORPUS").expect("BMJ_CORPUS must name the corpus folder");
    let table =
        std::fs::read_to_string(std::path::Path::new(&corpus).join("search/inflections.tsv"))
            .unwrap();
    let forms_of = |line: &'_ str| {
        line.rsplit('\t')
            .next()
            .unwrap()
            .split([' ', ','])
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    let words: Vec<Vec<String>> = table
        .lines()
        .skip(1)
        .map(forms_of)
        .filter(|forms| forms.len() > 1)
        .collect();
    let scholarly = |word: &str| bmj_text::Language::Macedonian.romanise(word);
    let spelled = |word: &str, letters: [&str; 5]| {
        "čšžḱǵ"
            .chars()
            .zip(letters)
            .fold(scholarly(word), |word, (from, to)| word.replace(from, to))
    };
    type Spelling<'a> = &'a dyn Fn(&str) -> String;
    let scripts: [(&str, Spelling<'_>); 4] = [
        ("Cyrillic", &str::to_owned),
        ("scholarly Latin", &scholarly),
        ("digraphs", &|word| {
            spelled(word, ["ch", "sh", "zh", "kj", "gj"])
        }),
        ("bare ASCII", &|word| {
            spelled(word, ["c", "s", "z", "k", "g"])
        }),
    ];
    for (script, spell) in scripts {
        let (mut found, mut hits, mut asked) = (0, 0, 0);
        for (turn, batch) in
            (0..2).flat_map(|turn| words.chunks(500).map(move |batch| (turn, batch)))
        {
            let title_of = |at: usize| batch[at][(at + turn) % batch[at].len()].as_str();
            let catalogue =
                Catalogue::of_titles(&(0..batch.len()).map(title_of).collect::<Vec<_>>());
            for (at, forms) in batch.iter().enumerate() {
                let other =
                    &forms[(at + turn + 1 + (at / 7 + turn) % (forms.len() - 1)) % forms.len()];
                let titles = catalogue.titles(&spell(other));
                found += usize::from(titles.iter().any(|title| title == title_of(at)));
                (hits, asked) = (hits + titles.len(), asked + 1);
            }
        }
        let (share, per_query) = (
            found as f64 / f64::from(asked),
            hits as f64 / f64::from(asked),
        );
        println!(
            "{script}: {:.1}% of {asked} found, {per_query:.2} hits a query",
            100.0 * share
        );
        assert!(asked > 2_900 && share >= 0.99 && per_query <= 1.2);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_query_is_an_error(query in "([\"„“'*;:()/ -]|OR|NOT|речник|Конески|б|\\PC){0,30}", field in proptest::sample::select(Field::ALL)) {
        let search = Search::simple(field, &query);
        prop_assert_eq!(SAMPLES.index.search(&search, Counting::Facets(5)).unwrap().total, SAMPLES.index.count(&search).unwrap());
        SAMPLES.index.advice(&search).unwrap();
        SAMPLES.index.suggest(&query, field).unwrap();
    }

    #[test]
    fn highlighting_never_cuts_a_character_or_alters_the_text(text in "(речник|ре\u{301}чници|REČNIK|[\u{300}-\u{30c}\u{ad}’ ,]|\\PC){0,20}") {
        let marks = SAMPLES.index.search(&Search::simple(Field::Any, "recnik"), Counting::Nothing).unwrap().marks;
        let text = format!("Ре\u{301}чник {text}");
        let pieces = marks.split(&text);
        prop_assert_eq!(pieces[0], ("Ре\u{301}чник", true));
        prop_assert_eq!(pieces.iter().map(|(piece, _)| *piece).collect::<String>(), text.as_str());
        let starts_with_accent = |piece: &str| piece.starts_with(|c| ('\u{300}'..='\u{36f}').contains(&c));
        prop_assert!(!pieces.iter().any(|(piece, _)| starts_with_accent(piece)));
    }
}

#[test]
fn among_equal_matches_the_shortest_title_is_first() {
    let ranked = [
        "Охридски говор",
        "Охридски говор: фонетика",
        "За еден стар охридски говор",
        "Збор, два, три за еден стар охридски говор",
    ];
    assert_eq!(
        Catalogue::of_titles(&ranked.into_iter().rev().collect::<Vec<_>>())
            .titles("охридски говор"),
        ranked
    );
}

#[test]
fn a_word_typed_twice_favours_records_that_have_it_twice_and_loses_none() {
    let catalogue = Catalogue::of_titles(&["Збор", "Збор по збор", "Од збор до зборот", "Глас"]);
    assert_eq!(
        catalogue.titles("збор"),
        ["Збор", "Збор по збор", "Од збор до зборот"]
    );
    for query in ["збор збор", "Збор, збор, ЗБОР"] {
        assert_eq!(
            catalogue.titles(query),
            ["Збор по збор", "Од збор до зборот", "Збор"]
        );
    }
}

#[test]
fn a_family_name_ranks_above_a_given_name() {
    let text = "1 Петров, Марко: Говор. – Скопје : Култура, 1967.\n2 Марко, Петар: Говорот на градот. – Скопје : Култура, 1967.";
    let catalogue = Catalogue::of_files(&[text], Vec::new());
    for field in [Field::Any, Field::Author] {
        assert_eq!(
            catalogue.ids(&Search::simple(field, "Марко")),
            ["1/2", "1/1"]
        );
    }
    assert_eq!(catalogue.sorted(Field::Author, "Марко Петров"), "1/1");
}

#[test]
fn an_accent_on_a_dotless_i_is_the_accented_letter() {
    let catalogue = Catalogue::of_titles(&["Fonologia", "Fonologı\u{301}a"]);
    assert_eq!(
        catalogue.titles("fonología"),
        ["Fonologı\u{301}a", "Fonologia"]
    );
}
