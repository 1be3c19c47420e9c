//! Undoes what an action did to records.

use std::collections::{BTreeMap, BTreeSet};

use bmj_model::{Clash, Doubt, EntityKind, RecordId, RecordStatus, StoredRecord};

use crate::Result;
use crate::edit::{merges, volumes};
use crate::records::decode;
use crate::redirects::Redirects;
use crate::writer::{Fate, Writer};

/// What the action did at one address, and what is there now. All versions have today's labels.
struct Change {
    id: RecordId,
    before: Option<StoredRecord>,
    /// The versions after the action and now. They are loaded only if they differ.
    since: Option<[Option<StoredRecord>; 2]>,
}

fn clash(id: RecordId, fields: Vec<String>) -> Clash {
    Clash {
        subject: EntityKind::Record,
        key: id.to_string(),
        fields,
    }
}

async fn next_changes(writer: &mut Writer, action: i64, last_key: &str) -> Result<Vec<Change>> {
    let rows = sqlx::query!(
        r#"SELECT key AS "key!", before::text, is_as_left AS "is_as_left!",
                  CASE WHEN NOT is_as_left THEN after::text END AS after,
                  CASE WHEN NOT is_as_left THEN stored::text END AS current,
                  CASE WHEN before ? 'standing' THEN (
                      SELECT max(action) FROM revisions r WHERE r.key = revision.key AND subject = 'record' AND action < $1
                  ) END AS before_written,
                  CASE WHEN NOT is_as_left THEN (
                      SELECT max(action) FROM revisions r WHERE r.key = revision.key AND subject = 'record'
                  ) END AS current_written
           FROM (
               SELECT * FROM revisions WHERE action = $1 AND subject = 'record' AND key > $2
               ORDER BY key LIMIT 2000
           ) revision, LATERAL (
               SELECT stored, stored IS NOT DISTINCT FROM after AS is_as_left FROM records
               WHERE volume = split_part(key, '/', 1)::int AND number = split_part(key, '/', 2)::int
               LIMIT 1
           ) record
           ORDER BY key"#,
        action,
        last_key,
    );
    let mut changes = Vec::new();
    for row in rows.fetch_all(writer.connection()).await? {
        let Ok(id) = row.key.parse() else { continue };
        let read = |json, since| {
            Ok::<_, crate::Error>(decode(json)?.map(|it| writer.labels.updated(it, since)))
        };
        let since = [
            read(row.after, action)?,
            read(row.current, row.current_written.unwrap_or(action))?,
        ];
        changes.push(Change {
            id,
            before: read(row.before, row.before_written.unwrap_or(action - 1))?,
            since: Some(since).filter(|[after, current]| !row.is_as_left && after != current),
        });
    }
    Ok(changes)
}

/// Moves back the works that the action moved, with all that has been corrected in them since. Returns
/// both addresses of each.
async fn revert_moves(
    writer: &mut Writer,
    action: i64,
    clashes: &mut Vec<Clash>,
) -> Result<BTreeSet<RecordId>> {
    // In a move one address loses its live record, another gets one, and one leads to the other.
    let rows = sqlx::query!(
        r#"WITH changed AS MATERIALIZED (
               SELECT key, after ? 'standing' IS NOT FALSE AS is_left, before::text,
                      before #>> '{standing,merged_into}' AS led_to, after #>> '{standing,merged_into}' AS leads_to
               FROM revisions WHERE action = $1 AND subject = 'record'
               AND (before ? 'standing' OR after ? 'standing' OR (before IS NULL) <> (after IS NULL))
               AND (before ? 'standing' IS FALSE) <> (after ? 'standing' IS FALSE)
           )
           SELECT s.before, t.key AS "target!" FROM changed s JOIN changed t ON t.key = s.leads_to
           WHERE s.is_left AND NOT t.is_left
           UNION ALL
           SELECT s.before, t.key FROM changed s JOIN changed t ON t.led_to = s.key
           WHERE s.is_left AND s.leads_to IS NULL AND NOT t.is_left AND $2"#,
        action,
        is_undo_of_a_move(writer, action).await?,
    );
    let mut moves = Vec::new();
    for row in rows.fetch_all(writer.connection()).await? {
        moves.extend(decode(row.before)?.zip(row.target.parse::<RecordId>().ok()));
    }
    let targets = writer
        .live_at(&Vec::from_iter(moves.iter().map(|(_, target)| *target)))
        .await?;
    let mut targets = BTreeMap::from_iter(targets.into_iter().map(|it| (it.record.id(), it)));
    let homes = Vec::from_iter(moves.iter().map(|(home, _)| home.record.id()));
    let already_back = crate::records::live_ids(writer.connection(), &homes).await?;
    let mut addresses = BTreeSet::new();
    for (home, target) in moves {
        let id = home.record.id();
        addresses.extend([id, target]);
        if already_back.contains(&id) {
            continue;
        }
        let current = match targets.remove(&target) {
            Some(current) => Some(current),
            None => {
                let last = merges::after_moves(writer, target).await?;
                writer.live(last).await?
            }
        };
        match current {
            Some(current) => {
                merges::move_back(writer, current, writer.labels.updated(home, action - 1)).await?
            }
            None => clashes.push(clash(target, Vec::new())),
        }
    }
    Ok(addresses)
}

