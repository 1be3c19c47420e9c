//! A printed volume, in the form that the importer reads back.

pub mod docx;
mod layout;

use std::collections::BTreeMap;
use std::io::{self, Write};

use bmj_model::{ANNOTATION_INDENT, ClassCode, DRAFT_MARK, Record, RecordId};

use crate::{Context, Line, Result, Selection, Work};
use layout::{Layout, NameIndex, Reference};

/// The title of a printed selection whose records come from several volumes.
pub const SELECTION_TITLE: &str = "БИБЛИОГРАФИЈА НА МАКЕДОНСКИОТ ЈАЗИК: ИЗБОР";
/// The name that is printed for a class that records use but their volume does not define.
pub const UNNAMED_CLASS: &str = "Без наслов";

const CONTENTS: &str = "СОДРЖИНА";
const PERIODICALS: &str = "ПЕРИОДИКА";
const CLASSIFICATION: &str = "КЛАСИФИКАЦИЈА";
const INDEXES: [&str; 2] = ["ИНДЕКС НА АВТОРИ", "ИНДЕКС НА ИМИЊА ВО НАСЛОВИТЕ"];

impl Selection<'_> {
    /// The records in the order of a printed volume.
    pub fn printed_order(&self) -> Result<Vec<RecordId>> {
        Ok(Layout::of(self)?.order)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Paragraph {
    Title,
    /// A line under the title on the title page.
    Imprint,
    /// The heading of a list or an index.
    Part,
    /// Marks the start of a section of records, and has no text.
    Section,
    Periodical,
    ListedClass,
    Year,
    Class,
    Record,
    Annotation,
    IndexEntry,
    SeeReference,
}

/// A callback that prints one paragraph, given its kind, its lead (a record's number, an
/// abbreviation or a name) and the rest of its text.
type Printer<'a> = dyn FnMut(Paragraph, &str, &Line) -> io::Result<()> + 'a;

fn title(layout: &Layout, context: Context<'_>) -> String {
    const NAME: &str = "БИБЛИОГРАФИЈА НА МАКЕДОНСКИОТ ЈАЗИК";
    let only = layout
        .volumes
        .first()
        .filter(|_| layout.volumes.len() == 1)
        .and_then(|number| context.authorities.volumes.get(number));
    let Some(volume) = only else {
        return SELECTION_TITLE.to_owned();
    };
    let is_numbered = volume.title.ends_with(&format!(" {}", volume.number));
    let name = if is_numbered {
        volume.title.clone()
    } else {
        format!("{NAME} {}", volume.number)
    };
    if volume.period.is_empty() {
        name
    } else {
        format!("{name} ({})", volume.period)
    }
}

fn class_heading(context: Context<'_>, volume: u32, code: &ClassCode) -> Line {
    Line::plain(&context.authorities.class(volume, code).map_or_else(
        || format!("{code}. {UNNAMED_CLASS}"),
        |class| class.heading(),
    ))
}

fn lists(layout: &Layout, context: Context<'_>, print: &mut Printer<'_>) -> io::Result<()> {
    let mut periodicals = Vec::from_iter(&layout.periodicals);
    periodicals.sort_by(|a, b| bmj_text::compare(a, b));
    periodicals.first().map_or(Ok(()), |_| {
        print(Paragraph::Part, "", &Line::plain(PERIODICALS))
    })?;
    for abbreviation in periodicals {
        print(
            Paragraph::Periodical,
            abbreviation,
            &Line::plain(context.authorities.periodical_title(abbreviation)),
        )?;
    }
    let mut classes: BTreeMap<&ClassCode, u32> = layout
        .classes
        .iter()
        .map(|(code, volume)| (code, *volume))
        .collect();
    classes.extend(
        context
            .authorities
            .classes()
            .filter(|class| layout.volumes.contains(&class.volume))
            .map(|class| (&class.code, class.volume)),
    );
    classes.first_key_value().map_or(Ok(()), |_| {
        print(Paragraph::Part, "", &Line::plain(CLASSIFICATION))
    })?;
    classes.into_iter().try_for_each(|(code, volume)| {
        print(
            Paragraph::ListedClass,
            "",
            &class_heading(context, volume, code),
        )
    })
}

/// The line that is printed for a record. A chapter refers to its collection by number only if a
/// reader can find the collection under that number. Otherwise the collection is described in full.
fn line(work: Work<'_>, layout: &Layout) -> Line {
    match work.collection.filter(|_| layout.volumes.len() > 1).or(work
        .collection
        .filter(|whole| !whole.printed_number.is_empty()))
    {
        // The collection has been renumbered, so the chapter refers to its new printed number.
        Some(whole)
            if layout.volumes.len() == 1
                && layout.has(whole.id())
                && let Ok(number) = whole.printed_number.parse() =>
        {
            Line::from_fields(&Record {
                collection: Some(RecordId {
                    number,
                    ..whole.id()
                }),
                ..work.record.clone()
            })
        }
        Some(_) => Line::from_fields(&Record {
            collection: None,
            ..work.self_contained()
        }),
        None => Line::of(work.record),
    }
}

fn index(heading: &str, names: &NameIndex, print: &mut Printer<'_>) -> io::Result<()> {
    /// A longer index entry is split into paragraphs, so that each stays within the size limit when
    /// the volume is imported again.
    const MAX_NUMBERS: usize = 2_000;
    names.first().map_or(Ok(()), |_| {
        print(Paragraph::Part, "", &Line::plain(heading))
    })?;
    for (name, reference) in names {
        match reference {
            Reference::See(other) => print(
                Paragraph::SeeReference,
                "",
                Line::plain(name)
                    .push(" ", false)
                    .push("в.", true)
                    .push(" ", false)
                    .push(other, false),
            )?,
            Reference::Numbers(numbers) => {
                for numbers in numbers.chunks(MAX_NUMBERS) {
                    print(
                        Paragraph::IndexEntry,
                        name,
                        &Line::plain(
                            &Vec::from_iter(numbers.iter().map(ToString::to_string)).join(", "),
                        ),
                    )?;
                }
            }
        }
    }
    Ok(())
}

fn year_heading(year: Option<i32>) -> String {
    year.map_or("[б.г.]".to_owned(), |year| year.to_string())
}

fn is_draft(layout: &Layout, context: Context<'_>) -> bool {
    layout
        .volumes
        .iter()
        .any(|volume| context.authorities.is_draft(*volume))
}

fn records(selection: &Selection<'_>, layout: &Layout, print: &mut Printer<'_>) -> Result<()> {
    let (mut year, mut class, mut at) = (None, None, 0);
    Selection {
        ids: &layout.order,
        ..*selection
    }
    .for_each(|work| {
        let record = work.record;
        if layout.sections.iter().any(|section| section.start == at) {
            print(Paragraph::Section, "", &Line::default())?;
        }
        at += 1;
        let heading = record
            .classes
            .first()
            .map(|code| class_heading(selection.context, record.volume, code));
        // A record without a class also gets a year heading, because nothing else can show that the
        // previous class has ended.
        let is_new_year = year.replace(record.year) != Some(record.year) && layout.is_by_year;
        if is_new_year || (heading.is_none() && class.is_some()) {
            class = None;
            print(
                Paragraph::Year,
                "",
                &Line::plain(&year_heading(record.year)),
            )?;
        }
        if let Some(heading) = heading.filter(|heading| class.as_ref() != Some(heading)) {
            print(Paragraph::Class, "", class.insert(heading))?;
        }
        print(
            Paragraph::Record,
            &layout.number(record.id()).to_string(),
            &line(work, layout),
        )?;
        bmj_text::paragraphs(&record.annotation)
            .try_for_each(|text| print(Paragraph::Annotation, "", &Line::plain(text)))
    })
}

fn volume(selection: &Selection<'_>, layout: &Layout, print: &mut Printer<'_>) -> Result<()> {
    let context = selection.context;
    print(Paragraph::Title, "", &Line::plain(&title(layout, context)))?;
    if is_draft(layout, context) {
        print(Paragraph::Imprint, "", &Line::plain(DRAFT_MARK))?;
    }
    lists(layout, context, print)?;
    records(selection, layout, print)?;
    index(INDEXES[0], &layout.authors, print)?;
    Ok(index(INDEXES[1], &layout.subjects, print)?)
}

/// Writes the records as a printed volume in plain text.
pub fn write_text(selection: &Selection<'_>, out: &mut dyn Write) -> Result<()> {
    volume(
        selection,
        &Layout::of(selection)?,
        &mut |paragraph, lead, line| match paragraph {
            Paragraph::Section => Ok(()),
            Paragraph::Part | Paragraph::Year => writeln!(out, "\n{line}"),
            Paragraph::Record => writeln!(out, "{lead} {line}"),
            Paragraph::Annotation => writeln!(out, "{ANNOTATION_INDENT}{line}"),
            Paragraph::Periodical | Paragraph::IndexEntry => writeln!(out, "{lead}\t{line}"),
            Paragraph::Title
            | Paragraph::Imprint
            | Paragraph::ListedClass
            | Paragraph::Class
            | Paragraph::SeeReference => writeln!(out, "{line}"),
        },
    )
}
