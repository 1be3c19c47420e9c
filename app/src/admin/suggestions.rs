//! Name forms that may be one person, and records that may be duplicates.

use std::cmp::Reverse;

use bmj_model::{Alike, Likeness, Listed, Record};
use bmj_text::Script;
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, TICKS, button, buttons};
use super::ticks;
use crate::parts::controls::{counted, hidden, link, list, post};
use crate::parts::entry::RecordList;
use crate::parts::paging;
use crate::parts::paging::Pagination;
use crate::{Page, PageContext, links};

/// How many suggested pairs a page lists.
pub const ON_A_PAGE: usize = 25;

fn answers(context: &PageContext, pair: [String; 2], keep: &'static str, dismiss: &str) -> AnyView {
    let keeping = |name: &String| {
        view! {
            <button name="kept" value=name.clone()>
                {context.with(keep, "name", name)}
            </button>
        }
    };
    let choices = buttons((
        keeping(&pair[0]),
        keeping(&pair[1]),
        button(context, "dismiss", dismiss),
    ));
    post(
        context,
        context.here_with("done", ""),
        (
            Fields {
                context,
                form: &Form::default(),
            }
            .seen(),
            hidden("first", &pair[0]),
            hidden("second", &pair[1]),
            choices,
        ),
    )
}

/// The checkbox of a pair, and a hidden copy of the pair for the button that accepts the whole
/// page.
fn tick(context: &PageContext, form: &Form, pair: &[String; 2]) -> AnyView {
    let value = tick_value(pair);
    let is_ticked = form.all("pair").any(|ticked| ticked == value);
    view! {
        <input
            type="checkbox"
            name="pair"
            value=value.clone()
            form=TICKS
            checked=is_ticked
            aria-label=context.with("tick-record", "id", pair.join(" · "))
        />
        {ticks::carried("shown", value)}
    }
    .into_any()
}

fn tick_value(pair: &[String; 2]) -> String {
    pair.join("\t")
}

/// The pairs that the editor has ticked, or all on the page. The first of each pair is the one to
/// keep.
pub fn ticked(form: &Form) -> Vec<[String; 2]> {
    let values = form.all(if form.get("do") == "accept-all" {
        "shown"
    } else {
        "pair"
    });
    values
        .filter_map(|pair| pair.split_once('\t'))
        .map(|pair| <[&str; 2]>::from(pair).map(bmj_text::tidy))
        .collect()
}

/// The page of a list of suggestions. Each item is a pair's names or addresses, with its description.
fn page(
    context: &PageContext,
    form: &Form,
    items: Vec<([String; 2], AnyView)>,
    total: usize,
    page: usize,
    rule: &str,
) -> Page {
    let filters = Fields {
        context,
        form: &Form::decoded(context.query.as_bytes()),
    };
    let answers = buttons((
        button(context, "accept-ticked", "suggestions-accept-ticked"),
        button(context, "accept-all", "suggestions-accept-all"),
        button(context, "dismiss-ticked", "suggestions-dismiss-ticked"),
    ));
    let shown = items.iter().map(|(pair, _)| tick_value(pair)).collect();
    let items = Vec::from_iter(
        items
            .into_iter()
            .map(|(pair, description)| (tick(context, form, &pair), description).into_any()),
    );
    let many = (total > 0).then(|| {
        Fields { context, form }
            .form_for_ticks((view! { <p class="quiet">{context.text(rule)}</p> }, answers))
    });
    let body = view! {
        {filters.filter_form(filters.volume_filter())}
        <Faults context form />
        <p>
            {if total == 0 {
                context.text("suggestions-none")
            } else {
                context.count("suggestions-count", total)
            }}
        </p>
        {list("ruled", items)}
        {ticks::elsewhere(Fields { context, form }, "pair", &shown)}
        {many}
        <Pagination context page total page_size=ON_A_PAGE ticks=(total > 0).then_some(TICKS) />
    };
    Page::titled(context.text("suggestions"), body)
}

/// Puts first the name that should be preferred: one in a single script, then a full name rather
/// than initials, then the one with more works.
fn preferred_first(mut pair: [&Listed; 2], reason: Likeness) -> [&Listed; 2] {
    let is_mixed = |name: &str| {
        name.chars()
            .filter_map(Script::of_letter)
            .any(|script| script != Script::of(name))
    };
    let fullness = |person: &Listed| {
        if reason == Likeness::Initials {
            person.name.chars().count()
        } else {
            0
        }
    };
    pair.sort_by_key(|person| {
        (
            is_mixed(&person.name),
            Reverse((fullness(person), person.works)),
        )
    });
    pair
}

/// The page of the name forms that may be one person, to join or to keep apart.
pub fn persons(
    context: &PageContext,
    form: &Form,
    found: &[Alike<&Listed>],
    number: usize,
) -> Page {
    let suggestion = |Alike { reason, pair }: &Alike<&Listed>| {
        let pair = preferred_first(*pair, *reason);
        let [first, second] = pair.map(|person| {
            counted(
                link(links::person(&person.name), &person.name),
                person.works,
            )
        });
        let names = pair.map(|person| person.name.clone());
        let answers = answers(
            context,
            names.clone(),
            "suggestions-join-as",
            "suggestions-two-persons",
        );
        let description = view! {
            {first}
            " · "
            {second}
            <span class="stamp">{context.word("likeness", reason.word())}</span>
            {answers}
        };
        (names, description.into_any())
    };
    page(
        context,
        form,
        paging::of_page(found, number, ON_A_PAGE)
            .iter()
            .map(suggestion)
            .collect(),
        found.len(),
        number,
        "suggestions-first-is-preferred",
    )
}

/// The page of the records that may be duplicates. `shown` is one page of `total`.
pub fn records(
    context: &PageContext,
    form: &Form,
    shown: &[Alike<Record>],
    total: usize,
    number: usize,
) -> Page {
    let suggestion = |Alike { reason, pair }: &Alike<Record>| {
        let ids = pair.each_ref().map(|record| record.id().to_string());
        let answers = answers(
            context,
            ids.clone(),
            "suggestions-merge-into",
            "suggestions-two-records",
        );
        let description = view! {
            <span class="quiet">{context.word("likeness", reason.word())}</span>
            <RecordList context records=pair />
            {answers}
        };
        (ids, description.into_any())
    };
    page(
        context,
        form,
        shown.iter().map(suggestion).collect(),
        total,
        number,
        "suggestions-first-stays",
    )
}
