//! How is a record written for others?

mod line;

pub use line::{Line, Span, printed_date, review_line};
