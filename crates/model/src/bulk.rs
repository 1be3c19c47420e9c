//! A change that an editor makes in many records at once.

use std::collections::BTreeMap;

use crate::{Authorities, ClassId, Control, Message, Record, RecordField, ValueMut};

/// The change to make in each selected record. Where `old` and `new` are optional, a missing `old`
/// means that `new` is added, and a missing `new` means that `old` is removed.
#[derive(Clone, Debug)]
pub enum Bulk {
    /// Adds, replaces or removes a class. For a record in another volume, that volume's
    /// corresponding class is used. The record is left unchanged if there is none.
    Class {
        old: Option<ClassId>,
        new: Option<ClassId>,
    },
    Keyword {
        old: Option<String>,
        new: Option<String>,
    },
    /// Sets the field to the value that it has in the boxed record.
    Set(RecordField, Box<Record>),
    /// Replaces every exact, case-sensitive occurrence of `old` in the field.
    Replace {
        field: RecordField,
        old: String,
        new: String,
    },
    /// Replaces whole values of the source, the place or the publisher, by a map from old spelling
    /// to new. A source is replaced only where it names a periodical, which includes the sources of
    /// reviews.
    Respell(RecordField, BTreeMap<String, String>),
    /// Reassigns the record from the person `old` to `new`, another person with the same printed
    /// name. The printed name stays.
    Namesake { old: String, new: String },
    /// Clears the warnings.
    Accept,
}

/// Replaces the items that match `is_old` with `new`, and drops duplicates. Without `is_old` it
/// appends `new`, and without `new` it removes the matches. A replacement keeps the position,
/// because a record's first class is its main class.
fn replace_items<T: Clone + PartialEq>(
    items: &mut Vec<T>,
    is_old: Option<impl Fn(&T) -> bool>,
    new: Option<&T>,
) {
    let mut all = std::mem::take(items);
    all.extend(new.filter(|_| is_old.is_none()).cloned());
    for item in all {
        let item = if is_old.as_ref().is_some_and(|is_old| is_old(&item)) {
            new.cloned()
        } else {
            Some(item)
        };
        items.extend(item.filter(|item| !items.contains(item)));
    }
}

fn set(record: &mut Record, field: RecordField, values: &Record) {
    let (volume, number) = record.issue_parts();
    match field {
        RecordField::IssueVolume => record.set_issue(values.text_of(field), number.to_owned()),
        RecordField::IssueNumber => record.set_issue(volume.to_owned(), values.text_of(field)),
        RecordField::Collection if values.collection == Some(record.id()) => {}
        _ => RecordField::ALL
            .iter()
            .filter(|part| part.whole() == field)
            .for_each(|part| record.copy_field(*part, values)),
    }
    if let (RecordField::Genre, Some(genre)) = (field, values.genre) {
        record.kind = genre.kind();
    }
}

fn replace(record: &mut Record, field: RecordField, old: &str, new: &str) {
    let replaced = |text: &str| {
        if text.contains(old) {
            field.tidy(&text.replace(old, new))
        } else {
            text.to_owned()
        }
    };
    if let Control::Names(role) = field.spec().control {
        for name in record.names(role).to_vec() {
            let full = record.full_names.remove(&name);
            record
                .full_names
                .extend(full.map(|full| (replaced(&name), replaced(&full))));
            record
                .bodies
                .extend(record.is_body(&name).then(|| replaced(&name)));
        }
    }
    match record.value_mut(field) {
        ValueMut::Text(text) => *text = replaced(text),
        ValueMut::Texts(texts) => {
            *texts = texts
                .iter()
                .map(|text| replaced(text))
                .filter(|text| !text.is_empty())
                .collect()
        }
        ValueMut::Flag(_) | ValueMut::Other => {}
    }
}

fn respell(record: &mut Record, field: RecordField, spellings: &BTreeMap<String, String>) {
    let respell = |text: &mut String| {
        spellings
            .get(text)
            .into_iter()
            .for_each(|new| text.clone_from(new))
    };
    if field == RecordField::Source {
        record
            .reviews
            .iter_mut()
            .for_each(|review| respell(&mut review.source));
    }
    if (field != RecordField::Source || record.periodical().is_some())
        && let ValueMut::Text(text) = record.value_mut(field)
    {
        respell(text);
    }
}

