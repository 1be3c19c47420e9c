//! Merges two records that describe the same work.

use crate::{Control, Merge, Name, Record, RecordField};

impl Record {
    /// This record with the values that `other` adds, following each field's [`Merge`] rule.
    #[must_use]
    pub fn merged_with(&self, other: &Record) -> Record {
        let both = [self.id(), other.id()];
        // If one record names the other as its collection, the link is dropped: the merged record
        // cannot be its own collection.
        let unlinked = |record: &Record| Record {
            collection: record.collection.filter(|id| !both.contains(id)),
            ..record.clone()
        };
        let (own, other) = (unlinked(self), unlinked(other));
        let (mut merged, mut notes) = (own.clone(), Vec::new());
        for &field in RecordField::ALL {
            match field.spec().merge {
                Merge::Fill | Merge::FillOrNote if own.lacks(field) => {
                    merged.copy_field(field, &other)
                }
                Merge::With(leader) if own.lacks(leader) => merged.copy_field(field, &other),
                Merge::FillOrNote if other.has(field) && other.value(field) != own.value(field) => {
                    notes.push(other.text_of(field));
                }
                Merge::Union => merged.add_missing(field, &other),
                Merge::Names => merged.add_persons(field, &other),
                Merge::Keep | Merge::Fill | Merge::FillOrNote | Merge::With(_) => {}
            }
        }
        merged.add_missing(
            RecordField::Notes,
            &Record {
                notes,
                ..Record::default()
            },
        );
        let mut forms = std::mem::take(&mut merged.full_names);
        forms.retain(|printed, _| merged.credits().any(|(_, name)| name == printed));
        merged.full_names = forms;
        merged.keep_responsibility_true(self);
        merged.settle();
        merged
    }

    /// Whether the field is empty, and so is every field that is merged together with it
    /// ([`Merge::With`]).
    fn lacks(&self, field: RecordField) -> bool {
        let goes_with_it = |other: &&RecordField| other.spec().merge == Merge::With(field);
        !self.has(field)
            && !RecordField::ALL
                .iter()
                .filter(goes_with_it)
                .any(|other| self.has(*other))
    }

    fn add_persons(&mut self, field: RecordField, other: &Record) {
        let Control::Names(role) = field.spec().control else {
            return;
        };
        for name in other.names(role) {
            if !self
                .names(role)
                .iter()
                .any(|own| Name::of(own).could_be(Name::of(name)))
            {
                self.credit(role, name.clone());
            }
        }
    }
}
