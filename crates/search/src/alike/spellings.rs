//! The values of places, publishers and periodicals, and the spellings that look like one value.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use bmj_model::{Count, Facet, Filter, Likeness, RecordField, Search};
use bmj_text::{in_cyrillic_twins, is_function_word, loose_key, words};

use super::{key, pairs};
use crate::{Counting, Index, Result};

/// Only values of this length are compared for typos, because short ones such as Bern and Born differ by chance.
const SHORTEST_WITH_A_TYPO: usize = 9;

/// A value without its script, case, accents and punctuation.
struct Spelling {
    /// The value's distinct words in sorted order, without function words.
    words: String,
    letters: String,
    looks: String,
}

impl Spelling {
    fn of(value: &str) -> Spelling {
        let mut sorted = Vec::from_iter(
            words(value)
                .filter(|word| !is_function_word(word))
                .map(|word| loose_key(&word)),
        );
        sorted.sort_unstable();
        sorted.dedup();
        Spelling {
            words: sorted.join(" "),
            letters: loose_key(value).replace(' ', ""),
            looks: in_cyrillic_twins(value),
        }
    }

    fn keys(&self) -> impl Iterator<Item = u64> {
        // One typo leaves either the start or the end unchanged, so both are keys.
        let letters = Vec::from_iter(self.letters.chars());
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
            && strsim::osa_distance(&self.letters, &other.letters) > 1
    }

    /// A different number, series letter or ending is not a typo: "Series A" and "Series B" are two
    /// values, and so are "Linguistics" and "Linguistica".
    fn has_one_typo(&self, other: &Spelling) -> bool {
        let (own, its) = (self.letters.as_str(), other.letters.as_str());
        let is_short = |word: &&str| word.len() <= 2;
        let initials =
            |it: &Spelling| Vec::from_iter(it.words.split(' ').filter(is_short)).join(" ");
        (SHORTEST_WITH_A_TYPO..300).contains(&own.chars().count().max(its.chars().count()))
            && (self.words.contains(' ') || own.chars().last() == its.chars().last())
            && own
                .matches(char::is_numeric)
                .eq(its.matches(char::is_numeric))
            && initials(self) == initials(other)
            && strsim::osa_distance(own, its) == 1
    }
}

impl Index {
    /// Counts the values of a field (places, publishers, or periodicals for the source), the commonest first.
    pub fn values_of(&self, field: RecordField, volume: Option<u32>) -> Result<Vec<Count>> {
        if field == RecordField::Source {
            let search = Search {
                limit: 0,
                filters: Vec::from_iter(volume.map(Filter::Volume)),
                ..Search::default()
            };
            return Ok(self
                .search(&search, Counting::Facets(usize::MAX))?
                .facets
                .of(Facet::Periodical)
                .to_vec());
        }
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        for work in self
            .works()?
            .into_iter()
            .filter(|work| volume.is_none_or(|volume| work.id.volume == volume))
        {
            *counts
                .entry(if field == RecordField::Place {
                    &work.place
                } else {
                    &work.publisher
                })
                .or_default() += 1;
        }
        counts.remove("");
        let mut counts = Vec::from_iter(counts.into_iter().map(|(value, count)| Count {
            value: value.to_owned(),
            count,
        }));
        counts.sort_by_key(|count| Reverse(count.count));
        Ok(counts)
    }

    /// Groups the [values](Index::values_of) that may be one value, the commonest spelling first.
    pub fn alike_values(&self, field: RecordField, volume: Option<u32>) -> Result<Vec<Vec<Count>>> {
        let values = self.values_of(field, volume)?;
        let in_full = |value| {
            if field == RecordField::Source {
                self.authorities.periodical_title(value)
            } else {
                value
            }
        };
        let spellings = Vec::from_iter(
            values
                .iter()
                .map(|count| [count.value.as_str(), in_full(&count.value)].map(Spelling::of)),
        );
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
