//! Turns a query's words into weighted query terms, each with the expansions that can match it.

use std::rc::Rc;

use bmj_model::Zone;
use bmj_text::Families;

use super::parse::{ParsedQuery, ParsedWord, as_year};
use crate::Index;
use crate::query::word::{Closeness, IndexTerm, Word, frequency};
use crate::zones::Zones;

/// A word that no record has may be wrong rather than rare, so it gets at most this share of the highest weight.
const UNKNOWN_WORD_FACTOR: f32 = 0.8;
/// A number other than a year weighs less, because pages and issues are often cited differently.
const NUMBER_FACTOR: f32 = 0.6;

/// The index terms that one word matches, for each segment.
pub struct IndexTerms<'a>(pub Vec<Vec<IndexTerm<'a>>>);

impl IndexTerms<'_> {
    fn iter(&self) -> impl Iterator<Item = &IndexTerm<'_>> {
        self.0.iter().flatten()
    }

    /// Estimates how many records have the word. Prefixes and substrings count only if no record has the whole word.
    pub fn frequency(&self) -> u32 {
        let count = |least: Closeness| -> u32 {
            let segments = self.0.iter();
            let words = segments.flat_map(|terms| terms.chunk_by(|a, b| a.word == b.word));
            let counts = words.filter_map(|in_zones| {
                let close = in_zones.iter().filter(|term| term.closeness >= least);
                close.map(|term| term.info.doc_freq).max()
            });
            counts.sum()
        };
        match count(Closeness::Inflected) {
            0 => count(Closeness::Initial),
            whole => whole,
        }
    }
}

/// How an expansion relates to the word that was typed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ExpansionKind {
    /// The word itself, in any script or inflection.
    Original,
    /// Another way to cite the same thing: `1967` for `1967a`, `18` for `XVIII`, or a periodical's initials.
    Shorthand,
    /// A word or phrase from the thesaurus, in the language with this code.
    Translation(&'static str),
    /// The correction of a typo, with this many edits.
    Correction(usize),
}

impl ExpansionKind {
    pub fn is_correction(self) -> bool {
        matches!(self, ExpansionKind::Correction(_))
    }
}

/// One alternative by which a record can match a query term. The record must have all its words.
pub struct Expansion<'a> {
    pub kind: ExpansionKind,
    pub text: String,
    pub words: Vec<IndexTerms<'a>>,
}

/// One word of the query. A record matches it by matching any of its expansions.
pub struct QueryTerm<'a> {
    pub typed: String,
    pub word: Word,
    /// A rarer term weighs more. An optional term weighs 0.
    pub weight: f32,
    pub expansions: Vec<Rc<Expansion<'a>>>,
}

impl QueryTerm<'_> {
    pub fn is_required(&self) -> bool {
        self.weight > 0.0
    }

    /// Whether the catalogue or the thesaurus has the word without any correction.
    pub fn is_known(&self) -> bool {
        let is_same_word = |term: &IndexTerm<'_>| term.closeness >= Closeness::Loose;
        self.expansions.iter().any(|it| match it.kind {
            ExpansionKind::Original => it.words[0].iter().any(is_same_word),
            other => !other.is_correction(),
        })
    }

    /// Returns how many postings must be read to find all the records that match the term.
    pub fn cost(&self) -> u64 {
        let words = self.expansions.iter().flat_map(|it| &it.words);
        words.flat_map(|it| &it.0).map(|it| frequency(it)).sum()
    }

    /// Estimates how many records match the term. Corrections count only if nothing else matches.
    pub fn frequency(&self) -> u32 {
        let count = |of_corrections: bool| -> u32 {
            let words = self.expansions.iter().filter(|it| it.words.len() == 1);
            let counted = words.filter(|it| it.kind.is_correction() == of_corrections);
            counted.map(|it| it.words[0].frequency()).sum()
        };
        match count(false) {
            0 => count(true),
            uncorrected => uncorrected,
        }
    }
}

/// The same number in the other numerals, or the year of `1967a`.
fn other_spelling(word: &str) -> Option<String> {
    const VOLUMES: std::ops::Range<u32> = 1..200;
    let roman = |number| bmj_text::roman_numeral(number).to_lowercase();
    let latin = word.replace('х', "x").replace('і', "i");
    match word.parse::<u32>() {
        Ok(number) => VOLUMES.contains(&number).then(|| roman(number)),
        Err(_) if latin.chars().all(|c| "ivxlc".contains(c)) => VOLUMES
            .into_iter()
            .find(|number| roman(*number) == latin)
            .map(|number| number.to_string()),
        Err(_) => as_year(word).map(|year| year.to_string()),
    }
}

/// The terms of one query, with the index and the zones in which they are searched.
pub struct QueryTerms<'a> {
    pub index: &'a Index,
    pub zones: Zones,
    pub all: Vec<QueryTerm<'a>>,
}

impl Index {
    pub(super) fn look_up(&self, word: &Word, zones: Zones) -> IndexTerms<'_> {
        let lexicons = self.segments.iter().map(|segment| &segment.lexicon);
        IndexTerms(lexicons.map(|lexicon| word.terms(lexicon, zones)).collect())
    }

    /// Returns the inverse document frequency, which is the weight of a word that this many records have.
    pub(super) fn idf(&self, frequency: u32) -> f32 {
        let rarity = self.documents as f32 / (1.0 + frequency as f32);
        (1.0 + rarity).ln().max(0.1)
    }
}

