//! The details of each work that the editors' tools compare.

use bmj_linkage::Fingerprint;
use bmj_model::{Authorities, Record, RecordId};

/// What the search for duplicates needs to know of a work.
pub struct Work {
    pub id: RecordId,
    pub fingerprint: Fingerprint,
    /// The work is compared only with the works that share one of these keys.
    pub blocking_keys: Vec<u64>,
}

impl Work {
    pub fn of(record: &Record, authorities: &Authorities) -> Work {
        let fingerprint =
            Fingerprint::of(record, authorities).with_collection_address(record.collection);
        Work {
            id: record.id(),
            blocking_keys: fingerprint.blocking_keys(),
            fingerprint,
        }
    }
}
