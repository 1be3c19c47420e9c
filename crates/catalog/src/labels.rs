//! Follows classes and periodicals through the changes of their labels.
//!
//! A record names a class by its code and a periodical by its abbreviation. An old form, an old export
//! or an old version has the labels of its time, so it is translated before it is used. A label
//! together with a position of the log always means one thing.

use std::collections::HashMap;

use bmj_model::{ClassCode, ClassId, EntityKind, Record, StoredRecord};
use sqlx::PgConnection;

use crate::Result;

/// What one action did to the label of one class or periodical. See the table `label_changes`.
#[derive(Clone, Debug)]
pub struct LabelChange {
    pub action: i64,
    pub subject: EntityKind,
    pub identity: i64,
    pub old_key: Option<String>,
    pub new_key: Option<String>,
    pub heir: Option<String>,
    pub is_by_undo: bool,
}

/// All changes of labels, in the order of the log.
#[derive(Default)]
pub struct Labels {
    changes: Vec<LabelChange>,
    /// For each key, the changes in which a thing gave it up.
    departures: HashMap<(EntityKind, String), Vec<usize>>,
    /// For each key, the last change in which a thing got it.
    arrivals: HashMap<(EntityKind, String), usize>,
    /// For each identity, its last change.
    latest: HashMap<i64, usize>,
}

impl Labels {
    pub async fn load(connection: &mut PgConnection) -> Result<Labels> {
        let rows = sqlx::query!(
            r#"SELECT action, subject, identity, old_key, new_key, heir, undoes IS NOT NULL AS "is_by_undo!"
               FROM label_changes JOIN actions ON id = action ORDER BY action, identity"#
        );
        let mut labels = Labels::default();
        for row in rows.fetch_all(connection).await? {
            labels.push(LabelChange {
                action: row.action,
                subject: EntityKind::from_word(&row.subject).unwrap_or(EntityKind::Class),
                identity: row.identity,
                old_key: row.old_key,
                new_key: row.new_key,
                heir: row.heir,
                is_by_undo: row.is_by_undo,
            });
        }
        Ok(labels)
    }

    /// Stores the changes that this action has made.
    pub async fn store(&self, connection: &mut PgConnection, action: i64) -> Result<()> {
        for change in self.of_action(action) {
            let query = sqlx::query!(
                "INSERT INTO label_changes (action, subject, identity, old_key, new_key, heir)
                 VALUES ($1, $2, $3, $4, $5, $6)",
                action,
                change.subject.word(),
                change.identity,
                change.old_key,
                change.new_key,
                change.heir,
            );
            query.execute(&mut *connection).await?;
        }
        Ok(())
    }

    fn push(&mut self, change: LabelChange) {
        let (at, subject) = (self.changes.len(), change.subject);
        if let Some(key) = change.old_key.clone() {
            self.departures.entry((subject, key)).or_default().push(at);
        }
        self.arrivals
            .extend(change.new_key.clone().map(|key| ((subject, key), at)));
        self.latest.insert(change.identity, at);
        self.changes.push(change);
    }

    /// Adds changes that happen at once, so that one thing can take the key that another gives up. A
    /// change whose `identity` is 0 gets that of the thing that has its old key.
    pub fn add(&mut self, mut changes: Vec<LabelChange>) {
        let mut unused = self.latest.keys().max().copied().unwrap_or(0);
        for change in changes.iter_mut().filter(|change| change.identity == 0) {
            let key = (change.subject, change.old_key.clone().unwrap_or_default());
            let arrival = self.arrivals.get(&key).map(|at| &self.changes[*at]);
            let holder = arrival.filter(|it| self.latest_of(it).new_key == change.old_key);
            change.identity = holder.map_or_else(
                || {
                    unused += 1;
                    unused
                },
                |holder| holder.identity,
            );
        }
        changes.into_iter().for_each(|change| self.push(change));
    }

    pub fn of_action(&self, action: i64) -> &[LabelChange] {
        let start = self.changes.partition_point(|it| it.action < action);
        &self.changes[start..self.changes.partition_point(|it| it.action <= action)]
    }

