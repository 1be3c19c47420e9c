//! What a record should have for each word of a query, and the ways in which it can have that.

use std::rc::Rc;

use bmj_model::Zone;
use bmj_text::Families;

use super::asked::{Asked, AskedWord, as_year};
use super::thesaurus::Entry;
use crate::Index;
use crate::query::word::{Closeness, Term, Word};
use crate::query::zones::Zones;

/// A word that no record has is as likely wrong as rare. This is its share of the rarest's weight.
const UNKNOWN_WORD: f32 = 0.8;
/// Numbers are pages and issues too, and often differ.
const NUMBER: f32 = 0.6;

/// The terms that one word matches, for each segment.
pub struct Sought<'a>(pub Vec<Vec<Term<'a>>>);

impl Sought<'_> {
    fn terms(&self) -> impl Iterator<Item = &Term<'_>> {
        self.0.iter().flatten()
    }

    /// About how many records have the word. Its parts count only where no record has it whole.
    pub fn frequency(&self) -> u32 {
        let words = || {
            self.0
                .iter()
                .flat_map(|terms| terms.chunk_by(|a, b| a.word == b.word))
        };
        let count = |least: Closeness| {
            words()
                .filter_map(|zones| {
                    zones
                        .iter()
                        .filter(|term| term.closeness >= least)
                        .map(|term| term.info.doc_freq)
                        .max()
                })
                .sum()
        };
        Some(count(Closeness::Inflected))
            .filter(|count| *count > 0)
            .unwrap_or_else(|| count(Closeness::Initial))
    }

    fn reaches(&self, closeness: Closeness) -> bool {
        self.terms().any(|term| term.closeness >= closeness)
    }
}

/// How a way stands to what was typed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum How {
    Itself,
    /// `1967` for `1967a`, `18` for `XVIII`, a periodical for its initials
    Shorthand,
    /// A term of the thesaurus in this language.
    Translation(&'static str),
    /// With so many edits.
    Correction(usize),
}

/// Words that a record must all have.
pub struct Way<'a> {
    pub how: How,
    pub text: String,
    pub words: Vec<Sought<'a>>,
}

/// One word of the query.
pub struct Need<'a> {
    pub typed: String,
    pub word: Word,
    /// By its rarity. 0 for a word that no record needs.
    pub weight: f32,
    pub ways: Vec<Rc<Way<'a>>>,
}

impl Need<'_> {
    pub fn is_required(&self) -> bool {
        self.weight > 0.0
    }

    pub fn is_a_number(&self) -> bool {
        self.word.typed.starts_with(char::is_numeric)
    }

    /// Whether the catalogue or the thesaurus has the word itself.
    pub fn is_spelt_rightly(&self) -> bool {
        self.ways.iter().any(|way| match way.how {
            How::Itself => way.words[0].reaches(Closeness::Loose),
            other => !matches!(other, How::Correction(_)),
        })
    }

    /// What it costs to find all records that meet it.
    pub fn cost(&self) -> u64 {
        let terms = self
            .ways
            .iter()
            .flat_map(|way| &way.words)
            .flat_map(Sought::terms);
        terms.map(|term| u64::from(term.info.doc_freq)).sum()
    }

    /// About how many records have what was most likely meant.
    pub fn frequency(&self) -> u32 {
        let of = |is_correction: bool| {
            let ways = self.ways.iter().filter(|way| {
                matches!(way.how, How::Correction(_)) == is_correction && way.words.len() == 1
            });
            ways.map(|way| way.words[0].frequency()).sum::<u32>()
        };
        Some(of(false))
            .filter(|count| *count > 0)
            .unwrap_or_else(|| of(true))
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

/// The needs of one query.
pub struct Needs<'a> {
    pub index: &'a Index,
    pub zones: Zones,
    pub all: Vec<Need<'a>>,
}

impl Index {
    pub(crate) fn look_up(&self, word: &Word, zones: Zones) -> Sought<'_> {
        Sought(
            self.segments
                .iter()
                .map(|segment| word.terms(&segment.lexicon, zones))
                .collect(),
        )
    }

    /// The weight of a word that so many records have.
    pub(crate) fn rarity(&self, frequency: u32) -> f32 {
        (1.0 + self.documents as f32 / (1.0 + frequency as f32))
            .ln()
            .max(0.1)
    }
}

