//! The routes that add, change, merge and delete classes.

use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::{Form, classes};
use bmj_app::admin_routes::Route;
use bmj_model::{Class, ClassId, Edit, EntityKind, Message};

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
    // The path names the class by the code that it had when the form was drawn.
    let id = ClassId {
        volume,
        code: code.parse().map_err(|()| HttpError::no_such_page())?,
    };
    let seen = request.seen().unwrap_or(i64::MAX);
    let key = request
        .state
        .catalog
        .key_now(EntityKind::Class, &id.to_string(), seen)
        .await?;
    let key = key.ok_or(Message::new("error-gone-meanwhile").with("label", &id))?;
    let class = key.parse().ok().and_then(|now: ClassId| {
        request
            .context
            .authorities
            .class(volume, &now.code)
            .cloned()
    });
    let class = class.ok_or_else(HttpError::no_such_page)?;
    request.add_defaults(Form::of([("name_en", class.name_en.clone())]));
    if request.is_post {
        let (edit, confirmation) = match request.command() {
            "merge" => (
                values::parsed(&request.form, "into", "2.5").map(|into| Edit::MergeClass(id, into)),
                Confirmation::Always,
            ),
            "delete" => (Ok(Edit::DeleteClass(id)), Confirmation::Always),
            _ => (
                read(&request.form, volume).map(|mut new| {
                    // An English name that comes from the built-in scheme is not stored. Otherwise
                    // it would stay when the class no longer matches the scheme.
                    if class.scheme_name_en() == Some(&new.name_en)
                        && (new.code == id.code || new.name != class.name)
                    {
                        new.name_en.clear();
                    }
                    Edit::SaveClass(id, new)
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
