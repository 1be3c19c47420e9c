//! Tells where paragraphs end, by gaps, indents and short lines, and writes them.

use bmj_model::Message;

use super::columns::{Column, Side, extent};
use super::rows::{Row, quantile};
use crate::builder::Builder;
use crate::line::Format;

/// Indents that differ by fewer ems than this are the same.
const SAME_INDENT: f32 = 0.6;
/// A line that is this many ems lower than usual starts a paragraph.
const GAP: f32 = 0.17;
/// How many lines before and after a line show how its paragraphs are indented.
const NEARBY: usize = 12;
/// A gap of this many ems is a tab, if at most `LONGEST_LEAD` characters precede it.
const TAB: f32 = 0.7;
const LONGEST_LEAD: usize = 40;

/// A row, measured against its column.
struct Line<'a> {
    row: &'a Row,
    /// The distances from the column's left edge and to its right edge, in points.
    indent: f32,
    room: f32,
    /// The distance from the baseline above, in ems. `None` at the top of a column.
    drop: Option<f32>,
}

impl Line<'_> {
    fn is_indented_as(&self, other: &Line<'_>) -> bool {
        (self.indent - other.indent).abs() < SAME_INDENT * self.row.size
    }

    /// Whether the next line's first word would not have fitted on this one.
    fn is_full(&self, next: &Line<'_>) -> bool {
        // A short word, an initial or a dash is often kept on one line with the next word, so both must fit.
        let mut letters = 0;
        let first_word = next.row.spaced().take_while(|(space, word)| {
            let goes_on = space.is_none() || letters <= 2 || word.text.chars().count() == 1;
            letters += word.text.chars().count();
            goes_on
        });
        let end = first_word
            .last()
            .map_or(next.row.left, |(_, word)| word.right);
        self.room < end - next.row.left + self.row.size
    }

    /// Whether the line ends in a way that a paragraph cannot.
    fn breaks_off(&self) -> bool {
        let is_open = |last: char| last.is_alphabetic() || ",:;-–/&".contains(last);
        self.row
            .words
            .last()
            .is_some_and(|word| word.text.ends_with(is_open))
    }
}

fn lines(columns: &[Column]) -> Vec<Line<'_>> {
    // A column with few lines does not show its own edges. Facing pages can have other margins.
    let usual = [Side::Whole, Side::Left, Side::Right].map(|side| {
        let extents = |parity: Option<usize>| {
            let is_alike = move |column: &&Column| {
                column.side == side && parity.is_none_or(|parity| column.page % 2 == parity)
            };
            columns
                .iter()
                .filter(is_alike)
                .map(|column| extent(&column.rows))
        };
        let lefts = [0, 1].map(|parity| quantile(extents(Some(parity)).map(|it| it.0), 0.4));
        let width = quantile(extents(None).map(|(left, right)| right - left), 0.75);
        (lefts, width.unwrap_or(0.0))
    });
    let mut lines = Vec::new();
    for column in columns {
        let (lefts, width) = usual[column.side as usize];
        let (left, right) = extent(&column.rows);
        let left = left.min(lefts[column.page % 2].unwrap_or(left));
        let mut above = None;
        lines.extend(column.rows.iter().map(|row| Line {
            row,
            indent: row.left - left,
            room: right.max(left + width) - row.right,
            drop: above.replace(row.y).map(|y| (row.y - y) / row.size),
        }));
    }
    lines
}

