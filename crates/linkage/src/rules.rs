//! The rules that decide whether two records describe one work. In each table, the first rule that
//! applies decides.

use Decision::{Different, Same, Unsure};
use Then::{Is, SameIf};

use crate::comparison::Comparison;
use crate::comparison::Detail::{Agrees, Differs};
use crate::title::TitleMatch::{self, FewLetters, OtherPart, Reworded, Typo, WithoutSubtitle};

/// Whether two records describe one work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Decision {
    Different,
    /// An editor should be asked.
    Unsure,
    Same,
}

/// What is known about two records besides their fields. A different year suggests another edition
/// in an unrelated list, and a corrected misprint in a new edition of the same volume.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Situation {
    /// Nothing connects the records, as when the catalogue is searched for duplicates.
    Unrelated,
    /// One record is from a new edition of the volume that has the other.
    NewEdition,
    /// The record from a new edition also has the stored one's number, or the same neighbours.
    NewEditionInPlace,
    /// The records have the same DOI, ISBN or citation key.
    SharedKey,
    /// One record is from our own export, and its key names the other.
    OwnExport,
}

/// Decides whether the compared records describe one work.
pub fn decide(comparison: &Comparison, situation: Situation) -> Decision {
    let comparison = Comparison {
        is_in_place: situation == Situation::NewEditionInPlace,
        ..*comparison
    };
    let rule = rules(situation)
        .iter()
        .find(|rule| (rule.when)(&comparison));
    match rule.map(|rule| &rule.then) {
        Some(Is(decision)) => *decision,
        Some(SameIf(is_sure)) if is_sure(&comparison) => Same,
        _ => Unsure,
    }
}

fn rules(situation: Situation) -> &'static [Rule] {
    match situation {
        Situation::Unrelated => UNRELATED,
        Situation::NewEdition | Situation::NewEditionInPlace => NEW_EDITION,
        Situation::SharedKey => SHARED_KEY,
        Situation::OwnExport => OWN_EXPORT,
    }
}

#[cfg_attr(
    not(test),
    expect(dead_code, reason = "only the test reads names and examples")
)]
struct Rule {
    name: &'static str,
    when: fn(&Comparison) -> bool,
    then: Then,
    /// An invented line, and the replacements that turn it into a second line. This rule must
    /// decide that pair.
    example: (&'static str, &'static [(&'static str, &'static str)]),
}

enum Then {
    Is(Decision),
    /// The records describe one work if this holds. Otherwise an editor should be asked.
    SameIf(fn(&Comparison) -> bool),
}

const ARTICLE: &str = "Трсков, П.: Членот во трскинскиот говор. – МЈ 4, 1953, 10–19.";
const PREFACE: &str = "Трсков, П.: Предговор. – МЈ 4, 1953, 10–19.";
const BOOK: &str = "Трсков, П.: Говорот на Трскино. – Скопје : Трска, 1953. – 120с.";

fn share_author_and_year(c: &Comparison) -> bool {
    c.names == Agrees && c.year == Agrees
}

fn is_other_publication(c: &Comparison) -> bool {
    c.is_other_edition || c.is_other_volume
}

fn is_next_instalment(c: &Comparison) -> bool {
    c.pages == Differs && (c.issue == Differs || c.year == Differs)
}

const UNRELATED: &[Rule] = &[
    Rule {
        name: "One author's parts of one year end on one page, however the source is spelt",
        when: |c| c.end_on_one_page && share_author_and_year(c) && c.title >= Reworded,
        then: SameIf(|c| c.title >= Typo && c.differing() == 0),
        example: (ARTICLE, &[("МЈ", "ЛЗб")]),
    },
    Rule {
        name: "Another edition is another work",
        when: |c| c.is_other_edition,
        then: Is(Different),
        example: (BOOK, &[(". – Скопје", ". – 2. изд. – Скопје")]),
    },
    Rule {
        name: "The names, the year or the issue differ",
        when: |c| [c.names, c.year, c.issue].contains(&Differs),
        then: Is(Different),
        example: (BOOK, &[("1953", "1954")]),
    },
    Rule {
        name: "Two parts differ in their source or their pages",
        when: |c| !c.are_books && c.differing() > 0,
        then: Is(Different),
        example: (ARTICLE, &[("10–19", "50–59")]),
    },
    Rule {
        name: "The titles agree, and a book's publisher and extent are often given differently",
        when: |c| c.title >= Typo,
        then: SameIf(|c| share_author_and_year(c) && c.differing() == 0 && !c.is_other_volume),
        example: (BOOK, &[("Трска,", "Бран,")]),
    },
    Rule {
        name: "One author's works of one year differ by a subtitle",
        when: |c| c.title == WithoutSubtitle && share_author_and_year(c),
        then: Is(Unsure),
        example: (BOOK, &[("Трскино.", "Трскино : со речник.")]),
    },
    Rule {
        name: "The titles differ by more than a typo",
        when: |_| true,
        then: Is(Different),
        example: (BOOK, &[("Говорот", "Имињата")]),
    },
];

