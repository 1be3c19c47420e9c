//! A file can name a class or a periodical that editors have since moved, merged or deleted. Its records
//! then go where the stored records went.

use bmj_model::{Authorities, Class, ClassCode, EntityKind, StoredRecord};

use crate::labels::{Labels, relabel};

pub struct RetiredLabels<'a> {
    pub labels: &'a Labels,
    pub authorities: &'a Authorities,
}

impl RetiredLabels<'_> {
    /// Returns the class that has taken over from the last class with this code. The outer `None` means
    /// that there was no such class, and the inner that it was deleted without an heir.
    fn successor(&self, volume: u32, code: &ClassCode) -> Option<Option<ClassCode>> {
        if self.authorities.class(volume, code).is_some() {
            return None;
        }
        let departure = self
            .labels
            .last_departure(EntityKind::Class, &format!("{volume}/{code}"))?;
        let successor = self.labels.class(volume, code, departure.action - 1);
        // A class whose creation was undone counts as one that never existed.
        (successor.is_some() || !departure.is_by_undo).then_some(successor)
    }

    /// Returns today's code for a file's code, or `None` if editors have deleted the class.
    pub fn class(&self, volume: u32, code: &ClassCode) -> Option<ClassCode> {
        let mut below_known = code
            .path()
            .rev()
            .take_while(|it| self.authorities.class(volume, it).is_none());
        match below_known.find_map(|above| Some((self.successor(volume, &above)?, above))) {
            Some((successor, above)) => code.moved(&above, &successor?),
            None => Some(code.clone()),
        }
    }

    /// Returns a file's new class under today's code of its parent, unless that code is taken.
    pub fn new_class(&self, class: &Class) -> Option<Class> {
        let is_own_key_retired = self.successor(class.volume, &class.code).is_some();
        let code = if is_own_key_retired {
            class.code.clone()
        } else {
            self.class(class.volume, &class.code)?
        };
        self.authorities
            .class(class.volume, &code)
            .is_none()
            .then(|| Class {
                code,
                ..class.clone()
            })
    }

    fn periodical(&self, name: &str) -> Option<String> {
        let departure = self.labels.last_departure(EntityKind::Periodical, name);
        let departure = departure
            .filter(|it| !it.is_by_undo && !self.authorities.periodicals.contains_key(name))?;
        self.labels
            .key(EntityKind::Periodical, name, departure.action - 1)
    }

    /// Gives today's labels to a record that is about to be stored. Its periodicals are left alone in a
    /// new volume, whose file can mean others by the same abbreviations.
    pub fn update(&self, stored: StoredRecord, is_new_volume: bool) -> StoredRecord {
        if !self.labels.have_changed_since(0) {
            return stored;
        }
        let (mut record, volume) = (stored.record.clone(), stored.record.volume);
        relabel(
            &mut record,
            |code| self.class(volume, code),
            |name| self.periodical(name).filter(|_| !is_new_volume),
        );
        if record == stored.record {
            stored
        } else {
            stored.corrected(record)
        }
    }
}
