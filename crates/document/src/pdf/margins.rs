//! Drops page headers, footers and page numbers. They are the top or bottom rows of their pages, at one
//! height, and they repeat their text or count the pages.

use std::collections::HashMap;
use std::sync::LazyLock;

use regex::Regex;

use super::rows::Row;
use crate::pattern::pattern;

/// `17`, `– 17 –`, `[17]`, `xiv`, `Page 3 of 12`, `стр. 3`, `3/12`
static PAGE_NUMBER: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"^ [-–—\[(\s]* (?: (?i: page | страна | страница | стр\. ) \s )? (?: (?<number> [0-9]{1,4} ) | [ivx]{1,6} ) (?: \s? (?: / | of | од | из ) \s? [0-9]+ )? [-–—\])\s]* $",
    )
});

/// `1967`, `1967 година`
static YEAR: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"^ (?: 1[5-9] | 20 ) [0-9]{2} (?: \.? $ | \s г )"));

/// The most rows in a header or a footer.
const MOST_ROWS: usize = 3;
/// A row whose baseline is more ems than this from the next one stands apart.
const APART: f32 = 1.7;

/// The first or the last row of a page.
struct Edge {
    page: usize,
    is_foot: bool,
    /// The height and the size of type, in points.
    y: f32,
    size: i32,
    text: String,
    is_apart: bool,
    /// The row holds only something that could be a page number.
    is_number: bool,
    /// Each number at an end of this row, minus the page's index. For page numbers, that difference
    /// is the same on every page.
    first_pages: Vec<i64>,
}

impl Edge {
    fn of(page: usize, rows: &[Row], is_foot: bool) -> Option<Edge> {
        let (row, inner) = match is_foot {
            true => (rows.last()?, rows.iter().nth_back(1)),
            false => (rows.first()?, rows.get(1)),
        };
        let text = row.text();
        let is_apart = inner.is_none_or(|inner| (inner.y - row.y).abs() > APART * row.size);
        let alone = PAGE_NUMBER.captures(&text);
        let mut numbers = match &alone {
            // Year headings on consecutive pages would look like page numbers.
            _ if !is_foot && YEAR.is_match(&text) => Vec::new(),
            Some(found) => vec![found.name("number").map(|number| number.as_str())],
            None if is_apart => vec![text.split(' ').next(), text.rsplit(' ').next()],
            None => Vec::new(),
        };
        numbers.dedup();
        let first_page =
            |number: Option<&str>| Some(i64::from(number?.parse::<u16>().ok()?) - page as i64);
        Some(Edge {
            page,
            is_foot,
            y: row.y,
            size: row.size.round() as i32,
            is_apart,
            is_number: alone.is_some() && !YEAR.is_match(&text),
            first_pages: numbers.into_iter().filter_map(first_page).collect(),
            text,
        })
    }
}

/// The headers and footers to drop, each as its page and whether it is a footer.
fn running_rows(pages: &[Vec<Row>], is_outermost: bool) -> Vec<(usize, bool)> {
    let mut edges: Vec<Edge> = (pages.iter().enumerate())
        .flat_map(|(page, rows)| [false, true].map(|is_foot| Edge::of(page, rows, is_foot)))
        .flatten()
        .collect();
    let mut numberings: HashMap<i64, Vec<usize>> = HashMap::new();
    for edge in &edges {
        for first in &edge.first_pages {
            numberings.entry(*first).or_default().push(edge.page);
        }
    }
    let counts_pages = |edge: &Edge| {
        let is_near = |page: &usize| (1..=2).contains(&page.abs_diff(edge.page));
        (edge.first_pages.iter()).any(|first| numberings[first].iter().any(is_near))
    };
    edges.sort_by(|a, b| a.is_foot.cmp(&b.is_foot).then(a.y.total_cmp(&b.y)));
    let mut found = Vec::new();
    for level in edges.chunk_by(|a, b| a.is_foot == b.is_foot && b.y - a.y < 1.5) {
        let mut texts: HashMap<(&str, i32), usize> = HashMap::new();
        for edge in level {
            *texts.entry((&edge.text, edge.size)).or_default() += 1;
        }
        let recurs = |edge: &Edge| texts[&(&*edge.text, edge.size)] > 1 || counts_pages(edge);
        let recurring: Vec<&Edge> = level.iter().filter(|edge| recurs(edge)).collect();
        // A class heading can happen to start several pages, so an inner row must recur more often.
        let is_margin = match is_outermost {
            true => 2 * recurring.len() > level.len(),
            false => 5 * recurring.len() > 4 * level.len(),
        };
        let is_running = |edge: &&Edge| {
            // A header's text can change with the section, but the top row of the first page is a title.
            let is_alike = || edge.page > 0 && edge.is_apart && edge.size == recurring[0].size;
            let is_set_off = edge.is_apart && (edge.is_foot || edge.first_pages == [1]);
            is_margin && (recurs(edge) || is_outermost && is_alike())
                || is_outermost && edge.is_number && (counts_pages(edge) || is_set_off)
        };
        found.extend(
            level
                .iter()
                .filter(is_running)
                .map(|edge| (edge.page, edge.is_foot)),
        );
    }
    found
}

/// Removes the headers, footers and page numbers from each page's rows.
pub fn clear(pages: &mut [Vec<Row>]) {
    let mut has_more = [true; 2];
    for round in 0..MOST_ROWS {
        let sides = std::mem::take(&mut has_more);
        for (page, is_foot) in running_rows(pages, round == 0) {
            let (rows, side) = (&mut pages[page], usize::from(is_foot));
            if sides[side] && !rows.is_empty() {
                rows.remove(if is_foot { rows.len() - 1 } else { 0 });
                has_more[side] = true;
            }
        }
    }
}
