//! How is the index kept on disk?

mod cached_directory;
mod drafts;
pub mod index_directory;
pub mod record_store;
pub mod update;
