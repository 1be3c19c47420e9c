//! What does a query mean, and which documents of a segment match it?

pub mod evaluate;
pub mod matches;
pub mod parse;
pub mod thesaurus;
pub mod word;
