//! The real binary, with its own PostgreSQL, as its users run it.

mod api;
mod import;
mod pages;
mod serve;
mod support;
