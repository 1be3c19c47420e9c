//! Finds which words of a typed reference are its authors, its title, its periodical and so on.
//!
//! The line is cut into tokens, which are words and marks. A conditional random field scores every labelling of the
//! tokens, by each token's features and by the labels next to each other, and the best labelling wins.
//! `scripts/train-references` trains its weights.

mod chain;
mod features;
mod hints;
mod label;
mod model;
#[cfg(test)]
mod tests;
mod tokens;
pub mod training;

use std::ops::Range;

pub use hints::Hints;
pub use label::{Label, Span};
pub use model::WordKind;

use label::{Position, STATES, State};
use model::MODEL;

/// Only this many tokens are labelled. The rest of a longer line becomes a note.
const MOST_TOKENS: usize = 400;
/// Certainties are softened by this much, because the training lines are more regular than real ones.
const TEMPERATURE: f32 = 1.6;

/// The penalty for a labelling that has ` // ` inside a field, or ends a field at an honorific such as `проф.`
const PENALTY: f32 = 40.0;

/// Returns the fields of the likeliest labelling, in order. `italics` are the byte ranges that are set in italics.
pub fn tag(line: &str, italics: &[Range<usize>], hints: &Hints) -> Vec<Span> {
    let mut tokens = tokens::of(line, italics, |key| MODEL.kinds_of(key));
    let rest = tokens
        .get(MOST_TOKENS)
        .map(|first| first.range.start..line.len());
    tokens.truncate(MOST_TOKENS);
    let mut scores: Vec<_> = features::of(&tokens)
        .iter()
        .map(|features| MODEL.scores(features))
        .collect();
    hints.add_to(&tokens, &mut scores);
    for (at, token) in tokens.iter().enumerate() {
        let is_after_honorific = || {
            features::HONORIFICS
                .split(' ')
                .any(|word| word == tokens[at - 1].text)
        };
        let is_a_border = match token.text.as_str() {
            "//" if token.follows_space => true,
            "." if at > 0 && is_after_honorific() => false,
            _ => continue,
        };
        let ruled_out = (0..STATES)
            .filter(|state| (State(*state).position() == Position::After) != is_a_border);
        ruled_out.for_each(|state| scores[at][state] -= PENALTY);
    }
    let states = chain::likeliest(&MODEL.transitions, &scores);
    let marginals = chain::Marginals::of(&MODEL.transitions, &scores, TEMPERATURE);

    let mut spans: Vec<Span> = Vec::new();
    for (at, state) in states.iter().enumerate() {
        let range = tokens[at].range.clone();
        let within = |label: Label, at: usize| {
            let of_label = (0..STATES).filter(|other| {
                State(*other).label().is_like(label) && State(*other).position() != Position::After
            });
            of_label
                .map(|other| marginals.of_state(at, other))
                .sum::<f32>()
        };
        match (state.position(), spans.last_mut()) {
            (Position::After, _) => {}
            (Position::Inside, Some(span)) => span.range.end = range.end,
            _ => spans.push(Span {
                label: state.label(),
                range,
                certainty: 1.0,
            }),
        }
        // Only words lower the certainty, because it does not matter which side of a border a mark is on.
        for span in spans
            .iter_mut()
            .rev()
            .take(2)
            .filter(|_| tokens[at].is_word())
        {
            let is_its_own = span.range.contains(&tokens[at].range.start);
            let share = within(span.label, at);
            if is_its_own || !span.label.is_like(state.label()) {
                span.certainty = span
                    .certainty
                    .min(if is_its_own { share } else { 1.0 - share });
            }
        }
    }
    spans.extend(rest.map(|range| Span {
        label: Label::Note,
        range,
        certainty: 0.0,
    }));
    spans
}

/// Whether the word is known as a given name, a family name, a place or a common word.
pub fn is_known_as(word: &str, kind: WordKind) -> bool {
    MODEL.kinds_of(tokens::hash(&bmj_text::loose_key(word))) & kind as u8 != 0
}
