//! What readers tell the editors.

use crate::RecordId;

/// A mistake in a record, or a missing work. Only editors see it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    /// 0 until it is stored.
    pub id: i64,
    /// In UTC, as `2008-05-02T09:30:00Z`.
    pub at: String,
    /// The record that has the mistake.
    pub record: Option<RecordId>,
    /// The missing work, as the reader pasted it.
    pub reference: String,
    pub text: String,
    /// How to answer the reader, if they have said.
    pub contact: String,
    /// Whether an editor has dealt with it.
    pub is_done: bool,
}
