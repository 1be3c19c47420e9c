//! Brings an edit up to date that was typed into a form from an earlier position of the log.
//!
//! The form names records, classes and periodicals as they were then. They may have been renumbered,
//! moved, renamed or changed by another editor since.

use bmj_model::{
    Bulk, Class, ClassCode, ClassId, Concept, Conflict, Dismissal, Edit, EntityKind, Message,
    Record, RecordId, Renumberings, differing_fields, merge_changes,
};
use serde_json::{Value, json};

use super::{merges, persons};
use crate::authority::{self, Authority};
use crate::error::refusal;
use crate::renumbering;
use crate::writer::{Fate, Writer};
use crate::{Result, records};

/// An editor's form, merged with what another editor has saved since the form was opened.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rebased {
    /// What is stored now.
    pub stored: Value,
    /// The edit with both editors' changes. In a conflict it has this editor's value.
    pub edit: Edit,
    pub conflicts: Vec<Conflict>,
    /// The last action that the merge has seen.
    pub position: i64,
}

/// Translates what a form from after action `seen` names.
struct Translator<'a> {
    writer: &'a mut Writer,
    seen: i64,
    renumberings: Renumberings,
}

impl Translator<'_> {
    /// Follows the records' renumberings and moves. A merge is not followed, because what the editor
    /// meant for a duplicate must not happen to the record that was kept.
    async fn addresses(&mut self, ids: impl IntoIterator<Item = &mut RecordId>) -> Result<()> {
        let mut ids = Vec::from_iter(ids);
        ids.iter_mut()
            .for_each(|id| **id = self.renumberings.address(**id));
        let all = Vec::from_iter(ids.iter().map(|id| **id));
        let live = records::live_ids(self.writer.connection(), &all).await?;
        for id in ids.into_iter().filter(|id| !live.contains(id)) {
            if self
                .writer
                .stored_at(*id, self.seen)
                .await?
                .is_some_and(|it| it.is_live())
            {
                *id = merges::after_moves(self.writer, *id).await?;
            }
        }
        Ok(())
    }

    /// Follows a record to wherever its work is now, through merges too.
    async fn work(&mut self, id: &mut RecordId) -> Result<()> {
        *id = self.renumberings.address(*id);
        if self
            .writer
            .stored_at(*id, self.seen)
            .await?
            .is_some_and(|it| it.is_live())
            && let Fate::Live(path) = self.writer.fate(*id).await?
        {
            *id = path[path.len() - 1];
        }
        Ok(())
    }

    async fn values(&mut self, record: &mut Record) -> Result<()> {
        self.writer.labels.update(record, self.seen);
        match &mut record.collection {
            Some(id) => self.work(id).await,
            None => Ok(()),
        }
    }

    fn own_key(&self, subject: EntityKind, key: &str) -> Result<String> {
        let gone = || {
            Message::new("error-gone-meanwhile")
                .with("label", key)
                .into()
        };
        self.writer
            .labels
            .own_key(subject, key, self.seen)
            .ok_or_else(gone)
    }

    fn own_class(&self, id: &mut ClassId) -> Result<()> {
        *id = self
            .own_key(EntityKind::Class, &id.to_string())?
            .parse()
            .unwrap_or(id.clone());
        Ok(())
    }

    fn class(&self, volume: u32, code: &mut ClassCode) -> Result<()> {
        let gone =
            || Message::new("error-gone-meanwhile").with("label", format!("{volume}/{code}"));
        *code = self
            .writer
            .labels
            .class(volume, code, self.seen)
            .ok_or_else(gone)?;
        Ok(())
    }

    fn new_code(&self, class: &mut Class) {
        let code = self
            .writer
            .labels
            .under_same_parent(class.volume, &class.code, self.seen);
        class.code = code.unwrap_or(class.code.clone());
    }

    fn periodical(&self, name: &mut String) {
        *name = self
            .writer
            .labels
            .key(EntityKind::Periodical, name, self.seen)
            .unwrap_or(name.clone());
    }

    async fn names(&mut self, names: impl IntoIterator<Item = &mut String>) -> Result<()> {
        let corrections = persons::corrections_since(self.writer, self.seen).await?;
        for name in names {
            for [wrong, right] in &corrections {
                if name == wrong {
                    name.clone_from(right);
                }
            }
        }
        Ok(())
    }

    async fn dismissal(&mut self, dismissal: &mut Dismissal) -> Result<()> {
        let mut pair = dismissal.pair().map(str::to_owned);
        if let [Ok(mut one), Ok(mut other)] = pair.each_ref().map(|it| it.parse::<RecordId>()) {
            self.addresses([&mut one, &mut other]).await?;
            pair = [one, other].map(|id| id.to_string());
        }
        self.names(&mut pair).await?;
        *dismissal = Dismissal::of(&pair[0], &pair[1]);
        Ok(())
    }

    async fn bulk(&mut self, bulk: &mut Bulk) -> Result<()> {
        match bulk {
            Bulk::Class { old, new } => {
                old.iter_mut().try_for_each(|id| self.own_class(id))?;
                new.iter_mut()
                    .try_for_each(|id| self.class(id.volume, &mut id.code))?;
            }
            Bulk::Set(field, values) => {
                self.values(values).await?;
                if *field == bmj_model::RecordField::Source {
                    self.periodical(&mut values.source);
                }
            }
            Bulk::Namesake { old, .. } => self.names([old]).await?,
            _ => {}
        }
        Ok(())
    }

    async fn edit(&mut self, edit: &mut Edit) -> Result<()> {
        match edit {
            Edit::AddRecord(record) => self.values(record).await?,
            Edit::SaveRecord(record) => {
                self.values(record).await?;
                record.number = self.renumberings.address(record.id()).number;
            }
            Edit::AcceptRecord(id) | Edit::DeleteRecord(id) => self.addresses([id]).await?,
            Edit::MergeRecords { kept, merged } => {
                self.work(kept).await?;
                self.addresses([merged]).await?;
            }
            Edit::Bulk(ids, bulk) => {
                self.addresses(ids).await?;
                self.bulk(bulk).await?;
            }
            Edit::MoveRecords(ids, _) | Edit::DeleteRecords(ids) => self.addresses(ids).await?,
            Edit::MergePairs(pairs) => self.addresses(pairs.iter_mut().flatten()).await?,
            Edit::Dismiss(dismissal) => self.dismissal(dismissal).await?,
            Edit::DismissPairs(all) => {
                for dismissal in all {
                    self.dismissal(dismissal).await?;
                }
            }
            Edit::AddClass(class) => self.new_code(class),
            Edit::SaveClass(id, class) => {
                let keeps_code = id.code == class.code;
                self.own_class(id)?;
                if keeps_code {
                    class.code = id.code.clone()
                } else {
                    self.new_code(class)
                }
            }
            Edit::MergeClass(id, into) => {
                self.class(id.volume, into)?;
                self.own_class(id)?;
            }
            Edit::DeleteClass(id) => self.own_class(id)?,
            Edit::SavePeriodical(key, periodical) => {
                let now = self.own_key(EntityKind::Periodical, key)?;
                if periodical.abbreviation == *key {
                    periodical.abbreviation.clone_from(&now);
                }
                *key = now;
            }
            Edit::MergePeriodical { merged, kept } => {
                *merged = self.own_key(EntityKind::Periodical, merged)?;
                self.periodical(kept);
            }
            Edit::DeletePeriodical(key) => *key = self.own_key(EntityKind::Periodical, key)?,
            Edit::SavePerson(key, person) => self.names([key, &mut person.name]).await?,
            Edit::JoinPersons { kept, joined } => self.names([kept, joined]).await?,
            Edit::JoinPairs(pairs) => self.names(pairs.iter_mut().flatten()).await?,
            Edit::SplitPerson(form) => self.names([form]).await?,
            Edit::Restore {
                subject: EntityKind::Record,
                key,
                ..
            } => {
                *key = key
                    .parse()
                    .map_or(key.clone(), |id| self.renumberings.address(id).to_string());
            }
            _ => {}
        }
        Ok(())
    }

    /// Returns a record as the form showed it and as it is now. If the record has been merged or moved,
    /// the second is the record that has its data.
    async fn record_versions(&mut self, id: RecordId) -> Result<Option<[Record; 2]>> {
        let Some(mut base) = self
            .writer
            .stored_at(id, self.seen)
            .await?
            .filter(|it| it.is_live())
        else {
            return Ok(None);
        };
        let Fate::Live(path) = self.writer.fate(id).await? else {
            return refusal(Message::new("error-deleted-meanwhile").with("id", id), "");
        };
        if let Some(collection) = &mut base.record.collection
            && let Fate::Live(path) = self.writer.fate(*collection).await?
        {
            *collection = path[path.len() - 1];
        }
        let current = self.writer.live(path[path.len() - 1]).await?;
        Ok(current.map(|current| [base.record, current.record]))
    }

    /// Returns the thing that the edit saves, as the form showed it and as it is now. `typed` is the edit
    /// before its translation.
    async fn versions(&mut self, typed: &Edit, edit: &mut Edit) -> Result<Option<[Value; 2]>> {
        let (subject, old_key, key, unsaved) = match (typed, &mut *edit) {
            (_, Edit::SaveRecord(record)) => {
                let Some([mut base, current]) = self.record_versions(record.id()).await? else {
                    return Ok(None);
                };
                if current.id() != base.id() {
                    base = merges::readdressed(self.writer, &base, current.id())?;
                    *record = merges::readdressed(self.writer, record, current.id())?;
                }
                return Ok(Some([json!(base), json!(current)]));
            }
            (_, Edit::AcceptRecord(id) | Edit::DeleteRecord(id)) => {
                let both = self
                    .writer
                    .stored_at(*id, self.seen)
                    .await?
                    .zip(self.writer.live(*id).await?);
                return Ok(both.map(|(base, current)| [json!(base.record), json!(current.record)]));
            }
            (_, Edit::Restore { subject, key, .. }) => {
                let (seen, now) = (self.seen, self.writer.action);
                let base =
                    authority::version_at(self.writer.connection(), *subject, key, seen).await?;
                let current =
                    authority::version_at(self.writer.connection(), *subject, key, now).await?;
                return Ok(Some([base, current].map(Option::unwrap_or_default)));
            }
            (Edit::SavePerson(old, _), Edit::SavePerson(key, person)) => {
                let mut base = persons::version_at(self.writer, old, self.seen).await?;
                self.names([&mut base.name]).await?;
                person.aliases.clone_from(&base.aliases);
                return Ok(Some([
                    json!(base),
                    json!(self.writer.authorities()?.person_or_form(key)),
                ]));
            }
            (Edit::SaveClass(old, _), Edit::SaveClass(id, _)) => {
                (EntityKind::Class, old.to_string(), id.to_string(), None)
            }
            (Edit::SavePeriodical(old, _), Edit::SavePeriodical(key, _)) => {
                let unlisted = bmj_model::Periodical {
                    abbreviation: key.clone(),
                    ..Default::default()
                };
                (
                    EntityKind::Periodical,
                    old.clone(),
                    key.clone(),
                    Some(json!(unlisted)),
                )
            }
            (_, Edit::SaveConcept(it)) => {
                let built_in = Concept::built_in().find(|own| own.name == it.name);
                (
                    EntityKind::Concept,
                    it.key(),
                    it.key(),
                    built_in.map(|it| json!(it)),
                )
            }
            (_, Edit::SaveVolume(it)) => (EntityKind::Volume, it.key(), it.key(), None),
            (_, Edit::SaveSite(it)) => (
                EntityKind::Site,
                it.key(),
                it.key(),
                Some(json!(bmj_model::SiteSettings::default())),
            ),
            _ => return Ok(None),
        };
        let base =
            authority::version_at(self.writer.connection(), subject, &old_key, self.seen).await?;
        let current = self.writer.get(subject, &key).await?.or(unsaved.clone());
        Ok(base.or(unsaved).zip(current).map(|(mut base, current)| {
            for label in ["code", "abbreviation"]
                .into_iter()
                .filter(|it| current.get(it).is_some())
            {
                base[label] = current[label].clone();
            }
            [base, current]
        }))
    }
}

