//! Which records match? All Tantivy is here.
//!
//! Tantivy holds each word as it is typed, with its zone and position. The lexicon of a segment finds the words that
//! a query's word stands for, and how closely; that closeness is the rank.

mod alike;
mod analyser;
mod directory;
mod document;
mod evaluate;
mod folder;
mod help;
mod index;
mod lexicon;
mod matches;
mod order;
mod query;
mod related;
mod resident;
mod search;
mod segment;
mod select;
mod shelf;
mod tag;
mod trigrams;
mod word;
mod zone;

pub use folder::{Folder, Update};
pub use index::Index;
pub use select::Counting;

pub type Result<T> = std::result::Result<T, Error>;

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
