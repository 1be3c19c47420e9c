//! Parses a volume's stored lines again, and treats the result as a new edition of the volume.

use bmj_ingest::Context;
use bmj_model::{Entry, ImportPlan, Record, StoredRecord};

use crate::merge::merge_edition;
use crate::plan::outcome;

/// Returns what parsing their lines again would do to these records of one volume. Records that
/// came from no printed line are left out.
pub fn reparse(volume: u32, stored: &[StoredRecord], known: Context) -> ImportPlan {
    let has_line = |stored: &&StoredRecord| stored.is_live() && stored.as_imported().verbatim;
    let stored = Vec::from_iter(stored.iter().filter(has_line));
    let lines: Vec<&Record> = stored.iter().map(|stored| stored.as_imported()).collect();
    let parsed = bmj_ingest::read_again(&lines, known);
    let mut plan = ImportPlan {
        volume,
        ..ImportPlan::default()
    };
    for (at, (mut record, stored)) in parsed.into_iter().zip(stored).enumerate() {
        // An editor has checked this record, so new warnings must not send it back to be checked.
        if let Some(imported) = &stored.imported {
            record.warnings.retain(|it| imported.warnings.contains(it));
        }
        let change = merge_edition(stored, record.clone(), &[]);
        plan.outcomes.push(outcome(stored, change.as_ref()));
        plan.changes.extend(change.map(|change| (at, change)));
        let line = at + 1;
        plan.file.entries.push(Entry { line, record });
    }
    plan
}
