//! Joins the lines of records that were wrapped, as in text copied from a PDF, and drops the page
//! numbers between.

use std::collections::HashSet;

use bmj_document::Line;
use bmj_model::{Message, ParagraphKind, ParsedFile};
use bmj_reference::{expressions, starts_with_author};

use super::line_breaks::{
    ENDS_MIDWAY, Layout, STARTS_IN_LOWER_CASE, STARTS_MIDWAY, STARTS_WITH_YEAR,
};
use super::paragraphs;
use super::shape::{self, Part, Shape};
use crate::outliner::Outliner;

expressions! {
    /// `Македонско-`, `25-`: the first half of a compound, whose hyphen stays
    FIRST_OF_COMPOUND = r"(?: [сцчшн]ко | [sc]ko | [рвтлч]но | [rvtl]no | \d | [oо]- .* | ^ \S{1,2} ) - $";
}

/// The width in characters at which the text is wrapped. `None` if it is not wrapped.
fn width(parts: &[Part]) -> Option<usize> {
    const WIDEST: usize = 200;
    let is_wrapped = |pair: &&[Part]| {
        let (line, next) = (&pair[0].line, &pair[1].line);
        !next.in_paragraph
            && !STARTS_WITH_YEAR.is_match(&next.text)
            && (STARTS_MIDWAY.is_match(&next.text)
                || STARTS_IN_LOWER_CASE.is_match(&next.text)
                || (ENDS_MIDWAY.is_match(&line.text) && pair[0].shape == Shape::Numbered))
    };
    let mut widths: Vec<usize> = parts
        .windows(2)
        .filter(is_wrapped)
        .map(|pair| pair[0].line.text.chars().count())
        .collect();
    widths.sort_unstable();
    let width = *widths.get(widths.len() * 3 / 4)?;
    let longer = parts
        .iter()
        .filter(|part| {
            part.shape == Shape::Numbered && part.line.text.chars().count() > width * 3 / 2
        })
        .count();
    (width <= WIDEST && longer <= widths.len() / 4).then_some(width)
}

/// The word that the end of one line and the start of the next make without the hyphen between them.
fn whole_word(above: &str, next: &str) -> String {
    let last_word = above.rsplit(' ').next().unwrap_or_default();
    let halves = bmj_text::words(last_word).last().into_iter();
    halves.chain(bmj_text::words(next).next()).collect()
}

/// The words that a hyphen cuts at the end of a line, and that the document has in one piece too.
fn uncut_words(parts: &[Part]) -> HashSet<String> {
    let cut: HashSet<String> = parts
        .windows(2)
        .filter(|pair| pair[0].line.text.ends_with('-'))
        .map(|pair| whole_word(&pair[0].line.text, &pair[1].line.text))
        .collect();
    let all = parts.iter().filter(|_| !cut.is_empty());
    all.flat_map(|part| bmj_text::words(&part.line.text))
        .filter(|word| cut.contains(word))
        .collect()
}

/// Appends the next line, and drops a hyphen that only marks the break. `words` are the [`uncut_words`].
fn join(above: &mut Line, next: Line, words: &HashSet<String>) {
    let last_word = above.text.rsplit(' ').next().unwrap_or_default();
    let is_cut = last_word.ends_with(bmj_text::is_dash)
        && last_word
            .chars()
            .rev()
            .nth(1)
            .is_some_and(char::is_alphanumeric);
    if is_cut && last_word.ends_with('-') && STARTS_IN_LOWER_CASE.is_match(&next.text) {
        let whole = whole_word(&above.text, &next.text);
        if words.contains(&whole) || !FIRST_OF_COMPOUND.is_match(last_word) {
            above.text.pop();
            above.italics.iter_mut().for_each(|range| {
                *range = range.start.min(above.text.len())..range.end.min(above.text.len())
            });
        }
    }
    let between = if is_cut || above.ends_in_word {
        ""
    } else {
        " "
    };
    above.append(next, between);
}

/// Joins the lines of each wrapped entry, and drops the page numbers.
pub fn rejoin(mut parts: Vec<Part>, outliner: &mut Outliner, file: &mut ParsedFile) -> Vec<Part> {
    // Before the first record, a number on a line of its own is the volume's number and not a page's.
    let first_record = parts.iter().position(|part| {
        matches!(
            part.shape,
            Shape::Numbered | Shape::Description | Shape::Class(..) | Shape::Periodical(..)
        )
    });
    let pages: Vec<usize> = (first_record.unwrap_or(0)..parts.len())
        .filter(|at| {
            parts[*at]
                .chosen
                .map_or(parts[*at].shape == Shape::PageNumber, |kind| {
                    kind == ParagraphKind::PageNumber
                })
        })
        .collect();
    if let Some(first) = pages.first() {
        file.report(
            parts[*first].line.number,
            Message::new("problem-page-numbers").with("count", pages.len()),
        );
        pages.iter().for_each(|at| {
            parts[*at].mark(ParagraphKind::PageNumber, outliner);
            parts
                .get_mut(at + 1)
                .into_iter()
                .for_each(|next| next.line.after_blank = false)
        });
        parts = (0..)
            .zip(parts)
            .filter(|(at, _)| pages.binary_search(at).is_err())
            .map(|(_, part)| part)
            .collect();
    }
    let starts = |wanted: fn(&Part) -> bool| parts.iter().filter(|part| wanted(part)).count();
    let numbered = starts(|part| {
        part.shape == Shape::Numbered
            && !STARTS_MIDWAY.is_match(&part.line.text)
            && !STARTS_IN_LOWER_CASE.is_match(
                part.line
                    .text
                    .trim_start_matches(|c: char| c.is_ascii_digit() || c == ' '),
            )
    });
    let is_numbered =
        numbered > 0 && 2 * numbered >= starts(|part| starts_with_author(&part.line.text));
    let words = uncut_words(&parts);
    let layout = Layout {
        width: width(&parts),
        is_numbered,
    };

    let mut joined: Vec<Part> = Vec::with_capacity(parts.len());
    let mut last_width = 0;
    for part in parts {
        let own_width = part.line.text.chars().count();
        match joined
            .last_mut()
            .filter(|above| part.chosen.is_none() && layout.continues(above, last_width, &part))
        {
            Some(above) => {
                if layout.width.is_none() {
                    paragraphs::note(
                        &part.line,
                        ParagraphKind::Continuation,
                        Some(&above.line),
                        outliner,
                        file,
                    );
                }
                let next = above.absorb(part, ParagraphKind::Continuation);
                join(&mut above.line, next, &words);
                if above.chosen != Some(ParagraphKind::Record)
                    && above.shape != Shape::Numbered
                    && above.line.text.len() < 2_000
                {
                    above.shape = shape::of(&above.line);
                }
            }
            None => joined.push(part),
        }
        last_width = own_width;
    }
    joined
}
