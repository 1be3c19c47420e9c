//! The classes under which a volume files its records, and their codes.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use borsh::{BorshDeserialize, BorshSchema, BorshSerialize};

use crate::RecordId;
use crate::macros::serde_as_text;

/// The code of a class, such as `2.1.1`. Codes sort by number, so 2.10 comes after 2.9.
#[derive(
    Clone,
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
pub struct ClassCode(Vec<u16>);

impl ClassCode {
    const MAX_DEPTH: usize = 8;

    /// The code's level in the tree of classes: 1 for `2`, 3 for `2.1.1`.
    pub fn depth(&self) -> usize {
        self.0.len()
    }

    /// The codes from the top of the tree down to this one: 2, 2.1, 2.1.1.
    pub fn path(&self) -> impl DoubleEndedIterator<Item = ClassCode> {
        (1..=self.0.len()).map(|length| ClassCode(self.0[..length].to_vec()))
    }

    /// The code of the parent class, or `None` for a top class.
    pub fn parent(&self) -> Option<ClassCode> {
        self.path().nth_back(1)
    }

    /// The code of the next sibling class: 2.6 for 2.5.
    #[must_use]
    pub fn next(&self) -> ClassCode {
        let mut next = self.clone();
        next.0
            .last_mut()
            .into_iter()
            .for_each(|last| *last = last.wrapping_add(1));
        next
    }

    /// Whether this code is `other` or a descendant of `other`.
    pub fn is_under(&self, other: &ClassCode) -> bool {
        self.0.starts_with(&other.0)
    }

    /// The code that this class gets when the class `from` is moved to `to`: moving 2.1 to 4 turns
    /// 2.1.3 into 4.3. `None` if this code is not under `from`, or would get too many levels.
    pub fn moved(&self, from: &ClassCode, to: &ClassCode) -> Option<ClassCode> {
        let below = self.0.strip_prefix(from.0.as_slice())?;
        Some(ClassCode([&to.0, below].concat())).filter(|code| code.depth() <= Self::MAX_DEPTH)
    }
}

impl fmt::Display for ClassCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0
            .iter()
            .enumerate()
            .try_for_each(|(at, part)| write!(f, "{}{part}", if at == 0 { "" } else { "." }))
    }
}

impl FromStr for ClassCode {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let parts = text
            .trim()
            .trim_end_matches('.')
            .split('.')
            .map(|part| part.trim().parse().map_err(drop));
        Some(ClassCode(parts.collect::<Result<_, _>>()?))
            .filter(|code| code.depth() <= Self::MAX_DEPTH)
            .ok_or(())
    }
}

serde_as_text!(ClassCode);

/// Identifies a class by its volume and its code, written `2/2.5`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ClassId {
    pub volume: u32,
    pub code: ClassCode,
}

impl fmt::Display for ClassId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.volume, self.code)
    }
}

impl FromStr for ClassId {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let (volume, code) = text.split_once('/').ok_or(())?;
        Ok(ClassId {
            volume: RecordId::parse_number(volume).ok_or(())?,
            code: code.parse()?,
        })
    }
}

/// A class of one volume's classification. Its volume and code identify it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Class {
    pub volume: u32,
    pub code: ClassCode,
    pub name: String,
    /// The class's English name, or empty if it has none.
    #[serde(default)]
    pub name_en: String,
}

impl Class {
    /// A class without an English name.
    pub fn new(volume: u32, code: ClassCode, name: String) -> Class {
        Class {
            volume,
            code,
            name,
            name_en: String::new(),
        }
    }

    /// The volume and the code, which together identify the class.
    pub fn id(&self) -> ClassId {
        ClassId {
            volume: self.volume,
            code: self.code.clone(),
        }
    }

    /// The code and the name, as printed above the class's records: `2.5. Лексикологија`.
    pub fn heading(&self) -> String {
        format!("{}. {}", self.code, self.name)
    }
}
