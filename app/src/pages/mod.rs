//! The public pages.

pub mod about;
pub mod error;
pub mod help;
pub mod home;
pub mod lists;
pub mod marked;
pub mod periodical;
pub mod persons;
pub mod record;
pub mod report;
pub mod results;
pub mod statistics;
