//! The page that groups similar spellings of a publisher, a place or a periodical, so that an
//! editor can merge them.

use bmj_model::{Count, RecordField};
use bmj_text::Script;
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons};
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

/// The pairs of an old and a new spelling that the form asks for.
pub fn chosen(form: &Form) -> Vec<(String, String)> {
    let every = Vec::from_iter((0..ON_A_PAGE).map(|group| group.to_string()));
    let groups = every.iter().filter(|group| {
        form.get("do") == "all" || form.all("group").any(|ticked| ticked == *group)
    });
    let mut pairs = Vec::new();
    for group in groups {
        let new = form.text(&format!("into-{group}"));
        pairs.extend(
            form.all(&format!("spelling-{group}"))
                .map(|old| (bmj_text::tidy(old), new.clone())),
        );
    }
    pairs
}

fn group(context: &PageContext, (at, spellings): (usize, &Vec<Count>)) -> AnyView {
    let commonest = &spellings[0].value;
    // A record keeps the script of its publication, so a spelling in another script starts
    // unticked.
    let spelling = |Count { value, count }: &Count| {
        let tick = view! {
            <input
                type="checkbox"
                name=format!("spelling-{at}")
                value=value.clone()
                checked=Script::of(value) == Script::of(commonest)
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
                    <input type="checkbox" name="group" value=at />
                    {context.text("spellings-merge-into")}
                </label>
                <input
                    name=format!("into-{at}")
                    value=commonest.clone()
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
    let shown = paging::of_page(groups, page, ON_A_PAGE)
        .iter()
        .enumerate()
        .map(|each| group(context, each));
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
        {(!groups.is_empty()).then(|| fields.form_for_ticks((list("ruled", shown), answers)))}
        <Pagination context page total=groups.len() page_size=ON_A_PAGE />
    };
    Page::titled(context.text("spellings"), body)
}
