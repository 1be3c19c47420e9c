//! A periodical's page, with its contents by volume and number.

use bmj_model::{Hit, Marks, Message, Record, Results, Search};
use leptos::prelude::*;

use super::lists::Works;
use crate::parts::controls::{folded, link};
use crate::parts::downloads::SearchDownloads;
use crate::parts::entry::HitList;
use crate::parts::paging::{self, Pagination};
use crate::{Page, PageContext, links};

/// The year, volume and number in which an article or a review appeared.
#[derive(Clone, PartialEq, Eq)]
struct Place {
    year: Option<i32>,
    volume: String,
    number: String,
}

/// The first number in a text, in Arabic or Roman numerals.
fn first_number(text: &str) -> Option<u32> {
    let digits = text
        .split(|c: char| !c.is_ascii_digit())
        .find(|digits| !digits.is_empty());
    let arabic = digits.and_then(|digits| digits.parse().ok());
    arabic.or_else(|| bmj_text::leading_roman_numeral(text))
}

impl Place {
    fn of(hit: &Hit) -> Place {
        let of_review = hit.review().map(|review| Record {
            kind: bmj_model::Kind::Article,
            issue: review.issue.clone(),
            year: review.year,
            ..Record::default()
        });
        let record = of_review.as_ref().unwrap_or(&hit.record);
        let (volume, number) = record.issue_parts();
        Place {
            year: record.year,
            volume: volume.to_owned(),
            number: number.to_owned(),
        }
    }

    fn volume_name(&self, context: &PageContext) -> String {
        match (self.volume.as_str(), self.year) {
            ("", None) => context.text("issue-unknown"),
            ("", Some(year)) => year.to_string(),
            (volume, None) => context.with("issue-volume", "volume", volume),
            (volume, Some(year)) => context.tell(
                &Message::new("issue-volume-year")
                    .with("volume", volume)
                    .with("year", year),
            ),
        }
    }

    fn is_in_volume_of(&self, other: &Place) -> bool {
        (self.year, &self.volume) == (other.year, &other.volume)
    }
}

/// The page of a periodical. `hits` holds everything that appeared in it, and `search` says which
/// page of that to show.
pub fn page(context: &PageContext, name: &str, search: &Search, hits: Vec<Hit>) -> Page {
    let mut contents = Vec::from_iter(hits.into_iter().map(|hit| (Place::of(&hit), hit)));
    contents.sort_by_cached_key(|(place, hit)| {
        let (date, pages) = hit
            .review()
            .map_or((&hit.record.date, &hit.record.pages), |review| {
                (&review.date, &review.pages)
            });
        (
            place.year.unwrap_or(i32::MAX),
            first_number(&place.volume),
            place.volume.clone(),
            first_number(&place.number),
            place.number.clone(),
            date.clone(),
            first_number(pages),
        )
    });
    let (total, page_size, marks) = (contents.len(), search.limit.max(1), &Marks::default());
    let mut start = 0;
    let volumes = Vec::from_iter(contents.chunk_by(|a, b| a.0.is_in_volume_of(&b.0)).map(
        |volume| {
            let at = start;
            start += volume.len();
            link(
                format!(
                    "{}?page={}#from-{at}",
                    links::periodical(name),
                    at / page_size + 1
                ),
                volume[0].0.volume_name(context),
            )
        },
    ));
    let mut at = search.offset();
    let issue = |issue: &[(Place, Hit)]| {
        let (place, hits) = (
            &issue[0].0,
            Vec::from_iter(issue.iter().map(|(_, hit)| hit.clone())),
        );
        let starts_a_volume = at == search.offset() || !contents[at - 1].0.is_in_volume_of(place);
        let volume = starts_a_volume
            .then(|| view! { <h2 id=format!("from-{at}")>{place.volume_name(context)}</h2> });
        let number = (!place.number.is_empty())
            .then(|| view! { <h3>{context.with("issue-number", "number", &place.number)}</h3> });
        at += issue.len();
        view! {
            {volume}
            {number}
            <HitList context hits=&hits marks />
        }
    };
    let listing = view! {
        {(volumes.len() > 1)
            .then(|| folded(
                context.text("periodical-volumes"),
                volumes.len() <= 12,
                view! { <p class="choices">{volumes}</p> },
            ))}
        {paging::of_page(&contents, search.page, page_size)
            .chunk_by(|a, b| a.0 == b.0)
            .map(issue)
            .collect_view()}
        <Pagination context page=search.page total page_size />
        {(total > 0).then(|| view! { <SearchDownloads context search /> })}
    };
    let title = context.authorities.periodical_title(name);
    let issn = context
        .authorities
        .periodicals
        .get(name)
        .filter(|periodical| !periodical.issn.is_empty());
    let facts = Vec::from_iter(
        (title != name)
            .then(|| name.to_owned())
            .into_iter()
            .chain(issn.map(|periodical| format!("ISSN {}", periodical.issn))),
    );
    let facts = (!facts.is_empty()).then(|| view! { <p class="quiet">{facts.join(" · ")}</p> });
    Works {
        search,
        results: &Results {
            total,
            ..Results::default()
        },
    }
    .page_with(context, title.to_owned(), facts, listing)
}
