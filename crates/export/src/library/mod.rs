//! The export formats for library catalogues and harvesters.

pub mod dublin_core;
pub mod edm;
mod languages;
pub mod marcxml;
