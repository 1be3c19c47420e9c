//! Long lists, a page at a time.

use leptos::prelude::*;

use crate::PageContext;

/// The name of the buttons that lead to another page of a list with ticks. A form that is sent with one is only shown
/// again, and not carried out.
pub const TURN_PAGE: &str = "turn_page";

/// Links to the first, the last and the neighbouring pages of the current list.
#[component]
pub fn Pagination<'a>(
    context: &'a PageContext,
    page: usize,
    total: usize,
    page_size: usize,
    /// The id of the form that the list's checkboxes belong to. With it, the links are buttons that send this form.
    #[prop(optional_no_strip)]
    ticks: Option<&'static str>,
) -> AnyView {
    let last = total.div_ceil(page_size.max(1)).max(1);
    if last == 1 && page == 1 {
        return ().into_any();
    }
    let url = |page: usize| {
        context.here_with(
            "page",
            &if page == 1 {
                String::new()
            } else {
                page.to_string()
            },
        )
    };
    let control = |number: usize, text: String, rel: Option<&'static str>| {
        let current = (number == page).then_some("page");
        match ticks {
            Some(form) => view! {
                <button
                    form=form
                    formaction=url(number)
                    name=TURN_PAGE
                    value="yes"
                    aria-current=current
                >
                    {text}
                </button>
            }
            .into_any(),
            None => view! {
                <a href=url(number) aria-current=current rel=rel>
                    {text}
                </a>
            }
            .into_any(),
        }
    };
    let near = page.min(last);
    let mut shown: Vec<usize> = [1]
        .into_iter()
        .chain(near.saturating_sub(2).max(1)..=last.min(near + 2))
        .chain([last])
        .collect();
    shown.dedup();
    let number = |(at, number): (usize, &usize)| {
        let gap = (at > 0 && shown[at - 1] + 1 < *number).then(|| view! { <span>"…"</span> });
        (gap, control(*number, number.to_string(), None))
    };
    let step = |number, key, rel| control(number, context.text(key), Some(rel));
    view! {
        <nav class="pages" aria-label=context.text("pages")>
            {(page > 1).then(|| step((page - 1).min(last), "pages-previous", "prev"))}
            {shown.iter().enumerate().map(number).collect_view()}
            {(page < last).then(|| step(page + 1, "pages-next", "next"))}
        </nav>
    }
    .into_any()
}

/// The items of one page.
pub fn of_page<T>(items: &[T], page: usize, page_size: usize) -> &[T] {
    items
        .chunks(page_size)
        .nth(page.saturating_sub(1))
        .unwrap_or_default()
}
