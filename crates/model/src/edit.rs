//! Editors' accounts, the edits that editors can ask for, and the results of those edits.

use serde::{Deserialize, Serialize};
use serde_json::{Value, from_value, json};

use crate::{
    Bulk, Clash, Class, ClassCode, ClassId, Concept, EntityKind, Message, Periodical, Person,
    Record, RecordId, Revision, SiteSettings, Volume,
};

/// Someone who signs in to edit, with their rights.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Account {
    pub name: String,
    pub is_admin: bool,
    pub is_disabled: bool,
}

/// Two name forms or two records that an editor has said are not the same.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Dismissal {
    first: String,
    second: String,
}

impl Dismissal {
    /// The dismissal of this pair. The order of the two arguments makes no difference.
    pub fn of(one: &str, other: &str) -> Dismissal {
        Dismissal {
            first: one.min(other).to_owned(),
            second: one.max(other).to_owned(),
        }
    }

    /// The two name forms or record addresses, in a fixed order.
    pub fn pair(&self) -> [&str; 2] {
        [&self.first, &self.second]
    }
}

/// A change that an editor asks for, which the catalogue carries out as one action.
#[derive(Clone, Debug)]
pub enum Edit {
    /// Adds a record. A record whose number is 0 gets the next free number of its volume.
    AddRecord(Record),
    SaveRecord(Record),
    /// Marks the record as checked, which clears its warnings.
    AcceptRecord(RecordId),
    DeleteRecord(RecordId),
    MergeRecords {
        kept: RecordId,
        merged: RecordId,
    },
    AddClass(Class),
    /// Saves the class with this id. If its code has changed, its subclasses and records move with
    /// it.
    SaveClass(ClassId, Class),
    MergeClass(ClassId, ClassCode),
    DeleteClass(ClassId),
    AddPeriodical(Periodical),
    SavePeriodical(String, Periodical),
    MergePeriodical {
        merged: String,
        kept: String,
    },
    DeletePeriodical(String),
    /// Saves the person who has this preferred form. The stored name forms are kept, and the new
    /// value's aliases are ignored.
    SavePerson(String, Person),
    /// Replaces a misspelt name form in every record that has it.
    CorrectName {
        wrong: String,
        right: String,
    },
    JoinPersons {
        kept: String,
        joined: String,
    },
    /// Detaches this name form from its person, so that it is a separate person again.
    SplitPerson(String),
    SaveVolume(Volume),
    SaveSite(SiteSettings),
    Dismiss(Dismissal),
    /// Restores a record or an authority to the version that `action` saved. If `action` removed
    /// it, the version from before the removal is restored.
    Restore {
        subject: EntityKind,
        key: String,
        action: i64,
    },
    Undo(i64),
    AddConcept(Concept),
    /// Saves a concept, replacing any concept of the same name.
    SaveConcept(Concept),
    /// Makes the same change in each of these records.
    Bulk(Vec<RecordId>, Bulk),
    /// Moves the records to the end of another volume. Their old addresses redirect to the new
    /// ones.
    MoveRecords(Vec<RecordId>, u32),
    DeleteRecords(Vec<RecordId>),
    /// Merges the second record of each pair into the first.
    MergePairs(Vec<[RecordId; 2]>),
    /// Joins the two persons of each pair. The first name form stays the preferred one.
    JoinPairs(Vec<[String; 2]>),
    DismissPairs(Vec<Dismissal>),
    /// Adds a draft volume with these classes.
    AddVolume(Volume, Vec<Class>),
    /// Adds the classes to a volume, skipping any whose code the volume already has.
    AddClasses(u32, Vec<Class>),
    /// Renumbers the volume's records in order of year, class and author.
    RenumberVolume(u32),
    PublishVolume(u32),
}

impl Edit {
    /// Returns what the edit saves, as JSON, if it is the form of a stored thing. Two such edits of one
    /// thing can be merged with [`merge_changes`](crate::merge_changes).
    pub fn saved_value(&self) -> Option<Value> {
        Some(match self {
            Edit::SaveRecord(record) => json!(record),
            Edit::SaveClass(_, class) => json!(class),
            Edit::SavePeriodical(_, periodical) => json!(periodical),
            Edit::SavePerson(_, person) => json!(person),
            Edit::SaveConcept(concept) => json!(concept),
            Edit::SaveVolume(volume) => json!(volume),
            Edit::SaveSite(site) => json!(site),
            _ => return None,
        })
    }

    /// Returns the same edit with another [saved value](Edit::saved_value).
    pub fn saving(self, value: Value) -> serde_json::Result<Edit> {
        Ok(match self {
            Edit::SaveRecord(_) => Edit::SaveRecord(from_value(value)?),
            Edit::SaveClass(id, _) => Edit::SaveClass(id, from_value(value)?),
            Edit::SavePeriodical(key, _) => Edit::SavePeriodical(key, from_value(value)?),
            Edit::SavePerson(key, _) => Edit::SavePerson(key, from_value(value)?),
            Edit::SaveConcept(_) => Edit::SaveConcept(from_value(value)?),
            Edit::SaveVolume(_) => Edit::SaveVolume(from_value(value)?),
            Edit::SaveSite(_) => Edit::SaveSite(from_value(value)?),
            other => other,
        })
    }
}

/// What an edit did or, in a dry run, would do.
#[derive(Clone, Debug, Default)]
pub struct Done {
    /// The id of the new action. `None` in a dry run, and when the edit changed nothing.
    pub action: Option<i64>,
    /// How many records the edit changes, or affects through a class, person or periodical.
    pub records: usize,
    /// The first few changes, for a preview. Only a dry run fills this in.
    pub revisions: Vec<Revision>,
    pub clashes: Vec<Clash>,
    pub added: Option<RecordId>,
    /// The description that the edit would get in the history. Only a dry run fills this in.
    pub summary: Option<Message>,
}

/// The progress of an uploaded file's import.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum UploadProgress {
    Waiting,
    Storing { done: usize, total: usize },
    Stored { volume: u32, action: Option<i64> },
    Failed(Message),
}
