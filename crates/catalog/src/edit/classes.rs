//! Adds, moves, merges and deletes classes, and refiles their records.

use std::collections::BTreeMap;

use bmj_model::{Authorities, Class, ClassCode, ClassId, Message};

use super::volumes;
use crate::error::refusal;
use crate::writer::Writer;
use crate::{Result, links};

/// The first code that is not taken, counting on from `code` at its level.
pub fn first_free(code: ClassCode, is_taken: impl Fn(&ClassCode) -> bool) -> ClassCode {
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

/// Replaces, in all records, the codes of the class `id` and its descendants. A code for which
/// `new_code` returns `None` is removed.
async fn refile(
    writer: &mut Writer,
    id: &ClassId,
    new_code: impl Fn(&ClassCode) -> Option<ClassCode> + Send + Sync,
) -> Result<()> {
    let correct = |record: &mut bmj_model::Record| {
        for old in std::mem::take(&mut record.classes) {
            let code = if old.is_under(&id.code) {
                new_code(&old)
            } else {
                Some(old)
            };
            record
                .classes
                .extend(code.filter(|code| !record.classes.contains(code)));
        }
    };
    writer.correct_linked(vec![links::class(id)], correct).await
}

/// Adds a class under a code that is free.
pub async fn add(writer: &mut Writer, class: Class) -> Result<Message> {
    check_place(&writer.authorities().await?, &class, None)?;
    volumes::ensure(writer, class.volume).await?;
    writer.put(&class).await?;
    Ok(Message::new("action-add-class")
        .with("class", class.heading())
        .with("volume", class.volume))
}

/// Renames a class, or moves it to another code with its records and the classes below it.
pub async fn save(writer: &mut Writer, id: ClassId, class: Class) -> Result<Message> {
    let authorities = writer.authorities().await?;
    let branch = branch(&authorities, &id)?;
    let summary = Message::new("action-save-class")
        .with("old", branch[0].heading())
        .with("class", class.heading())
        .with("volume", id.volume);
    if class.code != id.code {
        check_place(&authorities, &class, Some(&id.code))?;
        for old in &branch {
            writer.remove(old).await?;
        }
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
            writer
                .put(&Class {
                    code,
                    ..old.clone()
                })
                .await?;
        }
        refile(writer, &id, |code| {
            code.moved(&id.code, &class.code)
                .or(Some(class.code.clone()))
        })
        .await?;
    }
    writer.put(&class).await?;
    Ok(summary)
}

/// Merges a class into the class `into`. Its subclasses move under `into`, and take the next free
/// code where their own is taken.
pub async fn merge(writer: &mut Writer, id: ClassId, into: ClassCode) -> Result<Message> {
    let authorities = writer.authorities().await?;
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
    for old in &branch {
        writer.remove(old).await?;
    }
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
        writer
            .put(&Class {
                code: code.clone(),
                ..old.clone()
            })
            .await?;
        codes.insert(old.code.clone(), code);
    }
    refile(writer, &id, |code| {
        Some(codes.get(code).unwrap_or(&into).clone())
    })
    .await?;
    Ok(Message::new("action-merge-class")
        .with("old", branch[0].heading())
        .with("class", target.heading())
        .with("volume", id.volume))
}

/// Deletes a class with the classes below it. Their records go to the class above.
pub async fn delete(writer: &mut Writer, id: ClassId) -> Result<Message> {
    let authorities = writer.authorities().await?;
    let branch = branch(&authorities, &id)?;
    for class in &branch {
        writer.remove(class).await?;
    }
    let above = id
        .code
        .parent()
        .filter(|code| authorities.class(id.volume, code).is_some());
    refile(writer, &id, |_| above.clone()).await?;
    Ok(Message::new("action-delete-class")
        .with("class", branch[0].heading())
        .with("volume", id.volume))
}
