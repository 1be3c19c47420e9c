//! A font: its family and slant, and each glyph's text and width.

use std::collections::BTreeMap;
use std::sync::Arc;

use bmj_model::Message;
use lopdf::{Dictionary, Document, Object};

use super::encoding::{self, UnicodeMap};
use super::font_name;
use super::limits::Budget;
use super::objects::{array, child, get, name, number};

const ITALIC_FLAG: u32 = 1 << 6;
const LONGEST_NAME: usize = 127;
/// The bytes that each font costs in the budget, apart from its Unicode map and its widths.
const FONT_BYTES: usize = 32 << 10;

/// What is needed of a font to read text that is set in it.
pub struct Font {
    pub family: Arc<str>,
    pub italic: bool,
    /// How many bytes a character code has.
    pub code_length: usize,
    map: UnicodeMap,
    encoding: Vec<Option<String>>,
    /// The key is a range's first code, and the value is its last code with the glyphs' width.
    widths: BTreeMap<u32, (u32, f32)>,
    default_width: Option<f32>,
    /// The widths' unit, in ems.
    unit: f32,
}

impl Font {
    /// Reads a font's dictionary. Its embedded glyphs are not looked at.
    pub fn read(file: &Document, font: &Dictionary, budget: &mut Budget) -> Result<Font, Message> {
        let descendant = array(file, font, "DescendantFonts")
            .first()
            .and_then(|font| file.dereference(font).ok()?.1.as_dict().ok());
        let descriptor = child(file, descendant.unwrap_or(font), "FontDescriptor");
        let value = |of: Option<&Dictionary>, key| number(file, get(file, of?, key)?);
        let full_name = match name(file, font, "BaseFont") {
            b"" => descriptor.map_or(&[][..], |it| name(file, it, "FontName")),
            name => name,
        };
        let full_name = String::from_utf8_lossy(&full_name[..full_name.len().min(LONGEST_NAME)]);
        let unit = array(file, font, "FontMatrix").first();
        let mut read = Font {
            family: font_name::family(&full_name).into(),
            italic: font_name::is_italic(&full_name)
                || value(descriptor, "Flags").is_some_and(|flags| flags as u32 & ITALIC_FLAG != 0)
                || value(descriptor, "ItalicAngle").is_some_and(|angle| angle.abs() > 5.0),
            code_length: if descendant.is_some() { 2 } else { 1 },
            map: UnicodeMap::of(file, font, budget)?,
            encoding: Vec::new(),
            widths: BTreeMap::new(),
            default_width: full_name.contains("Courier").then_some(600.0),
            unit: unit.and_then(|unit| number(file, unit)).unwrap_or(0.001),
        };
        budget.spend(FONT_BYTES)?;
        if let Some(descendant) = descendant {
            read.default_width = value(Some(descendant), "DW").or(Some(1000.0));
            read.add_width_ranges(file, array(file, descendant, "W"), budget)?;
        } else {
            read.encoding = encoding::one_byte(file, font);
            let first = value(Some(font), "FirstChar").unwrap_or(0.0) as u32;
            read.add_widths(file, first, array(file, font, "Widths"), budget)?;
        }
        Ok(read)
    }

    fn add_widths(
        &mut self,
        file: &Document,
        first: u32,
        widths: &[Object],
        budget: &mut Budget,
    ) -> Result<(), Message> {
        for (code, width) in (first..=0xffff).zip(widths) {
            self.widths
                .insert(code, (code, number(file, width).unwrap_or(0.0)));
        }
        budget.spend(32 * widths.len())
    }

    /// Reads a font's `W` array, whose entries are `first [width width …]` or `first last width`.
    fn add_width_ranges(
        &mut self,
        file: &Document,
        mut entries: &[Object],
        budget: &mut Budget,
    ) -> Result<(), Message> {
        budget.spend(32 * entries.len())?;
        let value = |object| number(file, object).unwrap_or(0.0);
        while let [first, second, rest @ ..] = entries {
            entries = rest;
            if let Ok((_, Object::Array(widths))) = file.dereference(second) {
                self.add_widths(file, value(first) as u32, widths, budget)?;
            } else if let Some(width) = entries.split_off_first() {
                self.widths
                    .insert(value(first) as u32, (value(second) as u32, value(width)));
            }
        }
        Ok(())
    }

    /// The glyph's text, which is U+FFFD if the font does not say, and its width in ems.
    pub fn glyph(&self, code: u32) -> (String, f32) {
        let text = (self.map.text(code))
            .or_else(|| self.encoding.get(code as usize)?.clone())
            .unwrap_or_else(|| '\u{fffd}'.into());
        let range = self.widths.range(..=code).next_back();
        let width = range
            .and_then(|(_, (last, width))| (code <= *last).then_some(*width))
            .or(self.default_width)
            .map_or_else(|| usual_width(&text), |width| width * self.unit);
        (text, width)
    }
}

/// Estimates a width as in Times or Helvetica, because the standard fonts need not state theirs.
fn usual_width(text: &str) -> f32 {
    match text.chars().next().unwrap_or(' ') {
        ' ' | '.' | ',' | ':' | ';' | '/' | '|' | 'i' | 'j' | 'l' | 't' => 0.27,
        'f' | 'r' | 'I' | '(' | ')' | '[' | ']' | '-' => 0.33,
        'm' | 'w' | 'M' | 'W' => 0.8,
        letter if letter.is_uppercase() => 0.68,
        _ => 0.5,
    }
}
