//! The parts of a record that words are indexed in, and the search fields that are made of them.

use bmj_model::{Field, Role};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    Title,
    /// The family name alone; the given names are in `Author`.
    FirstAuthor,
    Author,
    Editor,
    Reviewer,
    Subject,
    OtherName,
    Publisher,
    Class,
    /// The classes above the record's own.
    ClassAbove,
    Rest,
}

impl Zone {
    const ALL: [Zone; 11] = {
        use Zone::*;
        [Title, FirstAuthor, Author, Editor, Reviewer, Subject, OtherName, Publisher, Class, ClassAbove, Rest]
    };

    pub fn of(role: Role) -> Zone {
        match role {
            Role::Author => Zone::Author,
            Role::Editor | Role::Compiler => Zone::Editor,
            Role::Reviewer => Zone::Reviewer,
            Role::Subject => Zone::Subject,
            Role::Translator | Role::Contributor => Zone::OtherName,
        }
    }

    pub fn code(self) -> char {
        char::from(b'a' + self as u8)
    }

    pub fn from_code(code: u8) -> Option<Zone> {
        Zone::ALL.get(usize::from(code.wrapping_sub(b'a'))).copied()
    }

    pub fn weight(self) -> u16 {
        match self {
            Zone::FirstAuthor => 5,
            Zone::Title | Zone::Author => 4,
            Zone::Editor | Zone::Subject | Zone::Class => 2,
            Zone::Reviewer | Zone::OtherName | Zone::Publisher => 1,
            Zone::ClassAbove | Zone::Rest => 0,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Zones(u16);

impl Zones {
    pub const TITLE: Zones = Zones::of(&[Zone::Title]);
    pub const NAMES: Zones =
        Zones::of(&[Zone::FirstAuthor, Zone::Author, Zone::Editor, Zone::Reviewer, Zone::Subject, Zone::OtherName]);
    pub const ANY: Zones = Zones(!(1 << Zone::ClassAbove as u16));

    const fn of(zones: &[Zone]) -> Zones {
        match zones {
            [] => Zones(0),
            [first, rest @ ..] => Zones(1 << *first as u16 | Zones::of(rest).0),
        }
    }

    pub fn searched_by(field: Field) -> Zones {
        match field {
            Field::Any => Zones::ANY,
            Field::Title => Zones::TITLE,
            Field::Class => Zones::of(&[Zone::Class, Zone::ClassAbove]),
            Field::Author => Zones::of(&[Zone::FirstAuthor, Zone::Author]),
            Field::Editor => Zones::of(&[Zone::Editor]),
            Field::Reviewer => Zones::of(&[Zone::Reviewer]),
            Field::Subject => Zones::of(&[Zone::Subject]),
            Field::Person => Zones::NAMES,
            Field::Publisher => Zones::of(&[Zone::Publisher]),
        }
    }

    pub fn contains(self, zone: Zone) -> bool {
        self.0 & 1 << zone as u16 != 0
    }

    pub fn are_names(self) -> bool {
        self.0 & !Zones::NAMES.0 == 0
    }
}
