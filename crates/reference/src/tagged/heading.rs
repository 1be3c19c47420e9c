//! The names before a title, in whichever order and with whichever marks they are typed.

use bmj_model::{Doubt, Record, Role};
use bmj_tagger::{WordKind, is_known_as};

use crate::context::Context;
use crate::pieces::expressions;
use crate::values::trimmed;
use crate::{names, responsibility};

expressions! {
    /// `(ред.)`, `, eds.`, `Под редакцией`
    ROLE = r"\s? [(\[] [^()\[\]]{2,25} [)\]] \.? $ | ,? \s (?: %LOWER%+ \.? \s )? (?: %LOWER%+ | Eds? | Hrsg | Hg | Editors? | Ред | Ур ) \.? $
           | ^ (?: (?i: по?[ді]д? | за | pod | отв\. | гл\. ) \s )? (?: %LOWER%+ \. \s )? %LETTER%+ \.? :? \s (?: by \s )?";

    /// The same names in another script, or life years: `(Берёзкин, Т. Л.)`, `= Кленова, Н.`
    AGAIN = r"\s [(\[] [^()\[\]]{6,} [)\]] | \s = \s .* | ,? \s \d{4} \s? %DASH% \s? (?: \d{4} )?";

    BETWEEN_NAMES = r"\s? [;/&] \s? | ,? \s (?: %AND% | in | И | AND ) \s";

    /// `Минова - Ѓуркова`, or two persons
    SPACED_DASH = r"\s? %DASH% \s | \s %DASH%";

    /// `Б.`, `Хр.`, `J.-P.`, `JK`
    INITIALS = r"^ (?: -? %UPPER% \.? | %SHORT_INITIAL% | %UPPER% [bcdfgj-npr-tvwzбвгджзклмнпрстфхцчшь]+ \. | (?: [YJI] [ua] | [ZKSCTP]h | [LN]j | Dž ) \. | %UPPER% - %UPPER% | %UPPER%{2} | [A-Z]{3} ) $";

    /// A word or an initial, where no space need follow a full stop.
    WORD = r"[^\s.]+ \.?";

    PARTICLE = r"(?i) ^ (?: %PARTICLE% | y | al | el | op | het | ’t | af ) $";

    SUFFIX = r"^ (?: Jr | Sr | II | III ) \.? $";

    PATRONYMIC = r"(?: [оеь]в(?: ич | на ) | ична | івна | [oe]v(?: ich | ič | na ) ) $";
}

/// The words between two commas.
struct Piece<'a>(Vec<&'a str>);

fn is_initials(word: &str) -> bool {
    INITIALS.is_match(word)
}

/// How much more the word looks like a family name than like a given name.
fn as_family_name(word: &str) -> i32 {
    let is_in_capitals = !word.contains(char::is_lowercase);
    let last = word
        .trim_end_matches('.')
        .rsplit('-')
        .next()
        .unwrap_or(word);
    4 * i32::from(is_in_capitals)
        + 2 * i32::from(names::looks_like_surname(&last.to_lowercase()))
        + i32::from(is_known_as(last, WordKind::FamilyName))
        - 3 * i32::from(is_known_as(last, WordKind::GivenName))
}

impl Piece<'_> {
    fn full_words(&self) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .copied()
            .filter(|word| !is_initials(word) && !PARTICLE.is_match(word))
    }

    /// Whether the next piece is this one's given names.
    fn goes_with(&self, next: &Piece<'_>) -> bool {
        let has_initials = self.0.len() > 1
            && self.0.iter().any(|word| {
                is_initials(word) && (word.ends_with('.') || self.full_words().count() > 0)
            });
        let (own, others) = (self.full_words().count(), next.full_words().count());
        let starts_with_initial = next.0.first().is_some_and(|word| is_initials(word));
        let is_given = |word: &str| as_family_name(word) < 0 || PATRONYMIC.is_match(word);
        match (own, others) {
            (_, 0) => !has_initials || own == 1 && !is_initials(self.0[0]) && self.0.len() > 2,
            _ if has_initials => false,
            (0 | 1, _) => true,
            (_, 1) => {
                !starts_with_initial && (next.0.len() == 1 || next.full_words().all(is_given))
            }
            _ => next.full_words().all(is_given) && !self.full_words().take(1).any(is_given),
        }
    }

    /// The name that it holds by itself. `family_first` decides what the words do not.
    fn name(&self, family_first: bool, context: &Context) -> String {
        let words = &self.0[..];
        let natural = written(words);
        if let Some(known) = context.inverted(&natural) {
            return known.to_owned();
        }
        let (Some(first), Some(last)) = (words.first(), words.last()) else {
            return natural;
        };
        let initials = words.iter().position(|word| is_initials(word));
        let given_from = match initials {
            _ if words.len() == 1 || self.full_words().count() == 0 => return natural,
            Some(at) if at > 0 && (is_initials(last) || PARTICLE.is_match(last)) => {
                Some(if at > 1 && as_family_name(words[at - 1]) < 0 {
                    at - 1
                } else {
                    at
                })
            }
            Some(_) => None,
            None if words.len() == 3
                && PATRONYMIC.is_match(last)
                && as_family_name(words[1]) < as_family_name(first) =>
            {
                Some(1)
            }
            None if context.knows(&inverted(&words[..1], &words[1..])) || first.ends_with('.') => {
                Some(1)
            }
            None => (as_family_name(first) - as_family_name(last)
                >= if family_first { 0 } else { 2 })
            .then(|| {
                if words.len() > 2 && as_family_name(words[1]) >= 0 {
                    2
                } else {
                    1
                }
            }),
        };
        match given_from {
            Some(at) => inverted(&words[..at], &words[at..]),
            None => names::invert(&natural, context),
        }
    }
}

