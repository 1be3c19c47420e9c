//! The words that we add to a line that is made from fields.

use bmj_text::Script;

/// Whose words they are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Wording {
    /// The volumes': Macedonian, but some follow the script of the text beside them.
    #[default]
    Printed,
    Macedonian,
    English,
}

impl Wording {
    /// A word that the volumes always print in Macedonian.
    pub(super) fn word(self, macedonian: &'static str, english: &'static str) -> &'static str {
        if self == Wording::English {
            english
        } else {
            macedonian
        }
    }

    /// A word that the volumes print in the script of `text`.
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
