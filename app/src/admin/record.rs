//! The form of a record.

use bmj_export::{Line, printed_when};
use bmj_model::{Kind, Marks, Record, Role, Standing, Subject};
use leptos::prelude::*;

use super::form::{Fields, Form, button, buttons, periodical_list, post};
use super::{difference, history};
use crate::parts::controls::{hidden, link};
use crate::parts::entry;
use crate::{Page, Visit, links};

pub const PERSON: [&str; 3] = ["person", "role", "full_name"];
pub const REVIEW: [&str; 7] =
    ["review_authors", "review_source", "review_issue", "review_year", "review_pages", "review_note", "review_kind"];
const CLASS: [&str; 1] = ["class"];

/// The record as the values of its form.
pub fn values(record: &Record) -> Form {
    let mut form = Form::of([
        ("kind", record.kind.word().to_owned()),
        ("year", printed_when(&record.date, &record.year_text, record.year)),
        ("collection", record.collection.map(|id| id.to_string()).unwrap_or_default()),
        ("notes", record.notes.join("\n")),
        ("keywords", record.keywords.join("; ")),
        ("extra", record.extra.iter().map(|(name, value)| format!("{name}: {value}\n")).collect()),
    ]);
    for (name, value) in record.clone().texts_mut() {
        form.push(name, value);
    }
    for (role, name) in record.credits().filter(|(role, _)| *role != Role::Reviewer) {
        let row = [name, role.word(), record.full_names.get(name).map_or("", String::as_str)];
        PERSON.into_iter().zip(row).for_each(|(field, value)| form.push(field, value));
    }
    for review in &record.reviews {
        let (authors, when) = (review.authors.join("; "), printed_when(&review.date, &review.year_text, review.year));
        let row: [&str; 7] = [
            &authors,
            &review.source,
            &review.issue,
            &when,
            &review.pages,
            &review.note,
            if review.reply { "reply" } else { "review" },
        ];
        REVIEW.into_iter().zip(row).for_each(|(field, value)| form.push(field, value));
    }
    record.classes.iter().for_each(|code| form.push("class", code));
    form
}

/// Carries out a row's button, such as `person-up-2`.
pub fn rearrange(form: &mut Form, deed: &str) {
    fn within<const N: usize>(form: &mut Form, names: [&str; N], step: &str, number: usize) {
        let mut rows = form.rows(names);
        match step {
            "up" if (2..=rows.len()).contains(&number) => rows.swap(number - 2, number - 1),
            "remove" if (1..=rows.len()).contains(&number) => drop(rows.remove(number - 1)),
            _ => {}
        }
        form.values.retain(|(name, _)| !names.contains(&name.as_str()));
        rows.into_iter().flat_map(|row| names.into_iter().zip(row)).for_each(|(name, value)| form.push(name, value));
    }
    if let [group, step, number] = deed.split('-').collect::<Vec<_>>()[..] {
        let number = number.parse().unwrap_or(0);
        match group {
            "person" => within(form, PERSON, step, number),
            "review" => within(form, REVIEW, step, number),
            _ => within(form, CLASS, step, number),
        }
    }
}

/// The rows as they were sent, and an empty one after them. `used` are the columns that make a row count.
fn group<const N: usize>(
    fields: Fields<'_>,
    name: &'static str,
    columns: [&str; N],
    used: usize,
    draw: impl Fn(usize, &[String; N]) -> AnyView,
) -> AnyView {
    let visit = fields.visit;
    let is_empty = |row: &[String; N]| row[..used].iter().all(|value| value.trim().is_empty());
    let mut rows = fields.form.rows(columns);
    if !rows.last().is_some_and(is_empty) {
        rows.push(std::array::from_fn(|_| String::new()));
    }
    let here = format!("{}#{name}-rows", visit.path);
    let step = |step: &str, number: usize| view! { <button name="do" value=format!("{name}-{step}-{number}") formaction=here.clone()>{visit.word("row", step)}</button> };
    let row = |(number, row): (usize, &[String; N])| {
        let steps = (!is_empty(row)).then(
            || view! { <div class="steps">{(number > 1).then(|| step("up", number))} {step("remove", number)}</div> },
        );
        view! { <div class="fields row" role="group" aria-label=format!("{} {number}", visit.word("row", name))>{draw(number, row)} {steps}</div> }
    };
    view! {
        <fieldset class="whole" id=format!("{name}-rows")>
            <legend>{visit.word("rows", name)}</legend>
            {(1..).zip(&rows).map(row).collect_view()} <div class="steps">{step("more", 0)}</div>
        </fieldset>
    }
    .into_any()
}

