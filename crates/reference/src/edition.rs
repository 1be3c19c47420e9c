//! An edition that is a raised number beside the year: `1967²`, `²1967`.

use std::ops::Range;

use bmj_text::RAISED_DIGITS;

use crate::pieces::expressions;
use crate::text::Text;

expressions! {
    RAISED = r"%PLAIN_YEAR% (?<after> [⁰¹²³⁴-⁹]{1,2} ) | (?<before> [⁰¹²³⁴-⁹]{1,2} ) %PLAIN_YEAR%";
}

/// Returns the edition in plain digits, the line without the edition, and that line's italics.
pub fn take_out(line: Text<'_>) -> Option<(String, String, Vec<Range<usize>>)> {
    let found = line
        .text
        .contains(RAISED_DIGITS)
        .then(|| RAISED.captures(line.text))??;
    let raised = found.name("after").or(found.name("before"))?;
    let digit = |c: char| {
        RAISED_DIGITS
            .iter()
            .position(|own| *own == c)
            .map(|digit| digit.to_string())
    };
    let moved = |at: usize| {
        if at >= raised.end() {
            at - raised.len()
        } else {
            at.min(raised.start())
        }
    };
    let italics = line
        .italics()
        .into_iter()
        .map(|range| moved(range.start)..moved(range.end));
    Some((
        raised.as_str().chars().filter_map(digit).collect(),
        [&line.text[..raised.start()], &line.text[raised.end()..]].concat(),
        italics.collect(),
    ))
}
