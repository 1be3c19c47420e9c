//! The parser of names, for every format.
//!
//! [`read`] splits a list at its separators. `segments` then decides which commas part persons,
//! `order` finds the family name where no comma marks it, and `form` writes `Family, Given`. A
//! format says what it knows through [`NameHints`].

mod form;
mod hints;
mod order;
mod segments;
mod words;

pub use hints::{NameHints, Order};
pub(crate) use words::has_family_ending;
pub use words::looks_like_body;

use crate::context::Context;
use crate::pieces::expressions;
use crate::values::trimmed;
use hints::Source;
use segments::{SPACE, Segment, WORD, split};

expressions! {
    /// Matches "and others" at the end of a list: `и др.`, `… [et al.]`
    ENDS_IN_OTHERS = r"(?: ^ | [,;]? \s? (?: \.\.\. | … )? \s ) %AND_OTHERS% $";

    /// Matches an academic title: `д-р`, `проф.`
    HONORIFIC = r"(?: ^ | \s ) (?i: д-р | м-р | проф\. | акад\. | доц\. | dr\.? | prof\. | чл\.-корр?\. ) \s";

    /// Matches a dash beside a space, which stands between two persons or within a double name.
    SPACED_DASH = r"\s? %DASH% \s | \s %DASH%";

    /// Matches an initial's full stop that has no space after it: `И.Л.`, `К.Ясенев`
    TIGHT_INITIAL = r"\. (?<next> %UPPER% )";

    /// Matches a name of one word: `Аноним`
    ONE_WORD = r"^ %NAME_WORD% $";
}

/// The names that a text lists.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct NameList {
    /// Each name in its stored form, and whether it is an organisation's.
    pub names: Vec<(String, bool)>,
    /// The list has an "et al."
    pub has_others: bool,
}

/// Reads a list of names. Returns `None` if the text is not what the hints accept.
pub fn read(text: &str, mut hints: NameHints, context: &Context) -> Option<NameList> {
    let mut list = NameList::default();
    let text = match hints.source {
        Source::Printed | Source::Typed => without_honorifics(text),
        Source::Field => bmj_text::tidy(text),
        Source::Bibtex => {
            let words = split(text, &SPACE, hints.source).into_iter();
            Vec::from_iter(words.filter(|word| !word.is_empty())).join(" ")
        }
    };
    let text = list.take_others(&text);
    if hints.source == Source::Typed && is_no_person(text) {
        list.names.push((trimmed(text).to_owned(), true));
        return Some(list);
    }
    for item in items(text, hints) {
        let item = list.take_others(item.trim());
        if !item.is_empty() {
            list.add(item, &mut hints, context)?;
        }
    }
    (list.has_others || !list.names.is_empty()).then_some(list)
}

/// The stored forms of the names in a part of a volume's line, if it holds names and nothing else.
pub fn list(text: &str, order: Order, context: &Context) -> Option<Vec<String>> {
    let names = read(text, NameHints::printed(order), context)?.names;
    (!names.is_empty()).then(|| names.into_iter().map(|(name, _)| name).collect())
}

/// Splits a list at its separators. An item can still hold several persons, with commas between.
fn items(text: &str, hints: NameHints) -> Vec<String> {
    let parts = |text| {
        hints
            .separator
            .map_or_else(|| vec![text], |it| split(text, it, hints.source))
    };
    let unbracketed = text.replace(['[', ']', '(', ')'], "");
    match hints.source {
        Source::Typed => parts(&unbracketed)
            .into_iter()
            .flat_map(split_at_dashes)
            .collect(),
        Source::Printed => Vec::from_iter(parts(text).into_iter().map(|part| {
            let part = part.trim_matches([' ', ',']);
            let inner = part.strip_prefix('[').and_then(|it| it.strip_suffix(']'));
            inner.unwrap_or(part).to_owned()
        })),
        _ => parts(text).into_iter().map(str::to_owned).collect(),
    }
}

/// Splits at each dash that has a whole name on both sides. Any other dash becomes a hyphen.
fn split_at_dashes(text: &str) -> Vec<String> {
    let is_whole = |text: &str| WORD.find_iter(text).nth(1).is_some();
    let mut parts: Vec<String> = Vec::new();
    for part in SPACED_DASH.split(text) {
        match parts.last_mut() {
            Some(before) if !(is_whole(before) && is_whole(part)) => before.extend(["-", part]),
            _ => parts.push(part.to_owned()),
        }
    }
    parts
}