fn persons(fields: Fields<'_>) -> AnyView {
    group(fields, "person", PERSON, 1, |number, [name, role, full]| {
        let roles = Role::OF_A_WORK.map(|role| (role.word(), fields.visit.word("role", role.word())));
        let name = fields.field("person", "form-person").in_row(number, name).person();
        let role = fields.field("role", "form-role").in_row(number, role).choice("short", roles);
        (name, role, fields.field("full_name", "form-full-name").in_row(number, full).short()).into_any()
    })
}

fn reviews(fields: Fields<'_>) -> AnyView {
    group(fields, "review", REVIEW, 6, |number, [authors, source, issue, year, pages, note, kind]| {
        let field = |name, key, value: &str| fields.field(name, key).in_row(number, value);
        vec![
            field("review_authors", "form-reviewers", authors).person(),
            field("review_source", "part-periodical", source).periodical(),
            field("review_issue", "part-issue", issue).short(),
            field("review_year", "form-when", year).short(),
            field("review_pages", "part-pages", pages).short(),
            field("review_kind", "facet-kind", kind)
                .choice("short", ["review", "reply"].map(|kind| (kind, fields.visit.word("kind", kind)))),
            field("review_note", "part-notes", note).text(),
        ]
        .into_any()
    })
}

fn classes(fields: Fields<'_>, volume: u32) -> AnyView {
    group(fields, "class", CLASS, 1, |number, [code]| {
        let mut choices = vec![(String::new(), "—".to_owned())];
        choices
            .extend(fields.visit.authorities.classes_of(volume).map(|class| (class.code.to_string(), class.heading())));
        if choices.iter().all(|(known, _)| known != code) {
            choices.push((code.clone(), code.clone()));
        }
        fields
            .field("class", if number == 1 { "form-main-class" } else { "form-further-class" })
            .in_row(number, code)
            .choice("wide", choices)
    })
}

fn description(fields: Fields<'_>, volume: u32) -> AnyView {
    let kinds = Kind::ALL.iter().map(|kind| (kind.word(), fields.visit.word("kind", kind.word())));
    let field = |name, key| fields.field(name, key);
    vec![
        field("kind", "part-kind").choice("half", kinds),
        field("title", "part-title").lines(2),
        persons(fields),
        field("responsibility", "form-responsibility").long(),
        field("source", "form-source").periodical(),
        field("collection", "form-collection").short(),
        field("issue", "part-issue").short(),
        field("place", "part-place").text(),
        field("publisher", "part-publisher").text(),
        field("year", "form-when").short(),
        field("pages", "part-pages").short(),
        field("edition", "part-edition").short(),
        field("series", "part-series").short(),
        field("notes", "form-notes").lines(2),
        classes(fields, volume),
        reviews(fields),
        field("language", "part-language").short(),
        field("doi", "part-doi").short(),
        field("isbn", "part-isbn").short(),
        field("issn", "part-issn").short(),
        field("keywords", "form-keywords").text(),
        field("url", "form-url").text(),
        if fields.form.has("extra") { field("extra", "part-extra").lines(4) } else { ().into_any() },
        periodical_list(fields.visit),
    ]
    .into_any()
}

