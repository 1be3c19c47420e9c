//! The grammar of a description, with one file for each area. An area is a part of the description,
//! such as the title or the imprint (place, publisher and year).
//!
//! ```text
//! Authors: Title / responsibility. – Place : Publisher, year. – extent (series) | review <classes>
//! Authors: Title. – Periodical issue, year, pages.
//! Authors: Title. – [number of the collection], year, pages.
//! ```
//!
//! A line that does not fit goes to [`crate::tagged`].
//!
//! A title can hold any punctuation, so a line is read from its end: the title is what is left.

mod article;
pub mod book;
mod chapter;
pub mod head;
pub mod review;
pub mod source;
mod undated;
