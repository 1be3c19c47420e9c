//! What a line of a volume looks like, taken by itself.

use bmj_document::Line;
use bmj_model::{ClassCode, ParagraphId, ParagraphKind};
use bmj_reference::{describes_a_publication, expressions, group};

use crate::outliner::{Outliner, id_of};

expressions! {
    /// `1107 Миличиќ…`, `12. Иванов…`, `[12] Иванов…`, `1107а Миличиќ…`
    NUMBERED = r"^ (?: (?<number> \d+ ) (?<letter> [a-fа-д]? ) (?: [.)]? \s | [.)] (?<tight> %UPPER% ) ) | \[ (?<bracketed> \d+ ) \] \s
                   | (?<touching> \d+ ) (?<name> %UPPER% %LOWER%{2} ) )";

    /// `1967`, `1967 година`, `1954–1955`; `[б.г.]` for the records without a year
    YEAR_HEADING = r"(?i) ^ [-–—*\s]* (?: (?<year> (?: 1[4-9] | 20 ) \d\d ) (?: \s? (?: %DASH% | / ) \s? \d{2,4} )? \.? (?: \s (?: година | год\.? | г\.? ) )?
                      | \[б\.г\.\] | без\sгодина ) [-–—*:\s]* $";

    /// `17`, `– 17 –`, `стр. 17`, `Page 17 of 600`
    PAGE_NUMBER = r"(?i) ^ [-–—\[(\s]* (?: (?: стр | страна | страница | page | p ) \.? \s? )? \d{1,4} (?: \s? (?: / | of | од ) \s? \d+ )? [-–—\])\s]* $";

    /// `2.1.1. Настава по мајчин јазик`
    CLASS = r"^ (?<code> \d\d? (?: \.\s? \d\d? )* ) (?: \. \s? | \s ) (?: %DASH% \s )? (?<name> %LETTER% .* )";

    /// `ЛЗб – Литературен збор`
    PERIODICAL = r"^ (?<abbreviation> %LETTER% [^\s:;,]* (?: \s [^\s:;,]+ ){0,3}? ) (?: \s (?: %DASH%{1,2} | = ) \s | \s? [–—=] \s? | :\s ) (?<title> .+ )";

    /// `Пулевски, Ѓорѓи 110, 112`
    INDEX_ENTRY = r"^ (?<name> (?: %PARTICLE% \s | [dl]['’] )* %UPPER% [^\d:/|]*? ) (?: \s? \( [\d?\s–-]+ \) )? [\s,:.…–—-]+ (?<numbers> %INDEX_NUMBERS% ) [,;.]? $";

    /// Any words and then numbers, for a line that an editor has put into an index.
    ANY_INDEX_ENTRY = r"^ (?<name> [^\d]* %LETTER% \.? ) [\s,:.…–—-]+ (?<numbers> %INDEX_NUMBERS% ) [,;.]? $";

    /// Any short line with a year, for a line that an editor has called a year's heading.
    ANY_YEAR_HEADING = r"^ [^\d]{0,30} (?<year> %PLAIN_YEAR% ) (?: [^\d] .{0,30} )? $";

    /// `110, 112`. After a tab, these numbers make an index entry, whatever the name is.
    NUMBERS_ALONE = r"^ \s? \d+ [a-fа-д]? (?: , \s \d+ [a-fа-д]? )* $";

    /// `Корчицка, Божена в. Карчицка, Божена`
    SEE_REFERENCE = r"^ (?<variant> %FAMILY% (?: , \s %GIVEN% )? ) ,? \s (?: в\. | види | вид\. | see | → ) :? \s (?<name> %INVERTED_NAME% ) $";

    /// `ПРИЛОГ КОН БИБЛИОГРАФИЈАТА НА МАКЕДОНСКИОТ ЈАЗИК 2 (1954–1970)`
    pub TITLE_WORD = r"(?i) библиограф | bibliogra | ^ (?: бмј | bmj | bml | том | книга | volume | vol\. ) \s";

    /// `ПЕРИОДИКА`, `Индекс на автори`
    pub SECTION_WORD = r"(?i) периоди | списани | кратенк | скратениц | класификац | индекс | регистар | показалец | содржина | единици | библиограф
                    | periodic | abbreviat | classificat | index | register | contents | bibliograph | records";
}

/// What a line seems to be, before its neighbours are considered.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Year(Option<i32>),
    PageNumber,
    Class(ClassCode, String),
    /// A periodical's abbreviation and title.
    Periodical(String, String),
    /// A name and the record numbers after it.
    IndexEntry(String, String),
    /// A variant of a name, and the form that it refers to.
    See(String, String),
    /// Starts with a record number.
    Numbered,
    /// A description without a number.
    Description,
    Heading,
    Other,
}

