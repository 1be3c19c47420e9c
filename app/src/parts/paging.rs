//! Long lists, a page at a time.

use leptos::prelude::*;

use crate::PageContext;

/// Links to the first, the last and the neighbouring pages of the current list.
#[component]
pub fn Pagination<'a>(
    context: &'a PageContext,
    page: usize,
    total: usize,
    page_size: usize,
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
    let near = page.min(last);
    let mut shown: Vec<usize> = [1]
        .into_iter()
        .chain(near.saturating_sub(2).max(1)..=last.min(near + 2))
        .chain([last])
        .collect();
    shown.dedup();
    let number = |(at, number): (usize, &usize)| {
        let gap = (at > 0 && shown[at - 1] + 1 < *number).then(|| view! { <span>"…"</span> });
        view! {
            {gap}
            <a href=url(*number) aria-current=(*number == page).then_some("page")>
                {*number}
            </a>
        }
    };
    view! {
        <nav class="pages" aria-label=context.text("pages")>
            {(page > 1)
                .then(|| {
                    view! {
                        <a href=url((page - 1).min(last)) rel="prev">
                            {context.text("pages-previous")}
                        </a>
                    }
                })}
            {shown.iter().enumerate().map(number).collect_view()}
            {(page < last)
                .then(|| {
                    view! {
                        <a href=url(page + 1) rel="next">
                            {context.text("pages-next")}
                        </a>
                    }
                })}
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
