//! Removes bullets and the markup of Markdown and HTML. Emphasis becomes italics.

use std::ops::Range;

use bmj_document::{Line, html};
use bmj_reference::expressions;

expressions! {
    /// `• `, `* `, `> `, `## `. `* * *` stands for an unknown author.
    BULLET = r"^ (?<mark> (?: [•·▪▫◦‣●○■□➢►✓] \s? | (?: [*+>] | \#{1,6} ) \s )+ ) \** [^*\s]";

    DASH = r"^ (?<mark> %DASH% \s ) [^-–—\s]";

    /// `*Title*`, `**Name**`, `_Title_`, but not the stars of `*tj и *dj`
    EMPHASIS = r"(?: ^ | [\s(„“«\x22\[] ) (?<open> \*{1,3} | _{1,2} ) (?<text> [^\s*_] (?: [^*_]* [^\s*_/,] ,? )? ) (?<close> \*{1,3} | _{1,2} ) (?: $ | [\s.,;:)“”»\x22\]] )";

    /// `[Title](https://…)`
    LINK = r"(?<open> \[ ) (?<text> [^\[\]]+ ) (?<close> \] ) \( https?:// [^\s]+ \)";

    /// `1\.`, `\[12\]`
    ESCAPE = r"(?<mark> \\ ) [.\[\]()*_\#-] (?: $ | [\s\d.,] )";
}

/// The most marks that are removed from one line. Real text has fewer.
const MOST_MARKS: usize = 40;

fn replace(line: &mut Line, range: Range<usize>, with: &str) {
    line.text.replace_range(range.clone(), with);
    let moved = |at: usize| {
        if at >= range.end {
            at - range.len() + with.len()
        } else {
            at.min(range.start)
        }
    };
    line.italics
        .iter_mut()
        .for_each(|italic| *italic = moved(italic.start)..moved(italic.end));
    line.tab = line.tab.map(moved).filter(|tab| *tab > 0);
}

fn remove_first(line: &mut Line, expression: &regex::Regex) -> Option<()> {
    let mark = expression.captures(&line.text)?.name("mark")?.range();
    replace(line, mark, "");
    Some(())
}

/// Removes the markup around the first match, and returns the text's range and the markup's length.
fn unwrap_first(
    line: &mut Line,
    expression: &regex::Regex,
    after: &str,
) -> Option<(Range<usize>, usize)> {
    let found = expression.captures(&line.text)?;
    let [open, text, close] =
        ["open", "text", "close"].map(|name| found.name(name).map_or(0..0, |part| part.range()));
    (open.len() == close.len()).then_some(())?;
    replace(line, close, after);
    replace(line, open.clone(), "");
    Some((open.start..open.start + text.len(), open.len()))
}

fn remove_html(line: &mut Line) {
    let (entities, length) = (html::entities(&line.text), line.text.len());
    for (range, character) in entities.into_iter().rev().take(10 * MOST_MARKS) {
        replace(
            line,
            range,
            &character
                .replace(char::is_whitespace, " ")
                .replace(char::is_control, ""),
        );
    }
    let mut italic_end = None;
    for tag in html::tags(&line.text).into_iter().rev().take(MOST_MARKS) {
        let is_inside = tag.range.start > 0 && tag.range.end < line.text.len();
        replace(
            line,
            tag.range.clone(),
            if (tag.is_block || tag.is_line_break) && is_inside {
                " "
            } else {
                ""
            },
        );
        // Positions are counted from the line's end, so that removing earlier tags does not shift them.
        if tag.is_italic && tag.is_closing {
            italic_end = Some(line.text.len() - tag.range.start);
        } else if let Some(after) = italic_end.take_if(|_| tag.is_italic) {
            line.italics.push(tag.range.start..line.text.len() - after);
        }
    }
    if line.text.len() != length {
        line.italics.sort_by_key(|italic| italic.start);
    }
}

/// Removes the markup from all lines. A dash counts as a bullet if most lines start with one.
pub fn remove(lines: &mut Vec<Line>) {
    lines.iter_mut().for_each(remove_html);
    lines.retain(|line| !line.text.trim().is_empty());
    let has_dash =
        |line: &&Line| line.text.starts_with(bmj_text::is_dash) && DASH.is_match(&line.text);
    let is_dash_a_bullet = lines
        .iter()
        .find(|line| line.text.len() > 40)
        .is_some_and(|first| has_dash(&first))
        || 3 * lines.iter().filter(has_dash).count() > 2 * lines.len();
    for line in lines {
        if !line.text.starts_with(char::is_alphanumeric) {
            remove_first(line, &BULLET)
                .or_else(|| remove_first(line, Some(&DASH).filter(|_| is_dash_a_bullet)?));
        }
        let has_marks = line.text.contains(['*', '_', '\\']) || line.text.contains("](");
        for _ in (0..MOST_MARKS).take_while(|_| has_marks) {
            if let Some((text, marks)) = unwrap_first(line, &EMPHASIS, "") {
                line.italics.extend((marks != 2).then_some(text));
                line.italics.sort_by_key(|italic| italic.start);
            } else if unwrap_first(line, &LINK, " ").is_none()
                && remove_first(line, &ESCAPE).is_none()
            {
                break;
            }
        }
    }
}
