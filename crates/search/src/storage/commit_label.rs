//! The label of a commit, which says what code wrote the index and which position of the change log it has reached.

use bmj_model::Position;
use serde::{Deserialize, Serialize};

use crate::indexing::record_store::LAYOUT;
use crate::{Error, Result};

/// The hash of the code that decides what is indexed.
const VERSION: u64 = match u64::from_str_radix(env!("INDEXING_HASH"), 10) {
    Ok(hash) => hash,
    Err(_) => panic!("build.rs gives a number"),
};

#[derive(Serialize, Deserialize)]
struct CommitLabel {
    version: u64,
    #[serde(default)]
    layout: u64,
    position: Position,
}

pub fn write(position: &Position) -> serde_json::Result<String> {
    serde_json::to_string(&CommitLabel {
        version: VERSION,
        layout: *LAYOUT,
        position: position.clone(),
    })
}

/// Returns the label's position, or [`Error::Outdated`] if other code wrote the index.
pub fn read(text: &str) -> Result<Position> {
    let label: CommitLabel = serde_json::from_str(text)?;
    let is_current = (label.version, label.layout) == (VERSION, *LAYOUT);
    is_current.then_some(label.position).ok_or(Error::Outdated)
}
