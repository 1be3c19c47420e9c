//! The fonts, styles and formatted stretches of a .doc.

use std::ops::Range;
use std::rc::Rc;

use crate::bytes::Bytes;

/// The formatting of a run or a paragraph.
#[derive(Clone, Copy, Default)]
pub struct Properties {
    pub italic: bool,
    pub is_raised: bool,
    pub is_hidden: bool,
    pub is_deleted: bool,
    pub font: usize,
    /// The font and the code of a character put in through Insert Symbol.
    pub symbol: Option<(usize, u16)>,
    pub list: u32,
    pub level: usize,
    pub in_table: bool,
    pub ends_row: bool,
    /// At a row's end, a bit for each cell that is merged with the one above.
    pub merged_cells: u64,
}

/// The code and operand of each property in a list. [MS-DOC] calls one a "sprm".
fn sprms(mut list: Bytes<'_>) -> impl Iterator<Item = (usize, Bytes<'_>)> {
    std::iter::from_fn(move || {
        let code = list.number(2)?;
        let length = match code >> 13 {
            0 | 1 => 1,
            3 => 4,
            6 if code == 0xd608 => list.number(2)?.checked_sub(1)?,
            6 => list.number(1)?,
            7 => 3,
            _ => 2,
        };
        Some((code, list.take(length)?))
    })
}

#[derive(Default)]
struct Style<'a> {
    base: usize,
    lists: Vec<Bytes<'a>>,
}

/// The style sheet of a .doc, which its paragraphs and runs refer to.
pub struct Styles<'a> {
    all: Vec<Style<'a>>,
    default_font: usize,
}

impl<'a> Styles<'a> {
    /// Reads the style sheet; `None` if it is damaged.
    pub fn read(mut sheet: Bytes<'a>) -> Option<Styles<'a>> {
        let header = sheet.counted(2)?;
        let fixed_part = header.number_at(2, 2)?;
        let style = |whole: Bytes<'a>| {
            let (kind_and_base, mut rest) = (whole.number_at(2, 2)?, whole.from(fixed_part)?);
            let name = rest.number(2)?;
            rest.take(2 * name + 2)?;
            let mut next = || {
                rest.counted(2)
                    .inspect(|list| _ = rest.take(list.0.len() % 2))
            };
            let lists = match kind_and_base & 15 {
                1 => vec![next()?.from(2)?, next().unwrap_or_default()],
                2 => vec![next()?],
                _ => Vec::new(),
            };
            Some(Style {
                base: kind_and_base >> 4,
                lists,
            })
        };
        let none = || Style {
            base: usize::MAX,
            lists: Vec::new(),
        };
        let all = (0..header.number_at(0, 2)?)
            .map(|_| Some(style(sheet.counted(2)?).unwrap_or_else(none)))
            .collect::<Option<_>>()?;
        Some(Styles {
            all,
            default_font: header.number_at(12, 2)?,
        })
    }

    fn apply_style(&self, style: usize, properties: &mut Properties) {
        const LONGEST_CHAIN: usize = 20;
        let chain: Vec<_> =
            std::iter::successors(self.all.get(style), |style| self.all.get(style.base))
                .take(LONGEST_CHAIN)
                .collect();
        chain
            .iter()
            .rev()
            .flat_map(|style| &style.lists)
            .for_each(|list| apply(*list, properties));
    }

    /// A paragraph's properties. `own` is its style's number, followed by its direct formatting.
    pub fn of_paragraph(&self, mut own: Bytes<'_>) -> Properties {
        let mut properties = Properties {
            font: self.default_font,
            ..Properties::default()
        };
        self.apply_style(own.number(2).unwrap_or(0), &mut properties);
        apply(own, &mut properties);
        properties
    }

    /// A run's properties: those given, then its character style's, then its own.
    pub fn of_run(&self, own: Bytes<'_>, mut properties: Properties) -> Properties {
        if let Some(style) = sprms(own)
            .find(|(code, _)| *code == 0x4a30)
            .and_then(|(_, style)| style.number_at(0, 2))
        {
            self.apply_style(style, &mut properties);
        }
        apply(own, &mut properties);
        properties
    }
}

