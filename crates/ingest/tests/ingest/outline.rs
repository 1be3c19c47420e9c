//! Every paragraph of a file is in exactly one place, and an editor can move it to another.

use bmj_ingest::Upload;
use bmj_model::ParagraphKind::{self, *};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index as Pick, select};

use crate::docx::{docx, run};
use crate::support::{sample, seeded, upload};

const VOLUME: &str = "Институт за ридски говори
БИБЛИОГРАФИЈА НА РИДСКИТЕ ГОВОРИ 4 (1950–1960)
СОДРЖИНА
Периодика ..... 5
ПЕРИОДИКА
РЗ – Ридски збор
КЛАСИФИКАЦИЈА
1. Општо
1.1. Хроника
2. Говори
1953
1.1. Хроника
1 Ридов, А.: Членот во ридскиот говор. – РЗ 4, 1953, 45–47.
| РЗ 5, 1954, 7–8 Ило Долев
Авторката го разгледува членот во три села.
– 17 –
2 Долев, Ило: Глаголите во долскиот говор.
Ридово : Трска, 1953. – 120с.
ИНДЕКС НА АВТОРИ
Ридов, Ана 1
Крај на списокот.";

fn kinds(upload: &Upload) -> Vec<ParagraphKind> {
    upload.outline.iter().map(|item| item.kind).collect()
}

#[test]
fn each_part_of_a_volume_is_named() {
    let wanted = [
        TitlePage,
        TitlePage,
        TitlePage,
        TitlePage,
        Heading,
        Abbreviation,
        Heading,
        Classification,
        Classification,
        Classification,
        YearHeading,
        ClassHeading,
        Record,
        Review,
        Annotation,
        PageNumber,
        Record,
        Continuation,
        Heading,
        Index,
        Unread,
    ];
    assert_eq!(kinds(&upload(VOLUME, &[])), wanted);
    for name in ["bmj-2.docx", "bmj-2.doc", "bmj-2.pdf", "bmj-3.txt"] {
        assert!(
            !kinds(&upload(sample(name), &[])).contains(&Unread),
            "{name}"
        );
    }
}

#[test]
fn any_paragraph_can_be_given_any_kind_that_it_offers() {
    for item in upload(VOLUME, &[]).outline {
        assert!(item.choices.contains(&Record) && item.choices.contains(&Unread));
        for kind in item.choices {
            let (line, _) = item.id;
            let read = upload(VOLUME, &[(line, kind)]);
            let is_an_entry = read.file.unwrap().entries.iter().any(|it| it.line == line);
            let found = read.outline[line - 1].kind;
            // A paragraph that starts with a bar is a review, whichever of the two it is called.
            assert!(
                found == kind || (found, kind) == (Review, Continuation),
                "{}: {kind:?} gave {found:?}",
                item.text
            );
            assert_eq!(is_an_entry, kind == Record, "{}: {kind:?}", item.text);
        }
    }
}

#[test]
fn a_chosen_kind_is_read_as_such() {
    let list = "Ridov, A. (1999). On mills. Journal of Speech, 5(2), 1–10.\n\
        Journal of Speech 6, 2000, 7–9 Ilo Dolev\n\
        Works of 2001, so far\n\
        3. Mills, Graz 2001\n\
        Dolev, I. Hill speech. Graz: Talverlag.";
    let chosen = [(2, Review), (3, YearHeading), (4, ClassHeading)];
    let file = upload(list, &chosen).file.unwrap();
    let [first, second] = &file.entries[..] else {
        panic!("{file:?}")
    };
    assert_eq!(
        (&*first.record.pages, &*first.record.reviews[0].pages),
        ("1–10", "7–9")
    );
    assert_eq!(
        (second.record.year, second.record.classes[0].to_string()),
        (Some(2001), "3".to_owned())
    );
}

#[test]
fn a_record_can_be_pointed_out_where_none_was_found() {
    for text in [
        "Почитувани,\nви го праќам томот.",
        "1. Општо\n1.1. Хроника\n2. Говори\n2.1. Општо",
    ] {
        assert_eq!(upload(text, &[]).outline.len(), text.lines().count());
        assert_eq!(upload(text, &[(2, Record)]).file.unwrap().entries.len(), 1);
    }
}

#[test]
fn the_lines_of_one_paragraph_are_listed_apart() {
    let text =
        "1 Ридов, Ана: Членот. – РЗ 4, 1953, 1–2.\u{b}2 Долев, Ило: Родот. – РЗ 4, 1953, 3–4.";
    let chosen = [((1, 1), Annotation)].into();
    let read = bmj_ingest::read_upload(
        text.as_bytes(),
        &Default::default(),
        &Default::default(),
        &chosen,
    );
    assert_eq!(kinds(&upload(text, &[])), [Record, Record]);
    assert_eq!(kinds(&read), [Record, Annotation]);
}

#[test]
fn entries_rows_and_the_text_between_them_are_listed() {
    let reference = "Ridov, A. (1999). On mills. Journal of Speech, 5(2), 1–10.";
    let bibtex = format!("% A comment\n@book{{a, title = {{Mills}}}}\n{reference}\n@book{{b");
    assert_eq!(kinds(&upload(&bibtex, &[])), [Record, Unread, Unread]);
    let file = upload(&bibtex, &[(2, Unread), (3, Record)]).file.unwrap();
    assert_eq!(
        Vec::from_iter(file.entries.iter().map(|it| &*it.record.title)),
        ["On mills"]
    );

    let table = "Мои книги\nНаслов,Година\nЧленот,1967\nЗбир,1968";
    assert_eq!(
        kinds(&upload(table, &[])),
        [Unread, Heading, Record, Unread]
    );
    assert_eq!(
        upload(table, &[(4, Record)]).file.unwrap().entries[1]
            .record
            .title,
        "Збир"
    );
}

