//! What is indexed of a record. A change to anything here makes every index rebuild itself: see
//! `build.rs`.

pub mod analyser;
pub mod document;
pub mod record_store;
pub mod schema;
pub mod shorthand;
pub mod tag;
mod words;
