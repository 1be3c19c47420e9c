//! The page that previews an import: an uploaded file, or a re-parse of a stored volume's lines.

mod changes;
mod choose;
mod columns;
mod decisions;
mod paragraphs;
mod progress;
mod scrolled;
mod tabs;

use bmj_model::{
    Class, Entry, ImportPlan, Message, Origin, Outcome, OutlineItem, Periodical, Problem,
    ProblemKind, Record, TableColumn,
};
use bmj_text::LegacyFont;
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons};
use super::record;
use super::records::Warnings;
use crate::admin_routes::Route;
use crate::parts::controls::{hidden, link, list, post};
use crate::parts::entry::RecordList;
use crate::parts::paging::Pagination;
#[allow(deprecated)]
pub use crate::released::upload::*;
use crate::{Page, PageContext};
use changes::{Folded, Group, Pair};
pub use choose::choose;
pub use columns::chosen_columns;
use decisions::{Conflicts, Questions};
pub use paragraphs::chosen_kinds;
pub use progress::progress;
use scrolled::Scrolled;
use tabs::{ON_A_PAGE, Tab, line_name, part};

/// How many records of a group of similar changes are shown. A link leads to the rest.
const MOST_EXAMPLES: usize = 10;

/// What importing a file would bring, for an editor to see before it is stored.
pub struct Preview<'a> {
    pub name: &'a str,
    pub plan: &'a ImportPlan,
    pub new_persons: &'a [String],
    pub new_periodicals: &'a [Periodical],
    /// The likely duplicates: pairs of a stored record and a similar record of the file.
    pub duplicates: &'a [[Record; 2]],
    pub page: usize,
}

/// Names a line, as a link to where the editor can say what it is.
fn place(
    context: &PageContext,
    plan: &ImportPlan,
    outline: &[OutlineItem],
    line: usize,
) -> AnyView {
    let name = line_name(context, &plan.file.origin, line);
    match paragraphs::url_of_line(context, outline, line) {
        Some(url) => link(url, name),
        None => name.into_any(),
    }
}

fn line_and_reading(
    context: &PageContext,
    plan: &ImportPlan,
    outline: &[OutlineItem],
    Entry { line, record }: &Entry,
) -> AnyView {
    view! {
        <div class="lines">
            <div>
                <span class="label">{place(context, plan, outline, *line)}</span>
                <p>{record.text.chars().take(1_500).collect::<String>()}</p>
            </div>
            <div>
                <span class="label">{context.text("upload-understood")}</span>
                <p>
                    {record.id().to_string()} " "
                    {record::preview(
                        &Record {
                            verbatim: false,
                            ..record.clone()
                        },
                    )}
                </p>
            </div>
        </div>
        <Warnings context record />
    }
    .into_any()
}

/// The tab with the groups of similar changes, or with the records of the chosen group.
fn changed<'a>(context: &'a PageContext, plan: &'a ImportPlan, chosen: Option<usize>) -> Tab<'a> {
    let mut groups = changes::changed(context, plan);
    let count = groups.iter().map(|group| group.pairs.len()).sum();
    let pair = |pair: &Pair<'_>| {
        let record = &pair.stored.record;
        let difference = pair.difference(context, ["difference-stored", "difference-file"]);
        view! {
            {record.id().to_string()}
            " "
            {record.heading().to_owned()}
            {difference}
        }
        .into_any()
    };
    if let Some(at) = chosen.filter(|at| *at < groups.len()) {
        return Tab {
            count,
            ..part("changed", groups.swap_remove(at).pairs, pair)
        };
    }
    let is_open = count <= MOST_EXAMPLES;
    let group = move |(at, group): &(usize, Group<'_>)| {
        let url = context.here_with_all(&[
            ("page", ""),
            ("show", "changed"),
            ("group", &at.to_string()),
        ]);
        let all = (group.pairs.len() > MOST_EXAMPLES)
            .then(|| link(url, context.count("show-all", group.pairs.len())));
        let content = (
            list("ruled", group.pairs.iter().take(MOST_EXAMPLES).map(pair)),
            all,
        )
            .into_any();
        view! { <Folded context group is_open content /> }.into_any()
    };
    Tab {
        count,
        ..part("changed", groups.into_iter().enumerate().collect(), group)
    }
}

