//! Finds a name in a list by the starts of its words, in any script.

use crate::{readings, words};

/// What someone has typed so far.
pub struct Typed(Vec<Vec<String>>);

impl Typed {
    /// Only so many words count.
    const MOST_WORDS: usize = 12;

    /// Works out the readings of its words.
    pub fn new(text: &str) -> Typed {
        Typed(
            words(text)
                .take(Typed::MOST_WORDS)
                .map(|word| readings(&word))
                .collect(),
        )
    }

    /// Whether it has no word, so that every text passes.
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
