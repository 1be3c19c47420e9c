//! The parts of a record that search tells apart.

use crate::Role;
use crate::macros::worded_enum;

worded_enum! {
    /// The part of a record that an indexed word comes from. A search field is a set of zones, and
    /// the zone of a match affects the ranking.
    Zone {
        Title = "title",
        /// The first author's family name. The given names are in `Author`.
        FirstAuthor = "first-author",
        Author = "author",
        Editor = "editor",
        Reviewer = "reviewer",
        Subject = "subject",
        OtherName = "other-name",
        Publisher = "publisher",
        Class = "class",
        /// The names of the ancestors of the record's classes.
        ClassAbove = "class-above",
        Rest = "rest",
        Annotation = "annotation",
        /// Extra terms by which an abbreviated citation finds the record: the periodical's
        /// initials, the volume, each year, and the normalised identifiers.
        Shorthand = "shorthand",
    }
}

impl Zone {
    /// The zone of the names that have this role.
    pub const fn of(role: Role) -> Zone {
        match role {
            Role::Author => Zone::Author,
            Role::Editor | Role::Compiler => Zone::Editor,
            Role::Reviewer => Zone::Reviewer,
            Role::Subject => Zone::Subject,
            Role::Translator | Role::Contributor => Zone::OtherName,
        }
    }
}
