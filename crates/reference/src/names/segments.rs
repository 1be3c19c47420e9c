//! Cuts a text at its commas, and decides which of the segments belong to one person.

use regex::Regex;

use super::hints::{NameHints, Order, Source};
use super::order::{self, Layout};
use super::words::{self, PATRONYMIC, POSSIBLE_PARTICLE, family_score};
use crate::context::Context;
use crate::pieces::expressions;

expressions! {
    COMMA = ",";
    pub(super) SPACE = r"[\s~]";

    /// Matches a word. A full stop ends it even without a space, except in `J.-P.` and `К.[онески]`.
    pub(super) WORD = r"[^\s.]+ (?: \. [-\[] [^\s.]+ )* \.?";

    /// Matches up to six words that are each a name, a particle or initials.
    NAME_WORDS = r"^ (?: (?: %NAME_WORD% | %PARTICLE% | (?: %UPPER% %LOWER%? \.? -? ){1,3} ) (?: \s | $ ) ){1,6} $";
}

/// Splits a text at a separator. In BibTeX, a separator does not count inside braces, after a
/// backslash, or after an accent such as `\v`.
pub(super) fn split<'a>(text: &'a str, separator: &Regex, source: Source) -> Vec<&'a str> {
    let (mut parts, mut start, mut counted, mut depth) = (Vec::new(), 0, 0, 0);
    for found in separator.find_iter(text) {
        for c in text[counted..found.start()].chars() {
            depth += i32::from(c == '{') - i32::from(c == '}');
        }
        counted = found.start();
        let before = &text[..counted];
        let before = before
            .strip_suffix(|c| "uvHckdrb".contains(c))
            .unwrap_or(before);
        if source != Source::Bibtex || depth <= 0 && !before.ends_with('\\') {
            parts.push(&text[start..counted]);
            start = found.end();
        }
    }
    parts.push(&text[start..]);
    parts
}

/// The text between two commas.
pub(super) struct Segment<'a> {
    pub text: &'a str,
    pub words: Vec<&'a str>,
    source: Source,
}

/// Cuts a text at its commas.
pub(super) fn of(text: &str, source: Source) -> Vec<Segment<'_>> {
    let segments = split(text, &COMMA, source)
        .into_iter()
        .filter(|text| match source {
            Source::Typed => text.contains(char::is_alphabetic),
            Source::Field => !text.trim().is_empty(),
            Source::Printed | Source::Bibtex => true,
        });
    let segments = segments.map(|text| {
        let mut words = match source {
            Source::Bibtex => split(text, &SPACE, source),
            _ => WORD.find_iter(text).map(|word| word.as_str()).collect(),
        };
        words.retain(|word| !word.is_empty());
        Segment {
            text,
            words,
            source,
        }
    });
    segments.collect()
}

impl Segment<'_> {
    pub fn is_suffix(&self) -> bool {
        matches!(self.words[..], [word] if words::is_suffix(word, self.source))
    }

    fn is_initials(&self, word: &str) -> bool {
        words::is_initials(word, self.source)
    }

    /// The words that are neither initials nor particles.
    fn full_words(&self) -> Vec<&str> {
        let is_full = |word: &&str| !self.is_initials(word) && !POSSIBLE_PARTICLE.is_match(word);
        self.words.iter().copied().filter(is_full).collect()
    }

    /// Whether the words suggest that this is a family name and `next` its given names.
    fn is_family_of(&self, next: &Segment<'_>) -> bool {
        let (own, others) = (self.full_words(), next.full_words());
        let has_initials = self.words.len() > 1
            && self
                .words
                .iter()
                .any(|word| self.is_initials(word) && (word.ends_with('.') || !own.is_empty()));
        let starts_with_initials =
            |words: &[&str]| words.first().is_some_and(|word| self.is_initials(word));
        let is_given = |word: &&str| family_score(word) < 0 || PATRONYMIC.is_match(word);
        match (own.len(), others.len()) {
            (1, 0) if self.words.len() > 2 && !starts_with_initials(&self.words) => true,
            _ if has_initials => false,
            (0 | 1, _) | (_, 0) => true,
            (_, 1) => {
                !starts_with_initials(&next.words)
                    && (next.words.len() == 1 || is_given(&others[0]))
            }
            _ => others.iter().all(is_given) && !is_given(&own[0]),
        }
    }
}

