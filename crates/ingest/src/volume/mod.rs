//! Reads the structure of a volume. Its sections are recognised by the shapes of their lines, and any of them
//! can be absent.

mod classes;
mod front_matter;
mod index;
mod line_breaks;
mod markup;
mod numbered_lines;
mod numbers;
mod paragraphs;
mod parallel;
mod prose;
mod records;
mod reread;
mod shape;
mod title;
mod wrapped_lines;

use std::collections::HashSet;

use bmj_document::Line;
use bmj_model::limits::{FileLimits, RECORD_BYTES};
use bmj_model::{
    Class, Doubt, Entry, Message, ParagraphKind, ParsedFile, Periodical, Person, ProblemKind,
};
use bmj_reference::{Context, describes_a_publication, names, starts_with_author};

use crate::guidance::Guidance;
use crate::limits::{Budget, check_count};
use crate::outliner::{Outliner, id_of};
use classes::Classification;
use index::{Index, IndexEntry};
pub use numbered_lines::is_surely_a_record;
pub use numbers::check as check_numbers;
use records::Description;
pub use records::is_foreign;
pub use reread::read_again;
use shape::{Part, Shape};
pub use shape::{inserted_number, number};

/// Reads a document's lines as a volume: its title, lists, records and indexes.
pub fn read(
    lines: Vec<Line>,
    guidance: &Guidance,
    limits: FileLimits,
    outliner: &mut Outliner,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<ParsedFile, Message> {
    let mut file = ParsedFile::default();
    outliner.start(&lines);
    let (mut lines, too_long): (Vec<_>, Vec<_>) = lines
        .into_iter()
        .partition(|line| line.text.len() <= RECORD_BYTES);
    for line in too_long {
        file.report(line.number, Message::new("problem-record-too-large"));
    }
    markup::remove(&mut lines);
    for line in &lines {
        outliner.offer(id_of(line), || shape::possible_kinds(line));
    }
    remove_remarks(&mut lines, outliner, &mut file);
    front_matter::remove(&mut lines, outliner);
    let mut parts = wrapped_lines::rejoin(with_shapes(lines, outliner), outliner, &mut file);
    parts.iter_mut().for_each(Part::take_chosen_shape);
    let title_length = read_title(&parts, outliner, &mut file);
    parts.drain(..title_length);
    read_chosen_title(&mut parts, outliner, &mut file);
    correct_shapes_by_neighbours(&mut parts);
    let mut context = guidance.known.clone();
    context.is_foreign = is_foreign(parts.iter().map(|part| part.line.text.as_str()));
    let parts = paragraphs::assign_roles(parts, &context, outliner, &mut file);
    file.paragraphs.sort_by_key(|paragraph| paragraph.line);
    let mut classification = Classification::find(&parts);
    let (descriptions, index) =
        split_into_sections(&parts, &mut classification, outliner, &mut file);

    check_count(descriptions.len(), limits)?;
    let context = context.with_lists(
        &file.periodicals,
        index.iter().map(|entry| entry.name.as_str()),
    );
    let budget = Budget::new(limits.record_bytes);
    let records = records::read(&descriptions, context, &guidance.author, &budget, progress);
    budget.check()?;
    for (description, mut record) in descriptions.iter().zip(records) {
        if classification.has_list() {
            let unknown: Vec<_> = record
                .classes
                .iter()
                .filter(|code| !classification.names.contains_key(code))
                .cloned()
                .collect();
            unknown
                .into_iter()
                .for_each(|code| record.warn(Doubt::UnknownClass, code));
        }
        file.entries.push(Entry {
            line: description.line.number,
            record,
        });
    }
    file.classes = classification
        .names
        .into_iter()
        .map(|(code, name)| Class::new(0, code, name))
        .collect();
    check_numbers(&mut file);
    numbers::link_collections(&mut file);
    index::apply(&index, &budget, &mut file)?;
    Ok(file)
}

/// Removes and reports the text boxes among the records that hold no record and no class. They are remarks.
fn remove_remarks(lines: &mut Vec<Line>, outliner: &Outliner, file: &mut ParsedFile) {
    let boxed = || lines.iter().filter(|line| line.text_box.is_some());
    // A document converted from a PDF has all its text in boxes, and those are no remarks.
    if boxed().next().is_none() || 2 * boxed().count() > lines.len() {
        return;
    }
    let is_content = |line: &&Line| {
        describes_a_publication(&line.text)
            || matches!(shape::of(line), Shape::Class(..) | Shape::Year(_))
    };
    let kept: HashSet<_> = boxed()
        .filter(is_content)
        .map(|line| line.text_box)
        .chain([None])
        .collect();
    let first = lines
        .iter()
        .position(|line| describes_a_publication(&line.text))
        .unwrap_or(lines.len());
    lines
        .extract_if(first.., |line| {
            !kept.contains(&line.text_box) && outliner.chosen(id_of(line)).is_none()
        })
        .for_each(|line| report_stray(&line, file));
}

/// Gives each line its shape. Paragraphs formatted as an annotation are attached to the record above.
fn with_shapes(lines: Vec<Line>, outliner: &Outliner) -> Vec<Part> {
    let shaped = |line: Line| {
        let mut part = Part {
            chosen: outliner.chosen(id_of(&line)),
            ..Part::of(line)
        };
        // Any other kind keeps its own shape for now, so that its wrapped lines are joined as before.
        if part.chosen == Some(ParagraphKind::Record) {
            part.take_chosen_shape();
        }
        part
    };
    let mut all = Vec::from_iter(lines.into_iter().map(shaped));
    numbered_lines::find_records(&mut all);
    let mut parts: Vec<Part> = Vec::with_capacity(all.len());
    for part in all {
        match parts.last_mut().filter(|above| {
            part.line.is_annotation
                && part.chosen.is_none()
                && !above.line.is_annotation
                && above.shape == Shape::Numbered
        }) {
            Some(record) => {
                let line = record.absorb(part, ParagraphKind::Annotation);
                record.line.annotation.push(line.text);
            }
            None => parts.push(part),
        }
    }
    parts
}

fn names_the_volume(text: &str) -> bool {
    shape::TITLE_WORD.is_match(text) || title::has_volume_number(text)
}

/// Removes the lines that an editor has put on the title page. They give the title if the page has none.
fn read_chosen_title(parts: &mut Vec<Part>, outliner: &mut Outliner, file: &mut ParsedFile) {
    for part in parts.extract_if(.., |part| part.chosen == Some(ParagraphKind::TitlePage)) {
        if file.title.is_empty() && names_the_volume(&part.line.text) {
            title::read(&part.line.text, file);
        }
        part.mark(ParagraphKind::TitlePage, outliner);
    }
}

/// Reads the title page, and returns how many lines it has.
fn read_title(parts: &[Part], outliner: &mut Outliner, file: &mut ParsedFile) -> usize {
    const MOST_LINES: usize = 8;
    let is_title = |part: &Part| {
        let text = &part.line.text;
        let says_so = names_the_volume(text);
        let is_record = matches!(part.shape, Shape::Numbered | Shape::Class(..))
            || text.contains(". – ")
            || text.contains("//")
            || text.matches([',', '.', ':']).count()
                > if prose::has_year_set_off(text) { 2 } else { 4 }
            || (part.shape == Shape::Description
                && (text.ends_with('.') || starts_with_author(text)));
        says_so && !is_record && text.len() < 400
    };
    let may_be_title = |part: &&Part| {
        part.chosen
            .is_none_or(|kind| kind == ParagraphKind::TitlePage)
    };
    let opening = parts.iter().take(MOST_LINES);
    let first = opening
        .clone()
        .take_while(|part| may_be_title(part) || part.chosen == Some(ParagraphKind::Unread))
        .take_while(|part| is_title(part) || matches!(part.shape, Shape::Heading | Shape::Other))
        .position(|part| may_be_title(&part) && is_title(part));
    let Some(first) = first else {
        return 0;
    };
    let mut text = parts[first].line.text.clone();
    let mut length = first + 1;
    // The number and the years can have lines of their own.
    for part in opening.skip(length).take_while(may_be_title) {
        let next = &part.line.text;
        let is_period = next.len() < 20
            && next.contains(bmj_text::is_dash)
            && next.contains(|c: char| c.is_ascii_digit())
            && !next.contains(char::is_alphabetic);
        let is_number =
            part.shape == Shape::PageNumber || next.chars().all(|c| "IVXІХ".contains(c));
        let has_number = text.contains(|c: char| c.is_ascii_digit());
        if !(is_period && !text.contains(bmj_text::is_dash)
            || !has_number
                && (is_number
                    || is_title(part)
                    || next.to_lowercase().contains("јазик") && part.shape == Shape::Heading))
        {
            break;
        }
        text = format!("{text} {next}");
        length += 1;
    }
    title::read(&text, file);
    for (at, part) in parts[..length].iter().enumerate() {
        if at < first && part.chosen != Some(ParagraphKind::TitlePage) {
            report_stray(&part.line, file);
        } else {
            part.mark(ParagraphKind::TitlePage, outliner);
        }
    }
    length
}

/// Corrects shapes by the neighbouring lines. A line can look like an entry of an index or of the
/// list of periodicals by chance, and a real entry can look like something else.
fn correct_shapes_by_neighbours(parts: &mut [Part]) {
    let is_periodical = |part: &Part| matches!(part.shape, Shape::Periodical(..));
    let is_in_index = |part: &Part| matches!(part.shape, Shape::IndexEntry(..) | Shape::See(..));
    let mut seen_record = false;
    for at in 0..parts.len() {
        let before = at.checked_sub(1).map(|before| &parts[before]);
        let (part, after) = (&parts[at], parts.get(at + 1));
        let is_announced = before.is_some_and(|before| before.shape == Shape::Heading);
        let in_periodicals = before.is_some_and(is_periodical) || after.is_some_and(is_periodical);
        let in_index = before.is_some_and(is_in_index) || after.is_some_and(is_in_index);
        parts[at].shape = match &part.shape {
            own if part.chosen.is_some() => own.clone(),
            Shape::Periodical(..) if seen_record && !is_announced && !in_periodicals => {
                Shape::Other
            }
            // A periodical's entry can look like a description: `МЈ – Македонски јазик, Скопје, 1950–`.
            Shape::Description | Shape::Heading | Shape::IndexEntry(..)
                if !seen_record && in_periodicals =>
            {
                shape::periodical(&part.line)
                    .filter(|_| !part.line.text.contains(". – "))
                    .unwrap_or(part.shape.clone())
            }
            Shape::IndexEntry(..)
                if !is_announced && !in_index && describes_a_publication(&part.line.text) =>
            {
                Shape::Description
            }
            Shape::Other
                if after.is_some_and(is_in_index)
                    && !before.is_some_and(is_in_index)
                    && !part.line.text.ends_with('.') =>
            {
                Shape::Heading
            }
            other => other.clone(),
        };
        seen_record |= parts[at].shape == Shape::Numbered;
    }
}

fn report_stray(line: &Line, file: &mut ParsedFile) {
    let start: String = line.text.chars().take(200).collect();
    let start = if start.len() < line.text.len() {
        format!("{start}…")
    } else {
        start
    };
    file.report_as(
        ProblemKind::StrayText,
        line.number,
        Message::new("problem-not-a-record").with("text", start),
    );
}

fn split_into_sections<'a>(
    parts: &'a [Part],
    classification: &mut Classification,
    outliner: &mut Outliner,
    file: &mut ParsedFile,
) -> (Vec<Description<'a>>, Vec<IndexEntry>) {
    let (mut descriptions, mut entries) = (Vec::new(), Vec::new());
    let (mut year, mut class, mut index, mut last_number) = (None, None, Index::Unnamed, None);
    let (mut years_within_classes, mut after_class_heading) = (false, false);
    let mut abbreviations = HashSet::new();
    for (at, part) in parts.iter().enumerate() {
        let line = &part.line;
        let follows_class_heading = std::mem::take(&mut after_class_heading);
        let kind = match &part.shape {
            Shape::Year(heading) => {
                year = *heading;
                years_within_classes |= follows_class_heading && descriptions.is_empty();
                class = class.filter(|_| years_within_classes);
                ParagraphKind::YearHeading
            }
            Shape::Class(..) if classification.is_listed(at) => ParagraphKind::Classification,
            Shape::Class(code, name) if classification.is_heading(parts, at, last_number) => {
                if classification.has_list() && !classification.names.contains_key(code) {
                    file.report(
                        line.number,
                        Message::new("problem-unlisted-class").with("code", code),
                    );
                }
                classification
                    .names
                    .entry(code.clone())
                    .or_insert_with(|| name.clone());
                (class, after_class_heading) = (Some(code.clone()), true);
                if code.depth() == 1 && !classification.has_list() {
                    outliner.doubt(id_of(line));
                }
                ParagraphKind::ClassHeading
            }
            Shape::Class(..) | Shape::Numbered | Shape::Description => {
                last_number = number(&line.text)
                    .and_then(|number| number.value)
                    .or(last_number);
                descriptions.push(Description {
                    line,
                    year,
                    class: class.clone(),
                    has_review: part
                        .joined
                        .iter()
                        .any(|(_, kind)| *kind == ParagraphKind::Review),
                });
                ParagraphKind::Record
            }
            Shape::Periodical(abbreviation, title) if abbreviations.insert(abbreviation) => {
                file.periodicals.push(Periodical {
                    abbreviation: abbreviation.clone(),
                    title: title.clone(),
                    issn: String::new(),
                });
                ParagraphKind::Abbreviation
            }
            Shape::IndexEntry(name, numbers) => {
                let name = index_name(name);
                entries.push(IndexEntry {
                    line: line.number,
                    index,
                    name,
                    numbers: numbers.clone(),
                });
                ParagraphKind::Index
            }
            Shape::See(variant, name) => {
                file.persons.push(Person {
                    aliases: vec![index_name(variant)],
                    ..Person::named(&index_name(name))
                });
                ParagraphKind::Index
            }
            // An index has single letters as headings.
            Shape::Heading if line.text.chars().count() <= 2 => ParagraphKind::Heading,
            Shape::Heading
                if part.chosen.is_some()
                    || parts
                        .get(at + 1)
                        .is_some_and(|next| starts_a_section(next, line)) =>
            {
                index = Index::under(&line.text);
                ParagraphKind::Heading
            }
            _ => {
                report_stray(line, file);
                ParagraphKind::Unread
            }
        };
        part.mark(kind, outliner);
    }
    (descriptions, entries)
}

/// Whether `next` is the first line of a list, an index or the records, so that `heading` names
/// that part.
fn starts_a_section(next: &Part, heading: &Line) -> bool {
    let is_letter = next.line.text.chars().count() <= 2;
    match next.shape {
        Shape::Periodical(..) | Shape::IndexEntry(..) | Shape::See(..) => true,
        Shape::Class(..) | Shape::Year(_) => shape::SECTION_WORD.is_match(&heading.text),
        _ => is_letter,
    }
}

fn index_name(printed: &str) -> String {
    let mut listed = names::list(printed, names::Order::FamilyFirst, &Context::default())
        .filter(|_| printed.contains([',', '.']));
    listed
        .take_if(|names| names.len() == 1)
        .and_then(|mut names| names.pop())
        .unwrap_or_else(|| printed.to_owned())
}
