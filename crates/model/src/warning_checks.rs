//! Which fields a warning is about, and whether it still applies to a record.

use crate::{Authorities, Control, Doubt, ParsedFile, Problem, Record, RecordField, Warning};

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

/// Whether the text is the code of one of the volume's classes.
fn is_a_class(code: &str, volume: u32, authorities: &Authorities) -> bool {
    code.parse()
        .is_ok_and(|code| authorities.class(volume, &code).is_some())
}

impl ParsedFile {
    /// Removes the warnings and problems that call a class unknown although the catalogue has it. A file is read
    /// without the catalogue, so its reader knows only the file's own list. The entries must have their addresses.
    pub fn accept_known_classes(&mut self, volume: u32, authorities: &Authorities) {
        for entry in &mut self.entries {
            entry.record.accept_known_classes(authorities);
        }
        self.problems.retain(|Problem { message, .. }| {
            message.key != "problem-unlisted-class"
                || !message
                    .args
                    .iter()
                    .any(|(_, code)| is_a_class(code, volume, authorities))
        });
    }
}

impl Record {
    /// Removes the warnings that call a class unknown although the record's volume has it.
    pub fn accept_known_classes(&mut self, authorities: &Authorities) {
        self.warnings.retain(|Warning { doubt, detail }| {
            *doubt != Doubt::UnknownClass || !is_a_class(detail, self.volume, authorities)
        });
    }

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
