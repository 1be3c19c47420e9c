//! Looks up the words of one segment by prefix, substring, stem or reading. A reading is a word's
//! spelling without script and diacritics: `речник` has the reading `recnik`.

use std::io;

use bmj_model::Zone;
use tantivy::InvertedIndexReader;
use tantivy::postings::TermInfo;

use crate::indexing::analyser::{BEFORE_ZONE, zone_with_code};
use crate::segment::spellings::{Spellings, WordId};
use crate::segment::stems::Stems;
use crate::segment::trigrams::Trigrams;
use crate::segment::typos::TypoIndex;
use crate::zones::Zones;

/// Leads from a query's word to the words of a segment that it can stand for.
#[derive(Default)]
pub struct Lexicon {
    words: Spellings,
    /// Where each word's terms start in `terms`. A last entry marks the end.
    first_terms: Vec<u32>,
    terms: Vec<(Zone, TermInfo)>,
    readings: Spellings,
    stems: Stems,
    /// The words of titles and their readings.
    in_titles: Spellings,
    trigrams: Trigrams,
    typos: TypoIndex,
}

fn add_spellings(
    word: &str,
    id: WordId,
    all: &mut Spellings,
    in_titles: Option<&mut Spellings>,
    stems: &mut Vec<(u64, WordId)>,
) {
    let readings = bmj_text::readings(word);
    stems.extend(Stems::entries(bmj_text::stems(word, &readings), id));
    readings.iter().for_each(|reading| all.push(reading, id));
    if let Some(in_titles) = in_titles {
        let typed = Some(word).filter(|word| !readings.iter().any(|reading| reading == word));
        readings
            .iter()
            .map(String::as_str)
            .chain(typed)
            .for_each(|spelling| in_titles.push(spelling, id));
    }
}

impl Lexicon {
    pub fn read(index: &InvertedIndexReader) -> io::Result<Lexicon> {
        let mut lexicon = Lexicon::default();
        let mut stream = index.terms().stream()?;
        while let Some((term, info)) = stream.next() {
            let [word @ .., BEFORE_ZONE, zone] = term else {
                continue;
            };
            let (Ok(word), Some(zone)) = (std::str::from_utf8(word), zone_with_code(*zone)) else {
                continue;
            };
            if lexicon.words.last() != Some(word) {
                lexicon.first_terms.push(lexicon.terms.len() as u32);
                lexicon.words.push(word, lexicon.words.len() as WordId);
            }
            lexicon.terms.push((zone, info.clone()));
        }
        lexicon.first_terms.push(lexicon.terms.len() as u32);
        lexicon.words.sort();
        let words = std::mem::take(&mut lexicon.words);
        let is_in = |id: WordId, zones: Zones| {
            lexicon
                .terms(id)
                .iter()
                .any(|(zone, _)| zones.contains(*zone))
        };
        let all = || (0..words.len()).map(|place| words.at(place));
        let wider = || {
            let of_topics = all().filter(|(_, id)| is_in(*id, Zones::TOPIC));
            Vec::from_iter(
                of_topics.flat_map(|(word, id)| Stems::entries(bmj_text::wider_stems(word), id)),
            )
        };
        let (mut readings, mut in_titles, mut stems) = Default::default();
        std::thread::scope(|scope| {
            let wider = scope.spawn(wider);
            for (word, id) in all() {
                let in_titles = is_in(id, Zones::TITLE).then_some(&mut in_titles);
                add_spellings(word, id, &mut readings, in_titles, &mut stems);
            }
            readings.sort();
            stems.extend(
                wider
                    .join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            );
        });
        let (trigrams, typos, stems) = (
            Trigrams::of(&in_titles),
            TypoIndex::of(&readings),
            Stems::of(stems),
        );
        Ok(Lexicon {
            words,
            readings,
            stems,
            in_titles,
            trigrams,
            typos,
            ..lexicon
        })
    }

    /// The word with this number, as it is typed.
    pub fn word(&self, id: WordId) -> &str {
        self.words.at(id as usize).0
    }

    /// The zones that have the word, each with where Tantivy lists its documents.
    pub fn terms(&self, id: WordId) -> &[(Zone, TermInfo)] {
        &self.terms
            [self.first_terms[id as usize] as usize..self.first_terms[id as usize + 1] as usize]
    }

    /// Returns the words that start with this text, as they are typed.
    pub fn with_prefix<'a>(&'a self, start: &'a str) -> impl Iterator<Item = (&'a str, WordId)> {
        self.words.starting_with(start)
    }

    /// Returns the readings that begin with `start`, each with its word. Exact matches come first.
    pub fn with_reading_prefix<'a>(
        &'a self,
        start: &'a str,
    ) -> impl Iterator<Item = (&'a str, WordId)> {
        self.readings.starting_with(start)
    }

    pub fn with_stem(&self, stem: &str) -> impl Iterator<Item = WordId> + use<'_> {
        self.stems.get(stem)
    }

    /// The title words that have `part` as a substring, as typed or in one of their readings.
    pub fn in_titles_containing<'a>(&'a self, part: &'a str) -> impl Iterator<Item = WordId> {
        let candidates = self
            .trigrams
            .candidates(part)
            .map(|place| self.in_titles.at(place as usize));
        candidates
            .filter(move |(spelling, _)| spelling.contains(part))
            .map(|(_, word)| word)
    }

    /// The words that have a reading within `edits` of this one, each with that distance.
    pub fn near(&self, reading: &str, edits: usize) -> Vec<(WordId, usize)> {
        self.typos.near(&self.readings, reading, edits)
    }
}
