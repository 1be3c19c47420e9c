//! Finds name forms that may be one person, spellings of one value, and likely duplicates.
//!
//! Only things that share a key are compared, and each with a bounded number of others, so the work
//! is linear.

mod names;
mod records;
mod spellings;

use bmj_linkage::hash_key as key;
use bmj_model::{Alike, Likeness};

const MOST_COMPARED: usize = 40;

/// Compares the items that share a key, and returns the alike pairs, the strongest reason first.
/// `keys` pairs each key with the index of an item that has it.
fn pairs(
    mut keys: Vec<(u64, usize)>,
    compare: impl Fn(usize, usize) -> Option<Likeness>,
) -> Vec<Alike<usize>> {
    keys.sort_unstable();
    keys.dedup();
    let mut found = Vec::new();
    for block in keys.chunk_by(|a, b| a.0 == b.0) {
        for (at, (_, second)) in block.iter().enumerate() {
            let earlier = block[..at].iter().take(MOST_COMPARED);
            found.extend(earlier.filter_map(|(_, first)| {
                Some(Alike {
                    reason: compare(*first, *second)?,
                    pair: [*first, *second],
                })
            }));
        }
    }
    found.sort_unstable();
    found.dedup();
    found
}
