//! One word of a query, and the index terms of a segment that it matches.

use std::cell::LazyCell;

use bmj_model::Zone;
use bmj_text::Families;
use tantivy::postings::TermInfo;

use crate::segment::lexicon::Lexicon;
use crate::segment::spellings::WordId;
use crate::zones::{Zones, weight};

/// How closely a record's word matches a query's word, from the loosest match to the closest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Closeness {
    /// The record has only an initial for this given name.
    Initial,
    Substring,
    Prefix,
    Inflected,
    /// The words are the same once diacritics are ignored.
    Loose,
    /// The same word in another script.
    Transliterated,
    Typed,
}

/// The score of one step of closeness. It exceeds the zone weights of the longest query, so zones only break ties.
const STEP: u16 = 512;
const SHORTEST_PREFIX: usize = 2;
const SHORTEST_SUBSTRING: usize = 3;
/// A substring in another script must have this many letters, so that `вид` does not find "evidential".
const SHORTEST_READING_SUBSTRING: usize = 5;

/// The consonants, except r, which can form a syllable.
const CONSONANTS: &str = "bcdfghjklmnpqstvwxzбвгдѓжзѕјклљмнњпстќфхцчџш";

impl Closeness {
    /// Returns what a match of this closeness adds to the score of the strict search.
    pub fn score(self) -> u16 {
        (self as u16 + 1) * STEP
    }
}

/// A word of a query, with the readings and stems by which it is looked up.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    pub typed: String,
    /// The loosest match that is accepted.
    pub min_closeness: Closeness,
    /// Whether the word ends in `*`, and so matches every word that starts with it.
    pub is_prefix: bool,
    readings: Vec<String>,
    stems: Vec<String>,
}

/// An index term (a word in a zone) that a query's word matches, with the score of that match.
#[derive(Clone, Copy)]
pub struct IndexTerm<'a> {
    pub word: WordId,
    pub info: &'a TermInfo,
    pub score: u16,
    pub closeness: Closeness,
    pub zone: Zone,
    /// The match counts only in records whose title can be in one of these families of languages.
    pub families: Families,
}

