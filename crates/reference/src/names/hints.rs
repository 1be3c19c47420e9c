//! What a format knows about the names in it.

use regex::Regex;

use crate::pieces::expressions;

expressions! {
    PRINTED_SEPARATOR = r"\s? ; \s? | ,? \s %AND% \s | \s / \s";
    TYPED_SEPARATOR = r"\s? [;/&] \s? | ,? \s (?: %AND% | in | И | AND ) \s";
    CELL_SEPARATOR = r"\s (?: and | и | & ) \s";
    BIBTEX_SEPARATOR = r"(?i) (?: ^ | [\s,] ) (?: and (?: $ | [\s,]+ ) )+";
}

/// The order that a name is expected in, for when its words do not show the order.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Order {
    FamilyFirst,
    GivenFirst,
}

/// Where a text comes from, which says how much the parser may guess.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Printed,
    Typed,
    Field,
    Bibtex,
}

/// What a format tells [`read`](super::read) about its names.
#[derive(Clone, Copy)]
pub struct NameHints {
    pub(super) source: Source,
    pub(super) order: Order,
    /// Matches what stands between the names of a list, apart from commas.
    pub(super) separator: Option<&'static Regex>,
    /// Turns the format's markup into plain text.
    pub(super) decode: fn(&str) -> String,
    /// The text is known to follow its format's rules, so nothing in it is corrected.
    pub(super) is_trusted: bool,
}

impl NameHints {
    pub(super) fn new(source: Source, order: Order, separator: Option<&'static Regex>) -> Self {
        NameHints {
            source,
            order,
            separator,
            decode: str::to_owned,
            is_trusted: false,
        }
    }

    /// For a part of a volume's line, which may hold no names at all. It is accepted only if every
    /// name is well formed.
    pub fn printed(order: Order) -> Self {
        Self::new(Source::Printed, order, Some(&PRINTED_SEPARATOR))
    }

    /// For names that someone has typed in any style. The parser always gives its best guess, and
    /// normalises capitals and initials.
    pub fn typed(order: Order) -> Self {
        Self::new(Source::Typed, order, Some(&TYPED_SEPARATOR))
    }

    /// For a field that should hold one `Family, Given`, as in RIS. The text is parsed only if it
    /// clearly holds several names, or one name without the comma. Otherwise the caller keeps it.
    pub fn field() -> Self {
        Self::new(Source::Field, Order::FamilyFirst, None)
    }

    /// As [`field`](Self::field), for a table's cell, where "and" can join names too.
    pub fn cell() -> Self {
        Self::new(Source::Field, Order::FamilyFirst, Some(&CELL_SEPARATOR))
    }

    /// For a BibTeX list, where braces hold words together and a word in lower case starts the
    /// family name. Unless the file `is_trusted`, a name that clearly breaks these rules is corrected.
    pub fn bibtex(decode: fn(&str) -> String, is_trusted: bool) -> Self {
        let hints = Self::new(Source::Bibtex, Order::GivenFirst, Some(&BIBTEX_SEPARATOR));
        NameHints {
            decode,
            is_trusted,
            ..hints
        }
    }
}
