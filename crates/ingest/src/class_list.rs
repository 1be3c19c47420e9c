//! A file that holds only a classification, as a list or as a table.

use bmj_document::Line;
use bmj_model::{Class, ClassCode, Message, ParsedFile, ProblemKind, limits};
use bmj_reference::{describes_a_publication, expressions, group};

expressions! {
    /// `2.1.1. Настава по мајчин јазик`, or `2.1.1;Настава по мајчин јазик` from a table
    CLASS = r#"^ "? (?<code> \d\d? (?: \. \s? \d\d? )* ) \.? "? (?<separator> [,;] | \s | \b ) \s? (?: %DASH% \s )? (?<names> "? %LETTER% .* )"#;
    /// Where `Лексикологија = Lexicology` or `Лексикологија (Lexicology)` goes on in Latin letters
    ENGLISH = r#"^ (?<name> .* \p{Cyrillic} [.)"]* ) [\s,;=/|–—-]+ ["(]? (?<english> [A-Z] [^\p{Cyrillic}]* ) $"#;
}

/// A title and a header row may stand above the classes.
const MOST_OTHER_LINES: usize = 3;

fn class(line: &Line) -> Option<Class> {
    let found = CLASS.captures(&line.text)?;
    let (code, names): (ClassCode, _) =
        (group(&found, "code").parse().ok()?, group(&found, "names"));
    let (name, english) = ENGLISH.captures(names).map_or((names, ""), |both| {
        (group(&both, "name"), group(&both, "english"))
    });
    let english = english
        .strip_suffix(')')
        .filter(|rest| !rest.contains('('))
        .unwrap_or(english);
    let [name, name_en] =
        [name, english].map(|text| text.trim_matches(['"', ' ', ',', ';']).to_owned());
    let is_a_record = describes_a_publication(&name)
        && (name.contains(". – ") || name.contains(|c: char| c.is_ascii_digit()));
    (!is_a_record).then_some(Class {
        volume: 0,
        code,
        name,
        name_en,
    })
}

/// Reads a classification. `None` unless nearly all lines are classes, on more than one level.
pub fn read(lines: &[Line]) -> Option<Result<ParsedFile, Message>> {
    let mut file = ParsedFile::default();
    for line in lines {
        match class(line) {
            Some(class)
                if file
                    .classes
                    .iter()
                    .take(limits::CLASSES)
                    .all(|other| other.code != class.code) =>
            {
                file.classes.push(class)
            }
            _ if file.problems.len() == MOST_OTHER_LINES || describes_a_publication(&line.text) => {
                return None;
            }
            _ => file.report_as(
                ProblemKind::StrayText,
                line.number,
                Message::new("problem-not-a-record")
                    .with("text", line.text.chars().take(200).collect::<String>()),
            ),
        }
    }
    if file.classes.len() > limits::CLASSES {
        return Some(Err(
            Message::new("error-too-many-classes").with("limit", limits::CLASSES)
        ));
    }
    let is_announced = lines.first().is_some_and(|line| {
        ["класиф", "classif"]
            .iter()
            .any(|word| line.text.to_lowercase().contains(word))
    });
    let has = |code: ClassCode| file.classes.iter().any(|class| class.code == code);
    let with_their_parents = file
        .classes
        .iter()
        .filter(|class| class.code.parent().is_none_or(has))
        .count();
    // Numbered short records can look like classes too. A real classification starts at the top
    // level, and over 80% of its classes are top-level or have their parent in the file.
    let is_a_tree = file.classes.len() > 1
        && file.classes[0].code.depth() == 1
        && 10 * with_their_parents > 8 * file.classes.len();
    (is_a_tree && (is_announced || file.classes.iter().any(|class| class.code.depth() > 1)))
        .then_some(Ok(file))
}
