//! Reads the heading of a typed reference: the names before its title, and their role.

use bmj_model::{Doubt, Record, Role};

use crate::context::Context;
use crate::names::{self, NameHints, Order};
use crate::pieces::expressions;
use crate::responsibility;

expressions! {
    /// Matches the words at either end of a heading that may name a role: `(ред.)`, `, eds.`,
    /// `Под редакцией`
    ROLE = r"\s? [(\[] [^()\[\]]{2,25} [)\]] \.? $ | ,? \s (?: %LOWER%+ \.? \s )? (?: %LOWER%+ | Eds? | Hrsg | Hg | Editors? | Ред | Ур ) \.? $
           | ^ (?: (?i: по?[ді]д? | за | pod | отв\. | гл\. ) \s )? (?: %LOWER%+ \. \s )? %LETTER%+ \.? :? \s (?: by \s )?";

    /// Matches life years, or the same names in another script: `(Берёзкин, Т. Л.)`, `= Кленова, Н.`
    ADDITION = r"\s [(\[] [^()\[\]]{6,} [)\]] | \s = \s .* | ,? \s \d{4} \s? %DASH% \s? (?: \d{4} )?";
}

/// Whether what the tagger took for a heading names nobody, and so must be the start of the title.
pub fn is_title(text: &str) -> bool {
    !names::looks_like_body(text)
        && names::is_no_person(text)
        && responsibility::role_of(text).is_none()
        && !ADDITION.is_match(text)
        && !names::without_others(text).1
}

/// Credits the heading's names, as authors unless a word names another role.
pub fn read(text: &str, order: Order, record: &mut Record, context: &Context) {
    let mut role = Role::Author;
    let text = ROLE.replace_all(text, |found: &regex::Captures<'_>| {
        let named = responsibility::role_of(&found[0]);
        role = named.unwrap_or(role);
        named.map_or(&found[0], |_| "").to_owned()
    });
    let text = ADDITION.replace_all(&text, "");
    let list = names::read(&text, NameHints::typed(order), context).unwrap_or_default();
    for (name, is_body) in list.names {
        if is_body {
            record.bodies.push(name.clone());
        } else if name.contains(|c: char| c.is_ascii_digit() || c == ':')
            || name.split(' ').count() > 5
        {
            record.warn(Doubt::UnclearAuthor, &name);
        }
        record.credit(role, name);
    }
    record.et_al = list.has_others;
}
