//! HTML's tags and entities, which web pages and Crossref leave in exported text.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::Range;
use std::sync::LazyLock;

use regex::Regex;

use crate::pattern::pattern;

/// `<i>`, `</jats:p>`, `<span class="nocase">`, `<br/>`
static TAG: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"< (?<closing> / )? (?<prefix> (?: jats | mml | ns\d ) : )? (?<name> [A-Za-z] [A-Za-z\d-]* ) (?<attributes> \s [^<>]* = [^<>]* )? \s? (?<empty> / )? >",
    )
});

/// `&amp;`, `&#x201E;`, and `&amp;amp;` from a program that escapes twice
static ENTITY: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"& (?: amp; )* (?<name> [A-Za-z] [A-Za-z\d]{1,30} | \# \d{1,7} | \# [xX] [\dA-Fa-f]{1,6} ) ;",
    )
});

const ITALIC: [&str; 4] = ["i", "em", "italic", "cite"];
const INLINE: &str =
    "a b big bold br font inf mark s sc scp small span strong sub sup tt u underline";
const BLOCKS: &str = "blockquote div h1 h2 h3 h4 li ol p sec title ul";

/// A tag that is markup and not text.
#[non_exhaustive]
pub struct Tag {
    pub range: Range<usize>,
    pub is_closing: bool,
    pub is_italic: bool,
    /// The tag separates paragraphs, as `<p>` does.
    pub is_block: bool,
    pub is_line_break: bool,
}

/// The tags of a text. A bare tag counts only if it is closed, because linguists put letters in
/// angle brackets: `<b>` can mean the letter b.
pub fn tags(text: &str) -> Vec<Tag> {
    if !text.contains('<') {
        return Vec::new();
    }
    let found = Vec::from_iter(TAG.captures_iter(text));
    let name = |tag: &regex::Captures<'_>| tag["name"].to_lowercase();
    let closed: HashSet<String> = found
        .iter()
        .filter(|tag| tag.name("closing").is_some())
        .map(name)
        .collect();
    let markup = |tag: &regex::Captures<'_>| {
        let (name, has) = (name(tag), |part| tag.name(part).is_some());
        let is_among = |names: &str| names.split(' ').any(|known| known == name);
        let (is_italic, is_block) = (ITALIC.contains(&name.as_str()), is_among(BLOCKS));
        let is_sure = closed.contains(&name) || has("attributes") || has("empty") || name == "br";
        (has("prefix") || is_sure && (is_italic || is_block || is_among(INLINE))).then(|| Tag {
            range: tag.get_match().range(),
            is_closing: has("closing"),
            is_italic,
            is_block,
            is_line_break: name == "br",
        })
    };
    found.iter().filter_map(markup).collect()
}

/// The character that an entity's name or number stands for.
pub fn entity(name: &str) -> Option<String> {
    let written = format!("&{name};");
    let decoded = html_escape::decode_html_entities(&written);
    (decoded != written).then(|| decoded.into_owned())
}

/// The entities of a text, each with its character.
pub fn entities(text: &str) -> Vec<(Range<usize>, String)> {
    let found = text
        .contains('&')
        .then(|| ENTITY.captures_iter(text))
        .into_iter()
        .flatten();
    let decoded = |found: regex::Captures<'_>| {
        let whole = found.get_match();
        let of_ampersand = || {
            whole
                .as_str()
                .starts_with("&amp;")
                .then(|| (whole.start()..whole.start() + "&amp;".len(), "&".to_owned()))
        };
        entity(&found["name"])
            .map(|character| (whole.range(), character))
            .or_else(of_ampersand)
    };
    found.filter_map(decoded).collect()
}

fn replaced<'a>(text: Cow<'a, str>, pieces: Vec<(Range<usize>, impl AsRef<str>)>) -> Cow<'a, str> {
    if pieces.is_empty() {
        return text;
    }
    let (mut new, mut done) = (String::with_capacity(text.len()), 0);
    for (range, with) in pieces {
        new.extend([&text[done..range.start], with.as_ref()]);
        done = range.end;
    }
    Cow::Owned(new + &text[done..])
}

/// The text as a browser would show it, with an empty line between paragraphs.
pub fn to_text(text: &str) -> Cow<'_, str> {
    // Entities are decoded first, because a tag can be written as `&lt;i&gt;`.
    let text = replaced(text.into(), entities(text));
    let tags = tags(&text).into_iter().map(|tag| {
        (
            tag.range,
            if tag.is_block {
                "\n\n"
            } else if tag.is_line_break {
                "\n"
            } else {
                ""
            },
        )
    });
    replaced(text, tags.collect())
}
