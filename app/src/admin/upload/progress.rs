//! The page of an upload that is confirmed.

use bmj_model::UploadProgress;
use leptos::prelude::*;

use crate::admin_routes::Route;
use crate::parts::controls::link;
use crate::{Page, PageContext, links};

/// The page that shows how far an import has come, or how it ended.
pub fn progress(
    context: &PageContext,
    name: &str,
    progress: &UploadProgress,
    queued: usize,
) -> Page {
    let body = match progress {
        UploadProgress::Storing { done, total } => view! {
            <label>
                {context.text("upload-storing")} " " <progress value=*done max=*total></progress>
            </label>
        }
        .into_any(),
        UploadProgress::Stored { volume, action } => view! {
            <p class="notice" role="status">
                {context
                    .text(
                        if action.is_some() { "upload-stored" } else { "history-nothing-changed" },
                    )}
            </p>
            <p class="choices">
                {(queued > 0)
                    .then(|| link(Route::Queue.url(), context.count("queue-count", queued)))}
                {link(links::volume(*volume), context.with("volume-number", "number", volume))}
                {link(Route::Volume.url_of(*volume), context.text("volume-to-do"))}
                {action
                    .map(|action| link(
                        Route::Action.url_of(action),
                        context.text("history-see-or-undo"),
                    ))}
            </p>
        }
        .into_any(),
        UploadProgress::Failed(cause) => view! {
            <p class="error" role="alert">
                {context.tell(cause)}
            </p>
            <p>{link(Route::Uploads.url(), context.text("upload-another"))}</p>
        }
        .into_any(),
        UploadProgress::Waiting => ().into_any(),
    };
    Page::titled(name.to_owned(), body)
}
