//! Adds, renumbers and publishes volumes.

use bmj_model::{Class, EntityKind, Filing, Message, Record, Volume};
use sqlx::types::Json;

use super::addresses;
use crate::error::refusal;
use crate::writer::Writer;
use crate::{Result, authority, records};

async fn stored(writer: &mut Writer, number: u32) -> Result<Option<Volume>> {
    let value =
        authority::get(writer.connection(), EntityKind::Volume, &number.to_string()).await?;
    Ok(value.map(serde_json::from_value).transpose()?)
}

async fn existing(writer: &mut Writer, number: u32) -> Result<Volume> {
    Ok(stored(writer, number)
        .await?
        .ok_or(Message::new("error-no-such-volume").with("volume", number))?)
}

/// Creates the volume if it does not exist. A volume that existed before gets its last details
/// back.
pub async fn ensure(writer: &mut Writer, number: u32) -> Result<()> {
    if stored(writer, number).await?.is_some() {
        return Ok(());
    }
    let last = sqlx::query_scalar!(
        r#"SELECT before AS "before!: Json<Volume>" FROM revisions
           WHERE key = $1 AND subject = 'volume' AND before IS NOT NULL ORDER BY action DESC LIMIT 1"#,
        number.to_string(),
    );
    let last = last.fetch_optional(writer.connection()).await?;
    let is_draft = writer.starts_drafts;
    writer
        .put(&last.map_or(
            Volume {
                number,
                is_draft,
                ..Volume::default()
            },
            |last| last.0,
        ))
        .await
}

/// Starts a volume, as a draft.
pub async fn add(writer: &mut Writer, volume: Volume, classes: Vec<Class>) -> Result<Message> {
    if stored(writer, volume.number).await?.is_some() {
        return refusal(
            Message::new("error-volume-taken").with("number", volume.number),
            "volume",
        );
    }
    writer
        .put(&Volume {
            is_draft: true,
            ..volume.clone()
        })
        .await?;
    add_classes(writer, volume.number, classes).await?;
    Ok(Message::new("action-add-volume").with("number", volume.number))
}

/// Adds the classes to the volume, except those whose codes it already has.
pub async fn add_classes(
    writer: &mut Writer,
    volume: u32,
    mut classes: Vec<Class>,
) -> Result<Message> {
    let authorities = writer.authorities().await?;
    classes.retain(|class| authorities.class(volume, &class.code).is_none());
    ensure(writer, volume).await?;
    for class in &classes {
        writer
            .put(&Class {
                volume,
                ..class.clone()
            })
            .await?;
    }
    Ok(Message::new("action-add-classes")
        .with("count", classes.len())
        .with("volume", volume))
}

/// Publishes a draft.
pub async fn publish(writer: &mut Writer, number: u32) -> Result<Message> {
    let volume = existing(writer, number).await?;
    writer
        .put(&Volume {
            is_draft: false,
            ..volume
        })
        .await?;
    Ok(Message::new("action-publish-volume").with("number", number))
}

/// Numbers the records from 1, by year, class and author. If the volume has ever been published,
/// only the printed numbers change, and the addresses stay.
pub async fn renumber(writer: &mut Writer, number: u32) -> Result<Message> {
    let is_draft = existing(writer, number).await?.is_draft;
    let authorities = writer.authorities().await?;
    let all = sqlx::query_scalar!(
        "SELECT stored::text FROM records WHERE volume = $1 AND live",
        number.cast_signed()
    );
    let mut all = records::decode_all(all.fetch_all(writer.connection()).await?)?;
    all.sort_by_cached_key(|stored| {
        (
            Filing::of(&stored.record, &authorities),
            stored.record.number,
        )
    });
    let can_move = is_draft && !addresses::were_published(writer, number).await?;
    let mut changed = Vec::new();
    for (new, stored) in (1u32..).zip(&all) {
        let printed_number = if can_move || new == stored.record.number {
            String::new()
        } else {
            new.to_string()
        };
        if printed_number != stored.record.printed_number {
            changed.push(stored.corrected(Record {
                printed_number,
                ..stored.record.clone()
            }));
        }
    }
    writer.put_records(&changed).await?;
    if can_move {
        addresses::reassign(
            writer,
            number,
            all.iter()
                .map(|stored| stored.record.number)
                .zip(1..)
                .collect(),
        )
        .await?;
    }
    Ok(Message::new("action-renumber-volume").with("number", number))
}
