//! A dash, `Истиот` or `Idem` in place of the author of the line above.

use bmj_model::{Doubt, Record, Role};

use crate::context::Context;
use crate::pieces::expressions;
use crate::text::Text;

expressions! {
    MARK = r"^ (?: (?<dash> %DASH% ) | (?: %DASH% | [_⸺⸻] ) (?: \s? (?: %DASH% | [_⸺⸻] ) )+ | [⸺⸻] | %DASH% \s? (?: // | \|\| | [„\x22“] ) \s? %DASH%
        | (?<word> (?i: ист(?: иот | ата | ите | и | а ) (?: \s автор(?: ка | и )? )? | (?: его | е[её] | он | она | їх | його ) \s же?  | същият | idem | id | eadem | ead | iidem | isti | ista | isti \s autor
                    | ders | derselbe | dies | tenże | tegoż | taż | týž | the \s same | same \s author ) ) ) (?<after> \.? \s? [:,] | \. | \s | $ )";
}

/// A placeholder that is parsed like any name. [`fill_in`] replaces it with the names above.
const STAND_IN: &str = "Idemov, I.";

/// Reads a line that starts with a dash or a word for "the same author". `None` for other lines.
pub fn read(
    line: Text<'_>,
    context: &Context,
    read: impl Fn(Text<'_>, &Context) -> Record,
) -> Option<Record> {
    let found = MARK.captures(line.text.get(..line.text.floor_char_boundary(60))?)?;
    let (rest, has_only_space) = (
        line.after(found[0].len()).trim(),
        found["after"].trim().is_empty(),
    );
    if found.name("word").is_some()
        && has_only_space
        && !rest
            .text
            .starts_with(|c: char| c == '(' || c.is_ascii_digit())
    {
        return None;
    }
    // One dash can be a bullet.
    if found.name("dash").is_some() && has_only_space {
        let record = read(rest, context);
        if !record.authors.is_empty()
            || !record.editors.is_empty()
                && record.responsibility.is_empty()
                && record.source.is_empty()
        {
            return Some(record);
        }
    }
    let mark = match found["after"].trim_start_matches(['.', ' ']) {
        "" if !context.is_foreign
            && !rest
                .text
                .starts_with(|c: char| c == '(' || c.is_ascii_digit()) =>
        {
            ":"
        }
        mark => mark,
    };
    let text = format!("{STAND_IN}{mark} {}", rest.text);
    let shift = text.len() - rest.text.len();
    let italics = Vec::from_iter(
        rest.italics()
            .iter()
            .map(|range| range.start + shift..range.end + shift),
    );
    let record = read(Text::new(&text, &italics), context);
    let has_it = record.credits().any(|(_, name)| name == STAND_IN);
    has_it.then_some(record)
}

/// Replaces the placeholder that [`read`] has left in `record` with the names of the record above.
pub fn fill_in(record: &mut Record, above: Option<&Record>) {
    let Some(role) = record
        .credits()
        .find(|(_, name)| *name == STAND_IN)
        .map(|(role, _)| role)
    else {
        return;
    };
    let own: Vec<String> = record
        .names(role)
        .iter()
        .filter(|name| *name != STAND_IN)
        .cloned()
        .collect();
    record.names_of(role).clear();
    let repeated = above.and_then(|above| {
        [Role::Author, Role::Editor, Role::Compiler]
            .map(|role| above.names(role))
            .into_iter()
            .find(|names| !names.is_empty())
    });
    if repeated.is_none() {
        record.warn(
            Doubt::UnclearAuthor,
            record
                .text
                .split_inclusive(' ')
                .take(3)
                .collect::<String>()
                .trim(),
        );
    }
    for name in repeated.unwrap_or_default().iter().cloned().chain(own) {
        record.credit(role, name);
    }
    if let Some(above) = above {
        record.bodies.extend(above.bodies.iter().cloned());
        record.et_al |= above.et_al;
    }
    record.settle();
}
