//! The errors of this crate.

/// The result of any work with the index.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a search was refused, or the index could not be read or written.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The search exceeds a limit, such as the length of a query.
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
