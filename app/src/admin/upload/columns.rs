//! The controls that show which field each column of a table was read as, and let an editor change
//! that.

use std::collections::BTreeMap;

use bmj_model::{ColumnUse, TableColumn};
use leptos::prelude::*;

use crate::PageContext;
use crate::admin::Form;
use crate::parts::controls::options;

/// The prefix of the parameters that say how a column is read. The column's index follows it.
const PARAMETER: &str = "column-";

/// The most columns that get a control. Each control has dozens of choices.
const MOST_CONTROLS: usize = 200;

/// How the editor has chosen to read the columns, by column index.
pub fn chosen_columns(form: &Form) -> BTreeMap<usize, ColumnUse> {
    let chosen = |(name, word): &(String, String)| {
        name.strip_prefix(PARAMETER)?
            .parse()
            .ok()
            .zip(ColumnUse::from_word(word))
    };
    form.values.iter().filter_map(chosen).collect()
}

fn name(context: &PageContext, used_as: ColumnUse) -> String {
    match used_as {
        ColumnUse::Field(field) => context.field_name(field.key()),
        other => context.word("column", other.word()),
    }
}

/// A control for each column that has something in it.
pub fn controls(context: &PageContext, columns: &[TableColumn]) -> AnyView {
    let control = |(at, column): (usize, &TableColumn)| {
        let (id, note) = (
            format!("{PARAMETER}{at}"),
            format!("{PARAMETER}{at}-example"),
        );
        let header = if column.header.is_empty() {
            context.text("upload-no-header")
        } else {
            column.header.clone()
        };
        let choices = ColumnUse::all().map(|used_as| (used_as.word(), name(context, used_as)));
        view! {
            <div class="short">
                <label for=id.clone()>{header}</label>
                <select id=id.clone() name=id.clone() aria-describedby=note.clone()>
                    {options(choices, column.used_as.word())}
                </select>
                <small id=note.clone() class="example">
                    {column.example.clone()}
                </small>
            </div>
        }
    };
    let filled = columns
        .iter()
        .enumerate()
        .filter(|(_, column)| !column.example.is_empty());
    let left_out = filled.clone().count().saturating_sub(MOST_CONTROLS);
    let left_out = (left_out > 0).then(|| context.with("upload-more-columns", "count", left_out));
    let all = view! {
        <fieldset>
            <legend>{context.text("upload-columns")}</legend>
            <p class="quiet">{context.text("upload-columns-note")}</p>
            <div class="fields">{filled.take(MOST_CONTROLS).map(control).collect_view()}</div>
            {left_out.map(|note| view! { <p class="quiet">{note}</p> })}
        </fieldset>
    };
    (!columns.is_empty()).then_some(all).into_any()
}
