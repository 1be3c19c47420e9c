//! What changed, when and by whom.

use crate::words::worded_enum;

worded_enum! {
    /// The kinds of thing that have a history.
    Subject {
        Record = "record",
        Volume = "volume",
        Class = "class",
        Periodical = "periodical",
        Person = "person",
        Site = "site",
    }
}

/// A place in one database's change log.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Position {
    pub identity: String,
    pub action: i64,
    /// When that action was made.
    pub stamp: String,
}
