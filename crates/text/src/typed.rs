//! Finds a name in a list by the starts of its words, in any script.

use crate::{readings, words};

/// The words that someone has typed so far, by which a list is filtered.
pub struct Typed(Vec<Vec<String>>);

impl Typed {
    /// Words after this many are ignored.
    const MOST_WORDS: usize = 12;

    /// Computes the readings of the text's words.
    pub fn new(text: &str) -> Typed {
        Typed(
            words(text)
                .take(Typed::MOST_WORDS)
                .map(|word| readings(&word))
                .collect(),
        )
    }

    /// Whether no word was typed, in which case every text matches.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether each typed word starts a word of the text.
    pub fn is_in(&self, text: &str) -> bool {
        let own = Vec::from_iter(
            words(text)
                .filter(|_| !self.is_empty())
                .flat_map(|word| readings(&word)),
        );
        self.0.iter().all(|starts| {
            starts
                .iter()
                .any(|start| own.iter().any(|word| word.starts_with(start)))
        })
    }
}
