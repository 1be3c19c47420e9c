//! What an editor decides before an import: the conflicts, and the entries that may repeat a stored
//! work.

use bmj_model::{ImportPlan, Question, RecordStatus};
use leptos::prelude::*;

use super::changes::{self, Folded, Group, Pair};
use super::scrolled::Scrolled;
use crate::PageContext;
use crate::admin::{Form, difference};
use crate::parts::controls::list;
use crate::parts::entry::RecordLine;

/// The most decisions that the form lists. Further conflicts follow the editor's choice for all
/// conflicts.
const MOST_DECISIONS: usize = 1_000;
const MOST_UNFOLDED: usize = 5;

fn tick(form: &Form, name: &'static str, value: String, label: String) -> AnyView {
    let is_ticked = form.all(name).any(|sent| sent == value);
    view! {
        <label>
            <input type="checkbox" name=name value=value checked=is_ticked />
            {label}
        </label>
    }
    .into_any()
}

/// The fields that the file and editors have changed differently. Nothing if there are none.
#[component]
pub fn Conflicts<'a>(context: &'a PageContext, form: &'a Form, plan: &'a ImportPlan) -> AnyView {
    let groups = changes::conflicts(context, plan, MOST_DECISIONS);
    let count: usize = groups.iter().map(|group| group.pairs.len()).sum();
    if count == 0 {
        return ().into_any();
    }
    let conflict = |pair: &Pair<'_>| {
        let (id, status) = (pair.stored.record.id(), pair.stored.standing);
        let status =
            (status != RecordStatus::Live).then(|| difference::status_name(context, status));
        let field = |field: &bmj_model::RecordField| {
            let label = context.with(
                "upload-take-field",
                "field",
                context.field_name(field.key()),
            );
            tick(form, "take", format!("{id}:{}", field.key()), label)
        };
        let by_field = (status.is_none() && pair.fields.len() > 1).then(
            || view! { <p class="choices">{pair.fields.iter().map(field).collect_view()}</p> },
        );
        view! {
            {tick(form, "overwrite", id.to_string(), context.with("upload-take-file", "id", id))}
            <span class="stamp">
                {status.map(|status| status + " · ")} {pair.stored.record.heading().to_owned()}
            </span>
            {pair.difference(context, ["difference-corrected", "difference-file"])}
            {by_field}
        }
        .into_any()
    };
    let group = |group: &Group<'_>| {
        let (content, is_open) = (
            list("ruled", group.pairs.iter().map(conflict)),
            count <= MOST_UNFOLDED,
        );
        view! { <Folded context group is_open content /> }
    };
    let choice = |(value, key): (&'static str, &str)| {
        let is_chosen = form.get("conflicts") == value;
        view! {
            <label>
                <input type="radio" name="conflicts" value=value checked=is_chosen />
                {context.text(key)}
            </label>
        }
    };
    let choices = [
        ("", "upload-as-ticked"),
        ("ours", "upload-all-ours"),
        ("file", "upload-all-from-file"),
    ];
    let content = groups.iter().map(group).collect_view().into_any();
    view! {
        <fieldset>
            <legend>{context.text("upload-conflicts-title")}</legend>
            <p class="column">{context.text("upload-conflicts")}</p>
            <p class="choices">{Vec::from(choices.map(choice))}</p>
            <Scrolled label=context.text("upload-conflicts-title") content />
        </fieldset>
    }
    .into_any()
}

/// The entries that are like a stored work, but may be another. Nothing if there are none.
#[component]
pub fn Questions<'a>(context: &'a PageContext, form: &'a Form, plan: &'a ImportPlan) -> AnyView {
    if plan.questions.is_empty() {
        return ().into_any();
    }
    let question = |Question { entry, stored }: &Question| {
        let (id, own) = (stored.id(), &plan.file.entries[*entry].record);
        view! {
            <div class="lines">
                <div>
                    <span class="label">{context.text("difference-stored")}</span>
                    <p>
                        <RecordLine record=stored />
                    </p>
                </div>
                <div>
                    <span class="label">{context.text("difference-file")}</span>
                    <p>
                        <RecordLine record=own />
                    </p>
                </div>
            </div>
            {tick(
                form,
                "same",
                format!("{entry}:{id}"),
                context.with("upload-same-work", "id", id),
            )}
        }
        .into_any()
    };
    let content = list(
        "ruled",
        plan.questions.iter().take(MOST_DECISIONS).map(question),
    );
    view! {
        <fieldset>
            <legend>{context.text("upload-questions-title")}</legend>
            <p class="column">{context.count("upload-questions", plan.questions.len())}</p>
            <Scrolled label=context.text("upload-questions-title") content />
        </fieldset>
    }
    .into_any()
}