const NEW_EDITION: &[Rule] = &[
    Rule {
        name: "One author's book with several other details may be a new printing",
        when: |c| {
            c.title >= FewLetters
                && c.differing() >= 2
                && c.are_books
                && c.names == Agrees
                && !is_other_publication(c)
        },
        then: Is(Unsure),
        example: (BOOK, &[("1953", "1954"), ("Трска,", "Бран,")]),
    },
    Rule {
        name: "Other pages in another issue or year are the next instalment",
        when: is_next_instalment,
        then: Is(Different),
        example: (ARTICLE, &[("МЈ 4", "МЈ 7"), ("10–19", "50–59")]),
    },
    Rule {
        name: "More than two details differ",
        when: |c| c.differing() > 2,
        then: Is(Different),
        example: (
            ARTICLE,
            &[("Трсков", "Езерски"), ("МЈ", "ЛЗб"), ("1953", "1954")],
        ),
    },
    Rule {
        name: "Only the title differs, and nearly all other details are known",
        when: |c| {
            c.title == TitleMatch::Different
                && c.differing() == 0
                && c.agreeing() + usize::from(c.is_in_place) >= 4
        },
        then: Is(Unsure),
        example: (
            ARTICLE,
            &[("Членот во трскинскиот говор", "Имињата на рибите")],
        ),
    },
    Rule {
        name: "The title differs, and too little else agrees",
        when: |c| c.title == TitleMatch::Different,
        then: Is(Different),
        example: (
            ARTICLE,
            &[
                ("Членот во трскинскиот говор", "Имињата на рибите"),
                ("10–19", "50–59"),
            ],
        ),
    },
    Rule {
        name: "Another part of a series or another edition differs in a detail too",
        when: |c| (c.title == OtherPart || is_other_publication(c)) && c.differing() > 0,
        then: Is(Different),
        example: (ARTICLE, &[("говор.", "говор II."), ("10–19", "50–59")]),
    },
    Rule {
        name: "Only the numbering in the title or the edition differs, which may be a correction",
        when: |c| c.title == OtherPart || is_other_publication(c),
        then: Is(Unsure),
        example: (BOOK, &[(". – Скопје", ". – 2. изд. – Скопје")]),
    },
    Rule {
        name: "The title is reworded, and two details differ",
        when: |c| c.title < FewLetters && c.differing() == 2,
        then: Is(Different),
        example: (
            ARTICLE,
            &[("Членот", "Акцентот"), ("МЈ", "ЛЗб"), ("1953", "1954")],
        ),
    },
    Rule {
        name: "The title is reworded",
        when: |c| c.title < FewLetters,
        then: SameIf(|c| c.is_in_place && c.differing() == 0 && c.agreeing() >= 2),
        example: (ARTICLE, &[("Членот", "Акцентот")]),
    },
    Rule {
        name: "No detail differs",
        when: |c| c.differing() == 0,
        then: SameIf(|c| c.agreeing() > 0 || c.is_in_place || c.title == TitleMatch::Same),
        example: (ARTICLE, &[("говор.", "гвоор.")]),
    },
    Rule {
        name: "A title as short as 'Preface' proves too little when a detail differs",
        when: |c| c.has_generic_title,
        then: Is(Unsure),
        example: (PREFACE, &[("10–19", "50–59")]),
    },
    Rule {
        name: "Only a book's year differs, and a reprint seldom takes the first edition's place",
        when: |c| c.differing() == 1 && c.are_books && c.year == Differs,
        then: SameIf(|c| c.is_in_place && c.agreeing() >= 2),
        example: (BOOK, &[("1953", "1954")]),
    },
    Rule {
        name: "The title and the names are unchanged, and one other detail is corrected",
        when: |c| c.differing() == 1 && c.title == TitleMatch::Same && c.names != Differs,
        then: SameIf(|c| c.agreeing() >= 2),
        example: (ARTICLE, &[("1953", "1954")]),
    },
    Rule {
        name: "The names are corrected, or a typo in the title and one detail are",
        when: |c| c.differing() == 1,
        then: SameIf(|c| c.pages == Agrees && c.agreeing() >= 3),
        example: (ARTICLE, &[("Трсков", "Езерски")]),
    },
    Rule {
        name: "A part keeps its title, and two details are corrected",
        when: |c| c.title == TitleMatch::Same && !c.are_books,
        then: SameIf(|c| c.pages == Agrees && c.names == Agrees && c.year != Differs),
        example: (ARTICLE, &[("МЈ 4", "ЛЗб 7")]),
    },
    Rule {
        name: "The names and another detail differ",
        when: |c| c.names == Differs,
        then: Is(Different),
        example: (BOOK, &[("Трсков", "Езерски"), ("1953", "1954")]),
    },
    Rule {
        name: "The title has a typo, and two details differ",
        when: |_| true,
        then: Is(Unsure),
        example: (
            ARTICLE,
            &[("говор.", "гвоор."), ("МЈ", "ЛЗб"), ("1953", "1954")],
        ),
    },
];