impl Bulk {
    /// Whether [`Bulk::Set`] can set this field.
    pub fn can_set(field: RecordField) -> bool {
        use Control::*;
        !matches!(
            field.spec().control,
            Fixed | PartOfAnother | ClassRows | ReviewRows | Pairs | Tick
        ) && ![RecordField::Title, RecordField::PrintedNumber].contains(&field)
    }

    /// Whether [`Bulk::Replace`] can replace text in this field.
    pub fn can_replace(field: RecordField) -> bool {
        use RecordField::*;
        (Bulk::can_set(field) || matches!(field, Title | Issue))
            && !matches!(field, IssueVolume | IssueNumber | Accessed)
            && !matches!(Record::default().value_mut(field), ValueMut::Other)
    }

    fn field(&self) -> Option<RecordField> {
        match self {
            Bulk::Class { .. } => Some(RecordField::Classes),
            Bulk::Set(field, _) => Some(*field),
            _ => None,
        }
    }

    /// Makes the change in one record. Setting a field or changing a class also removes the
    /// warnings about that field that no longer apply.
    pub fn apply(&self, record: &mut Record, authorities: &Authorities) {
        let before = record.clone();
        match self {
            Bulk::Class { old, new } => {
                let own = [old, new].map(|id| {
                    id.as_ref()
                        .map(|id| authorities.code_in_volume(id, record.volume))
                });
                if let [None | Some(Some(_)), None | Some(Some(_))] = own {
                    let [old, new] = own.map(Option::flatten);
                    replace_items(
                        &mut record.classes,
                        old.map(|old| move |code: &_| code == old),
                        new,
                    );
                }
            }
            Bulk::Keyword { old, new } => {
                let old = old.as_deref().map(str::to_lowercase);
                replace_items(
                    &mut record.keywords,
                    old.map(|old| move |word: &String| word.to_lowercase() == old),
                    new.as_ref(),
                );
            }
            Bulk::Set(field, values) => set(record, *field, values),
            Bulk::Replace { field, old, new } => replace(record, *field, old, new),
            Bulk::Respell(field, spellings) => respell(record, *field, spellings),
            Bulk::Namesake { old, new } => {
                for (_, name) in before
                    .credits()
                    .filter(|(_, name)| authorities.preferred_form(before.full_name(name)) == old)
                {
                    record.full_names.insert(name.to_owned(), new.clone());
                }
                record.full_names.retain(|printed, full| printed != full);
            }
            Bulk::Accept => record.warnings.clear(),
        }
        record.keep_responsibility_true(&before);
        if let Some(field) = self
            .field()
            .filter(|_| !record.warnings.is_empty() && *record != before)
        {
            let still_true = record.true_warnings(authorities, true);
            record.warnings.retain(|warning| {
                !warning.doubt.fields().contains(&field) || still_true.contains(warning)
            });
        }
    }

    /// The description of this change in the history. The caller adds the argument `count`.
    pub fn summary(&self, authorities: &Authorities) -> Message {
        let heading = |id: &ClassId| {
            authorities
                .class(id.volume, &id.code)
                .map_or_else(|| id.to_string(), |class| class.heading())
        };
        let item_summary = |keys: [&'static str; 3], old: Option<String>, new: Option<String>| {
            let key = keys[usize::from(old.is_some()) + usize::from(new.is_none())];
            Message::new(key)
                .with("old", old.unwrap_or_default())
                .with("new", new.unwrap_or_default())
        };
        match self {
            Bulk::Class { old, new } => item_summary(
                [
                    "action-bulk-add-class",
                    "action-bulk-replace-class",
                    "action-bulk-remove-class",
                ],
                old.as_ref().map(heading),
                new.as_ref().map(heading),
            ),
            Bulk::Keyword { old, new } => item_summary(
                [
                    "action-bulk-add-keyword",
                    "action-bulk-replace-keyword",
                    "action-bulk-remove-keyword",
                ],
                old.clone(),
                new.clone(),
            ),
            Bulk::Set(field, _) => Message::new("action-bulk-set").with("part", field.key()),
            Bulk::Replace { field, old, new } => Message::new("action-bulk-replace")
                .with("part", field.key())
                .with("old", old)
                .with("new", new),
            Bulk::Respell(field, _) => {
                Message::new("action-bulk-respell").with("part", field.key())
            }
            Bulk::Namesake { old, new } => Message::new("action-bulk-namesake")
                .with("old", old)
                .with("new", new),
            Bulk::Accept => Message::new("action-bulk-accept"),
        }
    }
}
