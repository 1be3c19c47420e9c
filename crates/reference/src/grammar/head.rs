//! The start of a description: authors, title and responsibility.

use bmj_model::{Doubt, Record, Role};

use crate::context::Context;
use crate::names::{self, Order};
use crate::pieces::{expressions, group};
use crate::responsibility;
use crate::text::Text;
use crate::values::trimmed;

expressions! {
    /// `Руси, Љутви; Корвезироски, Миле:` or `Конески, Блаже (ред.):`
    AUTHORS = r"^ (?<names> [^:]+? ) (?: \s? [(\[] (?<note> [^()\[\]:]+ \. | [^()\[\]:]*\s[^()\[\]:]* | уредник | editors? ) [)\]] )? \s? : \s?";

    /// `Аноним`, `Редакција`, `***`
    UNNAMED_AUTHOR = r"(?i) ^ \[? (?: аноним %LOWER%* | anon %LOWER%* | редакција(?:та)? | ред | група\sавтори | [*\s]+ ) \.? \]? $";

    /// A list that is meant as names although one of them is not well formed: `Конески, блаже`
    NEARLY_A_NAME = r"^ \[? %FAMILY% , \s? [^\s,;]+ (?: \s [^\s,;]+ )? (?: \s? [;(\[] .* )? $";

    /// `Завод за…`, `Македонска академија…`, but not a title about one: `Институтот за…`, `За еден
    /// семинар`
    OPENS_AS_BODY = r"^ (?: %UPPER% %LETTER%* (?: [сцчш]к[аио] | [вл]ен | н[аио] | [нк](?: ий | ый | ая | ое ) | ian | al | ish | sche | sk[aieo] | an ) \s ){0,2} %ORGANISATION% (?: $ | \s ) | ^ %UPPER%{3,} $";

    /// The slash before a statement of responsibility.
    SLASH = r"\s / \s? | / \s";

    /// `живот и дело`, but not `ѣ во говорите`
    GOES_ON_IN_LOWER_CASE = r"^ %LOWER%{3}";
}

/// Bounds the work on a line that is made of separators.
pub const MOST_SEPARATORS: usize = 12;

const LONGEST_AUTHOR_LIST: usize = 2_000;

/// Reads `Family, Given; Family, Given:` and returns the rest, or the whole text if it has no
/// authors.
pub fn read_authors<'a>(head: Text<'a>, record: &mut Record, context: &Context) -> Text<'a> {
    let Some(found) = AUTHORS
        .captures(head.text)
        .filter(|found| found[0].len() < LONGEST_AUTHOR_LIST)
    else {
        return head;
    };
    let (listed, note, rest) = (
        group(&found, "names"),
        group(&found, "note"),
        head.after(found[0].len()),
    );
    // If the italics include the colon, the colon is part of the title and ends no author's name.
    if head.italic_length() >= found[0].len() || rest.text.is_empty() {
        return head;
    }
    let italics_decide = (head.italic_length() == 0
        && rest.italic_length() + 1 >= rest.text.len().min(12))
        || (head.italic_length() >= listed.len() && rest.italic_length() == 0);
    let in_lower_case = GOES_ON_IN_LOWER_CASE.is_match(rest.text);
    let has_name_punctuation = listed.contains([',', '.']);
    let is_body =
        !in_lower_case && names_a_body(listed) && rest.text.starts_with(char::is_uppercase);
    let (names, is_sure) = match names::list(listed, Order::FamilyFirst, context)
        .filter(|_| !is_body)
    {
        Some(names)
            if italics_decide || names.iter().all(|name| context.knows(name)) && !in_lower_case =>
        {
            (names, true)
        }
        Some(names) if listed.contains(',') => (names, !in_lower_case),
        Some(names) if !in_lower_case => (names, has_name_punctuation),
        _ if is_body => (vec![listed.to_owned()], true),
        _ if UNNAMED_AUTHOR.is_match(listed) || italics_decide || context.knows(listed) => {
            (as_printed(listed), true)
        }
        None if NEARLY_A_NAME.is_match(listed) && !in_lower_case => (as_printed(listed), false),
        _ => return head,
    };
    if !is_sure {
        record.warn(Doubt::UnclearAuthor, listed);
    }
    let role = responsibility::role_of(note);
    if role.is_none() && !note.is_empty() {
        record.notes.push(note.to_owned());
    }
    for name in names {
        record.credit(role.unwrap_or(Role::Author), name);
    }
    rest
}

/// Whether the text is an organisation's name, and not a title about one.
pub fn names_a_body(text: &str) -> bool {
    names::looks_like_body(text) && OPENS_AS_BODY.is_match(text)
}

fn as_printed(listed: &str) -> Vec<String> {
    listed
        .split(';')
        .map(names::tidy_inverted)
        .filter(|name| name.contains(char::is_alphabetic))
        .collect()
}

/// Splits `Title / responsibility`. A slash that no persons follow is part of the title.
pub fn split_title<'a>(text: Text<'a>, context: &Context) -> (&'a str, &'a str) {
    let italics_end = text.italic_length();
    let is_border = |slash: &regex::Match<'_>| {
        let ends_italics =
            italics_end > 0 && (slash.start()..=slash.start() + 1).contains(&italics_end);
        ends_italics
            || (slash.start() >= italics_end.min(text.text.len() - 2)
                || italics_end + 2 >= text.text.len())
                && responsibility::is_statement(&text.text[slash.end()..], context)
    };
    match SLASH
        .find_iter(text.text)
        .take(MOST_SEPARATORS)
        .find(is_border)
    {
        Some(slash) => (
            text.text[..slash.start()].trim(),
            trimmed(&text.text[slash.end()..]),
        ),
        None => (trimmed(text.text), ""),
    }
}

/// Sets the record's title, and the persons whom its statement of responsibility names.
pub fn read_title(text: Text<'_>, record: &mut Record, context: &Context) {
    let (title, statement) = split_title(text, context);
    record.title = title.to_owned();
    if !statement.is_empty() {
        responsibility::read(statement, record, context);
    }
}
