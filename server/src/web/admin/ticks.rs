//! Carries out an edit of the ticked items of a list, and keeps the ticks if the edit is refused.

use axum::response::Response;
use bmj_model::Edit;

use super::request::{AdminRequest, Confirmation, Refusal};
use super::values::Checked;
use crate::web::error::HttpResult;

/// Like [`AdminRequest::carry_out`], and leads back to the list. `field` is the name of the list's checkboxes.
pub async fn carry_out(
    request: &mut AdminRequest,
    edit: Checked<Edit>,
    confirmation: Confirmation,
    field: &str,
) -> HttpResult<Option<Response>> {
    let (here, reaches_the_catalogue) = (request.context.here_with("done", ""), edit.is_ok());
    let answer = request.carry_out(edit, confirmation, |_| here).await?;
    if answer.is_none() && reaches_the_catalogue {
        // After a renumbering, the ticked addresses belong to other works.
        let form = &mut request.form;
        let is_renumbered = form
            .faults
            .iter()
            .any(|it| it.key == "error-renumbered-meanwhile");
        if is_renumbered || request.refusal == Some(Refusal::Overtaken) {
            form.values.retain(|(name, _)| name != field);
        }
        request.form.set("seen", request.position());
    }
    Ok(answer)
}
