//! What harvesters and feed readers ask of the catalogue.

use crate::{ClassCode, Record, RecordId};

/// The records that an OAI-PMH harvester asks for. `from` and `until` are inclusive times in UTC,
/// written `2008-05-02T09:30:00Z`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Harvest {
    pub from: Option<String>,
    pub until: Option<String>,
    pub volume: Option<u32>,
    /// Limits the harvest to this class of `volume`, with its subclasses.
    pub class: Option<ClassCode>,
    /// The last address of the previous page. Pages are in address order, so an edit during a
    /// harvest moves no record to another page.
    pub after: Option<RecordId>,
}

/// A record with the time of its last change, as harvests and feeds list it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stamped {
    pub id: RecordId,
    /// When the record, or an authority or collection that it refers to, last changed.
    pub changed: String,
    /// The record's last version. `None` if the action that added the record has been undone.
    pub record: Option<Record>,
    pub is_live: bool,
}
