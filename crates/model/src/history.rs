//! What changed, when and by whom.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::Message;
use crate::macros::worded_enum;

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
        /// The renumbering of a draft volume, which changes the addresses of its records.
        Numbering = "numbering",
    }
}

/// A place in one database's change log.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub identity: String,
    pub action: i64,
    /// The time of `action`. A restored database can reuse an action's id, and the time tells the
    /// two actions apart.
    pub stamp: String,
}

/// One step of the history, which is undone as a whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Action {
    pub id: i64,
    /// When the action was made, in UTC: `2008-05-02T09:30:00Z`.
    pub at: String,
    /// The name of the account that made the change, or empty for the command line.
    pub actor: String,
    pub summary: Message,
    /// How many records and other entities the action changed.
    pub size: usize,
    pub undoes: Option<i64>,
    pub undone_by: Option<i64>,
}

/// Which actions of the history to list.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct HistoryFilter {
    /// Keeps the actions of this account. An empty name stands for the command line.
    pub actor: Option<String>,
    /// Keeps the actions that changed this volume, its records or its classes.
    pub volume: Option<u32>,
    /// Keeps the actions of this day in UTC, written `2008-05-02`.
    pub day: Option<String>,
}

/// One entity before and after an action. `None` means that the entity did not exist then.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Revision {
    pub subject: EntityKind,
    pub key: String,
    pub before: Option<Value>,
    pub after: Option<Value>,
}

/// A change that an undo did not take back, because that would overwrite or break a later edit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clash {
    pub subject: EntityKind,
    pub key: String,
    /// The fields that the undo left unchanged. Empty if it left the whole entity unchanged.
    pub fields: Vec<String>,
}

/// The fields in which two JSON objects differ.
pub fn differing_fields<'a>(one: &'a Value, other: &'a Value) -> impl Iterator<Item = &'a str> {
    let fields: BTreeSet<&String> = [one, other]
        .into_iter()
        .filter_map(Value::as_object)
        .flat_map(|object| object.keys())
        .collect();
    // `verbatim` is derived from the other fields, so it does not count as a difference.
    fields
        .into_iter()
        .map(String::as_str)
        .filter(|field| one[*field] != other[*field] && *field != "verbatim")
}
