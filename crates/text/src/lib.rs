//! Decides when two spellings are the same word.
//!
//! [`words`] cuts text into words. Two words are spellings of each other if they share one of their [`readings`], which
//! are forms without script and diacritics. They are inflections of each other if they share one of their [`stems`].
//! [`sort_key`] gives the Macedonian alphabetical order.

mod collation;
mod function_words;
pub mod identifiers;
mod keyboards;
mod legacy;
mod numerals;
mod readings;
mod romanise;
mod script;
mod stems;
mod tidy;
mod typed;
mod wider_stems;
mod words;

pub use collation::{compare, initial_letter, sort_key};
pub use function_words::{Families, is_function_word};
pub use keyboards::retypings;
pub use legacy::LegacyFont;
pub use numerals::{leading_roman_numeral, roman_numeral};
pub use readings::{faithful_reading, loose_key, readings};
pub use romanise::Language;
pub use script::{Script, in_cyrillic_twins};
pub use stems::stems;
pub use tidy::{RAISED_DIGITS, composed, is_dash, is_invisible, paragraphs, tidy, tidy_paragraphs};
pub use typed::Typed;
pub use wider_stems::{stems_in, wider_stems, with_twins};
pub use words::{is_apostrophe, normalise_into, word_ranges, words};
