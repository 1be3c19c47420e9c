//! The lists of names in BibTeX and BibLaTeX.

use bmj_model::{Role, is_name_suffix};
use bmj_reference::expressions;
use bmj_reference::names::looks_like_body;

use super::builder::RecordBuilder;
use super::latex::to_text;
use super::names;

expressions! {
    /// `Ридов, Ана`, `van Dijk, T. A.`
    PERSON = r"^ %INVERTED_NAME% $";
}

/// Credits each name of a field's list.
pub fn credit(builder: &mut RecordBuilder, role: Role, list: &str) {
    // An entity in a name could end in what parts names.
    let (list, is_ours) = (builder.plain(list), builder.is_ours);
    let has_semicolons = !is_ours && !list.contains(['&', '{']);
    let list = if has_semicolons {
        list.replace(';', " and ").into()
    } else {
        list
    };
    for words in outside_braces(&list, |word| word.eq_ignore_ascii_case("and")) {
        let (name, is_body) = extended_name(&words).unwrap_or_else(|| stored_name(&words));
        let persons = match is_body {
            _ if is_ours => None,
            true => persons_in(&name),
            false
                if words
                    .iter()
                    .any(|word| is_one_group(word) && !word.starts_with("{\\")) =>
            {
                None
            }
            false => names::not_given_first(&to_text(&words.join(" "))),
        };
        match persons {
            Some(persons) => persons
                .iter()
                .for_each(|name| builder.credit(role, name, false)),
            None => builder.credit(role, &name, is_body),
        }
    }
}

/// BibLaTeX's `family=Molen, given=Anke, prefix=van der`, and whether it is an organisation's.
fn extended_name(words: &[&str]) -> Option<(String, bool)> {
    let parts = Vec::from_iter(
        words
            .split(|word| *word == ",")
            .map(|part| part.join(" ").trim_matches('"').to_owned()),
    );
    let latex = |key: &str| {
        parts
            .iter()
            .filter_map(|part| part.split_once('='))
            .find(|(own, _)| own.trim().eq_ignore_ascii_case(key))
            .map(|(_, value)| value.trim())
    };
    let part = |key: &str| latex(key).map(to_text).filter(|text| !text.is_empty());
    let family = [part("prefix"), Some(part("family")?)];
    let given = [
        part("given").or_else(|| part("given-i")),
        part("patronymic"),
    ];
    let joined = |parts: [Option<String>; 2]| Vec::from_iter(parts.into_iter().flatten()).join(" ");
    let mut name = vec![
        joined(family),
        joined(given),
        part("suffix").unwrap_or_default(),
    ];
    name.retain(|part| !part.is_empty());
    Some((
        name.join(", "),
        name.len() == 1 && looks_like_body(&name[0]),
    ))
}

/// The words of a text, in groups between the words that `divides` picks. Commas are words, and
/// braces hold together.
fn outside_braces(text: &str, divides: impl Fn(&str) -> bool) -> Vec<Vec<&str>> {
    let (mut words, mut start, mut depth, mut after_backslash) = (Vec::new(), 0, 0, false);
    for (at, c) in text.char_indices() {
        depth += i32::from(c == '{') - i32::from(c == '}');
        if depth <= 0 && !after_backslash && (c.is_whitespace() || c == ',' || c == '~') {
            words.extend([&text[start..at], if c == ',' { "," } else { "" }]);
            start = at + c.len_utf8();
        }
        // The space in `\v c` belongs to the letter.
        after_backslash = c == '\\'
            || (text[..at].ends_with('\\') && c.is_ascii_alphabetic() && "uvHckdrb".contains(c));
    }
    words.push(&text[start..]);
    words.retain(|word| !word.is_empty());
    words
        .split(|word| divides(word))
        .map(<[_]>::to_vec)
        .collect()
}

/// `First von Last`, `von Last, First` or `von Last, Jr, First`, as `von Last, First, Jr`; and
/// whether it is an organisation's name, which stays as it stands.
fn stored_name(words: &[&str]) -> (String, bool) {
    let text = |words: &[&str]| to_text(&words.join(" "));
    let turned_round = |words: &[&str]| {
        let is_particle =
            |word: &&str| !word.starts_with('{') && to_text(word).starts_with(char::is_lowercase);
        let (given, family) = words.split_at(
            words
                .iter()
                .position(is_particle)
                .unwrap_or(words.len() - 1),
        );
        [text(family), text(given)]
    };
    let parts = match words.split(|word| *word == ",").collect::<Vec<_>>()[..] {
        [[]] => Vec::new(),
        [["others"] | ["et", "al" | "al."]] => vec!["et al.".to_owned()],
        [[word]] if is_one_group(word) => return (to_text(word), true),
        // Not a person, although it is not in braces: "ISO 639-3 Registration Authority".
        [words]
            if words
                .iter()
                .any(|word| word.starts_with(|c: char| c.is_ascii_digit()))
                || (words.len() > 1 && looks_like_body(&text(words))) =>
        {
            return (text(words), true);
        }
        [[name @ .., suffix]] | [name, [suffix]] if name.len() > 1 && is_name_suffix(suffix) => {
            [turned_round(name).as_slice(), &[to_text(suffix)]].concat()
        }
        [words] => turned_round(words).into(),
        [family, given, [suffix]] if is_name_suffix(suffix) => {
            vec![text(family), text(given), to_text(suffix)]
        }
        [family, junior, given] => vec![text(family), text(given), text(junior)],
        ref parts => parts.iter().map(|part| text(part)).collect(),
    };
    (
        parts
            .into_iter()
            .filter(|part| !part.trim().is_empty())
            .collect::<Vec<_>>()
            .join(", "),
        false,
    )
}

/// Braces are also put around persons' names, to keep their capitals. Our own export never does so.
fn persons_in(braced: &str) -> Option<Vec<String>> {
    let names: Vec<&str> = braced.split(" and ").collect();
    let is_a_person = |name: &&str| PERSON.is_match(name) && !looks_like_body(name);
    names
        .iter()
        .all(is_a_person)
        .then(|| names.into_iter().map(str::to_owned).collect())
}

/// `{Speech Council}`, but not `{\v S}{\'i}r`.
fn is_one_group(word: &str) -> bool {
    word.starts_with('{') && super::latex::group_length(word) == Some(word.len())
}
