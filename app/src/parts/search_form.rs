//! The simple and the advanced search form.

use bmj_model::{Field, Filter, Join, KindFilter, Matching, Row, Search, Sort, limits};
use leptos::prelude::*;

use super::controls::{folded, hidden, options};
use crate::{PageContext, search_parameters};

const MIN_ROWS: usize = 5;

/// The menu that chooses the field in which a row's words are searched for.
#[component]
pub fn FieldChoice<'a>(context: &'a PageContext, chosen: Field, label: String) -> AnyView {
    let fields = Field::ALL
        .iter()
        .map(|field| (field.word(), context.word("field", field.word())));
    view! {
        <select name="field" aria-label=label>
            {options(fields, chosen.word())}
        </select>
    }
    .into_any()
}

#[component]
fn WordsInput<'a>(context: &'a PageContext, row: &'a Row, label: String) -> AnyView {
    view! {
        <span class="words">
            <input
                type="search"
                name="q"
                value=row.text.clone()
                aria-label=label
                maxlength=limits::QUERY_CHARACTERS
                autocomplete="off"
                data-suggestions=context.text("suggestions")
            />
        </span>
    }
    .into_any()
}

/// The search form with one row.
#[component]
pub fn SearchBox<'a>(
    context: &'a PageContext,
    #[prop(optional)] search: Option<&'a Search>,
) -> AnyView {
    let empty = Search::best("");
    let search = search.unwrap_or(&empty);
    let row = search
        .filled_rows()
        .next()
        .or(search.rows.first())
        .cloned()
        .unwrap_or_default();
    let rows = view! {
        <div class="row">
            <WordsInput context row=&row label=context.text("form-words") />
            <button class="primary">{context.text("form-search")}</button>
        </div>
    };
    view! { <SearchForm context search rows=rows.into_any() only_field=Some(row.field) /> }
        .into_any()
}

/// The search form with several rows. It offers at least two empty rows, so it grows as it is used.
#[component]
pub fn AdvancedSearchForm<'a>(context: &'a PageContext, search: &'a Search) -> AnyView {
    let filled = search.filled_rows().count();
    let rows = search
        .filled_rows()
        .cloned()
        .chain(std::iter::repeat(Row::default()))
        .take((filled + 2).clamp(MIN_ROWS, limits::QUERY_TERMS));
    let row = |(number, row): (usize, Row)| {
        let joins = Join::ALL
            .iter()
            .map(|join| (join.word(), context.word("join", join.word())));
        let join = match (number, row.join) {
            (1, Join::And | Join::Or) => view! { <span class="join"></span> }.into_any(),
            _ => view! {
                <select
                    class="join"
                    name="join"
                    aria-label=context.with("form-row-join", "number", number)
                >
                    {options(joins, row.join.word())}
                </select>
            }
            .into_any(),
        };
        view! {
            <div class="row">
                {join}
                <WordsInput
                    context
                    row=&row
                    label=context.with("form-row-words", "number", number)
                />
                <FieldChoice
                    context
                    chosen=row.field
                    label=context.with("form-row-field", "number", number)
                />
            </div>
        }
    };
    view! {
        <SearchForm
            context
            search
            rows=(1..).zip(rows).map(row).collect_view().into_any()
            only_field=None
        />
    }
    .into_any()
}

#[component]
fn SearchForm<'a>(
    context: &'a PageContext,
    search: &'a Search,
    rows: AnyView,
    /// The field of the simple form's only row, or `None` for the advanced form.
    only_field: Option<Field>,
) -> AnyView {
    let is_advanced = only_field.is_none();
    let is_on_the_form = |filter: &&Filter| matches!(filter, Filter::Kind(kind) if KindFilter::ON_THE_FORM.contains(kind));
    let kept = search
        .filters
        .iter()
        .filter(|filter| !is_on_the_form(filter))
        .map(search_parameters::filter_parameter);
    let kept = kept
        .chain((search.sort != Sort::Relevance).then(|| ("sort", search.sort.word().to_owned())));
    let kind = |kind: KindFilter| {
        let is_chosen = search.filters.contains(&Filter::Kind(kind));
        view! {
            <label>
                <input type="checkbox" name="kind" value=kind.word() checked=is_chosen />
                {context.word("kinds", kind.word())}
            </label>
        }
    };
    let strict = Matching::ALL.iter().filter(|way| **way != Matching::Best);
    let ways = (!is_advanced)
        .then_some(&Matching::Best)
        .into_iter()
        .chain(strict)
        .map(|way| (way.word(), context.word("match", way.word())));
    let field = only_field
        .map(|chosen| view! { <FieldChoice context chosen label=context.text("form-field") /> });
    let limits = view! {
        <div class="limits">
            {field} <select name="match" aria-label=context.text("form-match")>
                {options(ways, search.matching.word())}
            </select> <span role="group" aria-label=context.text("facet-kind")>
                {KindFilter::ON_THE_FORM.map(kind).into_iter().collect_view()}
            </span> <YearsChoice context search />
            {is_advanced
                .then(|| {
                    view! { <button class="primary">{context.text("form-search")}</button> }
                })} <button form="reset">{context.text("form-reset")}</button>
        </div>
    };
    // The heading of the collapsed options names the field and the way of matching. Years and kinds
    // are left out, because they are shown as filters under the form.
    let set = [
        only_field
            .filter(|field| *field != Field::Any)
            .map(|field| context.word("field", field.word())),
        (search.matching != Matching::Best).then(|| context.word("match", search.matching.word())),
    ];
    let summary = Vec::from_iter(
        std::iter::once(context.text("form-options")).chain(set.into_iter().flatten()),
    )
    .join(" · ");
    let limits = if is_advanced {
        limits.into_any()
    } else {
        folded(summary, false, limits)
    };
    view! {
        <form class="search" action="/search" role="search">
            {rows}
            {limits}
            {kept.map(|(name, value)| hidden(name, value)).collect_view()}
        </form>
        <form id="reset" action=if is_advanced { "/advanced" } else { "/" }></form>
    }
    .into_any()
}

#[component]
fn YearsChoice<'a>(context: &'a PageContext, search: &'a Search) -> AnyView {
    let (chosen, first, last) = search_parameters::years_parameters(search.years);
    let ways = search_parameters::YEARS_WORDS.map(|word| (word, context.word("years", word)));
    let year = |name: &'static str, label: String, value: Option<i32>| {
        view! {
            <input
                class="year"
                name=name
                value=value
                aria-label=label
                inputmode="numeric"
                pattern="[0-9]{1,4}"
                maxlength="4"
            />
        }
    };
    view! {
        <span class="years">
            <select name="years" aria-label=context.text("nav-years")>
                {options(ways, chosen)}
            </select>
            {year("year", context.text("form-year"), first)}
            {year("year_to", context.text("form-year-to"), last)}
        </span>
    }
    .into_any()
}
