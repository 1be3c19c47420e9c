//! The text layer of a PDF. A PDF has only glyphs and their places, so words, lines, columns and
//! paragraphs are found here from the geometry.

mod columns;
mod content;
mod encoding;
mod file;
mod font;
mod font_name;
mod limits;
mod margins;
mod objects;
mod paragraphs;
mod rows;
mod words;

use bmj_model::Message;

use crate::builder::Builder;
use limits::no_text;

/// The parser recurses into nested objects, and the caller's stack can be small.
const STACK_SIZE: usize = 16 << 20;

/// Gives the text to the builder in reading order, without running heads and page numbers.
pub fn read(bytes: &[u8], builder: &mut Builder) -> Result<(), Message> {
    // The parser runs on its own thread, so that its panic becomes an error here.
    let pages = std::thread::scope(|scope| {
        std::thread::Builder::new()
            .stack_size(STACK_SIZE)
            .spawn_scoped(scope, || file::pages(bytes))
            .map_err(crate::archive::damaged)?
            .join()
            .map_err(|_| no_text())?
    })?;
    let mut pages: Vec<_> = pages.into_iter().map(rows::of).collect();
    margins::clear(&mut pages);
    if !words::are_readable(pages.iter().flatten().flat_map(|row| &row.words)) {
        return Err(no_text());
    }
    paragraphs::write(&columns::in_reading_order(pages), builder)
}