    pub fn have_changed_since(&self, action: i64) -> bool {
        self.changes.last().is_some_and(|last| last.action > action)
    }

    /// Returns the last change of the same thing.
    pub fn latest_of(&self, change: &LabelChange) -> &LabelChange {
        &self.changes[self.latest[&change.identity]]
    }

    fn departures_from(
        &self,
        subject: EntityKind,
        key: &str,
    ) -> impl DoubleEndedIterator<Item = &LabelChange> {
        let all = self.departures.get(&(subject, key.to_owned()));
        all.into_iter().flatten().map(|at| &self.changes[*at])
    }

    /// Returns the change in which a thing last gave this key up.
    pub fn last_departure(&self, subject: EntityKind, key: &str) -> Option<&LabelChange> {
        self.departures_from(subject, key).next_back()
    }

    /// Returns today's key of the thing that had this key after action `since`, or `None` if that
    /// thing is gone.
    pub fn own_key(&self, subject: EntityKind, key: &str, since: i64) -> Option<String> {
        match self
            .departures_from(subject, key)
            .find(|it| it.action > since)
        {
            Some(departure) => self.latest_of(departure).new_key.clone(),
            None => Some(key.to_owned()),
        }
    }

    /// Like [`Labels::own_key`], but a thing that is gone leads to the one that took its records.
    pub fn key(&self, subject: EntityKind, key: &str, mut since: i64) -> Option<String> {
        let mut key = key;
        while let Some(departure) = self
            .departures_from(subject, key)
            .find(|it| it.action > since)
        {
            let latest = self.latest_of(departure);
            if latest.new_key.is_some() {
                return latest.new_key.clone();
            }
            (key, since) = (latest.heir.as_deref()?, latest.action);
        }
        Some(key.to_owned())
    }

    /// Returns the class that now has the records which this code named after action `since`.
    pub fn class(&self, volume: u32, code: &ClassCode, since: i64) -> Option<ClassCode> {
        let key = self.key(EntityKind::Class, &format!("{volume}/{code}"), since)?;
        key.parse().ok().map(|id: ClassId| id.code)
    }

    /// Returns the code that continues today's code of the parent, as `code` continued its parent's
    /// code after action `since`. For example, 2.5 becomes 8.5 if class 2 has become 8.
    pub fn under_same_parent(
        &self,
        volume: u32,
        code: &ClassCode,
        since: i64,
    ) -> Option<ClassCode> {
        code.parent().map_or(Some(code.clone()), |parent| {
            code.moved(&parent, &self.class(volume, &parent, since)?)
        })
    }

    /// Gives today's labels to a record that has those from after action `since`.
    pub fn update(&self, record: &mut Record, since: i64) {
        if self.have_changed_since(since) {
            let volume = record.volume;
            relabel(
                record,
                |code| self.class(volume, code, since),
                |name| self.key(EntityKind::Periodical, name, since),
            );
        }
    }

    /// Like [`Labels::update`]. The imported version keeps its labels, because the next import
    /// compares it with the file.
    pub fn updated(&self, stored: StoredRecord, since: i64) -> StoredRecord {
        if !self.have_changed_since(since) {
            return stored;
        }
        let mut record = stored.record.clone();
        self.update(&mut record, since);
        if record == stored.record {
            stored
        } else {
            stored.corrected(record)
        }
    }
}

/// Replaces the record's classes and periodicals. A class without a replacement is removed.
pub fn relabel(
    record: &mut Record,
    class: impl Fn(&ClassCode) -> Option<ClassCode>,
    periodical: impl Fn(&str) -> Option<String>,
) {
    for old in std::mem::take(&mut record.classes) {
        record
            .classes
            .extend(class(&old).filter(|code| !record.classes.contains(code)));
    }
    let own = record.periodical().is_some().then_some(&mut record.source);
    for source in record
        .reviews
        .iter_mut()
        .map(|review| &mut review.source)
        .chain(own)
    {
        if let Some(new) = periodical(source) {
            *source = new;
        }
    }
}
