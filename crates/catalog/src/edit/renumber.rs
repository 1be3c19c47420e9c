//! Sorts and renumbers a volume, and undoes that.

use std::collections::BTreeSet;

use bmj_model::{Filing, Message, Record, RecordId, Renumbering};

use super::volumes;
use crate::Result;
use crate::renumbering::{self, Moves, were_published};
use crate::writer::Writer;

/// Has the commit give the records their new addresses. Whatever else has a number that a record moves
/// to, such as a deleted record, gets a free number at the end of the volume.
async fn reassign(writer: &mut Writer, volume: u32, mut moves: Moves) -> Result<()> {
    // A chapter can name a number that has never had a record. It must not come to name another work.
    let used = sqlx::query_scalar!(
        r#"SELECT number AS "number!" FROM records
           WHERE volume = $1 AND (live OR EXISTS (SELECT FROM revisions WHERE key = volume || '/' || number))
           UNION SELECT split_part(collection, '/', 2)::int FROM records WHERE starts_with(collection, $2)"#,
        volume.cast_signed(),
        format!("{volume}/"),
    );
    let used = BTreeSet::from_iter(
        used.fetch_all(writer.connection())
            .await?
            .into_iter()
            .map(i32::cast_unsigned),
    );
    let wanted: BTreeSet<u32> = moves.values().copied().collect();
    let stays = |number: &u32| used.contains(number) && !moves.contains_key(number);
    let in_the_way = wanted.iter().copied().filter(stays);
    let free = (wanted.last().map_or(1, |last| last + 1)..).filter(|number| !stays(number));
    let aside = Vec::from_iter(in_the_way.zip(free));
    moves.extend(aside);
    moves.retain(|old, new| old != new);
    writer.renumbering = (!moves.is_empty()).then(|| Renumbering::new(volume, moves));
    Ok(())
}

/// Numbers the records from 1, by year, class and author. If the volume has ever been published,
/// only the printed numbers change, and the addresses stay.
pub async fn renumber(writer: &mut Writer, volume: u32) -> Result<Message> {
    let is_draft = volumes::existing(writer, volume)?.is_draft;
    let (authorities, mut all) = (writer.authorities()?, writer.live_in(volume).await?);
    all.sort_by_cached_key(|it| (Filing::of(&it.record, &authorities), it.record.number));
    let can_move = is_draft && !were_published(writer.connection(), volume).await?;
    for (new, stored) in (1u32..).zip(&all) {
        let is_own_number = can_move || new == stored.record.number;
        let printed_number = if is_own_number {
            String::new()
        } else {
            new.to_string()
        };
        if printed_number != stored.record.printed_number {
            writer.correct(
                stored,
                Record {
                    printed_number,
                    ..stored.record.clone()
                },
            );
        }
    }
    if can_move {
        reassign(
            writer,
            volume,
            all.iter().map(|it| it.record.number).zip(1..).collect(),
        )
        .await?;
    }
    Ok(Message::new("action-renumber-volume").with("number", volume))
}

/// Gives the records the addresses that they had before the action, if it was a renumbering.
pub async fn undo(writer: &mut Writer, action: i64) -> Result<()> {
    let own = sqlx::query_scalar!(
        r#"SELECT key::int AS "volume!" FROM revisions WHERE action = $1 AND subject = 'numbering'"#,
        action
    );
    let Some(volume) = own
        .fetch_optional(writer.connection())
        .await?
        .map(i32::cast_unsigned)
    else {
        return Ok(());
    };
    if were_published(writer.connection(), volume).await? {
        return Err(Message::new("error-addresses-are-published")
            .with("number", volume)
            .into());
    }
    let since = renumbering::since(writer.connection(), action - 1).await?;
    let moved = since
        .all()
        .first()
        .into_iter()
        .flat_map(|it| it.moves.keys());
    let back = moved.map(|&number| (since.address(RecordId { volume, number }).number, number));
    reassign(writer, volume, back.collect()).await
}
