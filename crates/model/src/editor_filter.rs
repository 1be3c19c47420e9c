//! What editors can narrow a search by, beside what readers can.

use crate::{Authorities, Doubt, Record, RecordField};

/// A record has to pass all that is set.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct EditorFilter {
    pub empty: Option<RecordField>,
    /// `Some(None)` is any warning.
    pub warning: Option<Option<Doubt>>,
    /// Its year is outside its volume's period.
    pub is_outside_period: bool,
    /// The name of an account that has changed it.
    pub changed_by: Option<String>,
    /// The action that brought or changed it, such as an upload.
    pub action: Option<i64>,
}

impl EditorFilter {
    /// Whether [`EditorFilter::admits`] can turn a record away.
    pub fn reads_records(&self) -> bool {
        self.empty.is_some() || self.warning.is_some() || self.is_outside_period
    }

    /// Whether the record passes the filters that need no history.
    pub fn admits(&self, record: &Record, authorities: &Authorities) -> bool {
        let is_outside = || {
            let years = authorities
                .volumes
                .get(&record.volume)
                .and_then(|volume| volume.years());
            years
                .zip(record.year)
                .is_some_and(|(years, year)| !years.contains(&year))
        };
        let is_wanted = |doubt: Option<Doubt>| {
            record
                .warnings
                .iter()
                .any(|warning| doubt.is_none_or(|doubt| warning.doubt == doubt))
        };
        self.empty.is_none_or(|field| !record.has(field))
            && self.warning.is_none_or(is_wanted)
            && (!self.is_outside_period || is_outside())
    }
}
