//! The counts beside the results, and the filters that are in force.

use bmj_model::{Facet, Facets, Filter, Limit, Message, Search, Sort, TypedFilter, Years};
use leptos::prelude::*;

use super::charts::YearHistogram;
use super::controls::{counted, list, tree};
use crate::{PageContext, links, search_parameters};

const MAX_BARS: i32 = 24;

fn narrowing(search: Search, text: impl IntoAny) -> AnyView {
    view! {
        <a href=links::search(&Search { page: 1, ..search }) rel="nofollow">
            {text.into_any()}
        </a>
    }
    .into_any()
}

/// A filter's name in the reader's language.
pub fn filter_name(context: &PageContext, filter: &Filter) -> String {
    match filter {
        Filter::Kind(kind) => context.word("kinds", kind.word()),
        Filter::Class(id) => context
            .authorities
            .class(id.volume, &id.code)
            .map_or_else(|| id.to_string(), |class| context.class_heading(class)),
        Filter::Volume(number) if context.authorities.is_draft(*number) => {
            context.with("volume-draft", "number", number)
        }
        Filter::Volume(number) => context.with("volume-number", "number", number),
        Filter::Periodical(name) => context.authorities.periodical_title(name).to_owned(),
        Filter::Person(name) => name.clone(),
        Filter::Credit(role, name) => format!("{name} ({})", context.word("role", role.word())),
        Filter::Script(script) => context.word("script", script.name()),
        Filter::Value(facet, value)
            if context.language.has(&format!("{}-{value}", facet.word())) =>
        {
            context.word(facet.word(), value)
        }
        Filter::Value(_, value) => value.clone(),
    }
}

/// The filter's name without its remark in parentheses, which in a class's name can be long.
pub fn short_filter_name(context: &PageContext, filter: &Filter) -> String {
    let name = filter_name(context, filter);
    name.split(" (").next().unwrap_or_default().to_owned()
}

/// A limit on the years, as a reader sees it.
pub fn years_name(context: &PageContext, years: Years) -> String {
    match search_parameters::years_parameters(years) {
        (_, Some(first), Some(last)) => format!("{first}–{last}"),
        (word, year, _) => format!(
            "{} {}",
            context.word("years", word),
            year.unwrap_or_default()
        ),
    }
}

/// The filters in force, each a link that removes it.
#[component]
pub fn FilterChips<'a>(
    context: &'a PageContext,
    search: &'a Search,
    #[prop(optional)] typed: &'a [TypedFilter],
) -> AnyView {
    let chip = |name: String, without: Search| {
        let label = context.tell(&Message::new("filter-remove").with("name", &name));
        view! {
            <a href=links::search(&Search { page: 1, ..without }) rel="nofollow" aria-label=label>
                {name}
                <span aria-hidden="true">" ×"</span>
            </a>
        }
        .into_any()
    };
    let without = |filter: &Filter| Search {
        filters: search
            .filters
            .iter()
            .filter(|other| *other != filter)
            .cloned()
            .collect(),
        ..search.clone()
    };
    let filters = search
        .filters
        .iter()
        .map(|filter| chip(filter_name(context, filter), without(filter)));
    let years = (search.years != Years::All).then(|| {
        chip(
            years_name(context, search.years),
            Search {
                years: Years::All,
                ..search.clone()
            },
        )
    });
    let typed = typed.iter().map(|filter| {
        let mut without = search.clone();
        without.rows.retain(|row| !row.text.trim().is_empty());
        without
            .rows
            .iter_mut()
            .for_each(|row| row.text.clone_from(&filter.rest));
        match filter.limit {
            Limit::Years(years) => chip(years_name(context, years), without),
            Limit::Kind(kind) => chip(filter_name(context, &Filter::Kind(kind)), without),
        }
    });
    list("chips", typed.chain(filters).chain(years))
}

fn facet(context: &PageContext, search: &Search, facet: Facet, facets: &Facets) -> AnyView {
    let mut filters: Vec<(Filter, usize)> = match facet {
        Facet::Class => facets
            .classes
            .iter()
            .map(|(id, count)| (Filter::Class(id.clone()), *count))
            .collect(),
        _ => facets
            .of(facet)
            .iter()
            .filter_map(|count| Some(((facet.spec().filter)(&count.value)?, count.count)))
            .collect(),
    };
    let entry = |(filter, count): &(Filter, usize)| {
        let name = match facet {
            Facet::Class => short_filter_name(context, filter),
            _ => filter_name(context, filter),
        };
        if search.filters.contains(filter) {
            return counted(view! { <b>{name}</b> }.into_any(), *count);
        }
        let mut narrower = search.clone();
        narrower
            .filters
            .retain(|other| facet != Facet::Kind || other.facet() != Facet::Kind);
        narrower.filters.push(filter.clone());
        counted(narrowing(narrower, name), *count)
    };
    let values = if facet == Facet::Class {
        let code = |filter: &Filter| {
            if let Filter::Class(id) = filter {
                Some(id.code.clone())
            } else {
                None
            }
        };
        filters.sort_by_key(|(filter, _)| code(filter));
        // Classes below the second level are shown only under a class that the search filters by.
        let chosen: Vec<_> = search.filters.iter().filter_map(code).collect();
        let depth = |filter: &Filter| {
            code(filter)
                .filter(|code| {
                    code.depth() <= 2 || chosen.iter().any(|chosen| code.is_under(chosen))
                })
                .map(|code| code.depth())
        };
        tree(
            filters
                .iter()
                .filter_map(|counted| Some((depth(&counted.0)?, entry(counted))))
                .collect(),
        )
    } else {
        list("values", filters.iter().map(entry))
    };
    (!filters.is_empty())
        .then(|| {
            view! {
                <h3>{context.word("facet", facet.word())}</h3>
                {values}
            }
        })
        .into_any()
}

fn orders(context: &PageContext, search: &Search) -> AnyView {
    let order = |sort: &Sort| {
        view! {
            <a
                href=links::search(
                    &Search {
                        sort: *sort,
                        page: 1,
                        ..search.clone()
                    },
                )
                rel="nofollow"
                aria-current=(*sort == search.sort).then_some("true")
            >
                {context.word("sort", sort.word())}
            </a>
        }
    };
    view! {
        <h3>{context.text("sort")}</h3>
        <p class="choices">{Sort::ALL.iter().map(order).collect_view()}</p>
    }
    .into_any()
}

/// The choice of sort order, the chart of years and all facets. The panel is beside the results, or
/// on a narrow screen collapsed above them.
#[component]
pub fn FacetPanel<'a>(context: &'a PageContext, search: &'a Search, facets: &'a Facets) -> AnyView {
    let years = (!facets.years.is_empty()).then(|| {
        view! {
            <h3>{context.text("nav-years")}</h3>
            <YearHistogram context search years=&facets.years most_bars=MAX_BARS />
        }
    });
    view! {
        <aside class="facets" aria-labelledby="refine-heading">
            <details id="refine">
                <summary>
                    <h2 id="refine-heading">{context.text("refine")}</h2>
                </summary>
                {orders(context, search)}
                {years}
                {Facet::ALL.iter().map(|each| facet(context, search, *each, facets)).collect_view()}
            </details>
        </aside>
    }
    .into_any()
}
