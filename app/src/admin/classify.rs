//! The page on which an editor classifies a volume's records, one after another.

use bmj_model::{ClassCode, Record};
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons};
use super::volumes;
use crate::admin_routes::Route;
use crate::parts::controls::{Paragraphs, hidden, link, post};
use crate::parts::entry::RecordList;
use crate::{Page, PageContext};

/// The field in which a class's number or name is typed.
pub const TYPED_CLASS: &str = "typed_class";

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
    let finder = view! {
        <div class="half">
            <label for=TYPED_CLASS>{context.text("class-finder")}</label>
            <span class="words">
                <input
                    id=TYPED_CLASS
                    name=TYPED_CLASS
                    value=fields.form.text(TYPED_CLASS)
                    autofocus
                    autocomplete="off"
                    data-fills="class"
                    data-volume=volume.to_string()
                    data-suggestions=context.text("suggestions")
                />
            </span>
        </div>
    };
    let none = (String::new(), "—".to_owned());
    let other = (
        finder.into_any(),
        fields
            .field("class", "classify-other")
            .choice("half", std::iter::once(none).chain(classes)),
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
    page_with(context, form, volume, content)
}

/// The page for an editor who gets no record, because other editors have all `left` records that have no class.
pub fn all_taken(context: &PageContext, form: &Form, volume: u32, left: usize) -> Page {
    let content = view! {
        <p class="column">
            {context.count("classify-left", left)} " " {context.text("classify-all-taken")} " "
            {link(url_after(volume, 0), context.text("classify-look-again"))}
        </p>
    };
    page_with(context, form, volume, content.into_any())
}

fn page_with(context: &PageContext, form: &Form, volume: u32, content: AnyView) -> Page {
    let name = context.with("volume-number", "number", volume);
    let body = view! {
        <Faults context form />
        {content}
        <p>{link(volumes::url_of(volume), context.text("volume-to-do"))}</p>
    };
    Page::titled(format!("{name} · {}", context.text("classify")), body)
}