const SHARED_KEY: &[Rule] = &[
    Rule {
        name: "The volumes of a set share an ISBN, and instalments can share a key",
        when: |c| is_other_publication(c) || is_next_instalment(c),
        then: Is(Unsure),
        example: (BOOK, &[(". – Скопје", ". – 2. изд. – Скопје")]),
    },
    Rule {
        name: "The titles agree",
        when: |c| c.title >= FewLetters,
        then: SameIf(|c| c.differing() + usize::from(c.has_generic_title) <= 2),
        example: (ARTICLE, &[("МЈ", "ЛЗб"), ("1953", "1954")]),
    },
    Rule {
        name: "The title is reworded",
        when: |c| c.title >= Reworded,
        then: SameIf(|c| c.differing() == 0),
        example: (ARTICLE, &[("Членот", "Акцентот")]),
    },
    Rule {
        name: "Another work has taken over the key",
        when: |c| c.title == TitleMatch::Different && c.differing() > 1,
        then: Is(Different),
        example: (
            ARTICLE,
            &[
                ("Членот во трскинскиот говор", "Имињата на рибите"),
                ("Трсков", "Езерски"),
                ("10–19", "50–59"),
            ],
        ),
    },
    Rule {
        name: "The title or its numbering differs",
        when: |_| true,
        then: SameIf(|c| {
            c.title == TitleMatch::Different && c.differing() == 0 && c.agreeing() >= 3
        }),
        example: (
            ARTICLE,
            &[("Членот во трскинскиот говор", "Имињата на рибите")],
        ),
    },
];

const OWN_EXPORT: &[Rule] = &[
    Rule {
        name: "A row with another title and other details has been filled with another work",
        when: |c| c.title == TitleMatch::Different && (c.names == Differs || c.differing() > 1),
        then: Is(Different),
        example: (
            ARTICLE,
            &[
                ("Членот во трскинскиот говор", "Имињата на рибите"),
                ("Трсков", "Езерски"),
            ],
        ),
    },
    Rule {
        name: "Hardly a detail is left of the exported work",
        when: |c| c.differing() > 3,
        then: Is(Different),
        example: (
            ARTICLE,
            &[
                ("Трсков", "Езерски"),
                ("1953", "1954"),
                ("МЈ", "ЛЗб"),
                ("10–19", "50–59"),
            ],
        ),
    },
    Rule {
        name: "An editor can correct any field of an exported work",
        when: |_| true,
        then: Is(Same),
        example: (
            ARTICLE,
            &[
                ("Членот во трскинскиот говор", "Имињата на рибите"),
                ("1953", "1954"),
            ],
        ),
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fingerprint::Fingerprint;

    fn compare(line: &str, changes: &[(&str, &str)]) -> Comparison {
        let changed = changes.iter().fold(line.to_owned(), |line, (old, new)| {
            assert!(line.contains(old), "{old} is not in {line}");
            line.replace(old, new)
        });
        let [one, other] = [line, &changed].map(|line| {
            let record = bmj_ingest::parse_line(&format!("1 {line}"), &Default::default());
            Fingerprint::of(&record, &Default::default())
        });
        Comparison::of(&one, &other)
    }

    #[test]
    fn each_rule_decides_its_example() {
        for table in [UNRELATED, NEW_EDITION, SHARED_KEY, OWN_EXPORT] {
            for rule in table {
                let comparison = compare(rule.example.0, rule.example.1);
                let first = table.iter().find(|rule| (rule.when)(&comparison));
                assert_eq!(first.map(|it| it.name), Some(rule.name), "{comparison:?}");
            }
        }
    }

    #[test]
    fn the_decision_depends_on_what_else_is_known() {
        use Situation::*;
        const SECOND_EDITION: &str =
            "Трсков, П.: Говорот на Трскино. – 2. изд. – Скопје : Трска, 1953. – 120с.";
        let (year, title) = (("1953", "1954"), ("Говорот", "Акцентот"));
        for (line, changes, expected) in [
            (BOOK, &[][..], [Same, Same, Same, Same, Same]),
            (BOOK, &[year], [Different, Unsure, Same, Same, Same]),
            (BOOK, &[title], [Different, Unsure, Same, Same, Same]),
            (
                BOOK,
                &[("Трска,", "Бран,")],
                [Unsure, Same, Same, Same, Same],
            ),
            (
                BOOK,
                &[(". – Скопје", ". – 2. изд. – Скопје")],
                [Different, Unsure, Unsure, Unsure, Same],
            ),
            (
                SECOND_EDITION,
                &[("2. изд.", "Второ изд.")],
                [Same, Same, Same, Same, Same],
            ),
            (
                ARTICLE,
                &[("МЈ 4", "МЈ 4/2")],
                [Same, Same, Same, Same, Same],
            ),
            (
                ARTICLE,
                &[year, ("10–19", "50–59")],
                [Different, Different, Different, Unsure, Same],
            ),
            (
                PREFACE,
                &[("10–19", "50–59")],
                [Different, Unsure, Unsure, Same, Same],
            ),
        ] {
            let comparison = compare(line, changes);
            let situations = [
                Unrelated,
                NewEdition,
                NewEditionInPlace,
                SharedKey,
                OwnExport,
            ];
            assert_eq!(
                situations.map(|it| decide(&comparison, it)),
                expected,
                "{changes:?}"
            );
        }
    }
}
