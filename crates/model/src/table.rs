//! How the columns of an imported table were understood.

use crate::RecordField;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnUse {
    Field(RecordField),
    /// A record's number or address: `1107` or `2/1107`.
    RecordNumber,
    Subtitle,
    FamilyName,
    GivenName,
    /// The periodical's full title, in a table whose source column has an abbreviation.
    PeriodicalTitle,
    LastPage,
    SeriesNumber,
    /// A column with no field of its own, whose values are kept in the record's `extra`.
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

    /// The word that identifies this use in forms. For a field, the word is the field's key.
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

    /// The inverse of [`ColumnUse::word`].
    pub fn from_word(word: &str) -> Option<ColumnUse> {
        ColumnUse::all().find(|each| each.word() == word)
    }
}

/// One column of a file's tables. Tables with the same header share their columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableColumn {
    /// The column's header, or its letter if the table has no header row.
    pub header: String,
    /// The beginning of the column's first filled cell. Empty if the column has no values.
    pub example: String,
    pub used_as: ColumnUse,
}
