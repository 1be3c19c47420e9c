//! Chooses the reader of a line: the volumes' grammar or the tagger.

use std::cell::OnceCell;

use bmj_model::{Doubt, Kind, Record};

use crate::context::Context;
use crate::grammar::{head, source};
use crate::pieces::expressions;
use crate::tagged;
use crate::text::Text;

expressions! {
    /// `Конески, Блаже: `
    OUR_HEADING = r"^ (?: \S+ \s )? %INVERTED_NAME% (?: (?: ; | \s %AND% ) [^:]+ | \s [(\[и] [^:]{2,20} )? \s? : \s";

    /// A record number with no full stop or bracket after it, which only the volumes print.
    BARE_NUMBER = r"^ \d+ [a-fа-д]? \s .* %DASH% \s";

    /// A source just as the volumes print it.
    OUR_SOURCE = r"[.?!…“)\]] \s? %DASH%{1,2} \s (?:
          (?: (?: Во | In ) : \s )? \[ \d
        | [^,:.]+ (?: , \s %ISSUE% )? , \s (?: %DATE% | %YEAR% ) , \s %PAGES% \.? (?: $ | \s [(\[<|] )
        | [^,:]+ \s : \s .+ , \s %YEAR% (?: \.? $ | \. \s %DASH% \s [\dIVXL\[] | , \s \d | \.? \s [(\[<|] )
        | %PLACES% , \s %YEAR% \. \s %DASH% \s [\dIVXL+]+ с \. )";

    /// What the volumes never have: ` // `, `– С. 51`, `– 1991. – №`, a URL
    FOREIGN = r"\s // \s? %UPPER% .* (?: № | [СCSP] \. \s? \d | %PLAIN_YEAR% \. \s ) | %DASH% \s? %PLAIN_YEAR% \. \s? %DASH% \s? [№Т] | :// | www\. | \s doi : | \s DOI";

    /// `Ольхин Т. Р.`, `Smith, John (1999)`, `Д. Е. Ясенев. `
    OPENS_WITH_NAME = r"^ (?: %FAMILY_AND_INITIALS% (?: [,;:\s] | $ | %UPPER% %LOWER%{3} ) | %INVERTED_NAME% (?: \s? [:;] | \.? \s \(? %PLAIN_YEAR% )
        | (?: %INITIAL% \s? )+ %NAME_WORD% (?: [.:,] \s | \s (?: %AND% \s | %UPPER% | [«\x22„“] ) ) )";

    /// Matches a start that may be a name in full: `Невена Јаворска,`, `Јаворска, Невена.`
    OPENS_WITH_CAPITALS = r"^ %NAME_WORD% [,.]? (?: \s (?: %NAME_WORD% | %INITIAL% ) ){1,2} (?: [.,] | \s [(\d] ) | ^ %NAME_WORD% , \s %NAME_WORD% \s %UPPER%";
}

/// Whether the text starts with a name, inverted or with initials.
pub fn starts_with_author(text: &str) -> bool {
    text.len() > 4 && OPENS_WITH_NAME.is_match(text)
}

/// Whether the line, with or without its number, is one that the volumes could have.
pub fn is_in_our_style(line: &str) -> bool {
    BARE_NUMBER.is_match(line) && !FOREIGN.is_match(line)
        || OUR_HEADING.is_match(line) && OUR_SOURCE.is_match(line)
}

/// What the grammar has made of a line.
struct GrammarReading<'a> {
    record: Record,
    /// The text that the grammar took for the title and the statement of responsibility.
    title: &'a str,
    has_source: bool,
    has_heading: bool,
    /// The title seems to contain the real source, and the record has no year.
    has_source_in_title: bool,
    has_unclear_text: bool,
}

impl<'a> GrammarReading<'a> {
    fn of(text: Text<'a>, context: &Context) -> Self {
        let source = source::split(text, context);
        let has_source = source.is_some();
        let (head, mut record) = source.unwrap_or((text, Record::default()));
        let title = head::read_authors(head, &mut record, context);
        let has_heading = record.credits().next().is_some();
        head::read_title(title, &mut record, context);
        let has_year = record.year.is_some() || !record.year_text.is_empty();
        GrammarReading {
            title: title.text,
            has_source,
            has_heading,
            has_source_in_title: !has_year && tagged::has_a_source(&record.title),
            has_unclear_text: record
                .warnings
                .iter()
                .any(|it| it.doubt == Doubt::UnclearText),
            record,
        }
    }
}

/// A line with the results of both parsers. Parsing is slow, so each runs only when a rule asks.
struct Line<'a> {
    text: Text<'a>,
    context: &'a Context,
    by_grammar: OnceCell<GrammarReading<'a>>,
    by_tagger: OnceCell<Record>,
}

impl<'a> Line<'a> {
    fn new(text: Text<'a>, context: &'a Context) -> Self {
        let (by_grammar, by_tagger) = Default::default();
        Line {
            text,
            context,
            by_grammar,
            by_tagger,
        }
    }

    fn by_grammar(&self) -> &GrammarReading<'a> {
        self.by_grammar
            .get_or_init(|| GrammarReading::of(self.text, self.context))
    }

    fn by_tagger(&self) -> &Record {
        self.by_tagger
            .get_or_init(|| tagged::read(self.text, self.context))
    }

    /// Whether the grammar has found a source, and the heading or the source is in the volumes' style.
    fn fits_grammar(&self) -> bool {
        let reading = self.by_grammar();
        reading.has_source
            && !reading.has_source_in_title
            && (!self.context.is_foreign && reading.has_heading
                || !reading.has_unclear_text && OUR_SOURCE.is_match(self.text.text))
    }

    fn deciding_rule(&self) -> Option<&'static Rule> {
        RULES.iter().find(|rule| (rule.applies)(self))
    }
}

