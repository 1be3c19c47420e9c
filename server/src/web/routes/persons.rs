use axum::Extension;
use axum::extract::{Path, State};
use axum::response::{Html, IntoResponse};
use bmj_app::pages::persons::{self, Selection};
use bmj_app::{Visit, links};
use bmj_model::{Filter, Results, Role, Search};
use bmj_search::{Counting, Index};

use super::record::moved;
use super::{page_number, typed};
use crate::web::failure::Answer;
use crate::web::{Failure, Site};

const WORKS_IN_A_ROLE: usize = 100;

pub async fn list(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer<Html<String>> {
    let chosen = Selection {
        role: typed(&visit, "role", Role::from_word)?,
        letter: typed(&visit, "letter", |letter| letter.to_uppercase().parse().ok())?,
        page: page_number(&visit)?,
    };
    site.page(visit, move |visit, index| Ok(persons::persons(visit, index.directory(), chosen))).await
}

/// The roles in which the person has works.
pub fn works_by_role(index: &Index, name: &str, limit: usize) -> Answer<Vec<(Role, Results)>> {
    let mut works = Vec::new();
    for role in Role::ALL {
        let results = index.search(
            &Search { limit, ..persons::works_of(Filter::Credit(*role, name.to_owned())) },
            Counting::Nothing,
        )?;
        works.extend((results.total > 0).then_some((*role, results)));
    }
    Ok(works)
}

pub async fn person(State(site): State<Site>, Extension(visit): Extension<Visit>, Path(name): Path<String>) -> Answer {
    let person = site.index().await?.authorities.person_or_form(&name);
    if person.name != name {
        return Ok(moved(links::person(&person.name)));
    }
    let page = site.page(visit, move |visit, index| match works_by_role(index, &name, WORKS_IN_A_ROLE)? {
        works if works.is_empty() && index.authorities.person(&name).is_none() => Err(Failure::no_such_page()),
        works => Ok(persons::person(visit, &person, &works)),
    });
    Ok(page.await?.into_response())
}
