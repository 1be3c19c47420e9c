//! Removes the stray space or comma that hayagriva leaves before an empty part of a citation, as in
//! `26 : 411` and `(2007,)`. Text that comes from the record is not changed.

use hayagriva::citationberg::FontStyle;
use hayagriva::{ElemChild, ElemMeta};

use crate::Line;

struct Letter {
    letter: char,
    italic: bool,
    is_from_record: bool,
}

fn ends_a_sentence(letter: char) -> bool {
    matches!(letter, '.' | '?' | '!')
}

#[derive(Default)]
struct Letters(Vec<Letter>);

impl Letters {
    fn write(&mut self, text: &str, italic: bool, is_from_record: bool) {
        for letter in text.chars() {
            if !is_from_record && matches!(letter, ')' | '.' | ',' | ':') {
                while self
                    .0
                    .pop_if(|last| !last.is_from_record && matches!(last.letter, ' ' | ','))
                    .is_some()
                {}
                // `“` closes a Macedonian quotation, so the check for a sentence's end looks past
                // it.
                let last = self.0.iter().rfind(|last| last.letter != '“');
                if letter == '.' && last.is_some_and(|last| ends_a_sentence(last.letter)) {
                    continue;
                }
            }
            self.0.push(Letter {
                letter,
                italic,
                is_from_record,
            });
        }
    }

    /// Removes the full stop that hayagriva puts inside the quotation marks after a title that
    /// already ends in `.`, `?` or `!`.
    fn close_quotation(&mut self, start: usize) {
        if let Some([open, .., end, stop, close]) = self.0.get(start..)
            && (open.letter, stop.letter, close.letter) == ('“', '.', '”')
            && ends_a_sentence(end.letter)
        {
            self.0.remove(self.0.len() - 2);
        }
    }

    fn append(&mut self, children: &[ElemChild], is_from_record: bool) {
        for child in children {
            match child {
                ElemChild::Text(text) | ElemChild::Link { text, .. } => self.write(
                    &text.text,
                    text.formatting.font_style == FontStyle::Italic,
                    is_from_record,
                ),
                ElemChild::Markup(text) => self.write(text, false, true),
                ElemChild::Elem(element) => {
                    let is_a_field = matches!(
                        element.meta,
                        Some(ElemMeta::Text | ElemMeta::Number | ElemMeta::Name(..))
                    );
                    let start = self.0.len();
                    self.append(&element.children.0, is_from_record || is_a_field);
                    if is_a_field && !is_from_record {
                        self.close_quotation(start);
                    }
                }
                ElemChild::Transparent { .. } => {}
            }
        }
    }
}

/// Converts a citation that hayagriva has rendered into a line with italics, without the stray
/// punctuation.
pub fn line(rendered: &[ElemChild]) -> Line {
    let (mut letters, mut line) = (Letters::default(), Line::default());
    letters.append(rendered, false);
    for run in letters.0.chunk_by(|a, b| a.italic == b.italic) {
        line.push(
            &run.iter().map(|each| each.letter).collect::<String>(),
            run[0].italic,
        );
    }
    line
}