struct Rule {
    /// The rule's name, an invented line that it decides, and [`Context::is_foreign`].
    #[cfg_attr(not(test), expect(dead_code))]
    example: (&'static str, &'static str, bool),
    applies: fn(&Line<'_>) -> bool,
    chooses_tagger: bool,
}

/// The first rule that applies decides. If none applies, the grammar's result is used.
const RULES: &[Rule] = &[
    Rule {
        example: (
            "The line has marks of another style",
            "Ридова А. За членот // Говор. 1991. № 2.",
            false,
        ),
        applies: |Line {
                      text: Text { text, .. },
                      context,
                      ..
                  }| {
            FOREIGN.is_match(text)
                && (context.is_foreign || !OUR_HEADING.is_match(text) || text.contains(" //"))
        },
        chooses_tagger: true,
    },
    Rule {
        example: (
            "The line fits, and no name can hide in its title",
            "Ридова, Ана: За членот. – МЈ 4, 1953, 1–2.",
            false,
        ),
        applies: |line| {
            let &GrammarReading {
                title, has_heading, ..
            } = line.by_grammar();
            line.fits_grammar()
                && (has_heading
                    || !(line.context.is_foreign
                        || starts_with_author(title)
                        || OPENS_WITH_CAPITALS.is_match(title)))
        },
        chooses_tagger: false,
    },
    Rule {
        example: (
            "The line does not fit, and its list is foreign",
            "Ridova, A. (1999). On stress. Leeds: Reed.",
            true,
        ),
        applies: |line| line.context.is_foreign && !line.fits_grammar(),
        chooses_tagger: true,
    },
    Rule {
        example: (
            "The tagger finds names at the start of the title",
            "Ридова А. Б. Говорите. – Скопје : Брег, 1981. – 120с.",
            false,
        ),
        applies: |line| {
            let (grammar, tagger) = (line.by_grammar(), line.by_tagger());
            let title_start = &tagger.title[..tagger.title.floor_char_boundary(12)];
            !grammar.has_heading
                && !grammar.title.starts_with(title_start)
                && tagger.credits().next().is_some()
        },
        chooses_tagger: true,
    },
    Rule {
        example: (
            "Only the tagger reads all of the line",
            "Говоры Охрида. – М. : Слово, 1981. Т. 2. 325 с.",
            false,
        ),
        applies: |line| {
            let grammar = line.by_grammar();
            grammar.has_source
                && (grammar.has_source_in_title || grammar.has_unclear_text)
                && line.by_tagger().warnings.is_empty()
        },
        chooses_tagger: true,
    },
    Rule {
        example: (
            "Only the tagger finds a source and a year",
            "Ридова, Ана: Говорите. Скопје: Брег, 1981.",
            false,
        ),
        applies: |line| {
            let tagger = line.by_tagger();
            !line.by_grammar().has_source && tagger.kind != Kind::Other && tagger.year.is_some()
        },
        chooses_tagger: true,
    },
];

/// Reads a description without its reviews and classes.
pub fn read(text: Text<'_>, context: &Context) -> Record {
    let line = Line::new(text, context);
    if line.deciding_rule().is_some_and(|rule| rule.chooses_tagger) {
        line.by_tagger().clone()
    } else {
        line.by_grammar().record.clone()
    }
}

#[test]
fn each_rule_decides_its_example() {
    for rule in RULES {
        let (name, text, is_foreign) = rule.example;
        let mut context = Context::default();
        context.is_foreign = is_foreign;
        let found = Line::new(Text::new(text, &[]), &context).deciding_rule();
        assert_eq!(found.map(|rule| rule.example.0), Some(name));
    }
}
