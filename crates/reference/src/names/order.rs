//! Decides which words of a name without a comma are the family name.

use bmj_tagger::{WordKind, is_known_as};

use super::hints::Source::{self, Field, Printed, Typed};
use super::hints::{NameHints, Order};
use super::words::{
    self, PARTICLE, PATRONYMIC, POSSIBLE_PARTICLE, SURE_FAMILY_ENDING, family_score, is_family,
    is_given,
};
use crate::context::Context;
use crate::pieces::expressions;

expressions! {
    /// Matches the ending of a woman's family name, which can be the first half of a double name.
    FEMININE_ENDING = r"(?: [сцч]ка | [ое]ва | [sc]ka | [oe]va ) $";

    /// Matches a signature that has no word in full: `Б. К.`, `Б.К.`, `Б. К-ски`
    pub(super) INITIALS_ALONE = r"^ (?: %INITIAL% \s? )+ (?: %UPPER% (?: - %LOWER%+ )? )? $";
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    /// The name starts with a family name of this many words.
    FamilyFirst(usize),
    GivenFirst,
}
use Layout::{FamilyFirst, GivenFirst};

/// A name without a comma, as the rules see it.
struct Candidate<'a> {
    words: &'a [&'a str],
    first: &'a str,
    last: &'a str,
    hints: NameHints,
    context: &'a Context,
}

impl Candidate<'_> {
    fn is_initials(&self, word: &str) -> bool {
        words::is_initials(word, self.hints.source)
    }
}

