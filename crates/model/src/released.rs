//! The deprecated names that programs written for an earlier release still use.

use crate::{Record, SiteSettings};

// The aliases of enums are re-exports, because variants cannot be imported through a `type`.
#[deprecated(note = "renamed to `EntityKind`")]
pub use crate::history::EntityKind as Subject;
#[deprecated(note = "renamed to `RecordStatus`")]
pub use crate::stored::RecordStatus as Standing;

/// The former name of [`SiteSettings`].
#[deprecated(note = "renamed to `SiteSettings`")]
pub type Site = SiteSettings;

impl Record {
    /// Fourteen of the fields that are one plain text, by their keys.
    #[deprecated(note = "use `RecordField::ALL` with `value_mut`")]
    pub fn texts_mut(&mut self) -> [(&'static str, &mut String); 14] {
        macro_rules! named {
            ($($field:ident),+) => { [$((stringify!($field), &mut self.$field)),+] };
        }
        named!(
            title,
            responsibility,
            edition,
            place,
            publisher,
            source,
            issue,
            pages,
            series,
            language,
            doi,
            isbn,
            issn,
            url
        )
    }
}
