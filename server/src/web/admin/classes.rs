//! The routes that add, change, merge and delete classes.

use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::{Form, classes};
use bmj_app::admin_routes::Route;
use bmj_model::{Class, Edit};

use super::request::{AdminRequest, Confirmation};
use super::values::{self, Checked};
use crate::web::HttpError;
use crate::web::error::HttpResult;

fn read(form: &Form, volume: u32) -> Checked<Class> {
    Ok(Class {
        volume,
        code: values::parsed(form, "code", "2.5")?,
        name: values::required(form, "name")?,
        name_en: form.text("name_en"),
    })
}

pub async fn list(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    if request.is_post {
        let edit = values::number(&request.form, "volume")
            .and_then(|volume| read(&request.form, volume))
            .map(Edit::AddClass);
        if let Some(answer) = request
            .carry_out(edit, Confirmation::IfItReachesRecords, |_| {
                Route::Classes.url()
            })
            .await?
        {
            return Ok(answer);
        }
    }
    request.add_defaults(Form::of(
        request
            .context
            .authorities
            .volumes
            .keys()
            .last()
            .map(|last| ("volume", last.to_string())),
    ));
    request
        .show(|context, form, _| Ok(classes::list(context, form)))
        .await
}

pub async fn class(
    Extension(mut request): Extension<AdminRequest>,
    Path((volume, code)): Path<(u32, String)>,
) -> HttpResult {
    let class = code
        .parse()
        .ok()
        .and_then(|code| request.context.authorities.class(volume, &code).cloned())
        .ok_or_else(HttpError::no_such_page)?;
    request.add_defaults(Form::of([("name_en", class.name_en.clone())]));
    if request.is_post {
        let (edit, confirmation) = match request.command() {
            "merge" => (
                values::parsed(&request.form, "into", "2.5")
                    .map(|into| Edit::MergeClass(class.id(), into)),
                Confirmation::Always,
            ),
            "delete" => (Ok(Edit::DeleteClass(class.id())), Confirmation::Always),
            _ => (
                read(&request.form, volume).map(|mut new| {
                    // An English name that comes from the built-in scheme is not stored. Otherwise
                    // it would stay when the class no longer matches the scheme.
                    if class.scheme_name_en() == Some(&new.name_en)
                        && (new.code == class.code || new.name != class.name)
                    {
                        new.name_en.clear();
                    }
                    Edit::SaveClass(class.id(), new)
                }),
                Confirmation::IfItReachesRecords,
            ),
        };
        if let Some(answer) = request
            .carry_out(edit, confirmation, |_| Route::Classes.url())
            .await?
        {
            return Ok(answer);
        }
    }
    request.add_defaults(Form::of([
        ("code", class.code.to_string()),
        ("name", class.name.clone()),
    ]));
    request
        .show(move |context, form, _| Ok(classes::class(context, form, &class)))
        .await
}
