//! Says what an action would change, before it is stored.

use std::collections::BTreeSet;

use bmj_model::{EntityKind, RecordId, Revision};
use serde_json::json;

use super::Writer;
use crate::{Result, records};

impl Writer {
    /// Counts the records that this action changes, or that refer to something it changes.
    pub async fn affected_records(&mut self) -> Result<usize> {
        let links = self.changed_links.clone();
        let mut ids =
            BTreeSet::from_iter(self.users_of(&links).await?.into_iter().map(|(id, _)| id));
        ids.extend(self.pending_records.keys());
        if let Some(renumbering) = &self.renumbering {
            let volume = renumbering.volume;
            ids.extend(
                renumbering
                    .moves
                    .keys()
                    .map(|&number| RecordId { volume, number }),
            );
        }
        ids.retain(|id| !self.republished.contains(&id.volume));
        let in_volumes = sqlx::query_scalar!(
            r#"SELECT count(*) AS "count!" FROM records WHERE volume = ANY($1) AND live"#,
            &Vec::from_iter(self.republished.iter().map(|volume| volume.cast_signed())),
        );
        Ok(ids.len() + in_volumes.fetch_one(self.connection()).await? as usize)
    }

    /// Returns the action's first revisions, in the order in which the history lists them.
    pub async fn first_revisions(&mut self, limit: usize) -> Result<Vec<Revision>> {
        let revision = |subject, key: String, [before, after]: [_; 2]| Revision {
            subject,
            key,
            before,
            after,
        };
        let pending = self.pending.iter();
        let mut all = Vec::from_iter(
            pending.map(|((subject, key), both)| revision(*subject, key.clone(), both.clone())),
        );
        all.extend(self.renumbering.iter().map(|it| {
            revision(
                EntityKind::Numbering,
                it.volume.to_string(),
                [None, Some(json!(it.moves))],
            )
        }));
        all.sort_by_key(|it| (it.subject.word(), it.key.len()));
        for (id, after) in self.pending_records.iter().take(limit) {
            let before = records::find(&mut self.transaction, *id)
                .await?
                .and_then(|found| found.stored);
            let both = [&before, after].map(|it| it.as_ref().map(|it| json!(it)));
            all.push(revision(EntityKind::Record, id.to_string(), both));
        }
        all.retain(|it| it.before != it.after);
        all.truncate(limit);
        Ok(all)
    }
}
