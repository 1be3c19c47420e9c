//! Adds and publishes volumes.

use bmj_model::{Class, Message, Volume};
use sqlx::types::Json;

use crate::Result;
use crate::error::refusal;
use crate::writer::Writer;

pub fn existing(writer: &mut Writer, number: u32) -> Result<Volume> {
    let found = writer.authorities()?.volumes.get(&number).cloned();
    Ok(found.ok_or(Message::new("error-no-such-volume").with("volume", number))?)
}

/// Like [`ensure`], for a number that an editor has typed. It may be a typo, so the editor is asked
/// before it starts a volume. The catalogue's first volume needs no question.
pub async fn ensure_for_editor(writer: &mut Writer, number: u32) -> Result<()> {
    let volumes = &writer.authorities()?.volumes;
    if !volumes.is_empty() && !volumes.contains_key(&number) {
        writer
            .cautions
            .push(Message::new("caution-new-volume").with("volume", number));
    }
    ensure(writer, number).await
}

/// Creates the volume if it does not exist. A volume that existed before gets its last details
/// back.
pub async fn ensure(writer: &mut Writer, number: u32) -> Result<()> {
    if writer
        .get(bmj_model::EntityKind::Volume, &number.to_string())
        .await?
        .is_some()
    {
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
    let volumes = &writer.authorities()?.volumes;
    if volumes.contains_key(&volume.number) {
        return refusal(
            Message::new("error-volume-taken").with("number", volume.number),
            "volume",
        );
    }
    if let Some(last) = volumes
        .keys()
        .last()
        .filter(|last| volume.number > **last + 1)
    {
        let caution = Message::new("caution-volume-gap").with("volume", volume.number);
        writer.cautions.push(caution.with("last", last));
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
    let authorities = writer.authorities()?;
    classes.retain(|class| authorities.class(volume, &class.code).is_none());
    classes.sort_by(|a, b| a.code.cmp(&b.code));
    classes.dedup_by(|a, b| a.code == b.code);
    ensure(writer, volume).await?;
    for class in &classes {
        writer
            .create(&Class {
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
    let volume = existing(writer, number)?;
    writer
        .put(&Volume {
            is_draft: false,
            ..volume
        })
        .await?;
    Ok(Message::new("action-publish-volume").with("number", number))
}
