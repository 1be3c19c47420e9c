//! Where in a record a file's field goes.

use std::borrow::Cow;
use std::collections::HashMap;

use bmj_model::{Control, RecordField, Role};
use bmj_reference::expressions;

expressions! {
    /// `5.0`, `1.2E+01`: a whole number that a program has written as a floating-point one
    WHOLE_NUMBER = r"^ (?: (?<whole> \d+ ) \. 0+ | (?<scientific> \d (?: \. \d+ )? [eE] \+ 0? [0-3] ) ) $";
}

/// The destination of a value from a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// A field of the record. For a list of names, the value is one name.
    Field(RecordField),
    Subtitle,
    /// The periodical's abbreviation in the volumes. The entry's source is then its full title.
    Siglum,
    /// The periodical's full title, where the entry's source is its abbreviation.
    PeriodicalTitle,
    LastPage,
    /// The value is kept only in `extra`.
    Extra,
}

impl From<RecordField> for Slot {
    fn from(field: RecordField) -> Slot {
        Slot::Field(field)
    }
}

impl Slot {
    /// The field that has `name` among the words that `names` gives for it.
    pub fn named(name: &str, names: impl Fn(RecordField) -> &'static str) -> Slot {
        let has_it = |field: &RecordField| {
            !name.is_empty() && names(*field).split(' ').any(|known| known == name)
        };
        RecordField::ALL
            .iter()
            .copied()
            .find(has_it)
            .map_or(Slot::Extra, Slot::Field)
    }

    pub fn of_role(role: Role) -> Slot {
        RecordField::ALL
            .iter()
            .map(|field| Slot::Field(*field))
            .find(|slot| slot.role() == Some(role))
            .unwrap_or(Slot::Extra)
    }

    /// Undoes a program's formatting of a number, such as `5.0`. Slots for other values leave them as they are.
    pub fn as_typed(self, value: &str) -> Cow<'_, str> {
        use RecordField::{
            Edition, Isbn, Issue, IssueNumber, IssueVolume, Pages, PrintedNumber, Year,
        };
        let wide = '０'..='９';
        match self {
            Slot::LastPage
            | Slot::Field(
                Edition | Isbn | Issue | IssueNumber | IssueVolume | Pages | PrintedNumber | Year,
            ) => {}
            _ => return value.into(),
        }
        if value.contains(|c| wide.contains(&c)) {
            return String::from_iter(value.chars().map(|c| {
                wide.clone()
                    .zip('0'..='9')
                    .find(|(own, _)| *own == c)
                    .map_or(c, |(_, digit)| digit)
            }))
            .into();
        }
        match value
            .contains(['.', '+'])
            .then(|| WHOLE_NUMBER.captures(value))
            .flatten()
        {
            Some(found) if let Some(whole) = found.name("whole") => whole.as_str().into(),
            Some(_) if let Ok(number) = value.parse::<f64>() => number.to_string().into(),
            _ => value.into(),
        }
    }

    /// The role, if the slot holds names.
    pub fn role(self) -> Option<Role> {
        match self {
            Slot::Field(field) if let Control::Names(role) = field.spec().control => Some(role),
            _ => None,
        }
    }
}

/// A format's names for the fields, for quick look-up.
pub fn slots_by_name(names: fn(RecordField) -> &'static str) -> HashMap<&'static str, Slot> {
    let of_field = |field: &RecordField| {
        names(*field)
            .split_whitespace()
            .zip(std::iter::repeat(Slot::Field(*field)))
    };
    RecordField::ALL.iter().flat_map(of_field).collect()
}
