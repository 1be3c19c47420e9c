//! The controls of a record's form, and their values. They are made from the model's table of
//! fields.

use bmj_export::{printed_date, printed_when};
use bmj_model::{Control, Kind, Record, RecordField, Role, Value, Width};
use leptos::prelude::*;

use super::conflicts::{self, row_place};
use super::form::{Fields, Form, form_url, periodical_list};
use crate::parts::controls::{folded, hidden};

/// The controls of a name's row.
pub const PERSON: [&str; 3] = ["person", "role", "full_name"];
/// The control of a name's row that says whether the name is a `person` or a `body` (an
/// organisation).
pub const NAME_SORT: &str = "name_sort";
const NAME_ROW: [&str; 4] = [PERSON[0], PERSON[1], PERSON[2], NAME_SORT];
/// The controls of a review's row.
pub const REVIEW: [&str; 7] = [
    "review_authors",
    "review_source",
    "review_issue",
    "review_year",
    "review_pages",
    "review_note",
    "review_kind",
];
const CLASS: [&str; 1] = ["class"];

/// The record as the values of its form.
pub fn values(record: &Record) -> Form {
    let mut form = Form::default();
    for &field in RecordField::ALL {
        let text = match field.spec().control {
            Control::Fixed | Control::Names(_) | Control::ClassRows | Control::ReviewRows => {
                continue;
            }
            Control::YearOrDay => printed_when(&record.date, &record.year_text, record.year),
            Control::Day => printed_date(&record.text_of(field)),
            // An empty printed number means the address's number, so the field stays empty until an
            // editor types another.
            _ if field == RecordField::PrintedNumber => record.printed_number.clone(),
            _ => record.text_of(field),
        };
        form.push(field.key(), text);
    }
    for (role, name) in record.credits().filter(|(role, _)| *role != Role::Reviewer) {
        let full = record.full_names.get(name).map_or("", String::as_str);
        let row = [
            name,
            role.word(),
            full,
            if record.is_body(name) {
                "body"
            } else {
                "person"
            },
        ];
        NAME_ROW
            .into_iter()
            .zip(row)
            .for_each(|(field, value)| form.push(field, value));
    }
    for review in &record.reviews {
        let (authors, when) = (
            review.authors.join("; "),
            printed_when(&review.date, &review.year_text, review.year),
        );
        let row: [&str; 7] = [
            &authors,
            &review.source,
            &review.issue,
            &when,
            &review.pages,
            &review.note,
            if review.reply { "reply" } else { "review" },
        ];
        REVIEW
            .into_iter()
            .zip(row)
            .for_each(|(field, value)| form.push(field, value));
    }
    record
        .classes
        .iter()
        .for_each(|code| form.push("class", code));
    form
}

/// Moves or removes a row of the form, as its button asks. For example, `person-up-2` moves the
/// second name up.
pub fn rearrange(form: &mut Form, command: &str) {
    fn rearrange_rows<const N: usize>(
        form: &mut Form,
        names: [&str; N],
        step: &str,
        number: usize,
    ) {
        let mut rows = form.rows(names);
        match step {
            "up" if (2..=rows.len()).contains(&number) => rows.swap(number - 2, number - 1),
            "remove" if (1..=rows.len()).contains(&number) => drop(rows.remove(number - 1)),
            _ => {}
        }
        form.values
            .retain(|(name, _)| !names.contains(&name.as_str()));
        rows.into_iter()
            .flat_map(|row| names.into_iter().zip(row))
            .for_each(|(name, value)| form.push(name, value));
    }
    if let [group, step, number] = command.split('-').collect::<Vec<_>>()[..] {
        let number = number.parse().unwrap_or(0);
        match group {
            "person" => rearrange_rows(form, NAME_ROW, step, number),
            "review" => rearrange_rows(form, REVIEW, step, number),
            _ => rearrange_rows(form, CLASS, step, number),
        }
    }
}

