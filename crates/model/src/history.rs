//! What changed, when and by whom.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::Message;
use crate::words::worded_enum;

worded_enum! {
    /// The kinds of thing that have a history.
    EntityKind {
        Record = "record",
        Volume = "volume",
        Class = "class",
        Periodical = "periodical",
        Person = "person",
        Site = "site",
        Dismissal = "dismissal",
        Account = "account",
        Concept = "concept",
        /// A draft's records got other addresses.
        Numbering = "numbering",
    }
}

/// A place in one database's change log.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub identity: String,
    pub action: i64,
    /// When that action was made.
    pub stamp: String,
}

/// One step of the history, which is undone as a whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Action {
    pub id: i64,
    /// In UTC, as `2008-05-02T09:30:00Z`.
    pub at: String,
    /// Empty for the command line.
    pub actor: String,
    pub summary: Message,
    /// How many things it changed.
    pub size: usize,
    pub undoes: Option<i64>,
    pub undone_by: Option<i64>,
}

/// Which actions of the history to list.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct HistoryFilter {
    /// An account's name. Empty for the command line.
    pub actor: Option<String>,
    /// Those that changed this volume, or its records or classes.
    pub volume: Option<u32>,
    /// In UTC, as `2008-05-02`.
    pub day: Option<String>,
}

/// What an action did to one thing. `None` means that it did not exist.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Revision {
    pub subject: EntityKind,
    pub key: String,
    pub before: Option<Value>,
    pub after: Option<Value>,
}

/// Something that an undo leaves as it is, because of later work.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clash {
    pub subject: EntityKind,
    pub key: String,
    /// Empty when it is the whole thing.
    pub fields: Vec<String>,
}

/// The fields in which two JSON objects differ.
pub fn differing_fields<'a>(one: &'a Value, other: &'a Value) -> impl Iterator<Item = &'a str> {
    let fields: BTreeSet<&String> = [one, other]
        .into_iter()
        .filter_map(Value::as_object)
        .flat_map(|object| object.keys())
        .collect();
    // Whether the original line still holds follows from the other fields.
    fields
        .into_iter()
        .map(String::as_str)
        .filter(|field| one[*field] != other[*field] && *field != "verbatim")
}

/// Makes in `own` the changes that lead from `base` to `other`, and returns the fields that it has
/// changed itself.
pub fn carry_over(base: &Value, other: &Value, own: &mut Value) -> Vec<String> {
    let mut clashes = Vec::new();
    for field in differing_fields(base, other) {
        if own[field] != base[field] && own[field] != other[field] {
            clashes.push(field.to_owned());
        } else if let Some(own) = own.as_object_mut() {
            own.remove(field);
            own.extend(
                other
                    .get(field)
                    .map(|value| (field.to_owned(), value.clone())),
            );
        }
    }
    clashes
}
