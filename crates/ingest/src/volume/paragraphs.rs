//! What each paragraph among the records is: a record, the rest of the one above, its annotation,
//! or none of these.

use bmj_document::Line;
use bmj_model::{Doubt, Kind, Paragraph, ParagraphKind, ParagraphRole, ParsedFile, Record, limits};
use bmj_reference::{Context, Text, starts_with_author};

use super::parallel::on_all_cores;
use super::prose::{has_year_set_off, is_prose};
use super::shape::{self, Part, Shape};
use crate::outliner::{Outliner, id_of};

/// Notes a paragraph whose kind is a guess or an editor's choice.
pub fn note(
    line: &Line,
    kind: ParagraphKind,
    above: Option<&Line>,
    outliner: &mut Outliner,
    file: &mut ParsedFile,
) {
    outliner.doubt(id_of(line));
    if !line.in_paragraph {
        let start = |line: &Line| line.text.chars().take(300).collect();
        file.paragraphs.push(Paragraph {
            line: line.number,
            role: kind.role(),
            text: start(line),
            above: above.map(start).unwrap_or_default(),
        });
    }
}

/// What a paragraph has when it is parsed by itself. A file's readings would take too much memory.
#[derive(Clone, Copy)]
struct Reading {
    has_authors: bool,
    has_editors: bool,
    /// Its names are not in doubt, and are not an organisation's.
    has_sure_names: bool,
    has_title: bool,
    has_kind: bool,
    has_year: bool,
    has_url: bool,
}

impl Reading {
    fn of(record: &Record) -> Reading {
        let mut doubts = record.warnings.iter().map(|warning| warning.doubt);
        Reading {
            has_authors: !record.authors.is_empty(),
            has_editors: !record.editors.is_empty(),
            has_sure_names: record.bodies.is_empty()
                && doubts.all(|doubt| doubt != Doubt::UnsureAuthors),
            has_title: !record.title.is_empty(),
            has_kind: record.kind != Kind::Other,
            has_year: record.year.is_some(),
            has_url: !record.url.is_empty(),
        }
    }
}

struct Classifier<'a> {
    context: &'a Context,
    is_numbered: bool,
    /// The document has annotations: several records have sentences under them.
    is_annotated: bool,
    highest_number: u32,
}

impl Classifier<'_> {
    fn read(&self, text: &str) -> Record {
        let start = shape::number(text).map_or(0, |number| number.text_start);
        bmj_reference::parse(Text::new(text, &[]).after(start), self.context)
    }

    /// Whether the line continues `above`, by supplying the source that it lacks. `alone` is the line parsed by itself.
    fn continues(&self, above: &Line, line: &Line, alone: Reading) -> bool {
        let has_own_opening = alone.has_year && alone.has_authors && alone.has_kind
            || line
                .text
                .find(" //")
                .is_some_and(|at| at > 0 && above.text.contains("//"));
        if !above.annotation.is_empty()
            || has_own_opening
            || above.text.len() + line.text.len() > limits::RECORD_BYTES
        {
            return false;
        }
        let first = self.read(&above.text);
        let is_whole = first.kind != Kind::Other
            && first.year.is_some()
            && (!first.is_part() || !first.pages.is_empty());
        if is_whole
            || !first.url.is_empty()
            || first.year.is_some() && alone.has_year
            || has_year_set_off(&above.text) && has_year_set_off(&line.text)
        {
            return false;
        }
        let joined = self.read(&format!("{} {}", above.text, line.text));
        let keeps_title = joined.title == first.title
            || first.kind == Kind::Other && !above.text.ends_with(['.', ';']);
        let facts = |record: &Record| {
            let texts = [
                &record.source,
                &record.place,
                &record.publisher,
                &record.pages,
            ];
            texts.iter().filter(|text| !text.is_empty()).count()
                + usize::from(record.year.is_some())
        };
        keeps_title
            && facts(&joined) > facts(&first)
            && joined.year.is_some()
            && joined
                .warnings
                .iter()
                .all(|warning| warning.doubt != Doubt::UnclearText)
    }

    /// Whether the line's shape is not enough to decide its role.
    fn is_ambiguous(&self, part: &Part) -> bool {
        match &part.shape {
            Shape::Numbered | Shape::Description | Shape::Other => true,
            // A list without numbers has no indexes.
            Shape::Heading | Shape::Periodical(..) | Shape::IndexEntry(..) if !self.is_numbered => {
                true
            }
            Shape::Periodical(..) => self.context.is_foreign && has_year_set_off(&part.line.text),
            // A final number above all record numbers is a year, so this is no index entry.
            Shape::IndexEntry(_, numbers) => {
                has_year_set_off(&part.line.text)
                    && numbers.get(..4).and_then(|first| first.parse().ok())
                        > Some(self.highest_number)
            }
            _ => false,
        }
    }

    /// The paragraph parsed by itself. `None` if its role is clear without parsing.
    fn read_alone(&self, part: &Part) -> Option<Reading> {
        let text = part.line.text.as_str();
        let is_obvious = || {
            starts_with_author(text) && (has_year_set_off(text) || part.shape == Shape::Description)
        };
        (part.shape != Shape::Numbered
            && self.is_ambiguous(part)
            && !is_obvious()
            && !is_prose(text))
        .then(|| Reading::of(&self.read(text)))
    }

    /// The paragraph's role, and whether that is so obvious that the preview need not show it.
    fn role(
        &self,
        part: &Part,
        alone: Option<Reading>,
        above: Option<&Line>,
    ) -> (ParagraphRole, bool) {
        let text = part.line.text.as_str();
        let no_record = if above.is_some() {
            ParagraphRole::Annotation
        } else {
            ParagraphRole::Other
        };
        let breaks_off = above
            .and_then(|above| above.annotation.last())
            .is_some_and(|last| !ends_a_sentence(last));
        if part.shape == Shape::Numbered {
            let is_text = part.line.annotation.is_empty()
                && (self.context.is_foreign || breaks_off)
                && is_prose(&text[shape::number(text).map_or(0, |number| number.text_start)..]);
            return if is_text {
                (no_record, false)
            } else {
                (ParagraphRole::Record, true)
            };
        } else if is_prose(text) || breaks_off && text.starts_with(char::is_lowercase) {
            return (no_record, false);
        }
        let Some(alone) = alone else {
            return (ParagraphRole::Record, !self.is_numbered);
        };
        if above.is_some_and(|above| self.continues(above, &part.line, alone)) {
            return (ParagraphRole::Continuation, false);
        }
        let has_names = (alone.has_authors || alone.has_editors) && alone.has_title;
        let signs = [
            has_names,
            has_names && alone.has_sure_names && !self.is_numbered,
            alone.has_kind,
            alone.has_year || has_year_set_off(text),
            part.shape == Shape::Description,
            alone.has_url,
            alone.has_url && alone.has_title,
            !self.is_numbered && has_year_set_off(text) && text.contains([',', '.']),
        ];
        match signs.iter().filter(|is_so| **is_so).count() {
            count @ 2.. => (ParagraphRole::Record, count > 2 && !self.is_numbered),
            _ if part.shape != Shape::Heading
                && (self.is_annotated && ends_a_sentence(text) || text.split(' ').count() > 8) =>
            {
                (no_record, false)
            }
            _ => (ParagraphRole::Other, false),
        }
    }
}

