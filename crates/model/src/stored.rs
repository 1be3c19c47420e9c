//! What the catalogue keeps with a record: its status, and what its file said.

use serde::{Deserialize, Serialize};

use crate::macros::is_default;
use crate::{Record, RecordId};

/// Whether the record at an address is live, deleted, or merged into another record.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RecordStatus {
    #[default]
    Live,
    Deleted,
    MergedInto(RecordId),
}

/// A record as the catalogue keeps it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct StoredRecord {
    pub record: Record,
    #[serde(skip_serializing_if = "is_default")]
    pub standing: RecordStatus,
    /// The record as it was imported, kept only after an editor has changed it. A re-import
    /// compares the new file with this version.
    #[serde(skip_serializing_if = "is_default")]
    pub imported: Option<Box<Record>>,
    /// Whether an earlier release of the program parsed the record's entry. The current parser may
    /// read the same entry slightly differently.
    #[serde(skip_serializing_if = "is_default")]
    pub is_migrated: bool,
}

impl StoredRecord {
    /// A record just as its file gave it, which no editor has changed.
    pub fn imported(record: Record) -> StoredRecord {
        StoredRecord {
            record,
            ..StoredRecord::default()
        }
    }

    /// A record that an editor typed in. Its imported version is an empty record, so that every
    /// field counts as the editor's change in a later import.
    pub fn typed(mut record: Record) -> StoredRecord {
        record.settle();
        StoredRecord {
            record,
            imported: Some(Box::default()),
            ..StoredRecord::default()
        }
    }

    /// Whether the record is neither deleted nor merged into another record.
    pub fn is_live(&self) -> bool {
        self.standing == RecordStatus::Live
    }

    /// The record as its file gave it, before any editor's corrections.
    pub fn as_imported(&self) -> &Record {
        self.imported.as_deref().unwrap_or(&self.record)
    }

    /// A copy that holds the editor's version `record`, and keeps the imported version beside it.
    /// The original line stays `verbatim` only if no printed field differs from the imported
    /// version.
    #[must_use]
    pub fn corrected(&self, mut record: Record) -> StoredRecord {
        let imported = self.as_imported();
        record.settle();
        record.verbatim = imported.verbatim && imported.prints_like(&record);
        let imported = (*imported != record).then(|| Box::new(imported.clone()));
        StoredRecord {
            record,
            imported,
            ..*self
        }
    }
}
