//! The parser's doubts about a record, which an editor should check.

use std::fmt;
use std::str::FromStr;

use borsh::{BorshDeserialize, BorshSchema, BorshSerialize};

use crate::Message;
use crate::macros::{serde_as_text, worded_enum};

worded_enum! {
    /// What the parser was unsure of.
    #[derive(BorshSerialize, BorshDeserialize, BorshSchema)]
    Doubt {
        NoTitle = "no-title",
        NoSource = "no-source",
        NoYear = "no-year",
        UnclearYear = "unclear-year",
        UnclearAuthor = "unclear-author",
        UnclearName = "unclear-name",
        UnclearTitle = "unclear-title",
        UnclearReview = "unclear-review",
        UnclearText = "unclear-text",
        UnknownClass = "unknown-class",
        UnknownCollection = "unknown-collection",
        RepeatedNumber = "repeated-number",
        UnclearNumber = "unclear-number",
        DamagedText = "damaged-text",
        LegacyTyping = "legacy-typing",
        LegacyUpperHalf = "legacy-upper-half",
        UnsureAuthors = "unsure-authors",
        UnsureTitle = "unsure-title",
        UnsureSource = "unsure-source",
        UnsureYear = "unsure-year",
        UnsurePages = "unsure-pages",
        UnsureImprint = "unsure-imprint",
        UnknownCommand = "unknown-command",
        ConvertedCell = "converted-cell",
    }
}

impl Doubt {
    /// Whether the doubt comes from the statistical tagger. Such a warning's detail is the tagger's
    /// confidence in per cent.
    pub fn is_weighed(self) -> bool {
        self.word().starts_with("unsure-")
    }
}

/// A doubt and the text that caused it, written `unknown-class: 7.3`.
#[derive(Clone, Debug, PartialEq, Eq, BorshSerialize, BorshDeserialize, BorshSchema)]
pub struct Warning {
    pub doubt: Doubt,
    pub detail: String,
}

impl Warning {
    /// The likelihood, in per cent, that the doubted field is right. It is 0 for a missing field,
    /// the tagger's confidence for the tagger's doubts, and 50 for every other doubt.
    pub fn certainty(&self) -> u8 {
        match self.doubt {
            Doubt::NoTitle | Doubt::NoSource | Doubt::NoYear => 0,
            doubt if doubt.is_weighed() => self.detail.trim_end_matches('%').parse().unwrap_or(0),
            _ => 50,
        }
    }

    /// What an editor is told about the doubt.
    pub fn message(&self) -> Message {
        Message::new(format!("warning-{}", self.doubt.word())).with("detail", &self.detail)
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.doubt.word())?;
        if self.detail.is_empty() {
            Ok(())
        } else {
            write!(f, ": {}", self.detail)
        }
    }
}

impl FromStr for Warning {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let (word, detail) = text.split_once(": ").unwrap_or((text, ""));
        Ok(Warning {
            doubt: Doubt::from_word(word).ok_or(())?,
            detail: detail.to_owned(),
        })
    }
}

serde_as_text!(Warning);