/// Paragraphs of every kind. `#` becomes a number, and `@` a word that no other paragraph has.
const PARAGRAPHS: [&str; 27] = [
    "",
    "Институт за @",
    "БИБЛИОГРАФИЈА НА @ 4 (1950–1960)",
    "СОДРЖИНА",
    "Периодика @ ..... #",
    "ПЕРИОДИКА",
    "Р@ – Ридски збор",
    "КЛАСИФИКАЦИЈА",
    "#. Говорите на @",
    "#.1. Хроника на @",
    "1953",
    "– # –",
    "# Ридов, Ана: Членот во @. – РЗ 4, 1953, 45–47.",
    "# Долев, Ило: Глаголите во @.",
    "# Долев, Ило: Глаголите во @ и",
    "# Отпуск во @.",
    "#. А. Ридова, За родот во @, Ридово 2004",
    "#. 40 години собир во @",
    "Ridov, A. (1999). On @. Journal of Speech, 5(2), 1–10.",
    "Ридово : @, 1953. – 120с.",
    "во селата околу @",
    "| РЗ 5, 1954, 7–8 Ило @",
    "Авторката го разгледува членот, кој е чест во @.",
    "INDENTЗа селото @.",
    "ИНДЕКС НА АВТОРИ",
    "@, Ана #",
    "@, А. в. Ридов, Ана",
];

fn word_of(at: usize) -> String {
    let letter = |at: usize| "бвгджзклмн".chars().nth(at % 10).unwrap();
    format!("Ќу{}{}о", letter(at / 10), letter(at))
}

/// The paragraphs are each in the outline once, and what the outline says of each is true.
fn check(paragraphs: &[String], read: &Upload) -> Result<(), TestCaseError> {
    let filled = (1..).zip(paragraphs).filter(|(_, text)| !text.is_empty());
    let wanted = Vec::from_iter(filled.map(|(line, text)| ((line, 0), text.trim())));
    prop_assert_eq!(
        Vec::from_iter(read.outline.iter().map(|it| (it.id, &*it.text))),
        wanted
    );
    let Ok(file) = &read.file else { return Ok(()) };
    let mut record_line = 0;
    for item in &read.outline {
        let (line, word) = (item.id.0, word_of(item.id.0 - 1));
        record_line = if item.kind == Record {
            line
        } else {
            record_line
        };
        let starts = file.entries.iter().filter(|it| it.line == line).count();
        prop_assert_eq!(starts, usize::from(item.kind == Record), "{:?}", item);
        if !item.text.contains(&word) {
            continue;
        }
        let lines_with = |text_of: fn(&bmj_model::Record) -> &str| {
            let found = file
                .entries
                .iter()
                .filter(|it| text_of(&it.record).contains(&word));
            Vec::from_iter(found.map(|it| it.line))
        };
        let own = |is_there: bool| Vec::from_iter(is_there.then_some(record_line));
        let is_in_line = matches!(item.kind, Record | Continuation | Review);
        prop_assert_eq!(lines_with(|it| &it.text), own(is_in_line), "{:?}", item);
        prop_assert_eq!(
            lines_with(|it| &it.annotation),
            own(item.kind == Annotation),
            "{:?}",
            item
        );
        let is_a_periodical = file
            .periodicals
            .iter()
            .any(|it| format!("{it:?}").contains(&word));
        prop_assert_eq!(is_a_periodical, item.kind == Abbreviation, "{:?}", item);
        if file.classes.iter().any(|it| it.name.contains(&word)) {
            prop_assert!(
                matches!(item.kind, ClassHeading | Classification),
                "{:?}",
                item
            );
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn each_paragraph_is_accounted_for_exactly_once(
        picked in vec((select(&PARAGRAPHS[..]), 1..7u32), 2..30),
        choices in vec(any::<[Pick; 2]>(), 0..4),
        is_word in any::<bool>(),
    ) {
        let paragraphs = Vec::from_iter(picked.iter().enumerate().map(|(at, (text, number))| {
            text.replace("INDENT", bmj_model::ANNOTATION_INDENT).replace('#', &number.to_string()).replace('@', &word_of(at))
        }));
        let bytes = if is_word {
            docx(&String::from_iter(paragraphs.iter().map(|it| format!("<w:p>{}</w:p>", run(it)))))
        } else {
            paragraphs.join("\n").into_bytes()
        };
        let (mut read, mut chosen) = (upload(&bytes, &[]), Vec::new());
        check(&paragraphs, &read)?;
        for [paragraph, kind] in choices.into_iter().filter(|_| paragraphs.iter().any(|it| !it.is_empty())) {
            let item = paragraph.get(&read.outline);
            chosen.push((item.id.0, *kind.get(&item.choices)));
            read = upload(&bytes, &chosen);
            check(&paragraphs, &read)?;
            let (line, kind) = chosen[chosen.len() - 1];
            let found = read.outline.iter().find(|it| it.id.0 == line).unwrap().kind;
            prop_assert_eq!(found == Record, kind == Record, "{:?} gave {:?}", kind, found);
        }
    }
}
