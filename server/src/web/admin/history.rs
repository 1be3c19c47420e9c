use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::history::{self, ON_A_PAGE};
use bmj_model::{Edit, Subject};

use super::desk::{Asking, Desk};
use super::values;
use crate::web::Failure;
use crate::web::failure::Answer;
use crate::web::routes::{page_number, parameter, typed};

pub async fn recent(Extension(desk): Extension<Desk>) -> Answer {
    let page = page_number(&desk.visit)?;
    let actions = desk.site.catalog.actions((page - 1).saturating_mul(ON_A_PAGE), ON_A_PAGE).await?;
    desk.show(move |visit, _, _| Ok(history::recent(visit, &actions, page))).await
}

pub async fn action(Extension(mut desk): Extension<Desk>, Path(id): Path<i64>) -> Answer {
    let action = desk.site.catalog.action(id).await?.ok_or_else(Failure::no_such_page)?;
    if desk.is_post
        && let Some(answer) =
            desk.carry_out(Ok(Edit::Undo(id)), Asking::Always, |_| "/admin/history".to_owned()).await?
    {
        return Ok(answer);
    }
    let page = page_number(&desk.visit)?;
    let revisions = desk.site.catalog.revisions(id, (page - 1).saturating_mul(ON_A_PAGE), ON_A_PAGE).await?;
    desk.show(move |visit, form, _| Ok(history::action(visit, form, &action, &revisions, page))).await
}

pub async fn versions(Extension(mut desk): Extension<Desk>) -> Answer {
    let (subject, key) = typed(&desk.visit, "subject", Subject::from_word)?
        .zip(parameter(&desk.visit, "key"))
        .ok_or_else(Failure::no_such_page)?;
    if desk.is_post {
        let edit = values::parsed(&desk.form, "version", "12").map(|action| Edit::Restore {
            subject,
            key: key.clone(),
            action,
        });
        let asking = if subject == Subject::Record { Asking::Never } else { Asking::IfItReachesRecords };
        if let Some(answer) = desk.carry_out(edit, asking, |_| history::address_of(subject, &key)).await? {
            return Ok(answer);
        }
    }
    let versions = desk.site.catalog.history_of(subject, &key).await?;
    desk.show(move |visit, form, _| Ok(history::versions(visit, form, subject, &key, &versions))).await
}