/// What the commas of a text mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Commas {
    /// Each segment is a person: `Ана Ридова, Пане Зорев`
    BetweenPersons,
    /// Each two segments are a person: `Ридова, Ана, Зорев, Пане`
    Alternating,
    /// The words decide at each comma: `Ридова, Ана, Пане Зорев`
    Mixed,
    /// All the segments are one person: `Harlow, Jr., Peter`
    WithinPerson,
}

/// The meanings that the commas can have, the likeliest first.
pub(super) fn meanings(
    segments: &[Segment<'_>],
    hints: NameHints,
    context: &Context,
) -> &'static [Commas] {
    let starts_with_initials = segments
        .first()
        .is_some_and(|first| first.text.contains('.'));
    match hints.source {
        Source::Printed if hints.order == Order::GivenFirst || starts_with_initials => {
            &[Commas::BetweenPersons, Commas::Alternating]
        }
        Source::Printed => &[Commas::Alternating, Commas::BetweenPersons],
        Source::Typed => &[Commas::Mixed],
        Source::Bibtex => &[Commas::WithinPerson],
        Source::Field if !segments.iter().all(has_only_names) => &[],
        Source::Field if are_whole_names(segments, hints, context) => &[Commas::BetweenPersons],
        Source::Field if segments.len() > 2 && segments.len().is_multiple_of(2) => {
            &[Commas::Alternating]
        }
        Source::Field => &[],
    }
}

fn has_only_names(segment: &Segment<'_>) -> bool {
    let text = segment.text.trim();
    NAME_WORDS.is_match(text) && !segment.is_suffix() && !words::looks_like_body(text)
}

/// Whether each segment of a field clearly has both a family name and a given name. An even number
/// of them must also agree in their order, since `Lloyd Reed, Andrew J.` is one person.
fn are_whole_names(segments: &[Segment<'_>], hints: NameHints, context: &Context) -> bool {
    let is_one = segments.len() == 1;
    let is_whole =
        |it: &Segment<'_>| it.words.len() > 1 && !it.words.iter().all(|word| it.is_initials(word));
    let layout = |it: &Segment<'_>| order::layout(&it.words, hints, context);
    let is_family_first = |it: &Segment<'_>| matches!(layout(it), Some(Layout::FamilyFirst(length)) if is_one || !words::is_given(&it.words[..length].join(" ")));
    // One name in the order that its format expects is left to that format's rules.
    let is_expected = is_one && hints.order == Order::GivenFirst;
    segments.iter().all(is_whole)
        && (!is_one && !segments.len().is_multiple_of(2)
            || segments.iter().all(is_family_first)
            || !is_expected
                && segments
                    .iter()
                    .all(|it| layout(it) == Some(Layout::GivenFirst)))
}

/// Groups the segments into persons. A suffix such as `Jr.` belongs to the person before it.
pub(super) fn persons<'a>(mut rest: &'a [Segment<'a>], commas: Commas) -> Vec<&'a [Segment<'a>]> {
    let mut persons = Vec::new();
    while let [first, others @ ..] = rest {
        let length = match (commas, others.first().filter(|next| !next.is_suffix())) {
            (Commas::WithinPerson, _) => rest.len(),
            (Commas::Alternating, Some(_)) => 2,
            (Commas::Mixed, Some(next)) if first.is_family_of(next) => 2,
            _ => 1,
        };
        let has_suffix = rest.get(length).is_some_and(Segment::is_suffix);
        let (person, after) = rest.split_at(length + usize::from(has_suffix));
        persons.push(person);
        rest = after;
    }
    persons
}
