//! The trained weights and the word lists, and the file that stores them.
//!
//! The file has three parts, all little-endian. First comes an `f32` weight for each transition. Then come the number
//! of words and each word's hash and kinds. The rest is each feature's hash with one byte of weight for each state.

use std::sync::LazyLock;

use foldhash::HashMap;

use crate::chain::{self, Transition};
use crate::label::{STATES, Scores};

/// A feature's weight is stored as a whole multiple of this.
const STEP: f32 = 1.0 / 24.0;

/// What a word can be known as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordKind {
    GivenName = 1,
    FamilyName = 2,
    Place = 4,
    /// An ordinary word, which titles have in lower case.
    Common = 8,
}

/// The model that is compiled into the program.
pub static MODEL: LazyLock<Model> = LazyLock::new(|| {
    Model::read(include_bytes!("../references.model")).expect("the model is whole")
});

pub struct Model {
    pub transitions: Vec<Transition>,
    words: HashMap<u32, u8>,
    weights: HashMap<u32, &'static [u8]>,
}

impl Model {
    pub fn read(mut bytes: &'static [u8]) -> Option<Model> {
        let mut number = || bytes.split_off(..4)?.try_into().ok();
        let mut transitions = chain::transitions();
        for step in &mut transitions {
            step.weight = f32::from_le_bytes(number()?);
        }
        let count = u32::from_le_bytes(number()?) as usize;
        let (words, weights) = bytes.split_at_checked(5 * count)?;
        let keyed = |row: &'static [u8]| {
            (
                u32::from_le_bytes([row[0], row[1], row[2], row[3]]),
                &row[4..],
            )
        };
        Some(Model {
            transitions,
            words: words
                .chunks_exact(5)
                .map(keyed)
                .map(|(key, kinds)| (key, kinds[0]))
                .collect(),
            weights: weights.chunks_exact(4 + STATES).map(keyed).collect(),
        })
    }

    pub fn kinds_of(&self, key: u32) -> u8 {
        self.words.get(&key).copied().unwrap_or(0)
    }

    /// Returns the score of each state for a token with these features.
    pub fn scores(&self, features: &[u32]) -> Scores {
        let mut sums = [0_i16; STATES];
        for row in features
            .iter()
            .filter_map(|feature| self.weights.get(feature))
        {
            sums.iter_mut()
                .zip(*row)
                .for_each(|(sum, weight)| *sum += i16::from(weight.cast_signed()));
        }
        sums.map(|sum| f32::from(sum) * STEP)
    }
}

/// Returns the bytes of a model's file.
pub fn write(
    transitions: &[Transition],
    words: &[(u32, u8)],
    weights: &[(u32, Scores)],
) -> Vec<u8> {
    let mut bytes: Vec<u8> = transitions
        .iter()
        .flat_map(|step| step.weight.to_le_bytes())
        .collect();
    bytes.extend((words.len() as u32).to_le_bytes());
    for (key, kinds) in words {
        bytes.extend(key.to_le_bytes().into_iter().chain([*kinds]));
    }
    for (feature, row) in weights {
        bytes.extend(feature.to_le_bytes());
        bytes.extend(row.map(|weight| ((weight / STEP).round() as i8).cast_unsigned()));
    }
    bytes
}
