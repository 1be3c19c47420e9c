//! The records of an export. Only their addresses are kept in memory, and the records are fetched
//! in batches.

use std::io;

use bmj_model::{Message, Record, RecordId};

use crate::{Context, Result, Work};

const BATCH: usize = 200;

/// A function that returns the records at these addresses in the same order, skipping any that no
/// longer exist.
pub type Fetch<'a> = dyn Fn(&[RecordId]) -> io::Result<Vec<Record>> + 'a;

/// The records to export, and the way to fetch them.
#[derive(Clone, Copy)]
pub struct Selection<'a> {
    pub ids: &'a [RecordId],
    pub fetch: &'a Fetch<'a>,
    pub context: Context<'a>,
    /// A callback that gets a message for each record that the format has to leave out.
    pub left_out: &'a dyn Fn(&Message),
}

impl Selection<'_> {
    pub(crate) fn for_each(&self, mut visit: impl FnMut(Work<'_>) -> io::Result<()>) -> Result<()> {
        for ids in self.ids.chunks(BATCH) {
            let records = (self.fetch)(ids)?;
            let wanted: Vec<RecordId> = records
                .iter()
                .filter_map(|record| record.collection)
                .collect();
            let collections = if wanted.is_empty() {
                Vec::new()
            } else {
                (self.fetch)(&wanted)?
            };
            records
                .iter()
                .try_for_each(|record| visit(Work::among(record, &collections, self.context)))?;
        }
        Ok(())
    }
}
