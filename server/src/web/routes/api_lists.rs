//! The API's lists of persons, classes, volumes and periodicals.

use std::collections::{BTreeMap, HashSet};

use axum::extract::{Path, State};
use axum::{Extension, Json};
use bmj_app::{PageContext, search_parameters};
use bmj_model::{ClassId, Field, Filter, Listed, RecordId, Search};
use bmj_search::Index;
use serde::Serialize;
use utoipa::ToSchema;

use super::{parameter, typed};
use crate::web::error::{ErrorJson, HttpResult};
use crate::web::{AppState, HttpError};

const MAX_PERSONS_FOUND: usize = 1_000;

fn non_empty(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| text.to_owned())
}

#[derive(Serialize, ToSchema)]
pub struct Person {
    /// The preferred form. Search with `person=`.
    name: String,
    aliases: Vec<String>,
    born: Option<i32>,
    died: Option<i32>,
    /// Addresses by register: Wikidata, VIAF, ORCID, CONOR.
    identifiers: BTreeMap<&'static str, String>,
    /// How many works and reviews, by role.
    roles: BTreeMap<&'static str, usize>,
}

impl Person {
    fn of(index: &Index, listed: &Listed) -> Person {
        let person = index.authorities.person_or_form(&listed.name);
        let identifiers = person
            .identifiers()
            .map(|(register, _, url)| (register, url))
            .collect();
        let roles = listed
            .by_role
            .iter()
            .map(|(role, count)| (role.word(), *count))
            .collect();
        Person {
            name: person.name,
            aliases: person.aliases,
            born: person.born,
            died: person.died,
            identifiers,
            roles,
        }
    }
}

#[derive(Serialize, ToSchema)]
pub struct Persons {
    total: usize,
    persons: Vec<Person>,
}

/// The persons, in alphabetical order
#[utoipa::path(get, path = "/api/v1/persons", tag = "lists",
    params(("q" = Option<String>, Query, description = "Words of a name, in any script"), ("page" = Option<u32>, Query, minimum = 1), ("limit" = Option<u32>, Query, maximum = 200)),
    responses((status = 200, description = "A page of persons", body = Persons), (status = 400, description = "A bad parameter", body = ErrorJson))
)]
pub async fn persons(
    State(state): State<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Json<Persons>> {
    let (paging, words) = (
        search_parameters::parse(&context.query)?,
        parameter(&context, "q"),
    );
    state
        .compute(move |index| {
            let named = words
                .map(|words| index.persons_named(&words, Field::Person, MAX_PERSONS_FOUND))
                .transpose()?;
            let named = named.map(|named| {
                named
                    .into_iter()
                    .map(|count| count.value)
                    .collect::<HashSet<_>>()
            });
            let found: Vec<&Listed> = index
                .directory()
                .persons
                .iter()
                .filter(|listed| {
                    named
                        .as_ref()
                        .is_none_or(|named| named.contains(&listed.name))
                })
                .collect();
            let persons = found
                .iter()
                .skip(paging.offset())
                .take(paging.limit)
                .map(|listed| Person::of(index, listed))
                .collect();
            Ok(Json(Persons {
                total: found.len(),
                persons,
            }))
        })
        .await
}

/// One person, by any form of the name
#[utoipa::path(get, path = "/api/v1/persons/{name}", tag = "lists", params(("name" = String, Path)),
    responses((status = 200, description = "The person", body = Person), (status = 404, description = "There is none", body = ErrorJson))
)]
pub async fn person(
    State(state): State<AppState>,
    Path(name): Path<String>,
) -> HttpResult<Json<Person>> {
    let name = bmj_export::name_in_path(&name);
    state
        .compute(move |index| {
            let listed = index
                .directory()
                .persons
                .iter()
                .find(|listed| listed.name == index.authorities.preferred_form(&name));
            listed
                .map(|listed| Json(Person::of(index, listed)))
                .ok_or_else(HttpError::no_such_page)
        })
        .await
}

#[derive(Serialize, ToSchema)]
pub struct Class {
    /// Search with `class=`.
    #[schema(example = "2/2.5")]
    id: String,
    volume: u32,
    code: String,
    name: String,
    name_en: Option<String>,
    parent: Option<String>,
    /// In this volume, with those of the classes below it.
    records: usize,
}

impl Class {
    fn of(index: &Index, class: &bmj_model::Class) -> HttpResult<Class> {
        let (volume, id) = (class.volume, class.id());
        let parent = index
            .authorities
            .class_path(volume, &class.code)
            .iter()
            .nth_back(1)
            .map(|parent| parent.id().to_string());
        let records = index.count(&Search {
            filters: vec![Filter::Volume(volume), Filter::Class(id.clone())],
            ..Search::default()
        })?;
        Ok(Class {
            id: id.to_string(),
            volume,
            code: class.code.to_string(),
            name: class.name.clone(),
            name_en: non_empty(&class.name_en),
            parent,
            records,
        })
    }
}

