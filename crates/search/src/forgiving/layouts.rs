//! Finds the words of a query that were typed with the wrong keyboard layout.

use bmj_text::retypings;

use super::parse::is_common_in_queries;
use crate::Index;
use crate::query::word::{Closeness, Word};
use crate::zones::Zones;

/// These marks are rare in queries, and their keys give letters in Cyrillic layouts.
const LETTER_KEYS: [char; 11] = ['[', ']', '{', '}', '\\', '|', '`', '~', '^', '@', ';'];
/// A shorter word is no evidence for a layout, because its keys often give another word by chance.
const SHORTEST_RETYPED: usize = 4;
const SHORTEST_INFLECTED: usize = 6;

/// A part of the query between two spaces.
struct Chunk<'a> {
    typed: &'a str,
    /// For each layout, the frequency and the text of the word that the same keys give. The list is empty if the chunk
    /// is already a known word.
    retyped: Vec<Option<(u32, String)>>,
}

/// Whether a word has punctuation or digits in place of letters, as `re;nik` does.
pub fn has_odd_keys(text: &str) -> bool {
    let is_odd = |chunk: &str| {
        chunk
            .trim_matches(|c: char| !c.is_alphabetic())
            .contains(|c: char| !c.is_alphabetic() && c != '-')
    };
    text.contains(LETTER_KEYS) || text.split_whitespace().any(is_odd)
}

impl Index {
    /// Estimates how many records have the word. A word that only the thesaurus has counts as 1.
    fn frequency_of(&self, word: &str) -> u32 {
        if is_common_in_queries(word) {
            return u32::MAX;
        }
        // Short words are not inflected here, because a few random letters often share a stem with a real word.
        let is_short = bmj_text::loose_key(word).len() < SHORTEST_INFLECTED;
        let word = match is_short {
            true => Word::new(word, Closeness::Transliterated),
            false => Word::new(word, Closeness::Inflected),
        };
        self.look_up(&word, Zones::ANY)
            .frequency()
            .max(self.thesaurus().knows(&word).into())
    }

    fn chunk<'a>(&self, typed: &'a str) -> Chunk<'a> {
        let bare = typed.trim_end_matches([',', '.', ';', ':', '?', '!', ')']);
        let words = Vec::from_iter(bmj_text::words(bare));
        let is_bracketed = bare.starts_with('[') && bare.ends_with(']');
        let has_letter_keys = !is_bracketed && bare.contains(LETTER_KEYS);
        let is_known = |word: &String| {
            self.has_reading(&bmj_text::loose_key(word)) || is_common_in_queries(word)
        };
        let is_in_pieces = words.len() > 1 && !bare.contains('-');
        if !has_letter_keys && !is_in_pieces && words.iter().all(is_known) {
            let retyped = Vec::new();
            return Chunk { typed, retyped };
        }
        let as_a_word = |text: String| {
            let text = text.trim_end_matches([',', '.', '?', '!']).to_owned();
            let is_new =
                words.len() != 1 || bmj_text::loose_key(&text) != bmj_text::loose_key(bare);
            let parts = text.split('-').map(|part| {
                if is_new && part.chars().all(char::is_alphabetic) {
                    self.frequency_of(part)
                } else {
                    0
                }
            });
            parts
                .min()
                .filter(|frequency| *frequency > 0)
                .map(|frequency| (frequency, text))
        };
        let mut retyped = Vec::from_iter(retypings(typed).into_iter().map(as_a_word));
        if bare.len() < typed.len() && retyped.iter().all(Option::is_none) {
            retyped = retypings(bare).into_iter().map(as_a_word).collect();
        }
        let is_a_form =
            || !has_letter_keys && matches!(&words[..], [word] if self.frequency_of(word) > 0);
        if retyped.iter().any(Option::is_some) && is_a_form() {
            retyped.clear();
        }
        Chunk { typed, retyped }
    }

    /// Retypes the text in the layout that most of its words were meant in. Returns the new text
    /// and the changed words.
    pub(super) fn in_right_layout(&self, text: &str) -> (String, Vec<(String, String)>) {
        let chunks = Vec::from_iter(text.split_whitespace().map(|typed| self.chunk(typed)));
        let is_long = |(_, word): &(u32, String)| word.chars().count() >= SHORTEST_RETYPED;
        let votes = |layout: usize| {
            chunks
                .iter()
                .filter_map(|chunk| chunk.retyped.get(layout)?.as_ref())
                .filter(|it| is_long(it))
                .count()
        };
        let (mut words, mut changes) = (Vec::new(), Vec::new());
        for chunk in &chunks {
            let options = chunk
                .retyped
                .iter()
                .enumerate()
                .filter_map(|(layout, found)| Some((votes(layout), found.as_ref()?)));
            let best = options
                .filter(|(votes, _)| *votes > 0)
                .max()
                .map(|(_, (_, word))| word);
            changes.extend(best.map(|word| (chunk.typed.to_owned(), word.clone())));
            words.push(best.map_or(chunk.typed, String::as_str));
        }
        (words.join(" "), changes)
    }
}
