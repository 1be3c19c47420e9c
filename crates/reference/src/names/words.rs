//! The kinds of words in a name, and how each is spelt in the stored form.

use bmj_model::is_name_suffix;
use bmj_tagger::{WordKind, is_known_as};

use super::hints::Source;
use crate::pieces::expressions;

expressions! {
    /// Matches what can only be initials: `Б.`, `Б`, `Хр.`, `J.-P.`
    INITIALS = r"^ (?: -? %UPPER% | (?: -? (?: %SHORT_INITIAL% | %UPPER% [bcdfgj-npr-tvwzбвгджзклмнпрстфхцчшь]+ \.
                                              | (?: [YJI] [ua] | [ZKSCTP]h | [LN]j | Dž ) \. ) )+ (?: -? %UPPER% )? ) $";

    /// Matches initials without full stops, which could also be a short name in capitals: `JK`, `J-P`
    BARE_INITIALS = r"^ (?: %UPPER% -? %UPPER% | [A-Z] (?: -? [A-Z] ){2} ) $";

    /// Matches initials that could also be a short name at the end of a sentence: `Ан.`, `JK.`
    LONG_INITIALS = r"^ (?: (?: -? %INITIAL% )+ (?: -? %UPPER% )? | %UPPER% (?: -? %UPPER% ){1,2} \. ) $";

    pub(super) PARTICLE = r"^ %PARTICLE% $";

    /// Matches a particle in any letter case, and the short words that only sometimes are particles.
    pub(super) POSSIBLE_PARTICLE = r"(?i) ^ (?: %PARTICLE% | y | al | el | op | het | ’t | af ) $";

    /// Matches a patronymic: `Петрович`, `Ивановна`, `Ильич`
    pub(super) PATRONYMIC = r"(?: [оеь]в (?: ич | на ) | ична | івна | [oe]v (?: ich | ič | na ) | ^ (?: Иль | Кузьм | Фом | Лук | Савв | Никит ) ич ) $";

    /// Matches the endings of Slavic family names. Some given names end so too.
    FAMILY_ENDING = r"(?: [оеё]в | [иыі]н | [сцчз]ь?к(?: и | ий | ій | і | ой | ая ) | [оеё]ва | [сцчз]ь?ка | [иі][ќћч] | [ое]нко | ко | [ую]к | ян
                        | [oe][vw]a? | [sc]k[iaáý]y? | i[ćčc]h? | in | enko ) $";

    /// Matches those endings of family names that hardly any given name has.
    pub(super) SURE_FAMILY_ENDING = r"%LETTER%{2} (?: [оеё]ва? | [сцч]к (?: и | ий | а | ая ) | и[ќћч] | енко | [oe]va? | [sc]k[iay] | i[ćč] ) $";

    /// Matches a word for a kind of organisation: `Институт`, `Society`
    ORGANISATION = r"(?: ^ | [\s-] ) %ORGANISATION% (?i: от | та | то )? (?: $ | [\s.] )";

    /// Matches what only an organisation's name has: `Reed and Sons, Inc.`, `МАНУ`
    SURELY_AN_ORGANISATION = r"[\s,] (?: Inc | Ltd | GmbH | LLC | ДОО ) \.? $ | ^ (?: МАНУ | САНУ | БАН | MANU | SANU | UNESCO | УНЕСКО ) $";
}

/// Whether the name is a corporate body's, that is, an organisation's. A word such as `Council` is
/// not enough by itself, because it can be a family name.
pub fn looks_like_body(name: &str) -> bool {
    let start = name.split(',').next().unwrap_or(name);
    (start.contains(' ') && ORGANISATION.is_match(start)) || SURELY_AN_ORGANISATION.is_match(name)
}

pub(super) fn is_initials(word: &str, source: Source) -> bool {
    (source != Source::Field || !is_name_suffix(word))
        && (INITIALS.is_match(word)
            || source != Source::Printed && BARE_INITIALS.is_match(word)
            || source != Source::Typed && LONG_INITIALS.is_match(word))
}

/// Whether the word is a suffix such as `Jr.` In a typed list, `IV` is more often two initials.
pub(super) fn is_suffix(word: &str, source: Source) -> bool {
    is_name_suffix(word) && !(source == Source::Typed && word.starts_with("IV"))
}

pub(crate) fn has_family_ending(word: &str) -> bool {
    word.chars().count() > 4 && FAMILY_ENDING.is_match(word)
}

pub(super) fn is_given(word: &str) -> bool {
    is_known_as(word, WordKind::GivenName) && !SURE_FAMILY_ENDING.is_match(word)
}

pub(super) fn is_family(word: &str) -> bool {
    SURE_FAMILY_ENDING.is_match(word)
        || !is_given(word) && (has_family_ending(word) || is_known_as(word, WordKind::FamilyName))
}

/// Scores a word above zero if it looks like a family name, and below zero if like a given name.
pub(super) fn family_score(word: &str) -> i32 {
    let is_in_capitals = !word.contains(char::is_lowercase);
    let last = word
        .trim_end_matches('.')
        .rsplit('-')
        .next()
        .unwrap_or(word);
    4 * i32::from(is_in_capitals)
        + 2 * i32::from(has_family_ending(&last.to_lowercase()))
        + i32::from(is_known_as(last, WordKind::FamilyName))
        - 3 * i32::from(is_known_as(last, WordKind::GivenName))
}

/// Spells the words as they are stored. With `dots_initials`, `JK` becomes `J. K.` In a typed name,
/// `РИДОВА.` also becomes `Ридова`.
pub(super) fn spell(words: &[&str], dots_initials: bool, source: Source) -> Vec<String> {
    let spelt = |word: &str| match source {
        Source::Typed | Source::Field if dots_initials && is_initials(word, source) => dotted(word),
        Source::Printed | Source::Field | Source::Bibtex => word.to_owned(),
        _ if word.chars().count() == 1 && !POSSIBLE_PARTICLE.is_match(word) => dotted(word),
        _ if word.ends_with('.') && is_initials(word, source) || is_suffix(word, source) => {
            word.to_owned()
        }
        _ => capitalised(word.trim_end_matches('.')),
    };
    words.iter().copied().map(spelt).collect()
}

fn dotted(initials: &str) -> String {
    if initials.contains('.') && initials.contains(char::is_lowercase) {
        return initials.to_owned();
    }
    let letters = initials.chars().filter(|c| *c != '.');
    let dotted = Vec::from_iter(letters.map(|c| format!("{c}."))).join(" ");
    dotted.replace("-. ", "-").replace(" -", "-")
}

fn capitalised(word: &str) -> String {
    if word.contains(char::is_lowercase) {
        return word.to_owned();
    }
    let parts = word.split_inclusive(['-', '\'', '’']).map(str::chars);
    parts
        .flat_map(|mut part| {
            part.next()
                .into_iter()
                .chain(part.flat_map(char::to_lowercase))
        })
        .collect()
}