fn ends_a_sentence(text: &str) -> bool {
    text.trim_end_matches([')', '“', '”', '»', '"'])
        .ends_with(['.', '!', '?', '…'])
}

/// Adds a line to a record's annotation. A line that continues a sentence joins the last paragraph.
fn annotate(record: &mut Line, line: Line) {
    match record.annotation.last_mut() {
        Some(last)
            if line.in_paragraph
                || !(ends_a_sentence(last) || line.after_blank || line.is_annotation) =>
        {
            let is_cut = last.ends_with('-')
                && !last.ends_with(" -")
                && line.text.starts_with(char::is_lowercase);
            last.truncate(last.len() - usize::from(is_cut));
            last.extend([if is_cut { "" } else { " " }, &line.text]);
        }
        _ => record.annotation.push(line.text),
    }
    record.annotation.extend(line.annotation);
}

/// Gives each paragraph its role. Annotations and continuations are merged into their records, and
/// any other line that is not a record loses the shape of one.
pub fn assign_roles(
    parts: Vec<Part>,
    context: &Context,
    outliner: &mut Outliner,
    file: &mut ParsedFile,
) -> Vec<Part> {
    let count = |shape: Shape| parts.iter().filter(|part| part.shape == shape).count();
    let numbered = count(Shape::Numbered);
    let is_annotated = |pair: &&[Part]| {
        matches!(pair[0].shape, Shape::Numbered | Shape::Description)
            && pair[1].shape == Shape::Other
            && ends_a_sentence(&pair[1].line.text)
    };
    let is_annotated = parts.windows(2).filter(is_annotated).count() > 1;
    let highest_number = parts
        .iter()
        .filter(|part| part.shape == Shape::Numbered)
        .filter_map(|part| shape::number(&part.line.text)?.value)
        .max()
        .unwrap_or(0);
    let classifier = Classifier {
        highest_number,
        context,
        is_annotated,
        is_numbered: numbered > 0 && 4 * numbered >= count(Shape::Description),
    };
    let mut kept: Vec<Part> = Vec::with_capacity(parts.len());
    let readings = on_all_cores(&parts, |part| classifier.read_alone(part), &mut |_, _| {});
    for (mut part, alone) in parts.into_iter().zip(readings) {
        let above = kept
            .last_mut()
            .filter(|above| matches!(above.shape, Shape::Numbered | Shape::Description));
        let above_line = above.as_ref().map(|above| &above.line);
        let (kind, is_obvious) = match part.chosen {
            Some(kind) => (kind, false),
            None if classifier.is_ambiguous(&part) => {
                let (role, is_obvious) = classifier.role(&part, alone, above_line);
                (role.into(), is_obvious)
            }
            None => {
                kept.push(part);
                continue;
            }
        };
        if !is_obvious {
            note(&part.line, kind, above_line, outliner, file);
        }
        let annotated = |above: &Part| above.line.annotation.iter().map(String::len).sum::<usize>();
        match (kind, above) {
            (ParagraphKind::Annotation, Some(above))
                if annotated(above) + part.line.text.len() < limits::RECORD_BYTES / 2 =>
            {
                let line = above.absorb(part, kind);
                annotate(&mut above.line, line);
            }
            (ParagraphKind::Continuation | ParagraphKind::Review, Some(above))
                if above.line.text.len() + part.line.text.len() < limits::RECORD_BYTES =>
            {
                let line = above.absorb(part, kind);
                let needs_bar = kind == ParagraphKind::Review && !line.text.starts_with('|');
                above.line.append(line, if needs_bar { " | " } else { " " });
            }
            _ => {
                part.shape = match part.shape {
                    shape if part.chosen.is_some() => shape,
                    Shape::Numbered if kind == ParagraphKind::Record => Shape::Numbered,
                    _ if kind == ParagraphKind::Record => Shape::Description,
                    Shape::Numbered | Shape::Description | Shape::Class(..) => Shape::Other,
                    shape => shape,
                };
                kept.push(part);
            }
        }
    }
    kept
}
