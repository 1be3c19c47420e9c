//! Names that are not written as their format wants them: `Trajanov I.`, `Трајанов Ило`, or several
//! with only commas between them.

use bmj_model::{Name, is_name_suffix};
use bmj_reference::names::{
    invert, looks_like_body, looks_like_surname, tidy_inverted, without_others,
};
use bmj_reference::{Context, expressions};
use bmj_tagger::{WordKind, is_known_as};

expressions! {
    /// `I.`, `A.B.`, `J.-P.`, `Хр.`, and PubMed's `AB`
    INITIALS = r"^ (?: (?: -? %UPPER% %LOWER%? \. )+ %UPPER%? | %UPPER% (?: -? %UPPER% ){0,2} \.? ) $";

    /// Only what names are made of.
    WORDS = r"^ (?: (?: %NAME_WORD% | %PARTICLE% | (?: %UPPER% %LOWER%? \.? -? ){1,3} ) (?: \s | $ ) ){1,6} $";

    PARTICLE = r"^ %PARTICLE% $";

    /// Endings that hardly any given name has.
    SURNAME = r"%LETTER%{2} (?: [оеё]ва? | [сцч]к (?: и | ий | а | ая ) | и[ќћч] | енко | [oe]va? | [sc]k[iay] | i[ćč] ) $";

    /// `Петрович`, `Ивановна`
    PATRONYMIC = r"[ое]в (?: ич | на ) $ | (?: ич | івна ) $";
}

fn is_initials(word: &str) -> bool {
    INITIALS.is_match(word) && !is_name_suffix(word)
}

fn is_a_particle(word: &str) -> bool {
    PARTICLE.is_match(&word.to_lowercase())
}

fn is_given(word: &str) -> bool {
    is_known_as(word, WordKind::GivenName) && !SURNAME.is_match(word)
}

fn is_family(word: &str) -> bool {
    SURNAME.is_match(word)
        || !is_given(word) && (looks_like_surname(word) || is_known_as(word, WordKind::FamilyName))
}

/// `AB` as `A. B.`
fn dotted(initials: &str) -> String {
    // The full stop of `AB.` ends the list.
    let letters = initials.trim_end_matches('.');
    if letters.contains('.') || letters.contains(char::is_lowercase) {
        initials.to_owned()
    } else {
        letters
            .chars()
            .map(|c| {
                if c == '-' {
                    "-".to_owned()
                } else {
                    format!("{c}.")
                }
            })
            .collect()
    }
}

/// A name without a comma that plainly starts with the family name, in its stored form.
fn family_first(name: &str) -> Option<String> {
    let words = Vec::from_iter(name.split(' '));
    let initials = words
        .iter()
        .rev()
        .take_while(|word| is_initials(word))
        .count();
    let (family, given) = match words[..] {
        [first, ..] if is_initials(first) && first.contains('.') => return None,
        // `Wei LI` has a family name in capitals.
        [first, .., last]
            if initials > 0
                && !last.contains('.')
                && (is_given(first) || name == name.to_uppercase() && last.chars().count() > 1) =>
        {
            return None;
        }
        _ if initials > 0 => words.split_at(words.len() - initials),
        [first, last]
            if SURNAME.is_match(first)
                && !is_known_as(first, WordKind::GivenName)
                && !SURNAME.is_match(last) =>
        {
            words.split_at(1)
        }
        [first, last]
            if !name.is_ascii()
                && is_family(first)
                && is_given(last)
                && !is_known_as(last, WordKind::FamilyName) =>
        {
            words.split_at(1)
        }
        [first, middle, last]
            if is_family(first) && !is_family(middle) && PATRONYMIC.is_match(last) =>
        {
            words.split_at(1)
        }
        _ => return None,
    };
    let given = Vec::from_iter(given.iter().map(|word| {
        if initials > 0 {
            dotted(word)
        } else {
            (*word).to_owned()
        }
    }));
    (!family.is_empty())
        .then(|| tidy_inverted(&format!("{}, {}", family.join(" "), given.join(" "))))
}

/// Whether a name without a comma plainly has both a given name and a family name, in this order.
fn is_given_first(name: &str) -> bool {
    let Some((first, last)) = name
        .split(' ')
        .next()
        .zip(name.rsplit_once(' ').map(|(_, last)| last))
    else {
        return false;
    };
    let starts_so = is_initials(first) || is_given(first);
    !is_a_particle(first)
        && !is_initials(last)
        && !is_name_suffix(last)
        && (starts_so && !is_given(last) || is_family(last) && (starts_so || !is_family(first)))
}

/// The stored form of `Ilo Trajanov` or `IK Trajanov`.
fn given_first(name: &str) -> String {
    let (first, rest) = name.split_once(' ').unwrap_or((name, ""));
    let first = if is_initials(first) && rest.contains(char::is_lowercase) {
        dotted(first)
    } else {
        first.to_owned()
    };
    invert(&format!("{first} {rest}"), &Context::default())
}

/// The persons of a text that its format would take for one name, in their stored forms. `None`
/// unless their order and their number are plain to see.
pub fn irregular(text: &str) -> Option<Vec<String>> {
    let text = bmj_text::tidy(text);
    let (names, has_others) = without_others(&text);
    let pieces = Vec::from_iter(
        names
            .split(',')
            .map(str::trim)
            .filter(|piece| !piece.is_empty()),
    );
    let is_whole = |piece: &&str| piece.contains(' ') && !piece.split(' ').all(is_initials);
    // Two in different orders are rather one: `Lloyd Webber, Andrew J.`
    let are_plain = || {
        pieces.iter().all(|piece| {
            family_first(piece)
                .is_some_and(|name| pieces.len() == 1 || !is_given(Name::of(&name).family))
        }) || pieces
            .iter()
            .all(|piece| family_first(piece).is_none() && is_given_first(piece))
    };
    let stored = |piece: &&str| family_first(piece).unwrap_or_else(|| given_first(piece));
    let is_usual = pieces.len() == 2 && !pieces.iter().all(is_whole);
    if is_usual
        || pieces.is_empty()
        || !pieces
            .iter()
            .all(|piece| WORDS.is_match(piece) && !is_name_suffix(piece) && !looks_like_body(piece))
    {
        return None;
    }
    let mut persons: Vec<String> = if pieces.iter().all(is_whole)
        && (pieces.len() % 2 == 1 && pieces.len() > 1 || are_plain())
    {
        pieces.iter().map(stored).collect()
    } else if pieces.len() > 2 && pieces.len() % 2 == 0 {
        pieces
            .chunks(2)
            .map(|pair| tidy_inverted(&pair.join(",")))
            .collect()
    } else {
        return None;
    };
    persons.extend(has_others.then(|| "et al.".to_owned()));
    Some(persons)
}

/// As [`irregular`], but a single name that starts with the given name is left to its format.
pub fn not_given_first(text: &str) -> Option<Vec<String>> {
    irregular(text)
        .filter(|persons| persons.len() > 1 || family_first(&bmj_text::tidy(text)).is_some())
}
