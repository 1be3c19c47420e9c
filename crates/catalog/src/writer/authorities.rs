//! Reads and changes the authorities within an action.

use std::collections::BTreeMap;
use std::sync::Arc;

use bmj_model::{Authorities, EntityKind, Message};
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::{MAX_KEY_BYTES, Writer};
use crate::authority::{self, Authority};
use crate::labels::LabelChange;
use crate::{Result, links};

impl Writer {
    /// Returns the list with this action's latest changes to it.
    fn applied<'a, A: Authority + Clone + DeserializeOwned + 'a>(
        &self,
        list: impl IntoIterator<Item = &'a A>,
    ) -> Result<Vec<A>> {
        let mut all: BTreeMap<String, A> =
            list.into_iter().map(|it| (it.key(), it.clone())).collect();
        for id in self
            .unapplied
            .iter()
            .filter(|(subject, _)| *subject == A::KIND)
        {
            match &self.pending[id][1] {
                Some(value) => all.insert(id.1.clone(), A::deserialize(value)?),
                None => all.remove(&id.1),
            };
        }
        Ok(all.into_values().collect())
    }

    /// The volumes, classes, periodicals, persons and settings, with this action's changes so far.
    pub fn authorities(&mut self) -> Result<Arc<Authorities>> {
        if !self.unapplied.is_empty() {
            let old = &self.authorities;
            let mut new = Authorities::new(
                self.applied([&old.site])?.pop().unwrap_or_default(),
                self.applied(old.volumes.values())?,
                self.applied(old.classes())?,
                self.applied(old.periodicals.values())?,
                self.applied(old.persons())?,
            );
            let concepts = self.applied(old.concepts.values())?;
            new.concepts = concepts.into_iter().map(|it| (it.key(), it)).collect();
            self.authorities = Arc::new(new);
            self.unapplied.clear();
        }
        Ok(self.authorities.clone())
    }

    /// Reads one authority, as the JSON that a revision holds.
    pub async fn get(&mut self, subject: EntityKind, key: &str) -> Result<Option<Value>> {
        match self.pending.get(&(subject, key.to_owned())) {
            Some([_, after]) => Ok(after.clone()),
            None => authority::get(self.connection(), subject, key).await,
        }
    }

    /// Whether this action changes anything of this kind. Records are not counted.
    pub fn changes(&self, subject: EntityKind) -> bool {
        let mut all = self.pending.iter();
        all.any(|((own, _), [before, after])| *own == subject && before != after)
    }

    /// Stores an authority, replacing any with the same key.
    pub async fn put<A: Authority>(&mut self, authority: &A) -> Result<()> {
        self.set(
            A::KIND,
            &authority.key(),
            Some(serde_json::to_value(authority)?),
        )
        .await
    }

    /// Removes an authority.
    pub async fn remove<A: Authority>(&mut self, authority: &A) -> Result<()> {
        self.set(A::KIND, &authority.key(), None).await
    }

    /// Stores an authority given as JSON, or removes it if `after` is `None`.
    pub async fn set(
        &mut self,
        subject: EntityKind,
        key: &str,
        after: Option<Value>,
    ) -> Result<()> {
        if key.len() > MAX_KEY_BYTES {
            return Err(Message::new("error-name-too-long").into());
        }
        let before = self.get(subject, key).await?;
        if before == after {
            return Ok(());
        }
        let versions = before.iter().chain(&after);
        self.changed_links
            .extend(versions.flat_map(|value| links::to(subject, key, value)));
        let differs = |setting: &&str| {
            let [old, new] =
                [&before, &after].map(|it| it.as_ref().and_then(|it| it[setting].as_str()));
            old.unwrap_or_default() != new.unwrap_or_default()
        };
        self.resets_datestamps |=
            subject == EntityKind::Site && ["rights", "provider", "base_url"].iter().any(differs);
        if let (EntityKind::Volume, Some(before), Some(after)) = (subject, &before, &after)
            && before["is_draft"] != after["is_draft"]
        {
            self.republished.extend(key.parse::<u32>());
        }
        self.unapplied.insert((subject, key.to_owned()));
        self.log(subject, key, before, after);
        Ok(())
    }

    /// Adds a class or a periodical. If one with this key and name has been removed, the new one gets
    /// its identity, so that old versions which name it find it again.
    pub async fn create<A: Authority>(&mut self, authority: &A) -> Result<()> {
        let (key, value) = (authority.key(), serde_json::to_value(authority)?);
        let last = self
            .labels
            .last_departure(A::KIND, &key)
            .map(|it| self.labels.latest_of(it));
        if let Some(removal) = last
            .filter(|it| it.new_key.is_none() && it.action < self.action)
            .cloned()
        {
            let old_key = removal.old_key.as_deref().unwrap_or_default();
            let old =
                authority::version_at(self.connection(), A::KIND, old_key, removal.action - 1)
                    .await?;
            if old.unwrap_or_default()["name"] == value["name"] {
                let (action, new_key) = (self.action, Some(key.clone()));
                self.labels.add(vec![LabelChange {
                    action,
                    old_key: None,
                    new_key,
                    heir: None,
                    ..removal
                }]);
            }
        }
        self.set(A::KIND, &key, Some(value)).await
    }

    /// Records a revision. An entity that changes twice in one action keeps its first `before`.
    pub fn log(
        &mut self,
        subject: EntityKind,
        key: &str,
        before: Option<Value>,
        after: Option<Value>,
    ) {
        self.pending
            .entry((subject, key.to_owned()))
            .or_insert([before, None])[1] = after;
    }
}
