//! Records as the volumes print them.

use bmj_export::{Line, Span, Wording, Work, worded_review_line};
use bmj_model::{Hit, Marks, Reading, Record};
use bmj_text::Script;
use leptos::prelude::*;

use super::controls::{DraftMark, EditLink};
use super::marks::{MarkButton, anchor};
use crate::{PageContext, links};

/// The URL of the work's full text, if the record has one.
pub fn full_text_url(record: &Record) -> Option<String> {
    record.has_full_text().then(|| {
        record
            .web_url()
            .map_or_else(|| bmj_export::doi_url(&record.doi), str::to_owned)
    })
}

/// The `lang` attribute for a record with a Cyrillic title. Browsers need it to draw the Macedonian
/// forms of italic letters.
pub fn language_of(record: &Record) -> Option<&'static str> {
    (Script::of(record.heading()) == Script::Cyrillic)
        .then(|| bmj_export::language_of(record).code())
}

/// The text with the words that the search matched highlighted.
pub fn marked(text: &str, marks: &Marks) -> AnyView {
    let piece = |(piece, is_match): (&str, bool)| match is_match {
        true => view! { <mark>{piece.to_owned()}</mark> }.into_any(),
        false => piece.to_owned().into_any(),
    };
    marks
        .split(text)
        .into_iter()
        .map(piece)
        .collect_view()
        .into_any()
}

/// A line with its italics, and with the matching words highlighted.
pub fn printed(line: &Line, marks: &Marks) -> AnyView {
    let span = |Span { text, italic }: &Span| {
        if *italic {
            view! { <i>{marked(text, marks)}</i> }.into_any()
        } else {
            marked(text, marks)
        }
    };
    line.spans.iter().map(span).collect_view().into_any()
}

/// The record's printed line.
#[component]
pub fn RecordLine<'a>(
    record: &'a Record,
    #[prop(optional)] marks: Option<&'a Marks>,
    #[prop(optional)] wording: Wording,
    /// The URL that the title links to.
    #[prop(optional)]
    url: Option<String>,
) -> AnyView {
    let (line, none) = (Line::worded(record, wording), Marks::default());
    let marks = marks.unwrap_or(&none);
    let line = match url {
        Some(url) => {
            // If the original line spells the title differently, the whole line becomes the link.
            let [before, title, after] =
                line.around(&record.title)
                    .unwrap_or([Line::default(), line, Line::default()]);
            view! {
                {printed(&before, marks)}
                <a class="title" href=url>
                    {printed(&title, marks)}
                </a>
                {printed(&after, marks)}
            }
            .into_any()
        }
        None => printed(&line, marks),
    };
    view! { <span lang=language_of(record)>{line}</span> }.into_any()
}

/// The words of the annotation around its first match, to show why the record was found.
fn excerpt(record: &Record, marks: &Marks) -> Option<AnyView> {
    const WORDS_AROUND: usize = 12;
    let text = &record.annotation;
    let found = marks.ranges(text).into_iter().next()?;
    let start = text[..found.start]
        .rmatch_indices(char::is_whitespace)
        .nth(WORDS_AROUND)
        .map_or(0, |(at, _)| at);
    let end = text[found.end..]
        .match_indices(char::is_whitespace)
        .nth(WORDS_AROUND)
        .map_or(text.len(), |(at, _)| found.end + at);
    let (before, after) = (
        (start > 0).then_some("…"),
        (end < text.len()).then_some(" …"),
    );
    Some(
        view! { <span class="excerpt">{before} {marked(&text[start..end], marks)} {after}</span> }
            .into_any(),
    )
}

