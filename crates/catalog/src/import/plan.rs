//! Compares a file with the catalogue.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use bmj_model::{
    Authorities, EntityKind, ImportPlan, Message, Outcome, ParsedFile, RecordId, Renumberings,
    limits,
};
use bmj_reconcile::Known;
use sha2::{Digest, Sha256};
use sqlx::PgConnection;

use super::nearby;
use super::retired_labels::RetiredLabels;
use super::works::{self, Earlier};
use crate::authority::Authority;
use crate::blocking::run_blocking;
use crate::labels::Labels;
use crate::writer::MAX_KEY_BYTES;
use crate::{Result, follow, renumbering};

/// Which works of its volume a file is compared with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    WholeVolume,
    /// Only the similar works, if the file is short and the volume is large.
    Nearby,
}

fn fingerprint(file: &ParsedFile) -> String {
    let mut hash = Sha256::new();
    if file.entries.is_empty() {
        file.classes
            .iter()
            .for_each(|class| hash.update(class.heading()));
    }
    file.entries
        .iter()
        .for_each(|entry| hash.update([entry.record.text.as_bytes(), b"\n"].concat()));
    hex::encode(hash.finalize())
}

/// Chooses the number of a new volume. A volume whose import was undone is reused only for the same
/// works, because an address must never pass to another work.
async fn new_volume(
    connection: &mut PgConnection,
    file: &ParsedFile,
    authorities: &Authorities,
) -> Result<u32> {
    let next = authorities.volumes.keys().last().map_or(1, |last| last + 1);
    let unused = works::last_volume(connection).await? + 1;
    if unused <= next {
        return Ok(next);
    }
    Ok(works::repeated_volume(connection, file, Some(next))
        .await?
        .unwrap_or(unused))
}

/// Gives an export of a renumbered draft today's addresses.
async fn with_current_addresses(
    connection: &mut PgConnection,
    mut file: ParsedFile,
    renumberings: Arc<Renumberings>,
) -> Result<ParsedFile> {
    let all = renumberings.all();
    let claimed = if all.is_empty() {
        Vec::new()
    } else {
        bmj_reconcile::claimed_addresses(&file)
    };
    let collections = file
        .entries
        .iter()
        .filter_map(|entry| entry.record.collection);
    let mut named = claimed.iter().copied().chain(collections);
    if claimed.is_empty() || !named.any(|id| all.iter().any(|it| it.volume == id.volume)) {
        return Ok(file);
    }
    let meant = |count| claimed.iter().map(move |id| (count, *id));
    let ids = (0..=all.len())
        .flat_map(meant)
        .map(|(count, id)| renumberings.address_after(count, id));
    let works = works::fetch(
        connection,
        &[],
        &Vec::from_iter(BTreeSet::from_iter(ids)),
        Earlier::All,
    )
    .await?;
    run_blocking(move || {
        bmj_reconcile::follow_renumberings(&mut file, &works, &renumberings);
        Ok(file)
    })
    .await
}

