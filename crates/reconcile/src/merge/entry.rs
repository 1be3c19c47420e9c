//! Decides what one entry was made from, and so which of its values are changes.

use std::iter::once;

use bmj_model::{Change, Message, Record, RecordField, StoredRecord};

use super::reading::{FileScope, is_the_same_entry};
use super::round_trip::RoundTrip;
use super::spreadsheet;
use super::three_way::{merge_correction, merge_edition, repeat_edit};
use crate::claims;
use crate::fields::{self, differences, differs, line_of};
use crate::known::Work;
use crate::matching::Match;

/// What one entry does to its work.
pub struct Merged {
    /// This is `None` when the entry changes nothing.
    pub change: Option<Change>,
    /// These messages are shown to the editor with the entry's line number.
    pub remarks: Vec<Message>,
    /// What the entry was made from. It is kept only if the work is no longer live at its address.
    pub base: Option<Record>,
}

/// An entry of the file, with the stored work that it describes.
pub struct MatchedEntry<'a> {
    pub index: usize,
    pub entry: &'a Record,
    pub work: &'a Work,
    pub scope: &'a FileScope<'a>,
    pub found: Match,
    /// Whether the file gives the entry a number.
    pub has_number: bool,
    /// The round trips of the work's versions, the latest first.
    pub round_trips: Vec<RoundTrip<'a>>,
}

impl<'a> MatchedEntry<'a> {
    /// Returns whether the entry is a new edition of the work's last import, and not our export or
    /// an entry of another format.
    fn is_new_edition(&self) -> bool {
        let stored = &self.work.stored;
        let mut versions = once(&stored.record).chain(self.work.earlier_records());
        // JSON has no export key. It is our export if it has an original line that the work has had.
        let is_export = self.found.has_export_key
            || (self.found.is_claimed && versions.any(|version| version.text == self.entry.text));
        !is_export && self.scope.is_same_format(stored.as_imported(), self.entry)
    }

    /// Returns the entry, completed from the work's last import.
    fn over_last_import(&self) -> Record {
        let (stored, imported) = (&self.work.stored, self.work.stored.as_imported());
        if stored.is_migrated && is_the_same_entry(imported, self.entry) {
            return imported.clone();
        }
        self.scope
            .complete(self.entry, self.has_number, imported, self.is_new_edition())
    }

    /// Returns the entry, completed from a round trip.
    fn over(&self, trip: &RoundTrip<'_>) -> Record {
        self.scope
            .complete(self.entry, self.has_number, &trip.parsed, false)
    }

    fn differences_from(&self, trip: &RoundTrip<'_>) -> Vec<RecordField> {
        differences(&trip.parsed, &self.over(trip))
    }

    fn agrees_with(&self, trip: &RoundTrip<'_>, field: RecordField) -> bool {
        !differs(&trip.parsed, &self.over(trip), field)
    }

    /// Returns whether the entry may be our export, and differs from the last import. Round trips
    /// are slow, so they are made only for such entries.
    pub fn needs_round_trip(&self) -> bool {
        if !self.found.is_claimed && !self.scope.origin.is_printed() {
            return false;
        }
        let stored = &self.work.stored;
        !self.is_new_edition()
            || match differences(stored.as_imported(), &self.over_last_import())[..] {
                [] => false,
                [RecordField::PrintedNumber] => stored.imported.is_some(),
                _ => true,
            }
    }

