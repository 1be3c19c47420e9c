//! Things that may be one, with the reason for thinking so.

use crate::words::worded_enum;

worded_enum! {
    Likeness {
        OtherScript = "other-script",
        OtherSpelling = "other-spelling",
        OneLetterApart = "one-letter",
        Initials = "initials",
        SameTitle = "same-title",
        SimilarTitle = "similar-title",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Alike<T> {
    pub reason: Likeness,
    pub pair: [T; 2],
}
