use axum::Extension;
use axum::response::Response;
use bmj_app::admin::suggestions::{self, ON_A_PAGE};
use bmj_model::{Alike, Dismissal, Edit, Message};

use super::desk::{Asking, Desk};
use super::values::{self, Checked};
use crate::web::failure::Answer;
use crate::web::routes::page_number;

/// `unite` gets the one that is kept, and the other.
async fn answer(
    desk: &mut Desk,
    asking: Asking,
    unite: impl FnOnce(String, String) -> Checked<Edit>,
) -> Answer<Option<Response>> {
    if !desk.is_post {
        return Ok(None);
    }
    let (form, here) = (&desk.form, desk.visit.here_with("done", ""));
    let pair = values::required(form, "first").and_then(|first| Ok((first, values::required(form, "second")?)));
    let (edit, asking) = match pair {
        Ok((first, second)) if desk.deed() == "dismiss" => {
            (Ok(Edit::Dismiss(Dismissal::of(&first, &second))), Asking::Never)
        }
        Ok((first, second)) if form.text("kept") == second => (unite(second, first), asking),
        pair => (pair.and_then(|(first, second)| unite(first, second)), asking),
    };
    desk.carry_out(edit, asking, |_| here).await
}

pub async fn persons(Extension(mut desk): Extension<Desk>) -> Answer {
    if let Some(answer) =
        answer(&mut desk, Asking::Never, |kept, joined| Ok(Edit::JoinPersons { kept, joined })).await?
    {
        return Ok(answer);
    }
    let dismissed = desk.site.catalog.dismissals().await?;
    desk.show(move |visit, form, index| {
        // A dismissal holds for the persons, whichever of their forms is preferred later.
        let preferred =
            |dismissal: &Dismissal| dismissal.pair().map(|form| visit.authorities.preferred_form(form).to_owned());
        let dismissed: std::collections::HashSet<_> =
            dismissed.iter().map(preferred).map(|[one, other]| Dismissal::of(&one, &other)).collect();
        let mut found = index.alike_persons();
        found.retain(|Alike { pair: [one, other], .. }| !dismissed.contains(&Dismissal::of(&one.name, &other.name)));
        Ok(suggestions::persons(visit, form, &found, page_number(visit)?))
    })
    .await
}

pub async fn records(Extension(mut desk): Extension<Desk>) -> Answer {
    let id = |text: String| text.parse().map_err(|()| Message::new("error-no-live-record").with("id", text));
    if let Some(answer) = answer(&mut desk, Asking::Always, |kept, merged| {
        Ok(Edit::MergeRecords { kept: id(kept)?, merged: id(merged)? })
    })
    .await?
    {
        return Ok(answer);
    }
    let (dismissed, page) = (desk.site.catalog.dismissals().await?, page_number(&desk.visit)?);
    desk.show(move |visit, form, index| {
        let mut found = index.alike_records(None)?;
        found.retain(|Alike { pair: [one, other], .. }| {
            !dismissed.contains(&Dismissal::of(&one.to_string(), &other.to_string()))
        });
        let mut shown = Vec::new();
        for Alike { reason, pair } in found.chunks(ON_A_PAGE).nth(page - 1).unwrap_or_default() {
            shown.extend(
                index
                    .record(pair[0])?
                    .zip(index.record(pair[1])?)
                    .map(|pair| Alike { reason: *reason, pair: pair.into() }),
            );
        }
        Ok(suggestions::records(visit, form, &shown, found.len(), page))
    })
    .await
}
