//! Pieces that several pages have.

pub mod controls;
pub mod entry;
pub mod facets;
pub mod paging;
pub mod search_form;
pub mod takeaway;
