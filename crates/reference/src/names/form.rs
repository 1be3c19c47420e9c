//! Writes one person's name in the stored form, `Family, Given, Suffix`.

use super::hints::{NameHints, Source};
use super::order::{self, INITIALS_ALONE, Layout};
use super::segments::Segment;
use super::words::{self, spell};
use crate::context::Context;
use crate::pieces::expressions;

expressions! {
    /// Matches a name with the family name first: `Конески, Блаже`
    pub(super) INVERTED = r"^ %INVERTED_NAME% $";

    /// Matches a name with the given name first: `Блаже Конески`
    NATURAL = r"^ %NATURAL_NAME% $";

    /// Matches a family name that initials follow without a comma: `Конески Б.`
    THEN_INITIALS = r"^ %FAMILY% \s (?: %INITIAL% (?: [\s-]? %INITIAL% )* | %UPPER%\. \s? %UPPER% ) $";

    /// Matches the start of a title such as `XII Конгрес`, which looks like a name.
    STARTS_WITH_NUMERAL = r"^ [IVX]{2,} (?: \s | $ )";
}

const MOST_WORDS_IN_A_NAME: usize = 6;

/// Whether the name has one of the forms that the volumes print.
pub(super) fn is_well_formed(person: &[Segment<'_>]) -> bool {
    let segments = person.iter().filter(|segment| !segment.is_suffix());
    let name = Vec::from_iter(segments.map(|segment| segment.text)).join(",");
    let name = name.trim();
    name.split(' ').count() <= MOST_WORDS_IN_A_NAME
        && !STARTS_WITH_NUMERAL.is_match(name)
        && [&INVERTED, &INITIALS_ALONE, &THEN_INITIALS, &NATURAL]
            .iter()
            .any(|form| form.is_match(name))
}

/// The stored form of the name that these segments make up.
pub(super) fn stored(person: &[Segment<'_>], hints: NameHints, context: &Context) -> String {
    let is_typed = hints.source == Source::Typed;
    let is_suffix = |word: &str| words::is_suffix(word, hints.source);
    let plain = |words: &[&str]| written(words, false, hints);
    let segments = Vec::from_iter(person.iter().map(|segment| segment.words.as_slice()));
    let with_suffix =
        |name, suffix| [parted(name, hints, context), vec![plain(&[suffix])]].concat();
    let mut parts = match segments[..] {
        [&[ref name @ .., suffix]] if name.len() > 1 && is_suffix(suffix) => {
            with_suffix(name, suffix)
        }
        [name, &[suffix]] if is_suffix(suffix) => with_suffix(name, suffix),
        [name] => parted(name, hints, context),
        // In `K, Nowak`, the comma is a typo for the initial's full stop.
        [given, family] if is_typed && given.iter().all(|word| word.chars().count() == 1) => {
            vec![plain(family), written(given, true, hints)]
        }
        // BibTeX puts the suffix in the middle.
        [family, suffix, given] if !person[2].is_suffix() => {
            vec![plain(family), plain(given), plain(suffix)]
        }
        _ => Vec::from_iter(
            (0..)
                .zip(&segments)
                .map(|(at, words)| written(words, is_typed && at == 1, hints)),
        ),
    };
    parts.retain(|part| !part.trim().is_empty());
    parts.join(", ")
}

/// Splits a name without a comma into its family name and its given names.
fn parted(words: &[&str], hints: NameHints, context: &Context) -> Vec<String> {
    // Capitals are initials only beside a word that is clearly written in full.
    let dots_initials = match (hints.source, words) {
        (Source::Field, [first, rest @ ..]) => {
            words::is_initials(first, hints.source) && rest.concat().contains(char::is_lowercase)
        }
        _ => words.iter().any(|word| word.chars().count() > 3),
    };
    let spelt = spell(words, dots_initials, hints.source);
    let natural = spelt.join(" ");
    if let Some(known) = context.inverted(&natural)
        && (hints.source == Source::Typed || !natural.ends_with('.'))
    {
        return vec![known.to_owned()];
    } else if let Some(Layout::FamilyFirst(length)) = order::layout(words, hints, context) {
        let (family, given) = words.split_at(length);
        return vec![written(family, false, hints), written(given, true, hints)];
    }
    let (given, family) = spelt.split_at(order::family_start(&spelt, hints));
    [family, given]
        .map(|words| (hints.decode)(&words.join(" ")))
        .into()
}

fn written(words: &[&str], dots_initials: bool, hints: NameHints) -> String {
    (hints.decode)(&spell(words, dots_initials, hints.source).join(" "))
}
