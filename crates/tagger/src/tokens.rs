//! Cuts a line into tokens, which are words and marks, and spells each the same way in any script.

use std::ops::Range;

/// How a token looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Mark,
    Initial,
    Letter,
    /// Two or three capitals: `JK`, `МЈ`.
    FewCapitals,
    Capitals,
    Capitalised,
    /// A capitalised word of two or three letters.
    Short,
    Lower,
    Roman,
    Year,
    /// A number of one or two digits.
    SmallNumber,
    Number,
    Mixed,
}

/// A word, a number or a mark.
pub struct Token {
    pub range: Range<usize>,
    /// A word in Latin letters without diacritics, a numeral's shape, or a mark's plainest form.
    pub text: String,
    /// The hash of `text`.
    pub key: u32,
    pub shape: Shape,
    /// A bit for each [`WordKind`](crate::WordKind) that the word is known as.
    pub kinds: u8,
    pub is_italic: bool,
    pub follows_space: bool,
}

impl Token {
    pub fn is_word(&self) -> bool {
        self.shape != Shape::Mark
    }

    pub fn is_numeral(&self) -> bool {
        matches!(
            self.shape,
            Shape::Roman | Shape::Year | Shape::SmallNumber | Shape::Number
        )
    }
}

/// Hashes with FNV-1a. The model's file is keyed by these hashes, so this function must never change.
pub fn hash(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| {
        (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)
    })
}

fn shape(word: &str) -> Shape {
    let (length, digits) = (
        word.chars().count(),
        word.bytes().take_while(u8::is_ascii_digit).count(),
    );
    let is_capitalised = word.starts_with(char::is_uppercase);
    match length {
        4 | 5 if digits == 4 && ("15".."21").contains(&word) => Shape::Year,
        1 | 2 if digits == length => Shape::SmallNumber,
        _ if digits == length => Shape::Number,
        _ if word.contains(|c: char| c.is_ascii_digit()) => Shape::Mixed,
        1 if is_capitalised => Shape::Initial,
        1 => Shape::Letter,
        _ if word.chars().all(|c| "IVXLІХ".contains(c)) => Shape::Roman,
        _ if !is_capitalised => Shape::Lower,
        2 | 3 if !word.contains(char::is_lowercase) => Shape::FewCapitals,
        _ if !word.contains(char::is_lowercase) => Shape::Capitals,
        2 | 3 => Shape::Short,
        _ => Shape::Capitalised,
    }
}

fn plain_mark(mark: &str) -> &str {
    match mark.chars().next() {
        Some('„' | '“' | '”' | '«' | '»' | '‘' | '’' | '‚' | '\'' | '‟' | '‹' | '›') => {
            "\""
        }
        Some(c) if bmj_text::is_dash(c) => "-",
        Some('…') => ".",
        Some('№' | '#') => "no",
        _ => mark,
    }
}

/// Cuts the line into tokens. `kinds_of` looks up the kinds of a word by its key.
pub fn of(line: &str, italics: &[Range<usize>], kinds_of: impl Fn(u32) -> u8) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut push = |range: Range<usize>, is_word: bool| {
        let typed = &line[range.clone()];
        let shape = if is_word { shape(typed) } else { Shape::Mark };
        let text = match shape {
            Shape::Mark => plain_mark(typed).to_owned(),
            Shape::Year | Shape::SmallNumber | Shape::Number | Shape::Roman => format!("{shape:?}"),
            _ => bmj_text::loose_key(typed),
        };
        let key = hash(&text);
        tokens.push(Token {
            is_italic: italics.iter().any(|italic| italic.contains(&range.start)),
            follows_space: line[..range.start].ends_with(' '),
            kinds: if is_word { kinds_of(key) } else { 0 },
            range,
            text,
            key,
            shape,
        });
    };
    let mut done = 0;
    for word in bmj_text::word_ranges(line).chain(std::iter::once(line.len()..line.len())) {
        while let Some(mark) = line[done..word.start].chars().next() {
            let length = if line[done..word.start].starts_with("//") {
                2
            } else {
                mark.len_utf8()
            };
            if !mark.is_whitespace() {
                push(done..done + length, false);
            }
            done += length;
        }
        done = word.end;
        if !word.is_empty() {
            push(word, true);
        }
    }
    tokens
}
