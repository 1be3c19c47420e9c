//! A box that scrolls by itself, so that a long list does not make the page long.

use leptos::prelude::*;

#[component]
pub fn Scrolled(label: String, content: AnyView) -> AnyView {
    view! {
        <div class="scrolled" role="group" aria-label=label tabindex="0">
            {content}
        </div>
    }
    .into_any()
}
