//! Imports a parsed file in one transaction.

mod choices;
mod known;
mod nearby;
mod plan;
mod retired_labels;
mod works;

use std::collections::{BTreeMap, HashMap, HashSet};

use bmj_model::{
    Authorities, ImportPlan, ImportSummary, Message, Outcome, ParsedFile, Person, StoredRecord,
    Volume,
};

use crate::edit::merges;
use crate::writer::{MAX_KEY_BYTES, Writer};
use crate::{Catalog, Result, printed_numbers};
pub use choices::{Choices, Import};
use plan::Reach;
use retired_labels::RetiredLabels;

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
    mut from_file: BTreeMap<usize, StoredRecord>,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Result<()> {
    const STEP: usize = 2_000;
    let authorities = writer.authorities()?;
    let ImportPlan { file, volume, .. } = plan;
    let is_new_volume = !authorities.volumes.contains_key(volume);
    if is_new_volume {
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
        writer.create(class).await?;
    }
    for periodical in &plan.new_periodicals {
        writer.create(periodical).await?;
    }
    if plan.outcomes.contains(&Outcome::New) {
        add_persons(writer, &file.persons, &authorities).await?;
    }
    for at in from_file.keys() {
        let removed = plan.outcomes[*at].stored().filter(|it| !it.is_live());
        if let Some(stored) = removed {
            merges::bring_back(writer, stored.clone()).await?;
        }
    }
    let authorities = writer.authorities()?;
    for (at, (entry, outcome)) in plan.entries().enumerate() {
        let stored = match (from_file.remove(&at), plan.changes.get(&at)) {
            (Some(chosen), _) => Some(chosen),
            (None, Some(change)) => {
                Some(change.ours.clone()).filter(|it| Some(it) != outcome.stored())
            }
            (None, None) => {
                (*outcome == Outcome::New).then(|| StoredRecord::imported(entry.record.clone()))
            }
        };
        if let Some(stored) = stored {
            let retired = RetiredLabels {
                labels: &writer.labels,
                authorities: &authorities,
            };
            writer.put_record(retired.update(stored, is_new_volume));
        }
        if (at + 1) % STEP == 0 || at + 1 == plan.outcomes.len() {
            writer.flush().await?;
            progress(at + 1, plan.outcomes.len());
        }
    }
    if !is_new_volume {
        printed_numbers::separate_imported(writer, plan).await?;
    }
    Ok(())
}

/// Stores the plan as one action, and adds the counts of new and changed records to `summary`.
async fn commit_plan(
    mut writer: Writer,
    plan: &ImportPlan,
    import: &Import,
    choices: &Choices,
    summary: Message,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Result<Option<i64>> {
    let ImportSummary { new, changed, .. } = plan.summary();
    let from_file = choices::resolve(&mut writer, plan, import, choices).await?;
    let changed_in_part = (plan.changes.iter())
        .filter(|(at, change)| {
            change.theirs.is_some() && (!change.fields.is_empty() || from_file.contains_key(at))
        })
        .count();
    store(&mut writer, plan, from_file, progress).await?;
    let summary = summary
        .with("volume", plan.volumes())
        .with("new", new)
        .with("changed", changed + changed_in_part);
    writer.commit(summary).await
}

impl Catalog {
    async fn plan(
        &self,
        file: ParsedFile,
        volume: Option<u32>,
        reach: Reach,
    ) -> Result<ImportPlan> {
        let mut snapshot = self.snapshot().await?;
        let authorities = self.authorities_at(&mut snapshot).await?;
        plan::plan(
            &mut snapshot.transaction,
            authorities,
            file,
            volume,
            HashMap::new(),
            reach,
        )
        .await
    }

    async fn store(
        &self,
        actor: &str,
        (mut import, mut choices): (Import, Choices),
        reach: Reach,
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<(ImportPlan, Option<i64>)> {
        let mut writer = self.begin(actor).await?;
        choices::follow_renumberings(&mut writer, &mut import, &mut choices).await?;
        let (file, same_works) = (std::mem::take(&mut import.file), import.same_works.clone());
        let authorities = writer.authorities()?;
        let plan = plan::plan(
            writer.connection(),
            authorities,
            file,
            import.volume,
            same_works,
            reach,
        )
        .await?;
        let summary = Message::new("action-import").with("file", &import.name);
        let action = commit_plan(writer, &plan, &import, &choices, summary, progress).await?;
        Ok((plan, action))
    }

    /// Previews what importing the file would change.
    pub async fn plan_import(&self, file: ParsedFile, volume: Option<u32>) -> Result<ImportPlan> {
        self.plan(file, volume, Reach::WholeVolume).await
    }

    /// Stores a file as one action, and returns its plan and the action's number. `progress` is
    /// told how many records are stored, and of how many.
    pub async fn import(
        &self,
        actor: &str,
        import: Import,
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<(ImportPlan, Option<i64>)> {
        self.store(
            actor,
            (import, Choices::default()),
            Reach::WholeVolume,
            progress,
        )
        .await
    }

    /// Like [`Catalog::plan_import`], for an editor who waits. A short file is compared with only the
    /// similar works of a large volume, and the plan then lists no work as missing from the file.
    pub async fn plan_upload(&self, file: ParsedFile, volume: Option<u32>) -> Result<ImportPlan> {
        self.plan(file, volume, Reach::Nearby).await
    }

    /// Like [`Catalog::import`], for a file that was previewed with [`Catalog::plan_upload`].
    pub async fn import_upload(
        &self,
        actor: &str,
        import: Import,
        choices: Choices,
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<(ImportPlan, Option<i64>)> {
        self.store(actor, (import, choices), Reach::Nearby, progress)
            .await
    }
}
