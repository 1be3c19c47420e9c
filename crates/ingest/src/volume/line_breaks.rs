//! Decides whether a line break is inside an entry or between two. The first rule that
//! applies to a break decides it.

use bmj_model::limits;
use bmj_reference::{describes_a_publication, expressions, starts_with_author};

use super::prose::{has_year_set_off, is_prose};
use super::shape::{self, Part, Shape};

expressions! {
    /// A start that no paragraph has: `| МЈ 18`, `– Скопје`, `<1.1.>`, `1967. – 552с.`, `45–47.`, `С. 51`
    pub STARTS_MIDWAY = r"^ (?: [|<(/:;,] | %DASH% \s | \d+ [,/–-] | \d+ \. \s? (?: $ | %DASH% | [|<(] ) | \d+ \s? %PAGE_WORD% \. | \d\d? \. \d\d? \. \d{4}
                   | [\d.;\s]+ > | (?: С | S | P | Т | № ) \.? \s \d | \[ \d+ \] , )";

    /// `(2008b) Aspect…`, in a list that names each author once
    pub STARTS_WITH_YEAR = r"^ \( %YEAR% \) [.:]? \s [„“«\x22]? %UPPER%";

    pub STARTS_IN_LOWER_CASE = r"^ %LOWER%";

    /// An end that no record has: a separator, a comma, or a bracket that is still open.
    pub ENDS_MIDWAY = r"(?: [,:;/|] | %DASH% | [(\[<] [^)\]>]* ) $";

    /// The end of a whole record: its year or pages, and what can follow them.
    ENDS_AS_RECORD = r"(?: %PLAIN_YEAR% | \d \s? %PAGE_WORD% \. | %PAGE_WORD% \. \s? \d ) .* (?: [.)\]>] | \d ) $ | %PLAIN_YEAR% \.? $ | \d \s? %PAGE_WORD% \. $ | \| .* %PLAIN_YEAR% .* %LETTER% $";
}

/// How a document's lines are laid out.
pub struct Layout {
    /// The width in characters at which the text is wrapped, if it is.
    pub width: Option<usize>,
    pub is_numbered: bool,
}

impl Layout {
    /// Whether `next` belongs to the entry `above`, whose last line had `last_width` characters.
    pub fn continues(&self, above: &Part, last_width: usize, next: &Part) -> bool {
        let at = Break::new(self, above, last_width, next);
        at.so_far.len() <= limits::RECORD_BYTES && at.rule().is_some_and(|rule| (rule.joins)(&at))
    }
}

/// A line break, with the entry `above` it and the `next` line. `so_far` and `text` are their texts.
struct Break<'a> {
    above: &'a Part,
    next: &'a Part,
    so_far: &'a str,
    text: &'a str,
    last_width: usize,
    is_numbered: bool,
    /// The line above had no room for the next word, or both lines are in one paragraph.
    is_full: bool,
    is_after_record: bool,
}

