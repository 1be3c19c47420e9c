//! The pages of the editors' area.

pub mod accounts;
pub mod bulk;
pub mod classes;
pub mod classify;
pub mod confirm;
pub mod conflicts;
mod difference;
pub mod filters;
mod form;
pub mod history;
pub mod periodicals;
pub mod persons;
pub mod record;
mod record_fields;
pub mod records;
pub mod reports;
pub mod settings;
pub mod spellings;
pub mod suggestions;
pub mod thesaurus;
mod ticks;
pub mod unsaved;
pub mod upload;
mod values;
pub mod volumes;

pub use crate::parts::controls::ONCE;
pub use form::Form;

pub use crate::parts::paging::TURN_PAGE;

#[allow(deprecated)]
pub use crate::released::is_for_administrators;