/// Whether the action can have emptied an address because its work returned to another. An undone
/// import empties addresses too, and brings back other works that had been merged into them.
async fn is_undo_of_a_move(writer: &mut Writer, action: i64) -> Result<bool> {
    let query = sqlx::query_scalar!(
        r#"WITH RECURSIVE chain AS (
               SELECT undoes, summary FROM actions WHERE id = $1
               UNION ALL SELECT a.undoes, a.summary FROM actions a JOIN chain ON a.id = chain.undoes
           )
           SELECT EXISTS (SELECT FROM chain WHERE summary->>'key' IN ('action-bulk-move', 'action-restore')) AS "is_so!""#,
        action,
    );
    Ok(query.fetch_one(writer.connection()).await?)
}

/// Reverts the fields that nobody has changed since the action.
async fn revert_fields(
    writer: &mut Writer,
    [before, after, current]: [StoredRecord; 3],
    clashes: &mut Vec<Clash>,
) -> Result<()> {
    let id = current.record.id();
    // An earlier step of this undo may have changed the record already.
    let current = writer
        .changed_records()
        .get(&id)
        .cloned()
        .flatten()
        .unwrap_or(current);
    let (record, mut fields) =
        merges::with_changes(&current.record, &after.record, &before.record)?;
    let mut standing = current.standing;
    if before.standing != after.standing && before.standing != current.standing {
        // A record is not removed again if that would hide what has been corrected in it since.
        let hides_work = current.is_live() && current.record != after.record;
        if current.standing == after.standing && !hides_work {
            standing = before.standing;
        } else {
            fields.push("standing".to_owned());
        }
    } else if before.standing == after.standing {
        clashes
            .extend(merges::pass_on(writer, current.record.clone(), Some(record.clone())).await?);
    }
    clashes.extend((!fields.is_empty()).then(|| clash(id, fields)));
    let origin = if current.as_imported() == after.as_imported() {
        &before
    } else {
        &current
    };
    let reverted = StoredRecord {
        standing,
        ..origin.corrected(record)
    };
    if reverted != current {
        writer.put_record(reverted);
    }
    Ok(())
}

/// Whether a record that the action created has only been merged with others since.
async fn is_only_merged(
    writer: &mut Writer,
    after: &StoredRecord,
    current: &StoredRecord,
) -> Result<bool> {
    let id = after.record.id();
    // A renumbering is no correction, and the warning about an unknown class goes when the class is added.
    let [after, current] = [after, current].map(|stored| {
        let mut stored = stored.clone();
        stored.record.printed_number.clear();
        stored
            .record
            .warnings
            .retain(|it| it.doubt != Doubt::UnknownClass);
        stored
    });
    if current.standing != after.standing {
        return Ok(false);
    } else if current.record == after.record {
        return Ok(true);
    }
    let merged = merges::merged_into(writer, id).await?;
    let expected = merges::combined(writer, id, std::iter::once(&after.record).chain(&merged))?;
    Ok(expected.is_some_and(|it| it.says_the_same(&current.record)))
}

