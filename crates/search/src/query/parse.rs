//! Parses the text of a search box. There are no syntax errors: a mark without a meaning counts as a space.

use std::ops::Range;

use bmj_model::{ClassCode, Field, Matching, Row};

use crate::query::word::{Closeness, Word};
use crate::zones::Zones;

/// One thing that a query asks for: a word, a phrase or a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Clause {
    Word(Word),
    /// Words that must stand next to each other, in this order.
    Phrase(Vec<Word>),
    /// Words that must all be in one form of one person's name.
    Name(Vec<Word>),
}

/// What one row of a search asks for, and what it excludes.
#[derive(Clone, Debug)]
pub struct Query {
    pub zones: Zones,
    /// One clause of each group has to match.
    pub groups: Vec<Vec<Clause>>,
    /// The words that are typed more than once. `groups` has each of them once.
    pub repeated: Vec<Word>,
    pub excluded: Vec<Clause>,
}

/// A word or a quoted phrase, with the operators before it. Each word comes with whether it ends in `*`.
#[derive(Default)]
struct Piece {
    words: Vec<(String, bool)>,
    is_quoted: bool,
    is_excluded: bool,
    is_alternative: bool,
    /// Whether a `;` stands before it, which starts another person's name.
    is_apart: bool,
}

const DOUBLE_QUOTES: [char; 13] = [
    '"', '„', '“', '”', '‟', '«', '»', '‹', '›', '″', '＂', '「', '」',
];

fn opens_quote(gap: &str, is_first: bool) -> bool {
    let before_single = gap.strip_suffix(|c| bmj_text::is_apostrophe(c) || c == '‚');
    gap.contains(DOUBLE_QUOTES)
        || before_single.is_some_and(|before| is_first || before.ends_with([' ', '-']))
}

/// Returns the offset just after the closing quote, if the text between two words has one.
fn closing_quote(gap: &str, is_double: bool) -> Option<usize> {
    let mut quotes = gap.match_indices(|c| {
        if is_double {
            DOUBLE_QUOTES.contains(&c)
        } else {
            bmj_text::is_apostrophe(c)
        }
    });
    quotes.next().map(|(at, quote)| at + quote.len())
}

fn pieces(text: &str) -> Vec<Piece> {
    let ranges: Vec<Range<usize>> = bmj_text::word_ranges(text).collect();
    let gap_after =
        |at: usize| &text[ranges[at].end..ranges.get(at + 1).map_or(text.len(), |next| next.start)];
    let word = |at: usize| {
        (
            bmj_text::words(&text[ranges[at].clone()]).collect(),
            gap_after(at).starts_with('*'),
        )
    };
    let mut pieces: Vec<Piece> = Vec::new();
    let mut piece = Piece::default();
    let (mut at, mut gap) = (0, &text[..ranges.first().map_or(0, |first| first.start)]);
    while at < ranges.len() {
        let before_dash = gap
            .trim_end_matches(|c| DOUBLE_QUOTES.contains(&c) || bmj_text::is_apostrophe(c))
            .strip_suffix(bmj_text::is_dash);
        piece.is_excluded |= before_dash.is_some_and(|before| {
            before.ends_with(char::is_whitespace) || (at == 0 && before.is_empty())
        });
        piece.is_apart |= gap.contains(';');
        let is_double = gap.contains(DOUBLE_QUOTES);
        let quoted = (at..ranges.len())
            .filter(|_| opens_quote(gap, at == 0))
            .find_map(|last| Some((last, closing_quote(gap_after(last), is_double)?)));
        // An exclusion covers a whole hyphenated word, as in "-македонско-турски".
        let joined = (at..ranges.len())
            .find(|last| !piece.is_excluded || gap_after(*last) != "-")
            .unwrap_or(at);
        let (last, closed_at) = quoted.unwrap_or((joined, 0));
        let is_between = quoted.is_none() && at + 1 < ranges.len();
        match &text[ranges[at].clone()] {
            "OR" | "ИЛИ" if is_between && !pieces.is_empty() => piece.is_alternative = true,
            "NOT" if is_between => piece.is_excluded = true,
            "AND" if is_between && !pieces.is_empty() => {}
            _ => pieces.push(Piece {
                words: (at..=last).map(word).collect(),
                is_quoted: quoted.is_some(),
                ..std::mem::take(&mut piece)
            }),
        }
        (at, gap) = (last + 1, &gap_after(last)[closed_at..]);
    }
    pieces
}