#[derive(Serialize, ToSchema)]
pub struct Classes {
    classes: Vec<Class>,
}

/// The classes, by volume and code
#[utoipa::path(get, path = "/api/v1/classes", tag = "lists", params(("volume" = Option<u32>, Query)),
    responses((status = 200, description = "All of them", body = Classes))
)]
pub async fn classes(
    State(state): State<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Json<Classes>> {
    let volume = typed(&context, "volume", RecordId::parse_number)?;
    state
        .compute(move |index| {
            let wanted = index
                .authorities
                .classes()
                .filter(|class| volume.is_none_or(|volume| class.volume == volume));
            Ok(Json(Classes {
                classes: wanted
                    .map(|class| Class::of(index, class))
                    .collect::<HttpResult<_>>()?,
            }))
        })
        .await
}

/// One class
#[utoipa::path(get, path = "/api/v1/classes/{volume}/{code}", tag = "lists", params(("volume" = u32, Path), ("code" = String, Path)),
    responses((status = 200, description = "The class", body = Class), (status = 404, description = "There is none", body = ErrorJson))
)]
pub async fn class(
    State(state): State<AppState>,
    Path((volume, code)): Path<(u32, String)>,
) -> HttpResult<Json<Class>> {
    let id = ClassId {
        volume,
        code: code.parse().map_err(|()| HttpError::no_such_page())?,
    };
    state
        .compute(move |index| {
            Class::of(
                index,
                index
                    .authorities
                    .class(id.volume, &id.code)
                    .ok_or_else(HttpError::no_such_page)?,
            )
            .map(Json)
        })
        .await
}

#[derive(Serialize, ToSchema)]
pub struct Volume {
    /// Search with `volume=`.
    number: u32,
    title: Option<String>,
    period: Option<String>,
    records: usize,
}

impl Volume {
    fn of(index: &Index, volume: &bmj_model::Volume) -> Volume {
        let records = index
            .directory()
            .volumes
            .get(&volume.number)
            .copied()
            .unwrap_or(0);
        Volume {
            number: volume.number,
            title: non_empty(&volume.title),
            period: non_empty(&volume.period),
            records,
        }
    }
}

#[derive(Serialize, ToSchema)]
pub struct Volumes {
    volumes: Vec<Volume>,
}

/// The volumes
#[utoipa::path(get, path = "/api/v1/volumes", tag = "lists", responses((status = 200, description = "All of them", body = Volumes)))]
pub async fn volumes(State(state): State<AppState>) -> HttpResult<Json<Volumes>> {
    state
        .compute(|index| {
            Ok(Json(Volumes {
                volumes: index
                    .authorities
                    .volumes
                    .values()
                    .map(|volume| Volume::of(index, volume))
                    .collect(),
            }))
        })
        .await
}

/// One volume
#[utoipa::path(get, path = "/api/v1/volumes/{number}", tag = "lists", params(("number" = u32, Path)),
    responses((status = 200, description = "The volume", body = Volume), (status = 404, description = "There is none", body = ErrorJson))
)]
pub async fn volume(
    State(state): State<AppState>,
    Path(number): Path<u32>,
) -> HttpResult<Json<Volume>> {
    state
        .compute(move |index| {
            index
                .authorities
                .volumes
                .get(&number)
                .map(|volume| Json(Volume::of(index, volume)))
                .ok_or_else(HttpError::no_such_page)
        })
        .await
}

#[derive(Serialize, ToSchema)]
pub struct Periodical {
    /// A record's `source`. Search with `periodical=`.
    name: String,
    title: String,
    issn: Option<String>,
    /// Articles and reviews.
    records: usize,
}

#[derive(Serialize, ToSchema)]
pub struct Periodicals {
    periodicals: Vec<Periodical>,
}

/// The periodicals, in alphabetical order
#[utoipa::path(get, path = "/api/v1/periodicals", tag = "lists", responses((status = 200, description = "All of them", body = Periodicals)))]
pub async fn periodicals(State(state): State<AppState>) -> HttpResult<Json<Periodicals>> {
    state
        .compute(|index| {
            let periodicals = index
                .directory()
                .periodicals
                .iter()
                .map(|counted| Periodical {
                    name: counted.value.clone(),
                    title: index
                        .authorities
                        .periodical_title(&counted.value)
                        .to_owned(),
                    issn: index
                        .authorities
                        .periodicals
                        .get(&counted.value)
                        .and_then(|listed| non_empty(&listed.issn)),
                    records: counted.count,
                });
            Ok(Json(Periodicals {
                periodicals: periodicals.collect(),
            }))
        })
        .await
}