/// A row's definition has its cells' edges, and then 20 bytes about each cell.
fn merged_cells(mut definition: Bytes<'_>) -> Option<u64> {
    let count = definition.number(1)?.min(63);
    let cells = definition.from(2 * (count + 1))?;
    Some(
        (0..count)
            .filter(|at| {
                cells
                    .number_at(20 * at, 2)
                    .is_some_and(|flags| flags >> 5 & 3 == 1)
            })
            .map(|at| 1 << at)
            .sum(),
    )
}

fn apply(list: Bytes<'_>, properties: &mut Properties) {
    for (code, operand) in sprms(list) {
        let value = operand.number_at(0, operand.0.len().min(2)).unwrap_or(0);
        // The operand 0x80 keeps the style's value, and 0x81 inverts it.
        let toggle = |inherited: bool| {
            if value >= 0x80 {
                inherited != (value == 0x81)
            } else {
                value == 1
            }
        };
        match code {
            0x0836 => properties.italic = toggle(properties.italic),
            0x083c => properties.is_hidden = toggle(properties.is_hidden),
            0x0800 => properties.is_deleted = toggle(properties.is_deleted),
            0x2a48 => properties.is_raised = value == 1,
            0xd608 => properties.merged_cells = merged_cells(operand).unwrap_or(0),
            0xd62b if value >> 8 == 1 => properties.merged_cells |= 1 << (value & 63),
            0x4a4f => properties.font = value,
            0x6a09 => properties.symbol = operand.number_at(2, 2).map(|code| (value, code as u16)),
            0x460b => properties.list = value as u32,
            0x260a => properties.level = value,
            0x2416 => properties.in_table = value != 0,
            0x2417 => properties.ends_row = value != 0,
            _ => {}
        }
    }
}

/// The names of the document's fonts, in the order of their numbers.
pub fn fonts(mut table: Bytes<'_>) -> Option<Vec<Rc<str>>> {
    const NAME: usize = 39;
    let count = table.take(4)?.number(2)?;
    let name = |font: Bytes<'_>| {
        Some(
            String::from_utf16_lossy(
                &font
                    .from(NAME)?
                    .units()
                    .take_while(|unit| *unit != 0)
                    .collect::<Vec<_>>(),
            )
            .into(),
        )
    };
    (0..count)
        .map(|_| name(table.counted(1)?))
        .collect::<Option<Vec<_>>>()
        .filter(|fonts| !fonts.is_empty())
}

/// Stretches of the document stream, each with its own properties.
pub struct Stretches<'a>(Vec<(Range<usize>, Bytes<'a>)>);

impl<'a> Stretches<'a> {
    /// Reads the pages that hold the formatting of paragraphs, or else that of characters.
    pub fn read(pages: Bytes<'a>, stream: Bytes<'a>, of_paragraphs: bool) -> Option<Stretches<'a>> {
        const PAGE: usize = 512;
        let item_size = if of_paragraphs { 13 } else { 1 };
        let mut stretches = Vec::new();
        for (_, page) in pages.ranges(4).take(stream.0.len() / PAGE) {
            let page = stream
                .from((page.number_at(0, 4)? & 0x3f_ffff) * PAGE)?
                .take(PAGE)?;
            let count = page.number_at(PAGE - 1, 1)?;
            for (range, item) in { page }
                .take(4 + count * (4 + item_size))?
                .ranges(item_size)
            {
                let offset = 2 * item.number_at(0, 1)?;
                let mut own = page.from(offset)?;
                let length = match (offset, own.number(1)?) {
                    (0, _) => 0,
                    (_, 0) if of_paragraphs => 2 * own.number(1)?,
                    (_, words) if of_paragraphs => 2 * words - 1,
                    (_, length) => length,
                };
                stretches.push((range, own.take(length)?));
            }
        }
        stretches.sort_by_key(|(range, _)| range.start);
        Some(Stretches(stretches))
    }

    /// The properties at an offset, and where they end.
    pub fn at(&self, offset: usize) -> (Bytes<'a>, usize) {
        let found = self
            .0
            .get(self.0.partition_point(|(range, _)| range.end <= offset));
        found.map_or((Bytes::default(), usize::MAX), |(range, own)| {
            (*own, range.end)
        })
    }
}
