//! The metadata that pages embed for Zotero, Google Scholar and search engines.

mod coins;
mod highwire;
mod json_ld;