/// Draws the rows of a repeated field, and an empty row after them. A row is empty if its first
/// `used` columns are empty.
fn group<const N: usize>(
    fields: Fields<'_>,
    name: &'static str,
    columns: [&str; N],
    used: usize,
    draw: impl Fn(usize, &[String; N]) -> AnyView,
    wrap: impl Fn(usize, &[String; N], AnyView) -> AnyView,
) -> AnyView {
    let context = fields.context;
    let is_empty = |row: &[String; N]| row[..used].iter().all(|value| value.trim().is_empty());
    let mut rows = fields.form.rows(columns);
    if !rows.last().is_some_and(is_empty) {
        rows.push(std::array::from_fn(|_| String::new()));
    }
    let here = format!("{}#{name}-rows", form_url(context));
    let step = |step: &str, number: usize| {
        view! {
            <button name="do" value=format!("{name}-{step}-{number}") formaction=here.clone()>
                {if step == "more" {
                    context.word("more", name)
                } else {
                    context.word("row", step)
                }}
            </button>
        }
    };
    let row = |(number, row): (usize, &[String; N])| {
        let steps = (!is_empty(row)).then(|| {
            view! {
                <div class="steps">
                    {(number > 1).then(|| step("up", number))} {step("remove", number)}
                </div>
            }
        });
        let controls = view! {
            <div
                class="fields row"
                role="group"
                aria-label=format!("{} {number}", context.word("row", name))
            >
                {conflicts::choices(context, fields.form, &row_place(name, number))}
                {draw(number, row)}
                {steps}
            </div>
        };
        wrap(number, row, controls.into_any())
    };
    view! {
        <fieldset class="whole" id=format!("{name}-rows")>
            <legend>{context.word("rows", name)}</legend>
            {(1..).zip(&rows).map(row).collect_view()}
            <div class="steps">{step("more", 0)}</div>
        </fieldset>
    }
    .into_any()
}

fn persons(fields: Fields<'_>, doubt: Option<&String>) -> AnyView {
    group(
        fields,
        "person",
        NAME_ROW,
        1,
        |number, [name, role, full, sort]| {
            let roles =
                Role::OF_A_WORK.map(|role| (role.word(), fields.context.word("role", role.word())));
            let name = fields
                .field("person", "form-person")
                .doubted(doubt.filter(|_| number == 1 || !name.is_empty()).cloned())
                .in_row(number, name)
                .person();
            let role = fields
                .field("role", "form-role")
                .in_row(number, role)
                .choice("short", roles);
            let sorts = ["person", "body"].map(|sort| (sort, fields.context.word("named", sort)));
            let sort = fields
                .field(NAME_SORT, "form-name-sort")
                .in_row(number, sort)
                .choice("short", sorts);
            (
                name,
                role,
                sort,
                fields
                    .field("full_name", "form-full-name")
                    .in_row(number, full)
                    .short(),
            )
                .into_any()
        },
        |_, _, controls| controls,
    )
}

fn reviews(fields: Fields<'_>, doubt: Option<&String>) -> AnyView {
    group(
        fields,
        "review",
        REVIEW,
        6,
        |number, [authors, source, issue, year, pages, note, kind]| {
            let field = |name, key, value: &str| fields.field(name, key).in_row(number, value);
            vec![
                field("review_authors", "form-reviewers", authors).person(),
                field("review_source", "part-periodical", source).periodical(),
                field("review_issue", "part-issue", issue).short(),
                field("review_year", "form-when", year).short(),
                field("review_pages", "part-pages", pages).short(),
                field("review_kind", "facet-kind", kind).choice(
                    "short",
                    ["review", "reply"].map(|kind| (kind, fields.context.word("kind", kind))),
                ),
                field("review_note", "part-notes", note)
                    .doubted(doubt.filter(|_| !note.is_empty()).cloned())
                    .text(),
            ]
            .into_any()
        },
        |number, row, controls| {
            let summary = Vec::from_iter(
                row[..5]
                    .iter()
                    .map(|value| value.trim())
                    .filter(|value| !value.is_empty()),
            )
            .join(", ");
            let needs_attention = fields
                .form
                .fault(&format!("review_year-{number}"))
                .is_some()
                || conflicts::is_at(fields.form, &row_place("review", number))
                || (doubt.is_some() && !row[5].is_empty());
            let is_asked_for =
                summary.is_empty() && fields.form.get("do").starts_with("review-more");
            folded(
                if summary.is_empty() {
                    fields.context.text("form-new-review")
                } else {
                    summary
                },
                needs_attention || is_asked_for,
                controls,
            )
        },
    )
}

fn classes(fields: Fields<'_>, volume: u32, doubt: Option<&String>) -> AnyView {
    group(
        fields,
        "class",
        CLASS,
        1,
        |number, [code]| {
            let mut choices = Vec::from_iter(
                fields
                    .context
                    .authorities
                    .classes_of(volume)
                    .map(|class| (class.code.to_string(), class.heading())),
            );
            let is_unknown = !code.is_empty() && choices.iter().all(|(known, _)| known != code);
            if is_unknown {
                choices.push((code.clone(), code.clone()));
            }
            fields
                .field(
                    "class",
                    if number == 1 {
                        "form-main-class"
                    } else {
                        "form-further-class"
                    },
                )
                .in_row(number, code)
                .doubted(doubt.filter(|_| is_unknown).cloned())
                .class(choices, Some(volume))
        },
        |_, _, controls| controls,
    )
}

