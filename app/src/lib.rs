//! The site's pages, as functions from data to HTML, and their translations. The crate does no I/O.
//!
//! Every function returns its view as an `AnyView`, because deeply nested view types make the build
//! slow.

#![recursion_limit = "256"]

pub mod admin;
#[doc(hidden)]
pub mod admin_routes;
pub mod assets;
mod context;
mod language;
mod latin;
mod layout;
pub mod links;
pub mod pages;
mod parts;
mod released;
pub mod search_parameters;

pub use context::{Editor, PageContext};
pub use language::Language;
pub use layout::{Page, html};
#[allow(deprecated)]
pub use released::{Visit, address};
