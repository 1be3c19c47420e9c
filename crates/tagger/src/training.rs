//! Finds the weights from labelled lines, by stochastic gradient descent.

use std::collections::BTreeMap;
use std::ops::Range;

use foldhash::HashMap;

use crate::chain::{self, Marginals};
use crate::label::{Label, Position, STATES, Scores, State};
use crate::model::{self, WordKind};
use crate::{features, tokens};

const ROUNDS: usize = 5;
const RATE: f32 = 0.12;
/// The features with the most weight are kept. This many make a file of about 4 MB.
const MOST_FEATURES: usize = 76_000;

/// A labelled line.
#[derive(Default)]
pub struct Example {
    pub line: String,
    pub italics: Vec<Range<usize>>,
    /// Each field's label and byte range. Text outside the ranges separates the fields.
    pub fields: Vec<(Label, Range<usize>)>,
}

/// Returns the right state for each token, or `None` if the example has its fields in an order that is not allowed.
fn states(example: &Example, tokens: &[tokens::Token]) -> Option<Vec<State>> {
    let (mut states, mut last) = (Vec::<State>::new(), None);
    for token in tokens {
        let field = example
            .fields
            .iter()
            .position(|(_, range)| range.contains(&token.range.start));
        let label = |field: Option<usize>| field.map_or(Label::Opening, |at| example.fields[at].0);
        let state = match field {
            None => State::new(label(last), Position::After),
            Some(_) => State::new(
                label(field),
                if field == last {
                    Position::Inside
                } else {
                    Position::First
                },
            ),
        };
        states
            .last()
            .map_or(state.can_start(), |before| before.can_precede(state))
            .then_some(())?;
        states.push(state);
        last = field.or(last);
    }
    Some(states)
}

/// A feature's weights, with the sum of its squared gradients, by which its learning rate falls (AdaGrad).
struct Row {
    weights: Scores,
    squares: f32,
    uses: u32,
}

/// Trains a model and returns the bytes of its file. `random(n)` must return a number below `n`.
pub fn train(
    examples: &[Example],
    words: &[(WordKind, &str)],
    mut random: impl FnMut(usize) -> usize,
) -> Vec<u8> {
    let mut known: BTreeMap<u32, u8> = BTreeMap::new();
    for (kind, word) in words {
        *known
            .entry(tokens::hash(&bmj_text::loose_key(word)))
            .or_default() |= *kind as u8;
    }
    let (mut transitions, mut rows) = (chain::transitions(), HashMap::<u32, Row>::default());
    let mut squares = vec![1.0_f32; transitions.len()];
    let steps = ROUNDS * examples.len();
    for step in 0..steps {
        let example = &examples[random(examples.len())];
        let rate = RATE * (1.05 - step as f32 / steps as f32);
        let mut tokens = tokens::of(&example.line, &example.italics, |key| {
            known.get(&key).copied().unwrap_or(0)
        });
        // Some words are hidden at random, because real lines have words that are in no list and no example.
        for token in tokens
            .iter_mut()
            .filter(|token| token.text.len() > 3 && !token.is_numeral())
        {
            match random(10) {
                0 | 1 => (token.key, token.kinds) = (0, 0),
                2 => (token.key, token.kinds) = (0, token.kinds & !(WordKind::FamilyName as u8)),
                3 => token.key = 0,
                _ => {}
            }
        }
        let Some(right) = states(example, &tokens) else {
            continue;
        };
        let mut features = features::of(&tokens);
        // Features are dropped at random (dropout), so that the model does not depend on any single one.
        features
            .iter_mut()
            .for_each(|own| own.retain(|_| random(8) > 0));
        let score = |own: &Vec<u32>| {
            let mut scores = [0.0; STATES];
            for row in own.iter().filter_map(|feature| rows.get(feature)) {
                scores
                    .iter_mut()
                    .zip(&row.weights)
                    .for_each(|(score, weight)| *score += weight);
            }
            scores
        };
        let marginals = Marginals::of(
            &transitions,
            &Vec::from_iter(features.iter().map(score)),
            1.0,
        );
        let mut step_gradients = vec![0.0; transitions.len()];
        for (at, state) in right.iter().enumerate() {
            let gradient: Scores = std::array::from_fn(|other| {
                f32::from(other == state.0) - marginals.of_state(at, other)
            });
            let is_off = |at: usize| marginals.of_state(at, right[at].0) < 0.995;
            for (number, step) in transitions
                .iter()
                .enumerate()
                .filter(|_| at > 0 && (is_off(at) || is_off(at - 1)))
            {
                let is_right = (step.from, step.to) == (right[at - 1].0, state.0);
                step_gradients[number] += f32::from(is_right) - marginals.of_step(at, number, step);
            }
            let size: f32 = gradient.iter().map(|part| part * part).sum();
            for feature in features[at].iter().filter(|_| is_off(at)) {
                let row = rows.entry(*feature).or_insert(Row {
                    weights: [0.0; STATES],
                    squares: 1.0,
                    uses: 0,
                });
                (row.squares, row.uses) = (row.squares + size / 8.0, row.uses + 1);
                let rate = rate / row.squares.sqrt();
                row.weights
                    .iter_mut()
                    .zip(&gradient)
                    .for_each(|(weight, part)| *weight += rate * part);
            }
        }
        for ((step, gradient), squares) in
            transitions.iter_mut().zip(step_gradients).zip(&mut squares)
        {
            *squares += gradient * gradient;
            step.weight += 3.0 * rate * gradient / squares.sqrt();
        }
    }
    let worth = |row: &Row| {
        row.weights.iter().map(|weight| weight.abs()).sum::<f32>() * (row.uses as f32).sqrt()
    };
    let mut rows: Vec<(u32, f32, Scores)> = rows
        .iter()
        .map(|(feature, row)| (*feature, worth(row), row.weights))
        .collect();
    rows.sort_by(|one, other| other.1.total_cmp(&one.1).then(one.0.cmp(&other.0)));
    let rows = Vec::from_iter(
        rows.into_iter()
            .take(MOST_FEATURES)
            .map(|(feature, _, weights)| (feature, weights)),
    );
    model::write(&transitions, &Vec::from_iter(known), &rows)
}
