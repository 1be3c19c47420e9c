//! What is a record, a review, a person, a class, a volume? Plain types, no I/O.

mod authorities;
mod bulk;
mod class;
mod class_names;
mod classification;
mod concept;
mod edit;
mod editor_filter;
mod facet;
mod harvest;
mod history;
mod id;
mod import;
mod likeness;
pub mod limits;
mod macros;
mod message;
mod name;
mod numbering;
mod outline;
mod person;
mod published;
mod reading;
mod record;
mod released;
mod renumbering;
mod report;
mod results;
mod rows;
mod search;
mod stored;
mod table;
mod three_way;
mod warning;
mod warning_checks;
mod zone;

pub use authorities::{Authorities, Periodical, SiteSettings, Volume};
pub use bulk::Bulk;
pub use class::{Class, ClassCode, ClassId};
pub use concept::Concept;
pub use edit::{Account, Dismissal, Done, Edit, UploadProgress};
pub use editor_filter::EditorFilter;
pub use facet::{Counted, Facet, FacetSpec, Filter, KindFilter};
pub use harvest::{Harvest, Stamped};
pub use history::{Action, Clash, EntityKind, HistoryFilter, Position, Revision, differing_fields};
pub use id::RecordId;
pub use import::{
    Change, Entry, ImportPlan, ImportSummary, Origin, Outcome, Paragraph, ParagraphRole,
    ParsedFile, Problem, ProblemKind, Question,
};
pub use likeness::{Alike, Likeness};
pub use message::Message;
pub use name::{Name, NameParts, is_name_suffix};
pub use numbering::Filing;
pub use outline::{OutlineItem, ParagraphId, ParagraphKind};
pub use person::{Person, Role};
pub use reading::{Limit, Reading, TypedFilter};
pub use record::{
    Column, Control, FieldSpec, Genre, IssuePart, Kind, Merge, Record, RecordField, RecordJson,
    Review, Value, ValueMut, Width,
};
#[allow(deprecated)]
pub use released::{Site, Standing, Subject};
pub use renumbering::{Renumbering, Renumberings};
pub use report::Report;
pub use results::{
    Advice, Count, Directory, Facets, Hit, Listed, Marks, Results, Suggestion, Surroundings,
};
pub use search::{Field, Join, Matching, Row, Search, Sort, Years};
pub use stored::{RecordStatus, StoredRecord};
pub use table::{ColumnUse, TableColumn};
pub use three_way::{Conflict, carry_over, merge_changes};
pub use warning::{Doubt, Warning};
pub use zone::Zone;

/// In a plain-text volume, each paragraph of an annotation starts with these two em spaces.
pub const ANNOTATION_INDENT: &str = "\u{2003}\u{2003}";

/// The header of the CSV column that identifies each row's record when an export is imported again.
pub const KEY_COLUMN: &str = "record key";

/// The label on the title page and in the page headers of a printed draft.
pub const DRAFT_MARK: &str = "РАБОТНА ВЕРЗИЈА";
