//! Gathers a page's glyphs into words.

use std::sync::Arc;

use bmj_model::Message;
use bmj_text::LegacyFont;
use lopdf::{Dictionary, Object};

use super::font::Font;
use super::limits;

/// A gap of more ems than this is a space.
pub const SPACE: f32 = 0.14;

/// The accents that TeX draws before their letter, each with its combining form.
const ACCENTS: [(char, char); 10] = [
    ('`', '\u{300}'),
    ('´', '\u{301}'),
    ('ˆ', '\u{302}'),
    ('˜', '\u{303}'),
    ('¯', '\u{304}'),
    ('˘', '\u{306}'),
    ('˙', '\u{307}'),
    ('¨', '\u{308}'),
    ('˝', '\u{30b}'),
    ('ˇ', '\u{30c}'),
];

/// A word, or the part of one that is in one font. Places are in points, and `y` grows downwards.
#[derive(Clone, Default)]
pub struct Word {
    pub text: String,
    pub family: Arc<str>,
    pub italic: bool,
    pub left: f32,
    pub right: f32,
    pub y: f32,
    pub size: f32,
    /// A space was drawn before it.
    pub after_space: bool,
    /// The direction of writing, in quarter turns.
    turns: usize,
}

/// The words of the page that is being drawn.
#[derive(Default)]
pub struct Words {
    words: Vec<Word>,
    after_space: bool,
    is_damaged: bool,
    /// How many marked-content sequences (the PDF's tagged spans) are open.
    marks: usize,
    /// The depth of the open sequence that replaces its glyphs' text, and the replacement until it is written.
    replacement: Option<(usize, String)>,
}

fn push_letters(word: &mut String, text: &str) {
    for letter in text.chars() {
        match letter {
            'ﬀ' => word.push_str("ff"),
            'ﬁ' => word.push_str("fi"),
            'ﬂ' => word.push_str("fl"),
            'ﬃ' => word.push_str("ffi"),
            'ﬄ' => word.push_str("ffl"),
            '\u{ad}' | '\u{2010}' | '\u{2011}' => word.push('-'),
            _ => word.push(letter),
        }
    }
}

impl Words {
    /// Starts a marked sequence, which can replace its glyphs' text or mark it as a running head.
    pub fn open_mark(&mut self, properties: Option<&Dictionary>) {
        self.marks += 1;
        let text = |properties: &Dictionary| match properties.get(b"ActualText") {
            _ if properties.has_type(b"Pagination") => Some(String::new()),
            Ok(text @ Object::String(..)) => lopdf::decode_text_string(text).ok(),
            _ => None,
        };
        if self.replacement.is_none() {
            self.replacement = properties.and_then(text).map(|text| (self.marks, text));
        }
    }

    /// Ends the innermost marked sequence.
    pub fn close_mark(&mut self) {
        self.replacement.take_if(|(depth, _)| *depth == self.marks);
        self.marks = self.marks.saturating_sub(1);
    }

    pub fn note_damage(&mut self) {
        self.is_damaged = true;
    }

    /// Adds a glyph that is `width` ems wide, and whose em square `place` maps to the page. Returns
    /// the memory used, in bytes.
    pub fn add(
        &mut self,
        text: &str,
        font: &Font,
        place: [f32; 6],
        width: f32,
    ) -> Result<usize, Message> {
        let replaced = self
            .replacement
            .as_mut()
            .map(|(_, text)| std::mem::take(text));
        let text = replaced.as_deref().unwrap_or(text);
        let [mut a, mut b, mut c, mut d, mut x, mut y] = place;
        let mut turns = 0;
        while turns < 4 && b.abs() > 0.2 * a {
            (a, b, c, d, x, y, turns) = (b, -a, d, -c, y, -x, turns + 1);
        }
        let (size, right) = (d.abs(), x + width * a);
        // Glyphs are dropped if they are diagonal, as in a watermark, or tiny, or far off the page.
        if turns == 4 || size < 0.5 || ![x, y, size, right].iter().all(|it| it.abs() < 1e6) {
            return Ok(1);
        } else if !text.is_empty() && text.trim().is_empty() {
            self.after_space = true;
            return Ok(1);
        }
        let glyph = Word {
            text: String::new(),
            family: font.family.clone(),
            italic: font.italic || (b + c).abs() > 0.15 * size,
            left: x,
            right,
            y: -y,
            size,
            after_space: std::mem::take(&mut self.after_space),
            turns,
        };
        let count = self.words.len();
        self.join(glyph, text);
        if self.words.len() > limits::PAGE_WORDS {
            return Err(limits::too_large());
        }
        Ok(2 * text.len() + (self.words.len() - count) * 2 * size_of::<Word>())
    }

    fn join(&mut self, mut glyph: Word, text: &str) {
        let touches = |last: &&mut Word| {
            !glyph.after_space
                && (last.turns, last.italic, &last.family)
                    == (glyph.turns, glyph.italic, &glyph.family)
                && (last.y - glyph.y).abs() < 0.3 * glyph.size
                && (-0.9..SPACE).contains(&((glyph.left - last.right) / glyph.size))
        };
        if let Some(last) = self.words.last_mut().filter(touches) {
            let overlaps = last.right - glyph.left > 0.2 * glyph.size;
            let accent = ACCENTS
                .iter()
                .find(|(accent, _)| overlaps && last.text.ends_with(*accent));
            if let Some((_, combining)) = accent {
                last.text.pop();
                last.text
                    .extend([text.replace('ı', "i"), combining.to_string()]);
                last.y = glyph.y;
            } else {
                push_letters(&mut last.text, text);
            }
            last.right = last.right.max(glyph.right);
        } else if !text.is_empty() {
            push_letters(&mut glyph.text, text);
            self.words.push(glyph);
        }
    }

    /// The words in the page's main direction. Damage shows as U+FFFD, which gives a warning.
    pub fn finish(mut self) -> Vec<Word> {
        let count = |turns| self.words.iter().filter(|word| word.turns == turns).count();
        let main = (0..4).rev().max_by_key(|turns| count(*turns));
        self.words.retain(|word| Some(word.turns) == main);
        if self.is_damaged {
            if self.words.is_empty() {
                self.words.push(Word {
                    size: 1.0,
                    ..Word::default()
                });
            }
            if let Some(last) = self.words.last_mut() {
                last.text.push('\u{fffd}');
            }
        }
        self.words.shrink_to_fit();
        self.words
    }
}

/// Whether there is text, and the fonts map most of its glyphs to Unicode.
pub fn are_readable<'a>(words: impl Iterator<Item = &'a Word>) -> bool {
    let (mut known, mut unknown) = (0, 0);
    for word in words {
        for letter in word.text.chars() {
            match letter {
                '\u{f020}'..='\u{f0ff}' if LegacyFont::of_family(&word.family).is_some() => {
                    known += 1
                }
                '\0'..'\t' | '\u{e}'..' ' | '\u{e000}'..='\u{f8ff}' | '\u{fffd}' => unknown += 1,
                _ if letter.is_alphabetic() => known += 1,
                _ => {}
            }
        }
    }
    known > 2 * unknown
}
