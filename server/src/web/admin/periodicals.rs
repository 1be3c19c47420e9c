//! The routes that add, change, merge and delete periodicals.

use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::{Form, periodicals};
use bmj_app::admin_routes::Route;
use bmj_model::{Edit, Periodical};

use super::request::{AdminRequest, Confirmation};
use super::values::{self, Checked};
use crate::web::error::HttpResult;
use crate::web::routes::page_number;

fn read(form: &Form, stored: &Periodical) -> Checked<Periodical> {
    Ok(Periodical {
        abbreviation: values::required(form, "abbreviation")?,
        title: form.text("title"),
        issn: values::text(form, "issn", &stored.issn)?,
    })
}

pub async fn list(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    if request.is_post {
        let edit = read(&request.form, &Periodical::default()).map(Edit::AddPeriodical);
        if let Some(answer) = request
            .carry_out(edit, Confirmation::IfItReachesRecords, |_| {
                Route::Periodicals.url()
            })
            .await?
        {
            return Ok(answer);
        }
    }
    request
        .show(|context, form, index| {
            Ok(periodicals::list(
                context,
                form,
                index.directory(),
                page_number(context)?,
            ))
        })
        .await
}

pub async fn periodical(
    Extension(mut request): Extension<AdminRequest>,
    Path(name): Path<String>,
) -> HttpResult {
    let name = bmj_text::tidy(&name);
    let stored = request
        .context
        .authorities
        .periodicals
        .get(&name)
        .cloned()
        .unwrap_or_default();
    if request.is_post {
        let (edit, confirmation) = match request.command() {
            "merge" => (
                values::required(&request.form, "into").map(|kept| Edit::MergePeriodical {
                    merged: name.clone(),
                    kept,
                }),
                Confirmation::Always,
            ),
            "delete" => (
                Ok(Edit::DeletePeriodical(name.clone())),
                Confirmation::Always,
            ),
            _ => (
                read(&request.form, &stored).map(|new| Edit::SavePeriodical(name.clone(), new)),
                Confirmation::IfItReachesRecords,
            ),
        };
        if let Some(answer) = request
            .carry_out(edit, confirmation, |_| Route::Periodicals.url())
            .await?
        {
            return Ok(answer);
        }
    }
    request.add_defaults(Form::of([
        ("abbreviation", name.clone()),
        ("title", stored.title),
        ("issn", stored.issn),
    ]));
    request
        .show(move |context, form, _| Ok(periodicals::periodical(context, form, &name)))
        .await
}
