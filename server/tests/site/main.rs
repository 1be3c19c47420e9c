//! The real binary, with its own PostgreSQL, as its users run it.

#![cfg(test)]

mod access;
mod api;
mod editing;
mod editor;
mod exports;
mod import;
mod pages;
mod serve;
mod support;