pub fn preview(record: &Record) -> AnyView {
    view! { <span lang=entry::language_of(record)>{entry::printed(&Line::of(record), &Marks::default())}</span> }
        .into_any()
}

/// Its Save is the form's first button, which is the one that Enter presses.
fn lines(visit: &Visit, shown: &Record, original: &str, save: &str) -> AnyView {
    view! {
        <div class="whole lines">
            {(!original.is_empty()).then(|| view! { <div><span class="label">{visit.text("part-text")}</span> <p lang="mk">{original.to_owned()}</p></div> })}
            <div><span class="label">{visit.text("form-preview")}</span> <p id="preview">{preview(shown)}</p></div>
            <div class="steps">{button(visit, "save", save)} {button(visit, "preview", "form-refresh")}</div>
        </div>
    }
    .into_any()
}

pub struct Editing<'a> {
    pub stored: &'a Record,
    /// As the form's values would make it.
    pub shown: &'a Record,
    /// The editor's own version, when someone else has saved meanwhile.
    pub overtaken: Option<&'a Record>,
}

pub fn edit(visit: &Visit, form: &Form, editing: &Editing<'_>) -> Page {
    let (fields, stored) = (Fields { visit, form }, editing.stored);
    let is_queued = !stored.warnings.is_empty();
    let warnings = stored
        .warnings
        .iter()
        .map(|warning| view! { <p class="notice">{visit.tell(&warning.message())}</p> })
        .collect_view();
    let queue = is_queued
        .then(|| fields.form(buttons((button(visit, "accept", "queue-accept"), button(visit, "skip", "queue-skip")))));
    let save = if is_queued { "queue-save" } else { "save" };
    let body = view! {
        <p class="choices">{link(links::record(stored.id()), visit.text("form-public-page"))} {history::link_to(visit, Subject::Record, &stored.id().to_string())}</p>
        {warnings} {queue} {fields.faults()}
        {editing.overtaken.map(|own| difference::of_records(visit, ["difference-theirs", "difference-yours"], stored, own))}
        {fields.form((lines(visit, editing.shown, &stored.text, save), description(fields, stored.volume), buttons(button(visit, "save", save))))}
        <h2>{visit.text("form-remove")}</h2>
        {fields.form((fields.field("kept", "form-merge-into").short(), buttons((button(visit, "merge", "merge"), button(visit, "delete", "form-delete-record")))))}
    };
    Page::titled(visit.with("form-edit-record", "id", stored.id()), body)
}

pub fn new(visit: &Visit, form: &Form, shown: &Record) -> Page {
    let fields = Fields { visit, form };
    let address = (
        fields.field("volume", "part-volume").short(),
        fields.field("number", "form-number").short(),
        hidden("line", form.get("line")),
    );
    let body = view! {
        {fields.faults()}
        {fields.form((hidden("volume", form.get("volume")), fields.field("line", "form-paste").lines(3), buttons(button(visit, "read", "form-read-line"))))}
        {shown.warnings.iter().map(|warning| view! { <p class="notice">{visit.tell(&warning.message())}</p> }).collect_view()}
        {fields.form((lines(visit, shown, "", "save"), address, description(fields, shown.volume), buttons(button(visit, "save", "save"))))}
    };
    Page::titled(visit.text("admin-new"), body)
}

/// In place of the form, for a record that is deleted or merged.
pub fn gone(visit: &Visit, record: &Record, standing: Standing, version: i64) -> Page {
    let key = record.id().to_string();
    let body = view! {
        <p class="notice">{difference::standing_name(visit, standing)}</p>
        <p class="column printed">{preview(record)}</p>
        {post(visit, history::address_of(Subject::Record, &key), (hidden("version", version), buttons((button(visit, "restore", "history-bring-back"), history::link_to(visit, Subject::Record, &key)))))}
    };
    Page::titled(visit.with("form-edit-record", "id", key), body)
}
