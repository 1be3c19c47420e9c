//! The library leaves the space or comma before a part that turns out empty: `26 : 411`, `(2007,)`.
//! This takes them out, and leaves the record's own text as it is.

use hayagriva::citationberg::FontStyle;
use hayagriva::{ElemChild, ElemMeta};

use crate::Line;

struct Letter {
    letter: char,
    italic: bool,
    is_the_records: bool,
}

fn ends_a_sentence(letter: char) -> bool {
    matches!(letter, '.' | '?' | '!')
}

#[derive(Default)]
struct Letters(Vec<Letter>);

impl Letters {
    fn write(&mut self, text: &str, italic: bool, is_the_records: bool) {
        for letter in text.chars() {
            if !is_the_records && matches!(letter, ')' | '.' | ',' | ':') {
                while self
                    .0
                    .pop_if(|last| !last.is_the_records && matches!(last.letter, ' ' | ','))
                    .is_some()
                {}
                // `“` closes a Macedonian quotation.
                let last = self.0.iter().rfind(|last| last.letter != '“');
                if letter == '.' && last.is_some_and(|last| ends_a_sentence(last.letter)) {
                    continue;
                }
            }
            self.0.push(Letter {
                letter,
                italic,
                is_the_records,
            });
        }
    }

    /// The library moves a full stop into the quotes even if the title there has its own end.
    fn close_quotation(&mut self, start: usize) {
        if let Some([open, .., end, stop, close]) = self.0.get(start..)
            && (open.letter, stop.letter, close.letter) == ('“', '.', '”')
            && ends_a_sentence(end.letter)
        {
            self.0.remove(self.0.len() - 2);
        }
    }

    fn append(&mut self, children: &[ElemChild], is_the_records: bool) {
        for child in children {
            match child {
                ElemChild::Text(text) | ElemChild::Link { text, .. } => self.write(
                    &text.text,
                    text.formatting.font_style == FontStyle::Italic,
                    is_the_records,
                ),
                ElemChild::Markup(text) => self.write(text, false, true),
                ElemChild::Elem(element) => {
                    let is_a_field = matches!(
                        element.meta,
                        Some(ElemMeta::Text | ElemMeta::Number | ElemMeta::Name(..))
                    );
                    let start = self.0.len();
                    self.append(&element.children.0, is_the_records || is_a_field);
                    if is_a_field && !is_the_records {
                        self.close_quotation(start);
                    }
                }
                ElemChild::Transparent { .. } => {}
            }
        }
    }
}

/// The library's citation as a line with italics, without the stray punctuation.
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
