//! Finds the parts of a page that are set in two columns, and puts all rows in reading order.

use std::ops::Range;

use super::rows::{self, Row, quantile};

/// The narrowest gap between columns, in ems.
const GUTTER: f32 = 0.8;
/// How far from the middle the right column can start, as a share of the text's width.
const OFF_CENTRE: f32 = 0.13;
/// How many places on a page are tried as the start of the right column.
const MOST_TRIES: usize = 40;

/// Which part of the page's width a column takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Whole,
    Left,
    Right,
}

/// Rows that are read one after another. There is at least one.
pub struct Column {
    pub page: usize,
    pub side: Side,
    pub rows: Vec<Row>,
}

/// Where the leftmost of the rows starts and the rightmost ends.
pub fn extent(rows: &[Row]) -> (f32, f32) {
    rows.iter()
        .fold((f32::MAX, f32::MIN), |(left, right), row| {
            (left.min(row.left), right.max(row.right))
        })
}

/// Whether the row has text in the gutter before a column that starts at `start`.
fn crosses(row: &Row, start: f32) -> bool {
    (row.words.iter()).any(|word| word.left < start && word.right > start - GUTTER * row.size + 1.0)
}

fn are_two_columns(rows: &[Row], start: f32) -> bool {
    // Numbers alone on the right belong to the names on the left, as in an index.
    let with_letters = |is_right: bool| {
        rows.iter().filter(move |row| {
            let mut words = row
                .words
                .iter()
                .filter(|word| (word.left >= start) == is_right);
            words.any(|word| word.text.contains(char::is_alphabetic))
        })
    };
    let (left, right) = (with_letters(false).count(), with_letters(true).count());
    let top = with_letters(true).next().map_or(f32::MAX, |row| row.y);
    let are_abreast = with_letters(false).any(|row| row.y + 1.0 > top);
    let reaches_gutter = |row: &&Row| {
        let is_near = |right: f32| right < start && right > start - 6.0 * row.size;
        row.words.iter().any(|word| is_near(word.right))
    };
    are_abreast
        && left >= 2
        && (right >= 2 || with_letters(false).filter(reaches_gutter).count() >= 3)
}

/// The runs of rows that are in two columns, if the right one starts at `start`.
fn sections(rows: &[Row], start: f32) -> Vec<Range<usize>> {
    let (mut sections, mut first) = (Vec::new(), 0);
    for run in rows.split(|row| crosses(row, start)) {
        let mut length = run.len();
        // A short heading below both columns belongs to the wide text that follows.
        if let [.., above, last] = run
            && first + length < rows.len()
            && last.right < start
            && last.y - above.y > 1.7 * last.size
            && rows[first + length].y - last.y <= last.y - above.y
        {
            length -= 1;
        }
        if are_two_columns(&run[..length], start) {
            sections.push(first..first + length);
        }
        first += run.len() + 1;
    }
    sections
}

/// Where the right column starts: the place near the middle that splits the most rows in two.
fn right_start(rows: &[Row], (left, right): (f32, f32)) -> Option<f32> {
    let middle = (left + right) / 2.0;
    let after_gaps = (rows.iter().flat_map(Row::spaced))
        .filter(|(space, _)| space.is_some_and(|gap| gap >= GUTTER))
        .map(|(_, word)| word.left);
    let mut starts: Vec<f32> = (after_gaps.chain(rows.iter().map(|row| row.left)))
        .map(|start| start.floor() - 0.5)
        .filter(|start| (start - middle).abs() < OFF_CENTRE * (right - left))
        .collect();
    starts.sort_by(|a, b| (a - middle).abs().total_cmp(&(b - middle).abs()));
    starts.dedup();
    let parted = |start: f32| sections(rows, start).iter().map(Range::len).sum::<usize>();
    let tries = starts.into_iter().take(MOST_TRIES).rev();
    tries.max_by_key(|start| parted(*start))
}

/// The columns of all pages, in the order in which they are read.
pub fn in_reading_order(pages: Vec<Vec<Row>>) -> Vec<Column> {
    let extents = || {
        pages
            .iter()
            .filter(|rows| !rows.is_empty())
            .map(|rows| extent(rows))
    };
    let usual_width = quantile(extents().map(|(left, right)| right - left), 0.5).unwrap_or(0.0);
    let mut columns = Vec::new();
    for (page, rows) in pages.into_iter().enumerate() {
        let (left, right) = extent(&rows);
        let start = right_start(&rows, (left, right.max(left + usual_width))).unwrap_or(f32::MAX);
        let sections = sections(&rows, start);
        let mut add = |side, rows: Vec<Row>| {
            if !rows.is_empty() {
                columns.push(Column { page, side, rows });
            }
        };
        let (mut rest, mut done) = (rows.into_iter(), 0);
        for section in sections {
            add(
                Side::Whole,
                rest.by_ref().take(section.start - done).collect(),
            );
            // The two columns need not share their baselines, so their rows are found anew.
            let words = rest.by_ref().take(section.len()).flat_map(|row| row.words);
            let (left, right) = words.partition(|word| word.left < start);
            add(Side::Left, rows::of(left));
            add(Side::Right, rows::of(right));
            done = section.end;
        }
        add(Side::Whole, rest.collect());
    }
    columns
}
