//! The title page: the volume's title, number and years.

use bmj_model::{ParsedFile, RecordId};
use bmj_reference::{expressions, group};

expressions! {
    /// `(1954–1970)`, `од 1954 до 1970`
    PERIOD = r"[(\[]? (?i: (?: за\sпериодот\s )? од\s )? (?<first> %PLAIN_YEAR% ) (?: (?: \s? %DASH%+ \s? | \s (?i: до ) \s ) (?<last> %PLAIN_YEAR% ) )? [)\]]?";

    /// `2`, `том 2`, `II`
    NUMBER = r"(?: ^ | \s ) (?<number> \d{1,9} | [IVXІХ]{1,6} ) [.,:]? $";

    /// `Том 2`, in the middle of the title
    LABELLED_NUMBER = r"(?i) (?: ^ | \s ) (?: том | т\. | книга | кн\. | дел | volume | vol\. ) \s? (?<number> \d{1,9} | [IVXІХ]{1,6} ) (?: $ | [\s.,:] )";
}

fn value(number: &str) -> Option<u32> {
    let digit = |c| {
        if matches!(c, 'I' | 'І') {
            1
        } else if c == 'V' {
            5
        } else {
            10
        }
    };
    let digits: Vec<i32> = number.chars().map(digit).collect();
    let roman = digits.iter().enumerate().map(|(at, d)| {
        if digits.get(at + 1).is_some_and(|next| next > d) {
            -d
        } else {
            *d
        }
    });
    if number.starts_with(|c: char| c.is_ascii_digit()) {
        RecordId::parse_number(number)
    } else {
        roman
            .sum::<i32>()
            .try_into()
            .ok()
            .filter(|number| *number > 0)
    }
}

/// Whether the text gives a volume's number, with a word for it or beside its years.
pub fn has_volume_number(text: &str) -> bool {
    let without_period = PERIOD.replace(text, "");
    without_period.len() < text.len() && NUMBER.is_match(without_period.trim())
        || LABELLED_NUMBER.is_match(text)
}

/// Sets the file's title, volume number and years. `text` is the title page's lines, joined.
pub fn read(text: &str, file: &mut ParsedFile) {
    if let Some(found) = PERIOD.captures(text) {
        let years = [group(&found, "first"), group(&found, "last")];
        file.period = years.join("–").trim_end_matches('–').to_owned();
    }
    let title = PERIOD.replace(text, "");
    let title = title.trim_end_matches([' ', ',', ':', '–', '-']);
    file.volume = LABELLED_NUMBER
        .captures(title)
        .or_else(|| NUMBER.captures(title))
        .and_then(|found| value(group(&found, "number")));
    file.title = bmj_text::tidy(title);
}
