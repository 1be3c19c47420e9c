//! How is a record written for others?

mod address;
mod line;

pub use address::doi_address;
pub use line::{Line, Span, printed_date, printed_when, review_line};
