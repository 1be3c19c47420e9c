//! The search filters that only editors have.

use crate::{Authorities, Doubt, Record, RecordField};

/// The editors' search filters. A record must pass every filter that is set.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct EditorFilter {
    pub empty: Option<RecordField>,
    /// Keeps the records that have this kind of warning. `Some(None)` keeps those with any warning.
    pub warning: Option<Option<Doubt>>,
    /// Keeps the records whose year is outside their volume's period.
    pub is_outside_period: bool,
    /// Keeps the records that the account with this name has changed.
    pub changed_by: Option<String>,
    /// Keeps the records that this action, such as an upload, added or changed.
    pub action: Option<i64>,
}

impl EditorFilter {
    /// Whether any filter is set that [`EditorFilter::admits`] checks against a record's contents.
    pub fn reads_records(&self) -> bool {
        self.empty.is_some() || self.warning.is_some() || self.is_outside_period
    }

    /// Whether the record passes the filters on its contents. `changed_by` and `action` need the
    /// history, and are not checked here.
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
