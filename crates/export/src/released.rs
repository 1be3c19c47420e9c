//! The deprecated names that programs written for an earlier release still use.

use crate::doi_url;

/// The former name of [`doi_url`].
#[deprecated(note = "renamed to `doi_url`")]
pub fn doi_address(doi: &str) -> String {
    doi_url(doi)
}
