//! Which text a font's character codes stand for.

use std::collections::BTreeMap;

use bmj_model::Message;
use lopdf::content::Content;
use lopdf::{Dictionary, Document, Object, dictionary};

use super::limits::Budget;
use super::objects::{array, child, get, name};

/// The most UTF-16 units in a glyph's text, and the longest name of a glyph.
const LONGEST_TEXT: usize = 32;

/// A font's `ToUnicode` map. The key is a range's first code, and the value is the range's last
/// code with the text of its first code.
#[derive(Default)]
pub struct UnicodeMap(BTreeMap<u32, (u32, Vec<u16>)>);

/// The bytes as a big-endian number.
pub fn code_of(bytes: &[u8]) -> u32 {
    (bytes.iter()).fold(0, |code, byte| code << 8 | u32::from(*byte))
}

impl UnicodeMap {
    /// Reads the font's map. It is empty if the font has none.
    pub fn of(file: &Document, font: &Dictionary, budget: &mut Budget) -> Result<Self, Message> {
        let mut map = UnicodeMap::default();
        let Some(Object::Stream(stream)) = get(file, font, "ToUnicode") else {
            return Ok(map);
        };
        let content = budget.unpack(stream)?.unwrap_or_default();
        // After its header, a map has the syntax of drawing instructions.
        let start = content.windows(7).position(|word| word == b"beginbf");
        for section in Content::decode_iter(&content[start.unwrap_or(0)..]).map_while(Result::ok) {
            let (length, last) = match section.operator.as_str() {
                "endbfchar" => (2, 0),
                "endbfrange" => (3, 1),
                _ => continue,
            };
            for entry in section.operands.chunks_exact(length) {
                let code = |at: usize| code_of(entry[at].as_str().unwrap_or_default());
                match &entry[length - 1] {
                    Object::Array(texts) => {
                        for (code, text) in (code(0)..=code(last)).zip(texts) {
                            map.add(code, code, text, budget)?;
                        }
                    }
                    text => map.add(code(0), code(last), text, budget)?,
                }
            }
        }
        Ok(map)
    }

    fn add(
        &mut self,
        first: u32,
        last: u32,
        text: &Object,
        budget: &mut Budget,
    ) -> Result<(), Message> {
        let units = text.as_str().unwrap_or_default().chunks(2);
        let units = units.take(LONGEST_TEXT).map(|unit| code_of(unit) as u16);
        self.0.insert(first, (last, units.collect()));
        budget.spend(4 * LONGEST_TEXT)
    }

    pub fn text(&self, code: u32) -> Option<String> {
        let (first, (last, units)) = self.0.range(..=code).next_back()?;
        let mut units = (code <= *last).then(|| units.clone())?;
        if let Some(unit) = units.last_mut() {
            *unit = unit.wrapping_add((code - first) as u16);
        }
        Some(String::from_utf16_lossy(&units))
    }
}

/// The text of each of the codes in an encoding that the parser knows.
fn decoded(file: &Document, encoding: Object, last: u8) -> Vec<Option<String>> {
    let font = dictionary! { "Type" => "Font", "Encoding" => encoding };
    let encoding = font.get_font_encoding(file).ok();
    let text = |code| encoding.as_ref()?.bytes_to_string(&[code]).ok();
    (0..=last)
        .map(|code| text(code).filter(|text| !text.is_empty()))
        .collect()
}

/// The text for a glyph name such as `afii10017`, `uni0410`, `f_i` or `one.oldstyle`.
fn glyph_text(file: &Document, name: &[u8]) -> Option<String> {
    let name = str::from_utf8(name)
        .ok()
        .filter(|name| name.len() <= LONGEST_TEXT)?;
    let part_text = |part: &str| {
        let code = part
            .strip_prefix("uni")
            .map(|hex| u32::from_str_radix(hex, 16));
        if let Some(Ok(code)) = code {
            return char::from_u32(code).map(String::from);
        }
        // lopdf's table of glyph names is private, so the name is looked up through a one-glyph encoding.
        let encoding = dictionary! { "Differences" => vec![0.into(), part.into()] };
        decoded(file, encoding.into(), 0).pop()?
    };
    name.split('.').next()?.split('_').map(part_text).collect()
}

/// The text of each of a one-byte font's 256 codes, by the font's `Encoding`.
pub fn one_byte(file: &Document, font: &Dictionary) -> Vec<Option<String>> {
    let changed = child(file, font, "Encoding");
    let base = match changed.map_or(name(file, font, "Encoding"), |it| {
        name(file, it, "BaseEncoding")
    }) {
        b"" if name(file, font, "Subtype") == b"TrueType" => b"WinAnsiEncoding",
        b"" => b"StandardEncoding".as_slice(),
        base => base,
    };
    let mut texts = decoded(file, Object::Name(base.to_vec()), u8::MAX);
    let differences = changed.map_or(&[][..], |changed| array(file, changed, "Differences"));
    let mut code = 0;
    for item in differences.iter().take(2 * texts.len()) {
        match (item, texts.get_mut(code)) {
            (Object::Integer(first), _) => code = usize::try_from(*first).unwrap_or(usize::MAX),
            (Object::Name(name), Some(text)) => (*text, code) = (glyph_text(file, name), code + 1),
            _ => {}
        }
    }
    texts
}
