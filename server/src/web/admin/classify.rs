//! The route that gives one record after another its class.

use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::classify::{self, Turn};
use bmj_model::{Bulk, ClassId, Edit, Message, RecordId};

use super::request::{AdminRequest, Confirmation};
use super::values::{self, Checked};
use super::volumes;
use crate::web::error::HttpResult;
use crate::web::routes::typed;

const SUGGESTED: usize = 3;

fn read(request: &AdminRequest) -> Checked<(RecordId, ClassId)> {
    let id: RecordId = values::parsed(&request.form, "record", "2/1107")?;
    let code = values::parsed(&request.form, "class", "2.5")?;
    let class = request.context.authorities.class(id.volume, &code);
    Ok((
        id,
        class
            .ok_or(Message::new("error-no-such-class").with("code", code))?
            .id(),
    ))
}

pub async fn classify(
    Extension(mut request): Extension<AdminRequest>,
    Path(volume): Path<u32>,
) -> HttpResult {
    volumes::existing(&request, volume)?;
    if request.is_post {
        let chosen = read(&request);
        let next = classify::url_after(volume, chosen.as_ref().map_or(0, |(id, _)| id.number));
        let edit = chosen.map(|(id, class)| {
            Edit::Bulk(
                vec![id],
                Bulk::Class {
                    old: None,
                    new: Some(class),
                },
            )
        });
        if let Some(answer) = request
            .carry_out(edit, Confirmation::Never, |_| next)
            .await?
        {
            return Ok(answer);
        }
        request.form.set("seen", request.position());
    }
    let after = typed(&request.context, "after", |number| {
        number.parse::<u32>().ok()
    })?
    .unwrap_or(0);
    request
        .show(move |context, form, index| {
            let mut left = volumes::records_of(index, volume)?;
            left.retain(|record| record.classes.is_empty());
            let record = left
                .iter()
                .find(|record| record.number > after)
                .or(left.first());
            let suggested = record
                .map(|record| index.likely_classes(record, SUGGESTED))
                .transpose()?
                .unwrap_or_default();
            let turn = record.map(|record| Turn {
                record,
                suggested: &suggested,
                left: left.len(),
            });
            Ok(classify::page(context, form, volume, turn.as_ref()))
        })
        .await
}
