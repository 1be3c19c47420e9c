//! JSON Lines, in which each record is as the API gives it.

use std::io::Write;

use crate::{Result, Selection};

pub fn write(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    selection.for_each(|work| writeln!(out, "{}", serde_json::to_string(&work.record.json())?))
}
