//! Recognises the organisations among the names that an editor adds to a record.

use std::collections::HashSet;

use bmj_app::admin::record::{NAME_SORT, PERSON, REVIEW};
use bmj_model::Record;
use bmj_text::tidy;

use super::request::AdminRequest;
use crate::web::error::HttpResult;

/// The form's field that lists the recognised names. A reviewer has no control that could say so.
pub const RECOGNISED: &str = "organisation";

/// Marks each of the form's names as an organisation's if another record does. A name that `base` has already is left
/// alone, so that an editor can still say that it is a person's.
pub async fn recognise(request: &mut AdminRequest, base: &Record) -> HttpResult<()> {
    let form = &request.form;
    let reviewers = form.all(REVIEW[0]).flat_map(|names| names.split(';'));
    let mut added = HashSet::<String>::from_iter(form.all(PERSON[0]).chain(reviewers).map(tidy));
    added.retain(|name| !name.is_empty() && base.credits().all(|(_, stored)| stored != name));
    if added.is_empty() {
        return Ok(());
    }
    let known = request.state.compute(move |index| {
        let mut known = HashSet::new();
        for name in added {
            if index.is_organisation(&name)? {
                known.insert(name);
            }
        }
        Ok(known)
    });
    let (known, form) = (known.await?, &mut request.form);
    let rows = Vec::from_iter(form.all(PERSON[0]).map(|name| known.contains(&tidy(name))));
    let sorts = form.values.iter_mut().filter(|(name, _)| name == NAME_SORT);
    for ((_, sort), _) in sorts.zip(rows).filter(|(_, is_known)| *is_known) {
        "body".clone_into(sort);
    }
    known.iter().for_each(|name| form.push(RECOGNISED, name));
    Ok(())
}
