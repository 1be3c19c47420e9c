//! The address by which a record is cited and linked.

use std::fmt;
use std::str::FromStr;

use borsh::{BorshDeserialize, BorshSchema, BorshSerialize};

use crate::limits;
use crate::macros::serde_as_text;

/// A record's permanent address, written `2/1107`.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    BorshSerialize,
    BorshDeserialize,
    BorshSchema,
)]
pub struct RecordId {
    pub volume: u32,
    pub number: u32,
}

impl RecordId {
    /// Parses a volume or record number, which must be only digits, from 1 to [`limits::NUMBER`].
    pub fn parse_number(text: &str) -> Option<u32> {
        let digits = Some(text.trim()).filter(|text| text.bytes().all(|b| b.is_ascii_digit()))?;
        digits
            .parse()
            .ok()
            .filter(|number| (1..=limits::NUMBER).contains(number))
    }
}

impl fmt::Display for RecordId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.volume, self.number)
    }
}

impl FromStr for RecordId {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let (volume, number) = text.split_once('/').ok_or(())?;
        Ok(RecordId {
            volume: Self::parse_number(volume).ok_or(())?,
            number: Self::parse_number(number).ok_or(())?,
        })
    }
}

serde_as_text!(RecordId);
