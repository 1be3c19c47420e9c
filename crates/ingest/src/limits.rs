//! How many records a file may have.

use bmj_model::Message;

/// Far more than any bibliography has, and as many as memory holds.
pub const MOST_RECORDS: usize = 1_000_000;

/// The refusal of a file with more than [`MOST_RECORDS`].
pub fn too_many_records() -> Message {
    Message::new("error-too-many-records").with("limit", MOST_RECORDS)
}
