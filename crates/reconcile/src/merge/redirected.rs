//! Takes an entry's changes to the record that has its work now, if the work was moved or merged.

use std::collections::HashMap;

use bmj_model::{Authorities, Change, ClassId, Record, RecordId, RecordStatus};

use super::three_way::merge_correction;
use crate::known::Work;

/// Returns the live work that a merged or moved one leads to.
pub fn successor<'a>(work: &Work, by_id: &HashMap<RecordId, &'a Work>) -> Option<&'a Work> {
    let next = |work: &Work| match work.stored.standing {
        RecordStatus::MergedInto(id) => by_id.get(&id).copied(),
        _ => None,
    };
    let mut path = std::iter::successors(next(work), |work| next(work)).take(by_id.len());
    path.find(|work| work.is_live())
}

/// Whether `successor` is the same record under a new address, and not another record of the work.
pub fn is_moved(work: &Work, successor: &Work) -> bool {
    successor.stored.as_imported().text.is_empty()
        && successor.stored.record.text == work.stored.record.text
}

/// Returns what a change, made from `base`, does to the successor of its work.
pub fn redirect(
    change: &Change,
    base: &Record,
    successor: &Work,
    authorities: &Authorities,
) -> Option<Change> {
    let volume = successor.id().volume;
    let [base, theirs] = [base, &change.theirs.as_ref()?.record].map(|record| {
        let in_volume = |code: &_| {
            let id = ClassId {
                volume: record.volume,
                code: Clone::clone(code),
            };
            authorities.code_in_volume(&id, volume).cloned()
        };
        Record {
            classes: record.classes.iter().filter_map(in_volume).collect(),
            ..record.clone()
        }
    });
    merge_correction(
        &successor.stored,
        &base,
        &base,
        &theirs,
        change.conflicts.clone(),
    )
}
