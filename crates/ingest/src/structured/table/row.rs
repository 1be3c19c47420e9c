//! Makes a record of a table's row.

use bmj_document::Cell;
use bmj_model::{ColumnUse, Control, Doubt, Kind, RecordField, RecordId, Role};
use bmj_reference::names::{self, NameHints, Order};
use bmj_reference::{Context, details};

use super::super::builder::RecordBuilder;
use super::super::slot::Slot;
use super::super::types::{genre_named, kind_named};
use super::converted::{looks_converted, whole_number};
use super::header::Header;
use super::names::{loosely, role};

/// A name that has its parts in several columns.
#[derive(Default)]
struct SplitName {
    role: Option<Role>,
    family: Option<String>,
    given: Option<String>,
    starts_with_given: bool,
}

impl SplitName {
    /// Adds a family or a given name. If that starts a new person, the previous one is credited.
    fn add(&mut self, is_given: bool, header: &str, text: &str, builder: &mut RecordBuilder) {
        let role = loosely(header).and_then(|loose| role(loose.whole));
        if self.family.is_some() && (!is_given || self.starts_with_given) {
            self.credit(builder);
        }
        self.starts_with_given |= is_given && self.family.is_none();
        self.role = self.role.filter(|own| *own != Role::Author).or(role);
        if is_given {
            &mut self.given
        } else {
            &mut self.family
        }
        .get_or_insert_default()
        .extend([" ", text]);
    }

    fn credit(&mut self, builder: &mut RecordBuilder) {
        let SplitName {
            role,
            family,
            given,
            ..
        } = std::mem::take(self);
        let [family, given] = [family, given].map(Option::unwrap_or_default);
        let mut given = given.split([';', '\n']);
        for family in family.split([';', '\n']) {
            let name = [family, given.next().unwrap_or_default()].join(",");
            builder.credit(
                role.unwrap_or(Role::Author),
                &names::tidy_inverted(&name),
                false,
            );
        }
    }
}

/// Credits the names in a cell. A name that ends in a comma stays as it is, like an organisation's.
fn credit_cell(builder: &mut RecordBuilder, role: Role, cell: &str) {
    for part in builder.plain(cell).split([';', '\n']).map(bmj_text::tidy) {
        let is_literal = part.ends_with(',') || names::looks_like_body(&part);
        let is_one_inverted = part.matches(',').count() == 1
            && ![" and ", " и ", " & "].iter().any(|and| part.contains(and));
        let hints = [
            (!builder.is_ours).then(NameHints::cell),
            (!is_one_inverted).then(|| NameHints::printed(Order::FamilyFirst)),
        ];
        let mut hints = hints.into_iter().flatten().filter(|_| !is_literal);
        let list = hints.find_map(|hints| names::read(&part, hints, &Context::default()));
        builder.credit_list(role, list, &part);
    }
}

/// A cell's text without the quoting that keeps a spreadsheet from converting it: `'=1`, `="7-12"`. A
/// placeholder for a missing value gives an empty text.
fn unescaped(text: &str, is_ours: bool) -> &str {
    if !is_ours && ["NaN", "nan", "NULL", "NA", "N/A", "n/a", "#N/A", "#Н/Д"].contains(&text) {
        return "";
    }
    let after_apostrophe = text
        .strip_prefix('\'')
        .filter(|rest| rest.starts_with(['=', '+', '-', '@', '\'']));
    after_apostrophe
        .or_else(|| text.strip_prefix("=\"")?.strip_suffix('"'))
        .unwrap_or(text)
}

