use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::{Form, periodicals};
use bmj_model::{Edit, Periodical};

use super::desk::{Asking, Desk};
use super::values::{self, Checked};
use crate::web::failure::Answer;
use crate::web::routes::page_number;

const LIST: &str = "/admin/periodicals";

fn read(form: &Form, stored: &Periodical) -> Checked<Periodical> {
    Ok(Periodical {
        abbreviation: values::required(form, "abbreviation")?,
        title: form.text("title"),
        issn: values::text(form, "issn", &stored.issn)?,
    })
}

pub async fn list(Extension(mut desk): Extension<Desk>) -> Answer {
    if desk.is_post {
        let edit = read(&desk.form, &Periodical::default()).map(Edit::AddPeriodical);
        if let Some(answer) = desk.carry_out(edit, Asking::IfItReachesRecords, |_| LIST.to_owned()).await? {
            return Ok(answer);
        }
    }
    desk.show(|visit, form, index| Ok(periodicals::list(visit, form, index.directory(), page_number(visit)?))).await
}

pub async fn periodical(Extension(mut desk): Extension<Desk>, Path(name): Path<String>) -> Answer {
    let name = bmj_text::tidy(&name);
    let stored = desk.visit.authorities.periodicals.get(&name).cloned().unwrap_or_default();
    if desk.is_post {
        let (edit, asking) = match desk.deed() {
            "merge" => (
                values::required(&desk.form, "into").map(|kept| Edit::MergePeriodical { merged: name.clone(), kept }),
                Asking::Always,
            ),
            "delete" => (Ok(Edit::DeletePeriodical(name.clone())), Asking::Always),
            _ => (
                read(&desk.form, &stored).map(|new| Edit::SavePeriodical(name.clone(), new)),
                Asking::IfItReachesRecords,
            ),
        };
        if let Some(answer) = desk.carry_out(edit, asking, |_| LIST.to_owned()).await? {
            return Ok(answer);
        }
    }
    desk.add_defaults(Form::of([("abbreviation", name.clone()), ("title", stored.title), ("issn", stored.issn)]));
    desk.show(move |visit, form, _| Ok(periodicals::periodical(visit, form, &name))).await
}
