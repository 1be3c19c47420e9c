//! The public page of one record.

use bmj_export::{Work, printed_date};
use bmj_model::{
    ClassCode, Control, Record, RecordField, RecordId, Review, Role, Surroundings, Value,
};
use leptos::prelude::*;

use super::lists::{periodical_link, volume_name};
use crate::parts::controls::{DraftMark, EditLink, Paragraphs, fact, link, list, separated};
use crate::parts::downloads::Citations;
use crate::parts::entry;
use crate::parts::entry::{RecordLine, RecordList};
use crate::parts::marks::MarkButton;
use crate::{Page, PageContext, links};

/// A record with the others that its page leads to.
pub struct RecordPage<'a> {
    pub record: &'a Record,
    pub around: &'a Surroundings,
    pub related: &'a [Record],
}

/// The page of a record: its line, its fields, its citations and the records around it.
pub fn record(context: &PageContext, page: &RecordPage<'_>) -> Page {
    let RecordPage {
        record,
        around,
        related,
    } = page;
    let neighbour = |id: Option<RecordId>, relation: &'static str, key: &'static str| {
        id.map(|id| {
            view! {
                <a href=links::record(id) rel=relation>
                    {context.with(key, "id", id)}
                </a>
            }
        })
    };
    let section = |key: &str, records: &[Record]| {
        (!records.is_empty()).then(|| {
            view! {
                <h2>{context.text(key)}</h2>
                <RecordList context records />
            }
        })
    };
    let work = Work::among(
        record,
        around.collection.as_slice(),
        context.export_context(),
    );
    let body = view! {
        <nav class="choices" aria-label=context.text("record-neighbours")>
            {neighbour(around.previous, "prev", "record-previous")}
            <b>{record.id().to_string()} <DraftMark context volume=record.volume /></b>
            {neighbour(around.next, "next", "record-next")}
            <MarkButton context id=record.id() />
            <EditLink context public_path=links::record(record.id()) />
        </nav>
        <article class="column record">
            <h1 lang=entry::language_of(record)>{record.heading().to_owned()}</h1>
            <p class="printed">
                <RecordLine record wording=context.wording() />
            </p>
            <FindTheWork context work />
            {passages(context, record)}
            <dl class="facts">{facts(context, record, around)}</dl>
            {reviews(context, record)}
            <Citations context work />
            {(!context.authorities.is_draft(record.volume))
                .then(|| {
                    view! {
                        <p class="choices">
                            <a href=format!("/report?record={}", record.id()) rel="nofollow">
                                {context.text("report-mistake")}
                            </a>
                        </p>
                    }
                })}
        </article>
        {section("record-chapters", &around.chapters)}
        {section("record-related", related)}
    };
    Page::new(record.heading().chars().take(200).collect(), body)
        .describing(work)
        .at(links::record(record.id()))
}

/// Links to the work's full text, and to searches for it in other catalogues.
#[component]
fn FindTheWork<'a>(context: &'a PageContext, work: Work<'a>) -> AnyView {
    let full_text = entry::full_text_url(work.record).map(|url| {
        view! {
            <a class="button" href=url>
                {context.text("read-full-text")}
            </a>
        }
    });
    let lookups = work.lookups().map(|(name, url)| {
        view! {
            <a href=url rel="nofollow">
                {name}
            </a>
        }
    });
    view! {
        <p class="choices onwards">
            {full_text} <span>{context.text("look-up")}</span> {Vec::from(lookups)}
        </p>
    }
    .into_any()
}

fn persons<'a>(
    context: &PageContext,
    record: &Record,
    names: impl IntoIterator<Item = &'a str>,
) -> AnyView {
    let person = |printed: &str| {
        let full = record.full_name(printed);
        link(
            links::person(context.authorities.preferred_form(full)),
            record.name(full).in_natural_order(),
        )
    };
    separated(names.into_iter().map(person), ", ")
}

fn class(context: &PageContext, volume: u32, code: &ClassCode) -> AnyView {
    let path = context
        .authorities
        .class_path(volume, code)
        .into_iter()
        .map(|class| link(links::class(&class.id()), context.class_name(class)));
    (format!("{code} "), separated(path, " / ")).into_any()
}

fn when(year: Option<i32>, year_text: &str, date: &str) -> Option<AnyView> {
    let printed = [printed_date(date), year_text.to_owned()]
        .into_iter()
        .find(|text| !text.is_empty());
    match year {
        Some(year) => Some(link(
            links::year(year),
            printed.unwrap_or_else(|| year.to_string()),
        )),
        None => printed.map(IntoAny::into_any),
    }
}

fn text(value: &str) -> Option<AnyView> {
    (!value.is_empty()).then(|| value.to_owned().into_any())
}

fn present_facts(context: &PageContext, facts: Vec<(&str, Option<AnyView>)>) -> Vec<AnyView> {
    facts
        .into_iter()
        .filter_map(|(field, value)| Some(fact(context.word("part", field), value?)))
        .collect()
}

fn on_the_page(record: &Record) -> impl Iterator<Item = RecordField> {
    RecordField::ALL
        .iter()
        .copied()
        .filter(|field| field.spec().is_on_the_page && record.has(*field))
}

