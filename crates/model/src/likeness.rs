//! Things that may be one, with the reason for thinking so.

use crate::macros::worded_enum;

worded_enum! {
    /// Why two name forms may be one person, or two records one work.
    Likeness {
        OtherScript = "other-script",
        OtherSpelling = "other-spelling",
        LookAlike = "look-alike",
        OtherOrder = "other-order",
        OneLetterApart = "one-letter",
        Initials = "initials",
        SameTitle = "same-title",
        SimilarTitle = "similar-title",
        WithoutSubtitle = "without-subtitle",
    }
}

/// Two persons or two records that may be one, for an editor to decide.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Alike<T> {
    pub reason: Likeness,
    pub pair: [T; 2],
}
