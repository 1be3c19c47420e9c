//! Suggests other searches when one finds nothing, and completions while the reader types.

use std::cmp::Reverse;

use bmj_model::{Advice, Count, Facet, Field, Results, Row, Search, Suggestion, Years};
use bmj_text::Script;

use crate::query::word::{Closeness, Word};
use crate::zones::Zones;
use crate::{Counting, Index, Result};

/// Only this many words or filters are varied, because each variation costs a search.
const MOST_WORDS_TRIED: usize = 8;
const SUGGESTIONS_OF_A_KIND: usize = 4;

impl Index {
    /// Returns searches that differ a little from this one and do find something.
    pub fn advice(&self, search: &Search) -> Result<Vec<Advice>> {
        let mut search = search.clone();
        search.page = 1;
        let mut advice = Vec::new();
        let mut offer = |change: &dyn Fn(&mut Search), make: &dyn Fn(Search, usize) -> Advice| {
            let mut other = search.clone();
            change(&mut other);
            if other != search
                && let total @ 1.. = self.count(&other)?
            {
                advice.push(make(other, total));
            }
            Ok::<(), crate::Error>(())
        };
        let corrected = search.rows.iter().map(|row| self.corrected(row));
        let corrected = corrected.collect::<Result<Vec<_>>>()?;
        let did_you_mean = |search, total| Advice::DidYouMean { search, total };
        offer(&|other| other.rows.clone_from(&corrected), &did_you_mean)?;
        offer(
            &|other| other.rows.iter_mut().for_each(|row| row.field = Field::Any),
            &|search, total| Advice::AnyField { search, total },
        )?;
        let rows = search.rows.iter();
        let rows = Vec::from_iter(rows.map(|row| Vec::from_iter(row.text.split_whitespace())));
        if (2..=MOST_WORDS_TRIED).contains(&rows.iter().map(Vec::len).sum::<usize>()) {
            for (row, words) in rows.iter().enumerate() {
                for (at, word) in words.iter().enumerate() {
                    let rest = [&words[..at], &words[at + 1..]].concat();
                    offer(
                        &|other| other.rows[row].text = rest.join(" "),
                        &|search, total| Advice::DropWord {
                            word: (*word).to_owned(),
                            search,
                            total,
                        },
                    )?;
                }
            }
        }
        let drop_filter = |search, total| Advice::DropFilter { search, total };
        for at in 0..search.filters.len().min(MOST_WORDS_TRIED) {
            offer(&|other| drop(other.filters.remove(at)), &drop_filter)?;
        }
        offer(&|other| other.years = Years::All, &drop_filter)?;
        Ok(advice)
    }

    /// Replaces each word of the row that finds nothing with the most similar word in the catalogue.
    fn corrected(&self, row: &Row) -> Result<Row> {
        let (mut corrected, zones) = (row.clone(), Zones::searched_by(row.field));
        let ranges = Vec::from_iter(bmj_text::word_ranges(&row.text).take(MOST_WORDS_TRIED));
        for range in ranges.into_iter().rev() {
            let typed = &row.text[range.clone()];
            let word = String::from_iter(bmj_text::words(typed));
            if self.count(&Search::simple(row.field, typed))? == 0
                && let Some(mut correction) = self.correction_of(&word, zones)
            {
                if typed.starts_with(char::is_uppercase) {
                    let first = correction.ceil_char_boundary(1);
                    correction = correction[..first].to_uppercase() + &correction[first..];
                }
                corrected.text.replace_range(range, &correction);
            }
        }
        Ok(corrected)
    }

    /// Returns the word with the fewest edits from this one. Ties go to the same script, and then to the commonest.
    fn correction_of(&self, word: &str, zones: Zones) -> Option<String> {
        let edits = match word.chars().count() {
            0..=2 => return None,
            3..=5 => 1,
            _ => 2,
        };
        let similar = self.similar_words(&Word::new(word, Closeness::Loose), edits, zones);
        let closest = similar.into_iter().min_by_key(|other| {
            let is_in_other_script = Script::of(other.word) != Script::of(word);
            (other.edits, is_in_other_script, Reverse(other.frequency))
        });
        closest.map(|closest| closest.word.to_owned())
    }

    fn first_results(
        &self,
        field: Field,
        text: &str,
        limit: usize,
        counting: Counting,
    ) -> Result<Results> {
        let mut search = Search::simple(field, text);
        search.limit = limit;
        self.search(&search, counting)
    }

    /// Returns the persons who have all the words in one form of their name, those with the most works first.
    pub fn persons_named(&self, text: &str, field: Field, most: usize) -> Result<Vec<Count>> {
        let counting = Counting::Facets(most.saturating_mul(100));
        let Results { marks, facets, .. } = self.first_results(field, text, 0, counting)?;
        let words = bmj_text::word_ranges(text).count();
        let named = facets.of(Facet::Person).iter().filter(|count| {
            let person = self.authorities.person_or_form(&count.value);
            person.forms().any(|form| marks.ranges(form).len() >= words)
        });
        Ok(named.take(most).cloned().collect())
    }

    /// Returns the persons, titles and periodicals to offer for what the reader has typed so far.
    pub fn suggest(&self, text: &str, field: Field) -> Result<Vec<Suggestion>> {
        let (mut suggestions, most) = (Vec::new(), SUGGESTIONS_OF_A_KIND);
        if text.trim().chars().count() < 2 {
            return Ok(suggestions);
        }
        let name_field = match field {
            Field::Any => Field::Person,
            other => other,
        };
        if Zones::searched_by(name_field).are_names() {
            let persons = self.persons_named(text, name_field, most)?;
            suggestions.extend(persons.into_iter().map(Suggestion::Person));
        }
        if matches!(field, Field::Any | Field::Title) {
            let titles = self.first_results(Field::Title, text, most, Counting::Nothing)?;
            let records = titles.hits.into_iter().map(|hit| Box::new(hit.record));
            suggestions.extend(records.map(Suggestion::Title));
        }
        if field == Field::Any {
            let results = self.first_results(field, text, 0, Counting::Facets(100))?;
            let words = bmj_text::word_ranges(text).count();
            let named = results.facets.of(Facet::Periodical).iter().filter(|count| {
                let names = [
                    count.value.as_str(),
                    self.authorities.periodical_title(&count.value),
                ];
                names
                    .iter()
                    .any(|name| results.marks.ranges(name).len() >= words)
            });
            suggestions.extend(named.take(most).cloned().map(Suggestion::Periodical));
        }
        Ok(suggestions)
    }
}
