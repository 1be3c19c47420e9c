//! Transliterates the Cyrillic of a rendered page into scholarly Latin. Working on the finished
//! HTML ensures that no name or list is missed.

use bmj_export::romanised;
use bmj_text::Language;

/// The elements in our pages that have no end tag.
const VOID: [&str; 4] = ["!DOCTYPE", "input", "link", "meta"];
/// The elements whose text stays as it is: what the reader has typed, and data for programs.
const UNTRANSLITERATED: [&str; 2] = ["textarea", "script"];

/// The settings that apply to the text inside an element.
#[derive(Clone, Copy, Default)]
struct Scope {
    /// The language whose transliteration table is used. If `None`, it is guessed from each text.
    language: Option<Language>,
    is_kept: bool,
}

/// Transliterates the text of a page, except for attributes and elements with `translate="no"`.
/// `html` must be our own output, in which `<` and `>` occur only around tags.
pub fn page(html: &str) -> String {
    let (mut latin, mut scopes) = (String::with_capacity(html.len()), Vec::<Scope>::new());
    for (tag, text) in html.split('<').filter_map(|piece| piece.split_once('>')) {
        let name = tag.split(' ').next().unwrap_or_default();
        let outer = scopes.last().copied().unwrap_or_default();
        let is_kept =
            outer.is_kept || UNTRANSLITERATED.contains(&name) || tag.contains(" translate=\"no\"");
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
