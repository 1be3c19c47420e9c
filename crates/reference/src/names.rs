//! Personal names, in any order, to the stored form `Family, Given`.

use crate::context::Context;
use crate::pieces::{expressions, group};

expressions! {
    /// `Конески, Блаже`
    INVERTED = r"^ %INVERTED_NAME% $";

    /// `Блаже Конески`
    NATURAL = r"^ %NATURAL_NAME% $";

    /// `Конески Б.`
    THEN_INITIALS = r"^ (?<family> %FAMILY% ) \s (?<given> %INITIAL% (?: [\s-]? %INITIAL% )* | %UPPER%\. \s? %UPPER% ) $";

    /// `Б. К.`, `Б.К.`, `Б. К-ски`
    INITIALS_ALONE = r"^ (?: %INITIAL% \s? )+ (?: %UPPER% (?: - %LOWER%+ )? )? $";

    /// `Невена Јаворска,`, `Јаворска, Невена.`
    TWO_CAPITALS = r"^ %NAME_WORD% [,.]? (?: \s (?: %NAME_WORD% | %INITIAL% ) ){1,2} (?: [.,] | \s [(\d] ) | ^ %NAME_WORD% , \s %NAME_WORD% \s %UPPER%";

    /// `Аноним`
    ONE_WORD = r"^ %NAME_WORD% $";

    /// What stands between the names of a list, commas aside.
    BETWEEN_NAMES = r"\s? ; \s? | ,? \s %AND% \s | \s / \s";

    /// `и др.`, `… [et al.]`
    ENDS_IN_OTHERS = r"(?: ^ | [,;]? \s? (?: \.\.\. | … )? \s ) %AND_OTHERS% $";

    /// A word that names a sort of organisation: `Институт`, `Society`
    ORGANISATION = r"(?: ^ | [\s-] ) %ORGANISATION% (?i: от | та | то )? (?: $ | [\s.] )";

    /// `Reed and Sons, Inc.`, `МАНУ`
    SURELY_AN_ORGANISATION = r"[\s,] (?: Inc | Ltd | GmbH | LLC | ДОО ) \.? $ | ^ (?: МАНУ | САНУ | БАН | MANU | SANU | UNESCO | УНЕСКО ) $";

    /// `д-р`, `проф.`
    HONORIFIC = r"(?: ^ | \s ) (?i: д-р | м-р | проф\. | акад\. | доц\. | dr\.? | prof\. | чл\.-корр?\. ) \s";

    /// An initial that touches the next name: `И.Л.`, `К.Ясенев`
    TIGHT_INITIAL = r"\. (?<next> %UPPER% )";

    PARTICLE = r"^ %PARTICLE% $";

    /// How Slavic family names end.
    SURNAME = r"(?: [оеё]в | [иыі]н | [сцчз]ь?к(?: и | ий | ій | і | ой | ая ) | [оеё]ва | [сцчз]ь?ка | [иі][ќћч] | [ое]нко | ко | [ую]к | ян
                  | [oe][vw]a? | [sc]k[iaáý]y? | i[ćčc]h? | in | enko ) $";

    /// The first half of a woman's double name, written without a hyphen.
    WOMANS_SURNAME = r"(?: [сцч]ка | [ое]ва | [sc]ka | [oe]va ) $";
}

const MOST_WORDS_IN_A_NAME: usize = 6;

/// Whether the word ends as family names do.
pub fn looks_like_surname(word: &str) -> bool {
    word.chars().count() > 4 && SURNAME.is_match(word)
}

/// A person can be called Council or Church, so one such word alone is not enough.
pub fn looks_like_body(name: &str) -> bool {
    let start = name.split(',').next().unwrap_or(name);
    (start.contains(' ') && ORGANISATION.is_match(start)) || SURELY_AN_ORGANISATION.is_match(name)
}

/// The names without an `et al.` at their end, and whether they had one.
pub fn without_others(names: &str) -> (&str, bool) {
    ENDS_IN_OTHERS
        .find(names)
        .map_or((names, false), |others| (&names[..others.start()], true))
}

/// The text without the titles that stand with names, such as that of a doctor or a professor.
pub fn without_honorifics(text: &str) -> String {
    HONORIFIC
        .replace_all(&HONORIFIC.replace_all(text, " "), " ")
        .trim()
        .to_owned()
}

