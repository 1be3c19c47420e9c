//! What each paragraph among the records is: a record, the rest of the one above, its annotation,
//! or none of these.

use std::collections::BTreeMap;

use bmj_document::Line;
use bmj_model::{Doubt, Kind, Paragraph, ParagraphRole, ParsedFile, Record, limits};
use bmj_reference::{Context, Text, starts_with_author};

use super::parallel::on_all_cores;
use super::prose::{has_year_set_off, is_prose};
use super::shape::{self, Part, Shape};

/// The roles that an editor has given, by the paragraphs' numbers.
pub type Roles = BTreeMap<usize, ParagraphRole>;

/// The role that an editor has given the paragraph that this line starts.
pub fn chosen(roles: &Roles, line: &Line) -> Option<ParagraphRole> {
    roles
        .get(&line.number)
        .copied()
        .filter(|_| !line.in_paragraph)
}

/// Records the paragraph's role, so that the import's preview can show it.
pub fn note(line: &Line, role: ParagraphRole, above: Option<&Line>, file: &mut ParsedFile) {
    if !line.in_paragraph {
        let start = |line: &Line| line.text.chars().take(300).collect();
        file.paragraphs.push(Paragraph {
            line: line.number,
            role,
            text: start(line),
            above: above.map(start).unwrap_or_default(),
        });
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
    fn continues(&self, above: &Line, line: &Line, alone: &Record) -> bool {
        let has_own_opening =
            alone.year.is_some() && !alone.authors.is_empty() && alone.kind != Kind::Other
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
            || first.year.is_some() && alone.year.is_some()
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
    fn read_alone(&self, part: &Part) -> Option<Box<Record>> {
        let text = part.line.text.as_str();
        let is_obvious = || {
            starts_with_author(text) && (has_year_set_off(text) || part.shape == Shape::Description)
        };
        (part.shape != Shape::Numbered
            && self.is_ambiguous(part)
            && !is_obvious()
            && !is_prose(text))
        .then(|| Box::new(self.read(text)))
    }

    /// The paragraph's role, and whether that is so obvious that the preview need not show it.
    fn role(
        &self,
        part: &Part,
        alone: Option<Box<Record>>,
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
            let is_text = (self.context.is_foreign || breaks_off)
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
        if above.is_some_and(|above| self.continues(above, &part.line, &alone)) {
            return (ParagraphRole::Continuation, false);
        }
        let has_names =
            !(alone.authors.is_empty() && alone.editors.is_empty() || alone.title.is_empty());
        let has_sure_names = has_names
            && alone.bodies.is_empty()
            && alone
                .warnings
                .iter()
                .all(|warning| warning.doubt != Doubt::UnsureAuthors);
        let signs = [
            has_names,
            has_sure_names && !self.is_numbered,
            alone.kind != Kind::Other,
            alone.year.is_some() || has_year_set_off(text),
            part.shape == Shape::Description,
            !alone.url.is_empty(),
            !alone.url.is_empty() && !alone.title.is_empty(),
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
}

/// Gives each paragraph its role. Annotations and continuations are merged into their records, and
/// any other line that is not a record loses the shape of one.
pub fn assign_roles(
    parts: Vec<Part>,
    roles: &Roles,
    context: &Context,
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
        let above = above.map(|above| &mut above.line);
        let (role, is_obvious) = match chosen(roles, &part.line) {
            Some(role) => (role, false),
            None if classifier.is_ambiguous(&part) => {
                classifier.role(&part, alone, above.as_deref())
            }
            None => {
                kept.push(part);
                continue;
            }
        };
        if !is_obvious {
            note(&part.line, role, above.as_deref(), file);
        }
        match (role, above) {
            (ParagraphRole::Annotation, Some(above))
                if above.annotation.iter().map(String::len).sum::<usize>()
                    + part.line.text.len()
                    < limits::RECORD_BYTES / 2 =>
            {
                annotate(above, part.line)
            }
            (ParagraphRole::Continuation, Some(above)) => above.append(part.line, " "),
            (role, _) => {
                part.shape = match part.shape {
                    Shape::Numbered if role == ParagraphRole::Record => Shape::Numbered,
                    _ if role == ParagraphRole::Record => Shape::Description,
                    Shape::Numbered | Shape::Description | Shape::Class(..) => Shape::Other,
                    shape => shape,
                };
                kept.push(part);
            }
        }
    }
    kept
}