#[component]
fn Entry<'a>(
    context: &'a PageContext,
    record: &'a Record,
    #[prop(optional_no_strip)] review: Option<usize>,
    marks: &'a Marks,
    #[prop(optional)] coins: Option<String>,
    #[prop(optional_no_strip)] found_by: Option<String>,
    #[prop(optional_no_strip)] ticks: Option<&'static str>,
    #[prop(optional)] is_ticked: bool,
) -> AnyView {
    let (review, wording) = (
        review.and_then(|at| Some((at, record.reviews.get(at)?))),
        context.wording(),
    );
    let url = links::record(record.id())
        + &review.map_or(String::new(), |(at, _)| format!("#review-{}", at + 1));
    let text = if let Some((_, review)) = review {
        let work = Record {
            reviews: Vec::new(),
            classes: Vec::new(),
            verbatim: false,
            ..record.clone()
        };
        view! {
            <span class="label">{context.text("kind-review")}</span>
            " "
            <span lang="mk">{printed(&worded_review_line(review, wording), marks)}</span>
            <span class="reviewed">
                {context.text("review-of")} " "
                <RecordLine record=&work marks wording url=url.clone() />
            </span>
        }
        .into_any()
    } else {
        view! { <RecordLine record marks wording url=url.clone() /> }.into_any()
    };
    let full_text = full_text_url(record).map(|url| {
        view! {
            " "
            <a class="edit" href=url>
                {context.text("part-url")}
            </a>
        }
    });
    let found_by = found_by.map(|terms| view! { <span class="found-by">{context.with("reading-found-by", "terms", terms)}</span> });
    let printed_number = (!record.printed_number.is_empty()).then(|| {
        view! {
            " "
            <span class="quiet">
                {context.with("printed-as", "number", &record.printed_number)}
            </span>
        }
    });
    let id = record.id().to_string();
    let tick = ticks.map(|form| {
        view! {
            <input
                type="checkbox"
                name="record"
                value=id.clone()
                form=form
                checked=is_ticked
                aria-label=context.with("tick-record", "id", &id)
            />
        }
    });
    view! {
        <li id=review
            .is_none()
            .then(|| anchor(record.id()))
            .filter(|_| {
                context.editor.is_none()
            })>
            {tick} <a class="number" href=url tabindex="-1">
                {id}
            </a>
            <p>
                {text} {printed_number} <DraftMark context volume=record.volume />
                {coins.map(|coins| view! { <span class="Z3988" title=coins></span> })} {full_text}
                <MarkButton context id=record.id() />
                <EditLink context public_path=links::record(record.id()) /> {excerpt(record, marks)}
                {found_by}
            </p>
        </li>
    }
    .into_any()
}

/// The results of a search, with the matching words marked.
#[component]
pub fn HitList<'a>(
    context: &'a PageContext,
    hits: &'a [Hit],
    marks: &'a Marks,
    /// The records of the collections that contain the chapters among the hits.
    #[prop(optional)]
    collections: &'a [Record],
    #[prop(optional_no_strip)] reading: Option<&'a Reading>,
    /// The id of the form that the hits' checkboxes belong to. Without it there are no checkboxes.
    #[prop(optional_no_strip)]
    ticks: Option<&'static str>,
    /// The addresses that are ticked already.
    #[prop(optional)]
    ticked: Vec<&'a str>,
) -> AnyView {
    let entries = hits
        .iter()
        .map(|hit| {
            let coins = Work::among(&hit.record, collections, context.export_context()).coins();
            let found_by = reading
                .and_then(|reading| reading.found_by.get(&hit.record.id()))
                .map(|terms| terms.join(", "));
            let is_ticked =
                !ticked.is_empty() && ticked.contains(&hit.record.id().to_string().as_str());
            view! {
                <Entry
                    context
                    record=&hit.record
                    review=hit.review
                    marks
                    coins
                    found_by
                    ticks
                    is_ticked
                />
            }
        })
        .collect_view();
    (!hits.is_empty()).then(|| view! { <ol class=if ticks.is_some() { "entries ticks" } else { "entries" }>{entries}</ol> })
        .into_any()
}

/// Records that are not the results of a search.
#[component]
pub fn RecordList<'a>(context: &'a PageContext, records: &'a [Record]) -> AnyView {
    let marks = &Marks::default();
    let entries = records
        .iter()
        .map(|record| view! { <Entry context record marks /> })
        .collect_view();
    (!records.is_empty())
        .then(|| view! { <ol class="entries">{entries}</ol> })
        .into_any()
}
