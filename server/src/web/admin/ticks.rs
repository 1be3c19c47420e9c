//! Carries out an edit of the ticked items of a list, and keeps the ticks if the list is drawn again.

use axum::response::Response;
use bmj_model::Edit;

use super::request::{AdminRequest, Confirmation};
use super::values::Checked;
use crate::web::error::HttpResult;

/// The names of the checkboxes whose values are addresses, with tabs between them.
const WITH_ADDRESSES: [&str; 2] = ["record", "pair"];

/// Prepares the form for a list that shows today's state. If a draft has been renumbered meanwhile, the
/// ticks stay with their works.
pub async fn bring_up_to_date(request: &mut AdminRequest) -> HttpResult<()> {
    let since = request
        .state
        .catalog
        .renumberings_since(request.seen().unwrap_or(i64::MAX))
        .await?;
    let address = |text: &str| {
        text.parse()
            .map_or(text.to_owned(), |id| since.address(id).to_string())
    };
    for (name, value) in &mut request.form.values {
        if WITH_ADDRESSES.contains(&name.as_str()) {
            *value = Vec::from_iter(value.split('\t').map(address)).join("\t");
        }
    }
    request.form.set("seen", request.position());
    Ok(())
}

/// Like [`AdminRequest::carry_out`], and leads back to the list.
pub async fn carry_out(
    request: &mut AdminRequest,
    edit: Checked<Edit>,
    confirmation: Confirmation,
) -> HttpResult<Option<Response>> {
    let here = request.context.here_with("done", "");
    let answer = request.carry_out(edit, confirmation, |_| here).await?;
    if answer.is_none() {
        bring_up_to_date(request).await?;
    }
    Ok(answer)
}