/// Deals with the addresses that lead to those which the undo has emptied. A record that was merged
/// into a removed one comes back, unless the action had created it too.
async fn release_redirects(
    writer: &mut Writer,
    action: i64,
    mut emptied: BTreeSet<RecordId>,
    clashes: &mut Vec<Clash>,
) -> Result<()> {
    let redirects = Redirects::load(writer.connection()).await?;
    while !emptied.is_empty() {
        let sources = Vec::from_iter(
            redirects
                .0
                .iter()
                .filter(|(_, it)| emptied.contains(&it.target)),
        );
        emptied.clear();
        for (&id, _) in sources {
            let Some((hop, stored)) = merges::hop(writer, id).await?.zip(writer.stored(id).await?)
            else {
                continue;
            };
            let is_older = writer.stored_at(id, action - 1).await?.is_some();
            let is_created = !is_older
                && writer
                    .stored_at(id, action)
                    .await?
                    .is_some_and(|it| it.record == stored.record);
            if is_created || (hop.target_before.is_none() && !is_older) {
                writer.set_record(id, None);
                emptied.insert(id);
                clashes.retain(|it| *it != clash(id, Vec::new()));
            } else {
                merges::relink_chapters(writer, id).await?;
                volumes::ensure(writer, id.volume).await?;
                writer.put_record(StoredRecord {
                    standing: RecordStatus::Live,
                    ..stored
                });
            }
        }
    }
    Ok(())
}

/// Keeps each record live that the undo would send to a work which is gone.
async fn keep_those_leading_nowhere(
    writer: &mut Writer,
    were: Vec<(RecordId, Option<StoredRecord>)>,
    clashes: &mut Vec<Clash>,
) -> Result<()> {
    for (id, was) in were {
        let is_pending = writer
            .changed_records()
            .get(&id)
            .is_some_and(|it| it.as_ref().is_some_and(|it| !it.is_live()));
        if is_pending && !matches!(writer.fate(id).await?, Fate::Live(_)) {
            writer.set_record(id, was);
            clashes.push(clash(id, Vec::new()));
        }
    }
    Ok(())
}

pub async fn revert(writer: &mut Writer, action: i64, clashes: &mut Vec<Clash>) -> Result<()> {
    let moved = revert_moves(writer, action, clashes).await?;
    let (mut emptied, mut redirected, mut last_key) = (BTreeSet::new(), Vec::new(), String::new());
    while let changes @ [.., _] = &mut next_changes(writer, action, &last_key).await?[..] {
        last_key = changes[changes.len() - 1].id.to_string();
        for Change { id, before, since } in changes.iter_mut().filter(|it| !moved.contains(&it.id))
        {
            let (id, before) = (*id, before.take());
            if before
                .as_ref()
                .is_some_and(|it| matches!(it.standing, RecordStatus::MergedInto(_)))
            {
                let current = writer.stored(id).await?;
                if current.as_ref().map(|it| it.standing) != before.as_ref().map(|it| it.standing) {
                    redirected.push((id, current));
                }
            }
            match (before, since.take()) {
                (None, None) => drop(emptied.insert(id)),
                (before, None) => writer.set_record(id, before),
                (before, Some([_, current])) if before == current => {}
                (None, Some([Some(after), Some(current)]))
                    if is_only_merged(writer, &after, &current).await? =>
                {
                    emptied.insert(id);
                }
                (Some(before), Some([Some(after), Some(current)])) => {
                    revert_fields(writer, [before, after, current], clashes).await?;
                }
                _ => clashes.push(clash(id, Vec::new())),
            }
        }
    }
    emptied.iter().for_each(|id| writer.set_record(*id, None));
    if !emptied.is_empty() {
        release_redirects(writer, action, emptied, clashes).await?;
    }
    keep_those_leading_nowhere(writer, redirected, clashes).await
}
