//! Invented records, for property tests.

use bmj_model::Role::{Author, Compiler, Contributor, Subject};
use bmj_model::{Kind, Record, Review};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

fn one_of(choices: &'static str) -> impl Strategy<Value = String> {
    select(choices.split('|').map(str::to_owned).collect::<Vec<_>>())
}

fn names(most: usize) -> impl Strategy<Value = Vec<String>> {
    let families =
        one_of("Петров|Ѓорѓиева|Илиева-Савова|Щербаков|Łoś|de Vries|O'Neil|Müller|Ќосевски");
    let name = (families, one_of("Ана|Љубомир|И. Л.|Р.|Jean-Paul|John A."))
        .prop_map(|(family, given)| format!("{family}, {given}"));
    vec(name, 0..=most).prop_map(|mut names| {
        names.sort();
        names.dedup();
        names
    })
}

fn title() -> impl Strategy<Value = String> {
    let joint = one_of(" | | |: | – |. |, | / | > | < |? |-| & ");
    let word = one_of(
        "јазикот|говори|XIX|1945|(нацрт)|„наш“|*tj|ѣ|język|l'accent|[дел]|50%|a_b|{х}|#3|$5|<b>|\"q\"|сѐ",
    );
    (
        one_of("За|Прилог кон|10 години|Über|„Наш“ збор"),
        vec((joint, word), 0..6),
        one_of("членот|речникот?|(втор дел)|Sprache"),
    )
        .prop_map(|(first, middle, last)| {
            let middle: String = middle
                .into_iter()
                .map(|(joint, word)| joint + &word)
                .collect();
            format!("{first} сите{middle} {last}")
        })
}

fn pages() -> impl Strategy<Value = String> {
    (1..1900u32, 0..40u32).prop_map(|(first, more)| {
        if more == 0 {
            first.to_string()
        } else {
            format!("{first}–{}", first + more)
        }
    })
}

fn review() -> impl Strategy<Value = Review> {
    let source = one_of("МЈ|ЛЗб|Studia Slavica|Годишен зборник на Филозофскиот факултет");
    (
        names(2),
        source,
        one_of("4|18/1|XII|21/9-10"),
        1900..2020,
        pages(),
        any::<[bool; 2]>(),
    )
        .prop_map(
            |(authors, source, issue, year, pages, [reply, in_newspaper])| {
                let review = Review {
                    authors,
                    year: Some(year),
                    reply,
                    ..Review::default()
                };
                if in_newspaper {
                    Review {
                        source: "НМ".to_owned(),
                        date: format!("{year}-05-02"),
                        ..review
                    }
                } else {
                    Review {
                        source,
                        issue,
                        pages,
                        ..review
                    }
                }
            },
        )
}

/// A record of volume 1 with the fields that a printed line holds.
pub fn record() -> impl Strategy<Value = Record> {
    let kind = select(vec![Kind::Book, Kind::Article, Kind::Chapter, Kind::Thesis]);
    let persons = (names(3), names(2), names(1));
    let imprint = (
        one_of("Скопје|München|Нови Сад|Москва; Ленинград"),
        one_of("Култура|Просветно дело|Wilhelm Fink Verlag|"),
    );
    let whole = (
        one_of("||2. изд.|3rd ed."),
        one_of("552|XII+340|27"),
        one_of("||Избрани дела|Посебни изданија ; кн. 3"),
    );
    let classes = subsequence(vec!["1.1", "2.10", "3.5.1"], 0..=3);
    (
        kind,
        title(),
        persons,
        imprint,
        whole,
        review(),
        vec(review(), 0..3),
        classes,
        one_of("||со карта"),
    )
        .prop_map(
            |(
                kind,
                title,
                (authors, editors, translators),
                (place, publisher),
                (edition, extent, series),
                host,
                reviews,
                classes,
                note,
            )| {
                let classes = std::iter::once("2.1")
                    .chain(classes)
                    .filter_map(|code| code.parse().ok())
                    .collect();
                let mut notes: Vec<String> = Some(note)
                    .filter(|note| !note.is_empty())
                    .into_iter()
                    .collect();
                notes.extend((kind == Kind::Thesis).then(|| "докторска дисертација".to_owned()));
                let Review {
                    source,
                    issue,
                    year,
                    date,
                    pages,
                    ..
                } = host;
                let record = Record {
                    volume: 1,
                    number: 1,
                    kind,
                    title,
                    authors,
                    editors,
                    translators,
                    year,
                    notes,
                    reviews,
                    classes,
                    ..Record::default()
                };
                match kind {
                    Kind::Article => Record {
                        source,
                        issue,
                        date,
                        pages,
                        ..record
                    },
                    Kind::Chapter => Record {
                        source: "Говорите во Македонија".to_owned(),
                        place,
                        publisher,
                        pages: "105–118".to_owned(),
                        ..record
                    },
                    _ => Record {
                        edition,
                        place,
                        publisher,
                        pages: extent,
                        series,
                        ..record
                    },
                }
            },
        )
}

/// The record without the fields that only say how it was printed.
pub fn fields(record: Record) -> Record {
    Record {
        text: String::new(),
        verbatim: false,
        responsibility: String::new(),
        ..record
    }
}

/// Text that TeX, XML, JSON or a spreadsheet would take for syntax.
fn hostile() -> impl Strategy<Value = String> {
    let piece = one_of(
        r#"=A1|+|-|@x|'|''|``|--|"|\|\'e|{|}|~|^|$|%|&|#|_|<|]]>|&amp;| and |, |: | / |Ѓ|é|語|ER  - x"#,
    );
    vec(piece, 0..5).prop_map(|pieces| bmj_text::tidy(&(pieces.concat() + "збор")))
}

/// Like [`record`], with the fields that only the exchange formats hold.
pub fn full_record() -> impl Strategy<Value = Record> {
    let identifiers = (
        one_of("|10.5555/a_b%c"),
        one_of("|9989-649-12-3"),
        one_of("|0025-1089"),
        one_of("|https://example.org/~a?b=1&c=%20#d"),
    );
    let others = (
        one_of("|Matica srpska|Smith, John, Jr.|Smith and Sons, A."),
        one_of("|Савов, Сава"),
        one_of("|Пулевски, Ѓорѓи"),
        one_of("|1967/68|[1967]|ca. 1967"),
    );
    (
        record(),
        [hostile(), hostile(), hostile()],
        vec(hostile(), 0..3),
        identifiers,
        others,
        any::<bool>(),
    )
        .prop_map(
            |(
                mut record,
                [title, publisher, responsibility],
                words,
                (doi, isbn, issn, url),
                (author, compiler, subject, year_text),
                is_other,
            )| {
                [
                    (Author, author),
                    (Compiler, compiler),
                    (Contributor, subject.clone()),
                    (Subject, subject),
                ]
                .into_iter()
                .for_each(|(role, name)| record.credit(role, name));
                if record.date.is_empty() && !year_text.is_empty() {
                    (record.year, record.year_text) = (Some(1967), year_text);
                }
                let kind = if is_other && record.kind == Kind::Book {
                    Kind::Other
                } else {
                    record.kind
                };
                let keywords = words.iter().map(|word| word.replace(';', "")).collect();
                Record {
                    kind,
                    title,
                    publisher,
                    responsibility,
                    notes: words,
                    keywords,
                    language: "mac".into(),
                    doi,
                    isbn,
                    issn,
                    url,
                    ..record
                }
            },
        )
}
