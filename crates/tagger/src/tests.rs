//! Tests of the tagger's own rules. Every reference here is invented.

use crate::chain::{self, Marginals, Transition};
use crate::label::{Position, STATES, Scores, State};
use crate::model::{self, Model};
use crate::tokens::{self, Shape, Token};
use crate::training::{Example, train};
use crate::{Hints, Label, MOST_TOKENS, Span, WordKind, features, tag};

fn tokens_of(line: &str) -> Vec<Token> {
    tokens::of(line, &[], |_| 0)
}

fn fields<'a>(line: &'a str, spans: &[Span]) -> Vec<(Label, &'a str)> {
    Vec::from_iter(spans.iter().map(|it| (it.label, &line[it.range.clone()])))
}

#[test]
fn a_line_is_cut_into_words_and_plain_marks() {
    let line = "Ридов „Říčka“ // 12–3";
    let tokens = tokens::of(line, &[0..1, 14..15], |_| 0);
    let typed = Vec::from_iter(tokens.iter().map(|it| &line[it.range.clone()]));
    assert_eq!(typed.join(" "), "Ридов „ Říčka “ // 12 – 3");
    let texts = Vec::from_iter(tokens.iter().map(|it| it.text.as_str())).join(" ");
    assert_eq!(texts, r#"ridov " ricka " // SmallNumber - SmallNumber"#);
    let italic = Vec::from_iter((0..tokens.len()).filter(|at| tokens[*at].is_italic));
    assert_eq!(italic, [0, 2]);
    assert!(tokens[1].follows_space && !tokens[2].follows_space);
}

#[test]
fn each_shape_has_its_example() {
    use Shape::*;
    let shapes = |line| Vec::from_iter(tokens_of(line).iter().map(|it| it.shape));
    assert_eq!(
        shapes(", Б и МЈ РИДОВ"),
        [Mark, Initial, Letter, FewCapitals, Capitals]
    );
    assert_eq!(shapes("Ридов Дол говор"), [Capitalised, Short, Lower]);
    assert_eq!(shapes("XIV 1967a 12"), [Roman, Year, SmallNumber]);
    assert_eq!(shapes("1234 12b"), [Number, Mixed]);
}

#[test]
fn the_hash_is_fnv_1a() {
    assert_eq!(tokens::hash("a"), 0xe40c_292c);
}

#[test]
fn features_ignore_the_script_and_the_digits_but_not_case_or_context() {
    let of = |line| features::of(&tokens_of(line));
    let plain = of("Ridov, B. Govor. 1967");
    assert_eq!(plain, of("Ридов, Б. Говор. 1981"));
    assert_ne!(plain[0], of("ridov, B. Govor. 1967")[0]);
    assert_ne!(plain[0], of("Ridov, B. Govor // 1967")[0]);
    assert!(of("").is_empty());
}

/// Returns for each token whether the hints favour this state.
fn bonuses(hints: &Hints, line: &str, label: Label, position: Position) -> Vec<bool> {
    let tokens = tokens_of(line);
    let mut scores = vec![[0.0; STATES]; tokens.len()];
    hints.add_to(&tokens, &mut scores);
    let state = State::new(label, position).0;
    scores.iter().map(|scores| scores[state] > 0.0).collect()
}

#[test]
fn a_known_phrase_is_favoured_only_where_it_stands_alone() {
    let mut hints = Hints::default();
    hints.know(Label::Periodical, "Ридски гласник");
    hints.know(Label::Periodical, "12");
    let of = |line, position| bonuses(&hints, line, Label::Periodical, position);
    assert_eq!(
        of("Ridski glasnik 12", Position::First),
        [true, false, false]
    );
    assert_eq!(
        of("Ridski glasnik 12", Position::Inside),
        [false, true, false]
    );
    assert_eq!(of("Nov ridski glasnik", Position::First), [false; 3]);
    assert_eq!(of("12", Position::First), [false]);
}

#[test]
fn the_marks_before_a_field_are_learnt() {
    let mut hints = Hints::default();
    let title = Span {
        label: Label::Title,
        range: 7..12,
        certainty: 1.0,
    };
    hints.learn("Ridov: Govor", &[title]);
    let of = |line| bonuses(&hints, line, Label::Title, Position::First);
    assert_eq!(of("Dolev: Melnici"), [false, false, true]);
    assert_eq!(of("Dolev, Melnici"), [false; 3]);
}

/// Lists every allowed sequence of states with its total score.
fn all_paths(transitions: &[Transition], scores: &[Scores]) -> Vec<(Vec<State>, f32)> {
    let starts = (0..STATES).map(State).filter(|state| state.can_start());
    let mut paths = Vec::from_iter(starts.map(|state| (vec![state], scores[0][state.0])));
    for (at, own) in scores[1..].iter().enumerate() {
        for (path, score) in std::mem::take(&mut paths) {
            for step in transitions.iter().filter(|step| step.from == path[at].0) {
                let longer = [&path[..], &[State(step.to)]].concat();
                paths.push((longer, score + step.weight + own[step.to]));
            }
        }
    }
    paths
}

#[test]
fn the_best_path_and_the_marginals_agree_with_brute_force() {
    for seed in 0..20 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut weight = || 4.0 * random.f32() - 2.0;
        let mut transitions = chain::transitions();
        transitions.iter_mut().for_each(|it| it.weight = weight());
        let scores = Vec::from_iter((0..=seed % 5).map(|_| [(); STATES].map(|()| weight())));
        let paths = all_paths(&transitions, &scores);
        let best = paths.iter().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
        assert_eq!(chain::likeliest(&transitions, &scores), best.0);

        let mut sums = vec![[0.0; STATES]; scores.len()];
        for (path, score) in &paths {
            for (sums, state) in sums.iter_mut().zip(path) {
                sums[state.0] += f64::from(score / 2.0).exp();
            }
        }
        let marginals = Marginals::of(&transitions, &scores, 2.0);
        for (at, sums) in sums.iter().enumerate() {
            for (state, sum) in sums.iter().enumerate() {
                let expected = (sum / sums.iter().sum::<f64>()) as f32;
                assert!((marginals.of_state(at, state) - expected).abs() < 1e-4);
            }
        }
    }
}

