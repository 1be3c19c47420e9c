//! Adds, moves, merges and deletes classes, and refiles their records.

use std::collections::BTreeMap;

use bmj_model::{Authorities, Class, ClassCode, ClassId, EntityKind, Message};
use serde_json::json;

use super::relabel::{self, Relabel};
use super::volumes;
use crate::Result;
use crate::error::refusal;
use crate::writer::Writer;

/// The first code that is not taken, counting on from `code` at its level.
fn first_free(code: ClassCode, is_taken: impl Fn(&ClassCode) -> bool) -> ClassCode {
    let mut codes =
        std::iter::successors(Some(code.clone()), |code| Some(code.next())).take(u16::MAX.into());
    codes.find(|code| !is_taken(code)).unwrap_or(code)
}

/// The class followed by all its descendants.
fn branch(authorities: &Authorities, id: &ClassId) -> Result<Vec<Class>> {
    authorities
        .class(id.volume, &id.code)
        .ok_or_else(|| Message::new("error-no-such-class").with("code", &id.code))?;
    Ok(authorities
        .classes_of(id.volume)
        .filter(|class| class.code.is_under(&id.code))
        .cloned()
        .collect())
}

/// Checks that the class's code is free and that its parent exists. `leaving` is the old code of a
/// class that is being moved; it and its descendants count as absent.
fn check_place(
    authorities: &Authorities,
    class: &Class,
    leaving: Option<&ClassCode>,
) -> Result<()> {
    let stays = |code: &ClassCode| {
        authorities.class(class.volume, code).is_some()
            && leaving.is_none_or(|branch| !code.is_under(branch))
    };
    match class.code.parent() {
        _ if stays(&class.code) => refusal(
            Message::new("error-class-taken").with("code", &class.code),
            "code",
        ),
        _ if leaving.is_some_and(|branch| class.code.is_under(branch)) => {
            refusal(Message::new("error-class-under-itself"), "code")
        }
        Some(parent) if !stays(&parent) => refusal(
            Message::new("error-no-such-class").with("code", parent),
            "code",
        ),
        _ => Ok(()),
    }
}

fn moving(old: &Class, new: &Class) -> Relabel {
    Relabel::moving(
        EntityKind::Class,
        old.id().to_string(),
        new.id().to_string(),
        Some(json!(new)),
    )
}

fn removing(class: &Class, heir: Option<&Class>) -> Relabel {
    Relabel::removing(
        EntityKind::Class,
        class.id().to_string(),
        heir.map(|it| it.id().to_string()),
    )
}

/// Adds a class under a code that is free.
pub async fn add(writer: &mut Writer, class: Class) -> Result<Message> {
    check_place(&*writer.authorities()?, &class, None)?;
    volumes::ensure_for_editor(writer, class.volume).await?;
    writer.create(&class).await?;
    Ok(Message::new("action-add-class")
        .with("class", class.heading())
        .with("volume", class.volume))
}

/// Renames a class, or moves it to another code with its records and the classes below it.
pub async fn save(writer: &mut Writer, id: ClassId, class: Class) -> Result<Message> {
    let authorities = writer.authorities()?;
    let branch = branch(&authorities, &id)?;
    let summary = Message::new("action-save-class")
        .with("old", branch[0].heading())
        .with("class", class.heading())
        .with("volume", id.volume);
    if class.code != id.code {
        check_place(&authorities, &class, Some(&id.code))?;
        let mut moves = vec![moving(&branch[0], &class)];
        for old in &branch[1..] {
            let is_free = |code: &ClassCode| {
                authorities.class(id.volume, code).is_none() || code.is_under(&id.code)
            };
            let Some(code) = old.code.moved(&id.code, &class.code).filter(is_free) else {
                return refusal(
                    Message::new("error-class-cannot-follow").with("code", &old.code),
                    "code",
                );
            };
            moves.push(moving(
                old,
                &Class {
                    code,
                    ..old.clone()
                },
            ));
        }
        relabel::apply(writer, moves).await?;
    }
    writer.put(&class).await?;
    Ok(summary)
}

/// Merges a class into the class `into`. Its subclasses move under `into`, and take the next free
/// code where their own is taken.
pub async fn merge(writer: &mut Writer, id: ClassId, into: ClassCode) -> Result<Message> {
    let authorities = writer.authorities()?;
    let branch = branch(&authorities, &id)?;
    let Some(target) = authorities.class(id.volume, &into) else {
        return refusal(
            Message::new("error-no-such-class").with("code", into),
            "into",
        );
    };
    if into.is_under(&id.code) {
        return refusal(Message::new("error-class-under-itself"), "into");
    }
    let mut codes = BTreeMap::from([(id.code.clone(), into.clone())]);
    let mut moves = vec![removing(&branch[0], Some(target))];
    for old in &branch[1..] {
        let above = old
            .code
            .path()
            .rev()
            .find_map(|above| Some((codes.get(&above)?.clone(), above)));
        let Some(wanted) = above.and_then(|(new, above)| old.code.moved(&above, &new)) else {
            return refusal(
                Message::new("error-class-cannot-follow").with("code", &old.code),
                "into",
            );
        };
        let is_taken = |code: &ClassCode| {
            codes.values().any(|new| new == code)
                || (authorities.class(id.volume, code).is_some() && !code.is_under(&id.code))
        };
        let code = first_free(wanted, is_taken);
        moves.push(moving(
            old,
            &Class {
                code: code.clone(),
                ..old.clone()
            },
        ));
        codes.insert(old.code.clone(), code);
    }
    relabel::apply(writer, moves).await?;
    Ok(Message::new("action-merge-class")
        .with("old", branch[0].heading())
        .with("class", target.heading())
        .with("volume", id.volume))
}

/// Deletes a class with the classes below it. Their records go to the class above.
pub async fn delete(writer: &mut Writer, id: ClassId) -> Result<Message> {
    let authorities = writer.authorities()?;
    let branch = branch(&authorities, &id)?;
    let above = id
        .code
        .parent()
        .and_then(|code| authorities.class(id.volume, &code));
    relabel::apply(
        writer,
        branch.iter().map(|class| removing(class, above)).collect(),
    )
    .await?;
    Ok(Message::new("action-delete-class")
        .with("class", branch[0].heading())
        .with("volume", id.volume))
}

/// Gives a volume this class of another volume, unless it has the same class already. The classes
/// above it are copied too, as far as the volume lacks them.
pub async fn copy_to(writer: &mut Writer, id: ClassId, volume: u32) -> Result<()> {
    let authorities = writer.authorities()?;
    if authorities.class(id.volume, &id.code).is_none()
        || authorities.code_in_volume(&id, volume).is_some()
    {
        return Ok(());
    }
    let mut parent: Option<(ClassCode, ClassCode)> = None;
    for class in authorities.class_path(id.volume, &id.code) {
        let (now, own_id) = (writer.authorities()?, class.id());
        let code = match now.code_in_volume(&own_id, volume) {
            Some(code) => code.clone(),
            None => {
                let wanted = parent.and_then(|(old, new)| class.code.moved(&old, &new));
                let code = first_free(wanted.unwrap_or(class.code.clone()), |it| {
                    now.class(volume, it).is_some()
                });
                writer
                    .create(&Class {
                        volume,
                        code: code.clone(),
                        ..class.clone()
                    })
                    .await?;
                code
            }
        };
        parent = Some((class.code.clone(), code));
    }
    Ok(())
}
