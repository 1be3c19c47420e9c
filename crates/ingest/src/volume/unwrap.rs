//! Joins the lines of records that were wrapped, as in text copied from a PDF, and drops the page
//! numbers between.

use std::collections::HashSet;

use bmj_document::Line;
use bmj_model::{Message, ParagraphRole, ParsedFile, limits};
use bmj_reference::{describes_a_publication, expressions, starts_with_author};

use super::paragraphs::{self, Roles};
use super::prose::{has_year_set_off, is_prose};
use super::shape::{self, Part, Shape};

expressions! {
    /// No paragraph starts so: `| МЈ 18`, `– Скопје`, `<1.1.>`, `на јазикот`, `1967. – 552с.`,
    /// `45–47.`, `С. 51`
    GOES_ON = r"^ (?: [|<(/:;,] | %DASH% \s | \d+ [,/–-] | \d+ \. \s? (?: $ | %DASH% | [|<(] ) | \d+ \s? %PAGE_WORD% \. | \d\d? \. \d\d? \. \d{4}
                   | [\d.;\s]+ > | (?: С | S | P | Т | № ) \.? \s \d | \[ \d+ \] , )";

    /// `(2008b) Aspect…`, in a list that names each author once
    OPENS_WITH_YEAR = r"^ \( %YEAR% \) [.:]? \s [„“«\x22]? %UPPER%";

    LOWER_CASE = r"^ %LOWER%";

    /// No record ends so: in a separator, a comma or an initial, or within brackets.
    BREAKS_OFF = r"(?: [,:;/|] | %DASH% | [(\[<] [^)\]>]* ) $";

    /// The source has come, up to its pages or year, with what can follow it.
    IS_COMPLETE = r"(?: %PLAIN_YEAR% | \d \s? %PAGE_WORD% \. | %PAGE_WORD% \. \s? \d ) .* (?: [.)\]>] | \d ) $ | %PLAIN_YEAR% \.? $ | \d \s? %PAGE_WORD% \. $ | \| .* %PLAIN_YEAR% .* %LETTER% $";

    /// `Македонско-`, `25-`: the first half of a compound, whose hyphen stays
    FIRST_OF_COMPOUND = r"(?: [сцчшн]ко | [sc]ko | [рвтлч]но | [rvtl]no | \d | [oо]- .* | ^ \S{1,2} ) - $";
}

