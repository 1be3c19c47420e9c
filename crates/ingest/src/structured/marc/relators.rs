//! What a person did, by the relator codes and terms of MARC 21, which MODS uses too.

use bmj_model::Role;

/// Each role with its relator codes and its terms. Any other code or term means a contributor.
const RELATORS: [(Role, &str, &str); 4] = [
    (
        Role::Author,
        "aut cre dis",
        "author aut auth creator dissertant verfasser verfasserin verf auteur autor autore автор авт",
    ),
    (
        Role::Editor,
        "edt edc red pbd",
        "editor editors ed eds edt redactor herausgeber herausgeberin hrsg hg éditeur éd redaktor red urednik ur редактор ред уредник ур",
    ),
    (
        Role::Compiler,
        "com",
        "compiler comp com zusammenstellender compilateur составитель составувач сост",
    ),
    (
        Role::Translator,
        "trl",
        "translator tr trans transl trl übersetzer übersetzerin übers traducteur trad prevodilac prevoditelj prev tł переводчик пер преведувач прев",
    ),
];

/// Words that do not change a term's role, as in `joint author` or `editor of compilation`.
const QUALIFIERS: [&str; 9] = [
    "joint",
    "jt",
    "co",
    "general",
    "of",
    "compilation",
    "scientifique",
    "отв",
    "гл",
];

fn of_code(code: &str) -> Role {
    // A code can be given as the last segment of a URL.
    let code = code
        .trim()
        .trim_end_matches('.')
        .rsplit('/')
        .next()
        .unwrap_or_default()
        .to_lowercase();
    RELATORS
        .iter()
        .find(|(_, codes, _)| codes.split(' ').any(|known| known == code))
        .map_or(Role::Contributor, |(role, ..)| *role)
}

/// `tr. [and] ed.` has two roles, but `author of introduction` is no author.
fn of_term(term: &str) -> Vec<Role> {
    let term = term.to_lowercase();
    let words = term
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !["", "and", "und", "et", "и"].contains(word) && !QUALIFIERS.contains(word));
    let role = |word: &str| {
        RELATORS
            .iter()
            .find(|(.., terms)| terms.split(' ').any(|known| known == word))
            .map(|(role, ..)| *role)
    };
    words
        .map(role)
        .collect::<Option<_>>()
        .unwrap_or(vec![Role::Contributor])
}

/// The roles that the codes give, or else the terms; `None` if there are neither. A contributor's role is
/// dropped if there is another.
pub fn roles(codes: &[impl AsRef<str>], terms: &[impl AsRef<str>]) -> Option<Vec<Role>> {
    let mut roles = Vec::from_iter(
        codes
            .iter()
            .map(AsRef::as_ref)
            .filter(|code| !code.trim().is_empty())
            .map(of_code),
    );
    if roles.is_empty() {
        roles.extend(terms.iter().flat_map(|term| of_term(term.as_ref())));
    }
    if roles.iter().any(|role| *role != Role::Contributor) {
        roles.retain(|role| *role != Role::Contributor);
    }
    roles.sort_by_key(|role| *role as u8);
    roles.dedup();
    (!roles.is_empty()).then_some(roles)
}
