//! A line that the tagger has cut into fields.

use std::ops::Range;

use bmj_model::Record;
use bmj_tagger::{Label, Span};

use super::identifiers;
use crate::context::Context;
use crate::pieces::expressions;
use crate::text::Text;
use crate::values::trimmed;

expressions! {
    /// A word whose full stop is its own, at the end of a place or an edition: `М.`, `2. изд.`
    ABBREVIATION = r"(?: ^ | [\s.;–-] ) (?: %CITY_ABBREVIATED% | %UPPER% \. | %LOWER%{1,5} \. | Aufl\. ) $";
}

const BRACKETS: [(char, char); 2] = [('(', ')'), ('[', ']')];
const QUOTES: [char; 7] = ['„', '“', '”', '«', '»', '"', '‟'];

/// A line without its identifiers, and its fields.
pub struct Tagged {
    pub line: String,
    pub spans: Vec<Span>,
}

impl Tagged {
    pub fn of(text: Text<'_>, record: &mut Record, context: &Context) -> Tagged {
        let line = identifiers::take(text.text, record);
        let spans = bmj_tagger::tag(&line, &text.italics(), &context.hints);
        Tagged { line, spans }
    }

    pub fn with(&self, label: Label) -> impl Iterator<Item = &Span> {
        self.spans.iter().filter(move |span| span.label == label)
    }

    /// Extends the range over adjacent brackets and quotation marks whose partners are inside it.
    fn whole(&self, mut range: Range<usize>) -> Range<usize> {
        let count =
            |range: &Range<usize>, mark: char| self.line[range.clone()].matches(mark).count();
        let has_open_quote =
            |range: &Range<usize>| self.line[range.clone()].matches(QUOTES).count() % 2 == 1;
        while let Some(next) = self.line[range.end..]
            .strip_prefix('.')
            .unwrap_or(&self.line[range.end..])
            .chars()
            .next()
        {
            let is_after_stop = self.line[range.end..].starts_with('.');
            let closes = BRACKETS.iter().any(|(open, close)| {
                next == *close && count(&range, *open) > count(&range, *close)
            });
            if !(closes
                || QUOTES.contains(&next) && has_open_quote(&range)
                || !is_after_stop && matches!(next, '?' | '!' | '…'))
            {
                break;
            }
            range.end += usize::from(is_after_stop) + next.len_utf8();
        }
        if let Some(before) = self.line[..range.start].chars().next_back()
            && (QUOTES.contains(&before) && has_open_quote(&range)
                || BRACKETS.iter().any(|(open, close)| {
                    before == *open && count(&range, *open) < count(&range, *close)
                }))
        {
            range.start -= before.len_utf8();
        }
        range
    }

    /// The text with the full stop after it, which may be an abbreviation's.
    pub fn with_stop(&self, range: &Range<usize>) -> String {
        let range = self.whole(range.clone());
        let end = range.end + usize::from(self.line[range.end..].starts_with('.'));
        bmj_text::tidy(&self.line[range.start..end])
    }

    pub fn text(&self, range: &Range<usize>) -> String {
        unquoted(trimmed(&self.with_stop(range))).to_owned()
    }

    pub fn abbreviated(&self, span: &Span) -> String {
        Some(self.with_stop(&span.range))
            .filter(|text| ABBREVIATION.is_match(text))
            .unwrap_or_else(|| self.text(&span.range))
    }

    pub fn texts(&self, label: Label) -> Vec<String> {
        self.with(label)
            .map(|span| self.text(&span.range))
            .collect()
    }
}

fn unquoted(text: &str) -> &str {
    let inner = text
        .strip_prefix(QUOTES)
        .and_then(|inner| inner.strip_suffix(QUOTES));
    inner
        .filter(|inner| !inner.contains(QUOTES))
        .unwrap_or(text)
}
