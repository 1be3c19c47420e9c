//! Where an article or a review appeared: periodical, issue, year or day, and pages.

use crate::context::Context;
use crate::pieces::{expressions, group};
use crate::text::Text;
use crate::values::{When, page_range, trimmed};

expressions! {
    /// `НМ, 2.05.1968, 7`
    ON_A_DAY = r"^ (?<source> .+? ) ,? \s (?<when> %DATE% ) (?: \s? (?: г | год ) \. )? (?<rest> $ | [.,:;\s] .* )";

    /// `МЈ 4/2, 1953, 45–47`
    IN_A_YEAR = r"^ (?<source> .+? ) , \s? (?<when> (?: %MONTH% \s )? %YEAR% ) (?<rest> $ | [.,:;\s] .* )";

    /// `МЈ 4 (1953), 45–47`, `МЈ 4 1953 45–47`
    IN_A_YEAR_WITHOUT_COMMA = r"^ (?<source> .+? ) \s \(? (?<when> %YEAR% ) \)? (?<rest> $ | [.,:;\s] .* )";

    /// `МЈ 4/2, 45–47`
    WITHOUT_A_YEAR = r"^ (?<source> [^,]+ \s %ISSUE% ) (?<when>) (?<rest> , \s? (?: %PAGE_WORD% \.\s? )? \d+ \s? %DASH% \s? \d+ .* )";

    /// `, бр. 2`, after the year
    LATE_ISSUE = r"^ , \s? (?<issue> %ISSUE_WORD% \s? %ISSUE% ) (?<rest> , \s? %PAGE_WORD% \. .* )
                 | ^ , \s? (?<last_issue> %ISSUE_WORD% \s? [\d/–-]+ | \d+ (?: / [\d–-]+ )? ) (?<last_rest> , \s? (?: %PAGE_WORD% \.\s? )? \d+ \s? %DASH% \s? \d+ \.? $ | , \s? %PAGE_WORD% \. .* )";

    /// `, 45–47`, `, стр. 45`, `: 45–47`
    PAGES = r"^ (?: [,:] \s? | \.? \s ) (?: %PAGE_WORD% \.? \s? )? (?<pages> %PAGES% ) (?<rest> $ | [.,;:] $ | [.,;:]? \s .* )";

    /// `МЈ` and `4/2`; `Језик` and `год. 5, бр. 2`
    PERIODICAL_AND_ISSUE = r"^ (?<periodical> .+? ) (?: ,? \s | , ) (?<issue> %ISSUE% ) \.? $";

    /// `. – `, which separates the parts of a description, and so is in no periodical's name.
    AREA_SEPARATOR = r"[.?!] \s? %DASH% \s";
}

/// Where and when an article or a review was published.
pub struct Appearance<'a> {
    pub source: String,
    pub issue: String,
    /// Where the source and its issue end in the text.
    pub source_end: usize,
    pub when: When,
    pub pages: String,
    /// What follows the pages.
    pub rest: &'a str,
}

/// Reads `Periodical issue, year, pages`, if the text has that form.
pub fn read<'a>(text: Text<'a>, context: &Context) -> Option<Appearance<'a>> {
    let in_one_area =
        |found: &regex::Captures<'_>| !AREA_SEPARATOR.is_match(group(found, "source"));
    let rest_of =
        |found: &regex::Captures<'a>, name: &str| found.name(name).map(|rest| rest.as_str());
    let on_a_day = ON_A_DAY.captures(text.text).filter(in_one_area);
    // A day that comes after a year and pages belongs to a note.
    let on_a_day = on_a_day.filter(|found| {
        IN_A_YEAR
            .captures(group(found, "source"))
            .is_none_or(|earlier| group(&earlier, "rest").is_empty())
    });
    let forms = [&IN_A_YEAR, &IN_A_YEAR_WITHOUT_COMMA, &WITHOUT_A_YEAR];
    let found = on_a_day.or_else(|| {
        forms
            .iter()
            .find_map(|form| form.captures(text.text).filter(in_one_area))
    })?;
    let source_end = found.name("source")?.end();
    let (source, mut issue) = split_issue(text.before(source_end), context);
    let mut rest = rest_of(&found, "rest")?;
    if let Some(late) = LATE_ISSUE.captures(rest).filter(|late| {
        issue.is_empty()
            || group(late, "last_issue").starts_with(|c: char| !c.is_ascii_digit())
            || late.name("issue").is_some()
    }) {
        let late_issue = [group(&late, "issue"), group(&late, "last_issue")].concat();
        issue = if issue.is_empty() {
            late_issue
        } else {
            format!("{issue}, {late_issue}")
        };
        rest = rest_of(&late, "rest").or(rest_of(&late, "last_rest"))?;
    }
    let mut pages = String::new();
    // "1968 I. Petrov" has an initial, not a page.
    let is_initial = |found: &regex::Captures<'_>| {
        group(found, "pages").len() == 1
            && !group(found, "pages").starts_with(|c: char| c.is_ascii_digit())
    };
    if let Some(found) = PAGES.captures(rest).filter(|found| !is_initial(found)) {
        pages = page_range(group(&found, "pages"));
        rest = rest_of(&found, "rest")?;
    }
    let has_a_name = source.contains(char::is_alphabetic);
    has_a_name.then(|| Appearance {
        source,
        issue,
        source_end,
        when: When::parse(group(&found, "when")),
        pages,
        rest,
    })
}

/// Splits a periodical's name from its issue. The list of periodicals is tried first, then the
/// italics, and then the shape of the issue.
pub fn split_issue(text: Text<'_>, context: &Context) -> (String, String) {
    let whole = text.text.trim_end_matches([' ', ',']);
    let by_shape = PERIODICAL_AND_ISSUE
        .captures(whole)
        .and_then(|found| found.name("periodical"))
        .map(|name| name.end());
    let by_shape = by_shape.unwrap_or(whole.len());
    let word_ends = whole
        .match_indices([' ', ','])
        .map(|(at, _)| at)
        .chain([whole.len()]);
    let by_list = word_ends
        .filter(|end| *end >= by_shape)
        .take(8)
        .filter(|end| context.periodical(&whole[..*end]).is_some())
        .last();
    let by_italics =
        Some(text.italic_length().min(whole.len())).filter(|end| *end > 0 && *end < whole.len());
    let by_italics = by_italics
        .filter(|end| whole[..*end].ends_with([' ', ',']) || whole[*end..].starts_with([' ', ',']));
    let (name, issue) = whole.split_at(by_list.or(by_italics).unwrap_or(by_shape));
    let name = name.trim_end_matches([' ', ',']);
    (context.periodical_name(name), trimmed(issue).to_owned())
}
