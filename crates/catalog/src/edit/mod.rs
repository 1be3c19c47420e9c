//! Carries out editors' changes, each as one action.

mod addresses;
mod bulk;
mod classes;
mod concepts;
mod periodicals;
mod persons;
mod records;
mod undo;
mod volumes;

use bmj_model::{Account, Done, Edit, EntityKind, Message, RecordId};

use crate::authority::Authority;
use crate::writer::Writer;
use crate::{Catalog, Error, Result, history};

const REVISIONS_SHOWN: usize = 12;

/// An edit, with the editor who asks for it.
pub struct Request<'a> {
    pub editor: &'a Account,
    pub edit: Edit,
    /// The last action that the editor had seen. The edit is refused if it would overwrite a later
    /// change.
    pub seen: Option<i64>,
}

/// The entity that the edit replaces as a whole, and in which it could overwrite another editor's
/// change.
fn overwritten(edit: &Edit) -> Option<(EntityKind, String)> {
    match edit {
        Edit::SaveRecord(record) => Some((EntityKind::Record, record.id().to_string())),
        Edit::AcceptRecord(id) | Edit::DeleteRecord(id) => {
            Some((EntityKind::Record, id.to_string()))
        }
        Edit::SaveClass(id, _) => Some((EntityKind::Class, id.to_string())),
        Edit::SavePeriodical(key, _) => Some((EntityKind::Periodical, key.clone())),
        Edit::SavePerson(key, _) => Some((EntityKind::Person, key.clone())),
        Edit::SaveConcept(concept) => Some((EntityKind::Concept, concept.key())),
        Edit::SaveVolume(volume) => Some((EntityKind::Volume, volume.key())),
        Edit::SaveSite(site) => Some((EntityKind::Site, site.key())),
        Edit::Restore { subject, key, .. } => Some((*subject, key.clone())),
        _ => None,
    }
}

/// The record addresses that the edit mentions, which a renumbering could have made stale.
fn addressed(edit: &Edit) -> Vec<RecordId> {
    match edit {
        Edit::SaveRecord(record) | Edit::AddRecord(record) => {
            record.collection.into_iter().chain([record.id()]).collect()
        }
        Edit::AcceptRecord(id) | Edit::DeleteRecord(id) => vec![*id],
        Edit::MergeRecords { kept, merged } => vec![*kept, *merged],
        Edit::Bulk(ids, _) | Edit::MoveRecords(ids, _) | Edit::DeleteRecords(ids) => ids.clone(),
        Edit::MergePairs(pairs) => pairs.concat(),
        Edit::Restore {
            subject: EntityKind::Record,
            key,
            ..
        } => Vec::from_iter(key.parse()),
        _ => Vec::new(),
    }
}

