//! The routes for the site's settings and the backup.

use axum::Extension;
use bmj_app::admin::{Form, settings};
use bmj_app::admin_routes::Route;
use bmj_model::{Edit, SiteSettings};
use tokio::runtime::Handle;

use super::request::{AdminRequest, Confirmation};
use super::values::{self, Checked};
use crate::web::download;
use crate::web::error::HttpResult;

fn read(form: &Form) -> Checked<SiteSettings> {
    let text = |field| values::text(form, field, "");
    let paragraphs = |field| {
        form.get(field)
            .lines()
            .map(bmj_text::tidy)
            .filter(|line| !line.is_empty())
            .collect::<Vec<_>>()
            .join("\n")
    };
    Ok(SiteSettings {
        name_mk: text("name_mk")?,
        name_en: text("name_en")?,
        about_mk: paragraphs("about_mk"),
        about_en: paragraphs("about_en"),
        contact: paragraphs("contact"),
        email: text("email")?,
        base_url: text("base_url")?,
        provider: text("provider")?,
        rights: text("rights")?,
    })
}

pub async fn site(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    if request.is_post
        && let Some(answer) = request
            .carry_out(
                read(&request.form).map(Edit::SaveSite),
                Confirmation::Never,
                |_| Route::Settings.url(),
            )
            .await?
    {
        return Ok(answer);
    }
    request.add_defaults(Form::of_json(&serde_json::json!(
        request.context.authorities.site
    )));
    request
        .show(|context, form, _| Ok(settings::site(context, form)))
        .await
}

pub async fn backup(Extension(request): Extension<AdminRequest>) -> HttpResult {
    tracing::info!(account = request.account().name, "a backup is downloaded");
    let name = format!("bmj-{}.bmj", jiff::Timestamp::now().strftime("%Y-%m-%d"));
    let make = move |out: &mut dyn std::io::Write| {
        Ok(Handle::current().block_on(request.state.catalog.database().back_up(out))?)
    };
    download::send(name, "application/gzip", make).await
}
