//! Keeps track of which entries and works have been matched so far.

use bmj_model::{Authorities, ParsedFile, Record, RecordId};
use foldhash::{HashMap, HashMapExt};

use crate::claims::is_printed_selection;
use crate::known::{Known, Work};

/// The stored work that an entry describes, or may describe.
#[derive(Clone, Copy, Default)]
pub struct Match {
    /// The work's index in [`Known::works`].
    pub work: usize,
    /// If this is false, an editor is asked whether the two are one work.
    pub is_sure: bool,
    /// Whether the entry states the work's address.
    pub is_claimed: bool,
    /// Whether the entry states the work's address as only our export does.
    pub has_export_key: bool,
}

/// The indexes of the entries and the works that share one key.
#[derive(Default)]
pub struct Block {
    pub entries: Vec<usize>,
    pub works: Vec<usize>,
}

/// The state of matching one file. Entries and works are named by their indexes.
pub struct Matcher<'a> {
    pub entries: Vec<&'a Record>,
    pub works: &'a [Work],
    pub authorities: &'a Authorities,
    pub work_by_id: HashMap<RecordId, usize>,
    /// The works of the file's volume in printed order. Any other work is found only by a claim.
    pub printed_order: Vec<usize>,
    /// The title of each entry's collection, where the entry names it only by a number. Titles are
    /// compared, because the number can be another collection's in the next edition.
    pub entry_collections: Vec<&'a str>,
    /// The same for each work, with both the corrected and the imported title.
    pub work_collections: Vec<Vec<&'a str>>,
    pub matches: Vec<Option<Match>>,
    pub is_work_matched: Vec<bool>,
}

/// Returns the leading digits of the record's printed number, so that `12а` sorts beside `12`.
fn printed_value(record: &Record) -> u32 {
    let digits = record
        .printed_number
        .split(|c: char| !c.is_ascii_digit())
        .next();
    digits
        .and_then(|it| it.parse().ok())
        .unwrap_or(record.number)
}

impl<'a> Matcher<'a> {
    pub fn new(file: &'a ParsedFile, known: &Known<'a>) -> Matcher<'a> {
        let works = known.works;
        let entries = Vec::from_iter(file.entries.iter().map(|entry| &entry.record));
        let work_by_id: HashMap<RecordId, usize> = works.iter().map(Work::id).zip(0..).collect();

        let spans_volumes = !known.is_confined && is_printed_selection(file);
        let mut printed_order = Vec::from_iter(0..works.len());
        printed_order.retain(|at| spans_volumes || works[*at].id().volume == known.volume);
        printed_order.sort_by_key(|at| {
            let record = &works[*at].stored.record;
            (record.volume, printed_value(record), record.number)
        });

        let titles: HashMap<u32, &str> = entries.iter().map(|it| (it.number, &*it.title)).collect();
        let collection = |record: &Record| record.collection.filter(|_| record.source.is_empty());
        let of_entry = |entry: &Record| titles.get(&collection(entry)?.number).copied();
        let of_work = |work: &Work| {
            let collection = &works[*work_by_id.get(&collection(&work.stored.record)?)?];
            Some(collection.current_records().map(|it| &*it.title).collect())
        };
        Matcher {
            entry_collections: entries
                .iter()
                .map(|it| of_entry(it).unwrap_or_default())
                .collect(),
            work_collections: works
                .iter()
                .map(|it| of_work(it).unwrap_or_default())
                .collect(),
            matches: vec![None; entries.len()],
            is_work_matched: vec![false; works.len()],
            authorities: known.authorities,
            entries,
            works,
            work_by_id,
            printed_order,
        }
    }

    pub fn unmatched_entries(&self) -> Vec<usize> {
        Vec::from_iter((0..self.entries.len()).filter(|at| self.matches[*at].is_none()))
    }

    pub fn unmatched_works(&self) -> Vec<usize> {
        let works = self.printed_order.iter().copied();
        works.filter(|work| !self.is_work_matched[*work]).collect()
    }

    pub fn is_finished(&self) -> bool {
        self.matches.iter().all(Option::is_some) || self.unmatched_works().is_empty()
    }

    pub fn are_unmatched(&self, entry: usize, work: usize) -> bool {
        self.matches[entry].is_none() && !self.is_work_matched[work]
    }

    /// Matches the entry with the work, unless either is matched already.
    pub fn pair(&mut self, entry: usize, work: usize, is_sure: bool) {
        if self.are_unmatched(entry, work) {
            self.is_work_matched[work] = true;
            self.matches[entry] = Some(Match {
                work,
                is_sure,
                ..Match::default()
            });
        }
    }

    /// Groups the unmatched entries and works by their keys. Each block has both entries and works.
    pub fn blocks(
        &self,
        keys_of_entry: impl Fn(usize) -> Vec<u64>,
        keys_of_work: impl Fn(usize) -> Vec<u64>,
    ) -> Vec<Block> {
        if self.is_finished() {
            return Vec::new();
        }
        let (mut block_by_key, mut blocks) = (HashMap::new(), Vec::<Block>::new());
        for entry in self.unmatched_entries() {
            for key in keys_of_entry(entry) {
                let at = *block_by_key.entry(key).or_insert_with(|| {
                    blocks.push(Block::default());
                    blocks.len() - 1
                });
                blocks[at].entries.push(entry);
            }
        }
        for work in self.unmatched_works() {
            for at in keys_of_work(work)
                .iter()
                .filter_map(|key| block_by_key.get(key))
            {
                if blocks[*at].works.last() != Some(&work) {
                    blocks[*at].works.push(work);
                }
            }
        }
        blocks.retain(|block| !block.works.is_empty());
        blocks
    }
}