/// How wide the text is set, if it is wrapped at all.
fn width(parts: &[Part]) -> Option<usize> {
    const WIDEST: usize = 200;
    let is_wrapped = |pair: &&[Part]| {
        let (line, next) = (&pair[0].line, &pair[1].line);
        !next.in_paragraph
            && !OPENS_WITH_YEAR.is_match(&next.text)
            && (GOES_ON.is_match(&next.text)
                || LOWER_CASE.is_match(&next.text)
                || (BREAKS_OFF.is_match(&line.text) && pair[0].shape == Shape::Numbered))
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

struct Joiner {
    width: Option<usize>,
    is_numbered: bool,
    words: HashSet<String>,
}

impl Joiner {
    /// `last_width` is that of the last line of `open`, as it stood in the file.
    fn continues(&self, open: &Part, last_width: usize, next: &Part) -> bool {
        let (so_far, text) = (&open.line.text, &next.line.text);
        let first_word = text
            .split(' ')
            .next()
            .map_or(0, |word| word.chars().count());
        let is_full = next.line.in_paragraph
            || self
                .width
                .is_some_and(|width| (last_width + 1 + first_word) * 10 > width * 8);
        let starts_lower = LOWER_CASE.is_match(text)
            && !starts_with_author(text)
            && !matches!(next.shape, Shape::IndexEntry(..));
        let breaks_off = || {
            open.line.ends_in_word
                || BREAKS_OFF.is_match(
                    &so_far[so_far.floor_char_boundary(so_far.len().saturating_sub(400))..],
                )
        };
        let is_record = matches!(open.shape, Shape::Numbered | Shape::Description)
            || (!self.is_numbered && open.shape == Shape::Other)
            || starts_with_author(so_far);
        if so_far.len() > limits::RECORD_BYTES {
            return false;
        } else if !is_record {
            return match open.shape {
                Shape::IndexEntry(..) => {
                    so_far.ends_with(',') && !text.contains(char::is_alphabetic)
                }
                Shape::Class(..) | Shape::Periodical(..) => {
                    is_full
                        && (starts_lower
                            || text.starts_with(['(', '/'])
                            || (matches!(next.shape, Shape::Other | Shape::Description)
                                && !starts_with_author(text)))
                }
                Shape::Heading => {
                    is_full
                        && next.shape == Shape::Heading
                        && last_width > 25
                        && !so_far.contains(|c: char| c.is_ascii_digit())
                        && !shape::SECTION_WORD.is_match(text)
                }
                _ => false,
            };
        }
        let is_open =
            || breaks_off() || !IS_COMPLETE.is_match(so_far) || !describes_a_publication(so_far);
        let number = |text: &str| {
            shape::number(text).and_then(|number| Some((number.value?, number.text_start)))
        };
        match &next.shape {
            _ if OPENS_WITH_YEAR.is_match(text) && has_year_set_off(so_far) => false,
            Shape::Heading if next.line.after_blank && shape::SECTION_WORD.is_match(text) => false,
            // In a list without numbers, a dash can be a bullet.
            _ if GOES_ON.is_match(text)
                && (self.is_numbered || !text.starts_with(bmj_text::is_dash)) =>
            {
                is_full || is_open() || text.starts_with(['|', '<'])
            }
            Shape::Year(_) => is_full && so_far.ends_with(',') || text.ends_with('.') && is_open(),
            Shape::Class(code, _) if code.depth() > 1 => is_full && breaks_off(),
            Shape::Numbered | Shape::Class(..) if self.is_numbered => {
                let is_next =
                    number(so_far)
                        .zip(number(text))
                        .is_some_and(|((own, _), (next, start))| {
                            next == own + 1 || starts_with_author(&text[start..])
                        });
                is_full && !is_next && is_open()
            }
            _ if so_far.ends_with(['.', '>']) && !is_open() && is_prose(text) => false,
            _ if starts_lower => is_full || is_open(),
            _ if self.is_numbered => {
                is_full
                    && (is_open()
                        || (next.shape != Shape::Heading
                            && !matches!(next.shape, Shape::IndexEntry(..))
                            && !(so_far.ends_with(['.', '>']) && starts_with_author(text))))
                    || breaks_off() && next.shape != Shape::Heading
            }
            _ => {
                is_full
                    && !next.line.after_blank
                    && (GOES_ON.is_match(text)
                        || (is_open()
                            && (breaks_off()
                                || !so_far.ends_with('.')
                                || !starts_with_author(text)
                                || !describes_a_publication(so_far))))
            }
        }
    }

    fn join(&self, open: &mut Line, next: Line) {
        let last_word = open.text.rsplit(' ').next().unwrap_or_default();
        let is_cut = last_word.ends_with(bmj_text::is_dash)
            && last_word
                .chars()
                .rev()
                .nth(1)
                .is_some_and(char::is_alphanumeric);
        if is_cut && last_word.ends_with('-') && LOWER_CASE.is_match(&next.text) {
            let whole: String = bmj_text::words(last_word)
                .last()
                .into_iter()
                .chain(bmj_text::words(&next.text).next())
                .collect();
            if self.words.contains(&whole) || !FIRST_OF_COMPOUND.is_match(last_word) {
                open.text.pop();
                open.italics.iter_mut().for_each(|range| {
                    *range = range.start.min(open.text.len())..range.end.min(open.text.len())
                });
            }
        }
        let between = if is_cut || open.ends_in_word { "" } else { " " };
        open.append(next, between);
    }
}

/// The parts with each wrapped record on one line again, and without the page numbers.
pub fn unwrap(mut parts: Vec<Part>, roles: &Roles, file: &mut ParsedFile) -> Vec<Part> {
    // Among the first lines, a number alone is the volume's.
    let first_record = parts.iter().position(|part| {
        matches!(
            part.shape,
            Shape::Numbered | Shape::Description | Shape::Class(..) | Shape::Periodical(..)
        )
    });
    let pages: Vec<usize> = (first_record.unwrap_or(0)..parts.len())
        .filter(|at| parts[*at].shape == Shape::PageNumber)
        .collect();
    if let Some(first) = pages.first() {
        file.report(
            parts[*first].line.number,
            Message::new("problem-page-numbers").with("count", pages.len()),
        );
        pages.iter().for_each(|at| {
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
            && !GOES_ON.is_match(&part.line.text)
            && !LOWER_CASE.is_match(
                part.line
                    .text
                    .trim_start_matches(|c: char| c.is_ascii_digit() || c == ' '),
            )
    });
    let is_numbered =
        numbered > 0 && 2 * numbered >= starts(|part| starts_with_author(&part.line.text));
    let has_hyphens = parts.iter().any(|part| part.line.text.ends_with('-'));
    let words = parts
        .iter()
        .filter(|_| has_hyphens)
        .flat_map(|part| bmj_text::words(&part.line.text))
        .collect();
    let joiner = Joiner {
        width: width(&parts),
        is_numbered,
        words,
    };

    let mut joined: Vec<Part> = Vec::with_capacity(parts.len());
    let mut last_width = 0;
    for part in parts {
        let own_width = part.line.text.chars().count();
        match joined.last_mut().filter(|open| {
            paragraphs::chosen(roles, &part.line).is_none()
                && joiner.continues(open, last_width, &part)
        }) {
            Some(open) => {
                if joiner.width.is_none() {
                    paragraphs::note(
                        &part.line,
                        ParagraphRole::Continuation,
                        Some(&open.line),
                        file,
                    );
                }
                joiner.join(&mut open.line, part.line);
                if open.shape != Shape::Numbered && open.line.text.len() < 2_000 {
                    open.shape = shape::of(&open.line);
                }
            }
            None => joined.push(part),
        }
        last_width = own_width;
    }
    joined
}
