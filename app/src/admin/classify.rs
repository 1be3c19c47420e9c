//! The page on which an editor classifies a volume's records, one after another.

use bmj_model::{ClassCode, Record};
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons};
use super::volumes;
use crate::admin_routes::Route;
use crate::parts::controls::{Paragraphs, hidden, link, post};
use crate::parts::entry::RecordList;
use crate::{Page, PageContext};

/// The record to classify next, with the classes that are suggested for it.
pub struct Turn<'a> {
    pub record: &'a Record,
    pub suggested: &'a [ClassCode],
    /// How many records still have no class, including this one.
    pub left: usize,
}

/// The URL that offers the first unclassified record after this number. Past the last record, it
/// starts again at the first.
pub fn url_after(volume: u32, number: u32) -> String {
    format!("{}?after={number}", Route::Classify.url_of(volume))
}

fn choices(
    fields: Fields<'_>,
    Turn {
        record,
        suggested,
        left,
    }: &Turn<'_>,
) -> AnyView {
    let (context, volume) = (fields.context, record.volume);
    let suggestion = |(key, code): (usize, &ClassCode)| {
        let path = Vec::from_iter(
            context
                .authorities
                .class_path(volume, code)
                .into_iter()
                .map(|class| context.class_name(class)),
        );
        view! {
            <button name="class" value=code.to_string() accesskey=key.to_string()>
                <kbd>{key}</kbd>
                {format!(" {code}. {}", path.join(" / "))}
            </button>
        }
    };
    let classes = context
        .authorities
        .classes_of(volume)
        .map(|class| (class.code.to_string(), context.class_heading(class)));
    let form = |content: AnyView| {
        post(
            context,
            url_after(volume, record.number - 1),
            (fields.seen(), hidden("record", record.id()), content),
        )
    };
    let skip = view! {
        <a href=url_after(volume, record.number) accesskey="0">
            <kbd>"0"</kbd>
            " "
            {context.text("queue-skip")}
        </a>
    };
    let other = (
        fields
            .field("class", "classify-other")
            .class(classes, Some(volume)),
        buttons((button(context, "save", "classify-save"), skip)),
    );
    view! {
        <p class="quiet">
            {context.count("classify-left", *left)} " " {context.text("classify-keys")}
        </p>
        <RecordList context records=std::slice::from_ref(record) />
        <div class="annotation column">
            <Paragraphs text=record.annotation.clone() />
        </div>
        {form(
            view! {
                <div class="suggested">{(1..).zip(*suggested).map(suggestion).collect_view()}</div>
            }
                .into_any(),
        )}
        {form(
            view! {
                <div class="fields" id="classifying">
                    {other}
                </div>
            }
                .into_any(),
        )}
    }
    .into_any()
}

/// The page with the next record that has no class, if there is one.
pub fn page(context: &PageContext, form: &Form, volume: u32, turn: Option<&Turn<'_>>) -> Page {
    let content = match turn {
        _ if context.authorities.classes_of(volume).next().is_none() => {
            view! { <p>{context.text("classify-no-classes")}</p> }.into_any()
        }
        Some(turn) => choices(Fields { context, form }, turn),
        None => view! { <p>{context.text("classify-done")}</p> }.into_any(),
    };
    let name = context.with("volume-number", "number", volume);
    let body = view! {
        <Faults context form />
        {content}
        <p>{link(volumes::url_of(volume), context.text("volume-to-do"))}</p>
    };
    Page::titled(format!("{name} · {}", context.text("classify")), body)
}
