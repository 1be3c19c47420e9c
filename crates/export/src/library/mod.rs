//! The formats of libraries.

pub mod dublin_core;
pub mod edm;
mod languages;
pub mod marcxml;
