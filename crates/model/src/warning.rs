//! The parser's doubts about a record, which an editor should check.

use std::fmt;
use std::str::FromStr;

use borsh::{BorshDeserialize, BorshSchema, BorshSerialize};

use crate::words::{serde_as_text, worded_enum};
use crate::{Authorities, Control, Message, Record, RecordField};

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
    /// Whether it comes from weighing a line's readings, and has their agreement as its detail.
    pub fn is_weighed(self) -> bool {
        self.word().starts_with("unsure-")
    }

    /// The fields that an editor should check for it.
    pub fn fields(self) -> &'static [RecordField] {
        use RecordField::*;
        match self {
            Doubt::NoTitle | Doubt::UnclearTitle | Doubt::UnsureTitle => &[Title],
            Doubt::NoSource | Doubt::UnsureSource => &[Source],
            Doubt::NoYear | Doubt::UnclearYear | Doubt::UnsureYear => &[Year],
            Doubt::UnclearAuthor | Doubt::UnsureAuthors => &[Authors],
            Doubt::UnsurePages => &[Pages],
            Doubt::UnsureImprint => &[Place, Publisher],
            Doubt::UnclearName => &[Responsibility],
            Doubt::UnclearReview => &[Reviews],
            Doubt::UnclearText => &[Notes],
            Doubt::UnknownClass => &[Classes],
            Doubt::UnknownCollection => &[Collection],
            Doubt::RepeatedNumber | Doubt::UnclearNumber => &[PrintedNumber],
            Doubt::ConvertedCell => &[IssueVolume, IssueNumber, Pages, Isbn],
            Doubt::DamagedText
            | Doubt::LegacyTyping
            | Doubt::LegacyUpperHalf
            | Doubt::UnknownCommand => &[],
        }
    }
}

/// A doubt and the text that caused it, written `unknown-class: 7.3`.
#[derive(Clone, Debug, PartialEq, Eq, BorshSerialize, BorshDeserialize, BorshSchema)]
pub struct Warning {
    pub doubt: Doubt,
    pub detail: String,
}

impl Warning {
    /// How likely the field is right, in per cent. What is missing is surely wrong, and the
    /// grammar's other doubts are even.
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

impl Record {
    /// Those of its warnings that can be checked and are still true. The others ask whether a line
    /// was read rightly, which an editor who saves it has seen to. `has_collection` says whether
    /// the record that it names as its collection exists.
    pub fn true_warnings(&self, authorities: &Authorities, has_collection: bool) -> Vec<Warning> {
        let shown = RecordField::ALL
            .iter()
            .filter(|field| field.spec().control != Control::Fixed);
        let text = Vec::from_iter(shown.map(|field| self.text_of(*field))).join(" ");
        let is_true = |Warning { doubt, detail }: &&Warning| match doubt {
            Doubt::NoTitle => self.title.is_empty(),
            Doubt::NoYear => self.year.is_none() && self.year_text.is_empty(),
            Doubt::NoSource => {
                self.collection.is_none()
                    && [&self.source, &self.place, &self.publisher, &self.url]
                        .iter()
                        .all(|it| it.is_empty())
            }
            Doubt::UnknownClass => self.classes.iter().any(|code| {
                code.to_string() == *detail && authorities.class(self.volume, code).is_none()
            }),
            Doubt::UnknownCollection => self.collection.is_some() && !has_collection,
            Doubt::DamagedText => {
                text.contains(|c: char| c == '\u{fffd}' || (c.is_control() && !c.is_whitespace()))
            }
            Doubt::LegacyTyping => !detail.is_empty() && text.contains(detail),
            _ => false,
        };
        self.warnings.iter().filter(is_true).cloned().collect()
    }
}
