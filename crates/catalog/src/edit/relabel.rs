//! Gives classes and periodicals other labels. Their records follow, and the change is noted so that
//! old forms, exports and versions can follow later.

use std::collections::BTreeSet;

use bmj_model::EntityKind;
use serde_json::Value;

use crate::labels::LabelChange;
use crate::writer::Writer;
use crate::{Result, links};

/// What happens to one class or periodical.
pub struct Relabel {
    pub subject: EntityKind,
    /// `None` brings a removed thing back.
    pub old_key: Option<String>,
    /// `None` removes the thing.
    pub new_key: Option<String>,
    /// What is stored under the new key. A periodical that only records name has nothing.
    pub value: Option<Value>,
    /// The key, after all the changes, of the thing that takes the records of a removed one.
    pub heir: Option<String>,
    /// The identity of a thing that comes back. It is 0 for any other.
    pub identity: i64,
}

impl Relabel {
    pub fn moving(subject: EntityKind, old: String, new: String, value: Option<Value>) -> Relabel {
        Relabel {
            new_key: Some(new),
            value,
            ..Relabel::removing(subject, old, None)
        }
    }

    pub fn removing(subject: EntityKind, key: String, heir: Option<String>) -> Relabel {
        Relabel {
            subject,
            old_key: Some(key),
            new_key: None,
            value: None,
            heir,
            identity: 0,
        }
    }
}

/// Makes the changes at once, so that one thing can take the label that another gives up.
pub async fn apply(writer: &mut Writer, all: Vec<Relabel>) -> Result<()> {
    let mut given_up = BTreeSet::new();
    for Relabel {
        subject, old_key, ..
    } in &all
    {
        if let Some(key) = old_key {
            writer.set(*subject, key, None).await?;
            given_up.extend(links::to(*subject, key, &Value::Null));
        }
    }
    let mut changes = Vec::new();
    for Relabel {
        subject,
        old_key,
        new_key,
        value,
        heir,
        identity,
    } in all
    {
        if let Some(key) = new_key.as_ref().filter(|_| value.is_some()) {
            writer.set(subject, key, value).await?;
        }
        let (action, is_by_undo) = (writer.action, writer.undoes.is_some());
        changes.push(LabelChange {
            action,
            subject,
            identity,
            old_key,
            new_key,
            heir,
            is_by_undo,
        });
    }
    changes.retain(|it| it.old_key != it.new_key);
    writer.labels.add(changes);
    for stored in writer.linked(&given_up).await? {
        let mut record = stored.record.clone();
        writer.labels.update(&mut record, writer.action - 1);
        writer.correct(&stored, record);
    }
    Ok(())
}
