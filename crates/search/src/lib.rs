//! Finds and ranks the records that match a search. No other crate uses Tantivy.
//!
//! Tantivy stores each word as it was typed, with its position and its zone (the part of the record that has it, such
//! as the title). An *index term* is one word in one zone. Each segment of the index has a lexicon in memory, which
//! leads from a query's word to the index terms that are other spellings or inflections of it. A *reading* is a
//! spelling without script and diacritics: `речник`, `rečnik` and `rechnik` all read `recnik`.
//!
//! The `strict` search requires every word and obeys operators. The `forgiving` search also corrects typos, translates,
//! and accepts partial matches. `results` chooses between them and makes a page of results.

mod alike;
mod error;
mod filters;
mod forgiving;
mod index;
mod indexing;
mod order;
mod query;
mod released;
mod results;
mod score;
mod segment;
mod storage;
mod strict;
mod zones;

pub use error::{Error, Result};
pub use index::Index;
pub use released::*;
pub use results::facets::Counting;
pub use storage::index_directory::IndexDirectory;
pub use storage::update::Update;
