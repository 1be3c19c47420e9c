//! A zone is the part of a record in which a word stands, such as the title. This module says which
//! zones each search field looks in, and how much a match in each zone counts.

use bmj_model::{Field, Zone};

/// Returns what a match in this zone adds to the score of the strict search.
pub fn weight(zone: Zone) -> u16 {
    match zone {
        Zone::FirstAuthor => 5,
        Zone::Title | Zone::Author => 4,
        Zone::Editor | Zone::Subject | Zone::Class => 2,
        Zone::Reviewer | Zone::OtherName | Zone::Publisher => 1,
        Zone::ClassAbove | Zone::Rest | Zone::Annotation | Zone::Shorthand => 0,
    }
}

/// A set of zones in which a word is searched for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Zones(u16);

impl Zones {
    pub const TITLE: Zones = Zones::of(&[Zone::Title]);
    pub const NAMES: Zones = Zones::of(&[
        Zone::FirstAuthor,
        Zone::Author,
        Zone::Editor,
        Zone::Reviewer,
        Zone::Subject,
        Zone::OtherName,
    ]);
    /// Every zone except `ClassAbove` (the parents of a record's classes) and `Shorthand`.
    pub const ANY: Zones = Zones(!Zones::of(&[Zone::ClassAbove, Zone::Shorthand]).0);
    pub const SHORTHAND: Zones = Zones::of(&[Zone::Shorthand]);
    /// The zones that say what a work is about.
    pub const TOPIC: Zones = Zones::of(&[Zone::Title, Zone::Class, Zone::Annotation]);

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

    pub fn within(self, other: Zones) -> Zones {
        Zones(self.0 & other.0)
    }

    pub fn are_names(self) -> bool {
        self.0 & !Zones::NAMES.0 == 0
    }
}
