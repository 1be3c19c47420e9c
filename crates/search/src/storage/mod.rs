//! How is the index kept on disk?

mod cached_directory;
mod commit_label;
mod drafts;
pub mod index_directory;
mod publication;
pub mod update;
