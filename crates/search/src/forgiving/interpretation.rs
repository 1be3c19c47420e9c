//! Tells the reader how a query was interpreted.

use bmj_model::{Reading, RecordId, Search};
use tantivy::DocAddress;

use super::query_terms::{ExpansionKind, QueryTerm};
use super::ranking::Ranking;

/// What the forgiving search made of a query.
pub struct Interpretation<'a> {
    /// The search, with the filters that were typed in its text added to it.
    pub search: Search,
    pub(super) reading: Reading,
    pub(super) terms: Vec<QueryTerm<'a>>,
    pub(super) ranking: Option<Ranking>,
}

impl Interpretation<'_> {
    /// Says how the top result matched each query term, and which translations found each of the `shown` works.
    pub fn explain(mut self, shown: impl Iterator<Item = (RecordId, DocAddress)>) -> Reading {
        let translations = shown.map(|(id, work)| (id, self.translations_of(work)));
        self.reading.found_by = translations.filter(|(_, it)| !it.is_empty()).collect();
        let ranking = self.ranking.as_ref();
        let top = ranking.and_then(|it| Some(Vec::from_iter(it.qualities(it.top?))));
        let Reading {
            words,
            corrections,
            ignored,
            missing,
            filters,
            ..
        } = &mut self.reading;
        for (at, term) in self.terms.iter().enumerate() {
            let (typed, quality) = (term.typed.clone(), top.as_ref().and_then(|top| top[at]));
            let correction = quality.filter(|quality| quality.kind.is_correction());
            let correction = correction.map(|quality| &term.expansions[quality.expansion].text);
            match (correction, corrections.last_mut()) {
                // The second half of a word that was typed as two joins the correction of the first half.
                (Some(right), Some((first, last)))
                    if last == right && words.last() == Some(right) =>
                {
                    *first = format!("{first} {typed}")
                }
                (Some(right), _) => {
                    corrections.push((typed, right.clone()));
                    words.push(right.clone());
                }
                _ if filters.iter().any(|it| it.typed == typed) || missing.contains(&typed) => {}
                _ if !term.is_required() => ignored.push(typed),
                _ if top.is_some() && quality.is_none() => missing.push(typed),
                _ => words.push(typed),
            }
        }
        self.reading
    }

    fn translations_of(&self, work: DocAddress) -> Vec<String> {
        let qualities = self.ranking.iter().flat_map(|it| it.qualities(work));
        let mut texts = Vec::from_iter(qualities.zip(&self.terms).filter_map(|(quality, term)| {
            let expansion = &term.expansions[quality?.expansion];
            let is_translation = matches!(expansion.kind, ExpansionKind::Translation(_));
            (is_translation && term.is_required()).then(|| expansion.text.clone())
        }));
        texts.dedup();
        texts
    }
}
