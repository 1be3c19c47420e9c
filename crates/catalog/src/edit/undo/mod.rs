//! Undoes a whole action, as a new action, so that no history is lost.
//!
//! An undo takes back what the action changed, wherever that is now. It leaves what later work depends
//! on, and names each such case as a [`Clash`].

mod authorities;
mod records;

use bmj_model::{Clash, EntityKind, Message};

use super::{persons, renumber};
use crate::writer::Writer;
use crate::{Result, history};

pub async fn undo(writer: &mut Writer, action: i64, clashes: &mut Vec<Clash>) -> Result<Message> {
    let found = history::action(writer.connection(), action).await?;
    found.ok_or(Message::new("error-no-such-version"))?;
    writer.undoes = Some(action);
    renumber::undo(writer, action).await?;
    // The old labels return first, so that the old versions of records can have them. What the action
    // created goes last, when it is known whether anything still needs it.
    let created = authorities::revert(writer, action, clashes).await?;
    records::revert(writer, action, clashes).await?;
    authorities::remove(writer, action, created, clashes).await?;
    persons::check_forms(writer)?;
    clashes.sort_by_cached_key(|it| {
        (
            it.subject != EntityKind::Record,
            it.subject.word(),
            it.key.clone(),
        )
    });
    clashes.dedup();
    Ok(Message::new("action-undo").with("number", action))
}
