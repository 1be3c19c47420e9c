//! Which fields a warning is about, and whether it still applies to a record.

use crate::{Authorities, Control, Doubt, Record, RecordField, Warning};

impl Doubt {
    /// The fields that an editor should check when a record has this doubt.
    pub fn fields(self) -> &'static [RecordField] {
        use RecordField::*;
        match self {
            Doubt::NoTitle | Doubt::UnclearTitle | Doubt::UnsureTitle => &[Title],
            Doubt::NoSource | Doubt::UnsureSource => &[Source],
            Doubt::NoYear | Doubt::UnclearYear | Doubt::UnsureYear => &[Year],
            Doubt::UnclearAuthor | Doubt::UnsureAuthors => &[Authors],
            Doubt::UnsurePages => &[Pages],
            Doubt::UnsureImprint => &[Place, Publisher],
            Doubt::UnclearName => &[Responsibility],
            Doubt::UnclearReview => &[Reviews],
            Doubt::UnclearText => &[Notes],
            Doubt::UnknownClass => &[Classes],
            Doubt::UnknownCollection => &[Collection],
            Doubt::RepeatedNumber | Doubt::UnclearNumber => &[PrintedNumber],
            Doubt::ConvertedCell => &[IssueVolume, IssueNumber, Pages, Isbn],
            Doubt::DamagedText
            | Doubt::LegacyTyping
            | Doubt::LegacyUpperHalf
            | Doubt::UnknownCommand => &[],
        }
    }
}

impl Record {
    /// The record's warnings that still apply after an editor has saved it. Warnings that only ask
    /// whether the line was parsed correctly are left out, because the editor has now seen the
    /// fields. `has_collection` says whether the record that `collection` refers to exists.
    pub fn true_warnings(&self, authorities: &Authorities, has_collection: bool) -> Vec<Warning> {
        let shown = RecordField::ALL
            .iter()
            .filter(|field| field.spec().control != Control::Fixed);
        let text = Vec::from_iter(shown.map(|field| self.text_of(*field))).join(" ");
        let is_true = |Warning { doubt, detail }: &&Warning| match doubt {
            Doubt::NoTitle => self.title.is_empty(),
            Doubt::NoYear => self.year.is_none() && self.year_text.is_empty(),
            Doubt::NoSource => {
                self.collection.is_none()
                    && [&self.source, &self.place, &self.publisher, &self.url]
                        .iter()
                        .all(|it| it.is_empty())
            }
            Doubt::UnknownClass => self.classes.iter().any(|code| {
                code.to_string() == *detail && authorities.class(self.volume, code).is_none()
            }),
            Doubt::UnknownCollection => self.collection.is_some() && !has_collection,
            Doubt::DamagedText => {
                text.contains(|c: char| c == '\u{fffd}' || (c.is_control() && !c.is_whitespace()))
            }
            Doubt::LegacyTyping => !detail.is_empty() && text.contains(detail),
            _ => false,
        };
        self.warnings.iter().filter(is_true).cloned().collect()
    }
}
