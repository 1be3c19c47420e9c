//! Tags are the values that results are counted and filtered by: a facet's letter, then the value.

use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard};

use bmj_model::{Facet, Role};
use foldhash::HashMap;

const LONGEST_VALUE: usize = 2_000;

/// What a tag is a value of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TagKind {
    Facet(Facet),
    /// Persons in one role.
    Credit(Role),
}

impl TagKind {
    /// Returns the tag for a value: the kind's letter, then the value, which is cut short if it is long.
    pub fn tag(self, value: &str) -> String {
        let code = match self {
            TagKind::Facet(facet) => b'A' + facet as u8,
            TagKind::Credit(role) => b'a' + role as u8,
        };
        [
            char::from(code).encode_utf8(&mut [0]),
            &value[..value.floor_char_boundary(LONGEST_VALUE)],
        ]
        .concat()
    }

    fn of(tag: &str) -> Option<TagKind> {
        match *tag.as_bytes().first()? {
            code @ b'a'.. => Role::ALL
                .get(usize::from(code - b'a'))
                .copied()
                .map(TagKind::Credit),
            code => Facet::ALL
                .get(usize::from(code.wrapping_sub(b'A')))
                .copied()
                .map(TagKind::Facet),
        }
    }
}

/// Gives a tag the same number in every segment, so that counting needs no text.
#[derive(Default)]
pub struct Tags(RwLock<TagTable>);

/// Every tag seen so far, by its text and by its number.
#[derive(Default)]
pub struct TagTable {
    numbers: HashMap<Arc<str>, u32>,
    texts: Vec<Arc<str>>,
    kinds: Vec<Option<TagKind>>,
}

impl Tags {
    /// Returns the tag's number. A new tag gets the next free number.
    pub fn number(&self, tag: &str) -> u32 {
        let mut table = self.0.write().unwrap_or_else(PoisonError::into_inner);
        if let Some(number) = table.numbers.get(tag) {
            return *number;
        }
        let (number, text) = (table.texts.len() as u32, Arc::<str>::from(tag));
        table.kinds.push(TagKind::of(tag));
        table.texts.push(text.clone());
        table.numbers.insert(text, number);
        number
    }

    pub fn read(&self) -> RwLockReadGuard<'_, TagTable> {
        self.0.read().unwrap_or_else(PoisonError::into_inner)
    }
}

impl TagTable {
    pub fn len(&self) -> usize {
        self.texts.len()
    }

    /// The number of a value's tag, if the index has seen it.
    pub fn find(&self, kind: TagKind, value: &str) -> Option<u32> {
        self.numbers.get(kind.tag(value).as_str()).copied()
    }

    /// The facet or role that the tag with this number belongs to.
    pub fn kind(&self, number: u32) -> Option<TagKind> {
        self.kinds[number as usize]
    }

    /// Returns the tag with this number, including the letter of its kind.
    pub fn text(&self, number: u32) -> &str {
        &self.texts[number as usize]
    }

    /// Returns the tag with this number, without the letter of its kind.
    pub fn value(&self, number: u32) -> &str {
        self.text(number).get(1..).unwrap_or_default()
    }
}