impl<'a> Break<'a> {
    fn new(layout: &Layout, above: &'a Part, last_width: usize, next: &'a Part) -> Break<'a> {
        let first_word = next.line.text.chars().take_while(|c| *c != ' ').count();
        let is_filled = |width| (last_width + 1 + first_word) * 10 > width * 8;
        Break {
            above,
            next,
            so_far: &above.line.text,
            text: &next.line.text,
            last_width,
            is_numbered: layout.is_numbered,
            is_full: next.line.in_paragraph || layout.width.is_some_and(is_filled),
            is_after_record: matches!(above.shape, Shape::Numbered | Shape::Description)
                || (!layout.is_numbered && above.shape == Shape::Other)
                || starts_with_author(&above.line.text),
        }
    }

    fn rule(&self) -> Option<&'static Rule> {
        let rules = if self.is_after_record {
            RULES
        } else {
            RULES_OUTSIDE_RECORDS
        };
        rules.iter().find(|rule| (rule.applies)(self))
    }

    fn is_before_index_entry(&self) -> bool {
        matches!(self.next.shape, Shape::IndexEntry(..))
    }

    fn is_before_lower_case(&self) -> bool {
        STARTS_IN_LOWER_CASE.is_match(self.text)
            && !starts_with_author(self.text)
            && !self.is_before_index_entry()
    }

    /// Whether the entry above stops within a word, within brackets or after a separator.
    fn ends_midway(&self) -> bool {
        let tail = self
            .so_far
            .floor_char_boundary(self.so_far.len().saturating_sub(400));
        self.above.line.ends_in_word || ENDS_MIDWAY.is_match(&self.so_far[tail..])
    }

    /// Whether the entry above is not yet a whole record.
    fn is_incomplete(&self) -> bool {
        self.ends_midway()
            || !ENDS_AS_RECORD.is_match(self.so_far)
            || !describes_a_publication(self.so_far)
    }

    /// Whether the next line has the next record number, or any number and then an author.
    fn is_before_next_record(&self) -> bool {
        let number =
            |text| shape::number(text).and_then(|number| Some((number.value?, number.text_start)));
        (number(self.so_far).zip(number(self.text))).is_some_and(|((own, _), (next, start))| {
            next == own + 1 || starts_with_author(&self.text[start..])
        })
    }
}

