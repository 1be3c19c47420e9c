//! Recognises what a spreadsheet makes of a cell by itself: a date of the issue `4/2`, a negative
//! number of `(2)`, or a number in another notation.

use bmj_reference::expressions;

expressions! {
    CONVERTED = r"(?i) ^ (?:
          (?: \d\d? [-–./\s]+ %MONTH% (?: [-–./,\s]+ \d{2,4} )?             # 04-Feb, 4.фев, 4 Feb 26
            | %MONTH% [-–./\s]+ \d{1,4} (?: , \s? \d{2,4} )?                # Feb-50, Feb 4, 2026
            | \d\d? [-–./] \s? \d\d? [-–./] \s? \d{4} \.?                  # 4/2/2026, 4. 2. 2026
            | \d\d? / \d\d? / \d\d | \d\d \. \d\d \. \d\d \.? | \d\d [-–] \d\d [-–] \d\d   # 04/02/26
            | \d{4} [-–./] \d\d [-–./] \d\d \.? | \d{4} / \d\d? / \d\d?     # 2026-02-04
          ) (?: \s? г \.? )? (?: [\sT] \d\d? : \d\d (?: : \d\d )? (?: \s? [AP]M )? )?
        | \d+ : (?: 0\d | \d\d : \d\d ) (?: \s? [AP]M )?                    # 04:02:00, from 4:2
        | [-–−] \d+ (?: [.,] \d+ )*                                         # -2, from (2)
        | [2-5] \d{4}                                                       # a day's serial number
        | \d (?: [.,] \d+ )? E \+ \d+                                       # 9.78999E+12
        ) $";

    /// What a spreadsheet can take for a date or a time: `4/2`, `3-4`, `2.1.`, `1910-11`, `4:2`, `May 1968`
    LIKE_A_DATE = r"^ (?: \d{1,4} (?: \s? [-–./:] \s? \d{1,4} ){1,2} \.?
        | (?: \d\d? [-–./\s]+ )? %MONTH% (?: [-–./,\s]+ \d{1,4} ){0,2} ) $";

    /// `4.2.26`, which is a date only if it comes from a 4 and a 2.
    SHORT_DATE = r"^ \d\d? [-–.] \s? \d\d? [-–.] \s? [2-9]\d \.? $";

    /// `110`, `110.0`, `1 079`, `1,079.00`, `1.079,00`
    WHOLE_NUMBER = r"^ (?<digits> \d+ | [1-9] \d{0,2} (?: [\s,.'’] \d{3} )+ ) (?: [.,] 0{1,2} )? $";

    /// A number whose decimal mark is a point, and one whose mark is a comma.
    WITH_POINT = r"^ (?<whole> \d* | [1-9] \d{0,2} (?: [\s,'’] \d{3} )+ ) (?: \. (?<fraction> \d* ) )? (?<power> [eE] [-+]? \d+ )? $";
    WITH_COMMA = r"^ (?<whole> \d* | [1-9] \d{0,2} (?: [\s.'’] \d{3} )+ ) (?: , (?<fraction> \d* ) )? (?<power> [eE] [-+]? \d+ )? $";
}

/// Whether the text is what a spreadsheet makes of an issue such as `4/2`, or of an ISBN.
pub fn looks_converted(text: &str) -> bool {
    CONVERTED.is_match(text)
}

/// The digits of a whole number that a spreadsheet has formatted: `1079` for `1 079` or `1079.0`.
pub fn whole_number(text: &str) -> Option<String> {
    let found = WHOLE_NUMBER.captures(text)?;
    Some(found["digits"].matches(char::is_numeric).collect())
}

/// Each value that a spreadsheet can give the text, whatever its language. Accountants write −2 as
/// `(2)` or `2-`.
fn values(text: &str) -> Vec<f64> {
    const MINUS: [char; 3] = ['-', '–', '−'];
    let negated = (text.strip_prefix('(').and_then(|it| it.strip_suffix(')')))
        .or(text.strip_prefix(MINUS))
        .or(text.strip_suffix(MINUS));
    let digits = negated
        .unwrap_or(text)
        .trim_matches(['+', '%', '$', '€', '£', ' ']);
    let sign = if negated.is_some() { "-" } else { "" };
    let value = |notation: &regex::Regex| {
        let found = notation.captures(digits)?;
        let [whole, fraction, power] =
            ["whole", "fraction", "power"].map(|name| bmj_reference::group(&found, name));
        let whole: String = whole.matches(char::is_numeric).collect();
        format!("{sign}{whole}.{fraction}{power}").parse().ok()
    };
    value(&WITH_POINT)
        .into_iter()
        .chain(value(&WITH_COMMA))
        .collect()
}

/// Whether `is` is the number `was` in another notation. A spreadsheet keeps 15 digits of a number,
/// and shows fewer in the scientific notation.
fn is_the_same_number(was: &str, is: &str) -> bool {
    let tolerance = if is.contains("E+") { 0.05 } else { 1e-14 };
    let before = values(was);
    let is_close = |is: f64| {
        before
            .iter()
            .any(|was| (was - is).abs() <= tolerance * was.abs())
    };
    values(is).into_iter().any(is_close)
}

fn is_a_date_of(was: &str, is: &str) -> bool {
    let numbers = |text: &str| -> Vec<u32> {
        let digits = text.split(|c: char| !c.is_ascii_digit());
        digits.filter_map(|it| it.parse().ok()).collect()
    };
    let has_its_day = || match (&numbers(was)[..], &numbers(is)[..]) {
        ([a, b], [c, d, _]) => [a, b] == [c, d] || [a, b] == [d, c],
        _ => false,
    };
    LIKE_A_DATE.is_match(was) && (looks_converted(is) || SHORT_DATE.is_match(is) && has_its_day())
}

/// Whether a spreadsheet can have made `is` of a cell that held `was`, with nobody editing it.
pub fn is_conversion(was: &str, is: &str) -> bool {
    let is_truth_value = ["TRUE", "FALSE"].contains(&is) && was.eq_ignore_ascii_case(is);
    was != is && (is_truth_value || is_the_same_number(was, is) || is_a_date_of(was, is))
}