/// The translation key of a field's label. Some fields have a longer label in the form than
/// elsewhere.
fn label_key(field: RecordField) -> String {
    match field {
        RecordField::Responsibility => "form-responsibility".into(),
        RecordField::Source => "form-source".into(),
        RecordField::Collection => "form-collection".into(),
        RecordField::Year => "form-when".into(),
        RecordField::Notes => "form-notes".into(),
        RecordField::Keywords => "form-keywords".into(),
        RecordField::Url => "form-url".into(),
        _ => format!("part-{}", field.key().replace('_', "-")),
    }
}

fn control(fields: Fields<'_>, field: RecordField, record: &Record) -> Option<AnyView> {
    let warning = record
        .warnings
        .iter()
        .find(|warning| warning.doubt.fields().contains(&field));
    let doubt = warning.map(|warning| fields.context.tell(&warning.message()));
    let input = || {
        fields
            .field(field.key(), &label_key(field))
            .doubted(doubt.clone())
    };
    Some(match field.spec().control {
        // The names of all roles share one list, which is drawn at the authors' place.
        Control::Names(Role::Author) => persons(fields, doubt.as_ref()),
        Control::Fixed | Control::PartOfAnother | Control::Names(_) => return None,
        _ if matches!(field, RecordField::Place | RecordField::Publisher) => {
            input().with_values_of(field)
        }
        Control::Line(Width::Short)
        | Control::Day
        | Control::YearOrDay
        | Control::PageRange
        | Control::RecordLink => input().short(),
        Control::Line(Width::Half) | Control::Semicolons => input().text(),
        Control::Line(Width::Whole) => input().long(),
        Control::Wrapped | Control::Lines => input().lines(2),
        Control::Paragraphs => input().lines(4),
        Control::Pairs => fields.form.has(field.key()).then(|| input().lines(4))?,
        // A browser sends nothing for an unticked box, and a missing field counts as unchanged. The
        // hidden field lets an editor untick the box.
        Control::Tick => (input().tick(), hidden(field.key(), "")).into_any(),
        Control::Periodical => input().periodical(),
        Control::ClassRows => classes(fields, record.volume, doubt.as_ref()),
        Control::ReviewRows => reviews(fields, doubt.as_ref()),
        Control::Choice => {
            let Value::Choice(default, words) = Record::default().value(field) else {
                return None;
            };
            let none = default.is_none().then(|| ("", "—".to_owned()));
            input().choice(
                "short",
                none.into_iter().chain(
                    words
                        .iter()
                        .map(|word| (*word, fields.context.choice_name(field, word))),
                ),
            )
        }
    })
}

/// Whether a record of this kind is expected to have the field.
fn is_usual(field: RecordField, kind: Kind) -> bool {
    use RecordField as Field;
    match field {
        Field::Kind
        | Field::Title
        | Field::Authors
        | Field::Year
        | Field::Pages
        | Field::Classes => true,
        Field::Source => matches!(kind, Kind::Article | Kind::Chapter),
        Field::IssueVolume | Field::IssueNumber => kind == Kind::Article,
        Field::Collection => kind == Kind::Chapter,
        Field::Place | Field::Publisher => kind != Kind::Article,
        Field::Edition | Field::Series => kind == Kind::Book,
        Field::Genre => matches!(kind, Kind::Thesis | Kind::Other),
        _ => false,
    }
}

/// The controls of all fields. A field with a warning is highlighted. A field that is empty, and
/// unusual for this kind of record, is folded away.
pub fn description(fields: Fields<'_>, record: &Record) -> AnyView {
    let kind = Kind::from_word(fields.form.get("kind")).unwrap_or(record.kind);
    let is_in_use = |field: &RecordField| match field {
        RecordField::Reviews => {
            fields
                .form
                .rows(REVIEW)
                .iter()
                .any(|row| row[..6].iter().any(|value| !value.is_empty()))
                || fields.form.get("do").starts_with("review-")
        }
        field if conflicts::is_at(fields.form, field.key()) => true,
        RecordField::Extra => false,
        field => fields.form.has(field.key()),
    };
    let is_doubted = |field: &RecordField| {
        record
            .warnings
            .iter()
            .any(|warning| warning.doubt.fields().contains(field))
    };
    let (shown, rest): (Vec<RecordField>, Vec<RecordField>) = RecordField::ALL
        .iter()
        .partition(|field| is_usual(**field, kind) || is_in_use(field) || is_doubted(field));
    let controls = |all: Vec<RecordField>| {
        Vec::from_iter(
            all.into_iter()
                .filter_map(|field| control(fields, field, record)),
        )
    };
    let rest = folded(
        fields.context.text("form-more-fields"),
        false,
        view! { <div class="fields">{controls(rest)}</div> },
    );
    (
        controls(shown),
        view! { <div class="whole">{rest}</div> },
        periodical_list(fields.context),
    )
        .into_any()
}
