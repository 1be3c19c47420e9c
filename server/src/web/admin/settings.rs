use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::{Form, settings};
use bmj_model::{Edit, Site, Volume};
use tokio::runtime::Handle;

use super::desk::{Asking, Desk};
use super::values::{self, Checked};
use crate::web::failure::Answer;
use crate::web::{Failure, download};

fn read(form: &Form) -> Checked<Site> {
    let text = |field| values::text(form, field, "");
    let paragraphs = |field| {
        form.get(field).lines().map(bmj_text::tidy).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
    };
    Ok(Site {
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

pub async fn site(Extension(mut desk): Extension<Desk>) -> Answer {
    if desk.is_post
        && let Some(answer) =
            desk.carry_out(read(&desk.form).map(Edit::SaveSite), Asking::Never, |_| "/admin/site".to_owned()).await?
    {
        return Ok(answer);
    }
    let stored = serde_json::json!(desk.visit.authorities.site);
    let values = stored
        .as_object()
        .into_iter()
        .flatten()
        .map(|(name, value)| (name.as_str(), value.as_str().unwrap_or_default().to_owned()));
    desk.add_defaults(Form::of(values));
    desk.show(|visit, form, _| Ok(settings::site(visit, form))).await
}

pub async fn volume(Extension(mut desk): Extension<Desk>, Path(number): Path<u32>) -> Answer {
    let stored = desk.visit.authorities.volumes.get(&number).cloned().ok_or_else(Failure::no_such_page)?;
    if desk.is_post {
        let edit = Edit::SaveVolume(Volume {
            title: desk.form.text("title"),
            period: desk.form.text("period"),
            ..stored.clone()
        });
        if let Some(answer) = desk.carry_out(Ok(edit), Asking::Never, |_| format!("/admin/volumes/{number}")).await? {
            return Ok(answer);
        }
    }
    desk.add_defaults(Form::of([("title", stored.title), ("period", stored.period)]));
    desk.show(move |visit, form, _| Ok(settings::volume(visit, form, number))).await
}

pub async fn backup(Extension(desk): Extension<Desk>) -> Answer {
    tracing::info!(account = desk.account().name, "a backup is downloaded");
    let name = format!("bmj-{}.bmj", jiff::Timestamp::now().strftime("%Y-%m-%d"));
    let make =
        move |out: &mut dyn std::io::Write| Ok(Handle::current().block_on(desk.site.catalog.database().back_up(out))?);
    download::send(name, "application/gzip", make).await
}
