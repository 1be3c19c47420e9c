//! Knowledge from outside the line: the catalogue's names, and the style of the list that the line is in.

use foldhash::HashMap;

use crate::label::{Label, Position, Scores, Span, State};
use crate::tokens::{self, Token};

const MOST_TOKENS_IN_A_PHRASE: usize = 24;
/// The bonus for giving a known phrase its known label, and the bonus for each further token.
const KNOWN_PHRASE: f32 = 2.5;
const FURTHER_WORD: f32 = 1.0;
/// The bonus for starting a field after the punctuation that precedes it in all the learnt lines.
const USUAL_BORDER: f32 = 2.0;

/// Known phrases and punctuation. Labellings that agree with them get a higher score.
#[derive(Clone, Debug, Default)]
pub struct Hints {
    /// For the hash of each phrase, a bit for each label that the phrase has had.
    phrases: HashMap<u32, u16>,
    /// For a label and the hash of some marks, how many learnt lines start such a field after those marks.
    borders: HashMap<(Label, u32), u32>,
    lines: u32,
}

fn extended(hash: u32, token: &Token) -> u32 {
    (hash.rotate_left(13) ^ token.key).wrapping_mul(0x9e37_79b1)
}

fn marks_before(tokens: &[Token], at: usize) -> u32 {
    tokens[..at]
        .iter()
        .rev()
        .take_while(|token| !token.is_word())
        .fold(u32::from(at == 0), extended)
}

impl Hints {
    /// Notes that the text is a name, a periodical, a publisher or a place.
    pub fn know(&mut self, label: Label, text: &str) {
        let tokens = tokens::of(text, &[], |_| 0);
        let words = || tokens.iter().filter(|token| token.is_word());
        if words().any(|word| !word.is_numeral() && word.text.len() > 1) {
            *self.phrases.entry(words().fold(0, extended)).or_default() |= 1 << label as u16;
        }
    }

    /// Learns the punctuation and the phrases of a line whose labelling is certain.
    pub fn learn(&mut self, line: &str, spans: &[Span]) {
        let tokens = tokens::of(line, &[], |_| 0);
        self.lines += 1;
        for span in spans {
            let at = tokens.partition_point(|token| token.range.start < span.range.start);
            *self
                .borders
                .entry((span.label, marks_before(&tokens, at)))
                .or_default() += 1;
            if matches!(
                span.label,
                Label::Heading
                    | Label::Periodical
                    | Label::Collection
                    | Label::Publisher
                    | Label::Place
            ) {
                self.know(span.label, &line[span.range.clone()]);
            }
        }
    }

    pub(crate) fn add_to(&self, tokens: &[Token], scores: &mut [Scores]) {
        if self.phrases.is_empty() && self.borders.is_empty() {
            return;
        }
        let is_a_border = |at: Option<usize>| {
            at.and_then(|at| tokens.get(at))
                .is_none_or(|token| !token.is_word() || token.is_numeral())
        };
        for start in
            (0..tokens.len()).filter(|at| tokens[*at].is_word() && is_a_border(at.checked_sub(1)))
        {
            let marks = marks_before(tokens, start);
            for (label, count) in Label::ALL
                .iter()
                .filter_map(|label| Some((*label, self.borders.get(&(*label, marks))?)))
            {
                let share = (*count as f32 / (self.lines + 1) as f32).min(1.0);
                scores[start][State::new(label, Position::First).0] += USUAL_BORDER * share.sqrt();
            }
            let mut hash = 0;
            for end in (start..tokens.len())
                .take(MOST_TOKENS_IN_A_PHRASE)
                .filter(|at| tokens[*at].is_word())
            {
                hash = extended(hash, &tokens[end]);
                let labels = self
                    .phrases
                    .get(&hash)
                    .filter(|_| is_a_border(Some(end + 1)))
                    .copied()
                    .unwrap_or(0);
                for label in Label::ALL
                    .into_iter()
                    .filter(|label| labels & 1 << *label as u16 != 0)
                {
                    scores[start][State::new(label, Position::First).0] += KNOWN_PHRASE;
                    (start + 1..=end).for_each(|at| {
                        scores[at][State::new(label, Position::Inside).0] += FURTHER_WORD
                    });
                }
            }
        }
    }
}
