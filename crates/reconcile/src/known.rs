//! The part of the catalogue that a file is compared with.

use std::collections::HashMap;
use std::iter::once;

use bmj_model::{Authorities, Record, RecordId, StoredRecord};

/// A stored work, which may have been deleted, with its earlier versions.
#[derive(Clone, Debug, Default)]
pub struct Work {
    pub stored: StoredRecord,
    /// Whether the action that added the work has been undone. Its address stays reserved for it.
    pub is_undone: bool,
    /// The earlier versions that an old export may contain, the latest first.
    pub earlier: Vec<StoredRecord>,
}

impl Work {
    /// Returns the work's address.
    pub fn id(&self) -> RecordId {
        self.stored.record.id()
    }

    pub(crate) fn is_live(&self) -> bool {
        self.stored.is_live() && !self.is_undone
    }

    /// Returns the record as it is now and, if editors have changed it, as it was imported.
    pub(crate) fn current_records(&self) -> impl Iterator<Item = &Record> {
        let imported = self.stored.imported.as_deref();
        once(&self.stored.record).chain(imported.filter(|it| !it.text.is_empty()))
    }

    pub(crate) fn earlier_records(&self) -> impl Iterator<Item = &Record> {
        self.earlier.iter().map(|version| &version.record)
    }

    pub(crate) fn all_records(&self) -> impl Iterator<Item = &Record> {
        self.current_records().chain(self.earlier_records())
    }
}

/// What a file is compared with.
pub struct Known<'a> {
    /// The volume that takes the file's new records.
    pub volume: u32,
    /// All works of that volume, the works of other volumes whose addresses the file names, and the
    /// collections that those works belong to.
    pub works: &'a [Work],
    /// Whether the user has named the volume. The works of other volumes are then left alone.
    pub is_confined: bool,
    pub authorities: &'a Authorities,
    /// The uncertain matches that an editor has confirmed, by the entry's index in the file.
    pub same_works: &'a HashMap<usize, RecordId>,
}
