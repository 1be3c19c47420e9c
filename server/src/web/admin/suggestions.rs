//! The routes that suggest persons to join and records to merge, and take the answers.

use std::cmp::Reverse;
use std::collections::HashSet;

use axum::Extension;
use axum::response::Response;
use bmj_app::admin::suggestions::{self, ON_A_PAGE};
use bmj_model::{
    Alike, Dismissal, Edit, Facet, Filter, Likeness, Listed, Message, Record, RecordId, Search,
};
use bmj_search::{Counting, Index};

use super::request::{AdminRequest, Confirmation};
use super::ticks;
use super::values::{self, Checked};
use crate::web::error::HttpResult;
use crate::web::routes::{page_number, typed};

/// The most pairs that one form may send. It is what eight pages list.
const MOST_PAIRS: usize = 200;

/// Carries out the editor's decision on one pair. `unite` makes the edit from the item to keep and
/// the other item.
async fn decide_one(
    request: &mut AdminRequest,
    confirmation: Confirmation,
    unite: impl FnOnce(String, String) -> Checked<Edit>,
) -> HttpResult<Option<Response>> {
    if !request.is_post {
        return Ok(None);
    }
    let (form, here) = (&request.form, request.context.here_with("done", ""));
    let pair = values::required(form, "first")
        .and_then(|first| Ok((first, values::required(form, "second")?)));
    let (edit, confirmation) = match pair {
        Ok((first, second)) if request.command() == "dismiss" => (
            Ok(Edit::Dismiss(Dismissal::of(&first, &second))),
            Confirmation::Never,
        ),
        Ok((first, second)) if form.text("kept") == second => (unite(second, first), confirmation),
        pair => (
            pair.and_then(|(first, second)| unite(first, second)),
            confirmation,
        ),
    };
    request.carry_out(edit, confirmation, |_| here).await
}

/// Carries out the editor's decision on the ticked pairs, or on all pairs of the page.
async fn decide_many(
    request: &mut AdminRequest,
    unite: impl FnOnce(Vec<[String; 2]>) -> Checked<Edit>,
) -> HttpResult<Option<Response>> {
    let pairs = suggestions::ticked(&request.form);
    let (edit, confirmation) = match request.command() {
        _ if pairs.is_empty() => (
            Err(Message::new("error-nothing-ticked")),
            Confirmation::Never,
        ),
        _ if pairs.len() > MOST_PAIRS => (
            Err(Message::new("error-too-many-for-bulk").with("limit", MOST_PAIRS)),
            Confirmation::Never,
        ),
        "dismiss-ticked" => (
            Ok(Edit::DismissPairs(
                pairs
                    .iter()
                    .map(|[one, other]| Dismissal::of(one, other))
                    .collect(),
            )),
            Confirmation::Never,
        ),
        _ => (unite(pairs), Confirmation::Always),
    };
    ticks::carry_out(request, edit, confirmation).await
}

fn is_for_many(request: &AdminRequest) -> bool {
    request.is_post
        && matches!(
            request.command(),
            "accept-ticked" | "accept-all" | "dismiss-ticked"
        )
}

/// The pairs of similar names that no editor has dismissed. With a `volume`, at least one name of
/// each pair occurs in that volume.
pub fn open_names<'a>(
    index: &'a Index,
    dismissed: &HashSet<Dismissal>,
    volume: Option<u32>,
) -> HttpResult<Vec<Alike<&'a Listed>>> {
    // A dismissal holds for the persons, whichever of their forms is preferred later.
    let preferred = dismissed.iter().map(|dismissal| {
        dismissal
            .pair()
            .map(|form| index.authorities.preferred_form(form))
    });
    let dismissed: HashSet<_> = preferred
        .map(|[one, other]| Dismissal::of(one, other))
        .collect();
    let mut found = index.alike_persons();
    found.retain(
        |Alike {
             pair: [one, other], ..
         }| !dismissed.contains(&Dismissal::of(&one.name, &other.name)),
    );
    if let Some(volume) = volume {
        let facets = index
            .search(
                &Search {
                    limit: 0,
                    ..Search::filtered(Filter::Volume(volume))
                },
                Counting::Facets(usize::MAX),
            )?
            .facets;
        let names: HashSet<&String> = facets
            .of(Facet::Person)
            .iter()
            .map(|person| &person.value)
            .collect();
        found.retain(|alike| alike.pair.iter().any(|person| names.contains(&person.name)));
    }
    Ok(found)
}

