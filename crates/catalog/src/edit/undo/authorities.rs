//! Undoes what an action did to classes, periodicals, persons, volumes and the other authorities.

use std::collections::{BTreeMap, BTreeSet};

use bmj_model::{Clash, Class, ClassId, EntityKind, Message, carry_over};
use serde_json::{Value, json};

use crate::edit::relabel::{self, Relabel};
use crate::history::{RevisionRow, revisions_of};
use crate::labels::LabelChange;
use crate::writer::Writer;
use crate::{Result, authority, links};

/// What the action did to one thing. A class that was moved is one change, although it has a revision
/// under each of its two keys.
pub struct Change {
    subject: EntityKind,
    /// The key after the action, or before it if the action removed the thing.
    key: String,
    before: Option<Value>,
    after: Option<Value>,
    label: Option<LabelChange>,
}

fn clash(subject: EntityKind, key: &str, fields: Vec<String>) -> Clash {
    Clash {
        subject,
        key: key.to_owned(),
        fields,
    }
}

fn label_field(subject: EntityKind) -> &'static str {
    if subject == EntityKind::Class {
        "code"
    } else {
        "abbreviation"
    }
}

/// Returns the class or periodical with the label of this key.
fn labelled(subject: EntityKind, mut value: Value, key: &str) -> Value {
    match subject {
        EntityKind::Class => value["code"] = json!(key.rsplit('/').next()),
        EntityKind::Periodical => value["abbreviation"] = json!(key),
        _ => {}
    }
    value
}

async fn changes(writer: &mut Writer, action: i64) -> Result<Vec<Change>> {
    let rows = sqlx::query_as!(
        RevisionRow,
        "SELECT subject, key, before, after FROM revisions
         WHERE action = $1 AND subject NOT IN ('record', 'numbering')",
        action,
    );
    let revisions = revisions_of(rows.fetch_all(writer.connection()).await?).into_iter();
    let mut by_key =
        BTreeMap::from_iter(revisions.map(|it| ((it.subject, it.key), [it.before, it.after])));
    let mut changes = Vec::new();
    for label in writer.labels.of_action(action).to_vec() {
        let (subject, mut versions) = (label.subject, [None, None]);
        for (side, key) in [&label.old_key, &label.new_key].into_iter().enumerate() {
            let Some(key) = key else { continue };
            versions[side] = match by_key.get_mut(&(subject, key.clone())) {
                Some(both) => both[side].take(),
                // The key has passed to a thing with the same name, so it has no revision.
                None => authority::version_at(writer.connection(), subject, key, action).await?,
            };
        }
        let ([before, after], key) = (versions, label.new_key.clone().or(label.old_key.clone()));
        changes.push(Change {
            subject,
            key: key.unwrap_or_default(),
            before,
            after,
            label: Some(label),
        });
    }
    for ((subject, key), [before, after]) in by_key {
        if subject == EntityKind::Account {
            return Err(Message::new("error-accounts-are-not-undone").into());
        } else if before != after {
            changes.push(Change {
                subject,
                key,
                before,
                after,
                label: None,
            });
        }
    }
    // A class comes after its parent, under the codes that both return to.
    changes.sort_by_cached_key(|it| {
        it.before
            .as_ref()
            .map(|it| it["code"].as_str().map(str::len))
    });
    Ok(changes)
}

/// Reverts the fields that nobody has changed since. Returns `None` if the thing is gone.
async fn reverted(
    writer: &mut Writer,
    change: &Change,
    key: &str,
    clashes: &mut Vec<Clash>,
) -> Result<Option<Value>> {
    let Change {
        subject,
        before,
        after,
        ..
    } = change;
    let [before, after] =
        [before, after].map(|it| it.clone().map(|it| labelled(*subject, it, key)));
    let (value, fields) = match (before, after, writer.get(*subject, key).await?) {
        (before, after, current) if current == after || current == before => (before, None),
        (Some(before), Some(after), Some(mut current)) => {
            let fields = carry_over(&after, &before, &mut current);
            (Some(current), Some(fields).filter(|it| !it.is_empty()))
        }
        (_, _, current) => (current, Some(Vec::new())),
    };
    clashes.extend(fields.map(|fields| clash(*subject, key, fields)));
    Ok(value)
}

/// The changes of labels that the undo makes.
struct Relabelling {
    action: i64,
    all: Vec<Relabel>,
    /// The keys that things had before the action, with the keys that they return to.
    returning: BTreeMap<String, String>,
}

