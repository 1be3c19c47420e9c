//! Which paragraphs, tables and italics does this file hold?
//!
//! [`Document::read`] gives a file's [`Line`]s and the rows of its tables. The caller tells the
//! file's format, and picks the reader that writes it into a [`Builder`]: [`docx`], [`doc`],
//! [`odt`], [`rtf`], [`pdf`] or [`plain`]. A [`workbook`] gives [`Sheet`]s of [`Cell`]s instead.
//!
//! Formats that name their fields are read elsewhere, with the lower layers of this crate:
//! [`Archive`], [`encoding`], [`html`] and [`xml`].
//!
//! This crate knows nothing of bibliographic descriptions. Where a reader needs such a judgement,
//! the caller passes it in.

mod archive;
mod builder;
mod bytes;
mod document;
pub mod encoding;
pub mod html;
mod legacy;
mod limits;
mod line;
mod pattern;
pub mod pdf;
pub mod plain;
mod sheet;
mod superscripts;
mod word;
pub mod workbook;
pub mod xml;

pub use archive::{Archive, damaged};
pub use builder::Builder;
pub use document::Document;
pub use limits::{MOST_COLUMNS, too_many_columns, too_many_lines};
pub use line::Line;
pub use sheet::{Cell, Row, Sheet};
pub use word::{doc, docx, odt, rtf};
