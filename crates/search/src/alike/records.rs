//! Finds records that may describe the same work.

use bmj_linkage::{Comparison, Decision, Situation, decide};
use bmj_model::{Alike, Likeness, Record, RecordId};

use super::pairs;
use crate::index::cached;
use crate::segment::works::Work;
use crate::{Error, Index, Result};

impl Index {
    /// Returns all works in the order of their addresses. Each segment is read only once.
    fn works(&self) -> Result<Vec<&Work>> {
        let mut works = Vec::new();
        for (_, reader, segment) in self.segments() {
            // Requests that come meanwhile wait for this one, instead of reading every record too.
            let own = segment.works.get_or_init(|| {
                let docs = reader.doc_ids_alive();
                docs.filter(|doc| segment.doc(*doc).review == 0)
                    .map(|doc| {
                        let record = segment.records.record(doc).ok()?;
                        Some((doc, Work::of(&record, &self.authorities)))
                    })
                    .collect()
            });
            let own = own.as_ref().ok_or(Error::Damaged)?;
            let alive = own.iter().filter(|(doc, _)| !reader.is_deleted(*doc));
            works.extend(alive.map(|(_, work)| work));
        }
        works.sort_unstable_by_key(|work| work.id);
        Ok(works)
    }

    /// Returns pairs of likely duplicates within the catalogue, the later record second. With
    /// `incoming`, each pair is a stored record and an incoming one that seems to repeat it.
    pub fn alike_records(&self, incoming: Option<&[&Record]>) -> Result<Vec<Alike<RecordId>>> {
        let Some(incoming) = incoming else {
            let find = || Ok(duplicates(&self.works()?, |_, _| true));
            return cached(&self.derived.alike_records, find).cloned();
        };
        let incoming = Vec::from_iter(incoming.iter().map(|it| Work::of(it, &self.authorities)));
        let wanted: foldhash::HashSet<&u64> = incoming
            .iter()
            .flat_map(|work| &work.blocking_keys)
            .collect();
        let mut works = self.works()?;
        works.retain(|work| work.blocking_keys.iter().any(|key| wanted.contains(key)));
        let stored = works.len();
        works.extend(&incoming);
        Ok(duplicates(&works, |first, second| {
            first < stored && second >= stored
        }))
    }
}

fn likeness(one: &Work, other: &Work) -> Option<Likeness> {
    let comparison = Comparison::of(&one.fingerprint, &other.fingerprint);
    let may_be_one = decide(&comparison, Situation::Unrelated) != Decision::Different;
    (may_be_one && one.id != other.id).then(|| comparison.reason())
}

/// Returns the pairs of alike works. `is_wanted` picks the pairs to compare, by index in `works`.
fn duplicates(works: &[&Work], is_wanted: impl Fn(usize, usize) -> bool) -> Vec<Alike<RecordId>> {
    let keys = (works.iter().enumerate())
        .flat_map(|(at, work)| work.blocking_keys.iter().map(move |key| (*key, at)));
    let compare = |a, b| is_wanted(a, b).then(|| likeness(works[a], works[b]))?;
    let with_addresses = |Alike { reason, pair }: Alike<usize>| Alike {
        reason,
        pair: pair.map(|at| works[at].id),
    };
    pairs(keys.collect(), compare)
        .into_iter()
        .map(with_addresses)
        .collect()
}
