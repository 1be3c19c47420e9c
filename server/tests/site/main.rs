//! The real binary, with its own PostgreSQL, as its users run it.

#![cfg(test)]

mod api;
mod import;
mod pages;
mod serve;
mod support;
