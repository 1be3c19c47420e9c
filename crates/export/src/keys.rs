//! The keys that exports give to entries, so that a re-import can match each entry to its record.

use bmj_model::{Record, RecordId};

/// A record's key in exports, such as `bmj-2-1107`. The key is made from the permanent address, so
/// no correction changes it.
pub fn key(id: RecordId) -> String {
    format!("bmj-{}-{}", id.volume, id.number)
}

/// The record's key followed by a hash of its current contents: `bmj-2-1107-v1a2b3c4d`.
pub fn versioned_key(record: &Record) -> String {
    // The hash is FNV-1a, written out here so that every release computes the same value.
    let json = serde_json::to_vec(record).unwrap_or_default();
    let mark = json.iter().fold(0x811c_9dc5_u32, |hash, byte| {
        (hash ^ u32::from(*byte)).wrapping_mul(0x0100_0193)
    });
    format!("{}-v{mark:08x}", key(record.id()))
}

/// The address in a key that one of our exports wrote.
pub fn address_in_key(key: &str) -> Option<RecordId> {
    let mut numbers = key
        .strip_prefix("bmj-")?
        .split('-')
        .map(RecordId::parse_number);
    Some(RecordId {
        volume: numbers.next()??,
        number: numbers.next()??,
    })
}
