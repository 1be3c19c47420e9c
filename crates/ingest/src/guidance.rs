//! What an editor and the catalogue add to a file.

use std::collections::BTreeMap;

use bmj_model::{ColumnUse, ParagraphRole};
use bmj_reference::Context;

/// What helps to read a list of references, beside the file itself.
#[derive(Clone, Debug, Default)]
pub struct Guidance {
    /// What the catalogue has.
    pub known: Context,
    /// The author of the references that name none, as in a personal list.
    pub author: String,
    /// What an editor says that paragraphs are, by their numbers.
    pub roles: BTreeMap<usize, ParagraphRole>,
    /// What an editor says that a table's columns hold, by their places in `Origin::table_columns`.
    pub columns: BTreeMap<usize, ColumnUse>,
}
