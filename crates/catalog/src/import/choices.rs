//! What an editor has chosen about a file, and what that does in the preview's conflicts.

use std::collections::{BTreeMap, HashMap, HashSet};

use bmj_model::{Change, ImportPlan, ParsedFile, RecordField, RecordId, StoredRecord};

use crate::renumbering;
use crate::writer::Writer;
use crate::{Catalog, Result, records};

/// A file to import, and the choices made about it.
#[derive(Clone, Debug, Default)]
pub struct Import {
    pub file: ParsedFile,
    pub name: String,
    /// The volume to import into, instead of the one that the file's title page names.
    pub volume: Option<u32>,
    /// The records in which the file's values replace conflicting corrections by editors.
    pub overwrite: HashSet<RecordId>,
    /// The last action that the editor had seen when choosing `overwrite`. Later corrections are
    /// not overwritten.
    pub seen: i64,
    /// Whether the file's values replace editors' corrections in every conflict.
    pub overwrite_all: bool,
    /// The editor's answers to the plan's questions: a map from an entry's index in the file to the
    /// stored record that is the same work.
    pub same_works: HashMap<usize, RecordId>,
}

/// The conflicts that an editor has decided field by field.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Choices {
    /// The conflicting fields in which the file's value replaces the editors' correction.
    pub from_file: Vec<(RecordId, RecordField)>,
}

/// Gives the choices today's addresses, in case a draft has been renumbered since the preview.
pub async fn follow_renumberings(
    writer: &mut Writer,
    import: &mut Import,
    choices: &mut Choices,
) -> Result<()> {
    if import.seen > 0 {
        let since = renumbering::since(writer.connection(), import.seen).await?;
        import.overwrite = import
            .overwrite
            .iter()
            .map(|id| since.address(*id))
            .collect();
        let ids = import
            .same_works
            .values_mut()
            .chain(choices.from_file.iter_mut().map(|(id, _)| id));
        ids.for_each(|id| *id = since.address(*id));
    }
    Ok(())
}

/// Returns the record with the file's values in these of its conflicting fields. The others stay
/// undecided in the imported version, so that the next import asks about them again.
fn resolved(change: &Change, theirs: &StoredRecord, fields: &[RecordField]) -> StoredRecord {
    if change.conflicts.iter().all(|field| fields.contains(field)) {
        return theirs.clone();
    }
    let (mut record, mut imported) = (
        change.ours.record.clone(),
        change.ours.as_imported().clone(),
    );
    for part in RecordField::ALL
        .iter()
        .filter(|part| fields.contains(&part.whole()))
    {
        record.copy_field(*part, &theirs.record);
        imported.copy_field(*part, theirs.as_imported());
    }
    record.keep_responsibility_true(&change.ours.record);
    StoredRecord {
        standing: theirs.standing,
        imported: Some(imported.into()),
        ..change.ours.clone()
    }
    .corrected(record)
}

/// Returns the records in which the editor has chosen the file's values, by the entry's index. A choice
/// does not count for a field that has been changed since the preview.
pub async fn resolve(
    writer: &mut Writer,
    plan: &ImportPlan,
    import: &Import,
    choices: &Choices,
) -> Result<BTreeMap<usize, StoredRecord>> {
    let mut by_record: HashMap<RecordId, Vec<RecordField>> = HashMap::new();
    choices
        .from_file
        .iter()
        .for_each(|(id, field)| by_record.entry(*id).or_default().push(*field));
    let chosen = |change: &Change| {
        let id = change.ours.record.id();
        let is_whole = import.overwrite_all || import.overwrite.contains(&id);
        let is_chosen = |field: &RecordField| {
            is_whole || by_record.get(&id).is_some_and(|own| own.contains(field))
        };
        Vec::from_iter(change.conflicts.iter().copied().filter(is_chosen))
    };
    let conflicts = plan
        .changes
        .iter()
        .map(|(at, change)| (*at, change, chosen(change)));
    let conflicts = Vec::from_iter(conflicts.filter(|(_, _, fields)| !fields.is_empty()));
    let as_seen = sqlx::query!(
        "SELECT DISTINCT ON (key) key, before::text FROM revisions
         WHERE key = ANY($1) AND action > $2 AND subject = 'record' ORDER BY key, action",
        &Vec::from_iter(
            conflicts
                .iter()
                .map(|(_, change, _)| change.ours.record.id().to_string())
        ),
        import.seen,
    );
    let rows = as_seen.fetch_all(writer.connection()).await?;
    let mut as_seen: HashMap<String, _> =
        rows.into_iter().map(|row| (row.key, row.before)).collect();
    let mut all = BTreeMap::new();
    for (at, change, mut fields) in conflicts {
        let ours = &change.ours;
        if let Some(seen) = as_seen.remove(&ours.record.id().to_string()) {
            let seen = records::decode(seen)?.unwrap_or_default();
            fields.retain(|field| {
                let mut parts = RecordField::ALL
                    .iter()
                    .filter(|part| part.whole() == *field);
                seen.standing == ours.standing
                    && parts.all(|part| seen.record.value(*part) == ours.record.value(*part))
            });
        }
        let theirs = change.theirs.as_ref().filter(|_| !fields.is_empty());
        all.extend(theirs.map(|theirs| (at, resolved(change, theirs, &fields))));
    }
    Ok(all)
}

impl Catalog {
    /// Returns the addresses of up to 50 records that were edited between a preview at `seen` and the
    /// import `action`, and that conflict with the file. The editor may not have seen these conflicts.
    pub async fn late_conflicts(
        &self,
        plan: &ImportPlan,
        seen: i64,
        action: Option<i64>,
    ) -> Result<Vec<String>> {
        let conflicts = plan
            .changes
            .values()
            .filter(|change| change.theirs.is_some() && seen > 0);
        let query = sqlx::query_scalar!(
            "SELECT DISTINCT key FROM revisions
             WHERE key = ANY($1) AND action > $2 AND action IS DISTINCT FROM $3 AND subject = 'record' LIMIT 50",
            &Vec::from_iter(conflicts.map(|change| change.ours.record.id().to_string())),
            seen,
            action,
        );
        Ok(query.fetch_all(&self.pool).await?)
    }
}
