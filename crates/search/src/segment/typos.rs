//! Finds the words that are one or two typos away from a given word. Words are compared by their
//! readings, which are their spellings without script and diacritics.

use crate::segment::spellings::{Spellings, WordId};

const LONGEST: usize = 32;

/// Groups the readings by length and first letter, and again by length and last letter, because one typo leaves one end
/// unchanged. An entry has the letter next to that end, the reading's set of letters, and the reading's place.
#[derive(Default)]
pub struct TypoIndex(Vec<Vec<(u8, u32, u32)>>);

const ENDS: usize = 2 * 32;
/// In a reading of at least this length, one typo leaves two letters at one end unchanged.
const KEEPS_TWO: usize = 5;

/// Returns two pairs, for the reading's first and last letter. Each has the group that this letter
/// selects among the readings of one length, and the letter next to it.
fn ends(reading: &[u8]) -> [(usize, u8); 2] {
    let letter = |letter: Option<&u8>| letter.map_or(0, |letter| letter % 32);
    let last = |step: usize| letter(reading.iter().rev().nth(step));
    [
        (letter(reading.first()).into(), letter(reading.get(1))),
        (32 + usize::from(last(0)), last(1)),
    ]
}

fn letters_of(reading: &str) -> u32 {
    reading
        .bytes()
        .fold(0, |set, letter| set | 1 << (letter % 32))
}

/// Returns how many letters must be added, dropped, changed or swapped, or `None` if that is more than `most`.
fn distance(one: &[u8], other: &[u8], most: usize) -> Option<usize> {
    let same = one.iter().zip(other).take_while(|(a, b)| a == b).count();
    let (one, other) = (&one[same..], &other[same..]);
    if one.is_empty() || other.is_empty() || most == 0 {
        return Some(one.len().max(other.len())).filter(|left| *left <= most);
    }
    let is_swap = one.get(1) == other.first() && one.first() == other.get(1);
    let steps = [(1, 1), (1, 0), (0, 1)]
        .into_iter()
        .chain(is_swap.then_some((2, 2)));
    steps
        .filter_map(|(a, b)| distance(&one[a..], &other[b..], most - 1))
        .min()
        .map(|rest| rest + 1)
}

impl TypoIndex {
    /// Indexes the readings that have only letters, because numbers are not corrected.
    pub fn of(readings: &Spellings) -> TypoIndex {
        let mut all = vec![Vec::new(); LONGEST * ENDS];
        for place in 0..readings.len() {
            let reading = readings.at(place).0;
            if reading.len() < LONGEST && reading.bytes().all(|b| b.is_ascii_lowercase()) {
                for (group, next) in ends(reading.as_bytes()) {
                    all[reading.len() * ENDS + group].push((
                        next,
                        letters_of(reading),
                        place as u32,
                    ));
                }
            }
        }
        all.iter_mut()
            .for_each(|group| group.sort_by_key(|entry| entry.0));
        TypoIndex(all)
    }

    /// Returns the words within `edits` (1 or 2) of the reading, each with its distance. A word can be listed twice.
    pub fn near(&self, readings: &Spellings, reading: &str, edits: usize) -> Vec<(WordId, usize)> {
        let (own, mut found) = (letters_of(reading), Vec::new());
        // One edit removes at most one letter from the set and adds at most one, which rules out most readings cheaply.
        let without_one = |set: u32| set & set.wrapping_sub(1);
        let beyond = |set: u32| without_one(if edits == 1 { set } else { without_one(set) });
        for length in reading.len().saturating_sub(edits)..LONGEST.min(reading.len() + edits + 1) {
            let of_length = &self.0[length * ENDS..][..ENDS];
            let with_end = |(group, next): (usize, u8)| match &of_length[group][..] {
                all if reading.len() < KEEPS_TWO => all,
                all => {
                    &all[all.partition_point(|it| it.0 < next)
                        ..all.partition_point(|it| it.0 <= next)]
                }
            };
            let groups = match edits {
                1 => ends(reading.as_bytes()).map(with_end).to_vec(),
                _ => Vec::from_iter(of_length[..ENDS / 2].iter().map(Vec::as_slice)),
            };
            for (_, set, place) in groups.into_iter().flatten() {
                if beyond(own & !set) | beyond(set & !own) == 0 {
                    let (other, word) = readings.at(*place as usize);
                    found.extend(
                        distance(reading.as_bytes(), other.as_bytes(), edits)
                            .map(|edits| (word, edits)),
                    );
                }
            }
        }
        found
    }
}
