//! The routes for the list of persons and for each person's page.

use axum::Extension;
use axum::extract::Path;
use axum::response::{Html, IntoResponse};
use bmj_app::pages::persons::{self, Selection};
use bmj_app::{PageContext, links};
use bmj_model::{Filter, Results, Role, Search};
use bmj_search::{Counting, Index};

use super::record::moved;
use super::{page_number, typed};
use crate::web::error::HttpResult;
use crate::web::{AppState, HttpError};

const WORKS_IN_A_ROLE: usize = 100;

pub async fn list(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    let chosen = Selection {
        role: typed(&context, "role", Role::from_word)?,
        letter: typed(&context, "letter", |letter| {
            letter.to_uppercase().parse().ok()
        })?,
        page: page_number(&context)?,
    };
    state
        .page(context, move |context, index| {
            Ok(persons::persons(context, index.directory(), chosen))
        })
        .await
}

/// The roles in which the person has works.
pub fn works_by_role(index: &Index, name: &str, limit: usize) -> HttpResult<Vec<(Role, Results)>> {
    let mut works = Vec::new();
    for role in Role::ALL {
        let results = index.search(
            &Search {
                limit,
                ..persons::works_of(Filter::Credit(*role, name.to_owned()))
            },
            Counting::Nothing,
        )?;
        works.extend((results.total > 0).then_some((*role, results)));
    }
    Ok(works)
}

pub async fn person(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
    Path(name): Path<String>,
) -> HttpResult {
    let person = state.index().await?.authorities.person_or_form(&name);
    if person.name != name {
        return Ok(moved(links::person(&person.name)));
    }
    let page = state.page(context, move |context, index| {
        match works_by_role(index, &name, WORKS_IN_A_ROLE)? {
            works if works.is_empty() && index.authorities.person(&name).is_none() => {
                Err(HttpError::no_such_page())
            }
            works => Ok(persons::person(context, &person, &works)),
        }
    });
    Ok(page.await?.into_response())
}