/// Returns the total length of the terms' posting lists.
pub fn frequency(terms: &[IndexTerm<'_>]) -> u64 {
    terms.iter().map(|term| u64::from(term.info.doc_freq)).sum()
}

/// A word of the lexicon that a query's word matches, how closely, and the zones in which that match counts.
type WordMatch = (WordId, Closeness, Zones);

impl Word {
    pub fn new(typed: &str, min_closeness: Closeness) -> Word {
        Word::with_options(typed.to_owned(), min_closeness, false)
    }

    /// Computes only those readings and stems that `min_closeness` calls for.
    pub fn with_options(typed: String, min_closeness: Closeness, is_prefix: bool) -> Word {
        // An abbreviation such as `МЈ` must match closely, or its j would be read as i and find "ми" and "mixed".
        let has_a_j = typed.contains(['j', 'ј']) && (2..=3).contains(&typed.chars().count());
        let is_an_abbreviation = has_a_j && typed.chars().all(|c| CONSONANTS.contains(c));
        let min_closeness =
            if is_an_abbreviation && !is_prefix && min_closeness != Closeness::Initial {
                min_closeness.max(Closeness::Transliterated)
            } else {
                min_closeness
            };
        let readings = if min_closeness < Closeness::Typed {
            bmj_text::readings(&typed)
        } else {
            Vec::new()
        };
        let stems = if min_closeness <= Closeness::Inflected && !is_prefix {
            bmj_text::stems(&typed, &readings)
        } else {
            Vec::new()
        };
        Word {
            typed,
            min_closeness,
            is_prefix,
            readings,
            stems,
        }
    }

    /// Makes a word that also has the stems of [`bmj_text::wider_stems`], and so matches more inflections.
    pub fn forgiving(typed: String, min_closeness: Closeness) -> Word {
        let mut word = Word::with_options(typed, min_closeness, false);
        if !word.stems.is_empty() {
            word.stems =
                bmj_text::with_twins([word.stems, bmj_text::wider_stems(&word.typed)].concat());
        }
        word
    }

    /// Makes a word of a known language, which matches only its inflections in that language.
    pub fn of_language(typed: String, language: &str) -> Word {
        Word {
            stems: bmj_text::stems_in(language, &typed),
            readings: Vec::new(),
            min_closeness: Closeness::Inflected,
            is_prefix: false,
            typed,
        }
    }

    pub fn readings(&self) -> &[String] {
        &self.readings
    }

    pub fn stems(&self) -> &[String] {
        &self.stems
    }

    pub fn letters(&self) -> usize {
        self.typed.chars().count()
    }

    /// Whether the word is one letter, such as `б`, or romanises one letter, such as `zh`.
    fn is_initial(&self) -> bool {
        self.letters() == 1
            || (self.letters() == 2 && self.readings.iter().any(|reading| reading.len() == 1))
    }

    fn is_number(&self) -> bool {
        self.typed.bytes().all(|b| b.is_ascii_digit())
    }

    /// Whether the word comes from [`Word::of_language`], and so is looked up by its stems alone.
    fn has_only_stems(&self) -> bool {
        self.readings.is_empty() && !self.stems.is_empty()
    }

    /// Adds the words that equal this one or start with it, as typed or in another script.
    fn add_spellings(&self, lexicon: &Lexicon, found: &mut Vec<WordMatch>) {
        let matches_prefixes =
            self.is_prefix || (self.min_closeness <= Closeness::Prefix && !self.is_number());
        // A single letter starts too many words, so it matches as a prefix only in names, where it is an initial.
        let prefix_zones = |prefix: &str| {
            let is_short = self.letters() == 1 || prefix.chars().count() < SHORTEST_PREFIX;
            match is_short && !self.is_prefix {
                true => Zones::NAMES,
                false => Zones::ANY,
            }
        };
        let words = lexicon.with_prefix(&self.typed);
        for (word, id) in words.take_while(|(word, _)| matches_prefixes || *word == self.typed) {
            found.push(match word == self.typed {
                true => (id, Closeness::Typed, Zones::ANY),
                false => (id, Closeness::Prefix, prefix_zones(&self.typed)),
            });
        }
        let faithful = LazyCell::new(|| bmj_text::faithful_reading(&self.typed));
        for own in &self.readings {
            let (readings, zones) = (lexicon.with_reading_prefix(own), prefix_zones(own));
            for (reading, id) in readings.take_while(|(other, _)| matches_prefixes || other == own)
            {
                found.push(match reading == own {
                    true if lexicon.word(id) == self.typed => continue,
                    true if bmj_text::faithful_reading(lexicon.word(id)) == *faithful => {
                        (id, Closeness::Transliterated, Zones::ANY)
                    }
                    true if self.min_closeness > Closeness::Loose => continue,
                    true => (id, Closeness::Loose, Zones::ANY),
                    false => (id, Closeness::Prefix, zones),
                });
            }
        }
    }

    fn add_inflections(&self, lexicon: &Lexicon, found: &mut Vec<WordMatch>) {
        for id in self.stems.iter().flat_map(|stem| lexicon.with_stem(stem)) {
            let closeness = match self.has_only_stems() && lexicon.word(id) == self.typed {
                true => Closeness::Typed,
                false => Closeness::Inflected,
            };
            found.push((id, closeness, Zones::ANY));
        }
    }

    /// Adds each title word that has the query's word as a substring.
    fn add_substrings(&self, lexicon: &Lexicon, found: &mut Vec<WordMatch>) {
        if self.is_prefix || self.is_number() || self.letters() < SHORTEST_SUBSTRING {
            return;
        }
        let is_long = self.letters() >= SHORTEST_READING_SUBSTRING;
        let is_usable = |reading: &&String| {
            is_long && reading.len() >= SHORTEST_SUBSTRING && **reading != self.typed
        };
        for part in self.readings.iter().filter(is_usable).chain([&self.typed]) {
            let words = lexicon.in_titles_containing(part);
            found.extend(words.map(|id| (id, Closeness::Substring, Zones::TITLE)));
        }
    }

    /// Adds the initials that can stand for this given name.
    fn add_initials(&self, lexicon: &Lexicon, found: &mut Vec<WordMatch>) {
        for initial in self.readings.iter().filter_map(|reading| reading.get(..1)) {
            let readings = lexicon.with_reading_prefix(initial);
            let words = readings.take_while(|(reading, _)| *reading == initial);
            found.extend(words.map(|(_, id)| (id, Closeness::Initial, Zones::NAMES)));
        }
    }

    fn candidates(&self, lexicon: &Lexicon, zones: Zones) -> Vec<WordMatch> {
        let mut found = Vec::new();
        if !self.has_only_stems() {
            self.add_spellings(lexicon, &mut found);
        }
        if !zones.are_names() {
            self.add_inflections(lexicon, &mut found);
        }
        if self.min_closeness <= Closeness::Substring && zones.contains(Zone::Title) {
            self.add_substrings(lexicon, &mut found);
        }
        if self.min_closeness == Closeness::Initial && !self.is_initial() {
            self.add_initials(lexicon, &mut found);
        }
        found
    }

    /// Returns the index terms that the word matches in these zones, in the order of the lexicon's words.
    pub fn terms<'a>(&self, lexicon: &'a Lexicon, zones: Zones) -> Vec<IndexTerm<'a>> {
        let mut candidates = self.candidates(lexicon, zones);
        candidates
            .sort_unstable_by_key(|(word, closeness, _)| (*word, std::cmp::Reverse(*closeness)));
        let mut terms = Vec::with_capacity(candidates.len());
        for expansions in candidates.chunk_by(|a, b| a.0 == b.0) {
            let word = expansions[0].0;
            let in_zones = lexicon.terms(word).iter();
            for (zone, info) in in_zones.filter(|(zone, _)| zones.contains(*zone)) {
                // Names are not inflected: Петров is not Петрова.
                let holds_here = |(_, closeness, only): &&WordMatch| {
                    (*only == Zones::ANY || only.contains(*zone))
                        && !(*closeness == Closeness::Inflected && Zones::NAMES.contains(*zone))
                };
                let Some(&(_, closeness, _)) = expansions.iter().find(holds_here) else {
                    continue;
                };
                let score = match zone {
                    // In a search of all fields, a word of a class's name must match whole, and ranks low.
                    Zone::Class if zones == Zones::ANY => {
                        (closeness >= Closeness::Loose).then(|| Closeness::Initial.score())
                    }
                    // A match in an annotation ranks last, because an annotation mentions much that the work is not
                    // about.
                    Zone::Annotation => Some(closeness as u16 + 1),
                    _ => Some(closeness.score() + weight(*zone)),
                };
                terms.extend(score.map(|score| IndexTerm {
                    word,
                    info,
                    score,
                    closeness,
                    zone: *zone,
                    families: Families::ALL,
                }));
            }
        }
        terms
    }

    /// Whether a match with this score is evidence of a name, and not just a matching initial.
    pub fn identifies(&self, score: u16) -> bool {
        score >= Closeness::Substring.score()
            && (!self.is_initial() || score >= Closeness::Loose.score())
    }
}
