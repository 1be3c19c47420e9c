//! What the catalogue keeps with a record: its status, and what its file said.

use serde::{Deserialize, Serialize};

use crate::record::is_default;
use crate::{Record, RecordId};

/// What has become of a record's address.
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
    /// What the file said, once an editor has changed the record. A new edition is compared with
    /// this.
    #[serde(skip_serializing_if = "is_default")]
    pub imported: Option<Box<Record>>,
    /// Whether an earlier release read its entry. Today's reading of the same entry can differ in
    /// detail.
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

    /// A record that no file brought: whatever a file says about its number differs from it.
    pub fn typed(mut record: Record) -> StoredRecord {
        record.settle();
        StoredRecord {
            record,
            imported: Some(Box::default()),
            ..StoredRecord::default()
        }
    }

    /// Whether it is neither deleted nor merged into another record.
    pub fn is_live(&self) -> bool {
        self.standing == RecordStatus::Live
    }

    /// The record as its file gave it, before any editor's corrections.
    pub fn as_imported(&self) -> &Record {
        self.imported.as_deref().unwrap_or(&self.record)
    }

    /// This record with an editor's corrections.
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