fn spaced(name: &str) -> String {
    TIGHT_INITIAL
        .replace_all(name.trim(), ". $next")
        .into_owned()
}

/// `Конески ,Б.Л.` as `Конески, Б. Л.`
pub fn tidy_inverted(name: &str) -> String {
    let parts: Vec<&str> = name
        .split(',')
        .map(str::trim)
        .filter(|part| !part.is_empty())
        .collect();
    spaced(&parts.join(", "))
}

/// The stored form of a name that is printed with the given names first.
pub fn invert(name: &str, context: &Context) -> String {
    let name = spaced(name);
    if let Some(known) = context.inverted(&name) {
        return known.to_owned();
    }
    let words: Vec<&str> = name.split(' ').collect();
    let Some(last) = words
        .len()
        .checked_sub(1)
        .filter(|last| *last > 0 && !words[*last].ends_with('.'))
    else {
        return name;
    };
    let mut family = last;
    while family > 1 && PARTICLE.is_match(words[family - 1]) {
        family -= 1;
    }
    if family == last
        && family > 1
        && looks_like_surname(words[family - 1])
        && WOMANS_SURNAME.is_match(words[family - 1])
    {
        family -= 1;
    }
    format!(
        "{}, {}",
        words[family..].join(" "),
        words[..family].join(" ")
    )
}

/// One name, in whichever order it is printed.
fn one(name: &str, context: &Context) -> Option<String> {
    let name = name.trim();
    let starts_with_numeral = name
        .split(' ')
        .next()
        .is_some_and(|word| word.len() > 1 && word.chars().all(|c| "IVX".contains(c)));
    if name.split(' ').count() > MOST_WORDS_IN_A_NAME || starts_with_numeral {
        None
    } else if INVERTED.is_match(name) {
        Some(tidy_inverted(name))
    } else if INITIALS_ALONE.is_match(name) {
        Some(spaced(name))
    } else if let Some(found) = THEN_INITIALS.captures(name) {
        Some(format!(
            "{}, {}",
            group(&found, "family"),
            spaced(group(&found, "given"))
        ))
    } else {
        NATURAL.is_match(name).then(|| invert(name, context))
    }
}

/// How a list with commas is read where both readings are possible:
/// `Јашар Настева, Оливера Марија`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    FamilyFirst,
    GivenFirst,
}

/// The names of a text that holds nothing else.
pub fn list(text: &str, order: Order, context: &Context) -> Option<Vec<String>> {
    let text = without_honorifics(without_others(text.trim()).0);
    let mut names = Vec::new();
    for part in BETWEEN_NAMES
        .split(&text)
        .map(|part| part.trim_matches([' ', ',']))
        .filter(|part| !part.is_empty())
    {
        let part = part
            .strip_prefix('[')
            .and_then(|inner| inner.strip_suffix(']'))
            .unwrap_or(part);
        let pieces: Vec<&str> = part.split(',').collect();
        let singly = || {
            pieces
                .iter()
                .map(|piece| one(piece, context))
                .collect::<Option<Vec<_>>>()
        };
        let in_pairs = || {
            pieces
                .chunks(2)
                .map(|pair| one(&pair.join(","), context))
                .collect::<Option<Vec<_>>>()
        };
        let whole = || one(part, context).map(|name| vec![name]);
        let by_dashes = || {
            part.split(" – ")
                .map(|piece| one(piece, context))
                .collect::<Option<Vec<_>>>()
        };
        let has_initial_before_comma = pieces[0].contains('.');
        names.extend(if order == Order::GivenFirst || has_initial_before_comma {
            singly()
                .or_else(whole)
                .or_else(in_pairs)
                .or_else(|| is_one_word(part).then(|| vec![part.to_owned()]))?
        } else {
            whole()
                .or_else(in_pairs)
                .or_else(by_dashes)
                .or_else(singly)?
        });
    }
    Some(names).filter(|names| !names.is_empty())
}

/// Whether the text starts as a name in full does, with two capitalised words and a mark.
pub fn starts_with_capitals(text: &str) -> bool {
    TWO_CAPITALS.is_match(text)
}

/// Whether the text could be a name of a single word.
pub fn is_one_word(text: &str) -> bool {
    ONE_WORD.is_match(text)
}
