//! Keeps an import from giving a record the printed number of a stored record that is not in its file.

use std::collections::{BTreeMap, HashSet};

use bmj_model::{ImportPlan, Outcome, Record, RecordId};

use crate::Result;
use crate::records::id_of;
use crate::writer::Writer;

const LETTERS: &str = "абвгдѓежзѕијклљмнњопрстќуфхцчџш";

/// Gives other numbers to the records that share one because of this import, which has been flushed.
///
/// A file with most of the volume is an edition, and its numbers hold. A record that it lacks keeps its
/// place with a letter, as `12а`. The new records of any other file get their addresses' numbers.
pub async fn separate(writer: &mut Writer, plan: &ImportPlan) -> Result<()> {
    let new = plan
        .entries()
        .filter(|(_, outcome)| **outcome == Outcome::New);
    let new: HashSet<RecordId> = new.map(|(entry, _)| entry.record.id()).collect();
    let renumbered: HashSet<RecordId> = plan.renumbered().map(|(_, after)| after.id()).collect();
    if new.is_empty() && renumbered.is_empty() {
        return Ok(());
    }
    let rows = sqlx::query!(
        r#"SELECT volume, number, coalesce(stored #>> '{record,printed_number}', number::text) AS "printed!"
           FROM records WHERE volume = $1 AND live ORDER BY number"#,
        plan.volume.cast_signed(),
    );
    let mut holders: BTreeMap<String, Vec<RecordId>> = BTreeMap::new();
    let rows = rows.fetch_all(writer.connection()).await?;
    let in_file: HashSet<RecordId> = plan.file.entries.iter().map(|it| it.record.id()).collect();
    let is_edition = 2 * (in_file.len() - new.len()) > rows.len().saturating_sub(new.len());
    for row in rows {
        holders
            .entry(row.printed)
            .or_default()
            .push(id_of(row.volume, row.number));
    }
    let mut taken: HashSet<String> = holders.keys().cloned().collect();
    let mut wanted = BTreeMap::new();
    for (number, ids) in holders {
        let is_given = |id: &RecordId| new.contains(id) || renumbered.contains(id);
        let (given, others): (Vec<_>, Vec<_>) = ids.into_iter().partition(is_given);
        if given.is_empty() || others.is_empty() {
            continue;
        }
        let is_displacing = is_edition && others.iter().all(|id| !in_file.contains(id));
        for id in if is_displacing { others } else { given } {
            let own = (!is_displacing && new.contains(&id)).then(|| id.number.to_string());
            let mut free = own
                .into_iter()
                .chain(LETTERS.chars().map(|letter| format!("{number}{letter}")));
            wanted.extend(free.find(|it| taken.insert(it.clone())).map(|it| (id, it)));
        }
    }
    for stored in writer
        .live_at(&Vec::from_iter(wanted.keys().copied()))
        .await?
    {
        let printed_number = wanted[&stored.record.id()].clone();
        writer.correct(
            &stored,
            Record {
                printed_number,
                ..stored.record.clone()
            },
        );
    }
    Ok(())
}
