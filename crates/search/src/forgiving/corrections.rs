//! Adds the expansions that correct typos in query terms.

use bmj_model::Zone;
use bmj_text::is_function_word;

use super::parse::as_year;
use super::query_terms::ExpansionKind::Correction;
use super::query_terms::{QueryTerm, QueryTerms};
use crate::query::word::{Closeness, Word};
use crate::zones::Zones;

/// At most this many similar words, the commonest, are tried as corrections of one term.
const MOST_CORRECTIONS: usize = 40;
/// At most this many terms of one query are corrected.
const MOST_CORRECTED: usize = 8;

impl QueryTerms<'_> {
    /// Corrects one typo, which can be a missing or an extra space, in each word that the catalogue lacks.
    pub fn correct_unknown_words(&mut self) {
        let mut unknown = self.required();
        unknown.retain(|at| !self.all[*at].is_known());
        for at in unknown.into_iter().take(MOST_CORRECTED) {
            self.add_similar_words(at, 1);
            self.add_splits(at);
        }
        (1..self.all.len()).for_each(|at| self.add_join(at));
        self.set_weights();
    }

    /// Corrects words that the catalogue has, since those can be typos too. A year is also tried one earlier and later.
    pub fn correct_known_words(&mut self) {
        let correctable = self.correctable();
        for &at in &correctable {
            if let Some(year) = as_year(&self.all[at].word.typed).filter(|_| correctable.len() > 1)
            {
                for year in [year - 1, year + 1].map(|year| year.to_string()) {
                    let word = Word::new(&year, Closeness::Typed);
                    let found = self.expansion(Correction(1), &year, [&word], Zones::SHORTHAND);
                    self.all[at].expansions.extend(found);
                }
            } else if self.all[at].is_known() {
                self.add_similar_words(at, 1);
            }
        }
    }

    /// Corrects two typos in each long word that the catalogue lacks.
    pub fn correct_two_typos(&mut self) {
        let correctable = self.correctable();
        let shortest = if correctable.len() > 1 { 6 } else { 8 };
        for at in correctable {
            let reading = self.all[at].word.readings().first();
            if !self.all[at].is_known() && reading.is_some_and(|it| it.len() >= shortest) {
                self.add_similar_words(at, 2);
            }
        }
        self.set_weights();
    }

    fn required(&self) -> Vec<usize> {
        Vec::from_iter((0..self.all.len()).filter(|at| self.all[*at].is_required()))
    }

    /// Returns the indexes of the required terms, or none for a long query, which has enough
    /// correct words to find its record without more corrections.
    fn correctable(&self) -> Vec<usize> {
        let required = Some(self.required()).filter(|it| it.len() <= MOST_CORRECTED);
        required.unwrap_or_default()
    }

    fn add_similar_words(&mut self, at: usize, edits: usize) {
        let (word, zones) = (&self.all[at].word, self.zones);
        let shortest = if self.all.len() > 1 { 3 } else { 4 };
        if word.letters() < shortest || word.typed.contains(char::is_numeric) {
            return;
        }
        let similar = self.index.similar_words(word, edits, zones).into_iter();
        let similar = similar.filter(|it| it.edits == edits).map(|it| it.word);
        let translates = self.required().len() <= 2 && zones.contains(Zone::Title);
        for (place, text) in similar.take(MOST_CORRECTIONS).enumerate() {
            // The likeliest correction is also inflected and, in a short query, translated.
            let is_likeliest =
                place == 0 && edits == 1 && !self.all[at].is_known() && text.chars().count() > 4;
            let word = match is_likeliest {
                true => Word::new(text, Closeness::Inflected),
                false => Word::new(text, Closeness::Typed),
            };
            let mut found = Vec::from_iter(self.expansion(Correction(edits), text, [&word], zones));
            if is_likeliest && translates {
                for (_, entry) in self.index.thesaurus().named_by(&[&word]) {
                    for term in entry.terms.iter().filter(|term| term.words.len() == 1) {
                        found.extend(self.expansion(
                            Correction(2),
                            text,
                            &term.words,
                            Zones::TITLE,
                        ));
                    }
                }
            }
            self.all[at].expansions.extend(found);
        }
    }

    /// Tries the term as two words that were typed without the space between them.
    fn add_splits(&mut self, at: usize) {
        let (typed, index) = (self.all[at].word.typed.clone(), self.index);
        let is_a_word = |part: &str| {
            is_function_word(part)
                || part.chars().count() > 2 && index.has_reading(&bmj_text::loose_key(part))
        };
        for (cut, _) in typed.char_indices().skip(1).take(30) {
            let (left, right) = typed.split_at(cut);
            if typed.chars().count() > 5 && is_a_word(left) && is_a_word(right) {
                let parts = [left, right].into_iter().filter(|it| !is_function_word(it));
                let words = Vec::from_iter(parts.map(|part| Word::new(part, Closeness::Inflected)));
                let text = format!("{left} {right}");
                let found = self.expansion(Correction(1), &text, &words, self.zones);
                self.all[at]
                    .expansions
                    .extend(found.filter(|_| !words.is_empty()));
            }
        }
    }

    /// Tries the term and the one before it as one word that was typed with a space inside it.
    fn add_join(&mut self, at: usize) {
        let pair = &self.all[at - 1..=at];
        let joined = [&*pair[0].word.typed, &pair[1].word.typed].concat();
        let letters = joined.chars().count();
        if joined.contains(char::is_numeric)
            || letters <= 4
            || !pair.iter().any(QueryTerm::is_required)
        {
            return;
        }
        let has_unknown_half = pair.iter().any(|it| it.is_required() && !it.is_known());
        let word = match has_unknown_half && letters > 7 {
            true => Word::new(&joined, Closeness::Inflected),
            false => Word::new(&joined, Closeness::Loose),
        };
        let found = self.expansion(Correction(1), &joined, [&word], self.zones);
        for term in &mut self.all[at - 1..=at] {
            term.expansions.extend(found.clone());
        }
    }
}
