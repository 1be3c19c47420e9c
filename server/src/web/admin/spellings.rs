//! The route that shows similar spellings, and merges them.

use std::collections::BTreeMap;

use axum::Extension;
use bmj_app::admin::{Form, spellings};
use bmj_model::{Bulk, Edit, Filter, Message, Record, RecordField, RecordId, Search};
use bmj_search::Index;

use super::request::{AdminRequest, Confirmation};
use crate::web::error::HttpResult;
use crate::web::routes::{page_number, typed};

/// The records that have one of the spellings.
fn with_spellings(
    index: &Index,
    field: RecordField,
    volume: Option<u32>,
    spellings: &BTreeMap<String, String>,
) -> HttpResult<Vec<RecordId>> {
    let has_one = |record: &Record| match field {
        RecordField::Source => record
            .periodicals()
            .any(|name| spellings.contains_key(name)),
        _ => spellings.contains_key(&record.text_of(field)),
    };
    let all = index.all(&Search {
        filters: Vec::from_iter(volume.map(Filter::Volume)),
        ..Search::default()
    })?;
    super::records::passing(index, all, has_one)
}

pub async fn spellings(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    let field = typed(&request.context, "of", |key| {
        spellings::FIELDS
            .into_iter()
            .find(|field| field.key() == key)
    })?
    .unwrap_or(spellings::FIELDS[0]);
    let volume = typed(&request.context, "volume", RecordId::parse_number)?;
    if request.is_post {
        let pairs: BTreeMap<String, String> = spellings::chosen(&request.form)
            .into_iter()
            .filter(|(old, new)| old != new)
            .collect();
        let edit = if pairs.values().any(String::is_empty) {
            Err(Message::new("error-no-new-spelling"))
        } else {
            Ok(request
                .state
                .compute(move |index| {
                    Ok(Edit::Bulk(
                        with_spellings(index, field, volume, &pairs)?,
                        Bulk::Respell(field, pairs),
                    ))
                })
                .await?)
        };
        let here = request.context.here_with("done", "");
        if let Some(answer) = request
            .carry_out(edit, Confirmation::Always, |_| here)
            .await?
        {
            return Ok(answer);
        }
    }
    request.add_defaults(Form::decoded(request.context.query.as_bytes()));
    request
        .show(move |context, form, index| {
            Ok(spellings::page(
                context,
                form,
                &index.alike_values(field, volume)?,
                page_number(context)?,
            ))
        })
        .await
}