fn nearby<'a>(lines: &'a [Line<'a>], at: usize) -> &'a [Line<'a>] {
    &lines[at.saturating_sub(NEARBY)..lines.len().min(at + NEARBY)]
}

/// Returns two things: whether `line` has the indent that only first lines of paragraphs have
/// nearby, and the usual line spacing within those paragraphs.
fn indent_and_spacing(nearby: &[Line<'_>], line: &Line<'_>) -> (bool, Option<f32>) {
    let wrapped: Vec<&[Line<'_>]> = (nearby.windows(2))
        .filter(|pair| (pair[0].row.size / line.row.size - 1.0).abs() < 0.05)
        .filter(|pair| pair[0].breaks_off() && pair[0].is_full(&pair[1]))
        .collect();
    let count = |at: usize| {
        let is_only = |pair: &&&[Line<'_>]| {
            pair[at].is_indented_as(line) && (at == 1 || !pair[1].is_indented_as(line))
        };
        wrapped.iter().filter(is_only).count()
    };
    let drop = quantile(wrapped.iter().filter_map(|pair| pair[1].drop), 0.4);
    (count(0) > 2 * count(1), drop)
}

/// Whether the line at `at` goes on with the paragraph that starts at `first`.
fn continues(lines: &[Line<'_>], first: usize, at: usize, usual_drop: f32) -> bool {
    let (opening, last, line) = (&lines[first], &lines[at - 1], &lines[at]);
    let (has_first_indent, drop) = indent_and_spacing(nearby(lines, at), line);
    let is_apart = line
        .drop
        .is_some_and(|own| own > drop.unwrap_or(usual_drop) + GAP);
    if is_apart || has_first_indent || (line.row.size / last.row.size - 1.0).abs() > 0.12 {
        false
    } else if at - first == 1 {
        last.is_full(line)
    } else if line.is_indented_as(last) {
        let hangs = last.indent > opening.indent && !last.is_indented_as(opening);
        last.is_full(line) || hangs && last.breaks_off()
    } else {
        last.is_full(line) && last.breaks_off() && !line.is_indented_as(opening)
    }
}

/// Whether the layout shows that the line at `at` starts no paragraph: it lacks the indent of a
/// first line, or the gap that follows every short line nearby.
fn surely_continues(lines: &[Line<'_>], first: usize, at: usize) -> bool {
    let after_short: Vec<f32> = (nearby(lines, at).windows(2))
        .filter(|pair| !pair[0].is_full(&pair[1]))
        .filter_map(|pair| pair[1].drop)
        .collect();
    let lacks_gap = |own| after_short.len() > 1 && after_short.iter().all(|drop| *drop > own + GAP);
    !lines[at].is_indented_as(&lines[first]) || lines[at].drop.is_some_and(lacks_gap)
}

/// Writes a row's words, and returns the format of the last one.
fn write_row(row: &Row, builder: &mut Builder) -> Format {
    // In a justified line all spaces can be wide.
    let spaces = || row.spaced().filter_map(|(space, _)| space);
    let narrowest = spaces().reduce(f32::min).filter(|_| spaces().count() > 1);
    let tab = TAB.max(1.8 * narrowest.unwrap_or(0.0));
    let (mut format, mut lead) = (Format::default(), 0);
    for (space, word) in row.spaced() {
        if let Some(gap) = space {
            builder.text(
                if gap > tab && lead <= LONGEST_LEAD {
                    "\t"
                } else {
                    " "
                },
                &format,
            );
            lead += 1;
        }
        format.italic = word.italic;
        if format.font.as_deref() != Some(&word.family) {
            format.font = Some((*word.family).into());
        }
        builder.text(&word.text, &format);
        lead += word.text.chars().count();
    }
    format
}

/// Writes the columns' rows as the lines of paragraphs.
pub fn write(columns: &[Column], builder: &mut Builder) -> Result<(), Message> {
    let lines = lines(columns);
    let usual_drop = quantile(lines.iter().filter_map(|line| line.drop), 0.1).unwrap_or(1.2);
    let (mut first, mut format) = (0, Format::default());
    for (at, line) in lines.iter().enumerate() {
        if at > 0 && continues(&lines, first, at, usual_drop) {
            // The lines are joined here, or the full stop would look like a record's end.
            if lines[at - 1].row.text().ends_with('.') && surely_continues(&lines, first, at) {
                builder.text(" ", &format);
            } else {
                builder.line_break();
            }
        } else if at > 0 {
            builder.end_paragraph();
            first = at;
        }
        format = write_row(line.row, builder);
        builder.check_size()?;
    }
    Ok(())
}
