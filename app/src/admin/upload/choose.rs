//! The form that takes a file, or pasted references.

use leptos::prelude::*;

use crate::admin::form::{Faults, Fields, Form, button, buttons};
use crate::admin_routes::Route;
use crate::parts::controls::{CsrfToken, hidden};
use crate::{Page, PageContext};

/// The page on which an editor picks a file to import.
pub fn choose(context: &PageContext, form: &Form) -> Page {
    let fields = Fields { context, form };
    let body = view! {
        <p class="column">{context.text("upload-introduction")}</p>
        <Faults context form />
        <form method="post" action=Route::Uploads.url() enctype="multipart/form-data">
            <CsrfToken context />
            <div class="fields">
                <div class="half">
                    <label for="file">{context.text("upload-file")}</label>
                    <input id="file" type="file" name="file" required />
                </div>
                {fields.field("volume", "upload-volume").text()}
                {buttons(button(context, "save", "upload-preview"))}
            </div>
        </form>
        <h2>{context.text("upload-paste-title")}</h2>
        {fields
            .form((
                fields.field("pasted", "upload-pasted").lines(10),
                hidden("volume", form.get("volume")),
                buttons(button(context, "save", "upload-preview-pasted")),
            ))}
    };
    Page::titled(context.text("admin-upload"), body)
}
