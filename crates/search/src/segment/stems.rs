//! Finds the words that have a stem, by its hash.

use std::hash::BuildHasher;

use crate::segment::spellings::WordId;

/// The sorted hashes of stems, each with a word that has the stem.
#[derive(Default)]
pub struct Stems {
    entries: Vec<(u64, WordId)>,
    /// The hashes are divided into equal ranges. This says where each range starts, which saves a binary search.
    starts: Vec<u32>,
}

fn hash(stem: &str) -> u64 {
    foldhash::quality::FixedState::default().hash_one(stem)
}

fn range_of(hash: u64, ranges: usize) -> usize {
    (((hash >> 32) * ranges as u64) >> 32) as usize
}

impl Stems {
    /// Makes one word's entries for [`Stems::of`].
    pub fn entries(stems: Vec<String>, word: WordId) -> impl Iterator<Item = (u64, WordId)> {
        stems.into_iter().map(move |stem| (hash(&stem), word))
    }

    pub fn of(mut entries: Vec<(u64, WordId)>) -> Stems {
        entries.sort_unstable();
        entries.dedup();
        entries.shrink_to_fit();
        let (ranges, mut starts) = (entries.len() / 4 + 1, Vec::new());
        for (at, (hash, _)) in (0..).zip(&entries) {
            starts.resize(range_of(*hash, ranges) + 1, at);
        }
        starts.resize(ranges, entries.len() as u32);
        Stems { entries, starts }
    }

    pub fn get(&self, stem: &str) -> impl Iterator<Item = WordId> + use<'_> {
        let hash = hash(stem);
        let entries =
            self.entries[self.starts[range_of(hash, self.starts.len())] as usize..].iter();
        entries
            .skip_while(move |(other, _)| *other < hash)
            .take_while(move |(other, _)| *other == hash)
            .map(|(_, word)| *word)
    }
}
