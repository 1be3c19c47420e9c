//! Follows a draft's works through its renumberings. An address together with a position of the log
//! always means one work.

use std::collections::BTreeMap;

use crate::{Record, RecordId, RecordStatus, StoredRecord};

/// One renumbering of one volume.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Renumbering {
    pub volume: u32,
    /// A map from each moved record's old number to its new number.
    pub moves: BTreeMap<u32, u32>,
}

impl Renumbering {
    /// The renumbering that makes these moves in the volume.
    pub fn new(volume: u32, moves: BTreeMap<u32, u32>) -> Renumbering {
        Renumbering { volume, moves }
    }

    /// Returns the new address of the work that had this one.
    pub fn address(&self, id: RecordId) -> RecordId {
        let moved = self
            .moves
            .get(&id.number)
            .filter(|_| id.volume == self.volume);
        RecordId {
            number: moved.copied().unwrap_or(id.number),
            ..id
        }
    }

    /// Renumbers one version of a record. Its imported version keeps the file's number as its
    /// printed number, so that importing the same file again changes nothing.
    pub fn version(&self, stored: StoredRecord) -> StoredRecord {
        let (own, number) = (&stored.record, self.address(stored.record.id()).number);
        let collection = own.collection.map(|id| self.address(id));
        let standing = match stored.standing {
            RecordStatus::MergedInto(other) => RecordStatus::MergedInto(self.address(other)),
            other => other,
        };
        if (number, collection) == (own.number, own.collection) {
            return StoredRecord { standing, ..stored };
        }
        let mut imported = stored.as_imported().clone();
        if imported.number > 0 {
            imported.printed_number = imported.printed_number().into_owned();
            imported.number = number;
            imported.settle();
        }
        let record = Record {
            number,
            collection,
            ..own.clone()
        };
        StoredRecord {
            standing,
            imported: Some(Box::new(imported)),
            ..stored
        }
        .corrected(record)
    }
}

/// Renumberings that follow each other, the earliest first.
#[derive(Clone, Debug, Default)]
pub struct Renumberings(Vec<Renumbering>);

impl Renumberings {
    /// The renumberings, which must be in the order of the log.
    pub fn new(all: Vec<Renumbering>) -> Renumberings {
        Renumberings(all)
    }

    /// Each renumbering, the earliest first.
    pub fn all(&self) -> &[Renumbering] {
        &self.0
    }

    /// Returns the address after only the first `count` renumberings.
    pub fn address_until(&self, count: usize, id: RecordId) -> RecordId {
        self.0[..count].iter().fold(id, |id, it| it.address(id))
    }

    /// Returns the address, after all the renumberings, of the work that had this one before them.
    pub fn address(&self, id: RecordId) -> RecordId {
        self.address_after(0, id)
    }

    /// Like [`Renumberings::address`], for an address from after the first `count` renumberings.
    pub fn address_after(&self, count: usize, id: RecordId) -> RecordId {
        self.0[count..].iter().fold(id, |id, it| it.address(id))
    }

    /// Returns the renumberings that lead back from today's addresses to those before the first.
    pub fn reversed(&self) -> Renumberings {
        let reversed = self.0.iter().rev().map(|it| Renumbering {
            volume: it.volume,
            moves: it.moves.iter().map(|(old, new)| (*new, *old)).collect(),
        });
        Renumberings(reversed.collect())
    }

    /// Renumbers the record's own address and its collection's.
    pub fn update(&self, record: &mut Record) {
        record.number = self.address(record.id()).number;
        record.collection = record.collection.map(|id| self.address(id));
    }
}
