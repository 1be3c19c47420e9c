//! The pages of the history: the recent actions, one action, and the versions of one stored item.

use bmj_model::{Action, EntityKind, RecordId, Revision};
use leptos::prelude::*;
use serde_json::Value;

use super::difference::RevisionDifference;
use super::form::{Faults, Fields, Form, button, buttons};
use crate::admin_routes::Route;
use crate::parts::controls::{hidden, link, list, post};
use crate::parts::paging::Pagination;
use crate::{Page, PageContext, links};

pub use crate::released::history::*;

/// How many actions, or changes of one action, a page lists.
pub const ON_A_PAGE: usize = 50;

/// The URL of the page with the versions of one record, person or other stored item.
pub fn url_of(subject: EntityKind, key: &str) -> String {
    links::with_query(
        Route::Versions.path(),
        [("subject", subject.word()), ("key", key)],
    )
}

/// A link to the versions of one record, person or other stored item.
#[component]
pub fn HistoryLink<'a>(
    context: &'a PageContext,
    subject: EntityKind,
    #[prop(into)] key: String,
) -> AnyView {
    link(url_of(subject, &key), context.text("admin-history"))
}

pub(super) fn name_of(context: &PageContext, subject: EntityKind, key: &str) -> String {
    let kind = context.word("subject", subject.word());
    if matches!(subject, EntityKind::Site | EntityKind::Dismissal) {
        kind
    } else {
        format!("{kind} {key}")
    }
}

fn byline(context: &PageContext, action: &Action) -> AnyView {
    let actor = if action.actor.is_empty() {
        context.text("history-command-line")
    } else {
        action.actor.clone()
    };
    let time = format!(
        "{} UTC",
        action.at.get(..16).unwrap_or_default().replace('T', " ")
    );
    let undone = action.undone_by.map(|later| {
        view! {
            " · "
            {link(Route::Action.url_of(later), context.text("history-undone"))}
        }
    });
    view! {
        <span class="stamp">
            "#" {action.id} " · " <time datetime=action.at.clone()>{time}</time> " · " {actor}
            {undone}
        </span>
    }
    .into_any()
}

fn summary(context: &PageContext, action: &Action) -> AnyView {
    (
        link(
            Route::Action.url_of(action.id),
            context.tell(&action.summary),
        ),
        byline(context, action),
    )
        .into_any()
}

/// The keys of the summaries of the actions that change an account.
const ACCOUNT_ACTIONS: [&str; 3] = [
    "action-add-account",
    "action-change-account",
    "action-password",
];

/// The notice that says what the editor has just done. `None` means that nothing was changed.
pub fn outcome(context: &PageContext, action: Option<&Action>) -> AnyView {
    let text = match action {
        // A change of an account cannot be undone, and only administrators may open it.
        Some(action) if ACCOUNT_ACTIONS.contains(&&*action.summary.key) => {
            (context.tell(&action.summary), ".").into_any()
        }
        Some(action) => (
            context.tell(&action.summary),
            ". ",
            link(
                Route::Action.url_of(action.id),
                context.text("history-see-or-undo"),
            ),
        )
            .into_any(),
        None => context.text("history-nothing-changed").into_any(),
    };
    view! {
        <p class="notice" role="status">
            {text}
        </p>
    }
    .into_any()
}

/// The value that selects the command line's actions in the filter by editor. It starts with a
/// space, so it cannot be an account's name.
pub const COMMAND_LINE: &str = " server";

/// The page that lists the latest actions that match its filters. `actions` is one page of `total`.
pub fn filtered(
    context: &PageContext,
    actions: &[Action],
    page: usize,
    total: usize,
    actors: &[String],
) -> Page {
    let form = &Form::decoded(context.query.as_bytes());
    let fields = Fields { context, form };
    let actor = |name: &String| {
        if name.is_empty() {
            (
                COMMAND_LINE.to_owned(),
                context.text("history-command-line"),
            )
        } else {
            (name.clone(), name.clone())
        }
    };
    let actors = std::iter::once((String::new(), context.text("filter-any")))
        .chain(actors.iter().map(actor));
    let body = view! {
        {fields
            .filter_form((
                fields.field("editor", "account-editor").choice("short", actors),
                fields.volume_filter(),
                fields.field("day", "history-day").day(),
            ))}
        {actions.is_empty().then(|| view! { <p>{context.text("history-none")}</p> })}
        {list("ruled", actions.iter().map(|action| summary(context, action)))}
        <Pagination context page total page_size=ON_A_PAGE />
    };
    Page::titled(context.text("history-recent"), body)
}

