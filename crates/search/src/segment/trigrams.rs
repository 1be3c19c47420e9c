//! Finds the words that contain a given substring, by their trigrams (runs of three letters).

use crate::segment::spellings::Spellings;

const BUCKETS: usize = 1 << 16;

/// For each trigram's hash bucket, the spellings that may contain the trigram.
#[derive(Default)]
pub struct Trigrams {
    /// Where each bucket starts in `places`. A last entry marks the end.
    starts: Vec<u32>,
    places: Vec<u32>,
}

fn buckets(text: &str, count: usize) -> impl Iterator<Item = usize> {
    let runs = text.chars().scan(0u64, |run, letter| {
        *run = (*run << 21 | u64::from(letter)) & (u64::MAX >> 1);
        Some(*run)
    });
    runs.skip(2)
        .map(move |run| (run.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize & (count - 1))
}

impl Trigrams {
    pub fn of(spellings: &Spellings) -> Trigrams {
        let count = spellings.len().next_power_of_two().min(BUCKETS);
        let runs = || {
            (0..spellings.len()).flat_map(|place| {
                buckets(spellings.at(place).0, count).map(move |bucket| (bucket, place))
            })
        };
        let mut starts = vec![0u32; count + 1];
        runs().for_each(|(bucket, _)| starts[bucket] += 1);
        (1..=count).for_each(|bucket| starts[bucket] += starts[bucket - 1]);
        let mut places = vec![0; starts[count] as usize];
        for (bucket, place) in runs() {
            starts[bucket] -= 1;
            places[starts[bucket] as usize] = place as u32;
        }
        Trigrams { starts, places }
    }

    /// Returns the places of the spellings that have the part's two rarest trigrams, and so may contain it. A part of
    /// fewer than three letters has no candidates.
    pub fn candidates(&self, part: &str) -> impl Iterator<Item = u32> + use<'_> {
        let bucket =
            |at: usize| &self.places[self.starts[at] as usize..self.starts[at + 1] as usize];
        let mut lists = Vec::from_iter(buckets(part, self.starts.len() - 1).map(bucket));
        lists.sort_unstable_by_key(|places| places.len());
        let rarest = lists.first().copied().unwrap_or_default();
        // Both lists are in descending order, so one pass intersects them.
        let mut other = lists.get(1).copied().unwrap_or(rarest).iter().peekable();
        rarest.iter().copied().filter(move |place| {
            while other.next_if(|next| *next > place).is_some() {}
            other.peek() == Some(&place)
        })
    }
}