fn parts<'a>(
    context: &'a PageContext,
    form: &Form,
    preview: &'a Preview<'a>,
    outline: &'a [OutlineItem],
) -> Vec<Tab<'a>> {
    let plan = preview.plan;
    let problem = |problem: &&Problem| {
        let line = (problem.line > 0).then(|| place(context, plan, outline, problem.line));
        let line = line.map(|line| view! { <span class="stamp">{line}</span> });
        (line, context.tell(&problem.message)).into_any()
    };
    let mut parts = vec![
        part(
            "doubtful",
            plan.entries()
                .filter(|(entry, outcome)| {
                    !entry.record.warnings.is_empty() && **outcome != Outcome::Unchanged
                })
                .map(|(entry, _)| entry)
                .collect(),
            |entry| line_and_reading(context, plan, outline, entry),
        ),
        part("problems", plan.file.problems.iter().collect(), problem),
        part(
            "duplicates",
            preview.duplicates.iter().collect(),
            |[stored, incoming]| {
                (
                    view! { <RecordList context records=std::slice::from_ref(stored) /> }
                        .into_any(),
                    context.text("upload-in-the-file"),
                    " ",
                    record::preview(incoming),
                )
                    .into_any()
            },
        ),
        changed(context, plan, form.get("group").parse().ok()),
        part(
            "renumbered",
            plan.renumbered().collect(),
            |(stored, after)| {
                let (from, to) = (stored.printed_number(), after.printed_number());
                format!("{}: {from} → {to} · {}", stored.id(), stored.heading()).into_any()
            },
        ),
        part(
            "new",
            plan.entries()
                .filter(|(_, outcome)| **outcome == Outcome::New)
                .collect(),
            |(entry, _)| line_and_reading(context, plan, outline, entry),
        ),
        part("missing", plan.missing.iter().collect(), |stored| {
            view! { <RecordList context records=std::slice::from_ref(stored) /> }.into_any()
        }),
        part("persons", preview.new_persons.iter().collect(), |name| {
            (*name).clone().into_any()
        }),
        part(
            "classes",
            plan.new_classes.iter().collect(),
            |class: &&Class| class.heading().into_any(),
        ),
        part(
            "periodicals",
            preview.new_periodicals.iter().collect(),
            |new| format!("{} {}", new.abbreviation, new.title).into_any(),
        ),
    ];
    // The first tab is the one that opens, so the paragraphs come early only if some were guessed.
    let at = if plan.file.paragraphs.is_empty() {
        parts.len()
    } else {
        1
    };
    parts.insert(
        at,
        paragraphs::outline_tab(context, form, &plan.file.origin, outline),
    );
    parts.retain(|part| part.count > 0);
    parts
}

/// The notices at the top of the preview: who will see the volume, whether the file repeats another
/// volume, and whether it renumbers records.
fn notices(context: &PageContext, plan: &ImportPlan) -> AnyView {
    let renumbered = Some(plan.renumbered().count()).filter(|count| *count > 0);
    let renumbered = renumbered
        .map(|count| view! { <p class="notice">{context.count("upload-renumbered", count)}</p> });
    let repeats = plan.repeats.map(|volume| {
        let message = Message::new("upload-repeats")
            .with("volume", volume)
            .with("new", plan.volume);
        let url = context.here_with_all(&[
            ("page", ""),
            ("show", ""),
            ("group", ""),
            ("volume", &volume.to_string()),
        ]);
        view! {
            <p class="notice">
                {context.tell(&message)} " "
                {link(url, context.with("upload-compare-with", "volume", volume))}
            </p>
        }
    });
    let key = match context.authorities.volumes.get(&plan.volume) {
        None => "upload-starts-a-draft",
        Some(volume) if volume.is_draft => "upload-into-a-draft",
        Some(_) => "upload-is-published",
    };
    let audience = view! { <p class="column">{context.with(key, "volume", plan.volume)}</p> };
    (audience, repeats, renumbered).into_any()
}

/// The controls for how the file is read. `form` must include the URL's parameters.
pub fn choices(context: &PageContext, form: &Form) -> AnyView {
    choices_with(context, form, &[])
}

fn choices_with(context: &PageContext, form: &Form, columns: &[TableColumn]) -> AnyView {
    let fields = Fields { context, form };
    let or_detected = |choices: Vec<(&'static str, String)>| {
        [("", context.text("upload-as-it-says"))]
            .into_iter()
            .chain(choices)
    };
    let fonts = LegacyFont::CHOICES.map(|(name, _)| (name, context.word("font", name)));
    let encodings = [
        "utf-8",
        "utf-16le",
        "windows-1251",
        "windows-1250",
        "windows-1252",
        "iso-8859-5",
        "iso-8859-2",
        "koi8-r",
        "ibm866",
        "x-mac-cyrillic",
    ];
    view! {
        <form action=context
            .path
            .clone()>
            {columns::controls(context, columns)}
            <div class="fields">
                {paragraphs::hidden_kinds(form)} {fields.field("volume", "upload-volume").text()}
                {fields.field("author", "upload-author").person()}
                {fields
                    .field("legacy_font", "upload-legacy-font")
                    .choice("short", or_detected(fonts.into()))}
                {fields
                    .field("encoding", "upload-encoding")
                    .choice(
                        "short",
                        or_detected(encodings.map(|name| (name, name.to_uppercase())).into()),
                    )} {buttons(view! { <button>{context.text("upload-read-again")}</button> })}
            </div>
        </form>
    }
    .into_any()
}

/// The form that stores the plan, with what the editor has to decide.
fn confirmation(context: &PageContext, form: &Form, plan: &ImportPlan, back: String) -> AnyView {
    let answers = buttons((
        button(context, "save", "upload-confirm"),
        link(back, context.text("cancel")),
    ));
    let decisions = view! {
        <Questions context form plan />
        <Conflicts context form plan />
    };
    post(
        context,
        context.here_with("page", ""),
        (hidden("seen", plan.position), decisions, answers),
    )
}

