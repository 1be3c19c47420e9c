//! Carries out editors' changes, each as one action.

mod apply;
mod bulk;
mod cautions;
mod classes;
mod concepts;
mod later_edits;
pub mod merges;
mod names;
mod periodicals;
mod persons;
mod records;
mod relabel;
mod renumber;
mod restore;
mod stale;
mod undo;
mod volumes;

use std::collections::BTreeSet;

use bmj_model::{Account, Clash, Done, Edit, EntityKind, Message, RecordId};

use crate::renumbering;
use crate::writer::Writer;
use crate::{Catalog, Error, Result, printed_numbers};
pub use stale::Rebased;

const REVISIONS_SHOWN: usize = 12;

/// An edit, with the editor who asks for it.
pub struct Request<'a> {
    pub editor: &'a Account,
    pub edit: Edit,
    /// The last action that the editor had seen. The edit names records, classes and periodicals as they
    /// were then. It is refused with [`Error::Overtaken`] if it would overwrite a later change.
    pub seen: Option<i64>,
}

/// What an editor has been shown of an edit, and has agreed to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Consent {
    /// The editor has seen no preview.
    NotAsked,
    /// The editor has confirmed the preview from after this action.
    Confirmed(i64),
    /// Like `Confirmed`, but the records whose later edits would be overwritten are left out.
    ExceptLaterEdits(i64),
}

/// What an edit would do.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Preview {
    /// The edit, with today's addresses and labels.
    pub edit: Edit,
    pub done: Done,
    /// What may be a mistake, or may surprise the editor.
    pub cautions: Vec<Message>,
    /// The edits since the confirmed preview that this edit would overwrite.
    pub later_edits: Vec<Clash>,
    /// The last action that the preview has seen.
    pub position: i64,
}

/// The records that an edit was asked to change, if a preview lists them.
fn chosen(edit: &Edit) -> Vec<RecordId> {
    match edit {
        Edit::DeleteRecord(id) => vec![*id],
        Edit::MergeRecords { kept, merged } => vec![*kept, *merged],
        Edit::Bulk(ids, _) | Edit::MoveRecords(ids, _) | Edit::DeleteRecords(ids) => ids.clone(),
        Edit::MergePairs(pairs) => pairs.concat(),
        _ => Vec::new(),
    }
}

/// Returns the caution that the confirmed preview showed the records under other numbers, if it did.
async fn renumbered_since(
    writer: &mut Writer,
    edit: &Edit,
    previewed: i64,
) -> Result<Option<Message>> {
    let back = renumbering::since(writer.connection(), previewed)
        .await?
        .reversed();
    let moved = chosen(edit).into_iter().find(|id| back.address(*id) != *id);
    Ok(moved.map(|id| Message::new("caution-renumbered").with("number", id.volume)))
}

/// An edit whose changes are collected in a writer.
struct Prepared {
    preview: Preview,
    summary: Message,
    /// Whether the editor has to see the preview, or see it again, before the edit is made.
    needs_asking: bool,
}

