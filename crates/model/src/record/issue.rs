//! Splits a record's `issue` text into a volume and a number, and joins the two again.

use crate::Record;

const NUMBER_WORDS: &str =
    "бр број № # no nr n br broj č číslo z zesz св sv вып вип h heft issue fasc";
const VOLUME_WORDS: &str = "год г т том кн књ книга ч vol volume t tom tome bd band jg god knj roč";

/// Whether a numeral in an issue statement is the volume or the number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IssuePart {
    Volume,
    Number,
}

impl IssuePart {
    /// The part that a label such as `год` or `no` introduces. The label is given without its full
    /// stop.
    pub fn named(word: &str) -> Option<IssuePart> {
        let word = word.to_lowercase();
        [
            (NUMBER_WORDS, IssuePart::Number),
            (VOLUME_WORDS, IssuePart::Volume),
        ]
        .into_iter()
        .find_map(|(words, part)| words.split(' ').any(|known| known == word).then_some(part))
    }
}

fn is_numeral(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit()) || word.chars().all(|c| "IVXLCІХ/-–".contains(c))
}

/// The numerals of a text such as `год. 5, бр. 2` or `5 (2)`, each with the part that its label
/// names. `None` if the text has a word that is neither a numeral nor a label.
fn numerals(text: &str) -> Option<Vec<(Option<IssuePart>, &str)>> {
    let (mut numerals, mut label) = (Vec::new(), None);
    let words = text
        .split([' ', ',', '.', ':', ';', '(', ')'])
        .flat_map(|word| word.split_inclusive(['№', '#']));
    for word in words.filter(|word| !word.is_empty()) {
        if is_numeral(word) {
            numerals.push((label.take(), word));
        } else {
            label = Some(IssuePart::named(word)?);
        }
    }
    Some(numerals)
}

/// Returns `one` as a number if `next` is the number right after it, as with `11` and `12`.
fn first_if_consecutive(one: &str, next: &str) -> Option<u32> {
    one.parse()
        .ok()
        .filter(|one: &u32| next.parse().ok() == one.checked_add(1))
}

impl Record {
    /// The issue's volume and number. They are parsed from the text `issue` unless the stored
    /// `issue_volume` and `issue_number` agree with that text.
    pub fn issue_parts(&self) -> (&str, &str) {
        let (volume, number) = (self.issue_volume.as_str(), self.issue_number.as_str());
        let between = if volume.is_empty() || number.is_empty() {
            ""
        } else {
            "/"
        };
        let rest = self
            .issue
            .strip_prefix(volume)
            .and_then(|rest| rest.strip_prefix(between));
        if rest == Some(number) {
            (volume, number)
        } else {
            self.parts_of_issue_text()
        }
    }

    /// Sets the volume and the number, and `issue` to the two joined.
    pub fn set_issue(&mut self, volume: String, number: String) {
        let between = if volume.is_empty() || number.is_empty() {
            ""
        } else {
            "/"
        };
        self.issue = [&volume, between, &number].concat();
        (self.issue_volume, self.issue_number) = (volume, number);
    }

    /// Parses the text `issue` into a volume and a number, ignoring `issue_volume` and
    /// `issue_number`.
    pub fn parts_of_issue_text(&self) -> (&str, &str) {
        use IssuePart::{Number, Volume};
        let is_year = |numeral: &str| {
            self.year
                .is_some_and(|year| numeral.starts_with(&year.to_string()))
        };
        match numerals(&self.issue).as_deref() {
            Some([(Some(Number), number)]) => ("", number),
            Some([(Some(Volume), volume)]) => (volume, ""),
            Some([(Some(Number), number), (Some(Volume), volume)]) => (volume, number),
            Some([(None | Some(Volume), volume), (_, number)]) if !is_year(number) => {
                (volume, number)
            }
            // In a dated record, a lone numeral above 200 is a newspaper's issue number, because no
            // periodical has so many volumes.
            Some([(None, number)])
                if !self.date.is_empty() && number.parse::<u32>().is_ok_and(|n| n > 200) =>
            {
                ("", number)
            }
            _ => self.split_issue_at_slash(),
        }
    }

    /// Splits `issue` at a slash: `4/2` is volume 4, number 2, but `11/12` is one double volume.
    fn split_issue_at_slash(&self) -> (&str, &str) {
        let is_plain = |half: &str| !half.is_empty() && half.trim() == half;
        let halves = self
            .issue
            .split_once('/')
            .filter(|(first, rest)| is_plain(first) && is_plain(rest));
        let Some((first, rest)) = halves else {
            return (&self.issue, "");
        };
        let (second, third) = rest.split_once('/').unwrap_or((rest, ""));
        // Consecutive numbers below 10, such as `4/5`, usually mean volume 4, number 5. They mean a
        // double volume only if the record's year is a span of years.
        let covers_years = self.year_text.contains(['/', '–', '-']) && self.year.is_some();
        if first_if_consecutive(first, second).is_some_and(|volume| volume >= 10 || covers_years) {
            (&self.issue[..first.len() + 1 + second.len()], third)
        } else {
            (first, rest)
        }
    }
}