struct Rule {
    sources: &'static [Source],
    /// The rule's name, an invented name that it decides, and the layout of that name.
    #[cfg_attr(not(test), expect(dead_code))]
    example: (&'static str, &'static str, Layout),
    layout: fn(&Candidate<'_>) -> Option<Layout>,
}

/// The first rule that gives a layout decides.
const RULES: &[Rule] = &[
    Rule {
        sources: &[Printed, Typed],
        example: (
            "One word, or only initials, stays as it is",
            "А. Р.",
            FamilyFirst(2),
        ),
        layout: |name| {
            let stays = name.words.len() == 1
                || name.words.iter().all(|word| name.is_initials(word))
                || name.hints.source == Printed && INITIALS_ALONE.is_match(&name.words.join(" "));
            stays.then_some(FamilyFirst(name.words.len()))
        },
    },
    Rule {
        sources: &[Printed, Typed, Field],
        example: (
            "Initials at the end follow the family name",
            "van Molen A. B.",
            FamilyFirst(2),
        ),
        layout: before_final_initials,
    },
    Rule {
        sources: &[Typed],
        example: (
            "Any other initials precede the family name",
            "Ридова А. Зорева",
            GivenFirst,
        ),
        layout: |name| {
            name.words
                .iter()
                .any(|word| name.is_initials(word))
                .then_some(GivenFirst)
        },
    },
    Rule {
        sources: &[Typed, Field],
        example: (
            "A patronymic ends a full Russian name",
            "Ясенев Иван Петрович",
            FamilyFirst(1),
        ),
        layout: |name| {
            let [first, middle, last] = *name.words else {
                return None;
            };
            let starts_with_family = || match name.hints.source {
                Typed => family_score(middle) < family_score(first),
                _ => !last.is_ascii() && is_family(first) && !is_family(middle),
            };
            (PATRONYMIC.is_match(last) && starts_with_family()).then_some(FamilyFirst(1))
        },
    },
    Rule {
        sources: &[Typed],
        example: (
            "The family name is known, or has a full stop",
            "Molen. Anke",
            FamilyFirst(1),
        ),
        layout: |name| {
            let spelt = words::spell(name.words, false, Typed);
            let form = format!("{}, {}", spelt[0], spelt[1..].join(" "));
            (name.first.ends_with('.') || name.context.knows(&form)).then_some(FamilyFirst(1))
        },
    },
    Rule {
        sources: &[Typed],
        example: (
            "The first word is the likelier family name",
            "MOLEN Anke",
            FamilyFirst(1),
        ),
        layout: |name| {
            let margin = if name.hints.order == Order::FamilyFirst {
                0
            } else {
                2
            };
            let is_double = name.words.len() > 2 && family_score(name.words[1]) >= 0;
            (family_score(name.first) - family_score(name.last) >= margin)
                .then_some(FamilyFirst(1 + usize::from(is_double)))
        },
    },
    Rule {
        sources: &[Field],
        example: (
            "The first of two words is clearly the family name",
            "Trajanov Ilo",
            FamilyFirst(1),
        ),
        layout: |name| {
            let [first, last] = *name.words else {
                return None;
            };
            let by_ending = SURE_FAMILY_ENDING.is_match(first)
                && !is_known_as(first, WordKind::GivenName)
                && !SURE_FAMILY_ENDING.is_match(last);
            // English has too many given names that are family names as well.
            let is_ascii = first.is_ascii() && last.is_ascii();
            let by_word_lists = !is_ascii
                && !name.is_initials(first)
                && is_family(first)
                && is_given(last)
                && !is_known_as(last, WordKind::FamilyName);
            (by_ending || by_word_lists).then_some(FamilyFirst(1))
        },
    },
    Rule {
        sources: &[Field],
        example: ("The given name is clearly first", "Ана Ридова", GivenFirst),
        layout: |name| {
            let &Candidate { first, last, .. } = name;
            let starts_with_given = name.is_initials(first) || is_given(first);
            let is_clear = starts_with_given && !is_given(last)
                || is_family(last) && (starts_with_given || !is_family(first));
            let is_excluded = PARTICLE.is_match(&first.to_lowercase())
                || name.is_initials(last)
                || words::is_suffix(last, Field);
            (is_clear && !is_excluded).then_some(GivenFirst)
        },
    },
];

fn before_final_initials(name: &Candidate<'_>) -> Option<Layout> {
    let &Candidate {
        words,
        first,
        last,
        hints,
        ..
    } = name;
    let is_typed = hints.source == Typed;
    let at = 1 + words[1..].iter().position(|word| name.is_initials(word))?;
    let ends_with_initials = name.is_initials(last) || is_typed && POSSIBLE_PARTICLE.is_match(last);
    let starts_with_initials = name.is_initials(first) && (is_typed || first.contains('.'));
    // In `Wei LI` and `WEI LI`, the capitals are a family name.
    let ends_with_family = hints.source == Field
        && !last.contains('.')
        && (is_given(first)
            || last.chars().count() > 1 && !words.concat().contains(char::is_lowercase));
    // In `Ridova Ana M.`, a given name stands before the initial.
    let follows_given = is_typed && at > 1 && family_score(words[at - 1]) < 0;
    (ends_with_initials && !starts_with_initials && !ends_with_family)
        .then_some(FamilyFirst(at - usize::from(follows_given)))
}

fn decide(words: &[&str], hints: NameHints, context: &Context) -> Option<(&'static Rule, Layout)> {
    let name = Candidate {
        words,
        first: words.first()?,
        last: words.last()?,
        hints,
        context,
    };
    let mut rules = RULES
        .iter()
        .filter(|rule| rule.sources.contains(&hints.source));
    rules.find_map(|rule| Some((rule, (rule.layout)(&name)?)))
}

/// The layout that the words show, or `None` if they show none.
pub(super) fn layout(words: &[&str], hints: NameHints, context: &Context) -> Option<Layout> {
    decide(words, hints, context).map(|(_, layout)| layout)
}

/// The index of the family name's first word, in a name that starts with its given names.
pub(super) fn family_start(words: &[String], hints: NameHints) -> usize {
    let Some((last, before)) = words.split_last() else {
        return 0;
    };
    if hints.source == Source::Bibtex {
        let is_particle = |word: &String| {
            !word.starts_with('{') && (hints.decode)(word).starts_with(char::is_lowercase)
        };
        return before.iter().position(is_particle).unwrap_or(before.len());
    } else if last.ends_with('.') {
        return 0;
    }
    // The first word is a given name, whatever it looks like.
    let middle = before.get(1..).unwrap_or_default();
    let particles = middle
        .iter()
        .rev()
        .take_while(|word| PARTICLE.is_match(word))
        .count();
    let is_double = middle
        .last()
        .is_some_and(|word| words::has_family_ending(word) && FEMININE_ENDING.is_match(word));
    before.len() - particles - usize::from(is_double)
}

#[test]
fn each_rule_decides_its_example() {
    for rule in RULES {
        let (name, text, wanted) = rule.example;
        for source in rule.sources {
            let hints = NameHints::new(*source, Order::GivenFirst, None);
            let found = decide(&Vec::from_iter(text.split(' ')), hints, &Context::default());
            assert_eq!(
                found.map(|(rule, layout)| (rule.example.0, layout)),
                Some((name, wanted))
            );
        }
    }
}
