//! Reads the edit that the bulk form asks for.

use bmj_app::admin::Form;
use bmj_model::{Bulk, ClassId, Edit, Message, RecordField, RecordId};

use super::record_form;
use super::values::{self, Checked};

fn field(
    form: &Form,
    name: &str,
    key: &str,
    is_offered: fn(RecordField) -> bool,
) -> Checked<RecordField> {
    RecordField::from_key(key)
        .filter(|field| is_offered(*field))
        .ok_or_else(|| values::fault("error-required", name, form.get(name)))
}

/// The edit that the form asks for in these records.
pub fn read(form: &Form, ids: Vec<RecordId>) -> Checked<Edit> {
    let class = |name| values::parsed::<ClassId>(form, name, "2/2.5").map(Some);
    let keyword = |name| values::required(form, name).map(Some);
    let change = match form.get("job") {
        "add-class" => Bulk::Class {
            old: None,
            new: class("added_class")?,
        },
        "replace-class" => Bulk::Class {
            old: class("old_class")?,
            new: class("new_class")?,
        },
        "remove-class" => Bulk::Class {
            old: class("removed_class")?,
            new: None,
        },
        "add-keyword" => Bulk::Keyword {
            old: None,
            new: keyword("added_keyword")?,
        },
        "replace-keyword" => Bulk::Keyword {
            old: keyword("old_keyword")?,
            new: keyword("new_keyword")?,
        },
        "remove-keyword" => Bulk::Keyword {
            old: keyword("removed_keyword")?,
            new: None,
        },
        "set" => {
            let (key, value) = form
                .get("set_field")
                .split_once('=')
                .unwrap_or((form.get("set_field"), form.get("value")));
            let field = field(form, "set_field", key, Bulk::can_set)?;
            Bulk::Set(
                field,
                record_form::with_only(field, value, ids.first().map_or(0, |id| id.volume))?.into(),
            )
        }
        "replace" => {
            // These two texts are not trimmed, because a space at the start or end is part of what
            // is replaced.
            let [old, new] = ["find", "replacement_text"].map(|name| {
                bmj_text::composed(&form.get(name).replace(char::is_control, "")).to_string()
            });
            if old.is_empty() {
                return Err(values::fault("error-required", "find", ""));
            }
            Bulk::Replace {
                field: field(
                    form,
                    "searched_field",
                    form.get("searched_field"),
                    Bulk::can_replace,
                )?,
                old,
                new,
            }
        }
        "accept" => Bulk::Accept,
        "move" => return Ok(Edit::MoveRecords(ids, values::number(form, "to")?)),
        "delete" => return Ok(Edit::DeleteRecords(ids)),
        _ => return Err(Message::new("error-no-job")),
    };
    Ok(Edit::Bulk(ids, change))
}
