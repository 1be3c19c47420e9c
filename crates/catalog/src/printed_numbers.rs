//! Keeps an action from giving one printed number to two records of a volume.

use std::collections::{BTreeMap, HashSet};

use bmj_model::{ImportPlan, Message, Outcome, Record, RecordId};

use crate::Result;
use crate::records::id_of;
use crate::writer::Writer;

const LETTERS: &str = "абвгдѓежзѕијклљмнњопрстќуфхцчџш";

fn with_letters(number: &str) -> impl Iterator<Item = String> {
    LETTERS
        .chars()
        .map(move |letter| format!("{number}{letter}"))
}

/// Reads the printed number of each live record of the volume, without the pending changes.
async fn all_in(writer: &mut Writer, volume: u32) -> Result<BTreeMap<RecordId, String>> {
    // The keys hold a printed number that is not the address's, so most records need not be read.
    let rows = sqlx::query!(
        r#"SELECT volume, number, coalesce(
               CASE WHEN EXISTS (SELECT FROM unnest(match_keys) key WHERE starts_with(key, '#'))
               THEN stored #>> '{record,printed_number}' END, number::text
           ) AS "printed!"
           FROM records WHERE volume = $1 AND live"#,
        volume.cast_signed(),
    );
    let rows = rows.fetch_all(writer.connection()).await?.into_iter();
    Ok(rows
        .map(|row| (id_of(row.volume, row.number), row.printed))
        .collect())
}

/// Finds the pending records that get a number which another record has. An editor who has typed such a
/// number is asked. A record that an undo or a restore brings from after action `since` keeps the number
/// that it has now, or else gets a letter, unless the two shared the number then too.
pub async fn separate_edited(writer: &mut Writer, since: Option<i64>) -> Result<()> {
    let pending = writer
        .changed_records()
        .values()
        .flatten()
        .filter(|it| it.is_live());
    let pending =
        Vec::from_iter(pending.map(|it| (it.record.id(), it.record.printed_number().into_owned())));
    let mut is_any_new = since.is_some();
    for (id, number) in pending.iter().filter(|_| since.is_none()) {
        let before = writer.stored_at(*id, writer.action).await?;
        is_any_new |= before.is_none_or(|it| it.record.printed_number() != *number);
    }
    // Most saves keep their number, and need not read the whole volume.
    if !is_any_new {
        return Ok(());
    }
    for own in pending.chunk_by(|a, b| a.0.volume == b.0.volume) {
        let stored = all_in(writer, own[0].0.volume).await?;
        let (staying, arriving): (Vec<_>, Vec<_>) = own
            .iter()
            .partition(|(id, number)| stored.get(id) == Some(number));
        let unchanged = stored
            .iter()
            .filter(|(id, _)| !writer.changed_records().contains_key(id));
        let holders = unchanged.chain(staying.iter().map(|(id, number)| (id, number)));
        let holders: BTreeMap<&String, RecordId> =
            holders.map(|(id, number)| (number, *id)).collect();
        let mut taken: HashSet<String> = holders
            .keys()
            .copied()
            .chain(own.iter().map(|it| &it.1))
            .cloned()
            .collect();
        for (id, number) in arriving {
            let Some(&holder) = holders.get(number) else {
                continue;
            };
            let caution = |key, number: &str| {
                Message::new(key)
                    .with("id", id)
                    .with("number", number)
                    .with("other", holder)
            };
            let Some(since) = since else {
                writer
                    .cautions
                    .push(caution("caution-number-taken", number));
                continue;
            };
            let then = writer.stored_at(holder, since).await?;
            if then.is_some_and(|it| it.is_live() && it.record.printed_number() == *number) {
                continue;
            }
            let free = stored
                .get(id)
                .cloned()
                .into_iter()
                .chain(with_letters(number))
                .find(|it| taken.insert(it.clone()));
            if let Some((printed_number, record)) = free.zip(writer.live(*id).await?) {
                writer
                    .cautions
                    .push(caution("caution-other-number", &printed_number));
                writer.correct(
                    &record,
                    Record {
                        printed_number,
                        ..record.record.clone()
                    },
                );
            }
        }
    }
    Ok(())
}

/// Gives other numbers to the records that share one because of this import, which has been flushed.
///
/// A file with most of the volume is an edition, and its numbers hold. A record that it lacks keeps its
/// place with a letter, as `12а`. The new records of any other file get their addresses' numbers.
pub async fn separate_imported(writer: &mut Writer, plan: &ImportPlan) -> Result<()> {
    let new = plan
        .entries()
        .filter(|(_, outcome)| **outcome == Outcome::New);
    let new: HashSet<RecordId> = new.map(|(entry, _)| entry.record.id()).collect();
    let renumbered: HashSet<RecordId> = plan.renumbered().map(|(_, after)| after.id()).collect();
    if new.is_empty() && renumbered.is_empty() {
        return Ok(());
    }
    let rows = all_in(writer, plan.volume).await?;
    let mut holders: BTreeMap<String, Vec<RecordId>> = BTreeMap::new();

    let in_file: HashSet<RecordId> = plan.file.entries.iter().map(|it| it.record.id()).collect();
    let is_edition = 2 * (in_file.len() - new.len()) > rows.len().saturating_sub(new.len());
    for (id, printed) in rows {
        holders.entry(printed).or_default().push(id);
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
            let mut free = own.into_iter().chain(with_letters(&number));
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
