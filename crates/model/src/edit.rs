//! Who edits, and what they can do.

use serde::{Deserialize, Serialize};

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
    /// Makes the same dismissal whichever of the two comes first.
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
    /// With the number 0, it gets the volume's next.
    AddRecord(Record),
    SaveRecord(Record),
    /// Clears its warnings.
    AcceptRecord(RecordId),
    DeleteRecord(RecordId),
    MergeRecords {
        kept: RecordId,
        merged: RecordId,
    },
    AddClass(Class),
    /// Under another code, the class moves with all that is below it.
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
    /// The person with this preferred form. The aliases stay as they are stored.
    SavePerson(String, Person),
    /// In every record.
    CorrectName {
        wrong: String,
        right: String,
    },
    JoinPersons {
        kept: String,
        joined: String,
    },
    /// Makes this form a person of its own again.
    SplitPerson(String),
    SaveVolume(Volume),
    SaveSite(SiteSettings),
    Dismiss(Dismissal),
    /// Brings back the thing as this action left it, or as it found it if it took it away.
    Restore {
        subject: EntityKind,
        key: String,
        action: i64,
    },
    Undo(i64),
    AddConcept(Concept),
    /// It takes the place of the one with its name.
    SaveConcept(Concept),
    /// The same change in each of these records.
    Bulk(Vec<RecordId>, Bulk),
    /// Gives them the next numbers of another volume. The old addresses lead on.
    MoveRecords(Vec<RecordId>, u32),
    DeleteRecords(Vec<RecordId>),
    /// Each pair is the record that stays, and the one that is merged into it.
    MergePairs(Vec<[RecordId; 2]>),
    /// Each pair is the form that stays preferred, and the one that is joined to it.
    JoinPairs(Vec<[String; 2]>),
    DismissPairs(Vec<Dismissal>),
    /// A new volume, which is a draft, with its classes.
    AddVolume(Volume, Vec<Class>),
    /// Gives a volume those of these classes whose codes it lacks.
    AddClasses(u32, Vec<Class>),
    /// By year, class and author.
    RenumberVolume(u32),
    PublishVolume(u32),
}

/// What an edit did, or in a rehearsal would do.
#[derive(Clone, Debug, Default)]
pub struct Done {
    /// `None` when it changed nothing, and in a rehearsal.
    pub action: Option<i64>,
    /// How many records it reaches.
    pub records: usize,
    /// In a rehearsal, the first of its changes.
    pub revisions: Vec<Revision>,
    pub clashes: Vec<Clash>,
    pub added: Option<RecordId>,
    /// In a rehearsal, what the history would call it.
    pub summary: Option<Message>,
}

/// How far an uploaded file has come.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum UploadProgress {
    Waiting,
    Storing { done: usize, total: usize },
    Stored { volume: u32, action: Option<i64> },
    Failed(Message),
}
