//! The body and the text boxes of a Word 97–2003 document ([MS-DOC]). Headers and notes are not
//! read.
//!
//! Legacy fonts are the reason for this reader: without each run's font the text would be
//! gibberish, so a file whose fonts cannot be read is refused.

mod formatting;
mod lists;

use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use std::ops::Range;
use std::rc::Rc;

use bmj_model::Message;

use super::numbering::Lists;
use crate::archive::damaged;
use crate::builder::Builder;
use crate::bytes::Bytes;
use crate::line::Format;
use formatting::{Properties, Stretches, Styles};

const WORD_97: usize = 0xc1;

/// Gives the body's text to the builder. A file with a password or from before Word 97 is refused.
/// For another program's file, `refusal` chooses the error by the names of the file's streams.
pub fn read(
    file: &[u8],
    builder: &mut Builder,
    refusal: impl Fn(&dyn Fn(&str) -> bool) -> Option<Message>,
) -> Result<(), Message> {
    let mut container = cfb::CompoundFile::open(Cursor::new(file)).map_err(damaged)?;
    if container.exists("EncryptedPackage") {
        return Err(Message::new("error-file-password"));
    } else if !container.exists("WordDocument") {
        return Err(refusal(&|name| container.exists(name))
            .unwrap_or(Message::new("error-file-other-office")));
    }
    let mut stream = |name: &str| {
        let mut content = Vec::new();
        container
            .open_stream(name)
            .and_then(|stream| stream.take(file.len() as u64).read_to_end(&mut content))
            .map(|_| content)
            .map_err(damaged)
    };
    let main = stream("WordDocument")?;
    let flags = Bytes(&main).number_at(0x0a, 2).unwrap_or(0);
    if flags & 0x100 != 0 {
        return Err(Message::new("error-file-password"));
    } else if Bytes(&main).number_at(2, 2) < Some(WORD_97) {
        return Err(Message::new("error-file-old-word"));
    }
    let table = stream(if flags & 0x200 != 0 {
        "1Table"
    } else {
        "0Table"
    })?;
    Document::open(Bytes(&main), Bytes(&table))
        .ok_or(Message::new("error-file-old-word"))?
        .write(builder)
}

/// A stretch of the text: where it is in the stream, and how many bytes a character has.
struct Piece {
    characters: Range<usize>,
    bytes: Range<usize>,
    width: usize,
}

struct Document<'a> {
    main: Bytes<'a>,
    pieces: Vec<Piece>,
    fonts: Vec<Rc<str>>,
    styles: Styles<'a>,
    runs: Stretches<'a>,
    paragraphs: Stretches<'a>,
    lists: Lists,
    /// The characters of each text box, by the number of its shape.
    boxes: BTreeMap<usize, Range<usize>>,
    /// The numbers of the shapes that are anchored in the body, in reverse order.
    shapes: Vec<usize>,
}

fn pieces(mut table: Bytes<'_>, main: Bytes<'_>) -> Option<Vec<Piece>> {
    while table.number(1)? == 1 {
        table.counted(2)?;
    }
    let piece = |(characters, item): (Range<usize>, Bytes<'_>)| {
        let stored = item.number_at(2, 4)?;
        let (start, width) = if stored & 1 << 30 != 0 {
            ((stored & !(1 << 30)) / 2, 1)
        } else {
            (stored, 2)
        };
        let bytes = start..start + width * characters.len();
        main.0.get(bytes.clone()).map(|_| Piece {
            characters,
            bytes,
            width,
        })
    };
    let pieces: Vec<Piece> = table
        .counted(4)?
        .ranges(8)
        .map(piece)
        .collect::<Option<_>>()?;
    (pieces.iter().map(|piece| piece.bytes.len()).sum::<usize>() <= main.0.len()).then_some(pieces)
}

