//! Pieces that several pages have.

pub mod charts;
pub mod controls;
pub mod downloads;
pub mod editor_navigation;
pub mod entry;
pub mod facets;
pub mod marks;
pub mod markup;
pub mod paging;
pub mod reading;
pub mod search_form;
