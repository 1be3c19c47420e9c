//! What does this line describe?
//!
//! [`parse`] reads one description, a [`Text`], into a record. A line in the volumes' style is read
//! by the expressions in `grammar`, and any other by the tagger in `tagged`; `choice` decides
//! between the two. A [`Context`] holds what the rest of the file and the catalogue know.
//!
//! The other public items serve the readers of whole files:
//!
//! - To tell a description from other lines: [`describes_a_publication`], [`starts_with_author`]
//!   and [`is_in_our_style`].
//! - To read a list as a whole: [`teach`], [`read_names`] and [`fill_in_repeated_names`].
//! - To read the value of one field: [`names`], [`details`], [`When`], [`page_range`], [`known`],
//!   [`place_in_host`], [`read_review`] and [`roles_of`].
//! - To write expressions with the same pieces, such as `%YEAR%`: [`expressions!`].

mod choice;
mod context;
mod description;
pub mod details;
mod edition;
mod grammar;
pub mod names;
mod numbering;
mod pieces;
mod repeat;
mod responsibility;
mod tagged;
mod text;
mod values;

pub use choice::{is_in_our_style, starts_with_author};
pub use context::Context;
pub use description::{describes_a_publication, parse};
pub use grammar::book::known;
pub use grammar::review::read as read_review;
pub use numbering::of_a_part as place_in_host;
pub use pieces::{compile, group};
pub use repeat::fill_in as fill_in_repeated_names;
pub use responsibility::roles_of;
pub use tagged::{read_names, teach};
pub use text::Text;
pub use values::{When, page_range};
