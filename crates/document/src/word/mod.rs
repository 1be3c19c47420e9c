//! Reads the files of word processors.

pub mod doc;
pub mod docx;
mod docx_lists;
mod docx_styles;
mod numbering;
pub mod odt;
mod odt_styles;
pub mod rtf;