impl Relabelling {
    /// Returns the key that a thing returns to. A class returns to its parent, wherever that is now, so
    /// the result is `None` if the parent is gone.
    async fn home(
        &self,
        writer: &mut Writer,
        subject: EntityKind,
        old_key: &str,
    ) -> Result<Option<String>> {
        let parts = old_key
            .rsplit_once('.')
            .filter(|_| subject == EntityKind::Class);
        let Some((parent, last)) = parts else {
            return Ok(Some(old_key.to_owned()));
        };
        if authority::version_at(writer.connection(), subject, parent, self.action - 1)
            .await?
            .is_none()
        {
            return Ok(Some(old_key.to_owned()));
        }
        let now = self.returning.get(parent).cloned();
        let now = now.or_else(|| writer.labels.own_key(subject, parent, self.action - 1));
        Ok(now
            .map(|parent| format!("{parent}.{last}"))
            .filter(|key| key.parse::<ClassId>().is_ok()))
    }

    /// Plans the return of a thing that the action moved, renamed or removed.
    async fn add(
        &mut self,
        writer: &mut Writer,
        change: &Change,
        label: &LabelChange,
        clashes: &mut Vec<Clash>,
    ) -> Result<()> {
        let (subject, old_key) = (change.subject, label.old_key.clone().unwrap_or_default());
        let (now, home) = (
            writer.labels.latest_of(label).new_key.clone(),
            self.home(writer, subject, &old_key).await?,
        );
        match (now, home) {
            (Some(now), home) if label.new_key.is_some() => {
                let value = reverted(writer, change, &now, clashes).await?;
                let can_return =
                    Some(&now) == label.new_key.as_ref() || Some(&now) == home.as_ref();
                let home = home.filter(|_| can_return).unwrap_or_else(|| {
                    clashes.push(clash(subject, &now, vec![label_field(subject).to_owned()]));
                    now.clone()
                });
                self.returning.insert(old_key, home.clone());
                let value = value.map(|it| labelled(subject, it, &home));
                self.all.push(Relabel::moving(subject, now, home, value));
            }
            (Some(_), _) => {}
            (None, Some(home)) if label.new_key.is_none() => {
                self.returning.insert(old_key.clone(), home.clone());
                self.all.push(Relabel {
                    subject,
                    old_key: None,
                    value: change.before.clone().map(|it| labelled(subject, it, &home)),
                    new_key: Some(home),
                    heir: writer.labels.key(subject, &old_key, self.action - 1),
                    identity: label.identity,
                });
            }
            (None, _) => clashes.push(clash(subject, &old_key, Vec::new())),
        }
        Ok(())
    }

    /// Moves the classes that have been added below a moving class along with it, and names each heir
    /// by its new key.
    fn complete(&mut self, writer: &mut Writer) -> Result<()> {
        let moves = |all: &[Relabel]| -> BTreeMap<_, _> {
            all.iter()
                .filter_map(|it| Some(((it.subject, it.old_key.clone()?), it.new_key.clone())))
                .collect()
        };
        let known = moves(&self.all);
        let new_key = |id: &ClassId| known.get(&(EntityKind::Class, id.to_string()));
        for class in writer
            .authorities()?
            .classes()
            .filter(|it| new_key(&it.id()).is_none())
        {
            let volume = class.volume;
            let Some((old, new)) = class.code.path().rev().find_map(|code| {
                let new = new_key(&ClassId {
                    volume,
                    code: code.clone(),
                })?;
                Some((code, new))
            }) else {
                continue;
            };
            let new = new.as_ref().and_then(|key| key.parse::<ClassId>().ok());
            let Some(code) = new.and_then(|new| class.code.moved(&old, &new.code)) else {
                return Err(Message::new("error-class-has-new-subclass")
                    .with("code", old)
                    .with("subclass", &class.code)
                    .into());
            };
            let moved = Class {
                code,
                ..class.clone()
            };
            if moved != *class {
                self.all.push(Relabel::moving(
                    EntityKind::Class,
                    class.id().to_string(),
                    moved.id().to_string(),
                    Some(json!(moved)),
                ));
            }
        }
        let moves = moves(&self.all);
        for Relabel { subject, heir, .. } in &mut self.all {
            *heir = heir.take().and_then(|key| {
                moves
                    .get(&(*subject, key.clone()))
                    .cloned()
                    .unwrap_or(Some(key))
            });
        }
        Ok(())
    }

    /// Refuses the undo if a label that it needs belongs to something else now.
    async fn check(&self, writer: &mut Writer) -> Result<()> {
        let given_up = BTreeSet::from_iter(
            self.all
                .iter()
                .filter_map(|it| Some((it.subject, it.old_key.as_ref()?))),
        );
        let mut wanted = BTreeSet::new();
        for (subject, key) in self
            .all
            .iter()
            .filter_map(|it| Some((it.subject, it.new_key.as_ref()?)))
        {
            let is_kept =
                !given_up.contains(&(subject, key)) && writer.get(subject, key).await?.is_some();
            if is_kept || !wanted.insert((subject, key)) {
                return Err(Message::new("error-label-taken-since")
                    .with("label", key)
                    .into());
            }
        }
        Ok(())
    }
}

