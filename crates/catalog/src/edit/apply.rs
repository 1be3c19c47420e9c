//! Hands each kind of edit to the code that makes it.

use bmj_model::{Done, Edit, EntityKind, Message};

use super::{
    bulk, classes, concepts, merges, names, periodicals, persons, records, renumber, restore, undo,
    volumes,
};
use crate::Result;
use crate::writer::Writer;

/// Makes the edit's changes in `writer`, and returns the action's summary.
pub async fn apply(writer: &mut Writer, edit: Edit, done: &mut Done) -> Result<Message> {
    match edit {
        Edit::AddRecord(record) => records::add(writer, record, done).await,
        Edit::SaveRecord(record) => records::save(writer, record).await,
        Edit::AcceptRecord(id) => records::accept(writer, id).await,
        Edit::DeleteRecord(id) => records::delete(writer, id).await,
        Edit::MergeRecords { kept, merged } => merges::merge(writer, kept, merged).await,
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
        Edit::CorrectName { wrong, right } => names::correct(writer, wrong, right).await,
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
        } => restore::restore(writer, subject, key, action).await,
        Edit::AddConcept(concept) => concepts::add(writer, concept).await,
        Edit::SaveConcept(concept) => concepts::save(writer, concept).await,
        Edit::Bulk(ids, change) => bulk::change(writer, &ids, change).await,
        Edit::MoveRecords(ids, volume) => {
            let all = bulk::chosen(writer, &ids).await?;
            merges::move_to(writer, all, volume).await
        }
        Edit::DeleteRecords(ids) => bulk::delete(writer, &ids).await,
        Edit::MergePairs(pairs) => merges::merge_pairs(writer, pairs).await,
        Edit::JoinPairs(pairs) => persons::join_pairs(writer, pairs).await,
        Edit::DismissPairs(pairs) => {
            for dismissal in &pairs {
                writer.put(dismissal).await?;
            }
            Ok(Message::new("action-dismiss-pairs").with("count", pairs.len()))
        }
        Edit::AddVolume(volume, classes) => volumes::add(writer, volume, classes).await,
        Edit::AddClasses(volume, all) => volumes::add_classes(writer, volume, all).await,
        Edit::RenumberVolume(volume) => renumber::renumber(writer, volume).await,
        Edit::PublishVolume(volume) => volumes::publish(writer, volume).await,
        Edit::Undo(action) => undo::undo(writer, action, &mut done.clashes).await,
    }
}
