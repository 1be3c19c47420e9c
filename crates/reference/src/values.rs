//! Years, dates and pages. A value that does not parse stays as text.

use bmj_model::{Doubt, Record};
use bmj_text::is_dash;

use crate::pieces::{expressions, group};

expressions! {
    /// `1967` in `[1967/68]`
    PLAIN_YEAR = r"(?: ^ | [^\d] ) (?<year> %PLAIN_YEAR% ) (?: $ | [^\d] )";

    /// `2.05.1968`, `2. V 1968`, `2 мај 1968`
    DAY_MONTH_YEAR = r"^ (?<day> \d\d? ) [./\s]+ (?<month> \d\d? | %LETTER%+ ) [./,\s]+ (?<year> \d{4} ) $";

    /// `1968-05-02`
    YEAR_MONTH_DAY = r"^ (?<year> \d{4} ) [-/] (?<month> \d\d? ) [-/] (?<day> \d\d? ) $";

    YEAR_OR_DAY = r"^ (?: %DATE% | (?: %MONTH% \s )? %YEAR% ) $";

    /// `45 - 47`, `45--47`
    RANGE_DASH = r"(?<first> [\dIVXLCivxlc\]] ) \s? %DASH%+ \s? (?<last> [\d\[A-Za-z] )";

    /// An abbreviation or an initial, whose full stop belongs to it: `Б. К.`, `итн.`, `XIX в.`
    ENDS_ABBREVIATED = r"(?: (?: ^ | [\s.] ) %UPPER% \. \s? %UPPER% | \s (?: итн | сл | др | etc | г | гг | в | вв | год | Co | Inc | Ltd ) | \.\. ) \. $";
}

const MONTHS: [&str; 12] = [
    "јан янв яну січ jan",
    "фев феб лют feb",
    "мар бер mar mär",
    "апр кві apr",
    "мај май мая тра may mai maj",
    "јун июн юни чер jun",
    "јул июл юли лип jul",
    "авг сер aug avg",
    "сеп сен вер sep",
    "окт жов oct okt",
    "ное нов ноя лис nov",
    "дек дец гру dec dez",
];

/// When something was published.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct When {
    pub year: Option<i32>,
    pub year_text: String,
    pub date: String,
}

impl When {
    /// Reads a year or a day. Anything else is kept as printed, with any year that it holds.
    pub fn parse(text: &str) -> When {
        let text = text.trim();
        if let (4, Ok(year @ 1000..)) = (text.len(), text.parse()) {
            return When {
                year: Some(year),
                ..When::default()
            };
        }
        // `1967 [i.e. 1968]` corrects what is printed.
        let corrected = ["i.e.", "i. e.", "т.е.", "т. е."]
            .iter()
            .find_map(|words| text.split_once(words))
            .map(|(_, right)| right);
        let year = corrected
            .and_then(|right| PLAIN_YEAR.captures(right))
            .or_else(|| PLAIN_YEAR.captures(text))
            .and_then(|found| group(&found, "year").parse().ok());
        match iso_date(text) {
            Some(date) => When {
                year,
                date,
                year_text: String::new(),
            },
            None => When {
                year,
                year_text: text.to_owned(),
                date: String::new(),
            },
        }
    }

    fn is_impossible_day(&self) -> bool {
        DAY_MONTH_YEAR.is_match(&self.year_text) || YEAR_MONTH_DAY.is_match(&self.year_text)
    }

    /// Whether it is empty, or written in one of the ways that the volumes have.
    pub fn is_well_formed(&self) -> bool {
        self.year_text.is_empty()
            || (YEAR_OR_DAY.is_match(&self.year_text) && !self.is_impossible_day())
    }

    /// Sets the record's year and day, and warns of one that is unclear.
    pub fn apply(self, record: &mut Record) {
        if self.is_impossible_day()
            || (self.year.is_none() && self.year_text.contains(|c: char| c.is_ascii_digit()))
        {
            record.warn(Doubt::UnclearYear, &self.year_text);
        }
        (record.year, record.year_text, record.date) = (self.year, self.year_text, self.date);
    }
}

/// The month, from 1 to 12, that a name or a Roman or Arabic numeral stands for.
pub fn month_number(month: &str) -> Option<u32> {
    let month = month.to_lowercase();
    let roman = month.replace('і', "i").replace('х', "x");
    let by_name = || {
        MONTHS
            .iter()
            .position(|starts| starts.split(' ').any(|start| month.starts_with(start)))
    };
    let place = (1..=12)
        .position(|number| bmj_text::roman_numeral(number).eq_ignore_ascii_case(&roman))
        .or_else(by_name);
    place
        .map(|place| place as u32 + 1)
        .or(month.parse().ok())
        .filter(|number| (1..=12).contains(number))
}

fn iso_date(text: &str) -> Option<String> {
    let found = DAY_MONTH_YEAR
        .captures(text)
        .or_else(|| YEAR_MONTH_DAY.captures(text))?;
    let (year, day): (u32, u32) = (
        group(&found, "year").parse().ok()?,
        group(&found, "day").parse().ok()?,
    );
    let month = month_number(group(&found, "month"))?;
    let days = match month {
        2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    (1..=days)
        .contains(&day)
        .then(|| format!("{year:04}-{month:02}-{day:02}"))
}

/// Pages as they are stored: a range has an en dash, however it was typed.
pub fn page_range(text: &str) -> String {
    let text = text.trim();
    if text.contains(is_dash) {
        RANGE_DASH.replace_all(text, "$first–$last").into_owned()
    } else {
        text.to_owned()
    }
}

/// A value without the punctuation that set it off from its neighbours.
pub fn trimmed(text: &str) -> &str {
    let text = text.trim_start_matches([' ', ',', ';', ':']);
    let text = text
        .strip_prefix(". ")
        .unwrap_or(text)
        .trim_end_matches([' ', ',', ';', ':']);
    // A hyphen that touches its word is part of it: "префиксот по-".
    let without_dash = text.trim_end_matches(is_dash);
    let text = if without_dash.ends_with([' ', '.']) || without_dash.is_empty() {
        without_dash.trim_end()
    } else {
        text
    };
    if ENDS_ABBREVIATED.is_match(text) {
        text
    } else {
        text.strip_suffix('.').unwrap_or(text).trim_end()
    }
}