/// The pairs of likely duplicates that no editor has dismissed. With a `volume`, at least one
/// record of each pair is in that volume.
pub fn open_duplicates(
    index: &Index,
    dismissed: &HashSet<Dismissal>,
    volume: Option<u32>,
) -> HttpResult<Vec<Alike<RecordId>>> {
    let mut found = index.alike_records(None)?;
    found.retain(
        |Alike {
             pair: [one, other], ..
         }| {
            volume.is_none_or(|volume| one.volume == volume || other.volume == volume)
                && !dismissed.contains(&Dismissal::of(&one.to_string(), &other.to_string()))
        },
    );
    Ok(found)
}

pub async fn persons(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    let answered = if is_for_many(&request) {
        decide_many(&mut request, |pairs| Ok(Edit::JoinPairs(pairs))).await?
    } else {
        decide_one(&mut request, Confirmation::Never, |kept, joined| {
            Ok(Edit::JoinPersons { kept, joined })
        })
        .await?
    };
    if let Some(answer) = answered {
        return Ok(answer);
    }
    let (dismissed, volume) = (
        request.state.catalog.dismissals().await?,
        typed(&request.context, "volume", RecordId::parse_number)?,
    );
    request
        .show(move |context, form, index| {
            Ok(suggestions::persons(
                context,
                form,
                &open_names(index, &dismissed, volume)?,
                page_number(context)?,
            ))
        })
        .await
}

pub async fn records(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    let id = |text: String| {
        text.parse()
            .map_err(|()| Message::new("error-no-live-record").with("id", text))
    };
    let answered = if is_for_many(&request) {
        decide_many(&mut request, |pairs| {
            pairs
                .into_iter()
                .map(|[kept, merged]| Ok([id(kept)?, id(merged)?]))
                .collect::<Checked<_>>()
                .map(Edit::MergePairs)
        })
        .await?
    } else {
        decide_one(&mut request, Confirmation::Always, |kept, merged| {
            Ok(Edit::MergeRecords {
                kept: id(kept)?,
                merged: id(merged)?,
            })
        })
        .await?
    };
    if let Some(answer) = answered {
        return Ok(answer);
    }
    // Ticks that are kept stay as old as their form, so that a renumbering since then is noticed.
    if !request.form.has("pair") {
        request.form.set("seen", request.position());
    }
    let (dismissed, page) = (
        request.state.catalog.dismissals().await?,
        page_number(&request.context)?,
    );
    let volume = typed(&request.context, "volume", RecordId::parse_number)?;
    request
        .show(move |context, form, index| {
            let (found, mut shown) = (open_duplicates(index, &dismissed, volume)?, Vec::new());
            for Alike { reason, pair } in found.chunks(ON_A_PAGE).nth(page - 1).unwrap_or_default()
            {
                let Some(both) = index.record(pair[0])?.zip(index.record(pair[1])?) else {
                    continue;
                };
                // The record to keep comes first: a published one before a draft's, and then the
                // one with the subtitle.
                let mut pair: [Record; 2] = both.into();
                pair.sort_by_key(|record| {
                    (
                        index.authorities.is_draft(record.volume),
                        Reverse(
                            record.title.len() * usize::from(*reason == Likeness::WithoutSubtitle),
                        ),
                    )
                });
                shown.push(Alike {
                    reason: *reason,
                    pair,
                });
            }
            Ok(suggestions::records(
                context,
                form,
                &shown,
                found.len(),
                page,
            ))
        })
        .await
}