impl<'a> Document<'a> {
    fn open(main: Bytes<'a>, table: Bytes<'a>) -> Option<Document<'a>> {
        // The header lists where each structure is in the table stream.
        let from = |index: usize| table.from(main.number_at(0x9a + 8 * index, 4)?);
        let part = |index: usize| from(index)?.take(main.number_at(0x9e + 8 * index, 4)?);
        // The body, the footnotes, the headers, the comments and the endnotes come before the boxes.
        let start: usize = [0x4c, 0x50, 0x54, 0x5c, 0x60]
            .iter()
            .filter_map(|at| main.number_at(*at, 4))
            .sum();
        let boxes = part(56)
            .unwrap_or_default()
            .ranges(22)
            .filter(|(_, about)| about.number_at(8, 2) == Some(0));
        let boxes = boxes.filter_map(|(own, about)| {
            Some((about.number_at(14, 4)?, start + own.start..start + own.end))
        });
        let mut shapes = Vec::from_iter(
            part(40)
                .unwrap_or_default()
                .ranges(26)
                .filter_map(|(_, shape)| shape.number_at(0, 4)),
        );
        shapes.reverse();
        Some(Document {
            boxes: boxes.collect(),
            shapes,
            pieces: pieces(part(33)?, main)?,
            fonts: formatting::fonts(part(15)?)?,
            styles: Styles::read(part(1)?)?,
            runs: Stretches::read(part(12)?, main, false)?,
            paragraphs: Stretches::read(part(13)?, main, true)?,
            lists: if part(73)?.0.is_empty() {
                Lists::default()
            } else {
                lists::read(from(73)?, from(74)?)?
            },
            main,
        })
    }

    fn write(mut self, builder: &mut Builder) -> Result<(), Message> {
        self.write_part(0..self.main.number_at(0x4c, 4).unwrap_or(0), builder)?;
        // The text boxes in a group of shapes have no anchor in the body, so they are written last.
        std::mem::take(&mut self.boxes)
            .into_values()
            .try_for_each(|text| self.write_box(text, builder))
    }

    fn write_box(
        &mut self,
        characters: Range<usize>,
        builder: &mut Builder,
    ) -> Result<(), Message> {
        let shapes = std::mem::take(&mut self.shapes);
        builder.open_box();
        // A box that is cut short is no reason to refuse the body.
        self.write_part(characters, builder).ok();
        builder.close_box();
        self.shapes = shapes;
        builder.check_size()
    }

    /// Where these characters are in the stream, and how many bytes each has.
    fn stretches(&self, wanted: &Range<usize>) -> Vec<(Range<usize>, usize)> {
        let first = self
            .pieces
            .partition_point(|piece| piece.characters.end <= wanted.start);
        let within = |Piece {
                          characters,
                          bytes,
                          width,
                      }: &Piece| {
            let offset = |at: usize| {
                bytes.start + width * at.min(characters.end).saturating_sub(characters.start)
            };
            (offset(wanted.start)..offset(wanted.end), *width)
        };
        self.pieces[first..]
            .iter()
            .take_while(|piece| piece.characters.start < wanted.end)
            .map(within)
            .collect()
    }

    fn write_part(
        &mut self,
        characters: Range<usize>,
        builder: &mut Builder,
    ) -> Result<(), Message> {
        let mut output = Output {
            builder,
            fields: Vec::new(),
        };
        // A paragraph's properties are those at its last character, so its runs wait for that.
        let mut waiting: Vec<(String, Bytes<'_>)> = Vec::new();
        for (bytes, width) in &self.stretches(&characters) {
            let mut start = bytes.start;
            while start < bytes.end {
                let ((own, run_end), (of_paragraph, paragraph_end)) =
                    (self.runs.at(start), self.paragraphs.at(start));
                let end = start
                    + (bytes
                        .end
                        .min(run_end)
                        .min(paragraph_end)
                        .saturating_sub(start))
                    .max(1)
                    .next_multiple_of(*width);
                let stored = self.main.0.get(start..end).unwrap_or_default();
                let encoding = if *width == 1 {
                    encoding_rs::WINDOWS_1252
                } else {
                    encoding_rs::UTF_16LE
                };
                for text in encoding
                    .decode_without_bom_handling(stored)
                    .0
                    .split_inclusive(['\r', '\u{7}'])
                {
                    waiting.push((text.to_owned(), own));
                    if text.ends_with(['\r', '\u{7}']) {
                        let paragraph = self.styles.of_paragraph(of_paragraph);
                        if !self.styles.of_run(own, paragraph).is_deleted {
                            output
                                .builder
                                .label(&self.lists.next_label(paragraph.list, paragraph.level));
                        }
                        let anchors: usize = waiting
                            .iter()
                            .map(|(text, _)| text.matches('\u{8}').count())
                            .sum();
                        for (text, own) in waiting.drain(..) {
                            output.run(&text, self.styles.of_run(own, paragraph), &self.fonts);
                        }
                        for _ in 0..anchors {
                            if let Some(text) = self
                                .shapes
                                .pop()
                                .and_then(|shape| self.boxes.remove(&shape))
                            {
                                self.write_box(text, output.builder)?;
                            }
                        }
                    }
                    output.builder.check_size()?;
                }
                start = end;
            }
        }
        waiting
            .is_empty()
            .then_some(())
            .ok_or(Message::new("error-file-truncated"))
    }
}

struct Output<'a> {
    builder: &'a mut Builder,
    /// For each open field, whether its instruction is still going on.
    fields: Vec<bool>,
}

impl Output<'_> {
    fn run(&mut self, text: &str, properties: Properties, fonts: &[Rc<str>]) {
        let format = Format {
            italic: properties.italic,
            raised: properties.is_raised,
            font: fonts
                .get(properties.symbol.map_or(properties.font, |(font, _)| font))
                .cloned(),
        };
        for c in text.chars().filter(|_| !properties.is_deleted) {
            match c {
                '\u{13}' if self.fields.len() < 100 => self.fields.push(true),
                '\u{14}' => self
                    .fields
                    .last_mut()
                    .into_iter()
                    .for_each(|in_instruction| *in_instruction = false),
                '\u{15}' => self.fields.truncate(self.fields.len().saturating_sub(1)),
                '\u{7}' if properties.ends_row => {
                    (0..64)
                        .filter(|at| properties.merged_cells >> at & 1 == 1)
                        .for_each(|at| self.builder.merge_upwards(Some(at)));
                    self.builder.start_row();
                }
                '\u{7}' => {
                    self.builder.end_paragraph();
                    self.builder.end_cell();
                }
                '\r' if properties.in_table => self.builder.end_paragraph(),
                '\r' => self.builder.end_paragraph_outside_tables(),
                _ if properties.is_hidden || self.fields.contains(&true) => {}
                '\u{b}' | '\u{c}' | '\u{e}' => self.builder.line_break(),
                '\u{1e}' => self.builder.text("-", &format),
                '\u{1f}' => self.builder.text("\u{ad}", &format),
                // These characters only anchor pictures, notes and comments.
                '\0'..='\u{8}' => {}
                _ => {
                    let symbol = properties
                        .symbol
                        .and_then(|(_, code)| char::from_u32(code.into()));
                    self.builder
                        .text(symbol.unwrap_or(c).encode_utf8(&mut [0; 4]), &format);
                }
            }
        }
    }
}
