//! The routes that start, describe, renumber and publish volumes.

use std::sync::Arc;

use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::Form;
use bmj_app::admin::volumes::{self, ToDo};
use bmj_model::{Class, Edit, EditorFilter, Filing, Filter, Record, Search, Sort, Volume};
use bmj_search::Index;

use super::request::{AdminRequest, Confirmation};
use super::suggestions::{open_duplicates, open_names};
use super::values;
use crate::web::HttpError;
use crate::web::error::HttpResult;

/// All the volume's records, in the order of their numbers.
pub fn records_of(index: &Index, volume: u32) -> HttpResult<Vec<Record>> {
    Ok(index.records(&index.all(&Search {
        sort: Sort::Number,
        ..Search::filtered(Filter::Volume(volume))
    })?)?)
}

pub fn existing(request: &AdminRequest, number: u32) -> HttpResult<Volume> {
    request
        .context
        .authorities
        .volumes
        .get(&number)
        .cloned()
        .ok_or_else(HttpError::no_such_page)
}

fn copied_classes(request: &AdminRequest) -> Vec<Class> {
    let from = values::number(&request.form, "from").unwrap_or(0);
    request
        .context
        .authorities
        .classes_of(from)
        .cloned()
        .collect()
}

pub async fn list(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    if request.is_post {
        let number = values::number(&request.form, "volume");
        let next = volumes::url_of(number.clone().unwrap_or(0));
        let edit = number.map(|number| {
            Edit::AddVolume(
                Volume {
                    number,
                    period: request.form.text("period"),
                    ..Volume::default()
                },
                copied_classes(&request),
            )
        });
        if let Some(answer) = request
            .carry_out(edit, Confirmation::Never, |_| next)
            .await?
        {
            return Ok(answer);
        }
    }
    let next = request
        .context
        .authorities
        .volumes
        .keys()
        .last()
        .map_or(1, |last| last + 1);
    request.add_defaults(Form::of([("volume", next.to_string())]));
    request
        .show(|context, form, index| Ok(volumes::list(context, form, index.directory())))
        .await
}

pub async fn volume(
    Extension(mut request): Extension<AdminRequest>,
    Path(number): Path<u32>,
) -> HttpResult {
    let stored = existing(&request, number)?;
    if request.is_post {
        let (edit, confirmation) = match request.command() {
            "copy" => (
                values::number(&request.form, "from")
                    .map(|_| Edit::AddClasses(number, copied_classes(&request))),
                Confirmation::Never,
            ),
            "renumber" => (Ok(Edit::RenumberVolume(number)), Confirmation::Always),
            "publish" => (Ok(Edit::PublishVolume(number)), Confirmation::Always),
            _ => (
                Ok(Edit::SaveVolume(Volume {
                    title: request.form.text("title"),
                    period: request.form.text("period"),
                    ..stored.clone()
                })),
                Confirmation::Never,
            ),
        };
        if let Some(answer) = request
            .carry_out(edit, confirmation, |_| volumes::url_of(number))
            .await?
        {
            return Ok(answer);
        }
    }
    request.add_defaults(Form::of([
        ("title", stored.title.clone()),
        ("period", stored.period.clone()),
    ]));
    let has_fixed_addresses = request
        .state
        .catalog
        .has_published_addresses(number)
        .await?;
    let (dismissed, authorities) = (
        request.state.catalog.dismissals().await?,
        Arc::clone(&request.context.authorities),
    );
    request
        .show(move |context, form, index| {
            let mut records = records_of(index, number)?;
            records.sort_by(|a, b| a.number_order().cmp(&b.number_order()));
            let count = |is_left: &dyn Fn(&Record) -> bool| {
                records.iter().filter(|record| is_left(record)).count()
            };
            let outside = EditorFilter {
                is_outside_period: true,
                ..EditorFilter::default()
            };
            let to_do = ToDo {
                records: records.len(),
                doubtful: count(&|record| !record.warnings.is_empty()),
                unclassified: count(&|record| record.classes.is_empty()),
                duplicates: open_duplicates(index, &dismissed, Some(number))?.len(),
                unjoined_names: open_names(index, &dismissed, Some(number))?.len(),
                outside_period: count(&|record| outside.admits(record, &authorities)),
                is_in_order: records
                    .iter()
                    .zip(1..)
                    .all(|(record, number)| record.number_order() == (number, ""))
                    && records
                        .iter()
                        .map(|record| Filing::of(record, &authorities))
                        .is_sorted(),
            };
            Ok(volumes::steps(
                context,
                form,
                &stored,
                &to_do,
                has_fixed_addresses,
            ))
        })
        .await
}
