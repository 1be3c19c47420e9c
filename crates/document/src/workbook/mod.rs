//! Reads spreadsheet files.

pub mod ods;
pub mod xls;
pub mod xlsx;

use bmj_model::Message;

use crate::builder::Builder;
use crate::line::Format;
use crate::sheet::Sheet;

/// Writes each row as a line, so that a workbook without a column per field is read as a volume.
pub fn write_rows(sheets: &[Sheet], builder: &mut Builder) -> Result<(), Message> {
    for sheet in sheets.iter().filter(|sheet| !sheet.rows.is_empty()) {
        if sheet.is_hidden {
            builder.notices.push(
                Message::new("problem-hidden-sheet").with("sheet", bmj_text::tidy(&sheet.name)),
            );
        }
        for (_, cells) in sheet.rows.iter().filter(|_| !sheet.is_hidden) {
            builder.text(
                &Vec::from_iter(cells.iter().map(|cell| cell.text.as_str())).join("\t"),
                &Format::default(),
            );
            builder.end_paragraph();
            builder.check_size()?;
        }
    }
    Ok(())
}
