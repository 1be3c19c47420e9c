//! Which records match? All Tantivy is here.
//!
//! Tantivy holds each word as it is typed, with its zone and position. The lexicon of a segment
//! finds the words that a query's word stands for, and how closely; that closeness is the rank.

mod alike;
mod best;
mod index;
mod indexing;
mod query;
mod results;
mod segment;
mod storage;

pub use index::Index;
pub use results::select::Counting;
pub use storage::index_directory::IndexDirectory;
pub use storage::update::Update;

/// The former name of [`IndexDirectory`].
#[deprecated(note = "renamed to `IndexDirectory`")]
pub type Folder = IndexDirectory;

/// The result of any work with the index.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a search was refused, or the index could not be read or written.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The search is past a limit.
    #[error(transparent)]
    Refused(#[from] bmj_model::Message),
    #[error("there is no index")]
    Missing,
    #[error("the index was made by another version")]
    Outdated,
    #[error("the index is damaged")]
    Damaged,
    #[error("the index is damaged: {0}")]
    Unreadable(#[from] serde_json::Error),
    #[error(transparent)]
    Tantivy(#[from] tantivy::TantivyError),
    #[error(transparent)]
    System(#[from] std::io::Error),
}
