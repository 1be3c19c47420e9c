//! Finds a table's header, and what each of its columns holds.

use bmj_document::{Cell, Row};
use bmj_model::ColumnUse::{
    self, Extra, FamilyName, Field, GivenName, PeriodicalTitle, RecordNumber,
};
use bmj_model::{KEY_COLUMN, RecordField};

use super::names;

/// How many of a table's first rows are used to detect its columns.
pub const OPENING: usize = 100;

/// What a table's first rows say of its columns.
pub struct Header {
    /// The index of the header's first row, and its number of rows, which is 0 if the table has no header.
    pub start: usize,
    pub height: usize,
    pub names: Vec<String>,
    pub uses: Vec<ColumnUse>,
    /// Whether the header itself names the title's column. Otherwise the cells have suggested it.
    pub is_named: bool,
}

impl Header {
    /// How many of its columns hold something that a record has a place for.
    pub fn known(&self) -> usize {
        self.uses
            .iter()
            .filter(|used_as| **used_as != Extra)
            .count()
    }

    pub fn has(&self, field: RecordField) -> bool {
        self.uses.contains(&Field(field))
    }

    /// Whether it has the column by which our export's rows find their records.
    pub fn is_ours(&self) -> bool {
        self.names.iter().any(|name| name == KEY_COLUMN)
    }
}

/// A cell's text as a column's name, which is copied into every record and shown in the preview.
pub fn name_in(cell: &Cell) -> &str {
    const LONGEST: usize = 500;
    &cell.trimmed()[..cell.trimmed().floor_char_boundary(LONGEST)]
}

fn by_names(names: &[String]) -> Vec<ColumnUse> {
    let exact = names::all_exactly(names);
    let loose = Vec::from_iter(names.iter().map(|name| names::loosely(name)));
    let has_family = loose.iter().flatten().any(|own| own.used_as == FamilyName);
    let mut uses: Vec<ColumnUse> = Vec::new();
    for (own, loose) in exact.iter().zip(loose) {
        uses.push(match (own, loose) {
            (_, Some(loose)) if has_family && matches!(loose.used_as, FamilyName | GivenName) => {
                loose.used_as
            }
            (Some(own), _) => *own,
            (None, Some(loose)) => {
                let used_as = if loose.used_as == GivenName {
                    loose.whole
                } else {
                    loose.used_as
                };
                let is_a_list = names::role(used_as).is_some()
                    || matches!(
                        used_as,
                        Field(RecordField::Keywords | RecordField::Classes | RecordField::Notes)
                    );
                let is_taken = exact.contains(&Some(used_as)) || uses.contains(&used_as);
                if !is_taken || is_a_list && loose.is_further {
                    used_as
                } else {
                    Extra
                }
            }
            (None, None) => Extra,
        });
    }
    uses
}