#[test]
fn a_written_model_is_read_back_with_rounded_weights() {
    let mut transitions = chain::transitions();
    transitions[3].weight = -1.25;
    let weights: Scores = std::array::from_fn(|state| state as f32 / 7.0 - 3.0);
    let bytes: &[u8] = model::write(&transitions, &[(7, 5)], &[(9, weights)]).leak();
    let model = Model::read(bytes).unwrap();
    assert_eq!(model.transitions[3].weight, -1.25);
    assert_eq!([7, 8].map(|key| model.kinds_of(key)), [5, 0]);
    for (read, written) in model.scores(&[9, 10]).iter().zip(weights) {
        assert!((read - written).abs() < 0.021, "{read} {written}");
    }
    assert!(Model::read(&bytes[..4 * transitions.len() + 6]).is_none());
}

#[test]
fn training_on_a_few_lines_labels_a_new_one() {
    let example = |(name, title): (&str, &str)| {
        let line = format!("{name}: {title}, 1967");
        let fields = vec![
            (Label::Heading, 0..name.len()),
            (Label::Title, name.len() + 2..line.len() - 6),
            (Label::Year, line.len() - 4..line.len()),
        ];
        Example {
            line,
            fields,
            ..Example::default()
        }
    };
    let lines = [
        ("Ridov", "Hill speech"),
        ("Dale", "Mills"),
        ("Jasenev", "Names of mills"),
    ];
    let examples = Vec::from_iter(lines.repeat(10).into_iter().map(example));
    let mut random = fastrand::Rng::with_seed(1);
    let bytes = train(&examples, &[(WordKind::Place, "Охрид")], |n| {
        random.usize(..n)
    });
    let model = Model::read(bytes.leak()).unwrap();
    assert_eq!(
        model.kinds_of(tokens_of("Ohrid")[0].key),
        WordKind::Place as u8
    );
    let features = features::of(&tokens_of("Dolev: Valley words, 2003"));
    let scores = Vec::from_iter(features.iter().map(|it| model.scores(it)));
    let states = chain::likeliest(&model.transitions, &scores);
    let labels = Vec::from_iter(states.iter().map(|state| state.label()));
    use Label::{Heading, Title, Year};
    assert_eq!(labels, [Heading, Heading, Title, Title, Title, Year]);
}

#[test]
fn a_double_slash_ends_a_field_and_an_honorific_does_not() {
    let line = "Ридов, Б. Спомен за проф. Долев // Ридски гласник. 1967.";
    let fields = fields(line, &tag(line, &[], &Hints::default()));
    assert!(
        fields.contains(&(Label::Title, "Спомен за проф. Долев")),
        "{fields:?}"
    );
}

#[test]
fn the_rest_of_a_very_long_line_is_a_note() {
    let line = "word ".repeat(MOST_TOKENS) + "the rest";
    let fields = fields(&line, &tag(&line, &[], &Hints::default()));
    assert_eq!(fields.last(), Some(&(Label::Note, "the rest")));
    assert_eq!(tag("", &[], &Hints::default()), []);
}
