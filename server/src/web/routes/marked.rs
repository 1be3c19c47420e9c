//! A reader's marked records, which a cookie holds, and the page of any list of records.

use std::io;

use axum::Extension;
use axum::body::Bytes;
use axum::http::{HeaderMap, header};
use axum::response::{IntoResponse, Redirect};
use bmj_app::pages::marked::{self, List};
use bmj_app::{PageContext, links};
use bmj_export::{Selection, Style};
use bmj_model::{Message, RecordId, RecordStatus, limits};

use super::{parameter, readers_form, typed};
use crate::web::error::HttpResult;
use crate::web::{AppState, HttpError, client};

const COOKIE: &str = "marked";
/// The limit on the cookie's value, which keeps the whole cookie under the browsers' limit of 4,096
/// bytes.
const MAX_COOKIE_BYTES: usize = 3_800;
/// The longest chain of merges that is followed from a listed address.
const MAX_MERGES: usize = 5;

fn too_many() -> Message {
    Message::new("error-too-many-marked").with("limit", limits::MARKED_RECORDS)
}

/// The distinct addresses in a text. At most one more than the limit is kept, so that a caller can
/// tell that the limit was exceeded.
fn ids_in(text: &str) -> Vec<RecordId> {
    let mut ids = Vec::new();
    for id in text.split([',', '|', ' ']).filter_map(|id| id.parse().ok()) {
        ids.extend(Some(id).filter(|id| !ids.contains(id) && ids.len() <= limits::MARKED_RECORDS));
    }
    ids
}

pub fn in_cookie(headers: &HeaderMap) -> Vec<RecordId> {
    ids_in(client::cookie(headers, COOKIE).unwrap_or_default())
}

/// The addresses in the parameter `records`.
pub fn listed(context: &PageContext) -> HttpResult<Option<Vec<RecordId>>> {
    match parameter(context, "records").map(|text| ids_in(&text)) {
        Some(ids) if ids.len() > limits::MARKED_RECORDS => Err(too_many().into()),
        ids => Ok(ids),
    }
}

pub async fn own(Extension(context): Extension<PageContext>) -> Redirect {
    Redirect::to(&marked::url_of(&context.marked))
}

/// Marks or unmarks records. A request for JSON, from the page's script, gets the new count. Any
/// other is redirected back to the record.
pub async fn change(
    Extension(context): Extension<PageContext>,
    headers: HeaderMap,
    body: Bytes,
) -> HttpResult {
    let form = readers_form(&headers, &body)?;
    let [added, removed] = ["add", "remove"].map(|name| ids_in(form.get(name)));
    let mut ids = context.marked;
    ids.retain(|id| !removed.contains(id) && !added.contains(id));
    ids.extend(&added);
    let value = marked::written(&ids).replace(',', "|");
    if !added.is_empty() && (ids.len() > limits::MARKED_RECORDS || value.len() > MAX_COOKIE_BYTES) {
        return Err(too_many().into());
    }
    let back = Some(form.get("back"))
        .filter(|url| {
            links::is_on_this_site(url) && url.bytes().all(|byte| byte.is_ascii_graphic())
        })
        .unwrap_or("/marked");
    let anchor = added
        .first()
        .or(removed.first())
        .map(|id| format!("#{}", marked::anchor(*id)))
        .unwrap_or_default();
    let mut response = match headers.get(header::ACCEPT) {
        Some(wanted) if wanted == "application/json" => axum::Json(ids.len()).into_response(),
        _ => Redirect::to(&[back, &anchor].concat()).into_response(),
    };
    client::set_cookie(
        response.headers_mut(),
        client::is_secure(&headers),
        COOKIE,
        &value,
        365 * 24 * 60 * 60,
    );
    Ok(response)
}

pub async fn list(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult {
    let (asked, style) = (
        listed(&context)?.unwrap_or_default(),
        typed(&context, "style", Style::from_word)?,
    );
    let (index, mut ids) = (state.index().await?, Vec::new());
    for mut id in asked {
        for _ in 0..MAX_MERGES {
            let stored = if index.record(id)?.is_some() {
                None
            } else {
                state.stored_at(id).await?.and_then(|found| found.stored)
            };
            let Some(RecordStatus::MergedInto(other)) = stored.map(|stored| stored.standing) else {
                break;
            };
            id = other;
        }
        ids.extend(Some(id).filter(|id| !ids.contains(id)));
    }
    let page = state.page(context, move |context, index| {
        let (records, fetch) = (index.records(&ids)?, |ids: &[RecordId]| {
            index.records(ids).map_err(io::Error::other)
        });
        let selection = Selection {
            ids: &ids,
            fetch: &fetch,
            context: context.export_context(),
            left_out: &|_| {},
        };
        let references = style.map(|style| {
            Ok::<_, HttpError>((
                style,
                selection.references(style, context.in_latin, context.wording())?,
            ))
        });
        Ok(marked::page(
            context,
            &List {
                records: &records,
                missing: ids.len() - records.len(),
                references: references.transpose()?,
            },
        ))
    });
    Ok(page.await?.into_response())
}
