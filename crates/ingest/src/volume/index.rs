//! Reads a volume's indexes of names. The author index gives full name forms, and the index of names in
//! titles gives the persons that a work is about.

use std::collections::HashMap;

use bmj_model::{Entry, Message, Name, ParsedFile, Record, Role};
use bmj_reference::{expressions, group};
use bmj_text::loose_key;

use crate::limits::{Budget, ITEM_BYTES};

expressions! {
    /// `ИНДЕКС НА ИМИЊА ВО НАСЛОВИТЕ`
    OF_SUBJECTS = r"(?i) наслов | предмет | персонал | личности | title | subject";

    /// `ИНДЕКС НА АВТОРИ, УРЕДНИЦИ И ПРЕВЕДУВАЧИ`
    OF_AUTHORS = r"(?i) автор | уредни | редактор | author | editor";

    /// `110`, `110а`, `112–114`
    NUMBERS = r"(?<first> \d+ ) (?<letter> [a-fа-д]? ) (?: \s? %DASH% \s? (?<last> \d+ ) )?";
}

const LONGEST_RANGE: u32 = 500;
/// The most numbers that a report names for one entry.
const MOST_ABSENT: usize = 20;

/// Which index of names an entry is in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Index {
    Authors,
    Subjects,
    /// The heading does not say which index this is, so each entry is judged by the records that it names.
    #[default]
    Unnamed,
}

impl Index {
    /// The index that a heading announces.
    pub fn under(heading: &str) -> Index {
        match (OF_AUTHORS.is_match(heading), OF_SUBJECTS.is_match(heading)) {
            (true, false) => Index::Authors,
            (false, true) => Index::Subjects,
            _ => Index::Unnamed,
        }
    }
}

/// One name in an index, with the record numbers printed after it.
pub struct IndexEntry {
    pub line: usize,
    pub index: Index,
    pub name: String,
    pub numbers: String,
}

impl IndexEntry {
    fn numbers(&self) -> impl Iterator<Item = (u32, &str)> {
        NUMBERS.captures_iter(&self.numbers).flat_map(|found| {
            let (first, last) = (group(&found, "first"), group(&found, "last"));
            // The end of a range can be abbreviated: 1228–29 ends at 1229.
            let last = format!("{}{last}", &first[..first.len().saturating_sub(last.len())]);
            let first: u32 = first.parse().unwrap_or(0);
            let last = last
                .parse()
                .unwrap_or(first)
                .clamp(first, first.saturating_add(LONGEST_RANGE));
            (first..=last).zip(
                [group(&found, "letter")]
                    .into_iter()
                    .chain(std::iter::repeat("")),
            )
        })
    }
}

/// Gives the records the full name forms and the subjects that the indexes have for them.
pub fn apply(
    entries: &[IndexEntry],
    budget: &Budget,
    file: &mut ParsedFile,
) -> Result<(), Message> {
    let place_of: HashMap<u32, usize> = file
        .entries
        .iter()
        .enumerate()
        .map(|(at, entry)| (entry.record.number, at))
        .filter(|(number, _)| *number > 0)
        .collect();
    let inserted = file
        .entries
        .iter()
        .enumerate()
        .filter(|(_, entry)| !entry.record.printed_number.is_empty());
    let inserted: HashMap<String, usize> = inserted
        .map(|(at, entry)| (entry.record.printed_number.clone(), at))
        .collect();
    let mut other_forms: HashMap<&str, Vec<&String>> = HashMap::new();
    for person in &file.persons {
        other_forms
            .entry(&person.name)
            .or_default()
            .extend(&person.aliases);
    }
    let mut problems = Vec::new();
    for entry in entries {
        let mut absent = Vec::new();
        for (number, letter) in entry.numbers() {
            budget.spend(ITEM_BYTES + entry.name.len())?;
            let with_letter = Some(letter)
                .filter(|letter| !letter.is_empty())
                .and_then(|letter| inserted.get(&format!("{number}{letter}")));
            let Some(Entry { record, .. }) = with_letter
                .or(place_of.get(&number))
                .map(|at| &mut file.entries[*at])
            else {
                absent.extend((absent.len() < MOST_ABSENT).then(|| number.to_string()));
                continue;
            };
            let printed = printed_form(&entry.name, record);
            let has_another_form = || {
                other_forms
                    .get(entry.name.as_str())
                    .into_iter()
                    .flatten()
                    .any(|form| printed_form(form, record).is_some())
            };
            if printed.is_none() && entry.index != Index::Subjects && has_another_form() {
                continue;
            }
            let is_subject = match entry.index {
                Index::Authors => false,
                Index::Subjects => true,
                Index::Unnamed => printed.is_none(),
            };
            match printed {
                _ if is_subject => record.credit(Role::Subject, entry.name.clone()),
                Some(printed) if printed != entry.name && is_fuller(&entry.name, &printed) => {
                    record.full_names.insert(printed, entry.name.clone());
                }
                Some(_) => {}
                None => {
                    budget.spend(4 * ITEM_BYTES)?;
                    let message = Message::new("problem-name-not-in-record")
                        .with("name", &entry.name)
                        .with("number", number);
                    problems.push((entry.line, message));
                }
            }
        }
        if !absent.is_empty() {
            problems.push((
                entry.line,
                Message::new("problem-index-number")
                    .with("name", &entry.name)
                    .with("numbers", absent.join(", ")),
            ));
        }
    }
    problems
        .into_iter()
        .for_each(|(line, message)| file.report(line, message));
    Ok(())
}

/// How the record prints the person whom the index calls `name`.
fn printed_form(name: &str, record: &Record) -> Option<String> {
    let credited = || {
        record
            .credits()
            .filter(|(role, _)| *role != Role::Subject)
            .map(|(_, printed)| printed)
    };
    let full = Name::of(name);
    let initials = |text: &str| -> String {
        loose_key(text)
            .split(' ')
            .filter_map(|word| word.chars().next())
            .collect()
    };
    let signs_with_initials = |printed: &&str| {
        !printed.contains(',')
            && printed.ends_with('.')
            && initials(printed) == initials(&full.in_natural_order())
    };
    let found = credited().find(|printed| *printed == name);
    let found = found.or_else(|| credited().find(|printed| Name::of(printed).could_be(full)));
    found
        .or_else(|| credited().find(signs_with_initials))
        .map(str::to_owned)
}

fn is_fuller(name: &str, printed: &str) -> bool {
    let letters = |form: &str| loose_key(Name::of(form).given).len();
    letters(name) >= letters(printed)
}
