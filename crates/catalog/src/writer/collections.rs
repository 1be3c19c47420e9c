//! Keeps chapters from naming a collection that is gone, whatever the action was.
//!
//! A chapter follows a collection that is merged or moved. When its collection is deleted, it gets the
//! collection's description in place of the number.

use std::collections::{BTreeMap, BTreeSet};

use bmj_model::{Message, Record, RecordField, RecordId, RecordStatus};

use super::Writer;
use crate::{Result, public_versions, records};

/// The fields that a chapter's line leaves out while it names its collection by a number.
const FROM_THE_COLLECTION: [RecordField; 3] = [
    RecordField::Editors,
    RecordField::Place,
    RecordField::Publisher,
];
const MOST_NAMED: usize = 10;

/// What has become of the record at an address.
pub enum Fate {
    /// The work is live at the last of these addresses, to which the others lead.
    Live(Vec<RecordId>),
    /// The work is deleted, or its creation is undone. This is its last version.
    Gone(Box<Record>),
    NeverExisted,
}

fn describe_collection(chapter: &mut Record, collection: &Record) {
    chapter.collection = None;
    if chapter.source.is_empty() {
        collection.heading().clone_into(&mut chapter.source);
    }
    for field in FROM_THE_COLLECTION {
        if !chapter.has(field) {
            chapter.copy_field(field, collection);
        }
    }
}

impl Writer {
    /// Follows the redirects from an address.
    pub async fn fate(&mut self, mut id: RecordId) -> Result<Fate> {
        let mut path = Vec::new();
        while !path.contains(&id) {
            path.push(id);
            id = match (self.stored(id).await?, self.forwards.get(&id)) {
                (Some(stored), _) => match stored.standing {
                    RecordStatus::Live => return Ok(Fate::Live(path)),
                    RecordStatus::Deleted => return Ok(Fate::Gone(stored.record.into())),
                    RecordStatus::MergedInto(target) => target,
                },
                (None, Some(target)) => *target,
                (None, None) => break,
            };
        }
        let last = sqlx::query_scalar!(
            "SELECT coalesce(after, before)::text FROM revisions WHERE key = $1 AND subject = 'record'
             ORDER BY action DESC LIMIT 1",
            id.to_string(),
        );
        let last = records::decode(last.fetch_optional(self.connection()).await?.flatten())?;
        Ok(last.map_or(Fate::NeverExisted, |last| Fate::Gone(last.record.into())))
    }

    async fn gone_collections(&mut self) -> Result<BTreeSet<RecordId>> {
        let mut ids = Vec::from_iter(self.possible_collections.iter().copied());
        ids.extend(public_versions::held_back(self.connection()).await?);
        let live = records::live_ids(self.connection(), &ids).await?;
        let is_live = |id: &RecordId| match self.pending_records.get(id) {
            Some(pending) => pending.as_ref().is_some_and(|it| it.is_live()),
            None => live.contains(id),
        };
        Ok(ids.into_iter().filter(|id| !is_live(id)).collect())
    }

    /// Relinks or describes the collection of each chapter that this action would leave without one.
    pub async fn keep_collections(&mut self) -> Result<()> {
        if self.possible_collections.is_empty() && self.republished.is_empty() {
            return Ok(());
        }
        let (gone, authorities) = (self.gone_collections().await?, self.authorities()?);
        let (mut fates, mut described) = (BTreeMap::new(), Vec::new());
        for stored in self.chapters(&gone).await? {
            let mut chapter = stored.record.clone();
            let Some(id) = chapter.collection else {
                continue;
            };
            if let std::collections::btree_map::Entry::Vacant(unknown) = fates.entry(id) {
                unknown.insert(self.fate(id).await?);
            }
            match &fates[&id] {
                Fate::Live(path) => {
                    let mut target = path.last();
                    // A published chapter stays with the last address that its readers can see.
                    if !authorities.is_draft(chapter.volume)
                        && target.is_some_and(|id| authorities.is_draft(id.volume))
                    {
                        for id in path.iter().filter(|id| !authorities.is_draft(id.volume)) {
                            if !self.forwards.contains_key(id)
                                && records::was_published(self.connection(), *id).await?
                            {
                                target = Some(id);
                            }
                        }
                    }
                    chapter.collection = target.copied().filter(|id| *id != chapter.id());
                }
                Fate::Gone(collection) => {
                    describe_collection(&mut chapter, collection);
                    described.push(chapter.id().to_string());
                }
                Fate::NeverExisted => {}
            }
            self.correct(&stored, chapter);
        }
        if !described.is_empty() {
            let more = if described.len() > MOST_NAMED {
                ", …"
            } else {
                ""
            };
            let named = described[..described.len().min(MOST_NAMED)].join(", ") + more;
            let caution = Message::new("caution-chapters").with("count", described.len());
            self.cautions.push(caution.with("ids", named));
        }
        Ok(())
    }
}
