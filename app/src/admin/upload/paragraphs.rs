//! Shows how each paragraph of a file was read, with links that choose another role for it.

use std::collections::BTreeMap;

use bmj_model::{Paragraph, ParagraphRole};
use leptos::prelude::*;

use crate::PageContext;
use crate::admin::Form;
use crate::parts::controls::hidden;

/// The prefix of the parameters that give a paragraph its role. The paragraph's number follows it.
const PARAMETER: &str = "paragraph-";

/// The roles that the editor has given, by the paragraphs' numbers.
pub fn chosen_roles(form: &Form) -> BTreeMap<usize, ParagraphRole> {
    let role = |(name, word): &(String, String)| {
        name.strip_prefix(PARAMETER)?
            .parse()
            .ok()
            .zip(ParagraphRole::from_word(word))
    };
    form.values.iter().filter_map(role).collect()
}

/// The chosen roles as hidden fields, so that they survive a change of the upload's other options.
pub fn hidden_roles(form: &Form) -> AnyView {
    let field =
        |(line, role): (usize, ParagraphRole)| hidden(format!("{PARAMETER}{line}"), role.word());
    chosen_roles(form)
        .into_iter()
        .map(field)
        .collect_view()
        .into_any()
}

/// One paragraph, under the start of the record that it follows.
pub fn paragraph(context: &PageContext, paragraph: &Paragraph) -> AnyView {
    let name = format!("{PARAMETER}{}", paragraph.line);
    let is_possible = |role: &&ParagraphRole| {
        !paragraph.above.is_empty() || matches!(role, ParagraphRole::Record | ParagraphRole::Other)
    };
    let choice = |role: &ParagraphRole| {
        let url = context.here_with_all(&[("show", "paragraphs"), (&name, role.word())]);
        view! {
            <a
                href=format!("{url}#{name}")
                aria-current=(*role == paragraph.role).then_some("true")
            >
                {context.word("paragraph", role.word())}
            </a>
        }
    };
    let choices = ParagraphRole::ALL
        .iter()
        .filter(is_possible)
        .map(choice)
        .collect_view();
    let above = Some(&paragraph.above).filter(|above| !above.is_empty());
    view! {
        <span class="stamp" id=name.clone()>
            {context.with("upload-line", "line", paragraph.line)}
            {above
                .map(|above| {
                    format!(
                        " · {}",
                        context
                            .with(
                                "upload-under",
                                "text",
                                above.chars().take(90).collect::<String>(),
                            ),
                    )
                })}
        </span>
        {paragraph.text.clone()}
        <p class="choices">{choices}</p>
    }
    .into_any()
}