/// Reverts the action's changes, except the creations. Those are returned for [`remove`].
pub async fn revert(
    writer: &mut Writer,
    action: i64,
    clashes: &mut Vec<Clash>,
) -> Result<Vec<Change>> {
    let mut relabelling = Relabelling {
        action,
        all: Vec::new(),
        returning: BTreeMap::new(),
    };
    let mut created = Vec::new();
    for change in changes(writer, action).await? {
        let subject = change.subject;
        let key = writer.labels.own_key(subject, &change.key, action);
        match (&change.label, key) {
            (Some(label), _) if label.old_key.is_some() => {
                relabelling.add(writer, &change, label, clashes).await?
            }
            // The action undid a merge, so the thing is merged again.
            (
                Some(LabelChange {
                    heir: Some(heir), ..
                }),
                key,
            ) => {
                match (key, writer.labels.key(subject, heir, action)) {
                    (Some(key), Some(heir)) if key != heir => relabelling
                        .all
                        .push(Relabel::removing(subject, key, Some(heir))),
                    (Some(key), _) => clashes.push(clash(subject, &key, Vec::new())),
                    (None, _) => {}
                }
            }
            _ if change.before.is_none() => created.push(change),
            (_, Some(key)) => {
                let value = reverted(writer, &change, &key, clashes).await?;
                writer.set(subject, &key, value).await?;
            }
            (_, None) => clashes.push(clash(subject, &change.key, Vec::new())),
        }
    }
    relabelling.complete(writer)?;
    relabelling.check(writer).await?;
    relabel::apply(writer, relabelling.all).await?;
    Ok(created)
}

/// Returns the links of the created classes that records have now, each with whether a record has got
/// it since the action. A record can have had a class's code before there was such a class.
async fn classes_in_use(
    writer: &mut Writer,
    action: i64,
    created: &[Change],
) -> Result<BTreeMap<String, bool>> {
    let classes = created.iter().filter(|it| it.subject == EntityKind::Class);
    let wanted = classes
        .flat_map(|it| links::to(it.subject, &it.key, &Value::Null))
        .collect();
    let mut in_use = BTreeMap::new();
    for (id, link) in writer.users_of(&wanted).await? {
        if in_use.get(&link) != Some(&true) {
            let earlier = writer.stored_at(id, action - 1).await?;
            let had_it = earlier.is_some_and(|it| links::of(&it.record).contains(&link));
            in_use.insert(link, !had_it);
        }
    }
    Ok(in_use)
}

/// Removes what the action created, unless it has been changed since or something needs it.
pub async fn remove(
    writer: &mut Writer,
    action: i64,
    mut created: Vec<Change>,
    clashes: &mut Vec<Clash>,
) -> Result<()> {
    let in_use = classes_in_use(writer, action, &created).await?;
    let mut classes = BTreeSet::from_iter(writer.authorities()?.classes().map(Class::id));
    let mut removed = Vec::new();
    // A subclass comes before its parent, and all classes come before their volume.
    created.sort_by_key(|it| {
        (
            it.subject == EntityKind::Volume,
            std::cmp::Reverse(it.key.len()),
        )
    });
    for Change {
        subject,
        key,
        after,
        ..
    } in created
    {
        let Some(now) = writer.labels.own_key(subject, &key, action) else {
            continue;
        };
        let Some(current) = writer.get(subject, &now).await? else {
            continue;
        };
        let class = now
            .parse::<ClassId>()
            .ok()
            .filter(|_| subject == EntityKind::Class);
        let usage = class.as_ref().and_then(|id| in_use.get(&links::class(id)));
        let is_needed = match (&class, now.parse()) {
            (Some(id), _) => {
                let next = classes.range(id..).nth(1);
                usage == Some(&true)
                    || next.is_some_and(|it| it.volume == id.volume && it.code.is_under(&id.code))
            }
            (None, Ok(volume)) if subject == EntityKind::Volume => {
                classes.iter().any(|id| id.volume == volume) || writer.has_records(volume).await?
            }
            _ => false,
        };
        if is_needed || Some(current) != after {
            clashes.push(clash(subject, &now, Vec::new()));
            continue;
        }
        writer.set(subject, &now, None).await?;
        if class.is_some_and(|id| classes.remove(&id)) && usage.is_none() {
            removed.push(LabelChange {
                action: writer.action,
                subject,
                identity: 0,
                old_key: Some(now),
                new_key: None,
                heir: None,
                is_by_undo: true,
            });
        }
    }
    writer.labels.add(removed);
    Ok(())
}
