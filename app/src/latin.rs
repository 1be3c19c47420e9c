//! A drawn page with its Cyrillic in scholarly Latin. It is done to the whole page, so that no name
//! or list is left out.

use bmj_export::romanised;
use bmj_text::Language;

/// The elements of ours that have no end tag.
const VOID: [&str; 4] = ["!DOCTYPE", "input", "link", "meta"];
/// What the reader has typed, and what programs read.
const KEPT: [&str; 2] = ["textarea", "script"];

/// What holds inside an element.
#[derive(Clone, Copy, Default)]
struct Scope {
    /// Chooses the table. Without one, each text's letters do.
    language: Option<Language>,
    is_kept: bool,
}

/// `html` is our own, in which `<` and `>` only ever bound a tag. Attributes stay, and so does what
/// has `translate="no"`.
pub fn page(html: &str) -> String {
    let (mut latin, mut scopes) = (String::with_capacity(html.len()), Vec::<Scope>::new());
    for (tag, text) in html.split('<').filter_map(|piece| piece.split_once('>')) {
        let name = tag.split(' ').next().unwrap_or_default();
        let outer = scopes.last().copied().unwrap_or_default();
        let is_kept = outer.is_kept || KEPT.contains(&name) || tag.contains(" translate=\"no\"");
        let code = tag
            .split_once(" lang=\"")
            .and_then(|(_, rest)| rest.split('"').next());
        let language = code
            .filter(|_| name != "html" && !is_kept)
            .and_then(Language::named);
        if name.starts_with('/') {
            scopes.pop();
        } else if !VOID.contains(&name) {
            scopes.push(Scope {
                language: language.or(outer.language),
                is_kept,
            });
        }
        let tag = code
            .filter(|_| language.is_some())
            .map_or(tag.into(), |code| {
                tag.replacen(
                    &format!(" lang=\"{code}"),
                    &format!(" lang=\"{code}-Latn"),
                    1,
                )
            });
        latin.extend(["<", &tag, ">"]);
        match scopes.last() {
            Some(scope) if !scope.is_kept && !text.is_ascii() => {
                latin += &romanised(text, scope.language.unwrap_or_else(|| Language::of(text)))
            }
            _ => latin += text,
        }
    }
    latin
}
