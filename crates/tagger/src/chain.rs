//! Finds the likeliest sequence of states (Viterbi), and the probability of each state (forward–backward).

use crate::label::{STATES, Scores, State};

const IMPOSSIBLE: f32 = -1e9;

/// An allowed step from one token's state to the next token's, with its weight.
#[derive(Clone, Copy)]
pub struct Transition {
    pub from: usize,
    pub to: usize,
    pub weight: f32,
}

/// Returns every allowed transition with a weight of 0, in the order in which the model's file stores them.
pub fn transitions() -> Vec<Transition> {
    let pairs = (0..STATES).flat_map(|from| {
        (0..STATES).map(move |to| Transition {
            from,
            to,
            weight: 0.0,
        })
    });
    pairs
        .filter(|step| State(step.from).can_precede(State(step.to)))
        .collect()
}

fn best(scores: &Scores) -> usize {
    (0..STATES).fold(0, |best, state| {
        if scores[state] > scores[best] {
            state
        } else {
            best
        }
    })
}

/// Returns the sequence of states, one for each token, that has the highest total score.
pub fn likeliest(transitions: &[Transition], scores: &[Scores]) -> Vec<State> {
    let Some(first) = scores.first() else {
        return Vec::new();
    };
    let mut reached: Scores = std::array::from_fn(|state| {
        if State(state).can_start() {
            first[state]
        } else {
            IMPOSSIBLE
        }
    });
    let mut came_from = Vec::with_capacity(scores.len());
    for own in &scores[1..] {
        let (mut next, mut from) = ([IMPOSSIBLE; STATES], [0; STATES]);
        for step in transitions {
            let score = reached[step.from] + step.weight + own[step.to];
            if score > next[step.to] {
                (next[step.to], from[step.to]) = (score, step.from);
            }
        }
        reached = next;
        came_from.push(from);
    }
    let mut states = vec![State(best(&reached))];
    for from in came_from.iter().rev() {
        states.push(State(from[states[states.len() - 1].0]));
    }
    states.reverse();
    states
}

/// The marginal probabilities: how likely each token is to be in each state, over all labellings.
pub struct Marginals {
    factors: Vec<Scores>,
    steps: Vec<f32>,
    forward: Vec<Scores>,
    backward: Vec<Scores>,
    sums: Vec<f32>,
}

impl Marginals {
    /// A temperature above 1 makes the probabilities more even.
    pub fn of(transitions: &[Transition], scores: &[Scores], temperature: f32) -> Marginals {
        let factor = |scores: &Scores| {
            let most = scores[best(scores)];
            scores.map(|score| ((score - most) / temperature).max(-30.0).exp())
        };
        let factors: Vec<Scores> = scores.iter().map(factor).collect();
        let steps: Vec<f32> = transitions
            .iter()
            .map(|step| (step.weight / temperature).exp())
            .collect();
        let (mut forward, mut sums) = (Vec::<Scores>::with_capacity(scores.len()), Vec::new());
        for own in &factors {
            let mut reached = [0.0; STATES];
            match forward.last() {
                None => reached = std::array::from_fn(|state| f32::from(State(state).can_start())),
                Some(before) => transitions
                    .iter()
                    .zip(&steps)
                    .for_each(|(step, factor)| reached[step.to] += before[step.from] * factor),
            }
            reached
                .iter_mut()
                .zip(own)
                .for_each(|(share, factor)| *share *= factor);
            let sum = reached.iter().sum::<f32>().max(f32::MIN_POSITIVE);
            // Tiny probabilities become 0, because subnormal numbers are slow to multiply.
            forward.push(reached.map(|share| {
                if share / sum < 1e-20 {
                    0.0
                } else {
                    share / sum
                }
            }));
            sums.push(sum);
        }
        let mut backward = vec![[1.0; STATES]; scores.len()];
        for at in (1..scores.len()).rev() {
            let ahead: Scores =
                std::array::from_fn(|state| factors[at][state] * backward[at][state] / sums[at]);
            let mut before = [0.0; STATES];
            transitions
                .iter()
                .zip(&steps)
                .for_each(|(step, factor)| before[step.from] += factor * ahead[step.to]);
            backward[at - 1] =
                before.map(|share: f32| if share < 1e-20 { 0.0 } else { share.min(1e20) });
        }
        Marginals {
            factors,
            steps,
            forward,
            backward,
            sums,
        }
    }

    pub fn of_state(&self, at: usize, state: usize) -> f32 {
        (self.forward[at][state] * self.backward[at][state]).min(1.0)
    }

    /// Returns the probability that the transition with this number leads to the token at `at`.
    pub fn of_step(&self, at: usize, number: usize, step: &Transition) -> f32 {
        let ahead = self.factors[at][step.to] * self.backward[at][step.to] / self.sums[at];
        (self.forward[at - 1][step.from] * self.steps[number] * ahead).min(1.0)
    }
}
