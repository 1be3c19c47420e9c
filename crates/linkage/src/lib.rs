//! Is this the same work? This question is known as record linkage.
//!
//! 1. A [`Fingerprint`] holds what tells a work from others, free of script and case.
//! 2. Its blocking keys find the few records that are worth comparing with it.
//! 3. A [`Comparison`] of two fingerprints says which details agree and which differ.
//! 4. [`decide`] applies a table of rules to the comparison, and gives a [`Decision`].

mod comparison;
mod fingerprint;
mod rules;
mod title;

pub use comparison::Comparison;
pub use fingerprint::{Fingerprint, hash_key};
pub use rules::{Decision, Situation, decide};
