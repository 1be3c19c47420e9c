//! The form that takes a file, or pasted references.

use leptos::prelude::*;

use crate::admin::form::{Faults, Fields, Form, button, buttons};
use crate::admin_routes::Route;
use crate::parts::controls::{CsrfToken, once};
use crate::{Page, PageContext};

/// The page on which an editor picks a file to import.
pub fn choose(context: &PageContext, form: &Form) -> Page {
    let fields = Fields { context, form };
    // One form serves both ways, so that they share the volume. Pasting needs no file.
    let read_pasted = view! {
        <button name="do" value="paste" class="primary" formnovalidate>
            {context.text("upload-preview-pasted")}
        </button>
    };
    let body = view! {
        <p class="column">{context.text("upload-introduction")}</p>
        <Faults context form />
        <form method="post" action=Route::Uploads.url() enctype="multipart/form-data">
            <CsrfToken context />
            {once()}
            <div class="fields">
                {fields.field("volume", "upload-volume").text()} <div class="half">
                    <label for="file">{context.text("upload-file")}</label>
                    <input id="file" type="file" name="file" required />
                </div> {buttons(button(context, "save", "upload-preview"))}
            </div>
            <h2>{context.text("upload-paste-title")}</h2>
            <div class="fields">
                {fields.field("pasted", "upload-pasted").lines(10)} {buttons(read_pasted)}
            </div>
        </form>
    };
    Page::titled(context.text("admin-upload"), body)
}