/// The fields with paragraphs of text, such as the annotation, which are shown under the record's
/// line.
fn passages(context: &PageContext, record: &Record) -> AnyView {
    let passage = |field: RecordField| {
        let text = view! { <Paragraphs text=record.text_of(field) /> }.into_any();
        view! {
            <section class="annotation" aria-label=context.field_name(field.key())>
                {text}
            </section>
        }
    };
    on_the_page(record)
        .filter(|field| field.spec().control == Control::Paragraphs)
        .map(passage)
        .collect_view()
        .into_any()
}

fn collection(record: &Record, around: &Surroundings) -> Option<AnyView> {
    match (&around.collection, record.collection) {
        (Some(whole), _) => Some(link(
            links::record(whole.id()),
            format!("{} ({})", whole.heading(), whole.id()),
        )),
        (None, id) if record.source.is_empty() => text(&id?.to_string()),
        (None, _) => None,
    }
}

/// Draws the value of a non-empty field. Returns `None` for a field that is shown as part of
/// another.
fn value(
    context: &PageContext,
    record: &Record,
    field: RecordField,
    around: &Surroundings,
) -> Option<AnyView> {
    match (field, field.spec().control) {
        (RecordField::Volume, _) => {
            let volume = context.authorities.volumes.get(&record.volume);
            Some(link(
                links::volume(record.volume),
                volume.map_or_else(
                    || record.volume.to_string(),
                    |volume| volume_name(context, volume),
                ),
            ))
        }
        (RecordField::PrintedNumber, _) => text(&record.printed_number),
        (RecordField::Source, _) if record.periodical().is_some() => {
            Some(periodical_link(context, &record.source))
        }
        (RecordField::Source, _) => text(&record.source).filter(|_| around.collection.is_none()),
        (RecordField::Collection, _) => collection(record, around),
        (RecordField::YearText, _) if record.year.is_none() => text(&record.year_text),
        (RecordField::Doi, _) => Some(link(bmj_export::doi_url(&record.doi), &record.doi)),
        (RecordField::Url, _) if record.web_url().is_some() => {
            Some(link(record.url.clone(), &record.url))
        }
        (RecordField::EtAl, _) | (_, Control::PartOfAnother | Control::Paragraphs) => None,
        (_, Control::Names(role)) => {
            let others = (role == Role::Author && record.et_al)
                .then(|| format!(" {}", context.text("and-others")));
            Some(
                (
                    persons(
                        context,
                        record,
                        record.names(role).iter().map(String::as_str),
                    ),
                    others,
                )
                    .into_any(),
            )
        }
        (_, Control::ReviewRows) => {
            let mut names: Vec<&str> = Vec::new();
            for name in record.reviews.iter().flat_map(|review| &review.authors) {
                names.extend(Some(name.as_str()).filter(|name| !names.contains(name)));
            }
            (!names.is_empty()).then(|| persons(context, record, names))
        }
        (_, Control::YearOrDay) => when(record.year, &record.year_text, &record.date),
        (_, Control::Day) => text(&printed_date(&record.text_of(field))),
        _ => match record.value(field) {
            Value::Classes(codes) => Some(list(
                "plain",
                codes.iter().map(|code| class(context, record.volume, code)),
            )),
            Value::Choice(word, _) => text(&context.choice_name(field, word?)),
            Value::Texts(texts) => text(&texts.join("; ")),
            Value::Flag(_) => text(&context.text("yes")),
            _ => text(&record.text_of(field)),
        },
    }
}

fn facts(context: &PageContext, record: &Record, around: &Surroundings) -> Vec<AnyView> {
    let name = |field: RecordField| match field {
        RecordField::Source if record.periodical().is_some() => "periodical",
        RecordField::Source => "collection",
        RecordField::YearText => "year",
        RecordField::Reviews => "reviewers",
        other => other.key(),
    };
    on_the_page(record)
        .filter_map(|field| {
            Some(fact(
                context.field_name(name(field)),
                value(context, record, field, around)?,
            ))
        })
        .collect()
}

fn reviews(context: &PageContext, record: &Record) -> AnyView {
    let review = |(number, review): (usize, &Review)| {
        let source = text(&review.source).map(|_| {
            (
                periodical_link(context, &review.source),
                format!(" {}", review.issue),
            )
                .into_any()
        });
        let facts = present_facts(
            context,
            vec![
                (
                    "kind",
                    review.reply.then(|| context.text("kind-reply").into_any()),
                ),
                (
                    "reviewer",
                    review.authors.first().map(|_| {
                        persons(context, record, review.authors.iter().map(String::as_str))
                    }),
                ),
                ("source", source),
                ("year", when(review.year, &review.year_text, &review.date)),
                ("pages", text(&review.pages)),
                ("notes", text(&review.note)),
            ],
        );
        view! {
            <dl class="facts review" id=format!("review-{number}")>
                {facts}
            </dl>
        }
    };
    let reviews = (1..).zip(&record.reviews).map(review).collect_view();
    (!record.reviews.is_empty())
        .then(|| {
            view! {
                <h2>{context.text("part-reviews")}</h2>
                {reviews}
            }
        })
        .into_any()
}
