//! A file that holds only a classification, as a list or as a table.

use std::collections::HashSet;

use bmj_document::Line;
use bmj_model::{Class, ClassCode, Message, ParagraphKind, ParsedFile, ProblemKind, limits};
use bmj_reference::{describes_a_publication, expressions, group};

use crate::outliner::{Outliner, id_of};
use crate::volume::is_surely_a_record;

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
pub fn read(lines: &[Line], outliner: &mut Outliner) -> Option<Result<ParsedFile, Message>> {
    let (mut file, mut codes, mut listed) = (ParsedFile::default(), HashSet::new(), Vec::new());
    for line in lines {
        let chosen = outliner.chosen(id_of(line));
        match class(line) {
            _ if chosen.is_some_and(|kind| kind != ParagraphKind::Classification) => {}
            _ if is_surely_a_record(&line.text) => return None,
            Some(class) if codes.insert(class.code.clone()) => {
                file.classes.push(class);
                listed.push(id_of(line));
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
    let has = |code: ClassCode| codes.contains(&code);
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
    if !(is_a_tree && (is_announced || file.classes.iter().any(|class| class.code.depth() > 1))) {
        return None;
    }
    if outliner.has_chosen_record() {
        // The file is read as a volume then, in which the other lines must stay classes.
        listed
            .into_iter()
            .for_each(|id| outliner.choose(id, ParagraphKind::Classification));
        return None;
    }
    outliner.start(lines);
    for line in lines {
        outliner.offer(id_of(line), || {
            let as_class = class(line).map(|_| ParagraphKind::Classification);
            [ParagraphKind::Record, ParagraphKind::Unread]
                .into_iter()
                .chain(as_class)
                .collect()
        });
    }
    for id in listed {
        outliner.mark(id, ParagraphKind::Classification);
    }
    outliner.is_complete = true;
    Some(Ok(file))
}
