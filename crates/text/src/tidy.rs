//! The one form in which text is stored.

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// The superscript forms of the digits 0 to 9.
pub const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Whether the character is a soft hyphen, or a zero-width or direction mark. These get into a text by accident.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
        || matches!(c, '\u{fffe}' | '\u{ffff}')
}

/// Whether it is a hyphen, a dash of any length or a minus sign.
pub fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}')
}

/// The text with its accents joined to their letters, as far as Unicode can (NFC).
pub fn composed(text: &str) -> String {
    text.nfc().collect()
}

/// Applies [`tidy`] to each paragraph. An empty line separates paragraphs, and any other line break becomes a space.
pub fn tidy_paragraphs(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\u{2029}', "\n\n");
    let lines: Vec<String> = text.split(['\n', '\r']).map(tidy).collect();
    let paragraphs = lines
        .split(String::is_empty)
        .filter(|lines| !lines.is_empty());
    paragraphs
        .map(|lines| lines.join(" "))
        .collect::<Vec<_>>()
        .join("\n\n")
}

/// The paragraphs of a text that [`tidy_paragraphs`] has made.
pub fn paragraphs(text: &str) -> impl Iterator<Item = &str> {
    text.split("\n\n").filter(|paragraph| !paragraph.is_empty())
}

/// The text as it is stored: NFC, on one line, with single plain spaces and no invisible or control
/// characters.
pub fn tidy(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_whitespace() {
            if !out.is_empty() && !out.ends_with(' ') {
                out.push(' ');
            }
        } else if !c.is_control() && !is_invisible(c) {
            out.push(c);
        }
    }
    out.truncate(out.trim_end().len());
    if is_nfc_quick(out.chars()) == IsNormalized::Yes {
        out
    } else {
        out.nfc().collect()
    }
}