/// The record number at the start of a line, and where the description starts after it.
pub struct Number {
    /// `None` if the number is 0 or too large.
    pub value: Option<u32>,
    /// `1107а`: a record put in after the numbering was done.
    pub is_inserted: bool,
    pub text_start: usize,
}

/// The record number that the text starts with, if any.
pub fn number(text: &str) -> Option<Number> {
    let found = NUMBERED.captures(text.get(..text.floor_char_boundary(40))?)?;
    let digits = found
        .name("number")
        .or(found.name("bracketed"))
        .or(found.name("touching"))?;
    let text_start = found
        .name("tight")
        .or(found.name("name"))
        .map_or(found[0].len(), |first| first.start());
    let value = bmj_model::RecordId::parse_number(digits.as_str());
    Some(Number {
        value,
        is_inserted: !group(&found, "letter").is_empty(),
        text_start,
    })
}

/// `12а`, if the line starts with such a number.
pub fn inserted_number(text: &str) -> Option<&str> {
    let number = number(text).filter(|number| number.is_inserted)?;
    Some(text[..number.text_start].trim_end_matches([' ', '.', ')']))
}

const LONGEST_HEADING: usize = 250;
/// The characters that an index prints for an unknown author. A dash or a bullet is only layout.
const FOR_NO_NAME: [char; 3] = ['_', '*', '?'];

/// Tells what a line seems to be from its own text.
pub fn of(line: &Line) -> Shape {
    let text = line.text.as_str();
    let starts_with_digit = text.starts_with(|c: char| c.is_ascii_digit());
    if text.len() < 40 {
        if let Some(found) = YEAR_HEADING.captures(text) {
            return Shape::Year(group(&found, "year").parse().ok());
        } else if PAGE_NUMBER.is_match(text) {
            return Shape::PageNumber;
        }
    }
    if let Some((name, numbers)) = line.tab.and_then(|tab| text.split_at_checked(tab))
        && NUMBERS_ALONE.is_match(numbers)
        && (name.contains(char::is_alphabetic) || name.contains(FOR_NO_NAME))
        && !(describes_a_publication(name) || CLASS.is_match(name) || SECTION_WORD.is_match(name))
    {
        return Shape::IndexEntry(name.trim().to_owned(), numbers.trim().to_owned());
    }
    let is_description = describes_a_publication(text);
    if starts_with_digit || text.starts_with('[') {
        match class(text) {
            Some((code, name)) if !is_description || (code.depth() > 1 && !name.contains(": ")) => {
                return Shape::Class(code, name.to_owned());
            }
            _ if number(text).is_some() => return Shape::Numbered,
            _ => {}
        }
    }
    if let Some(found) = Some(text)
        .filter(|text| INDEX_ENTRY.is_match(text))
        .and_then(|text| INDEX_ENTRY.captures(text))
        && group(&found, "name").split(' ').count() <= 6
        && !group(&found, "name").contains(". –")
        && !SECTION_WORD.is_match(group(&found, "name"))
    {
        let name = &text[..found.name("name").map_or(0, |name| name.end())];
        let ends_in_initial = name
            .rsplit([' ', '.'])
            .next()
            .is_some_and(|word| word.chars().count() <= 2)
            && text[name.len()..].starts_with('.');
        return Shape::IndexEntry(
            format!("{name}{}", if ends_in_initial { "." } else { "" }),
            group(&found, "numbers").to_owned(),
        );
    }
    if let Some(see) = see_reference(text) {
        return see;
    }
    if is_description {
        return Shape::Description;
    }
    let is_in_capitals = text.contains(char::is_uppercase) && !text.contains(char::is_lowercase);
    let is_heading = text.chars().count() < 120
        && (is_in_capitals || (SECTION_WORD.is_match(text) && !text.ends_with('.')));
    periodical(line).unwrap_or(if is_heading {
        Shape::Heading
    } else {
        Shape::Other
    })
}

/// The code and the name, if the text can be a class's heading.
pub fn class(text: &str) -> Option<(ClassCode, &str)> {
    let found = Some(text)
        .filter(|text| text.len() < 2 * LONGEST_HEADING && CLASS.is_match(text))
        .and_then(|text| CLASS.captures(text))?;
    Some((group(&found, "code").parse().ok()?, group(&found, "name")))
}

fn see_reference(text: &str) -> Option<Shape> {
    let found = SEE_REFERENCE.captures(text)?;
    Some(Shape::See(
        group(&found, "variant").to_owned(),
        group(&found, "name").to_owned(),
    ))
}

