//! The formats of libraries.

pub mod dublin_core;
pub mod edm;
pub mod marcxml;
