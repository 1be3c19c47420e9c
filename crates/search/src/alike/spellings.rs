//! Finds the spellings of a place, a publisher or a periodical that look like one value.

use std::collections::BTreeMap;

use bmj_model::{Count, Likeness, RecordField};
use bmj_text::{in_cyrillic_twins, is_function_word, loose_key, words};

use super::{key, pairs};
use crate::index::cached;
use crate::{Index, Result};

/// Only values of this length are compared for typos, because short ones such as Bern and Born differ by chance.
const SHORTEST_WITH_A_TYPO: usize = 9;

/// A value without its script, case, accents and punctuation.
struct Spelling {
    /// The value's distinct words in sorted order, without function words.
    words: String,
    letters: Vec<char>,
    looks: String,
}

/// The loose key of each word seen so far, and whether it is a function word. Values share most of their words.
type KnownWords = foldhash::HashMap<String, (String, bool)>;

/// Whether one letter is added, dropped or replaced, or two neighbours are swapped. Unlike a whole edit distance, this
/// takes linear time.
fn is_one_edit_apart(one: &[char], other: &[char]) -> bool {
    if one.len().abs_diff(other.len()) > 1 {
        return false;
    }
    let common = one.iter().zip(other).take_while(|(a, b)| a == b).count();
    match (&one[common..], &other[common..]) {
        ([a, b, own @ ..], [c, d, its @ ..]) if (a, b) == (d, c) && own == its => true,
        ([_, own @ ..], [_, its @ ..]) if own == its => true,
        ([_, rest @ ..], whole) | (whole, [_, rest @ ..]) if rest == whole => true,
        _ => false,
    }
}

impl Spelling {
    fn of(value: &str, known: &mut KnownWords) -> Spelling {
        let (mut sorted, mut letters) = (Vec::new(), Vec::new());
        for word in words(value) {
            let (key, is_function_word) = known
                .entry(word)
                .or_insert_with_key(|word| (loose_key(word), is_function_word(word)));
            letters.extend(key.chars().filter(|letter| *letter != ' '));
            sorted.extend((!*is_function_word).then(|| key.clone()));
        }
        sorted.sort_unstable();
        sorted.dedup();
        Spelling {
            words: sorted.join(" "),
            letters,
            looks: in_cyrillic_twins(value),
        }
    }

    fn keys(&self) -> impl Iterator<Item = u64> {
        // One typo leaves either the start or the end unchanged, so both are keys.
        let letters = &self.letters;
        let ends = (letters.len() >= SHORTEST_WITH_A_TYPO - 1).then(|| {
            let length = if letters.len() > 20 { 8 } else { 4 };
            [
                key((0, &letters[..length])),
                key((1, &letters[letters.len() - length..])),
            ]
        });
        [key(&self.words), key(&self.letters), key(&self.looks)]
            .into_iter()
            .chain(ends.into_iter().flatten())
    }

    fn is_like(&self, other: &Spelling) -> bool {
        self.looks == other.looks
            || (!self.letters.is_empty() && self.letters == other.letters)
            || self.has_reordered_words(other)
            || self.has_one_typo(other)
    }

    fn has_reordered_words(&self, other: &Spelling) -> bool {
        self.words.len() > 3
            && self.words == other.words
            && self.letters != other.letters
            && !is_one_edit_apart(&self.letters, &other.letters)
    }

    /// A different number, series letter or ending is not a typo: "Series A" and "Series B" are two
    /// values, and so are "Linguistics" and "Linguistica".
    fn has_one_typo(&self, other: &Spelling) -> bool {
        let (own, its) = (&self.letters, &other.letters);
        let is_short = |word: &&str| word.len() <= 2;
        let initials =
            |it: &Spelling| Vec::from_iter(it.words.split(' ').filter(is_short)).join(" ");
        let is_digit = |letter: &&char| letter.is_numeric();
        (SHORTEST_WITH_A_TYPO..300).contains(&own.len().max(its.len()))
            && is_one_edit_apart(own, its)
            && (self.words.contains(' ') || own.last() == its.last())
            && own.iter().filter(is_digit).eq(its.iter().filter(is_digit))
            && initials(self) == initials(other)
    }
}

impl Index {
    /// Groups the [values](Index::values_of) that may be one value, the commonest spelling first.
    pub fn alike_values(&self, field: RecordField, volume: Option<u32>) -> Result<Vec<Vec<Count>>> {
        let [places, publishers, periodicals] = &self.derived.alike_values;
        let cell = match field {
            _ if volume.is_some() => return self.group_values(field, volume),
            RecordField::Place => places,
            RecordField::Source => periodicals,
            _ => publishers,
        };
        cached(cell, || self.group_values(field, None)).cloned()
    }

    fn group_values(&self, field: RecordField, volume: Option<u32>) -> Result<Vec<Vec<Count>>> {
        let (values, mut known) = (self.values_of(field, volume)?, KnownWords::default());
        // A periodical is compared by its abbreviation and by its title.
        let spellings = Vec::from_iter(values.iter().map(|Count { value, .. }| {
            let title = Some(self.authorities.periodical_title(value))
                .filter(|title| field == RecordField::Source && title != value);
            let forms = std::iter::once(value.as_str()).chain(title);
            Vec::from_iter(forms.map(|form| Spelling::of(form, &mut known)))
        }));
        let keys = spellings.iter().enumerate().flat_map(|(at, own)| {
            own.iter()
                .flat_map(Spelling::keys)
                .map(move |key| (key, at))
        });
        let is_like = |a: usize, b: usize| {
            spellings[a]
                .iter()
                .any(|own| spellings[b].iter().any(|other| own.is_like(other)))
        };
        let mut leaders = Vec::from_iter(0..values.len());
        for alike in pairs(keys.collect(), |a, b| {
            is_like(a, b).then_some(Likeness::OtherSpelling)
        }) {
            let [first, second] = alike.pair;
            leaders[second] = leaders[second].min(leaders[first]);
        }
        let mut groups: BTreeMap<usize, Vec<Count>> = BTreeMap::new();
        leaders
            .into_iter()
            .zip(values)
            .for_each(|(leader, value)| groups.entry(leader).or_default().push(value));
        Ok(groups
            .into_values()
            .filter(|group| group.len() > 1)
            .collect())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 5_000,
            failure_persistence: None,
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            ..ProptestConfig::default()
        })]

        #[test]
        fn one_edit_is_an_edit_distance_of_one(one in "[abж]{0,4}", other in "[abж]{0,4}") {
            let [own, its] = [&one, &other].map(|text| Vec::from_iter(text.chars()));
            prop_assert_eq!(super::is_one_edit_apart(&own, &its), strsim::osa_distance(&one, &other) == 1);
        }
    }
}
