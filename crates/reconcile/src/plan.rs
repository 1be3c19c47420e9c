//! Puts the results of matching and merging together into the plan of an import.

use bmj_model::{
    Change, ImportPlan, Outcome, ParsedFile, ProblemKind, Question, Record, StoredRecord,
};

use crate::claims::is_printed_selection;
use crate::known::Known;
use crate::{addresses, matching, merge};

/// Returns the outcome for an entry that makes this change, or none, to its stored record.
pub fn outcome(stored: &StoredRecord, change: Option<&Change>) -> Outcome {
    match change {
        None => Outcome::Unchanged,
        Some(change) if change.theirs.is_some() => Outcome::Conflict(Box::new(stored.clone())),
        Some(_) => Outcome::Changed(Box::new(stored.clone())),
    }
}

/// Returns what importing the file would do to the records. The plan's other parts are left empty.
pub fn plan(mut file: ParsedFile, known: &Known<'_>) -> ImportPlan {
    let matches = matching::match_entries(&file, known);
    // An export holds only the records that someone searched for, so its gaps are no faults.
    let is_export =
        matches.iter().flatten().any(|it| it.has_export_key) || is_printed_selection(&file);
    if is_export {
        file.problems.retain(|it| it.kind != ProblemKind::Numbering);
    }
    file.classes
        .retain(|it| it.name != bmj_export::UNNAMED_CLASS);
    let has_number = addresses::assign(&mut file, &matches, known);
    file.accept_known_classes(known.volume, known.authorities);
    let mut merges = merge::merge_entries(&file, &matches, &has_number, known);

    let mut plan = ImportPlan {
        volume: known.volume,
        outcomes: vec![Outcome::New; matches.len()],
        ..ImportPlan::default()
    };
    let mut is_in_file = vec![false; known.works.len()];
    for (entry, found) in matches.iter().enumerate() {
        let Some(found) = found else { continue };
        let stored = &known.works[found.work].stored;
        if let Some(merged) = merges.remove(&entry) {
            is_in_file[found.work] = true;
            plan.outcomes[entry] = outcome(stored, merged.change.as_ref());
            plan.changes.extend(merged.change.map(|it| (entry, it)));
            for remark in merged.remarks {
                file.report(file.entries[entry].line, remark);
            }
        } else if !found.is_sure {
            let stored = stored.record.clone();
            plan.questions.push(Question { entry, stored });
        }
    }
    if !is_export {
        for (work, is_in_file) in known.works.iter().zip(is_in_file) {
            if !is_in_file && work.is_live() && work.id().volume == known.volume {
                plan.missing.push(work.stored.record.clone());
            }
        }
        plan.missing.sort_by_key(Record::id);
    }
    ImportPlan { file, ..plan }
}
