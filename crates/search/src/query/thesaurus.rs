//! Finds the concepts that a query's words name.

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::sync::LazyLock;

use bmj_model::Concept;
use bmj_text::{Script, is_function_word, loose_key};

use crate::query::word::Word;

/// At most this many concepts are taken for one word or phrase. Further ones usually share a stem with it by chance.
const MOST_CONCEPTS: usize = 3;

static BUILT_IN: LazyLock<ConceptIndex> = LazyLock::new(|| ConceptIndex::of(Concept::built_in()));

/// A word or a phrase in one language.
pub struct ThesaurusTerm {
    pub text: String,
    pub language: &'static str,
    /// The term's words, without its function words.
    pub words: Vec<Word>,
    /// The likeliest reading of each word.
    readings: Vec<String>,
}

/// A concept, ready for searching.
pub struct Entry {
    pub name: String,
    pub terms: Vec<ThesaurusTerm>,
}

#[derive(Default)]
struct ConceptIndex {
    entries: Vec<Entry>,
    /// A sorted list of (hash, entry's index, term's index). Each term is listed under the hashes
    /// of its first word's reading and stems.
    keys: Vec<(u64, u32, u32)>,
}

/// The built-in concepts and the editors' own. An edited concept replaces the built-in one of the same name.
pub struct Thesaurus {
    edited: ConceptIndex,
    replaced: Vec<String>,
}

fn hash(key: &str) -> u64 {
    foldhash::quality::FixedState::default().hash_one(key)
}

impl ThesaurusTerm {
    fn new((language, text): (&'static str, &str)) -> ThesaurusTerm {
        let words = Vec::from_iter(bmj_text::words(text).filter(|word| !is_function_word(word)));
        ThesaurusTerm {
            text: text.to_owned(),
            language,
            readings: words.iter().map(|word| loose_key(word)).collect(),
            words: words
                .into_iter()
                .map(|word| Word::of_language(word, language))
                .collect(),
        }
    }

    /// `None` unless `words` start with this term. `Some(true)` if they match it uninflected.
    fn is_named_by(&self, words: &[&Word]) -> Option<bool> {
        let is_latin_only = matches!(self.language, "en" | "de" | "fr" | "pl");
        let mut is_exact = true;
        let own_words = self.words.iter().zip(&self.readings);
        for ((own, reading), word) in own_words.zip(words.get(..self.words.len())?) {
            let is_same = word.readings().contains(reading) || word.typed == own.typed;
            let is_a_form = || own.stems().iter().any(|stem| word.stems().contains(stem));
            (!(is_latin_only && Script::of(&word.typed) == Script::Cyrillic)
                && (is_same || is_a_form()))
            .then_some(())?;
            is_exact &= is_same;
        }
        Some(is_exact)
    }
}

impl ConceptIndex {
    fn of(concepts: impl Iterator<Item = Concept>) -> ConceptIndex {
        let mut index = ConceptIndex::default();
        for (at, concept) in (0..).zip(concepts.filter(|concept| !concept.is_off)) {
            let terms = concept.all_terms().map(ThesaurusTerm::new);
            let terms = Vec::from_iter(terms.filter(|term| !term.words.is_empty()));
            for (number, term) in (0..).zip(&terms) {
                let keys = term.words[0].stems().iter().chain(&term.readings[..1]);
                index.keys.extend(keys.map(|key| (hash(key), at, number)));
            }
            index.entries.push(Entry {
                name: concept.name,
                terms,
            });
        }
        index.keys.sort_unstable();
        index
    }

    fn starting_with<'a>(
        &'a self,
        word: &Word,
    ) -> impl Iterator<Item = (&'a Entry, &'a ThesaurusTerm)> {
        let with_key = |key: u64| {
            self.keys[self.keys.partition_point(|other| other.0 < key)..]
                .iter()
                .take_while(move |other| other.0 == key)
        };
        let keys = word.readings().iter().chain(word.stems());
        let found = keys.flat_map(|key| with_key(hash(key)));
        let mut found = Vec::from_iter(found.map(|(_, entry, term)| (*entry, *term)));
        found.sort_unstable();
        found.dedup();
        found.into_iter().map(|(entry, term)| {
            let entry = &self.entries[entry as usize];
            (entry, &entry.terms[term as usize])
        })
    }
}

impl Thesaurus {
    pub fn with(edited: &BTreeMap<String, Concept>) -> Thesaurus {
        LazyLock::force(&BUILT_IN);
        Thesaurus {
            edited: ConceptIndex::of(edited.values().cloned()),
            replaced: edited.keys().cloned().collect(),
        }
    }

    /// Returns each concept with a term at the start of `words`, and that term's word count.
    pub fn named_by(&self, words: &[&Word]) -> Vec<(usize, &Entry)> {
        let Some(first) = words.first() else {
            return Vec::new();
        };
        let built_in = BUILT_IN
            .starting_with(first)
            .filter(|(entry, _)| self.replaced.binary_search(&entry.name).is_err());
        let terms = self.edited.starting_with(first).chain(built_in);
        let mut found =
            Vec::from_iter(terms.filter_map(|(entry, term)| {
                Some((term.words.len(), term.is_named_by(words)?, entry))
            }));
        // An exact match hides the inflected ones, so that "Macedonia" is not also taken for "Macedonian".
        let has_exact_word = found
            .iter()
            .any(|(length, is_exact, _)| *length == 1 && *is_exact);
        found.retain(|(length, is_exact, _)| *length > 1 || *is_exact || !has_exact_word);
        found.sort_by_key(|(length, ..)| std::cmp::Reverse(*length));
        found.dedup_by_key(|(length, _, entry)| (*length, &entry.name));
        let of_each_length = found
            .chunk_by(|a, b| a.0 == b.0)
            .flat_map(|same| same.iter().take(MOST_CONCEPTS));
        of_each_length
            .map(|(length, _, entry)| (*length, *entry))
            .collect()
    }

    /// Whether the thesaurus has this word as a whole term.
    pub fn knows(&self, word: &Word) -> bool {
        !self.named_by(&[word]).is_empty()
    }
}