/// The row of tabs, and the chosen tab's list.
fn lists(context: &PageContext, form: &Form, mut parts: Vec<Tab<'_>>, page: usize) -> AnyView {
    let at = parts
        .iter()
        .position(|part| part.name == form.get("show"))
        .unwrap_or(0);
    let filters = parts.get_mut(at).and_then(|part| part.filters.take());
    let shown = parts.get(at);
    let tab = |part: &Tab<'_>| {
        let is_shown = shown.is_some_and(|shown| shown.name == part.name);
        view! {
            <a
                href=context.here_with_all(&[("page", ""), ("group", ""), ("show", part.name)])
                aria-current=is_shown.then_some("true")
            >
                {context.word("preview", part.name)}
                " "
                <span class="count">{part.count}</span>
            </a>
        }
    };
    let content = shown.map(|part| {
        let (label, content) = (context.word("preview", part.name), (part.draw)(page));
        view! {
            <Scrolled label content />
            <Pagination context page total=part.items page_size=ON_A_PAGE />
        }
    });
    view! {
        <p class="choices">{parts.iter().map(tab).collect_view()}</p>
        {filters}
        {content}
    }
    .into_any()
}

/// The page that shows what the import would do, and asks whether to go ahead.
/// `outline` has all the file's paragraphs.
pub fn preview_page(
    context: &PageContext,
    form: &Form,
    preview: &Preview<'_>,
    outline: &[OutlineItem],
) -> Page {
    let (plan, summary) = (preview.plan, preview.plan.summary());
    let counts = Message::new("upload-counts")
        .with("volume", plan.volumes())
        .with("total", plan.outcomes.len())
        .with("new", summary.new);
    let counts = counts
        .with("changed", summary.changed)
        .with("unchanged", summary.unchanged)
        .with("conflicts", summary.conflicts.len());
    let legacy_offer = plan
        .file
        .problems
        .iter()
        .find(|problem| problem.kind == ProblemKind::LegacyTyping);
    let legacy_notice = legacy_offer
        .map(|problem| view! { <p class="notice">{context.tell(&problem.message)}</p> });
    let nameless = plan
        .file
        .entries
        .iter()
        .filter(|entry| entry.record.credits().next().is_none())
        .count();
    let columns = &plan.file.origin.table_columns;
    let is_personal = plan.file.origin.is_printed() && 2 * nameless > plan.outcomes.len();
    let body = view! {
        <Faults context form />
        <p class="column">{context.tell(&counts)} " " {context.text("upload-nothing-stored")}</p>
        {notices(context, plan)}
        {legacy_notice}
        {is_personal.then(|| view! { <p class="notice">{context.text("upload-nameless")}</p> })}
        <details open=legacy_offer.is_some() || is_personal
            || !columns.is_empty() && plan.file.origin.addresses.is_empty()>
            <summary>{context.text("upload-choices")}</summary>
            {choices_with(context, form, columns)}
        </details>
        {confirmation(context, form, plan, Route::Uploads.url())}
        {lists(context, form, parts(context, form, preview, outline), preview.page)}
    };
    Page::titled(preview.name.to_owned(), body)
}

/// The page that shows what reading a volume's lines again would change.
pub fn reparse(context: &PageContext, form: &Form, plan: &ImportPlan, page: usize) -> Page {
    let summary = plan.summary();
    let counts = Message::new("reparse-counts")
        .with("total", plan.outcomes.len())
        .with("changed", summary.changed)
        .with("conflicts", summary.conflicts.len());
    let preview = Preview {
        name: "",
        plan,
        new_persons: &[],
        new_periodicals: &[],
        duplicates: &[],
        page,
    };
    let mut parts = parts(context, form, &preview, &[]);
    parts.sort_by_key(|part| part.name != "changed");
    let back = Route::Volume.url_of(plan.volume);
    let body = view! {
        <p class="column">
            {context.tell(&counts)} " "
            {context
                .text(
                    if plan.changes.is_empty() {
                        "reparse-nothing"
                    } else {
                        "upload-nothing-stored"
                    },
                )}
        </p>
        {(!plan.changes.is_empty()).then(|| confirmation(context, form, plan, back))}
        {lists(context, form, parts, page)}
    };
    Page::titled(
        format!(
            "{} · {}",
            context.with("volume-number", "number", plan.volume),
            context.text("reparse")
        ),
        body,
    )
}

/// The page that says why a file could not be read, and offers other ways to read it.
/// If it has an `outline`, the editor can point out its records.
pub fn unreadable_page(
    context: &PageContext,
    form: &Form,
    name: &str,
    outline: &[OutlineItem],
    page: usize,
) -> Page {
    let origin = Origin::default();
    let tab = paragraphs::outline_tab(context, form, &origin, outline);
    let paragraphs = (!outline.is_empty()).then(|| lists(context, form, vec![tab], page));
    let body = view! {
        <Faults context form />
        <p>{link(Route::Uploads.url(), context.text("upload-another"))}</p>
        {choices(context, form)}
        {paragraphs}
    };
    Page::titled(name.to_owned(), body)
}
