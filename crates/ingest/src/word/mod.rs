//! The files of word processors.

pub mod docx;
mod docx_lists;
mod docx_styles;
mod numbering;