/// `КОНЕСКИ` as `Конески`, and `JK` as `J. K.`
fn written(words: &[&str]) -> String {
    let spelt = |word: &&str| -> String {
        if is_initials(word) && words.iter().any(|word| word.chars().count() > 3)
            || word.chars().count() == 1 && !PARTICLE.is_match(word)
        {
            return as_initials(word);
        } else if is_initials(word) && word.ends_with('.') || SUFFIX.is_match(word) {
            return (*word).to_owned();
        }
        let word = word.trim_end_matches('.');
        if word.contains(char::is_lowercase) {
            return word.to_owned();
        }
        let capitalised = |part: &str| {
            part.chars()
                .take(1)
                .chain(part.chars().skip(1).flat_map(char::to_lowercase))
                .collect::<String>()
        };
        word.split_inclusive(['-', '\'', '’'])
            .map(capitalised)
            .collect()
    };
    Vec::from_iter(words.iter().map(spelt))
        .join(" ")
        .replace(" -", "-")
}

fn as_initials(word: &str) -> String {
    if word.ends_with('.') && word.chars().filter(|c| c.is_uppercase()).count() == 1 {
        return word.to_owned();
    }
    let letters = word.chars().filter(|c| *c != '.').map(|c| {
        if c == '-' {
            "-".to_owned()
        } else {
            format!("{c}. ")
        }
    });
    letters.collect::<String>().trim_end().replace(" -", "-")
}

fn inverted(family: &[&str], given: &[&str]) -> String {
    let initials = Vec::from_iter(given.iter().map(|word| {
        if is_initials(word) {
            as_initials(word)
        } else {
            written(&[word])
        }
    }));
    format!(
        "{}, {}",
        written(family),
        initials.join(" ").replace(" -", "-")
    )
}

/// The names of a text that has only commas between them.
fn between_commas(text: &str, mut family_first: bool, context: &Context) -> Vec<String> {
    let pieces = text
        .split(',')
        .map(|piece| Piece(WORD.find_iter(piece).map(|word| word.as_str()).collect()));
    let mut pieces = pieces
        .filter(|piece| {
            piece
                .0
                .iter()
                .any(|word| word.contains(char::is_alphabetic))
        })
        .peekable();
    let mut names: Vec<String> = Vec::new();
    while let Some(piece) = pieces.next() {
        match (
            names.last_mut(),
            pieces.next_if(|next| {
                !SUFFIX.is_match(piece.0[0]) && !SUFFIX.is_match(next.0[0]) && piece.goes_with(next)
            }),
        ) {
            (Some(name), _) if SUFFIX.is_match(piece.0[0]) => {
                *name = format!("{name}, {}", piece.0[0])
            }
            // A comma for an initial's full stop: "K, Nowak".
            (_, Some(family)) if piece.0.iter().all(|word| word.chars().count() == 1) => {
                names.push(inverted(&family.0, &piece.0))
            }
            (_, Some(given)) => {
                names.push(inverted(&piece.0, &given.0));
                // After "Family, Given", a name without a comma is in its natural order.
                family_first = false;
            }
            (_, None) => names.push(piece.name(family_first, context)),
        }
    }
    names
}

/// A dash parts two names where a whole one stands on both of its sides.
fn at_dashes(text: &str) -> Vec<String> {
    let mut parts: Vec<String> = Vec::new();
    for part in SPACED_DASH.split(text) {
        let has_two_words = |text: &str| WORD.find_iter(text).count() > 1;
        match parts.last_mut() {
            Some(before) if !(has_two_words(before) && has_two_words(part)) => {
                *before = format!("{before}-{part}")
            }
            _ => parts.push(part.to_owned()),
        }
    }
    parts
}

/// Whether the tagger's heading is rather the start of the title: no names, and no organisation.
pub fn is_title(text: &str) -> bool {
    !names::looks_like_body(text)
        && is_body(text)
        && responsibility::role_of(text).is_none()
        && !AGAIN.is_match(text)
        && !names::without_others(text).1
}

fn is_body(text: &str) -> bool {
    let is_common = |word: &&str| {
        word.starts_with(char::is_lowercase)
            && word.chars().count() > 3
            && !word.contains(char::is_uppercase)
            && !PARTICLE.is_match(word)
    };
    names::looks_like_body(text)
        || !text.contains(',') && text.split(' ').skip(1).any(|word| is_common(&word))
}

/// Credits the names, as authors unless a word says otherwise.
pub fn read(text: &str, has_early_year: bool, record: &mut Record, context: &Context) {
    let mut role = Role::Author;
    let text = ROLE.replace_all(
        text,
        |found: &regex::Captures<'_>| match responsibility::role_of(&found[0]) {
            Some(named) => {
                role = named;
                String::new()
            }
            None => found[0].to_owned(),
        },
    );
    let text = names::without_honorifics(&AGAIN.replace_all(&text, ""));
    let (text, has_others) = names::without_others(&text);
    if is_body(text) {
        let name = trimmed(text).to_owned();
        record.credit(role, name.clone());
        return record.bodies.push(name);
    }
    let text = text.replace(['[', ']', '(', ')'], "");
    let parts = BETWEEN_NAMES.split(&text).flat_map(at_dashes).enumerate();
    for name in
        parts.flat_map(|(at, part)| between_commas(&part, has_early_year && at == 0, context))
    {
        if name.contains(|c: char| c.is_ascii_digit() || c == ':') || name.split(' ').count() > 5 {
            record.warn(Doubt::UnclearAuthor, &name);
        }
        record.credit(role, name);
    }
    record.et_al = has_others;
}
