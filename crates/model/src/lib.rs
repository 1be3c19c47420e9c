//! What is a record, a review, a person, a class, a volume? Plain types, no I/O.

mod authorities;
mod class;
mod edit;
mod harvest;
mod history;
mod id;
mod import;
mod json;
mod likeness;
pub mod limits;
mod message;
mod name;
mod person;
mod record;
mod results;
mod search;
mod stored;
mod warning;
mod words;

pub use authorities::{Authorities, Periodical, Site, Volume};
pub use class::{Class, ClassCode, ClassId};
pub use edit::{Account, Dismissal, Done, Edit, UploadProgress};
pub use harvest::{Harvest, Stamped};
pub use history::{Action, Clash, Position, Revision, Subject, carry_over, differing_fields};
pub use id::RecordId;
pub use import::{Entry, ImportPlan, ImportSummary, Outcome, ParsedFile, Problem};
pub use json::RecordJson;
pub use likeness::{Alike, Likeness};
pub use message::Message;
pub use name::Name;
pub use person::{Person, Role};
pub use record::{Kind, Record, Review};
pub use results::{Advice, Count, Directory, Facet, Facets, Hit, Listed, Marks, Results, Suggestion, Surroundings};
pub use search::{Field, Filter, Join, KindFilter, Matching, Row, Search, Sort, Years};
pub use stored::{Standing, StoredRecord};
pub use warning::{Doubt, Warning};
