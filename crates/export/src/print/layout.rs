//! What a printed volume needs to know of all its records before it prints the first.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use bmj_model::{ClassCode, RecordId, Role};

use crate::{Result, Selection};

/// Each name with the printed numbers of its records.
pub type NameIndex = Vec<(Box<str>, Vec<u32>)>;

#[derive(Default)]
pub struct Layout {
    /// By year, class and number.
    pub order: Vec<RecordId>,
    /// Empty while the records can keep their own numbers.
    renumbered: HashMap<RecordId, u32>,
    pub volumes: BTreeSet<u32>,
    pub periodicals: BTreeSet<String>,
    /// Each code that a record has, with the last volume that has it.
    pub classes: BTreeMap<ClassCode, u32>,
    pub authors: NameIndex,
    pub subjects: NameIndex,
}

impl Layout {
    pub fn of(selection: &Selection<'_>) -> Result<Layout> {
        let (mut layout, mut places) = (Layout::default(), Vec::new());
        let mut indexes: [HashMap<Box<str>, Vec<RecordId>>; 2] = Default::default();
        selection.for_each(|work| {
            let (record, id) = (work.record, work.record.id());
            places.push((record.year.unwrap_or(i32::MAX), record.classes.first().cloned(), id));
            layout.volumes.insert(id.volume);
            layout.periodicals.extend(
                record
                    .periodicals()
                    .filter(|name| work.context.authorities.periodical_title(name) != *name)
                    .map(str::to_owned),
            );
            layout.classes.extend(record.classes.iter().map(|code| (code.clone(), id.volume)));
            for (role, name) in record.credits() {
                indexes[usize::from(role == Role::Subject)].entry(record.full_name(name).into()).or_default().push(id);
            }
            Ok(())
        })?;
        places.sort_unstable();
        layout.order = places.into_iter().map(|(.., id)| id).collect();
        let mut numbers: Vec<u32> = layout.order.iter().map(|id| id.number).collect();
        numbers.sort_unstable();
        if numbers.windows(2).any(|pair| pair[0] == pair[1]) {
            layout.renumbered = layout.order.iter().copied().zip(1..).collect();
        }
        [layout.authors, layout.subjects] = indexes.map(|index| layout.alphabetical(index));
        Ok(layout)
    }

    pub fn is_renumbered(&self) -> bool {
        !self.renumbered.is_empty()
    }

    pub fn number(&self, id: RecordId) -> u32 {
        self.renumbered.get(&id).copied().unwrap_or(id.number)
    }

    fn alphabetical(&self, index: HashMap<Box<str>, Vec<RecordId>>) -> NameIndex {
        let numbers =
            |ids: Vec<RecordId>| Vec::from_iter(ids.into_iter().map(|id| self.number(id)).collect::<BTreeSet<u32>>());
        let mut index: NameIndex = index.into_iter().map(|(name, ids)| (name, numbers(ids))).collect();
        index.sort_unstable_by(|a, b| bmj_text::compare(&a.0, &b.0));
        index
    }
}