async fn prepare(writer: &mut Writer, request: Request<'_>, consent: Consent) -> Result<Prepared> {
    let stale::Updated { edit, overtaken } =
        stale::update(writer, request.edit, request.seen).await?;
    if overtaken.is_some() {
        return Err(Error::Overtaken);
    }
    let mut done = Done::default();
    let mut summary = apply::apply(writer, edit.clone(), &mut done).await?;
    let (mut later_edits, mut renumbered) = (Vec::new(), None);
    if let Consent::Confirmed(previewed) | Consent::ExceptLaterEdits(previewed) = consent {
        if matches!(edit, Edit::Bulk(..) | Edit::DeleteRecords(_)) {
            later_edits = Vec::from_iter(later_edits::overwritten(writer, previewed).await?);
        }
        if let Consent::Confirmed(_) = consent {
            renumbered = renumbered_since(writer, &edit, previewed).await?;
        }
    }
    if let Consent::ExceptLaterEdits(_) = consent {
        later_edits
            .drain(..)
            .for_each(|(id, _)| writer.leave_unchanged(id));
        summary.args.retain(|(name, _)| name != "count");
        summary = summary.with("count", writer.changed_records().len());
    }
    match &edit {
        Edit::Undo(action) => printed_numbers::separate_edited(writer, Some(action - 1)).await?,
        Edit::Restore { action, .. } => {
            printed_numbers::separate_edited(writer, Some(*action)).await?
        }
        Edit::AddRecord(_) | Edit::SaveRecord(_) => {
            printed_numbers::separate_edited(writer, None).await?;
        }
        Edit::DeleteRecord(_) | Edit::DeleteRecords(_) => {
            cautions::about_held_records(writer).await?
        }
        _ => {}
    }
    // An undo or a restore can bring back a class or a record whose volume no longer exists.
    let records = writer
        .changed_records()
        .values()
        .flatten()
        .filter(|it| it.is_live());
    let mut used = BTreeSet::from_iter(records.map(|it| it.record.volume));
    used.extend(writer.authorities()?.classes().map(|class| class.volume));
    for volume in used {
        volumes::ensure(writer, volume).await?;
    }
    // Only administrators may change the site's settings. The check comes after the edit so that it
    // covers an undo or a restore too.
    if !request.editor.is_admin && writer.changes(EntityKind::Site) {
        return Err(Error::AdministratorsOnly);
    }
    writer.keep_collections().await?;
    done.records = writer.affected_records().await?;
    let needs_asking = renumbered.is_some()
        || !later_edits.is_empty()
        || (consent == Consent::NotAsked && !writer.cautions.is_empty());
    let clash = |(id, fields): (RecordId, _)| Clash {
        subject: EntityKind::Record,
        key: id.to_string(),
        fields,
    };
    let preview = Preview {
        edit,
        done,
        cautions: renumbered
            .into_iter()
            .chain(std::mem::take(&mut writer.cautions))
            .collect(),
        later_edits: later_edits.into_iter().map(clash).collect(),
        position: writer.action - 1,
    };
    Ok(Prepared {
        preview,
        summary,
        needs_asking,
    })
}

impl Catalog {
    /// Finds out what the edit would do. It changes nothing, and keeps no writer waiting.
    pub async fn preview(&self, request: Request<'_>, consent: Consent) -> Result<Preview> {
        let mut writer = self.begin_preview().await?;
        let Prepared {
            mut preview,
            summary,
            ..
        } = prepare(&mut writer, request, consent).await?;
        preview.done.summary = Some(summary);
        preview.done.revisions = writer.first_revisions(REVISIONS_SHOWN).await?;
        Ok(preview)
    }

    /// Like [`Catalog::preview`], but returns only what the edit would change.
    pub async fn dry_run(&self, request: Request<'_>) -> Result<Done> {
        Ok(self.preview(request, Consent::NotAsked).await?.done)
    }

    /// Carries out the edit as one action, or refuses it and changes nothing.
    pub async fn edit(&self, request: Request<'_>) -> Result<Done> {
        let mut writer = self.begin(&request.editor.name).await?;
        let Prepared {
            preview, summary, ..
        } = prepare(&mut writer, request, Consent::NotAsked).await?;
        Ok(Done {
            action: writer.commit(summary).await?,
            ..preview.done
        })
    }

    /// Like [`Catalog::edit`], but changes nothing and returns `None` if the editor has to be asked first.
    /// That is so if the edit has cautions and no consent, or if the confirmed preview is out of date.
    pub async fn edit_with(&self, request: Request<'_>, consent: Consent) -> Result<Option<Done>> {
        let mut writer = self.begin(&request.editor.name).await?;
        let Prepared {
            preview,
            summary,
            needs_asking,
        } = prepare(&mut writer, request, consent).await?;
        if needs_asking {
            return Ok(None);
        }
        Ok(Some(Done {
            action: writer.commit(summary).await?,
            ..preview.done
        }))
    }

    /// Merges an edit that was refused as [overtaken](Error::Overtaken) with the later changes, for the
    /// editor to check. Returns `None` for an edit that saves no form, such as a deletion.
    pub async fn rebase(&self, request: Request<'_>) -> Result<Option<Rebased>> {
        stale::rebase(&mut self.begin_preview().await?, request.edit, request.seen).await
    }
}
