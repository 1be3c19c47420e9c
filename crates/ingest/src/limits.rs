//! How many records a file may have.

use bmj_model::Message;

/// The most records in one file. More would not fit in memory.
pub const MOST_RECORDS: usize = 1_000_000;

pub fn too_many_records() -> Message {
    Message::new("error-too-many-records").with("limit", MOST_RECORDS)
}
