//! Cuts text into words and normalises them. The index stores this form, and the search calls it "as typed".

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::script::{Script, repair_look_alikes};
use crate::tidy::is_invisible;

/// A longer word is cut to this many letters, both in the index and in a query, so it is still found.
const LONGEST_WORD: usize = 200;

/// Whether the character is one of the many signs that are typed for an apostrophe.
pub fn is_apostrophe(c: char) -> bool {
    matches!(
        c,
        '\'' | '’'
            | '‘'
            | '‛'
            | '`'
            | '´'
            | '′'
            | '＇'
            | 'ʹ'
            | 'ʺ'
            | 'ʻ'
            | 'ʼ'
            | 'ʽ'
            | 'ʾ'
            | 'ʿ'
            | 'ˈ'
            | 'ˊ'
    )
}

/// Whether the mark belongs to a word when it is between letters. A double quote there is a hard sign: `ob"ekt`.
fn joins_letters(c: char) -> bool {
    is_apostrophe(c) || matches!(c, '"' | '”' | '″')
}

fn is_letter_or_digit(c: char) -> bool {
    c.is_ascii_alphanumeric()
        || matches!(c, '\u{400}'..='\u{481}')
        || (!c.is_ascii() && c.is_alphanumeric() && !is_apostrophe(c))
}

/// The byte ranges of the words. Accents and inner apostrophes belong to their word.
pub fn word_ranges(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut chars = text.char_indices();
    std::iter::from_fn(move || {
        let (start, first) = chars.find(|(_, c)| is_letter_or_digit(*c))?;
        let mut end = start + first.len_utf8();
        let mut after_apostrophe = false;
        for (at, c) in chars.by_ref() {
            if is_letter_or_digit(c) || (!c.is_ascii() && is_combining_mark(c)) {
                end = at + c.len_utf8();
                after_apostrophe = false;
            } else if joins_letters(c) && !after_apostrophe {
                after_apostrophe = true;
            } else if !is_invisible(c) {
                break;
            }
        }
        Some(start..end)
    })
}

/// The words of a text, each as [`normalise_into`] writes it.
pub fn words(text: &str) -> impl Iterator<Item = String> {
    word_ranges(text).map(|range| {
        let mut word = String::new();
        normalise_into(&text[range], &mut word);
        word
    })
}

/// Replaces `out` with the word in lower case, composed, in one script and without stress accents.
pub fn normalise_into(word: &str, out: &mut String) {
    out.clear();
    if word.len() <= LONGEST_WORD {
        if word.bytes().all(|b| b.is_ascii_alphanumeric()) {
            out.push_str(word);
            return out.make_ascii_lowercase();
        }
        if word
            .chars()
            .all(|c| matches!(c, '\u{401}'..='\u{45f}') && !matches!(c, 'Ѝ' | 'ѐ' | 'ѝ'))
        {
            return out.extend(word.chars().map(small_cyrillic));
        }
    }
    let visible = word
        .chars()
        .filter(|c| !is_invisible(*c))
        .map(|c| if joins_letters(c) { '\'' } else { c });
    let mut letters: Vec<char> = visible.nfkd().filter(|c| !c.is_whitespace()).collect();
    // LaTeX and PDF files spell í as a dotless ı with an accent.
    for at in 1..letters.len() {
        if letters[at - 1] == 'ı' && is_combining_mark(letters[at]) {
            letters[at - 1] = 'i';
        }
    }
    repair_look_alikes(&mut letters);
    let mut base = ' ';
    let kept = letters
        .into_iter()
        .flat_map(char::to_lowercase)
        .filter_map(|c| {
            if is_combining_mark(c) {
                return makes_a_letter(base, c).then_some(c);
            }
            base = c;
            Some(if c == 'ς' { 'σ' } else { c })
        });
    out.extend(kept.nfc().take(LONGEST_WORD));
}

/// Lower-cases a Cyrillic letter without Unicode's general tables, whose look-up measurably slows a page.
fn small_cyrillic(letter: char) -> char {
    let shift = match letter {
        'Ѐ'..='Џ' => 0x50,
        'А'..='Я' => 0x20,
        _ => 0,
    };
    char::from_u32(u32::from(letter) + shift).unwrap_or(letter)
}

/// Whether the mark is part of the letter (ѓ, й, č) rather than stress or a tie.
fn makes_a_letter(base: char, mark: char) -> bool {
    match Script::of_letter(base) {
        Some(Script::Cyrillic) => {
            matches!(
                (base, mark),
                ('г' | 'к', '\u{301}') | ('и' | 'у', '\u{306}') | ('е' | 'і', '\u{308}')
            )
        }
        Some(Script::Greek) => false,
        Some(Script::Latin) => {
            !matches!(mark, '\u{361}' | '\u{fe20}'..='\u{fe23}') && (base, mark) != ('i', '\u{307}')
        }
        _ => true,
    }
}
