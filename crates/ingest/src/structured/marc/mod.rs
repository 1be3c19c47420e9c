//! Library records: MARC 21 and UNIMARC/COMARC, as ISO 2709, as XML, and as text.

mod cobiss;
mod entry;
mod iso2709;
mod marc21;
mod marc8;
mod marcxml;
mod mnemonic;
pub mod punctuation;
mod reading;
mod record;
pub mod relators;
mod unimarc;

pub use cobiss::read as read_cobiss;
pub use entry::read_again;
pub use iso2709::{as_text, is_iso2709, read as read_iso2709};
pub use marc21::{is_about_the_work, without_copyright_mark};
pub use marcxml::read as read_xml;
pub use mnemonic::read as read_mnemonic;
pub use reading::set_place_in_host;