async fn apply(writer: &mut Writer, edit: Edit, done: &mut Done) -> Result<Message> {
    match edit {
        Edit::AddRecord(record) => records::add(writer, record, done).await,
        Edit::SaveRecord(record) => records::save(writer, record).await,
        Edit::AcceptRecord(id) => records::accept(writer, id).await,
        Edit::DeleteRecord(id) => records::delete(writer, id).await,
        Edit::MergeRecords { kept, merged } => records::merge(writer, kept, merged).await,
        Edit::AddClass(class) => classes::add(writer, class).await,
        Edit::SaveClass(id, class) => classes::save(writer, id, class).await,
        Edit::MergeClass(id, into) => classes::merge(writer, id, into).await,
        Edit::DeleteClass(id) => classes::delete(writer, id).await,
        Edit::AddPeriodical(periodical) => periodicals::save(writer, None, periodical).await,
        Edit::SavePeriodical(old, periodical) => {
            periodicals::save(writer, Some(old), periodical).await
        }
        Edit::MergePeriodical { merged, kept } => periodicals::merge(writer, merged, kept).await,
        Edit::DeletePeriodical(name) => writer
            .set(EntityKind::Periodical, &name, None)
            .await
            .map(|()| Message::new("action-delete-periodical").with("name", name)),
        Edit::SavePerson(old, person) => persons::save(writer, old, person).await,
        Edit::CorrectName { wrong, right } => persons::correct(writer, wrong, right).await,
        Edit::JoinPersons { kept, joined } => persons::join(writer, kept, joined).await,
        Edit::SplitPerson(form) => persons::split(writer, form).await,
        Edit::SaveVolume(volume) => writer
            .put(&volume)
            .await
            .map(|()| Message::new("action-save-volume").with("number", volume.number)),
        Edit::SaveSite(site) => writer
            .put(&site)
            .await
            .map(|()| Message::new("action-save-site")),
        Edit::Dismiss(dismissal) => {
            let [first, second] = dismissal.pair();
            writer.put(&dismissal).await.map(|()| {
                Message::new("action-dismiss")
                    .with("first", first)
                    .with("second", second)
            })
        }
        Edit::Restore {
            subject,
            key,
            action,
        } => undo::restore(writer, subject, key, action).await,
        Edit::AddConcept(concept) => concepts::add(writer, concept).await,
        Edit::SaveConcept(concept) => concepts::save(writer, concept).await,
        Edit::Bulk(ids, change) => bulk::change(writer, &ids, change).await,
        Edit::MoveRecords(ids, volume) => bulk::move_to(writer, &ids, volume).await,
        Edit::DeleteRecords(ids) => bulk::delete(writer, &ids).await,
        Edit::MergePairs(pairs) => records::merge_pairs(writer, pairs).await,
        Edit::JoinPairs(pairs) => persons::join_pairs(writer, pairs).await,
        Edit::DismissPairs(pairs) => {
            for dismissal in &pairs {
                writer.put(dismissal).await?;
            }
            Ok(Message::new("action-dismiss-pairs").with("count", pairs.len()))
        }
        Edit::AddVolume(volume, classes) => volumes::add(writer, volume, classes).await,
        Edit::AddClasses(volume, all) => volumes::add_classes(writer, volume, all).await,
        Edit::RenumberVolume(volume) => volumes::renumber(writer, volume).await,
        Edit::PublishVolume(volume) => volumes::publish(writer, volume).await,
        Edit::Undo(action) => undo::undo(writer, action, &mut done.clashes).await,
    }
}

impl Catalog {
    async fn prepare(&self, request: Request<'_>) -> Result<(Writer, Message, Done)> {
        let mut writer = self.begin(&request.editor.name).await?;
        if let Some(seen) = request.seen {
            addresses::check_unmoved(&mut writer, &addressed(&request.edit), seen).await?;
        }
        if let Some(((subject, key), seen)) = overwritten(&request.edit).zip(request.seen)
            && history::has_changed(writer.connection(), subject, &key, seen).await?
        {
            return Err(Error::Overtaken);
        }
        let mut done = Done::default();
        let summary = apply(&mut writer, request.edit, &mut done).await?;
        // An undo or a restore can bring back a class or a record whose volume no longer exists.
        let gone = sqlx::query_scalar!(
            r#"SELECT volume AS "volume!" FROM (SELECT volume FROM classes UNION SELECT volume FROM records WHERE action = $1 AND live) used
               WHERE volume NOT IN (SELECT number FROM volumes)"#,
            writer.action,
        );
        for volume in gone.fetch_all(writer.connection()).await? {
            volumes::ensure(&mut writer, volume.cast_unsigned()).await?;
        }
        // Only administrators may change the site's settings. The check comes after the edit so
        // that it covers an undo or a restore too.
        let before = writer.action - 1;
        if !request.editor.is_admin
            && history::has_changed(writer.connection(), EntityKind::Site, "site", before).await?
        {
            return Err(Error::AdministratorsOnly);
        }
        done.records = writer.affected_records().await?;
        Ok((writer, summary, done))
    }

    /// Finds out what the edit would do, and changes nothing.
    pub async fn dry_run(&self, request: Request<'_>) -> Result<Done> {
        let (mut writer, summary, done) = self.prepare(request).await?;
        let action = writer.action;
        Ok(Done {
            summary: Some(summary),
            revisions: history::revisions(writer.connection(), action, 0, REVISIONS_SHOWN).await?,
            ..done
        })
    }

    /// Carries out the edit as one action, or refuses it and changes nothing.
    pub async fn edit(&self, request: Request<'_>) -> Result<Done> {
        let undoes = if let Edit::Undo(action) = request.edit {
            Some(action)
        } else {
            None
        };
        let (writer, summary, done) = self.prepare(request).await?;
        Ok(Done {
            action: writer.commit_undoing(undoes, summary).await?,
            ..done
        })
    }
}
