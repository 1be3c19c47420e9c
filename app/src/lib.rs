//! What does a person see? Functions from data to HTML, and the translations. No I/O.
//!
//! Views are erased to `AnyView` at every function, which keeps their types shallow and the build
//! short.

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
