//! Finds the rows whose cells do not stand under their headers. That happens when a cell with a
//! separator in it has lost its quotation marks, and was split.

use bmj_document::{Cell, Row};
use bmj_model::{ColumnUse, KEY_COLUMN};

use super::header::Header;

/// How the rows of a table are written.
#[derive(Clone, Copy)]
pub struct Layout {
    /// The table is text with separators. A workbook's rows end at their last filled cell instead.
    is_delimited: bool,
    /// The most common number of cells. Some programs end every row with a separator.
    usual_length: usize,
    /// The header has a space after each separator, so such a space in a row means nothing.
    is_spaced: bool,
}

fn starts_with_space(cell: &Cell) -> bool {
    cell.text.starts_with(' ') && !cell.trimmed().is_empty()
}

fn is_an_export_key(cell: &Cell) -> bool {
    cell.trimmed().starts_with("bmj-") && !cell.trimmed().contains(' ')
}

impl Layout {
    /// The layout of a table with this header and these first rows under it.
    pub fn of(header: &[Row], rows: &[Row], is_delimited: bool) -> Layout {
        let mut lengths = Vec::from_iter(rows.iter().map(|(_, cells)| cells.len()));
        lengths.sort_unstable();
        let usual = lengths.chunk_by(|a, b| a == b).rev();
        Layout {
            is_delimited,
            usual_length: usual.max_by_key(|run| run.len()).map_or(0, |run| run[0]),
            is_spaced: header.iter().flat_map(|row| &row.1).any(starts_with_space),
        }
    }

    /// Whether the row is longer than its header.
    pub fn is_shifted(self, header: &Header, cells: &[Cell]) -> bool {
        let is_filled_from = |at| cells.iter().skip(at).any(|it| !it.trimmed().is_empty());
        // A spreadsheet pads the header to the longest row, so its empty cells at the end do not count.
        let named = (header.names.iter().zip(&header.uses))
            .rposition(|(name, used_as)| !name.is_empty() || *used_as != ColumnUse::Extra)
            .map_or(0, |last| last + 1);
        let has_split_cell = !self.is_spaced && cells.iter().skip(1).any(starts_with_space);
        let has_moved_key = match header.names.iter().position(|name| name == KEY_COLUMN) {
            Some(at) => {
                !cells.get(at).is_some_and(is_an_export_key) && cells.iter().any(is_an_export_key)
            }
            None => cells.iter().skip(named).any(is_an_export_key),
        };
        let is_too_long = self.is_delimited
            && cells.len() > header.names.len()
            && (is_filled_from(header.names.len())
                || has_split_cell
                || cells.len() != self.usual_length);
        is_too_long || has_moved_key || has_split_cell && is_filled_from(named)
    }
}
