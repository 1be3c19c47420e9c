use bmj_model::{Alike, Likeness, Record};

use crate::support::{Catalogue, SAMPLES};

#[test]
fn name_forms_that_may_be_one_person() {
    let names = "Карчицка, Ана|Корчицка, Ана|Корчицка, Вера|Миличиќ, Љубе|Miličić, Ljube|Петров, П.|Петров, Петар|Петров, Р.|Müller, Jan|Mueller, Jan";
    let records = (1..).zip(names.split('|')).map(|(number, name)| Record {
        volume: 1,
        number,
        authors: vec![name.into()],
        ..Record::default()
    });
    let catalogue = Catalogue::new(&records.collect::<Vec<_>>(), Default::default());
    let found = catalogue
        .index
        .alike_persons()
        .into_iter()
        .map(|Alike { reason, pair }| {
            format!("{}: {} / {}", reason.word(), pair[0].name, pair[1].name)
        });
    assert_eq!(
        found.collect::<Vec<_>>(),
        [
            "other-script: Миличиќ, Љубе / Miličić, Ljube",
            "other-spelling: Mueller, Jan / Müller, Jan",
            "one-letter: Карчицка, Ана / Корчицка, Ана",
            "initials: Петров, П. / Петров, Петар"
        ]
    );
}

#[test]
fn two_periodicals_two_editions_and_two_chapters_are_no_duplicates() {
    assert_eq!(SAMPLES.index.alike_records(None).unwrap(), []);
    let text = "1 Говорите во Македонија I. – Скопје : МАНУ, 1976. – 200с.\n2 Петров, П.: Увод. – [1], 1976, 1–9.\n3 Петров, П.: Увод. – [1], 1976, 50–59.\n\
                4 Петров, П.: Членот во охридскиот говор. – МЈ 4, 1953, 1–2.\n5 Petrov, Petar: Členot vo ohridskiot govor. – MJ 4, 1953, 1-2.\n\
                6 Петров, П.: Членот во охридскиот гвоор. – МЈ 4, 1953.\n7 Говорите во Македонија II. – Скопје : МАНУ, 1976. – 200с.\n\
                8 Говорите во Македонија I. – 2. изд. – Скопје : МАНУ, 1976. – 200с.";
    let found = Catalogue::of_files(&[text], Vec::new())
        .index
        .alike_records(None)
        .unwrap();
    let found: Vec<_> = found
        .into_iter()
        .map(|Alike { reason, pair }| (reason, pair.map(|id| id.number)))
        .collect();
    assert_eq!(
        found,
        [
            (Likeness::SameTitle, [4, 5]),
            (Likeness::SimilarTitle, [4, 6]),
            (Likeness::SimilarTitle, [5, 6])
        ]
    );
}

#[test]
fn an_incoming_record_is_compared_with_the_stored_ones() {
    let incoming = Record {
        volume: 9,
        ..SAMPLES
            .index
            .record("3/1229".parse().unwrap())
            .unwrap()
            .unwrap()
    };
    let found = SAMPLES
        .index
        .alike_records(Some(&[
            &incoming,
            &Record {
                number: 1,
                ..incoming.clone()
            },
        ]))
        .unwrap();
    assert_eq!(
        found
            .iter()
            .map(|alike| format!("{} {}", alike.pair[0], alike.pair[1]))
            .collect::<Vec<_>>(),
        ["3/1229 9/1229", "3/1229 9/1"]
    );
}

#[test]
fn names_as_heard_in_another_order_and_with_a_look_alike_letter() {
    for (one, other, reason) in [
        ("Фридман, Виктор", "Friedman, Victor A.", Some("initials")),
        ("Шнајдер, Јохан", "Schneider, Johan", Some("other-script")),
        (
            "Mišeska Tomić, Olga",
            "Tomić, Olga Mišeska",
            Some("other-order"),
        ),
        (
            "Ридова-Трска, Ана",
            "Трска-Ридова, Ана",
            Some("other-order"),
        ),
        ("Ридов, Р.", "Ридов, P.", Some("look-alike")),
        ("Ридова-Трска, Ана", "Трска, Вера", None),
        ("Friedman, Victor", "Fridman, Vera", None),
    ] {
        let records = [(1, one), (2, other)].map(|(number, name)| Record {
            volume: 1,
            number,
            authors: vec![name.into()],
            ..Record::default()
        });
        let catalogue = Catalogue::new(&records, Default::default());
        assert_eq!(
            catalogue
                .index
                .alike_persons()
                .first()
                .map(|alike| alike.reason.word()),
            reason,
            "{one}"
        );
    }
}

#[test]
fn duplicates_with_a_typo_a_dropped_article_or_no_subtitle() {
    let book = |title: &str| format!("{title}. – London : Reed, 1990. – 100с.");
    for (one, other, reason) in [
        (
            book("The reeds of the lake"),
            book("Reeds of a lake"),
            Some("same-title"),
        ),
        (
            book("Reeds of the lake"),
            book("Reeds of the lkae"),
            Some("similar-title"),
        ),
        (
            book("Reeds of the lake"),
            book("Reeds of the lake: a first survey"),
            Some("without-subtitle"),
        ),
        (
            "Naming reeds. – Lake Studies 4, 1990, 45–60.".into(),
            "On naming the reed. – LS 4/2, 1990, 45–60.".into(),
            None,
        ),
        (
            "Lake reeds and their names. – Lake Studies 4, 1990, 45–60.".into(),
            "Lake reed and its names. – LS 4/2, 1990, 45–60.".into(),
            Some("similar-title"),
        ),
        (
            book("Reeds of the lake"),
            book("Reeds of the lake: part two"),
            None,
        ),
        (
            book("Reeds: a first survey"),
            book("Reeds: the names"),
            None,
        ),
        (
            book("Reeds of the north shore"),
            book("Reeds of the south shore"),
            None,
        ),
    ] {
        let catalogue = Catalogue::of_files(
            &[&format!("1 Ridov, Ana: {one}\n2 Ridov, Ana: {other}")],
            Vec::new(),
        );
        assert_eq!(
            catalogue
                .index
                .alike_records(None)
                .unwrap()
                .first()
                .map(|alike| alike.reason.word()),
            reason,
            "{other}"
        );
    }
}

#[test]
fn classes_come_from_like_records_and_from_the_thesaurus() {
    let catalogue = Catalogue::of_files(&[&crate::support::sample("bmj-3.txt")], Vec::new());
    let first = |title: &str| {
        let record = Record {
            volume: 3,
            title: title.into(),
            ..Record::default()
        };
        catalogue
            .index
            .likely_classes(&record, 3)
            .unwrap()
            .first()
            .map(ToString::to_string)
            .unwrap_or_default()
    };
    assert_eq!(
        ["The aorist", "Der Akzent", "Топонимите на Трскино", "Трска"].map(first),
        ["2.4", "2.3", "5.2", ""]
    );
    let like = catalogue
        .index
        .record("3/1402".parse().unwrap())
        .unwrap()
        .unwrap();
    assert_eq!(first(&like.title), like.classes[0].to_string());
}
