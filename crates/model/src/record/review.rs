//! The reviews that are listed under a record.

use crate::macros::sparse_struct;

sparse_struct! {
    /// A review of the work, or a reply to one.
    Review {
        authors: Vec<String>,
        source: String,
        issue: String,
        year: Option<i32>,
        year_text: String,
        date: String,
        pages: String,
        /// The review's title, or any other text that is printed with the review.
        note: String,
        reply: bool,
    }
}