/// An edit with today's addresses and labels.
pub struct Updated {
    pub edit: Edit,
    /// The thing that the edit would overwrite, as the form showed it and as it is now. It is `None` if
    /// nobody has changed the thing since.
    pub overtaken: Option<[Value; 2]>,
}

/// Translates an edit from a form that was drawn after action `seen`.
pub async fn update(writer: &mut Writer, typed: Edit, seen: Option<i64>) -> Result<Updated> {
    let Some(seen) = seen.filter(|seen| *seen < writer.action - 1) else {
        return Ok(Updated {
            edit: typed,
            overtaken: None,
        });
    };
    let renumberings = renumbering::since(writer.connection(), seen).await?;
    let (mut translator, mut edit) = (
        Translator {
            writer,
            seen,
            renumberings,
        },
        typed.clone(),
    );
    translator.edit(&mut edit).await?;
    let versions = translator.versions(&typed, &mut edit).await?;
    let is_moved = matches!((&typed, &edit), (Edit::SaveRecord(old), Edit::SaveRecord(new))
        if translator.renumberings.address(old.id()) != new.id());
    let overtaken = versions
        .filter(|[base, current]| is_moved || differing_fields(base, current).next().is_some());
    Ok(Updated { edit, overtaken })
}

/// Merges an edit with the changes that have overtaken it. Returns `None` if there are none, or if the
/// edit saves no form.
pub async fn rebase(writer: &mut Writer, edit: Edit, seen: Option<i64>) -> Result<Option<Rebased>> {
    let Updated { edit, overtaken } = update(writer, edit, seen).await?;
    let Some(([base, stored], typed)) = overtaken.zip(edit.saved_value()) else {
        return Ok(None);
    };
    let (merged, conflicts) = merge_changes(&base, &typed, &stored);
    Ok(Some(Rebased {
        stored,
        edit: edit.saving(merged)?,
        conflicts,
        position: writer.action - 1,
    }))
}