/// `is_exported` says that the row has the key of our export.
fn set_field(
    builder: &mut RecordBuilder,
    field: RecordField,
    name: &str,
    (cell, text): (&Cell, &str),
    is_exported: bool,
) {
    use RecordField::{
        Accessed, Classes, Edition, Isbn, Issn, Issue, IssueNumber, IssueVolume, Pages,
        PrintedNumber, Year,
    };
    let is_at_risk = matches!(
        field,
        Issue | IssueVolume | IssueNumber | Pages | Isbn | Issn | Edition | Classes
    );
    // Rows of our own export get no warning here, because a re-import compares them with the stored records.
    if is_at_risk && !is_exported && (cell.date.is_some() || looks_converted(text)) {
        builder
            .record
            .warn(Doubt::ConvertedCell, format!("{name}: {text}"));
    }
    // The comparison must recognise a date, in whatever words the workbook shows it.
    let is_spelt_out = || !looks_converted(text) && bmj_text::words(text).count() > 2;
    let day = cell
        .date
        .filter(|_| is_exported && is_spelt_out())
        .map(|day| day.to_string());
    let text = day.as_deref().unwrap_or(text);
    // DSpace separates the items of a list with `||`.
    let text = &if name.starts_with("dc.") {
        text.replace("||", "; ")
    } else {
        text.to_owned()
    };
    match field.spec().control {
        Control::Names(role) => credit_cell(builder, role, text),
        Control::Lines => builder
            .plain(text)
            .lines()
            .for_each(|line| builder.set(field, name, line)),
        // `02.01.26` would pass for a class's code, which our export writes with a full stop and no zeros.
        Control::ClassRows
            if is_exported
                && looks_converted(text)
                && (!text.ends_with('.') || text.starts_with('0') || text.contains(".0")) =>
        {
            builder.keep(name, text)
        }
        _ if field == PrintedNumber
            && let Some(number) = whole_number(text) =>
        {
            builder.set(field, name, &number)
        }
        // Even our own export has `4.0` for `4` once another program has saved it.
        _ if matches!(field, Issue | IssueVolume | IssueNumber | Pages) => {
            builder.set(field, name, &Slot::from(field).as_typed(text))
        }
        // Our `1910-11` comes back as `Nov-10`, which must not pass for the year alone.
        _ if let (Year | Accessed, Some(when)) = (field, cell.when())
            && (!is_exported || when.contains('-')) =>
        {
            builder.set(field, name, &when)
        }
        _ => builder.set(field, name, text),
    }
}

/// Builds a record from a row's cells.
pub fn builder(header: &Header, cells: &[Cell]) -> RecordBuilder {
    let filled = Vec::from_iter(
        cells
            .iter()
            .map(Cell::trimmed)
            .filter(|cell| !cell.is_empty()),
    );
    let mut builder = RecordBuilder::new(&filled.join("; "), Kind::Other);
    if builder.is_too_large() {
        return builder;
    }
    builder.is_ours = header.is_ours();
    let is_key = |(name, cell): (&String, &Cell)| {
        name == bmj_model::KEY_COLUMN && !cell.trimmed().is_empty()
    };
    let is_exported = header.names.iter().zip(cells).any(is_key);
    let (mut kind, mut split_name, mut series_number) = (None, SplitName::default(), ("", ""));
    for (at, cell) in cells.iter().enumerate() {
        let name = header.names.get(at).map_or("?", String::as_str);
        let text = unescaped(cell.trimmed(), builder.is_ours);
        match header.uses.get(at).copied().unwrap_or(ColumnUse::Extra) {
            ColumnUse::Field(RecordField::Kind) => {
                kind = kind_named(text).or(kind);
                builder.record.genre = builder.record.genre.or(genre_named(text));
                builder.keep(name, if kind_named(text).is_none() { text } else { "" });
            }
            used_as @ ColumnUse::Field(field) => {
                if role(used_as).is_some() {
                    split_name.credit(&mut builder);
                }
                set_field(&mut builder, field, name, (cell, text), is_exported);
            }
            ColumnUse::RecordNumber if let Ok(id) = text.parse::<RecordId>() => {
                (builder.record.volume, builder.record.number) = (id.volume, id.number)
            }
            ColumnUse::RecordNumber
                if let Some(number) = RecordId::parse_number(
                    whole_number(text)
                        .as_deref()
                        .unwrap_or(text)
                        .trim_end_matches('.'),
                ) =>
            {
                builder.record.number = number
            }
            part @ (ColumnUse::FamilyName | ColumnUse::GivenName) => split_name.add(
                part == ColumnUse::GivenName,
                name,
                &builder.plain(text),
                &mut builder,
            ),
            ColumnUse::Subtitle => builder.set(Slot::Subtitle, name, text),
            ColumnUse::PeriodicalTitle => builder.set(Slot::PeriodicalTitle, name, text),
            ColumnUse::LastPage => builder.set(Slot::LastPage, name, text),
            ColumnUse::SeriesNumber => series_number = (name, text),
            ColumnUse::RecordNumber | ColumnUse::Extra => builder.keep(name, text),
        }
    }
    split_name.credit(&mut builder);
    let record = &mut builder.record;
    if !header.has(RecordField::Bodies) {
        details::find_bodies(record);
    }
    record.kind = kind.or(record.genre.map(bmj_model::Genre::kind)).unwrap_or(
        match (
            record.source.is_empty() && record.collection.is_none(),
            record.publisher.is_empty() && record.place.is_empty(),
        ) {
            (false, true) if record.collection.is_none() => Kind::Article,
            (false, _) => Kind::Chapter,
            (true, false) => Kind::Book,
            (true, true) => Kind::Other,
        },
    );
    // A book's number in its series is stored as its issue's number. A part has its own issue.
    builder.set(
        if builder.record.is_part() {
            Slot::Extra
        } else {
            RecordField::IssueNumber.into()
        },
        series_number.0,
        series_number.1,
    );
    builder
}