impl NameList {
    /// Notes an "et al." at the end of the text, and returns the text without it.
    fn take_others<'a>(&mut self, text: &'a str) -> &'a str {
        let (text, has_others) = without_others(text);
        self.has_others |= has_others;
        text
    }

    /// Adds the names of one item. Returns `None` if the item is not what the hints accept.
    fn add(&mut self, item: &str, hints: &mut NameHints, context: &Context) -> Option<()> {
        let segments = segments::of(item, hints.source);
        if hints.source == Source::Bibtex
            && self.add_bibtex_exception(item, &segments, *hints, context)
        {
            return Some(());
        }
        let is_accepted = |person: &&[Segment<'_>]| {
            hints.source != Source::Printed
                || form::is_well_formed(person)
                || hints.order == Order::GivenFirst && ONE_WORD.is_match(item)
        };
        let persons = segments::meanings(&segments, *hints, context)
            .iter()
            .map(|commas| segments::persons(&segments, *commas))
            .find(|persons| persons.iter().all(is_accepted));
        let Some(persons) = persons else {
            // A volume's heading can have dashes between its names.
            let has_dashes = (hints.source, hints.order) == (Source::Printed, Order::FamilyFirst)
                && item.contains(" – ");
            let mut parts = has_dashes.then(|| item.split(" – "))?;
            return parts.try_for_each(|part| self.add(part, hints, context));
        };
        // Typed lists often invert only their first name: `Ridova, Ana, and Pane Zorev`.
        let later = if hints.source == Source::Typed {
            Order::GivenFirst
        } else {
            hints.order
        };
        for person in persons {
            self.names
                .push((form::stored(person, *hints, context), false));
            if person.len() > 1 {
                hints.order = later;
            }
        }
        hints.order = later;
        Some(())
    }

    /// Adds a BibTeX item that BibTeX's rules for one person's name do not cover, such as an
    /// organisation or `others`. Returns `false`, and adds nothing, for an ordinary name.
    fn add_bibtex_exception(
        &mut self,
        item: &str,
        segments: &[Segment<'_>],
        hints: NameHints,
        context: &Context,
    ) -> bool {
        let text = (hints.decode)(item);
        let is_body = matches!(segments, [Segment { words, .. }] if match words[..] {
            _ if words.iter().any(|word| word.starts_with(|c: char| c.is_ascii_digit())) => true,
            [word] => is_one_group(word),
            _ => looks_like_body(&text),
        });
        // A group that starts with a command, such as `{\v S}`, is only a letter.
        let mut words = segments.iter().flat_map(|segment| &segment.words);
        let is_protected = words.any(|word| is_one_group(word) && !word.starts_with("{\\"));
        let is_person = |name: &str| form::INVERTED.is_match(name) && !looks_like_body(name);
        let order = if without_others(&text).1 {
            Order::FamilyFirst
        } else {
            Order::GivenFirst
        };
        if item == "others" {
            self.has_others = true;
        } else if let Some(name) = labelled_name(segments, hints) {
            self.names.push(name);
        } else if is_body && !hints.is_trusted && text.split(" and ").all(is_person) {
            // Some programs put braces around persons too, to keep their capitals.
            self.names
                .extend(text.split(" and ").map(|name| (name.to_owned(), false)));
        } else if is_body {
            self.names.push((text, true));
        } else if !hints.is_trusted
            && !is_protected
            && let Some(corrected) =
                read(&text, NameHints::new(Source::Field, order, None), context)
        {
            self.names.extend(corrected.names);
            self.has_others |= corrected.has_others;
        } else {
            return false;
        }
        true
    }
}

/// Reads BibLaTeX's `family=Molen, given=Anke, prefix=van der`.
fn labelled_name(segments: &[Segment<'_>], hints: NameHints) -> Option<(String, bool)> {
    let part = |key: &str| {
        let mut pairs = segments
            .iter()
            .filter_map(|it| it.text.trim_matches([' ', '"']).split_once('='));
        let (_, value) = pairs.find(|(own, _)| own.trim().eq_ignore_ascii_case(key))?;
        Some((hints.decode)(value.trim())).filter(|text| !text.is_empty())
    };
    let family = part("family")?;
    let parts = [
        [part("prefix"), Some(family)],
        [
            part("given").or_else(|| part("given-i")),
            part("patronymic"),
        ],
        [part("suffix"), None],
    ];
    let mut parts =
        Vec::from(parts.map(|part| Vec::from_iter(part.into_iter().flatten()).join(" ")));
    parts.retain(|part| !part.is_empty());
    Some((
        parts.join(", "),
        parts.len() == 1 && looks_like_body(&parts[0]),
    ))
}

/// Whether one pair of braces encloses the whole word: `{Speech Council}`, but not `{\v S}{\'i}r`.
fn is_one_group(word: &str) -> bool {
    let mut depth = 0;
    let end = word.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    });
    word.starts_with('{') && end.is_some_and(|end| end + 1 == word.len())
}

/// Whether a typed heading is an organisation's name, or has ordinary words that no name has.
pub(crate) fn is_no_person(text: &str) -> bool {
    let is_ordinary = |word: &str| {
        word.starts_with(char::is_lowercase)
            && word.chars().count() > 3
            && !word.contains(char::is_uppercase)
            && !words::POSSIBLE_PARTICLE.is_match(word)
    };
    looks_like_body(text) || !text.contains(',') && text.split(' ').skip(1).any(is_ordinary)
}

/// The names without an "et al." at their end, and whether they had one.
pub fn without_others(names: &str) -> (&str, bool) {
    ENDS_IN_OTHERS
        .find(names)
        .map_or((names, false), |others| (&names[..others.start()], true))
}

/// The text without academic titles. It is searched twice, because titles come in pairs.
pub(crate) fn without_honorifics(text: &str) -> String {
    HONORIFIC
        .replace_all(&HONORIFIC.replace_all(text, " "), " ")
        .trim()
        .to_owned()
}

/// Corrects the spaces of an inverted name: `Конески ,Б.Л.` becomes `Конески, Б. Л.`
pub fn tidy_inverted(name: &str) -> String {
    let parts = name
        .split(',')
        .map(str::trim)
        .filter(|part| !part.is_empty());
    TIGHT_INITIAL
        .replace_all(&Vec::from_iter(parts).join(", "), ". $next")
        .into_owned()
}
