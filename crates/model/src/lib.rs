//! What is a record, a review, a person, a class, a volume? Plain types, no I/O.

mod authorities;
mod class;
mod history;
mod id;
mod import;
mod json;
pub mod limits;
mod message;
mod name;
mod person;
mod record;
mod results;
mod search;
mod warning;
mod words;

pub use authorities::{Authorities, Periodical, Site, Volume};
pub use class::{Class, ClassCode, ClassId};
pub use history::{Position, Subject};
pub use id::RecordId;
pub use import::{Entry, ImportPlan, ImportSummary, Outcome, ParsedFile, Problem};
pub use json::RecordJson;
pub use message::Message;
pub use name::Name;
pub use person::{Person, Role};
pub use record::{Kind, Record, Review, Standing, StoredRecord};
pub use results::{Advice, Count, Directory, Facet, Facets, Hit, Listed, Marks, Results, Suggestion, Surroundings};
pub use search::{Field, Filter, Join, KindFilter, Matching, Row, Search, Sort, Years};
pub use warning::{Doubt, Warning};
