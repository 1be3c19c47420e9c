//! Works out what importing a file would do to the stored records. It does no I/O.
//!
//! [`plan`] takes three steps:
//!
//! 1. `matching` finds the stored work of each entry of the file.
//! 2. `addresses` gives each entry its work's address, or an unused one.
//! 3. `merge` joins each entry with the corrections that editors have made to its work.

mod addresses;
mod claims;
mod fields;
mod known;
mod matching;
mod merge;
mod numbering;
mod old_exports;
mod plan;
mod reparse;

pub use claims::{claimed_addresses, home_volume, is_printed_selection};
pub use known::{Known, Work};
pub use old_exports::follow_renumberings;
pub use plan::{plan, plan_after};
pub use reparse::reparse;
