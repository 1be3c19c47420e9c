//! Writes records for people and other programs: printed lines, citations, export files, feeds, and
//! the answers of OAI-PMH and SRU.

mod citation;
mod crossref;
mod embedded;
mod exchange;
pub mod feeds;
mod format;
mod keys;
mod library;
mod line;
mod lookups;
pub mod oai;
mod print;
mod released;
mod romanised;
mod selection;
pub mod sru;
mod urls;
mod work;
mod xml;

pub use citation::Style;
pub use format::Format;
pub use keys::{address_in_key, versioned_key};
pub use line::{Line, Span, Wording, printed_date, printed_when, review_line, worded_review_line};
pub use print::docx::write_references;
pub use print::{SELECTION_TITLE, UNNAMED_CLASS};
#[allow(deprecated)]
pub use released::doi_address;
pub use romanised::{language_of, romanised};
pub use selection::{Fetch, Selection};
pub use urls::{class_path, doi_url, name_in_path, periodical_path, person_path, record_path};
pub use work::{Context, Work};

/// The result of writing an export.
pub type Result<T> = std::result::Result<T, Error>;

/// Why an export was refused, or could not be written.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The export was refused before anything was written.
    #[error(transparent)]
    Refused(#[from] bmj_model::Message),
    #[error(transparent)]
    System(#[from] std::io::Error),
}
