//! Reads and changes records within an action.

use std::collections::{BTreeMap, BTreeSet};

use bmj_model::{Record, RecordId, StoredRecord};

use super::Writer;
use crate::records::{self, decode_all, id_of};
use crate::{Result, links};

impl Writer {
    /// Gives the address this content. `None` empties it, as when the record's creation is undone.
    pub fn set_record(&mut self, id: RecordId, stored: Option<StoredRecord>) {
        let live = stored.as_ref().filter(|it| it.is_live());
        self.possible_collections
            .extend(live.map_or(Some(id), |it| it.record.collection));
        self.pending_records.insert(id, stored);
    }

    /// Stores the record at its own address.
    pub fn put_record(&mut self, stored: StoredRecord) {
        self.set_record(stored.record.id(), Some(stored));
    }

    /// Stores an editor's version of a stored record, unless it is the same.
    pub fn correct(&mut self, stored: &StoredRecord, record: Record) {
        let corrected = stored.corrected(record);
        if corrected != *stored {
            self.put_record(corrected);
        }
    }

    /// Forgets this action's change of a record.
    pub fn leave_unchanged(&mut self, id: RecordId) {
        self.pending_records.remove(&id);
    }

    /// The new contents of the addresses that this action has changed so far.
    pub fn changed_records(&self) -> &BTreeMap<RecordId, Option<StoredRecord>> {
        &self.pending_records
    }

    /// Reads what is at this address, which may be a deleted or a merged record. Its labels are
    /// today's.
    pub async fn stored(&mut self, id: RecordId) -> Result<Option<StoredRecord>> {
        match self.pending_records.get(&id) {
            Some(pending) => Ok(pending.clone()),
            None => Ok(
                records::last_versions(&mut self.transaction, &[id], &self.labels)
                    .await?
                    .remove(&id),
            ),
        }
    }

    /// Reads the record as it was after that action, with today's labels.
    pub async fn stored_at(&mut self, id: RecordId, action: i64) -> Result<Option<StoredRecord>> {
        let found = records::version_at(self.connection(), id, action).await?;
        Ok(found.map(|(stored, written)| self.labels.updated(stored, written)))
    }

    /// Reads the record at this address, unless it is deleted or merged.
    pub async fn live(&mut self, id: RecordId) -> Result<Option<StoredRecord>> {
        Ok(self.stored(id).await?.filter(StoredRecord::is_live))
    }

    /// Replaces the rows that this action has changed by the pending live records that pass `test`.
    fn with_pending(
        &self,
        rows: Vec<Option<String>>,
        test: impl Fn(&Record) -> bool,
    ) -> Result<Vec<StoredRecord>> {
        let mut all = decode_all(rows)?;
        all.retain(|it| !self.pending_records.contains_key(&it.record.id()));
        let pending = self.pending_records.values().flatten();
        all.extend(
            pending
                .filter(|it| it.is_live() && test(&it.record))
                .cloned(),
        );
        all.sort_by_key(|it| it.record.id());
        Ok(all)
    }

    /// Reads the live records at these addresses, in the order of the addresses.
    pub async fn live_at(&mut self, ids: &[RecordId]) -> Result<Vec<StoredRecord>> {
        let (volumes, numbers) = records::columns(ids);
        let query = sqlx::query_scalar!(
            "SELECT stored::text FROM records
             WHERE live AND (volume, number) IN (SELECT * FROM unnest($1::int[], $2::int[]))",
            &volumes,
            &numbers,
        );
        let (rows, ids) = (
            query.fetch_all(self.connection()).await?,
            BTreeSet::from_iter(ids),
        );
        self.with_pending(rows, |record| ids.contains(&record.id()))
    }

    /// Reads the live records of a volume.
    pub async fn live_in(&mut self, volume: u32) -> Result<Vec<StoredRecord>> {
        let query = sqlx::query_scalar!(
            "SELECT stored::text FROM records WHERE volume = $1 AND live",
            volume.cast_signed()
        );
        let rows = query.fetch_all(self.connection()).await?;
        self.with_pending(rows, |record| record.volume == volume)
    }

    /// Whether the volume has a live record.
    pub async fn has_records(&mut self, volume: u32) -> Result<bool> {
        let query = sqlx::query_scalar!(
            "SELECT number FROM records WHERE volume = $1 AND live",
            volume.cast_signed()
        );
        let numbers = query.fetch_all(self.connection()).await?;
        let is_unchanged = |number| {
            !self
                .pending_records
                .contains_key(&id_of(volume.cast_signed(), number))
        };
        let mut pending = self.pending_records.values().flatten();
        Ok(numbers.into_iter().any(is_unchanged)
            || pending.any(|it| it.is_live() && it.record.volume == volume))
    }

    /// Reads the live records that name one of these addresses as their collection.
    pub async fn chapters(
        &mut self,
        collections: &BTreeSet<RecordId>,
    ) -> Result<Vec<StoredRecord>> {
        let query = sqlx::query_scalar!(
            "SELECT stored::text FROM records WHERE collection = ANY($1)",
            &Vec::from_iter(collections.iter().map(RecordId::to_string))
        );
        let rows = query.fetch_all(self.connection()).await?;
        self.with_pending(rows, |record| {
            record
                .collection
                .is_some_and(|id| collections.contains(&id))
        })
    }

    /// Returns the address of each record that readers or editors see and that has one of the links,
    /// once for each such link.
    pub async fn users_of(&mut self, wanted: &BTreeSet<String>) -> Result<Vec<(RecordId, String)>> {
        if wanted.is_empty() {
            return Ok(Vec::new());
        }
        // `IN` compares the links through a hash table, which the array operator `&&` does not.
        let query = sqlx::query!(
            r#"SELECT volume, number, link AS "link!" FROM records, unnest(links) link
               WHERE (link IN (SELECT unnest($1::text[]))) IS TRUE"#,
            &Vec::from_iter(wanted.iter().cloned()),
        );
        let rows = query.fetch_all(self.connection()).await?.into_iter();
        let mut users = Vec::from_iter(rows.map(|row| (id_of(row.volume, row.number), row.link)));
        users.retain(|(id, _)| !self.pending_records.contains_key(id));
        for stored in self
            .pending_records
            .values()
            .flatten()
            .filter(|it| it.is_live())
        {
            let own = links::of(&stored.record)
                .into_iter()
                .filter(|link| wanted.contains(link));
            users.extend(own.map(|link| (stored.record.id(), link)));
        }
        Ok(users)
    }

    /// Reads the live records that have one of the links.
    pub async fn linked(&mut self, wanted: &BTreeSet<String>) -> Result<Vec<StoredRecord>> {
        let ids = Vec::from_iter(self.users_of(wanted).await?.into_iter().map(|(id, _)| id));
        self.live_at(&ids).await
    }
}
