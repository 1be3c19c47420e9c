//! Compares a file with the catalogue.

use std::collections::{BTreeSet, HashMap, HashSet};

use bmj_model::{
    Authorities, EntityKind, ImportPlan, Message, Outcome, ParsedFile, RecordId, limits,
};
use bmj_reconcile::Known;
use sha2::{Digest, Sha256};
use sqlx::PgConnection;

use super::works;
use crate::authority::{self, Authority};
use crate::blocking::run_blocking;
use crate::writer::MAX_KEY_BYTES;
use crate::{Result, follow};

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

/// Works out what importing the file would change. `chosen` overrides the volume that the file
/// names or was exported from.
pub async fn plan(
    connection: &mut PgConnection,
    file: ParsedFile,
    chosen: Option<u32>,
    same_works: HashMap<usize, RecordId>,
) -> Result<ImportPlan> {
    // A cached query plan from a small catalogue would be slow for a large one.
    sqlx::query!("SET LOCAL plan_cache_mode = force_custom_plan")
        .execute(&mut *connection)
        .await?;
    let authorities = authority::load(connection).await?;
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
    let with_earlier = file.origin.is_printed() || !claimed.is_empty();
    let works = works::fetch(connection, &[], &claimed, with_earlier).await?;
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
    works::fetch_rest(connection, &mut works, &volumes, with_earlier).await?;
    let (mut plan, authorities) = run_blocking(move || {
        let known = Known {
            volume,
            works: &works,
            is_confined: chosen.is_some(),
            authorities: &authorities,
            same_works: &same_works,
        };
        let mut plan = bmj_reconcile::plan(file, &known);
        report_unknown_classes(&mut plan.file, &authorities);
        Ok((plan, authorities))
    })
    .await?;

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

fn report_unknown_classes(file: &mut ParsedFile, authorities: &Authorities) {
    let in_file: HashSet<_> = file.classes.iter().map(|class| &class.code).collect();
    let records = file.entries.iter().map(|entry| &entry.record);
    let used = records.flat_map(|record| record.classes.iter().map(|code| (record.volume, code)));
    let unknown: BTreeSet<_> = used
        .filter(|(volume, code)| {
            !in_file.contains(code) && authorities.class(*volume, code).is_none()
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
