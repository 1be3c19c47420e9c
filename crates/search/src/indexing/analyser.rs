//! Cuts a record into index terms. Each term pairs a word with its zone, the part of the record
//! that has the word. Only the typed spelling is indexed; `segment::lexicon` finds the others.

use std::ops::Range;

use bmj_model::Zone;
use tantivy::tokenizer::{Token, TokenStream, Tokenizer};

pub const NAME: &str = "bmj";
/// Separates a term's word from its zone. It sorts before every letter, so that a word's terms are adjacent.
pub const BEFORE_ZONE: u8 = b'\t';
/// The positions of each value start at a multiple of this, so the words of one name share `position / SLOT`.
pub const SLOT: u32 = 32;

fn code_of(zone: Zone) -> char {
    char::from(b'a' + zone as u8)
}

pub fn zone_with_code(code: u8) -> Option<Zone> {
    Zone::ALL.get(usize::from(code.wrapping_sub(b'a'))).copied()
}

/// The text of a document. Each value is a line that starts with the code of its zone.
#[derive(Default)]
pub struct ZonedText(pub String);

impl ZonedText {
    pub fn add(&mut self, zone: Zone, value: &str) {
        if !value.is_empty() {
            self.0.push(code_of(zone));
            value
                .split('\n')
                .for_each(|part| self.0.extend([" ", part]));
            self.0.push('\n');
        }
    }
}

/// The tokenizer that cuts a [`ZonedText`] into terms.
#[derive(Clone, Default)]
pub struct Analyser(Token);

/// The terms of one document, as Tantivy reads them one by one.
pub struct Terms<'a> {
    text: &'a str,
    words: std::vec::IntoIter<(Range<usize>, char, usize)>,
    token: &'a mut Token,
}

impl Tokenizer for Analyser {
    type TokenStream<'a> = Terms<'a>;

    fn token_stream<'a>(&'a mut self, text: &'a str) -> Terms<'a> {
        let mut words = Vec::with_capacity(text.len() / 6);
        let (mut start, mut position) = (0, 0usize);
        for line in text.split_inclusive('\n') {
            let zone = char::from(line.as_bytes()[0]);
            // Only the family name gets the first author's zone, so that "Ross" ranks Ross, Malcolm above Clark, Ross.
            let given_names = if zone == code_of(Zone::FirstAuthor) {
                line.find(',')
            } else {
                None
            };
            for word in bmj_text::word_ranges(line).skip(1) {
                let zone = if given_names.is_some_and(|comma| word.start > comma) {
                    code_of(Zone::Author)
                } else {
                    zone
                };
                words.push((start + word.start..start + word.end, zone, position));
                position += 1;
            }
            start += line.len();
            position = (position + 1).next_multiple_of(SLOT as usize);
        }
        Terms {
            text,
            words: words.into_iter(),
            token: &mut self.0,
        }
    }
}

impl TokenStream for Terms<'_> {
    fn advance(&mut self) -> bool {
        let Some((word, zone, position)) = self.words.next() else {
            return false;
        };
        bmj_text::normalise_into(&self.text[word], &mut self.token.text);
        self.token.text.extend([char::from(BEFORE_ZONE), zone]);
        self.token.position = position;
        true
    }

    fn token(&self) -> &Token {
        self.token
    }

    fn token_mut(&mut self) -> &mut Token {
        self.token
    }
}
