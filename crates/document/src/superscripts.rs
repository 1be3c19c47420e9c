//! Keeps superscripts apart from the text beside them. Otherwise 1967 with a raised 2 would read `19672`.

use bmj_text::RAISED_DIGITS;

use crate::line::Format;

/// Whether the text ends in a year, or with `is_before` starts with one.
fn touches_a_year(text: &str, is_before: bool) -> bool {
    let digits = if is_before {
        text.split(|c: char| !c.is_ascii_digit()).next()
    } else {
        text.rsplit(|c: char| !c.is_ascii_digit()).next()
    };
    digits.is_some_and(|digits| digits.len() == 4)
}

/// A line's runs without footnote marks, and with raised digits turned into characters such as `²`.
pub fn resolved(mut runs: Vec<(String, Format)>) -> Vec<(String, Format)> {
    for at in 0..runs.len() {
        let (before, after) = (
            at.checked_sub(1)
                .map_or("", |before| runs[before].0.as_str()),
            runs.get(at + 1).map_or("", |(text, _)| text.as_str()),
        );
        let (text, format) = &runs[at];
        let mark = text.trim();
        // A record's number can be raised too, so the first run stays.
        if !format.raised || mark.is_empty() || mark.len() > 9 || before.is_empty() {
            continue;
        }
        let is_a_number = mark.len() <= 3 && mark.bytes().all(|byte| byte.is_ascii_digit());
        let is_an_edition = is_a_number
            && mark.len() <= 2
            && (touches_a_year(before, false) || touches_a_year(after, true));
        // A star before a word marks a reconstructed form, and a number after one may be an index: `*h²`.
        let ends_a_word = text.ends_with(' ') || !after.starts_with(char::is_alphanumeric);
        let is_a_sign = mark.chars().all(|c| "*†‡§)".contains(c))
            || mark
                .strip_suffix(')')
                .is_some_and(|number| number.parse::<u8>().is_ok());
        let is_a_note = is_a_sign || is_a_number && !before.ends_with(char::is_alphabetic);
        if is_a_note && ends_a_word && !is_an_edition {
            runs[at].0 = text.replace(mark, "");
        } else if is_a_number {
            runs[at].0 = text
                .chars()
                .map(|c| {
                    c.to_digit(10)
                        .map_or(c, |digit| RAISED_DIGITS[digit as usize])
                })
                .collect();
        }
    }
    runs
}
