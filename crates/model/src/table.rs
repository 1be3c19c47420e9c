//! How the columns of an imported table were understood.

use crate::RecordField;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnUse {
    Field(RecordField),
    /// `1107` or `2/1107`
    RecordNumber,
    Subtitle,
    FamilyName,
    GivenName,
    /// The full title, where the source is an abbreviation.
    PeriodicalTitle,
    LastPage,
    SeriesNumber,
    /// It is kept among the record's other fields.
    Extra,
}

impl ColumnUse {
    /// Every use that an editor can choose.
    pub fn all() -> impl Iterator<Item = ColumnUse> {
        use ColumnUse::*;
        let fields = RecordField::ALL
            .iter()
            .filter(|field| field.spec().column.is_some());
        fields.map(|field| Field(*field)).chain([
            RecordNumber,
            Subtitle,
            FamilyName,
            GivenName,
            PeriodicalTitle,
            LastPage,
            SeriesNumber,
            Extra,
        ])
    }

    /// Its fixed word. A field's is its key.
    pub fn word(self) -> &'static str {
        match self {
            ColumnUse::Field(field) => field.key(),
            ColumnUse::RecordNumber => "record-number",
            ColumnUse::Subtitle => "subtitle",
            ColumnUse::FamilyName => "family-name",
            ColumnUse::GivenName => "given-name",
            ColumnUse::PeriodicalTitle => "periodical-title",
            ColumnUse::LastPage => "last-page",
            ColumnUse::SeriesNumber => "series-number",
            ColumnUse::Extra => "extra",
        }
    }

    /// The use with this word.
    pub fn from_word(word: &str) -> Option<ColumnUse> {
        ColumnUse::all().find(|each| each.word() == word)
    }
}

/// One column of a file's tables. Tables with the same header share their columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableColumn {
    /// Without a header row, the column's letter.
    pub header: String,
    /// How its first filled cell starts. Empty for a column with nothing in it.
    pub example: String,
    pub used_as: ColumnUse,
}
