//! Imports a parsed file in one transaction.

mod known;
mod plan;
mod works;

use std::collections::{HashMap, HashSet};

use bmj_model::{
    Authorities, Change, ImportPlan, ImportSummary, Message, Outcome, ParsedFile, Person,
    RecordField, RecordId, StoredRecord, Volume,
};

use crate::writer::{MAX_KEY_BYTES, Writer};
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

/// Stores the file's persons, except for names and name forms that already belong to a stored
/// person.
async fn add_persons(
    writer: &mut Writer,
    persons: &[Person],
    authorities: &Authorities,
) -> Result<()> {
    let mut taken: HashSet<&str> = HashSet::new();
    let mut by_name: HashMap<&str, Person> = HashMap::new();
    for person in persons.iter().filter(|person| {
        person.name.len() <= MAX_KEY_BYTES && authorities.person(&person.name).is_none()
    }) {
        if taken.insert(&person.name) {
            by_name.insert(
                &person.name,
                Person {
                    aliases: Vec::new(),
                    ..person.clone()
                },
            );
        }
        if let Some(known) = by_name.get_mut(person.name.as_str()) {
            known.aliases.extend(
                person
                    .aliases
                    .iter()
                    .filter(|form| authorities.person(form).is_none() && taken.insert(form))
                    .cloned(),
            );
        }
    }
    for person in by_name.values() {
        writer.put(person).await?;
    }
    Ok(())
}

async fn store(
    writer: &mut Writer,
    plan: &ImportPlan,
    overwrite: &HashSet<RecordId>,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Result<()> {
    const STEP: usize = 2_000;
    let authorities = writer.authorities().await?;
    let ImportPlan { file, volume, .. } = plan;
    if !authorities.volumes.contains_key(volume) {
        let fingerprint = plan.fingerprint.clone();
        writer
            .put(&Volume {
                number: *volume,
                title: file.title.clone(),
                period: file.period.clone(),
                fingerprint,
                is_draft: writer.starts_drafts,
            })
            .await?;
    }
    for class in &plan.new_classes {
        writer.put(class).await?;
    }
    for periodical in &plan.new_periodicals {
        writer.put(periodical).await?;
    }
    if plan.outcomes.contains(&Outcome::New) {
        add_persons(writer, &file.persons, &authorities).await?;
    }
    let places = Vec::from_iter(0..file.entries.len());
    for (step, places) in places.chunks(STEP).enumerate() {
        let records = places.iter().filter_map(|at| {
            let record = &file.entries[*at].record;
            let Some(change) = plan.changes.get(at) else {
                return (plan.outcomes[*at] == Outcome::New)
                    .then(|| StoredRecord::imported(record.clone()));
            };
            let theirs = change
                .theirs
                .as_ref()
                .filter(|_| overwrite.contains(&record.id()));
            Some(theirs.unwrap_or(&change.ours).clone())
        });
        writer.put_records(&records.collect::<Vec<_>>()).await?;
        progress(step * STEP + places.len(), plan.outcomes.len());
    }
    Ok(())
}

/// The records whose corrections the file will overwrite: those that the editor chose, unless their
/// conflicting fields have changed since the preview.
async fn overwritten(
    writer: &mut Writer,
    plan: &ImportPlan,
    import: &Import,
) -> Result<HashSet<RecordId>> {
    let conflicts = plan
        .changes
        .values()
        .filter(|change| change.theirs.is_some());
    let mut chosen: HashMap<RecordId, &Change> = conflicts
        .map(|change| (change.ours.record.id(), change))
        .collect();
    chosen.retain(|id, _| import.overwrite_all || import.overwrite.contains(id));
    let as_seen = sqlx::query!(
        "SELECT DISTINCT ON (key) key, before::text FROM revisions
         WHERE key = ANY($1) AND action > $2 AND subject = 'record' ORDER BY key, action",
        &Vec::from_iter(chosen.keys().map(RecordId::to_string)),
        import.seen,
    );
    for row in as_seen.fetch_all(writer.connection()).await? {
        let (Ok(id), seen) = (
            row.key.parse(),
            records::decode(row.before)?.unwrap_or_default(),
        ) else {
            continue;
        };
        let Change {
            ours, conflicts, ..
        } = chosen[&id];
        let mut at_stake = RecordField::ALL
            .iter()
            .filter(|field| conflicts.contains(&field.whole()));
        if seen.standing != ours.standing
            || at_stake.any(|field| seen.record.value(*field) != ours.record.value(*field))
        {
            chosen.remove(&id);
        }
    }
    Ok(chosen.into_keys().collect())
}

/// Stores the plan as one action, and adds the counts of new and changed records to `summary`.
async fn commit_plan(
    mut writer: Writer,
    plan: &ImportPlan,
    import: &Import,
    summary: Message,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Result<Option<i64>> {
    let ImportSummary { new, changed, .. } = plan.summary();
    let overwrite = overwritten(&mut writer, plan, import).await?;
    store(&mut writer, plan, &overwrite, progress).await?;
    let conflicts = plan
        .changes
        .values()
        .filter(|change| change.theirs.is_some());
    let changed_in_part = conflicts
        .filter(|change| !change.fields.is_empty() || overwrite.contains(&change.ours.record.id()));
    let summary = summary
        .with("volume", plan.volumes())
        .with("new", new)
        .with("changed", changed + changed_in_part.count());
    writer.commit(summary).await
}

impl Catalog {
    /// Previews what importing the file would change.
    pub async fn plan_import(&self, file: ParsedFile, volume: Option<u32>) -> Result<ImportPlan> {
        plan::plan(
            &mut self.snapshot().await?.transaction,
            file,
            volume,
            HashMap::new(),
        )
        .await
    }

    /// Stores a file as one action, and returns its plan and the action's number. `progress` is
    /// told how many records are stored, and of how many.
    pub async fn import(
        &self,
        actor: &str,
        mut import: Import,
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<(ImportPlan, Option<i64>)> {
        let mut writer = self.begin(actor).await?;
        let (file, same_works) = (std::mem::take(&mut import.file), import.same_works.clone());
        let plan = plan::plan(writer.connection(), file, import.volume, same_works).await?;
        let summary = Message::new("action-import").with("file", &import.name);
        let action = commit_plan(writer, &plan, &import, summary, progress).await?;
        Ok((plan, action))
    }
}
