//! The year, the issue and the pages in a text that has them in any order.

use bmj_model::Record;

use crate::pieces::{expressions, group};
use crate::values::{When, page_range, trimmed};

expressions! {
    /// `С. 51–56`, `p. 412`, `Page 925`
    PAGES = r"(?: ^ | [\s.,(–—-] ) (?: %PAGE_WORD% \. | Pages? | стр ) \s? (?<value> %PAGES% )";

    /// `1987. – 14 марта`, `2020, April 5`, `April 5, 2020`
    YEAR_BEFORE_DAY = r"^ (?<year> %PLAIN_YEAR% ) [.:,]? \s? %DASH%? \s? (?: (?<day> \d\d? ) \s (?<month> %MONTH% ) | (?<month_first> %MONTH% ) \s (?<day_last> \d\d? ) (?: $ | [^\d] ) )";
    MONTH_BEFORE_DAY = r"^ (?<month> %MONTH% ) \s (?<day> \d\d? ) ,? \s (?<year> %PLAIN_YEAR% )";

    WHEN = r"(?: ^ | [^\d№\#] ) (?<value> %DATE% | %YEAR% ) (?: \s? (?: г | р | года ) \.? )? (?: $ | [^\d] )";

    /// `Т. 5`, `№ 2 (14)`
    NAMED_NUMBER = r"(?: ^ | [\s.,–—-] ) %ISSUE_WORD% (?: \s? N )? \s? (?<value> %ISSUE_NUMBER% (?: [/–-] \d+ )? (?: \s? \( (?: \d{1,3} | [3-9] \d{3} ) \) )? )";
}

/// The first year or day that the text has.
pub fn when(text: &str) -> When {
    let day = YEAR_BEFORE_DAY
        .captures(text)
        .or_else(|| MONTH_BEFORE_DAY.captures(text))
        .map(|found| {
            let [day, month] = [["day", "day_last"], ["month", "month_first"]]
                .map(|names| names.map(|name| group(&found, name)).concat());
            format!("{day} {month} {}", &found["year"])
        });
    day.or_else(|| WHEN.captures(text).map(|found| found["value"].to_owned()))
        .map_or_else(When::default, |text| When::parse(&text))
}

/// Sets the record's volume and number from the text, and drops labels such as `Т.` and `№` if the
/// text has nothing else.
pub fn set_issue(text: &str, record: &mut Record) {
    record.issue = trimmed(text).to_owned();
    let (volume, number) = record.parts_of_issue_text();
    record.set_issue(volume.to_owned(), number.to_owned());
}

/// The year, issue and pages in `Т. 5, № 2 (1991), с. 51–56`.
pub fn of_a_part(text: &str) -> Record {
    let pages = PAGES
        .captures(text)
        .map(|found| page_range(&found["value"]));
    let text = PAGES.replace(text, " ");
    let numbers = Vec::from_iter(
        NAMED_NUMBER
            .captures_iter(&text)
            .map(|found| found["value"].to_owned()),
    );
    let mut record = Record {
        pages: pages.unwrap_or_default(),
        issue: numbers.join("/"),
        ..Record::default()
    };
    when(&NAMED_NUMBER.replace_all(&text, " ")).apply(&mut record);
    record
}