#[cfg_attr(
    not(test),
    expect(dead_code, reason = "the test reads the names and examples")
)]
struct Rule {
    name: &'static str,
    /// Two invented lines, with ` + ` between them if they are joined and ` ¶ ` if they are not.
    example: &'static str,
    applies: fn(&Break<'_>) -> bool,
    joins: fn(&Break<'_>) -> bool,
}

/// The rules for a break after a record.
const RULES: &[Rule] = &[
    Rule {
        name: "a year in brackets starts the same author's next work",
        example: "Ridov, Ana (2007) Hill speech. ¶ (2008) Valley speech.",
        applies: |at| STARTS_WITH_YEAR.is_match(at.text) && has_year_set_off(at.so_far),
        joins: |_| false,
    },
    Rule {
        name: "a section's heading after an empty line stands alone",
        example: "7 Ридов, Ана: За акцентот, ¶ ИНДЕКС НА АВТОРИ",
        applies: |at| {
            at.next.shape == Shape::Heading
                && at.next.line.after_blank
                && shape::SECTION_WORD.is_match(at.text)
        },
        joins: |_| false,
    },
    Rule {
        name: "punctuation or pages continue a record",
        example: "7 Ридов, Ана: За акцентот. + – Скопје, 1967. – 52с.",
        // In a list without numbers, a dash can be a bullet.
        applies: |at| {
            STARTS_MIDWAY.is_match(at.text)
                && (at.is_numbered || !at.text.starts_with(bmj_text::is_dash))
        },
        joins: |at| at.is_full || at.is_incomplete() || at.text.starts_with(['|', '<']),
    },
    Rule {
        name: "a year is no heading where the record waits for it",
        example: "7 Ридов, Ана: За акцентот. – Скопје, + 1967",
        applies: |at| matches!(at.next.shape, Shape::Year(_)),
        joins: |at| {
            at.is_full && at.so_far.ends_with(',') || at.text.ends_with('.') && at.is_incomplete()
        },
    },
    Rule {
        name: "a subclass's heading stands alone, unless the record ends midway",
        example: "7 Ридов, Ана: За акцентот ¶ 2.1. Фонетика",
        applies: |at| matches!(&at.next.shape, Shape::Class(code, _) if code.depth() > 1),
        joins: |at| at.is_full && at.ends_midway(),
    },
    Rule {
        name: "a number out of sequence continues an incomplete record",
        example: "7 Ридов, Ана: Кон првите + 50 години на ридскиот говор",
        applies: |at| at.is_numbered && matches!(at.next.shape, Shape::Numbered | Shape::Class(..)),
        joins: |at| at.is_full && !at.is_before_next_record() && at.is_incomplete(),
    },
    Rule {
        name: "a sentence after a whole record is its annotation",
        example: "7 Ридов, Ана: За акцентот. – Скопје, 1967. – 52с. ¶ Авторот го опишува говорот.",
        applies: |at| at.so_far.ends_with(['.', '>']) && !at.is_incomplete() && is_prose(at.text),
        joins: |_| false,
    },
    Rule {
        name: "lower case continues a record",
        example: "7 Ридов, Ана: За акцентот + во ридските говори",
        applies: |at| at.is_before_lower_case(),
        joins: |at| at.is_full || at.is_incomplete(),
    },
    Rule {
        name: "in a numbered list, a line without a number continues a full line",
        example: "7 Ридов, Ана: За акцентот во + Горно Ридово",
        applies: |at| at.is_numbered,
        joins: |at| {
            let is_heading = at.next.shape == Shape::Heading;
            let is_new_author = || at.so_far.ends_with(['.', '>']) && starts_with_author(at.text);
            let stands_alone = || is_heading || at.is_before_index_entry() || is_new_author();
            at.is_full && (at.is_incomplete() || !stands_alone()) || at.ends_midway() && !is_heading
        },
    },
    Rule {
        name: "in a list without numbers, a full line of an incomplete record is continued",
        example: "Ridov, Ana. 2007. The speech of + Upper Ridovo. Skopje: Rid.",
        applies: |_| true,
        joins: |at| {
            let is_new_author = || {
                !at.ends_midway()
                    && at.so_far.ends_with('.')
                    && starts_with_author(at.text)
                    && describes_a_publication(at.so_far)
            };
            at.is_full
                && !at.next.line.after_blank
                && (STARTS_MIDWAY.is_match(at.text) || at.is_incomplete() && !is_new_author())
        },
    },
];

/// The rules for a break after anything but a record. Where none applies, the lines stay apart.
const RULES_OUTSIDE_RECORDS: &[Rule] = &[
    Rule {
        name: "numbers after a comma continue an index entry",
        example: "Ридов 110, 112, + 115, 118",
        applies: |at| matches!(at.above.shape, Shape::IndexEntry(..)),
        joins: |at| at.so_far.ends_with(',') && !at.text.contains(char::is_alphabetic),
    },
    Rule {
        name: "the name of a class or a periodical continues after a full line",
        example: "2.1. Фонетика и фонологија + на ридските говори",
        applies: |at| matches!(at.above.shape, Shape::Class(..) | Shape::Periodical(..)),
        joins: |at| {
            let is_plain_text = matches!(at.next.shape, Shape::Other | Shape::Description);
            at.is_full
                && (at.is_before_lower_case()
                    || at.text.starts_with(['(', '/'])
                    || is_plain_text && !starts_with_author(at.text))
        },
    },
    Rule {
        name: "a long heading continues in a heading that names no section",
        example: "ПРИЛОГ КОН БИБЛИОГРАФИЈАТА НА + РИДСКИТЕ ГОВОРИ",
        applies: |at| at.above.shape == Shape::Heading,
        joins: |at| {
            at.is_full
                && at.next.shape == Shape::Heading
                && at.last_width > 25
                && !at.so_far.contains(|c: char| c.is_ascii_digit())
                && !shape::SECTION_WORD.is_match(at.text)
        },
    },
];

#[cfg(test)]
mod tests {
    use bmj_document::Line;

    use super::*;

    #[test]
    fn each_rule_decides_its_example() {
        for Rule { name, example, .. } in RULES.iter().chain(RULES_OUTSIDE_RECORDS) {
            let (above, next) = example
                .split_once(" + ")
                .or(example.split_once(" ¶ "))
                .unwrap();
            let (is_joined, width) = (example.contains(" + "), above.chars().count());
            let [above, mut next] = [above, next].map(|text| Part::of(Line::of(text.to_owned())));
            next.line.after_blank = !is_joined;
            let layout = Layout {
                width: Some(width),
                is_numbered: example.starts_with(char::is_numeric),
            };
            let rule = Break::new(&layout, &above, width, &next).rule();
            assert_eq!(rule.map(|rule| rule.name), Some(*name));
            assert_eq!(layout.continues(&above, width, &next), is_joined, "{name}");
        }
    }
}
