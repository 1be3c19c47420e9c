//! Puts the results of matching and merging together into the plan of an import.

use std::collections::{HashMap, HashSet};

use bmj_model::{
    Change, ImportPlan, Outcome, ParsedFile, ProblemKind, Question, Record, RecordId, Renumberings,
    StoredRecord,
};

use crate::claims::is_printed_selection;
use crate::known::{Known, Work};
use crate::merge::redirected;
use crate::{addresses, matching, merge, numbering};

/// Returns the outcome for an entry that makes this change, or none, to its stored record.
pub fn outcome(stored: &StoredRecord, change: Option<&Change>) -> Outcome {
    match change {
        None => Outcome::Unchanged,
        Some(change) if change.theirs.is_some() => Outcome::Conflict(Box::new(stored.clone())),
        Some(_) => Outcome::Changed(Box::new(stored.clone())),
    }
}

/// Returns what importing the file would do to the records. The plan's other parts are left empty.
pub fn plan(file: ParsedFile, known: &Known<'_>) -> ImportPlan {
    plan_after(file, known, &Renumberings::default())
}

/// Like [`plan`], for a catalogue whose drafts have had these renumberings. A printed file that has a
/// draft's former numbers then does not bring them back.
pub fn plan_after(
    mut file: ParsedFile,
    known: &Known<'_>,
    renumberings: &Renumberings,
) -> ImportPlan {
    let matches = matching::match_entries(&file, known);
    // An export holds only the records that someone searched for, so its gaps are no faults.
    let is_export =
        matches.iter().flatten().any(|it| it.has_export_key) || is_printed_selection(&file);
    if is_export {
        file.problems.retain(|it| it.kind != ProblemKind::Numbering);
    }
    file.classes
        .retain(|it| it.name != bmj_export::UNNAMED_CLASS);
    let mut has_number = addresses::assign(&mut file, &matches, known);
    file.accept_known_classes(known.volume, known.authorities);
    let renumbered = numbering::decide(&file, &matches, &mut has_number, known, renumberings);
    let mut merges = merge::merge_entries(&file, &matches, &has_number, known);

    for entry in renumbered {
        if let Some((merged, found)) = merges.get_mut(&entry).zip(matches[entry]) {
            numbering::take_number(
                &file.entries[entry].record,
                &known.works[found.work].stored,
                &mut merged.change,
            );
        }
    }
    let by_id: HashMap<RecordId, &Work> =
        known.works.iter().map(|work| (work.id(), work)).collect();
    let changes = merges.values().filter_map(|merged| merged.change.as_ref());
    let mut changed: HashSet<RecordId> = changes.map(|change| change.ours.record.id()).collect();

    let mut plan = ImportPlan {
        volume: known.volume,
        outcomes: vec![Outcome::New; matches.len()],
        ..ImportPlan::default()
    };
    let mut is_in_file = vec![false; known.works.len()];
    for (entry, found) in matches.iter().enumerate() {
        let Some(found) = found else { continue };
        let work = &known.works[found.work];
        let mut stored = &work.stored;
        if let Some(mut merged) = merges.remove(&entry) {
            // An edition's line of a merged duplicate is a conflict instead, because the record that was
            // kept has a line of its own.
            if let Some((change, base)) = merged.change.as_ref().zip(merged.base.as_ref())
                && let Some(successor) = redirected::successor(work, &by_id)
                && (found.has_export_key || redirected::is_moved(work, successor))
                && (!known.is_confined || successor.id().volume == known.volume)
                && changed.insert(successor.id())
            {
                merged.change = redirected::redirect(change, base, successor, known.authorities);
                stored = &successor.stored;
                if merged.change.is_some() {
                    addresses::set_address(&mut file.entries[entry].record, successor.id());
                }
            }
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
