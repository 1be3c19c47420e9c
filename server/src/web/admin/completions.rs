//! The route that suggests values while an editor types in a field.

use std::collections::HashSet;

use axum::response::IntoResponse;
use axum::{Extension, Json};
use bmj_app::PageContext;
use bmj_app::search_parameters::bad_parameter;
use bmj_model::{Count, Field, RecordField, RecordId};
use bmj_search::Index;
use bmj_text::Typed;
use serde::Serialize;

use super::request::AdminRequest;
use crate::web::error::HttpResult;
use crate::web::routes::{parameter, typed};

const MOST_OFFERED: usize = 8;

#[derive(Serialize)]
struct Completion {
    /// What goes into the field. A class is given by its volume and code.
    value: String,
    label: String,
    detail: String,
    is_organisation: bool,
}

fn classes(context: &PageContext, text: &str) -> HttpResult<Vec<Completion>> {
    let (volume, words) = (
        typed(context, "volume", RecordId::parse_number)?,
        Typed::new(text),
    );
    let is_a_code = text.starts_with(|c: char| c.is_ascii_digit());
    let mut found = Vec::new();
    for class in context
        .authorities
        .classes()
        .filter(|class| volume.is_none_or(|volume| class.volume == volume))
    {
        let path = context.authorities.class_path(class.volume, &class.code);
        let names = Vec::from_iter(
            path.iter()
                .flat_map(|class| [class.name.as_str(), &class.name_en]),
        )
        .join(" ");
        let is_listed =
            volume.is_some() || *context.authorities.joined_class(&class.id()) == class.id();
        if is_listed
            && if is_a_code {
                class.heading().starts_with(text)
            } else {
                words.is_in(&names)
            }
        {
            let detail = path
                .first()
                .filter(|_| path.len() > 1)
                .map_or("", |top| context.class_name(top))
                .to_owned();
            found.push((
                !words.is_in(&[class.name.as_str(), &class.name_en].join(" ")),
                Completion {
                    value: class.id().to_string(),
                    label: context.class_heading(class),
                    detail,
                    is_organisation: false,
                },
            ));
        }
    }
    found.sort_by_key(|(matches_only_an_ancestor, _)| *matches_only_an_ancestor);
    Ok(found
        .into_iter()
        .map(|(_, class)| class)
        .take(MOST_OFFERED)
        .collect())
}

fn offered(context: &PageContext, index: &Index) -> HttpResult<Vec<Completion>> {
    let [text, of] = ["q", "field"].map(|name| parameter(context, name).unwrap_or_default());
    let (words, authorities) = (Typed::new(&text), &context.authorities);
    let mut counts = match RecordField::from_key(&of) {
        _ if words.is_empty() => Vec::new(),
        Some(field @ (RecordField::Source | RecordField::Place | RecordField::Publisher)) => {
            index.values_of(field, None)?
        }
        _ if of == "class" => return classes(context, &text),
        _ if of == "person" => index.persons_named(&text, Field::Person, MOST_OFFERED)?,
        _ => return Err(bad_parameter("field", &of).into()),
    };
    let label = |value: &str| match authorities.periodical_title(value) {
        title if of == "source" && title != value => format!("{value} – {title}"),
        _ => value.to_owned(),
    };
    if of == "source" {
        let used = HashSet::<&String>::from_iter(counts.iter().map(|used| &used.value));
        let unused = authorities
            .periodicals
            .keys()
            .filter(|name| !used.contains(name));
        let unused = Vec::from_iter(unused.map(|name| Count {
            value: name.clone(),
            count: 0,
        }));
        counts.extend(unused);
    }
    let matching = counts
        .into_iter()
        .filter(|count| of == "person" || words.is_in(&label(&count.value)));
    let completion = |Count { value, count }| {
        Ok(Completion {
            label: label(&value),
            detail: count.to_string(),
            is_organisation: of == "person" && index.is_organisation(&value)?,
            value,
        })
    };
    matching.take(MOST_OFFERED).map(completion).collect()
}

pub async fn completions(Extension(request): Extension<AdminRequest>) -> HttpResult {
    let AdminRequest { state, context, .. } = request;
    state
        .compute(move |index| Ok(Json(offered(&context, index)?).into_response()))
        .await
}
