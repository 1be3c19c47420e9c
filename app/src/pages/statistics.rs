//! The page of statistics.

use std::cmp::Reverse;

use bmj_model::{Directory, Filter, Message, Role, Search};
use leptos::prelude::*;

use crate::parts::charts::YearHistogram;
use crate::parts::facets;
use crate::{Page, PageContext, links};

const MAX_BARS: usize = 15;

/// A bar chart of the largest counts. Each bar links to the search with its filter.
fn chart(
    context: &PageContext,
    heading: &str,
    counts: impl Iterator<Item = (Filter, usize)>,
) -> AnyView {
    let mut counts: Vec<_> = counts.filter(|(_, count)| *count > 0).collect();
    counts.sort_by_key(|(_, count)| Reverse(*count));
    counts.truncate(MAX_BARS);
    let Some(longest) = counts.first().map(|(_, count)| *count) else {
        return ().into_any();
    };
    let bar = |(filter, count): (Filter, usize)| {
        let name = match &filter {
            Filter::Credit(_, name) => name.clone(),
            filter => facets::short_filter_name(context, filter),
        };
        view! {
            <li>
                <a href=links::search(&Search::filtered(filter)) rel="nofollow">
                    <span>{name}</span>
                    <svg
                        viewBox=format!("0 0 {longest} 1")
                        preserveAspectRatio="none"
                        aria-hidden="true"
                    >
                        <path d=format!("M0 0h{count}v1H0z")></path>
                    </svg>
                    <span class="count">{count}</span>
                </a>
            </li>
        }
    };
    view! {
        <h2>{context.text(heading)}</h2>
        <ol class="bars">{counts.into_iter().map(bar).collect_view()}</ol>
        <p class="bars-scale" aria-hidden="true">
            <span>
                <span>"0"</span>
                <span>{longest}</span>
            </span>
        </p>
    }
    .into_any()
}

/// The page with charts of the years, and of the largest classes, periodicals and authors.
pub fn statistics(context: &PageContext, directory: &Directory) -> Page {
    let authorities = &context.authorities;
    let classes = authorities.classes().filter(|class| {
        class.code.depth() <= 2 && *authorities.joined_class(&class.id()) == class.id()
    });
    let classes = classes.map(|class| {
        (
            Filter::Class(class.id()),
            directory
                .class_counts
                .get(&class.id())
                .copied()
                .unwrap_or(0),
        )
    });
    let periodicals = directory.periodicals.iter().map(|periodical| {
        (
            Filter::Periodical(periodical.value.clone()),
            periodical.count,
        )
    });
    let authors = directory.persons.iter().filter_map(|person| {
        person
            .by_role
            .iter()
            .find(|(role, _)| *role == Role::Author)
            .map(|(role, works)| (Filter::Credit(*role, person.name.clone()), *works))
    });
    let body = view! {
        <div class="column">
            <p class="quiet">
                {context
                    .tell(
                        &Message::new("home-holdings")
                            .with("records", directory.records)
                            .with("reviews", directory.reviews),
                    )}
            </p>
            {(!directory.years.is_empty())
                .then(|| {
                    view! {
                        <h2>{context.text("statistics-years")}</h2>
                        <div class="chart">
                            <YearHistogram context years=&directory.years most_bars=80 />
                        </div>
                    }
                })}
            {chart(context, "statistics-classes", classes)}
            {chart(context, "statistics-periodicals", periodicals)}
            {chart(context, "statistics-authors", authors)}
        </div>
    };
    Page::titled(context.text("nav-statistics"), body)
}
