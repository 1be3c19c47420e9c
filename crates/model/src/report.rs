//! What readers tell the editors.

use crate::RecordId;

/// A reader's report of a mistake in a record, or of a missing work. Only editors see reports.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    /// The report's id, which is 0 until the report is stored.
    pub id: i64,
    /// When the report arrived, in UTC: `2008-05-02T09:30:00Z`.
    pub at: String,
    /// The record that has the mistake.
    pub record: Option<RecordId>,
    /// The missing work, as the reader pasted it.
    pub reference: String,
    pub text: String,
    /// The reader's contact details, or empty if the reader gave none.
    pub contact: String,
    /// Whether an editor has dealt with the report.
    pub is_done: bool,
}