/// The shape that the line has as a paragraph of this kind. `None` if it cannot be one.
fn as_kind(line: &Line, kind: ParagraphKind) -> Option<Shape> {
    let text = line.text.as_str();
    match kind {
        ParagraphKind::Record if number(text).is_some() => Some(Shape::Numbered),
        ParagraphKind::Record => Some(Shape::Description),
        ParagraphKind::ClassHeading | ParagraphKind::Classification => {
            class(text).map(|(code, name)| Shape::Class(code, name.to_owned()))
        }
        ParagraphKind::YearHeading => {
            let found = YEAR_HEADING
                .captures(text)
                .or_else(|| ANY_YEAR_HEADING.captures(text))?;
            Some(Shape::Year(group(&found, "year").parse().ok()))
        }
        ParagraphKind::Abbreviation => periodical(line),
        ParagraphKind::Index => see_reference(text).or_else(|| {
            let found = ANY_INDEX_ENTRY.captures(text)?;
            let [name, numbers] = ["name", "numbers"].map(|it| group(&found, it).to_owned());
            Some(Shape::IndexEntry(name, numbers))
        }),
        ParagraphKind::Heading => Some(Shape::Heading),
        ParagraphKind::PageNumber => PAGE_NUMBER.is_match(text).then_some(Shape::PageNumber),
        _ => Some(Shape::Other),
    }
}

/// The kinds that an editor can give the line.
pub fn possible_kinds(line: &Line) -> Vec<ParagraphKind> {
    let all = ParagraphKind::ALL.iter().copied();
    all.filter(|kind| as_kind(line, *kind).is_some()).collect()
}

/// The line as an entry of the list of periodicals, if it can be one.
pub fn periodical(line: &Line) -> Option<Shape> {
    let (abbreviation, title) = match line.tab.and_then(|tab| line.text.split_at_checked(tab)) {
        Some((abbreviation, title)) => (
            abbreviation.trim(),
            title.trim_start_matches([' ', '–', '—', '-', '=']),
        ),
        None => PERIODICAL
            .captures(&line.text)
            .map(|found| (group(&found, "abbreviation"), group(&found, "title")))?,
    };
    let is_short = abbreviation.chars().count() <= 30 && abbreviation.contains(char::is_uppercase);
    (is_short && title.contains(char::is_alphabetic) && title.len() < 2 * LONGEST_HEADING)
        .then(|| Shape::Periodical(abbreviation.to_owned(), title.to_owned()))
}

/// A line with its shape.
pub struct Part {
    pub line: Line,
    pub shape: Shape,
    /// The kind that an editor has given it.
    pub chosen: Option<ParagraphKind>,
    /// The paragraphs that were joined to it, each with the kind that it has if this is a record.
    pub joined: Vec<(ParagraphId, ParagraphKind)>,
}

impl Part {
    pub fn of(line: Line) -> Part {
        Part {
            shape: of(&line),
            line,
            chosen: None,
            joined: Vec::new(),
        }
    }

    /// Gives the part the shape of the kind that an editor has chosen for it, if any.
    pub fn take_chosen_shape(&mut self) {
        match (self.chosen, &self.shape) {
            (None, _) | (Some(ParagraphKind::Index), Shape::IndexEntry(..)) => {}
            (Some(kind), _) => self.shape = as_kind(&self.line, kind).unwrap_or(Shape::Other),
        }
    }

    /// Notes that `other` is joined to this part as a paragraph of this kind, and returns its line.
    pub fn absorb(&mut self, other: Part, kind: ParagraphKind) -> Line {
        let is_review = kind == ParagraphKind::Continuation && other.line.text.starts_with('|');
        let kind = if is_review {
            ParagraphKind::Review
        } else {
            kind
        };
        self.joined.push((id_of(&other.line), kind));
        self.joined
            .extend(other.joined.into_iter().map(|(id, own)| {
                let is_the_rest =
                    own == ParagraphKind::Continuation || kind == ParagraphKind::Annotation;
                (id, if is_the_rest { kind } else { own })
            }));
        other.line
    }

    /// Notes in the outline what the part, with all that was joined to it, has become.
    pub fn mark(&self, kind: ParagraphKind, outliner: &mut Outliner) {
        outliner.mark(id_of(&self.line), kind);
        for (id, own) in &self.joined {
            match (kind, own) {
                (ParagraphKind::Record, _) => outliner.mark(*id, *own),
                // Only a record has a place for an annotation.
                (_, ParagraphKind::Annotation) => {}
                _ => outliner.mark(*id, kind),
            }
        }
    }
}
