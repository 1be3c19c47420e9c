//! Where in a record a file's field goes.

use std::borrow::Cow;
use std::collections::HashMap;

use bmj_model::{Control, RecordField, Role};
use bmj_reference::expressions;

expressions! {
    /// `5.0`, `1.2E+01`: a whole number from a program that has only fractions
    WHOLE_NUMBER = r"^ (?: (?<whole> \d+ ) \. 0+ | (?<scientific> \d (?: \. \d+ )? [eE] \+ 0? [0-3] ) ) $";
}

/// What a field of a file means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// Of a list of names, one name.
    Field(RecordField),
    Subtitle,
    /// What the volumes call the periodical. The source is then its full title.
    Siglum,
    /// The full title, where the source is the siglum.
    PeriodicalTitle,
    LastPage,
    /// It has no place in a record but `extra`.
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

    /// The field for the names that have this role.
    pub fn of_role(role: Role) -> Slot {
        RecordField::ALL
            .iter()
            .map(|field| Slot::Field(*field))
            .find(|slot| slot.role() == Some(role))
            .unwrap_or(Slot::Extra)
    }

    /// If it takes a number: the value in plain digits, and without what a program has added to it.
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

    /// The role, if it takes names.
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
