//! The route that gives one record after another its class.

use std::time::Instant;

use axum::Extension;
use axum::extract::Path;
use axum::response::Response;
use bmj_app::admin::Form;
use bmj_app::admin::classify::{self, TYPED_CLASS, Turn};
use bmj_model::{Authorities, Bulk, Class, ClassCode, ClassId, Edit, Message, Record, RecordId};
use bmj_text::Typed;
use tokio::sync::Mutex;

use super::leases::Leases;
use super::request::{AdminRequest, Confirmation, Refusal};
use super::values::{self, Checked};
use super::volumes;
use crate::web::error::HttpResult;
use crate::web::routes::typed;

const SUGGESTED: usize = 3;

static LEASES: Leases = Leases::new();
/// Held from checking that a record has no class until it has one, so that two editors cannot both pass the check.
static SAVING: Mutex<()> = Mutex::const_new(());

/// The volume's only class whose name has the typed words.
fn class_named(authorities: &Authorities, volume: u32, text: &str) -> Checked<ClassCode> {
    let words = Typed::new(text);
    let has_words = |class: &&Class| words.is_in(&class.name) || words.is_in(&class.name_en);
    let is_whole_name = |class: &&Class| {
        [&class.name, &class.name_en]
            .iter()
            .any(|name| bmj_text::loose_key(name) == bmj_text::loose_key(text))
    };
    let mut found = Vec::from_iter(authorities.classes_of(volume).filter(has_words));
    if found.len() > 1 {
        found.retain(is_whole_name);
    }
    match found[..] {
        [class] if !words.is_empty() => Ok(class.code.clone()),
        _ => Err(values::fault("error-class-unclear", TYPED_CLASS, text)),
    }
}

/// The class that is typed in the box, or else the one that is chosen by a button or from the list.
fn read_class(form: &Form, authorities: &Authorities, volume: u32) -> Checked<ClassId> {
    let text = form.text(TYPED_CLASS);
    // A completion puts the volume before the code.
    let code = match text
        .strip_prefix(&format!("{volume}/"))
        .unwrap_or(&text)
        .parse()
    {
        _ if text.is_empty() => values::parsed(form, "class", "2.5")?,
        Ok(code) => code,
        Err(()) => class_named(authorities, volume, &text)?,
    };
    let class = authorities.class(volume, &code).map(Class::id);
    class.ok_or(Message::new("error-no-such-class").with("code", code))
}

fn read(request: &AdminRequest) -> Checked<(RecordId, ClassId)> {
    let id: RecordId = values::parsed(&request.form, "record", "2/1107")?;
    Ok((
        id,
        read_class(&request.form, &request.context.authorities, id.volume)?,
    ))
}

/// The heading of the record's main class, if it has classes and `chosen` is not among them.
async fn other_class(
    request: &AdminRequest,
    id: RecordId,
    chosen: &ClassId,
) -> HttpResult<Option<String>> {
    let stored = request
        .state
        .catalog
        .record(id)
        .await?
        .and_then(|found| found.stored);
    let classes = stored
        .map(|stored| stored.record.classes)
        .unwrap_or_default();
    let main = classes.first().filter(|_| !classes.contains(&chosen.code));
    Ok(main.map(|code| {
        let class = request.context.authorities.class(id.volume, code);
        class.map_or_else(
            || code.to_string(),
            |class| request.context.class_heading(class),
        )
    }))
}

/// Gives the form's record its class. `None` means that the page is to be shown with an error.
async fn save(request: &mut AdminRequest, volume: u32) -> HttpResult<Option<Response>> {
    let Some((id, class)) = request.note(read(request))? else {
        return Ok(None);
    };
    let _saving = SAVING.lock().await;
    if let Some(other) = other_class(request, id, &class).await? {
        // The page goes on to the next record, which must not inherit this one's choice.
        request.form = Form::default();
        let message = Message::new("error-classified-meanwhile")
            .with("id", id)
            .with("class", other);
        request.refuse(Refusal::Overtaken, message);
        request
            .wait_for_index(Some(request.state.catalog.position().await?.action))
            .await;
        return Ok(None);
    }
    let change = Bulk::Class {
        old: None,
        new: Some(class),
    };
    let next = classify::url_after(volume, id.number);
    request
        .carry_out(
            Ok(Edit::Bulk(vec![id], change)),
            Confirmation::Never,
            |_| next,
        )
        .await
}

pub async fn classify(
    Extension(mut request): Extension<AdminRequest>,
    Path(volume): Path<u32>,
) -> HttpResult {
    volumes::existing(&request, volume)?;
    if request.is_post {
        if let Some(answer) = save(&mut request, volume).await? {
            return Ok(answer);
        }
        request.form.set("seen", request.position());
    }
    let after = typed(&request.context, "after", |number| {
        number.parse::<u32>().ok()
    })?
    .unwrap_or(0);
    // The token stands for the login, so two people who share an account are two holders.
    let holder = request.csrf_token().to_owned();
    request
        .show(move |context, form, index| {
            let mut left = volumes::records_of(index, volume)?;
            left.retain(|record| record.classes.is_empty());
            let (earlier, later) = left.split_at(left.partition_point(|it| it.number <= after));
            let wanted = later.iter().chain(earlier).map(Record::id);
            let leased = LEASES.take(&holder, wanted, Instant::now());
            let Some(record) = left.iter().find(|record| Some(record.id()) == leased) else {
                return Ok(match left.len() {
                    0 => classify::page(context, form, volume, None),
                    count => classify::all_taken(context, form, volume, count),
                });
            };
            let turn = Turn {
                record,
                suggested: &index.likely_classes(record, SUGGESTED)?,
                left: left.len(),
            };
            Ok(classify::page(context, form, volume, Some(&turn)))
        })
        .await
}
