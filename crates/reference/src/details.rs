//! What a line says within its larger parts: parallel titles in the title, editors beside the
//! collection, organisations among the names, "et al.", and what the issue is called.
//!
//! It needs only the line and the record that was made of it, so the migration of stored records
//! uses it too.

use bmj_model::{IssuePart, Kind, Record};

use crate::context::Context;
use crate::pieces::{expressions, group};
use crate::{names, responsibility};

expressions! {
    /// `Наслов на трудот = Title`, but not `редувањето ѣ = е`
    BEFORE_PARALLEL_TITLE = r"%LETTER%{3} [^\s=]* (?: \s (?: \d{4} | \( [^()=]* \) ) )* (?<sign> \s = \s ) [\[„“«\x22]? (?: %UPPER% | \d+ \s ) [^=]* %LETTER%{3}";

    /// `Блаже и др.`, `Smith … [et al.]`: the last word of a name, followed by "and others"
    NAME_AND_OTHERS = r"(?<word> %LETTER%+ ) \.? [,;]? \s? (?: \.\.\. | … )? \s %AND_OTHERS% (?: $ | [\s:;,.)] )";

    /// `Т. 11/12`, `№ 3`
    NAMED_NUMERAL = r"(?<word> %LETTER%+ | [№\#] ) \.? \s? (?<numeral> [\dIVXL] [\dIVXL/–-]* )";
}

/// Fills in the finer fields of a record that has been read from this line.
pub fn read(line: &str, record: &mut Record, context: &Context) {
    split_parallel_titles(record);
    let beside_collection = record
        .notes
        .first()
        .filter(|_| record.kind == Kind::Chapter);
    if let Some(editors) =
        beside_collection.and_then(|note| responsibility::editors_in(note, context))
    {
        record.notes.remove(0);
        editors
            .into_iter()
            .for_each(|(role, name)| record.credit(role, name));
    }
    let is_an_authors = |word: &str| {
        record
            .authors
            .iter()
            .any(|name| name.split([' ', ',', '.', '-']).any(|own| own == word))
    };
    record.et_al |= NAME_AND_OTHERS.is_match(line)
        && NAME_AND_OTHERS
            .captures_iter(line)
            .any(|found| is_an_authors(&found["word"]));
    find_bodies(record);
    read_issue_word(line, record);
    record.settle();
}

/// Moves the parallel titles, which follow ` = `, out of the record's title.
pub fn split_parallel_titles(record: &mut Record) {
    if record.title.contains('=')
        && let Some(found) = BEFORE_PARALLEL_TITLE.captures(&record.title)
        && let Some(start) = found.name("sign").map(|sign| sign.start())
    {
        let parallel = record.title.split_off(start);
        add_parallel_titles(&parallel, record);
    }
}

/// Adds the parallel titles in `titles`, which are separated by ` = `.
pub fn add_parallel_titles(titles: &str, record: &mut Record) {
    for title in titles
        .split(" = ")
        .map(|title| title.strip_prefix("= ").unwrap_or(title).trim())
    {
        if !title.is_empty()
            && title != record.title
            && !record.parallel_titles.iter().any(|own| own == title)
        {
            record.parallel_titles.push(title.to_owned());
        }
    }
}

/// Marks the names that look like organisations, for formats that do not mark them.
pub fn find_bodies(record: &mut Record) {
    let found = record
        .credits()
        .filter(|(_, name)| names::looks_like_body(name))
        .map(|(_, name)| name.to_owned());
    let found: Vec<String> = found.collect();
    record.bodies.extend(found);
}

/// Uses the label before an issue: `Т. 3/4` is a double volume, and `№ 3/4` a double number.
pub fn read_issue_word(text: &str, record: &mut Record) {
    let issue = record.issue.as_str();
    // Most issues have no word before them, and searching for one is slow.
    let is_named = |(at, _): (usize, &str)| {
        let before = text[..at].trim_end();
        before.ends_with(['.', '№', '#'])
            || before
                .rsplit(' ')
                .next()
                .and_then(IssuePart::named)
                .is_some()
    };
    if issue.is_empty() || !text.match_indices(issue).any(is_named) {
        return;
    }
    let mut named = NAMED_NUMERAL
        .captures_iter(text)
        .filter(|found| group(found, "numeral") == issue);
    match named.find_map(|found| IssuePart::named(&found["word"])) {
        Some(IssuePart::Volume) => record.set_issue(issue.to_owned(), String::new()),
        Some(IssuePart::Number) => record.set_issue(String::new(), issue.to_owned()),
        None => {}
    }
}

/// The volume that `Т. 2`, `Vol. II` or `2` names.
pub fn volume_named(text: &str) -> Option<String> {
    let record = Record {
        issue: text.to_owned(),
        ..Record::default()
    };
    let (volume, number) = record.parts_of_issue_text();
    let is_numeral = volume
        .chars()
        .all(|c| c.is_ascii_digit() || "IVXL".contains(c));
    (is_numeral && !volume.is_empty() && number.is_empty()).then(|| volume.to_owned())
}
