//! The deprecated names that programs written for an earlier release still use.

use crate::IndexDirectory;

/// The former name of [`IndexDirectory`].
#[deprecated(note = "renamed to `IndexDirectory`")]
pub type Folder = IndexDirectory;