fn clause(piece: Piece, zones: Zones, matching: Matching) -> Clause {
    let count = piece.words.len();
    let is_name = zones.are_names() && count > 1;
    let min_closeness = |at: usize| match matching {
        Matching::Exact => Closeness::Typed,
        Matching::PartOfPhrase if at == 0 && !is_name => Closeness::Substring,
        Matching::PartOfPhrase if at + 1 == count || is_name => Closeness::Prefix,
        _ if piece.is_quoted => Closeness::Loose,
        _ if piece.is_excluded => Closeness::Inflected,
        _ if is_name => Closeness::Initial,
        _ => Closeness::Substring,
    };
    let mut words: Vec<Word> = piece
        .words
        .iter()
        .enumerate()
        .map(|(at, (typed, is_prefix))| {
            Word::with_options(typed.clone(), min_closeness(at), *is_prefix)
        })
        .collect();
    match count {
        1 => Clause::Word(words.remove(0)),
        _ if is_name => Clause::Name(words),
        _ => Clause::Phrase(words),
    }
}

impl Query {
    /// Reads the text of a row, with its quotes, alternatives and excluded words.
    pub fn parse(row: &Row, matching: Matching) -> Query {
        let zones = Zones::searched_by(row.field);
        let mut query = Query {
            zones,
            groups: Vec::new(),
            repeated: Vec::new(),
            excluded: Vec::new(),
        };
        if let (Field::Class, Ok(code)) = (row.field, row.text.parse::<ClassCode>()) {
            let word = Word::new(&code.to_string().replace('.', "x"), Closeness::Typed);
            query.groups.push(vec![Clause::Word(word)]);
            return query;
        }
        let mut joined: Vec<Piece> = Vec::new();
        for mut piece in pieces(&row.text) {
            let is_phrase =
                matches!(matching, Matching::Phrase | Matching::PartOfPhrase) && !piece.is_excluded;
            piece.is_quoted |= is_phrase;
            let is_plain = |piece: &Piece| !piece.is_excluded && (is_phrase || !piece.is_quoted);
            let continues = if zones.are_names() {
                !piece.is_apart
            } else {
                is_phrase
            };
            let can_join = continues && is_plain(&piece) && !piece.is_alternative;
            match joined.last_mut() {
                Some(last) if can_join && is_plain(last) => last.words.append(&mut piece.words),
                _ => joined.push(piece),
            }
        }
        for piece in joined {
            let (is_excluded, is_alternative) = (piece.is_excluded, piece.is_alternative);
            let mut clauses = vec![clause(piece, zones, matching)];
            // "Блаже Конески" is also the author Конески, Блаже.
            if let (Field::Any, [Clause::Phrase(words)]) = (row.field, &clauses[..])
                && words.len() <= 3
            {
                clauses.push(Clause::Name(words.clone()));
            }
            match query.groups.last_mut() {
                _ if is_excluded => query.excluded.extend(clauses),
                Some(group) if is_alternative => group.extend(clauses),
                _ => query.groups.push(clauses),
            }
        }
        query.set_repeats_apart();
        query
    }

    fn set_repeats_apart(&mut self) {
        for group in std::mem::take(&mut self.groups) {
            match &group[..] {
                [Clause::Word(word)] if self.groups.contains(&group) => {
                    if !self.repeated.contains(word) {
                        self.repeated.push(word.clone());
                    }
                }
                _ => self.groups.push(group),
            }
        }
    }

    /// Whether the text has only words, without quotes, alternatives, exclusions or asterisks.
    pub fn is_plain(text: &str) -> bool {
        let is_plain = |piece: &Piece| {
            !(piece.is_quoted
                || piece.is_excluded
                || piece.is_alternative
                || piece.words.iter().any(|(_, is_prefix)| *is_prefix))
        };
        pieces(text).iter().all(is_plain)
    }

    pub fn is_empty(&self) -> bool {
        self.groups.is_empty() && self.excluded.is_empty()
    }
}