/// The use of each column, by its name. A name's meaning can depend on the other columns.
fn uses(names: &[String]) -> Vec<ColumnUse> {
    let mut uses = by_names(names);
    let word = |at: usize| bmj_text::words(&names[at]).collect::<String>();
    let (issue, source) = (Field(RecordField::Issue), Field(RecordField::Source));
    // If there is no other title column, "Book title" is the title of the work itself.
    if !uses.contains(&Field(RecordField::Title))
        && let Some(at) = (0..uses.len()).find(|at| {
            ["booktitle", "publicationtitle", "publication"].contains(&word(*at).as_str())
        })
    {
        uses[at] = Field(RecordField::Title);
    }
    let title = uses
        .iter()
        .position(|used_as| *used_as == Field(RecordField::Title))
        .unwrap_or(0);
    for at in 0..uses.len() {
        let is_also = |range: &[ColumnUse], used_as| range.contains(&used_as);
        uses[at] = match (uses[at], word(at).as_str()) {
            // Beside a column for the volume, "Number" means the issue, unless another column does.
            (_, own @ ("number" | "број" | "бр" | "номер"))
                if (at > 0 || own == "number")
                    && is_also(&uses, Field(RecordField::IssueVolume))
                    && uses.iter().filter(|own| **own == issue).count() == 1
                    && !is_also(&uses, Field(RecordField::IssueNumber)) =>
            {
                issue
            }
            // Otherwise a "Number" before the title or the issue is the record's number.
            (_, "number" | "број" | "бр" | "номер")
                if at < title || at == 0 || is_also(&uses[at + 1..], issue) =>
            {
                RecordNumber
            }
            (_, "number" | "број" | "бр" | "номер") if is_also(&uses[..at], issue) => {
                Extra
            }
            (RecordNumber, "no" | "nr" | "")
                if at > title && !is_also(&uses, issue) && is_also(&uses, source) =>
            {
                issue
            }
            // In a DSpace export, `id` and `collection` are the repository's own, and not the work's.
            (_, "id" | "collection") if names.iter().any(|name| name.starts_with("dc.")) => Extra,
            // Scopus puts its own name in the column "Source".
            (_, "source") if (0..at).any(|other| word(other) == "sourcetitle") => Extra,
            (PeriodicalTitle, _) if !is_also(&uses, source) => source,
            // A header that spans several columns has its text only in the first.
            (Extra, "") if at > 0 && names::role(uses[at - 1]).is_some() => uses[at - 1],
            (own, _) => own,
        };
    }
    // Beside a column for the volume, the issue is the number alone.
    if uses.contains(&Field(RecordField::IssueVolume))
        && !uses.contains(&Field(RecordField::IssueNumber))
    {
        uses.iter_mut()
            .filter(|used_as| **used_as == issue)
            .for_each(|used_as| *used_as = Field(RecordField::IssueNumber));
    }
    uses
}

/// The names of a header with two rows, such as `Автор` over `Презиме` and `Име`, or `Pages` over `from` and `to`.
fn in_two_rows(upper: &[Cell], lower: &[Cell]) -> Option<Vec<String>> {
    let own = |at: usize| {
        lower
            .get(at)
            .filter(|cell| !cell.is_repeated)
            .map_or("", name_in)
    };
    let over = |at: usize| {
        upper
            .iter()
            .take(at + 1)
            .map(name_in)
            .rfind(|text| !text.is_empty())
            .unwrap_or_default()
    };
    let is_a_part = |at: usize| {
        names::loosely(own(at)).is_some_and(|loose| matches!(loose.used_as, FamilyName | GivenName))
            || ["од", "до", "from", "to"].contains(&own(at).to_lowercase().as_str())
    };
    let is_known =
        |at: usize| own(at).is_empty() || names::exactly(own(at)).is_some() || is_a_part(at);
    let name = |at: usize| match own(at) {
        "" => upper.get(at).map_or("", name_in).to_owned(),
        own if is_a_part(at) => format!("{} {own}", over(at)),
        own => own.to_owned(),
    };
    let columns = 0..upper.len().max(lower.len());
    (columns.clone().all(is_known) && columns.clone().filter(|at| !own(*at).is_empty()).count() > 1)
        .then(|| columns.map(name).collect())
}

/// The header that starts in this row, if at least two of its column names are known.
pub fn at(rows: &[Row], start: usize) -> Option<Header> {
    let (_, cells) = rows.get(start)?;
    let of = |names: Vec<String>, height| {
        let mut header = Header {
            start,
            height,
            uses: uses(&names),
            names,
            is_named: false,
        };
        header.is_named = header.has(RecordField::Title) || header.is_ours();
        Some(header).filter(|header| header.known() + usize::from(header.is_ours()) > 1)
    };
    let alone = of(
        cells.iter().map(|cell| name_in(cell).to_owned()).collect(),
        1,
    )?;
    rows.get(start + 1)
        .and_then(|(_, lower)| of(in_two_rows(cells, lower)?, 2))
        .filter(|both| both.known() >= alone.known())
        .or(Some(alone))
}
