//! The errors for a file that holds too much.

use bmj_model::Message;

/// The most columns of a table.
pub const MOST_COLUMNS: usize = 1_000;

/// The error for a table that has something to the right of [`MOST_COLUMNS`].
pub fn too_many_columns() -> Message {
    Message::new("error-too-many-columns").with("limit", MOST_COLUMNS)
}

/// The error for a file with more paragraphs or rows than `limit`.
pub fn too_many_lines(limit: usize) -> Message {
    Message::new("error-too-many-lines").with("limit", limit)
}

/// The error for a document or a workbook that takes more memory than `limit` bytes.
pub(crate) fn too_large(limit: usize) -> Message {
    Message::new("error-document-too-large").with("limit", limit >> 20)
}
