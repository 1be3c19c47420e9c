//! How a field appears in the record's form and in tables.

use crate::Role;

/// A field's control in the record's form. The control also decides how the value is written as
/// text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    /// The field has no control, so editors cannot change it.
    Fixed,
    /// The field has no control of its own, and is set through the control of another field.
    PartOfAnother,
    /// One line of text.
    Line(Width),
    /// A text without line breaks that can be long, so it is shown in a text area.
    Wrapped,
    /// A text whose paragraphs are separated by an empty line.
    Paragraphs,
    /// A list with an item on each line.
    Lines,
    /// A list with semicolons between its items.
    Semicolons,
    /// A checkbox.
    Tick,
    /// A choice among the values of the field's enum.
    Choice,
    /// A day, stored as `1968-05-02`.
    Day,
    /// A year in any printed form, or a day.
    YearOrDay,
    /// Page numbers, in which a range is written with an en dash.
    PageRange,
    /// One line of text, with the known periodicals as suggestions.
    Periodical,
    /// Another record's address.
    RecordLink,
    /// The rows of names that have this role.
    Names(Role),
    /// A row for each class.
    ClassRows,
    /// A row for each review.
    ReviewRows,
    /// A line `name: value` for each pair.
    Pairs,
}

/// How much of the form's width a control takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    Short,
    Half,
    Whole,
}

/// A field's column in tables.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    /// The column's position, counted from 1. Other programs rely on the positions, so a new column
    /// goes last. Positions 1, 7 and 39 are columns that the export adds itself.
    pub position: u8,
    /// The column's header in an export.
    pub header: &'static str,
    /// Other headers that an import recognises for this column, separated by spaces. Each is
    /// written in lower case with its own spaces removed.
    pub aliases: &'static str,
}