pub(super) fn changes(context: &PageContext, revisions: &[Revision]) -> AnyView {
    let change = |revision: &Revision| {
        let Revision {
            subject,
            key,
            before,
            after,
        } = revision;
        // A record that is added or removed is shown as its line, which is easier to read than all
        // its fields.
        let line = |version: &Value| version["record"]["text"].as_str().map(str::to_owned);
        let body = match (before.as_ref().map(line), after.as_ref().map(line)) {
            (None, Some(Some(line))) => {
                view! { <p>{context.text("history-added")} " " {line}</p> }.into_any()
            }
            (Some(Some(line)), None) => {
                view! { <p>{context.text("history-removed")} " " {line}</p> }.into_any()
            }
            _ => view! { <RevisionDifference context revision /> }.into_any(),
        };
        view! {
            <h2 class="small">{link(url_of(*subject, key), name_of(context, *subject, key))}</h2>
            {body}
        }
    };
    revisions.iter().map(change).collect_view().into_any()
}

/// The page that shows what one action changed, and offers to undo it.
pub fn action(
    context: &PageContext,
    form: &Form,
    action: &Action,
    revisions: &[Revision],
    page: usize,
) -> Page {
    let can_be_undone = revisions
        .iter()
        .all(|revision| revision.subject != EntityKind::Account);
    let fields = Fields { context, form };
    let body = view! {
        <p>{byline(context, action)}</p>
        <Faults context form />
        {can_be_undone.then(|| fields.form(buttons(button(context, "undo", "history-undo"))))}
        {(action.size > 1
            && revisions.iter().any(|revision| revision.subject == EntityKind::Record))
            .then(|| {
                let url = Route::Home.with_query(format!("change={}", action.id));
                view! { <p>{link(url, context.text("bulk-link"))}</p> }
            })}
        {changes(context, revisions)}
        <Pagination context page total=action.size page_size=ON_A_PAGE />
    };
    Page::titled(context.tell(&action.summary), body)
}

/// The page with the versions of one stored item, from which an earlier version can be restored.
pub fn versions(
    context: &PageContext,
    form: &Form,
    subject: EntityKind,
    key: &str,
    versions: &[(Action, Revision)],
) -> Page {
    let fields = Fields { context, form };
    let version = |(at, (action, revision)): (usize, &(Action, Revision))| {
        let is_gone = revision
            .after
            .as_ref()
            .is_none_or(|after| after.get("standing").is_some());
        let restore = ((at > 0 || is_gone)
            && !matches!(subject, EntityKind::Account | EntityKind::Numbering))
        .then(|| {
            let label = if is_gone {
                "history-bring-back"
            } else {
                "history-restore"
            };
            post(
                context,
                url_of(subject, key),
                (
                    fields.seen(),
                    hidden("version", action.id),
                    button(context, "restore", label),
                ),
            )
        });
        (
            summary(context, action),
            view! { <RevisionDifference context revision /> }.into_any(),
            restore,
        )
            .into_any()
    };
    let body = view! {
        <Faults context form />
        {key
            .parse::<RecordId>()
            .ok()
            .filter(|_| subject == EntityKind::Record)
            .map(|id| view! { <p>{link(Route::Record.url_of(id), context.text("edit"))}</p> })}
        {list("ruled", versions.iter().enumerate().map(version))}
    };
    Page::titled(
        format!(
            "{}: {}",
            context.text("admin-history"),
            name_of(context, subject, key)
        ),
        body,
    )
}
