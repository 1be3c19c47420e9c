//! The page that groups similar spellings of a publisher, a place or a periodical, so that an
//! editor can merge them.

use std::collections::BTreeMap;

use bmj_model::{Count, RecordField};
use bmj_text::Script;
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, TICKS, button, buttons};
use super::ticks;
use crate::parts::controls::{counted, list};
use crate::parts::paging::{self, Pagination};
use crate::{Page, PageContext};

/// The fields whose spellings are compared. `Source` holds the names of periodicals.
pub const FIELDS: [RecordField; 3] = [
    RecordField::Publisher,
    RecordField::Place,
    RecordField::Source,
];
const ON_A_PAGE: usize = 50;

/// A group of spellings as the form has sent it.
#[derive(Default)]
struct SentGroup<'a> {
    is_ticked: bool,
    into: Option<&'a str>,
    /// The spellings that are ticked.
    spellings: Vec<&'a str>,
}

impl SentGroup<'_> {
    /// Groups are recognised by their spellings, because a group's place changes with the catalogue.
    fn is(&self, group: &[Count]) -> bool {
        group
            .iter()
            .any(|it| self.spellings.contains(&it.value.as_str()))
    }
}

/// The form's groups by their numbers. The groups of other pages are numbered from `ON_A_PAGE`.
fn sent_groups(form: &Form) -> BTreeMap<usize, SentGroup<'_>> {
    let mut groups: BTreeMap<usize, SentGroup<'_>> = BTreeMap::new();
    for (name, value) in &form.values {
        let (part, number) = name.split_once('-').unwrap_or((name, value));
        match (part, number.parse()) {
            ("group", Ok(at)) => groups.entry(at).or_default().is_ticked = true,
            ("into", Ok(at)) => _ = groups.entry(at).or_default().into.get_or_insert(value),
            ("spelling", Ok(at)) => groups.entry(at).or_default().spellings.push(value),
            _ => {}
        }
    }
    groups
}

/// The pairs of an old and a new spelling that the form asks for.
pub fn chosen(form: &Form) -> Vec<(String, String)> {
    let (mut pairs, is_whole_page) = (Vec::new(), form.get("do") == "all");
    for (at, group) in sent_groups(form) {
        let is_chosen = if is_whole_page {
            at < ON_A_PAGE
        } else {
            group.is_ticked
        };
        if is_chosen {
            let new = bmj_text::tidy(group.into.unwrap_or_default());
            pairs.extend(
                group
                    .spellings
                    .iter()
                    .map(|old| (bmj_text::tidy(old), new.clone())),
            );
        }
    }
    pairs
}

/// Carries the ticked groups that are not `shown` on this page.
fn ticked_elsewhere(
    context: &PageContext,
    sent: &[SentGroup<'_>],
    shown: &[Vec<Count>],
) -> AnyView {
    let ticked = sent.iter().filter(|sent| {
        sent.is_ticked && !sent.spellings.is_empty() && !shown.iter().any(|group| sent.is(group))
    });
    let fields = Vec::from_iter((ON_A_PAGE..).zip(ticked).map(|(at, group)| {
        let spelling = |value: &&str| ticks::carried(format!("spelling-{at}"), value);
        (
            ticks::carried("group", at),
            ticks::carried(format!("into-{at}"), group.into.unwrap_or_default()),
            Vec::from_iter(group.spellings.iter().map(spelling)),
        )
    }));
    (ticks::notice(context, fields.len()), fields).into_any()
}

fn group(
    context: &PageContext,
    at: usize,
    spellings: &[Count],
    sent: Option<&SentGroup<'_>>,
) -> AnyView {
    let commonest = &spellings[0].value;
    let is_ticked = sent.is_some_and(|sent| sent.is_ticked);
    let into = sent
        .and_then(|sent| sent.into)
        .unwrap_or(commonest)
        .to_owned();
    // A record keeps the script of its publication, so a spelling in another script starts
    // unticked.
    let spelling = |Count { value, count }: &Count| {
        let is_ticked = match sent {
            Some(sent) => sent.spellings.contains(&value.as_str()),
            None => Script::of(value) == Script::of(commonest),
        };
        let tick = view! {
            <input
                type="checkbox"
                name=format!("spelling-{at}")
                value=value.clone()
                checked=is_ticked
            />
        };
        counted(
            view! { <label>{tick} {value.clone()}</label> }.into_any(),
            *count,
        )
    };
    view! {
        <div class="fields" role="group" aria-label=commonest.clone()>
            <div class="half">{list("plain", spellings.iter().map(spelling))}</div>
            <div class="half">
                <label>
                    <input type="checkbox" name="group" value=at checked=is_ticked />
                    {context.text("spellings-merge-into")}
                </label>
                <input
                    name=format!("into-{at}")
                    value=into
                    aria-label=context.text("spellings-new")
                />
            </div>
        </div>
    }
    .into_any()
}

/// The page of the groups of similar spellings. `form` must include the URL's parameters.
pub fn page(context: &PageContext, form: &Form, groups: &[Vec<Count>], page: usize) -> Page {
    let fields = Fields { context, form };
    let name = |field: RecordField| {
        context.field_name(if field == RecordField::Source {
            "periodical"
        } else {
            field.key()
        })
    };
    let sent = Vec::from_iter(sent_groups(form).into_values());
    let shown = paging::of_page(groups, page, ON_A_PAGE);
    let elsewhere = ticked_elsewhere(context, &sent, shown);
    let shown = shown.iter().enumerate().map(|(at, spellings)| {
        group(
            context,
            at,
            spellings,
            sent.iter().find(|sent| sent.is(spellings)),
        )
    });
    let ticks = (!groups.is_empty()).then_some(TICKS);
    let answers = buttons((
        button(context, "save", "spellings-merge"),
        button(context, "all", "spellings-merge-all"),
    ));
    let body = view! {
        {fields
            .filter_form((
                fields
                    .field("of", "difference-field")
                    .choice("short", FIELDS.map(|field| (field.key(), name(field)))),
                fields.volume_filter(),
            ))}
        <Faults context form />
        <p>
            {if groups.is_empty() {
                context.text("suggestions-none")
            } else {
                context.count("suggestions-count", groups.len())
            }}
        </p>
        {(!groups.is_empty())
            .then(|| fields.form_for_ticks((list("ruled", shown), elsewhere, answers)))}
        <Pagination context page total=groups.len() page_size=ON_A_PAGE ticks />
    };
    Page::titled(context.text("spellings"), body)
}
