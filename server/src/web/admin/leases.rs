//! Remembers which record each editor is classifying, so that two editors are not given the same one. The leases are
//! kept only in this server's memory, because losing them costs nothing but a repeated record.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use bmj_model::RecordId;

/// How long a record is kept for an editor who has not moved on.
const DURATION: Duration = Duration::from_secs(5 * 60);

/// Each holder's one record, with the time at which the lease ends.
pub struct Leases(Mutex<BTreeMap<String, (RecordId, Instant)>>);

impl Leases {
    pub const fn new() -> Leases {
        Leases(Mutex::new(BTreeMap::new()))
    }

    /// Leases the first of the records that nobody else holds, in place of the holder's earlier one.
    pub fn take(
        &self,
        holder: &str,
        mut wanted: impl Iterator<Item = RecordId>,
        now: Instant,
    ) -> Option<RecordId> {
        let mut leases = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        leases.retain(|other, (_, end)| other != holder && *end > now);
        let free = wanted.find(|id| leases.values().all(|(held, _)| held != id))?;
        leases.insert(holder.to_owned(), (free, now + DURATION));
        Some(free)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lease_ends_by_itself() {
        let (leases, start) = (Leases::new(), Instant::now());
        let id = RecordId {
            volume: 1,
            number: 1,
        };
        let take = |holder, now| leases.take(holder, [id].into_iter(), now);
        assert_eq!(
            [
                take("ana", start),
                take("eli", start + DURATION / 2),
                take("eli", start + DURATION)
            ],
            [Some(id), None, Some(id)]
        );
    }
}