    /// Returns the versions that the entry may have been exported from, the latest first. The key
    /// of a table's row names its version.
    pub fn exported_versions(&self) -> Vec<&'a Record> {
        // A line that no editor had touched is an older edition, which a file may rightly restore.
        let may_be_exported = |it: &&StoredRecord| {
            self.found.is_claimed || it.imported.is_some() || !it.record.verbatim
        };
        let earlier = self
            .work
            .earlier
            .iter()
            .filter(may_be_exported)
            .map(|it| &it.record);
        let all = Vec::from_iter(once(&self.work.stored.record).chain(earlier));
        let key =
            claims::key(self.entry).filter(|key| self.found.has_export_key && key.contains("-v"));
        let named = key.and_then(|key| {
            all.iter()
                .copied()
                .find(|it| bmj_export::versioned_key(it) == key)
        });
        named.map_or(all, |version| vec![version])
    }

    pub fn is_unedited_export(&self) -> bool {
        self.round_trips
            .iter()
            .any(|trip| self.differences_from(trip).is_empty())
    }

    pub fn merge(&self) -> Merged {
        let change = if self.is_new_edition() {
            self.merge_new_edition()
        } else if let Some(trip) = self
            .round_trips
            .iter()
            .min_by_key(|it| self.differences_from(it).len())
        {
            return self.merge_corrected_export(trip);
        } else {
            let (stored, theirs) = (&self.work.stored, self.over_last_import());
            let base = stored.as_imported();
            merge_correction(stored, base, base, &theirs, differences(base, &theirs))
        };
        let base = (!self.work.is_live()).then(|| self.work.stored.as_imported().clone());
        Merged {
            change,
            remarks: Vec::new(),
            base,
        }
    }

    /// A new edition may have been typeset from our printed volume. Its differences from the last
    /// import are then partly our editors' corrections, and not changes of its own.
    fn merge_new_edition(&self) -> Option<Change> {
        let (stored, theirs) = (&self.work.stored, self.over_last_import());
        let trips = || self.round_trips.iter();
        let mut from_our_print = differences(stored.as_imported(), &theirs);
        let is_our_print = from_our_print
            .iter()
            .any(|field| self.repeats_a_correction(*field));
        // A line in other words that says all that the editors said has adopted their corrections.
        let has_adopted_all = stored.record.says_the_same(&theirs)
            && trips().all(|trip| line_of(&trip.parsed) != line_of(self.entry));
        from_our_print.retain(|field| {
            is_our_print && !has_adopted_all && trips().any(|trip| self.agrees_with(trip, *field))
        });
        merge_edition(stored, theirs, &from_our_print)
    }

    /// Returns whether the entry has the field's current value, or an editor's earlier value.
    fn repeats_a_correction(&self, field: RecordField) -> bool {
        self.round_trips.iter().any(|trip| {
            let mut earlier = self.work.earlier.iter();
            let earlier = earlier.find(|it| std::ptr::eq(&it.record, trip.version));
            earlier.is_none_or(|it| differs(it.as_imported(), &it.record, field))
                && self.agrees_with(trip, field)
        })
    }

    /// Merges the user's edits in an uploaded export. A round trip is a version of the stored
    /// record, exported and parsed again; `trip` is the one most like the uploaded entry.
    fn merge_corrected_export(&self, trip: &RoundTrip<'_>) -> Merged {
        let (stored, origin) = (&self.work.stored, self.scope.origin);
        let (mut theirs, mut changed, mut remarks) = (self.over(trip), Vec::new(), Vec::new());
        if origin.format == "csv" {
            remarks = spreadsheet::repair(&trip.parsed, &mut theirs);
            theirs.extra = spreadsheet::added_cells(&theirs);
            changed.extend((!theirs.extra.is_empty()).then_some(RecordField::Extra));
        }
        let others = || {
            self.round_trips
                .iter()
                .filter(|other| !std::ptr::eq(*other, trip))
        };
        let is_users_own = |field: &RecordField| !others().any(|it| self.agrees_with(it, *field));
        changed.extend(
            differences(&trip.parsed, &theirs)
                .into_iter()
                .filter(is_users_own),
        );
        if self.round_trips.len() > 1 && !std::ptr::eq(trip.version, &stored.record) {
            remarks.push(Message::new("problem-older-export").with("id", self.work.id()));
        }
        let mut base = trip.version.clone();
        for &field in &changed {
            // If our printed line misreads the field, and the user's edit cannot be repeated in the
            // stored value, the misreading becomes the base. That makes a conflict for an editor.
            let is_misread = origin.is_printed() && differs(&trip.parsed, trip.version, field);
            if is_misread && !repeat_edit(field, trip, &mut theirs) {
                fields::copy(field, &trip.parsed, &mut base);
            }
        }
        let change = merge_correction(stored, &base, &trip.parsed, &theirs, changed);
        Merged {
            change,
            remarks,
            base: (!self.work.is_live()).then_some(base),
        }
    }
}