impl<'a> Needs<'a> {
    /// Each word by itself, in short, and in other languages.
    pub fn of(asked: &Asked, zones: Zones, index: &'a Index) -> Needs<'a> {
        let mut needs = Needs {
            index,
            zones,
            all: Vec::new(),
        };
        asked.words.iter().for_each(|word| needs.add_word(word));
        if zones.contains(Zone::Title) {
            let named = Vec::from_iter(
                (0..needs.all.len())
                    .filter(|at| !bmj_text::is_function_word(&needs.all[*at].word.typed)),
            );
            (0..named.len()).for_each(|first| needs.translate(&named[first..]));
        }
        for (typed, identifier) in asked.identifiers.iter().filter(|_| zones == Zones::ANY) {
            let word = Word::new(identifier.clone(), Closeness::Typed, false);
            let ways = Vec::from_iter(needs.way(
                How::Shorthand,
                typed,
                std::slice::from_ref(&word),
                Zones::SHORTHAND,
            ));
            // Most records lack their identifiers, so an unknown one spoils no citation.
            let is_needed =
                !ways.is_empty() || asked.words.iter().filter(|word| !word.is_optional).count() < 2;
            needs.all.push(Need {
                typed: typed.clone(),
                word,
                weight: f32::from(is_needed),
                ways,
            });
        }
        needs.weigh();
        needs
    }

    /// `None` if no record has one of the words.
    pub fn way(&self, how: How, text: &str, words: &[Word], zones: Zones) -> Option<Rc<Way<'a>>> {
        let look_up = |word: &Word| {
            let mut sought = self.index.look_up(word, zones);
            if let How::Translation(language) = how {
                sought
                    .0
                    .iter_mut()
                    .flatten()
                    .for_each(|term| term.families = Families::of_language(language));
            }
            Some(sought).filter(|sought| sought.terms().next().is_some())
        };
        let words = words.iter().map(look_up).collect::<Option<_>>()?;
        Some(Rc::new(Way {
            how,
            text: text.to_owned(),
            words,
        }))
    }

    fn add_word(&mut self, asked: &AskedWord) {
        let letters = asked.text.chars().count();
        // A short word is part of too many others.
        let reach = match letters {
            _ if asked.is_optional => Closeness::Transliterated,
            5.. => Closeness::Inside,
            4 => Closeness::Start,
            _ if asked.is_abbreviated => Closeness::Start,
            _ => Closeness::Inflected,
        };
        let itself = |word: &Word| {
            self.way(
                How::Itself,
                &asked.text,
                std::slice::from_ref(word),
                self.zones,
            )
        };
        let word = Word::forgiving(asked.text.clone(), reach);
        let is_unfinished = || {
            Some(Word::new(asked.text.clone(), Closeness::Start, false))
                .filter(|_| reach == Closeness::Inflected)
        };
        let mut ways = Vec::from_iter(itself(&word).or_else(|| itself(&is_unfinished()?)));
        let is_initials = asked.typed.chars().filter(|c| c.is_uppercase()).count() > 1
            || ways.is_empty()
            || word.reach == Closeness::Transliterated;
        let own = Some(asked.text.clone()).filter(|text| {
            is_initials && letters > 1 && !asked.is_optional || text.starts_with(char::is_numeric)
        });
        let other = other_spelling(&asked.text);
        let spellings = own
            .iter()
            .chain(&other)
            .map(|text| (text, Zones::SHORTHAND))
            .filter(|_| self.zones == Zones::ANY);
        for (text, zones) in spellings.chain(other.iter().map(|text| (text, self.zones))) {
            ways.extend(self.way(
                How::Shorthand,
                &asked.text,
                &[Word::new(text.clone(), Closeness::Transliterated, false)],
                zones,
            ));
        }
        let is_repeated = self.all.iter().any(|need| need.word.typed == word.typed);
        ways.retain(|_| !is_repeated);
        self.all.push(Need {
            typed: asked.typed.clone(),
            word,
            weight: f32::from(!asked.is_optional && !is_repeated),
            ways,
        });
    }

    fn translations(&self, entry: &Entry) -> Vec<Rc<Way<'a>>> {
        let zones = self.zones.within(Zones::TOPIC);
        entry
            .terms
            .iter()
            .filter_map(|term| {
                self.way(
                    How::Translation(term.language),
                    &term.text,
                    &term.words,
                    zones,
                )
            })
            .collect()
    }

    /// A phrase's translation meets the needs of all its words.
    fn translate(&mut self, from: &[usize]) {
        let words = Vec::from_iter(from.iter().map(|at| &self.all[*at].word));
        for (length, entry) in self.index.thesaurus().named_by(&words) {
            if from[..length].iter().any(|at| self.all[*at].is_required()) {
                let ways = self.translations(entry);
                from[..length]
                    .iter()
                    .for_each(|at| self.all[*at].ways.extend(ways.iter().cloned()));
            }
        }
    }

    /// Sets the weights by what the ways find.
    pub fn weigh(&mut self) {
        let (index, most) = (self.index, self.index.rarity(1));
        for need in self.all.iter_mut().filter(|need| need.is_required()) {
            let is_certain = need
                .ways
                .iter()
                .any(|way| !matches!(way.how, How::Correction(_)));
            let rarity = index.rarity(need.frequency().max(1)).min(if is_certain {
                most
            } else {
                UNKNOWN_WORD * most
            });
            need.weight = rarity
                * if need.is_a_number() && as_year(&need.word.typed).is_none() {
                    NUMBER
                } else {
                    1.0
                };
        }
    }
}
