use bmj_export::{Work, printed_date};
use bmj_model::{ClassCode, Marks, Name, Record, RecordId, Review, Role, Surroundings};
use leptos::prelude::*;

use super::lists::volume_name;
use crate::parts::controls::{edit_link, fact, link, list, separated};
use crate::parts::{entry, takeaway};
use crate::{Page, Visit, links};

pub struct RecordPage<'a> {
    pub record: &'a Record,
    pub around: &'a Surroundings,
    pub related: &'a [Record],
}

pub fn record(visit: &Visit, page: &RecordPage<'_>) -> Page {
    let RecordPage { record, around, related } = page;
    let neighbour = |id: Option<RecordId>, relation: &'static str, key: &'static str| {
        id.map(|id| view! { <a href=links::record(id) rel=relation>{visit.with(key, "id", id)}</a> })
    };
    let section = |key: &str, records: &[Record]| {
        (!records.is_empty()).then(|| view! { <h2>{visit.text(key)}</h2> {entry::records(visit, records)} })
    };
    let work = Work::among(record, around.collection.as_slice(), visit.context());
    let body = view! {
        <nav class="choices" aria-label=visit.text("record-neighbours")>
            {neighbour(around.previous, "prev", "record-previous")} <b>{record.id().to_string()}</b> {neighbour(around.next, "next", "record-next")} {edit_link(visit, links::record(record.id()))}
        </nav>
        <article class="column record">
            <h1 lang=entry::language_of(record)>{record.heading().to_owned()}</h1>
            <p class="printed">{entry::line_of(record, &Marks::default())}</p>
            <dl class="facts">{facts(visit, record, around)}</dl>
            {reviews(visit, record)}
            {takeaway::of_record(visit, work)}
        </article>
        {section("record-chapters", &around.chapters)}
        {section("record-related", related)}
    };
    Page::new(record.heading().chars().take(200).collect(), body).describing(work).at(links::record(record.id()))
}

fn persons<'a>(visit: &Visit, record: &Record, names: impl IntoIterator<Item = &'a str>) -> AnyView {
    let person = |printed: &str| {
        let full = record.full_name(printed);
        link(links::person(visit.authorities.preferred_form(full)), Name::of(full).in_natural_order())
    };
    separated(names.into_iter().map(person), ", ")
}

fn class(visit: &Visit, volume: u32, code: &ClassCode) -> AnyView {
    let path = visit
        .authorities
        .class_path(volume, code)
        .into_iter()
        .map(|class| link(links::class(&class.id()), &class.name));
    (format!("{code} "), separated(path, " / ")).into_any()
}

fn periodical(visit: &Visit, source: &str) -> AnyView {
    let title = visit.authorities.periodical_title(source);
    (link(links::periodical(source), title), (title != source).then(|| format!(" ({source})"))).into_any()
}

fn when(year: Option<i32>, year_text: &str, date: &str) -> Option<AnyView> {
    let printed = [printed_date(date), year_text.to_owned()].into_iter().find(|text| !text.is_empty());
    match year {
        Some(year) => Some(link(links::year(year), printed.unwrap_or_else(|| year.to_string()))),
        None => printed.map(IntoAny::into_any),
    }
}

fn text(value: &str) -> Option<AnyView> {
    (!value.is_empty()).then(|| value.to_owned().into_any())
}

fn known(visit: &Visit, facts: Vec<(&str, Option<AnyView>)>) -> Vec<AnyView> {
    facts.into_iter().filter_map(|(field, value)| Some(fact(visit.word("part", field), value?))).collect()
}

fn facts(visit: &Visit, record: &Record, around: &Surroundings) -> Vec<AnyView> {
    let volume = visit
        .authorities
        .volumes
        .get(&record.volume)
        .map_or_else(|| record.volume.to_string(), |volume| volume_name(visit, volume));
    let mut facts = known(
        visit,
        vec![
            ("kind", text(&visit.word("kind", record.kind.word()))),
            ("number", text(&record.number.to_string())),
            ("volume", Some(link(links::volume(record.volume), volume))),
            ("title", text(&record.title)),
        ],
    );
    for role in Role::ALL {
        let mut names: Vec<&str> = Vec::new();
        for (_, name) in record.credits().filter(|(other, _)| other == role) {
            names.extend(Some(name).filter(|name| !names.contains(name)));
        }
        facts
            .extend((!names.is_empty()).then(|| fact(visit.word("roles", role.word()), persons(visit, record, names))));
    }
    let collection = match (&around.collection, record.collection) {
        (Some(whole), _) => Some(link(links::record(whole.id()), format!("{} ({})", whole.heading(), whole.id()))),
        (None, Some(id)) if record.source.is_empty() => text(&id.to_string()),
        (None, _) => text(&record.source).filter(|_| record.periodical().is_none()),
    };
    let is_web_address = record.url.starts_with("https://") || record.url.starts_with("http://");
    facts.extend(known(
        visit,
        vec![
            ("periodical", record.periodical().map(|source| periodical(visit, source))),
            ("collection", collection),
            ("issue", text(&record.issue)),
            ("edition", text(&record.edition)),
            ("year", when(record.year, &record.year_text, &record.date)),
            ("place", text(&record.place)),
            ("publisher", text(&record.publisher)),
            ("pages", text(&record.pages)),
            ("series", text(&record.series)),
            ("notes", text(&record.notes.join("; "))),
            (
                "classes",
                record
                    .classes
                    .first()
                    .map(|_| list("plain", record.classes.iter().map(|code| class(visit, record.volume, code)))),
            ),
            ("language", text(&record.language)),
            ("keywords", text(&record.keywords.join("; "))),
            ("doi", text(&record.doi).map(|_| link(bmj_export::doi_address(&record.doi), &record.doi))),
            ("isbn", text(&record.isbn)),
            ("issn", text(&record.issn)),
            ("url", if is_web_address { Some(link(record.url.clone(), &record.url)) } else { text(&record.url) }),
        ],
    ));
    facts
}

fn reviews(visit: &Visit, record: &Record) -> AnyView {
    let review = |(number, review): (usize, &Review)| {
        let source =
            text(&review.source).map(|_| (periodical(visit, &review.source), format!(" {}", review.issue)).into_any());
        let facts = known(
            visit,
            vec![
                ("kind", review.reply.then(|| visit.text("kind-reply").into_any())),
                (
                    "reviewer",
                    review.authors.first().map(|_| persons(visit, record, review.authors.iter().map(String::as_str))),
                ),
                ("source", source),
                ("year", when(review.year, &review.year_text, &review.date)),
                ("pages", text(&review.pages)),
                ("notes", text(&review.note)),
            ],
        );
        view! { <dl class="facts review" id=format!("review-{number}")>{facts}</dl> }
    };
    let reviews = (1..).zip(&record.reviews).map(review).collect_view();
    (!record.reviews.is_empty()).then(|| view! { <h2>{visit.text("part-reviews")}</h2> {reviews} }).into_any()
}
