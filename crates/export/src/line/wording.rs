//! Chooses the language of the words, such as "ed." and "In:", that are added to a line built from
//! fields.

use bmj_text::Script;

/// The language of the words, such as "ed." and "In:", that are added to a line built from fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Wording {
    /// The wording of the printed volumes. It is Macedonian, but some words are English when the
    /// text beside them is in Latin letters.
    #[default]
    Printed,
    Macedonian,
    English,
}

impl Wording {
    /// Chooses the form of a word that the printed volumes always have in Macedonian.
    pub(super) fn word(self, macedonian: &'static str, english: &'static str) -> &'static str {
        if self == Wording::English {
            english
        } else {
            macedonian
        }
    }

    /// Chooses the form of a word that the printed volumes have in Macedonian beside a Cyrillic
    /// `text`, and in English otherwise.
    pub(super) fn beside(
        self,
        text: &str,
        macedonian: &'static str,
        english: &'static str,
    ) -> &'static str {
        if self == Wording::Printed && Script::of(text) != Script::Cyrillic {
            english
        } else {
            self.word(macedonian, english)
        }
    }
}
