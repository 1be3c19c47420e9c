//! The routes for the list of persons and for each person's page.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};
use std::time::Duration;

use axum::Extension;
use axum::extract::Path;
use axum::response::{Html, IntoResponse};
use bmj_app::pages::persons::{self, Profile, Selection};
use bmj_app::{PageContext, links};
use bmj_model::{Count, Dismissal, Filter, Hit, Results, Role, Search};
use bmj_search::{Counting, Index};
use bmj_text::Typed;

use super::record::moved;
use super::{page_number, typed};
use crate::web::error::HttpResult;
use crate::web::{AppState, HttpError};

const WORKS_IN_A_ROLE: usize = 100;
const VALUES_OF_A_FACET: usize = 10;
const DISMISSALS_TIMEOUT: Duration = Duration::from_millis(200);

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
            let mut listed = Vec::from_iter(&super::lists::directory(context, index).persons);
            let typed = Typed::new(&context.parameter("q"));
            if !typed.is_empty() {
                listed.retain(|person| {
                    index.authorities.person(&person.name).map_or_else(
                        || typed.is_in(&person.name),
                        |known| known.forms().any(|form| typed.is_in(form)),
                    )
                });
            }
            Ok(persons::among(context, &listed, chosen))
        })
        .await
}

/// The person's works, grouped by role. Roles without works are left out.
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

fn profile(index: &Index, name: &str, dismissed: &HashSet<Dismissal>) -> HttpResult<Profile> {
    let mut co_authors: BTreeMap<&str, usize> = BTreeMap::new();
    let written = index.all_hits(&Search::filtered(Filter::Credit(
        Role::Author,
        name.to_owned(),
    )))?;
    for Hit { record, .. } in &written {
        let others = record
            .authors
            .iter()
            .map(|other| index.authorities.preferred_form(record.full_name(other)));
        others
            .filter(|other| *other != name)
            .for_each(|other| *co_authors.entry(other).or_default() += 1);
    }
    let mut co_authors = Vec::from_iter(co_authors.into_iter().map(|(other, count)| Count {
        value: other.to_owned(),
        count,
    }));
    co_authors.sort_by_key(|other| Reverse(other.count));
    let pairs = index
        .alike_persons()
        .into_iter()
        .map(|alike| alike.pair.map(|person| person.name.as_str()));
    let like_names = pairs
        .filter(|pair| {
            pair.contains(&name) && !dismissed.contains(&Dismissal::of(pair[0], pair[1]))
        })
        .flatten();
    let all = Search {
        limit: 0,
        ..Search::filtered(Filter::Person(name.to_owned()))
    };
    Ok(Profile {
        facets: index
            .search(&all, Counting::Facets(VALUES_OF_A_FACET))?
            .facets,
        co_authors,
        like_names: like_names
            .filter(|other| *other != name)
            .map(str::to_owned)
            .collect(),
    })
}

pub async fn person(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
    Path(name): Path<String>,
) -> HttpResult {
    let name = bmj_export::name_in_path(&name);
    let person = state.index().await?.authorities.person_or_form(&name);
    if person.name != name {
        return Ok(moved(links::person(&person.name)));
    }
    // If the database is slow or down, the page is served anyway. It may then suggest similar names
    // that editors have dismissed.
    let dismissed = tokio::time::timeout(DISMISSALS_TIMEOUT, state.catalog.dismissals())
        .await
        .ok()
        .and_then(Result::ok)
        .unwrap_or_default();
    let page = state.page(context, move |context, index| {
        match works_by_role(index, &name, WORKS_IN_A_ROLE)? {
            works if works.is_empty() && index.authorities.person(&name).is_none() => {
                Err(HttpError::no_such_page())
            }
            works => Ok(persons::with_profile(
                context,
                &person,
                &works,
                &profile(index, &name, &dismissed)?,
            )),
        }
    });
    Ok(page.await?.into_response())
}
