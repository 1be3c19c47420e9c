//! The hints from an editor and from the catalogue that help to read a file.

use std::collections::BTreeMap;

use bmj_model::{ColumnUse, ParagraphRole};
use bmj_reference::Context;

/// What helps to read a list of references, beside the file itself.
#[derive(Clone, Debug, Default)]
pub struct Guidance {
    /// What the catalogue already knows, such as its periodicals and names.
    pub known: Context,
    /// The author of the references that name none, as in a personal list.
    pub author: String,
    /// The roles that an editor has chosen for paragraphs, by paragraph number.
    pub roles: BTreeMap<usize, ParagraphRole>,
    /// The uses that an editor has chosen for a table's columns, by index in `Origin::table_columns`.
    pub columns: BTreeMap<usize, ColumnUse>,
}