/// Works out what importing the file would change. `chosen` overrides the volume that the file
/// names or was exported from.
pub async fn plan(
    connection: &mut PgConnection,
    authorities: Arc<Authorities>,
    file: ParsedFile,
    chosen: Option<u32>,
    same_works: HashMap<usize, RecordId>,
    reach: Reach,
) -> Result<ImportPlan> {
    let renumberings = Arc::new(renumbering::since(connection, 0).await?);
    let file = with_current_addresses(connection, file, renumberings.clone()).await?;
    let (file, fingerprint, claimed) = run_blocking(move || {
        let (fingerprint, mut claimed) =
            (fingerprint(&file), bmj_reconcile::claimed_addresses(&file));
        claimed.retain(|id| chosen.is_none_or(|volume| id.volume == volume));
        claimed.sort_unstable();
        claimed.dedup();
        Ok((file, fingerprint, claimed))
    })
    .await?;
    // A printed file, or one that carries record addresses, may be an old export of this catalogue,
    // so it is compared with earlier versions of the records too.
    let earlier = match (claimed.is_empty(), file.origin.format) {
        (true, _) if !file.origin.is_printed() => Earlier::None,
        // The key of a table's row names the exact version that it was exported from.
        (false, "csv") => Earlier::All,
        _ => Earlier::ExceptUndone,
    };
    let works = works::fetch(connection, &[], &claimed, earlier).await?;
    let (home, file, mut works) =
        run_blocking(move || Ok((bmj_reconcile::home_volume(&file, &works), file, works))).await?;
    let made_from_it = authorities
        .volumes
        .values()
        .find(|volume| volume.fingerprint == fingerprint);
    let volume = match chosen
        .or(file.volume)
        .or(home)
        .or(made_from_it.map(|volume| volume.number))
    {
        Some(volume) => volume,
        None => new_volume(connection, &file, &authorities).await?,
    };
    let mut volumes = vec![volume];
    if chosen.is_none() && bmj_reconcile::is_printed_selection(&file) {
        volumes.extend(authorities.volumes.keys());
    }
    let near = match reach {
        Reach::Nearby if volumes.len() == 1 => nearby::works(connection, &file, volume).await?,
        _ => None,
    };
    match &near {
        Some(near) => {
            let others = Vec::from_iter(
                near.iter()
                    .copied()
                    .filter(|id| claimed.binary_search(id).is_err()),
            );
            works.extend(works::fetch(connection, &[], &others, earlier).await?);
        }
        None => works::fetch_rest(connection, &mut works, &volumes, earlier).await?,
    }
    works::fetch_linked(connection, &mut works).await?;
    let (mut plan, authorities) = run_blocking(move || {
        let known = Known {
            volume,
            works: &works,
            is_confined: chosen.is_some(),
            authorities: &authorities,
            same_works: &same_works,
        };
        let plan = bmj_reconcile::plan_after(file, &known, &renumberings);
        Ok((plan, authorities))
    })
    .await?;
    if near.is_some() {
        plan.missing.clear();
    }
    let labels = Labels::load(connection).await?;
    let retired = RetiredLabels {
        labels: &labels,
        authorities: &authorities,
    };
    report_unknown_classes(&mut plan.file, &retired);

    let ids = || plan.file.entries.iter().map(|entry| entry.record.id());
    if volume > limits::NUMBER || ids().any(|id| id.number > limits::NUMBER) {
        return Err(Message::new("error-number-too-large")
            .with("limit", limits::NUMBER)
            .into());
    } else if let Some(first) = ids().next().filter(|_| ids().all(|id| id.volume != volume)) {
        (plan.volume, plan.file.classes) = (first.volume, Vec::new());
    }
    let new = plan
        .outcomes
        .iter()
        .filter(|outcome| **outcome == Outcome::New)
        .count();
    if !authorities.volumes.contains_key(&plan.volume) && 2 * new > plan.outcomes.len() {
        plan.repeats = works::repeated_volume(connection, &plan.file, None).await?;
    }
    add_new_authorities(connection, &mut plan, &authorities).await?;
    plan.new_classes = plan
        .new_classes
        .iter()
        .filter_map(|it| retired.new_class(it))
        .collect();
    let position = follow::position(connection).await?.action;
    Ok(ImportPlan {
        fingerprint,
        position,
        ..plan
    })
}

async fn add_new_authorities(
    connection: &mut PgConnection,
    plan: &mut ImportPlan,
    authorities: &Authorities,
) -> Result<()> {
    let (file, volume) = (&plan.file, plan.volume);
    // A class or periodical that editors renamed or deleted must not return when its file is
    // imported again.
    let mut removed = removed_by_editors(connection).await?;
    let mut is_new = |subject: EntityKind, key: String| {
        key.len() <= MAX_KEY_BYTES && removed.insert((subject.word().to_owned(), key))
    };
    let new_classes = file
        .classes
        .iter()
        .filter(|class| authorities.class(volume, &class.code).is_none());
    plan.new_classes = new_classes
        .filter(|class| is_new(EntityKind::Class, class.key()))
        .cloned()
        .collect();
    let new_periodicals = file.periodicals.iter().filter(|periodical| {
        !authorities
            .periodicals
            .contains_key(&periodical.abbreviation)
    });
    plan.new_periodicals = new_periodicals
        .filter(|periodical| is_new(EntityKind::Periodical, periodical.key()))
        .cloned()
        .collect();
    Ok(())
}

async fn removed_by_editors(connection: &mut PgConnection) -> Result<HashSet<(String, String)>> {
    let rows = sqlx::query!(
        "SELECT subject, key FROM actions a JOIN revisions ON action = a.id
         WHERE undoes IS NULL AND subject IN ('class', 'periodical') AND after IS NULL
           AND NOT EXISTS (SELECT FROM actions later WHERE later.undoes = a.id)"
    );
    Ok(rows
        .fetch_all(connection)
        .await?
        .into_iter()
        .map(|row| (row.subject, row.key))
        .collect())
}

fn report_unknown_classes(file: &mut ParsedFile, retired: &RetiredLabels<'_>) {
    let in_file: HashSet<_> = file.classes.iter().map(|class| &class.code).collect();
    let records = file.entries.iter().map(|entry| &entry.record);
    let used = records.flat_map(|record| record.classes.iter().map(|code| (record.volume, code)));
    let unknown: BTreeSet<_> = used
        .filter(|(volume, code)| {
            let is_unknown = |code| retired.authorities.class(*volume, &code).is_none();
            !in_file.contains(code) && retired.class(*volume, code).is_some_and(is_unknown)
        })
        .collect();
    if !unknown.is_empty() {
        let codes: Vec<String> = unknown.iter().map(|(_, code)| code.to_string()).collect();
        file.report(
            0,
            Message::new("problem-unknown-classes").with("codes", codes.join(", ")),
        );
    }
}