impl<'a> QueryTerms<'a> {
    /// Makes the query's terms, with every kind of expansion but corrections.
    pub fn of(query: &ParsedQuery, zones: Zones, index: &'a Index) -> QueryTerms<'a> {
        let all = Vec::new();
        let mut terms = QueryTerms { index, zones, all };
        query.words.iter().for_each(|word| terms.add_word(word));
        if zones.contains(Zone::Title) {
            let mut places = Vec::from_iter(0..terms.all.len());
            places.retain(|at| !bmj_text::is_function_word(&terms.all[*at].word.typed));
            (0..places.len()).for_each(|first| terms.add_translations(&places[first..]));
        }
        let required_words = query.words.iter().filter(|it| !it.is_optional).count();
        for (typed, identifier) in query.identifiers.iter().filter(|_| zones == Zones::ANY) {
            let word = Word::new(identifier, Closeness::Typed);
            let found = terms.expansion(ExpansionKind::Shorthand, typed, [&word], Zones::SHORTHAND);
            // Most records lack their identifiers, so an unknown identifier in a citation is optional.
            terms.all.push(QueryTerm {
                typed: typed.clone(),
                word,
                weight: f32::from(found.is_some() || required_words < 2),
                expansions: Vec::from_iter(found),
            });
        }
        terms.set_weights();
        terms
    }

    /// Looks up the words of an expansion. Returns `None` if one of them is in no record.
    pub fn expansion<'w>(
        &self,
        kind: ExpansionKind,
        text: &str,
        words: impl IntoIterator<Item = &'w Word>,
        zones: Zones,
    ) -> Option<Rc<Expansion<'a>>> {
        let look_up = |word: &Word| {
            let mut terms = self.index.look_up(word, zones);
            if let ExpansionKind::Translation(language) = kind {
                for term in terms.0.iter_mut().flatten() {
                    term.families = Families::of_language(language);
                }
            }
            Some(terms).filter(|terms| terms.iter().next().is_some())
        };
        let words = words.into_iter().map(look_up).collect::<Option<_>>()?;
        let text = text.to_owned();
        Some(Rc::new(Expansion { kind, text, words }))
    }

    fn add_word(&mut self, parsed: &ParsedWord) {
        let (text, letters) = (&parsed.text, parsed.text.chars().count());
        // A short word must match more closely, because too many longer words contain it.
        let min_closeness = match letters {
            _ if parsed.is_optional => Closeness::Transliterated,
            5.. => Closeness::Substring,
            4 => Closeness::Prefix,
            _ if parsed.is_abbreviated => Closeness::Prefix,
            _ => Closeness::Inflected,
        };
        let word = Word::forgiving(text.clone(), min_closeness);
        let original =
            |word: &Word| self.expansion(ExpansionKind::Original, text, [word], self.zones);
        let mut expansions = Vec::from_iter(original(&word));
        // A short word that matches nothing may be unfinished.
        if expansions.is_empty() && min_closeness == Closeness::Inflected {
            expansions.extend(original(&Word::new(text, Closeness::Prefix)));
        }
        let may_be_initials = parsed.typed.chars().filter(|c| c.is_uppercase()).count() > 1
            || expansions.is_empty()
            || word.min_closeness == Closeness::Transliterated;
        let may_be_shorthand = may_be_initials && letters > 1 && !parsed.is_optional
            || text.starts_with(char::is_numeric);
        let other = other_spelling(text);
        let shorthands = may_be_shorthand.then_some(text).into_iter().chain(&other);
        let shorthands = shorthands
            .filter(|_| self.zones == Zones::ANY)
            .map(|it| (it, Zones::SHORTHAND));
        for (spelling, zones) in shorthands.chain(other.iter().map(|it| (it, self.zones))) {
            let word = Word::new(spelling, Closeness::Transliterated);
            expansions.extend(self.expansion(ExpansionKind::Shorthand, text, [&word], zones));
        }
        let is_repeated = self.all.iter().any(|term| term.word.typed == word.typed);
        expansions.retain(|_| !is_repeated);
        self.all.push(QueryTerm {
            typed: parsed.typed.clone(),
            word,
            weight: f32::from(!parsed.is_optional && !is_repeated),
            expansions,
        });
    }

    /// Translates the word or phrase at the start of `places`, which are indexes of query terms. A
    /// phrase's translation becomes an expansion of each of the phrase's terms.
    fn add_translations(&mut self, places: &[usize]) {
        let zones = self.zones.within(Zones::TOPIC);
        let words = Vec::from_iter(places.iter().map(|at| &self.all[*at].word));
        for (length, entry) in self.index.thesaurus().named_by(&words) {
            let phrase = &places[..length];
            if phrase.iter().any(|at| self.all[*at].is_required()) {
                let translations = Vec::from_iter(entry.terms.iter().filter_map(|term| {
                    let kind = ExpansionKind::Translation(term.language);
                    self.expansion(kind, &term.text, &term.words, zones)
                }));
                for at in phrase {
                    self.all[*at].expansions.extend_from_slice(&translations);
                }
            }
        }
    }

    /// Weighs each required term by how few records its expansions match.
    pub fn set_weights(&mut self) {
        for term in self.all.iter_mut().filter(|term| term.is_required()) {
            term.weight = self.index.idf(term.frequency().max(1));
            if term.expansions.iter().all(|it| it.kind.is_correction()) {
                term.weight = term.weight.min(UNKNOWN_WORD_FACTOR * self.index.idf(1));
            }
            if term.word.typed.starts_with(char::is_numeric) && as_year(&term.word.typed).is_none()
            {
                term.weight *= NUMBER_FACTOR;
            }
        }
    }
}
